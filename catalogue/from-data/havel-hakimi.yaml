# yaml-language-server: $schema=../../schemas/shape.schema.json
name: from-data.havel-hakimi
summary: The simple graph with given degrees that the Havel-Hakimi algorithm builds.
description: >-
  Node i has degree degrees[i]. At each step, the node with the highest remaining degree is joined to the nodes with
  the next highest. Ties go to the node that most recently gained an edge, and otherwise to the highest-numbered node.
  The rule succeeds whenever any simple graph has the degrees. It joins hubs to hubs, so its graph is far from a
  typical one.
aliases: [havel_hakimi_graph]
knobs:
  degrees:
    type: ints
    min: 0
    max: 2**31
    default: [5, 4, 4, 3, 3, 3, 2, 2, 1, 1]
    sweep: [0, 4]
    sweep_length: [0, 10]
    summary: The degree of each node.
requires:
  - that: sum(degrees) % 2 == 0
    code: odd-degree-sum
    message: each edge has two ends, so the degrees add up to an even number
  - that: graphical(degrees)
    code: not-graphical
    message: no simple graph has these degrees
let:
  n: len(degrees)
build:
  function: realisations:havel_hakimi
invariants:
  order: n
  size: sum(degrees) / 2
  degrees: degrees
  min_degree: {is: min(degrees), when: n > 0}
  max_degree: {is: max(degrees), when: n > 0}
  regular: {is: min(degrees) == max(degrees), when: n > 0}
  loops: 0
  parallel_edges: 0
  isolated_nodes: sum(d == 0 for d in degrees)
  leaves: sum(d == 1 for d in degrees)
  independence_number: {min: sum(1 / (d + 1) for d in degrees), note: The bound of Caro and Wei.}
examples:
  - {degrees: [3, 3, 3, 3, 3, 3, 3, 3]}
drawing:
  knobs: {degrees: [7, 6, 5, 4, 4, 3, 3, 3, 3, 2, 2, 2]}
related: [havel-hakimi-directed, havel-hakimi-bipartite, degree-tree, configuration]
peers:
  networkx: havel_hakimi_graph(degrees)
  igraph: {call: 'Graph.Realize_Degree_Sequence(degrees, method="largest")', differs: It breaks ties in another way.}
references:
  - title: Poznámka o existenci konečných grafů
    authors: [V. Havel]
    year: 1955
    where: Časopis pro pěstování matematiky 80
    url: http://eudml.org/doc/19050
  - title: On realizability of a set of integers as degrees of the vertices of a linear graph
    authors: [S. L. Hakimi]
    year: 1962
    where: Journal of the SIAM 10(3)
    url: https://www.jstor.org/stable/2098770
