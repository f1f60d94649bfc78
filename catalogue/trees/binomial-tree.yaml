# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trees.binomial-tree
summary: "The tree of a binomial heap: two copies of the previous tree, with their roots joined."
description: >-
  Node 0 is the root, and the parent of node v is v with its lowest set bit cleared. Level i has binomial(k, i) nodes.
  It is the tree of a binomial heap and of the quickest broadcast. Union by rank can make no deeper tree on as many
  nodes.
tags: [tree, recursive]
knobs:
  k: {type: int, min: 0, max: 62, default: 4, sweep: [0, 6], summary: The rank; there are 2**k nodes.}
  directed: {type: bool, default: false, summary: Point each edge from parent to child.}
directed: directed
let:
  n: 2**k
build:
  order: n
  edges:
    - for: {v: "range(1, n)"}
      edge: [v & (v - 1), v]
invariants:
  order: n
  size: n - 1
  kirchhoff_index: {is: ((k - 1) * n**2 + n) / 2, when: not directed}
  eccentricities: {is: "[popcount(v) + k - (2 * v >= n) for v in range(n)]", when: not directed and k > 0}
  core_numbers: "[min(k, 1)] * n"
  clustering: "[0] * n"
  betweenness:
    is: "[(s - 1) * (n - 2 * (s + 1) / 3) for s in [n] + [v & -v for v in range(1, n)]]"
    when: not directed
  degrees: "[k] + [bit_length(v & -v) for v in range(1, n)]"
  max_degree: k
  leaves: 2 if k == 1 else n // 2
  tree: true
  caterpillar: k <= 3
  lobster: k <= 4
  bipartite: true
  planar: true
  diameter: 0 if k == 0 else inf if directed else 2 * k - 1
  radius: k
  wiener_index: {is: ((k - 1) * n**2 + n) / 2, when: not directed}
  longest_path: k if directed or k == 0 else 2 * k - 1
  girth: inf
  bridges: n - 1
  articulation_points: n / 2 if k > 1 else 0
  independence_number: ceil(n / 2)
  chromatic_number: min(n, 2)
  matching_number: n // 2
  dominators: "[none] + [v & (v - 1) for v in range(1, n)]"
  topological_orders: {is: factorial(n) / 2**(n - 1), when: directed, note: The hook length formula.}
  automorphisms: 1 if directed or k == 0 else 2
  source_distances: "[popcount(v) for v in range(n)]"
  treewidth: min(n - 1, 1)
  max_cut: n - 1
  feedback_vertex_number: 0
  chromatic_polynomial: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1))
  perfect: true
  outerplanar: true
  domination_number: ceil(n / 2)
  vertex_cover_number: n // 2
  perfect_matchings: min(k, 1)
examples:
  - {k: 3, directed: true}
drawing:
  position: [node // 2, -1.6 * popcount(node)]
  caption: The root is at the top left. Its subtrees have the ranks 0 to 3.
related: [balanced-binary, hypercube, rary-tree, union-find-by-rank, greedy-colouring-tree]
peers:
  networkx: binomial_tree(k, DiGraph if directed else Graph)
  rustworkx: {call: generators.binomial_tree_graph(k), when: not directed}
references:
  - title: A data structure for manipulating priority queues
    authors: [Jean Vuillemin]
    year: 1978
    doi: 10.1145/359460.359478
    where: Communications of the ACM 21(4)
