# yaml-language-server: $schema=../../schemas/shape.schema.json
name: from-data.havel-hakimi-directed
summary: The simple digraph with given out- and in-degrees that the greedy Kleitman-Wang rule builds.
description: >-
  Node i has the degrees out_degrees[i] and in_degrees[i]. Nodes are ranked by remaining out-degree, then by remaining
  in-degree, and then with the lowest number first. At each step, the first node with a positive remaining in-degree
  receives all of its arcs, one from each of the highest-ranked other nodes. This rule of Kleitman and Wang succeeds
  whenever any digraph without loops or parallel arcs has the degrees.
knobs:
  out_degrees:
    type: ints
    min: 0
    max: 2**31
    default: [3, 2, 2, 1, 1, 0]
    samples:
      [[], [0], [1], [1, 1, 1], [2, 1, 0], [0, 1, 2], [2, 2, 2], [2, 2, 0], [2, 0, 1, 1], [1, 3, 0, 0], [1, 1, 1, 1]]
    summary: The number of arcs out of each node.
  in_degrees:
    type: ints
    min: 0
    max: 2**31
    default: [1, 1, 1, 2, 2, 2]
    samples:
      [[], [0], [1], [1, 1, 1], [2, 1, 0], [1, 0, 2], [2, 2, 2], [1, 1, 2], [0, 2, 2, 0], [3, 1, 0, 0], [1, 1, 1, 1]]
    summary: The number of arcs into each node.
requires:
  - that: len(in_degrees) == n
    code: lengths-differ
    message: each node has one out-degree and one in-degree
  - that: sum(out_degrees) == sum(in_degrees)
    code: degree-sums-differ
    message: each arc has a tail and a head, so both lists have the same sum
  # The inequalities of Fulkerson, Chen and Anstee take quadratic time, so for long lists the builder decides.
  - that: >-
      all(d < n for d in out_degrees + in_degrees) and (n > 300 or
      all(sum(outs[:k]) <= sum(min(ins[i], k - (i < k)) for i in range(n)) for k in range(1, n + 1)))
    code: not-graphical
    message: no simple digraph has these degrees
directed: true
let:
  n: len(out_degrees)
  descending: sorted([-(out_degrees[v] * n + in_degrees[v]) for v in range(n)])
  outs: "[-key // n for key in descending]"
  ins: "[-key % n for key in descending]"
build:
  function: realisations:directed
invariants:
  order: n
  size: sum(out_degrees)
  out_degrees: out_degrees
  in_degrees: in_degrees
  degrees: "[out_degrees[v] + in_degrees[v] for v in range(n)]"
  max_out_degree: {is: max(out_degrees), when: n > 0}
  max_in_degree: {is: max(in_degrees), when: n > 0}
  loops: 0
  parallel_edges: 0
  sources: sum(d == 0 for d in in_degrees)
  sinks: sum(d == 0 for d in out_degrees)
  isolated_nodes: sum(out_degrees[v] + in_degrees[v] == 0 for v in range(n))
examples:
  - {out_degrees: [2, 2, 2, 2, 2, 2, 2], in_degrees: [5, 3, 2, 1, 1, 1, 1]}
drawing:
  knobs: {out_degrees: [4, 3, 2, 2, 2, 1, 1, 1, 0], in_degrees: [1, 1, 2, 1, 2, 2, 2, 2, 3]}
  layout: stress
related: [havel-hakimi, havel-hakimi-bipartite, regular-digraph, directed-configuration]
peers:
  networkx: directed_havel_hakimi_graph(in_degrees, out_degrees)
  igraph:
    call: Graph.Realize_Degree_Sequence(out_degrees, in_degrees)
    differs: It serves the nodes in another order.
references:
  - title: Algorithms for constructing graphs and digraphs with given valences and factors
    authors: [D. J. Kleitman, D. L. Wang]
    year: 1973
    where: Discrete Mathematics 6(1)
    doi: 10.1016/0012-365X(73)90037-X
