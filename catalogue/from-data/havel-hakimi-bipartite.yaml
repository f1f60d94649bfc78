# yaml-language-server: $schema=../../schemas/shape.schema.json
name: from-data.havel-hakimi-bipartite
summary: The bipartite graph with given degrees that the greedy Havel-Hakimi rule builds.
description: >-
  The left nodes come first, and then the right ones, each in the order given. In descending order of degree, each
  left node is joined to the right nodes with the highest remaining degrees. Ties go to the highest-numbered node. The
  rule succeeds whenever some matrix of zeros and ones has these row and column sums.
tags: [bipartite]
knobs:
  left:
    type: ints
    min: 0
    max: 2**31
    default: [4, 3, 2, 2, 1]
    samples: [[], [0], [2], [1, 1], [3, 1], [2, 2], [2, 0, 2], [1, 2, 1], [3, 3], [1, 2, 3], [2, 2, 2]]
    summary: The degree of each node on the left.
  right:
    type: ints
    min: 0
    max: 2**31
    default: [3, 3, 2, 2, 1, 1]
    samples: [[], [0, 0], [2], [1, 1], [3, 1], [2, 2], [1, 1, 2], [1, 1, 1, 1], [3, 2, 1], [2, 2, 2], [1, 2, 0, 3]]
    summary: The degree of each node on the right.
requires:
  - that: sum(left) == sum(right)
    code: degree-sums-differ
    message: each edge has an end on each side, so both lists have the same sum
  # With the left side made a clique, these are the degrees of a split graph, and only of such a one.
  - that: all(d <= len(left) for d in right) and graphical([d + len(left) - 1 for d in left] + right)
    code: not-graphical
    message: no simple bipartite graph has these degrees
let:
  both: left + right
build:
  function: realisations:bipartite
invariants:
  order: len(both)
  size: sum(left)
  degrees: both
  min_degree: {is: min(both), when: len(both) > 0}
  max_degree: {is: max(both), when: len(both) > 0}
  parallel_edges: 0
  isolated_nodes: sum(d == 0 for d in both)
  leaves: sum(d == 1 for d in both)
  bipartite: true
  triangles: 0
  maximal_cliques: sum(left) + sum(d == 0 for d in both)
  chromatic_number: 2 if sum(left) > 0 else min(len(both), 1)
  chromatic_index: {is: "max([0] + both)", note: Kőnig's theorem.}
  max_cut: sum(left)
  perfect: true
examples:
  - {left: [3, 3, 3, 3], right: [2, 2, 2, 2, 2, 2]}
drawing:
  position: "[(node + 0.5) / len(left), 0.7] if node < len(left) else [(node - len(left) + 0.5) / len(right), 0]"
  group: int(node >= len(left))
  caption: The left nodes are blue and on top, and the right nodes are orange.
related: [havel-hakimi, havel-hakimi-directed, complete-bipartite, bipartite-configuration]
peers:
  networkx: bipartite.havel_hakimi_graph(left, right)
  igraph:
    call: Graph.Realize_Bipartite_Degree_Sequence(left, right)
    differs: It serves the nodes in another order.
references:
  - title: "NetworkX: bipartite generators"
    where: havel_hakimi_graph
