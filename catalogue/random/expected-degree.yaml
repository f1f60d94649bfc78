# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.expected-degree
summary: The Chung-Lu graph, in which each node's mean degree is close to its weight.
description: >-
  Node i has weights[i], and the edges come in ascending order. As there are no loops, its mean degree is w*(1 - w/S),
  where S is the sum of the weights. It is lower if some product of two weights exceeds S, because a probability is
  capped at 1. The build warns when that happens, and when a weight exceeds n-1, the highest possible degree.
aliases: [expected_degree_graph, chung-lu]
seeded: true
law:
  summary: >-
    Each pair of distinct nodes is an edge independently, with probability min(1, w[i] * w[j] / S). Nodes with large
    weights get too few edges. With the weights round(400 / i**0.7) for i from 1 to 2,000, the node of weight 400 has
    a degree of 340 on average.
  uniform: false
knobs:
  weights:
    type: reals
    min: 0
    default: [8, 6, 5, 4, 4, 3, 3, 3, 2, 2, 2, 2, 2, 2, 1, 1]
    samples:
      - []
      - [0]
      - [2]
      - [0, 0, 0]
      - [1, 1]
      - [0, 3, 0]
      - [4, 1, 1, 1]
      - [3, 3, 3, 3]
      - [9, 9, 9]
      - [3, 3, 1, 1, 1]
      - [0.5, 0, 2.5, 1, 4, 0.1]
      - [20, 7, 3, 2, 1, 1, 1, 0.5, 0.5, 0]
      - [5, 4.5, 4, 3.5, 3, 2.5, 2, 1.5, 1, 1, 1, 0.5, 0.25, 0.01]
      - [1e300, 1e300]
    summary: The weight of each node.
requires:
  - that: total <= 1e300
    code: degree-too-high
    message: the weights add up to at most 1e300
let:
  n: len(weights)
  total: sum(weights)
  chances: "[min(1, weights[i] * weights[j] / total) for i in range(n) for j in range(i) if total > 0]"
build:
  function: weighted_pairs:expected_degree
invariants:
  order: n
  size:
    - {min: sum(x == 1 for x in chances), max: sum(x > 0 for x in chances), when: n <= 200}
    - {mean: sum(chances), variance: sum(x * (1 - x) for x in chances), when: n <= 200}
  loops: 0
  parallel_edges: 0
  degrees: {max: "[n - 1 if w > 0 else 0 for w in weights]"}
examples:
  - {weights: "[0.5, 2, 5, 70] * 4000", seed: 1}
drawing:
  knobs: {weights: "[12, 8, 6] + [3] * 7 + [2] * 14"}
related: [configuration, static-fitness, erdos-renyi-np]
peers:
  networkx: expected_degree_graph(weights, selfloops=False)
  igraph: Graph.Chung_Lu(weights, loops=False)
  Graphs.jl: expected_degree_graph(weights)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: expected_degree_graph
  - title: Connected Components in Random Graphs with Given Expected Degree Sequences
    authors: [Fan Chung, Linyuan Lu]
    year: 2002
    url: https://link.springer.com/article/10.1007%2FPL00012580
