# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.clique-necklace
summary: n cliques in a ring, each entered at one node and left at another.
description: >-
  Clique j is jk to jk+k-1, and its second node is joined to the first node of the next. This is networkx's
  ring_of_cliques; in the shape ring-of-cliques, both links meet at one node. On a long ring, the partition of
  greatest modularity merges neighbouring cliques, which is the resolution limit of that method.
tags: [communities]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 5, sweep: [2, 6], summary: Number of cliques.}
  k: {type: int, min: 2, max: 2**31, default: 4, sweep: [2, 6], summary: Nodes in each clique.}
let:
  inner: k - 2
build:
  order: n * k
  edges:
    - for: {u: range(n * k), v: "range(u + 1, (u // k + 1) * k)"}
      edge: [u, v]
    - for: {j: range(n)}
      edge: [j * k + 1, (j + 1) % n * k]
node_data:
  community_id: node // k
invariants:
  order: n * k
  size: n * (binomial(k, 2) + 1)
  core_numbers: "[max(k - 1, 2)] * (n * k)"
  clustering: ([inner / k] * 2 + [1] * inner) * n
  degrees: ([k, k] + [k - 1] * inner) * n
  connected: true
  bipartite: k == 2
  planar: k <= 4
  chordal: false
  hamiltonian: true
  diameter: n if k == 2 else 2 * (n // 2) + 1
  radius: n
  wiener_index: n**3 + inner * n**2 * (n + 1) + n * binomial(inner, 2) + inner**2 * (n * (n**2 // 4) + binomial(n, 2))
  girth: 3 if k > 2 else 2 * n
  triangles: n * binomial(k, 3)
  node_connectivity: 2
  edge_connectivity: 2
  clique_number: k
  maximal_cliques: 2 * n
  independence_number: n
  chromatic_number: k
  matching_number: n * k // 2
  spanning_trees: n * (k + 2) * k**((k - 2) * n - 1)
  automorphisms: 4 * n if k == 2 else 2 * n * factorial(inner)**n
  community_sizes: "[k] * n"
  outer_edges: n
  treewidth: max(k - 1, 2)
  domination_number: n if k > 2 else ceil(2 * n / 3)
  vertex_cover_number: n * (k - 1)
  max_cut: n * (k**2 // 4 + 1)
  feedback_vertex_number: max(n * inner, 1)
  circumference: n * k
  four_cycles: 3 * n * binomial(k, 4) + (n == 2)
  perfect_matchings:
    - is: prod(range(1, k, 2))**n + prod(range(1, inner, 2))**n
      when: k % 2 == 0
      note: Either no link is used, or all are.
    - {is: "2 * prod(range(1, k, 2))**n if n % 2 == 0 else 0", when: k % 2 == 1, note: Every second link is used.}
  hamiltonian_cycles: factorial(inner)**n
  chromatic_polynomial: >-
    coefficients(((x - 1)**(2 * n) + x - 1) * prod(x - i for i in range(2, k))**n for x in range(n * k + 1))
  perfect: true
  outerplanar: k <= 3
  claw_free: true
examples:
  - {n: 3, k: 5}
drawing:
  knobs: {n: 6, k: 5}
  let:
    bead: 2 * pi * (node // k) / n
    seat: bead + pi - 2 * pi * (node % k - 0.5) / k
  position: ["max(n, 3) / 2 * sin(bead) + sin(seat)", "max(n, 3) / 2 * cos(bead) + cos(seat)"]
  caption: Each clique has a colour.
related: [ring-of-cliques, connected-caveman, planted-partition]
peers:
  networkx: ring_of_cliques(n, k)
references:
  - title: Resolution limit in community detection
    authors: [Santo Fortunato, Marc Barthélemy]
    year: 2007
    doi: 10.1073/pnas.0605965104
    where: Proceedings of the National Academy of Sciences 104(1)
  - title: "NetworkX: graph generators"
    where: ring_of_cliques
