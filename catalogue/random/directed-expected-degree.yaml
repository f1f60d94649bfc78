# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.directed-expected-degree
summary: The directed Chung-Lu graph, in which each node's mean out- and in-degrees are close to its weights.
description: >-
  Node i has out_weights[i] and in_weights[i], and the arcs come in ascending order. Both lists have the same sum S.
  As there are no loops, a node's mean out-degree is out*(1 - in/S). It is lower if some product of two weights
  exceeds S, because a probability is capped at 1. The build warns when that happens.
aliases: [directed-chung-lu]
seeded: true
law:
  summary: >-
    Each ordered pair of distinct nodes is an arc independently, with probability min(1, out_weights[u] *
    in_weights[v] / S). Nodes with large weights get too few edges. With round(400 / i**0.7) for i from 1 to 2,000 as
    both lists, node 0 has 684 arcs in and out on average, where its weights add up to 800.
  uniform: false
knobs:
  out_weights:
    type: reals
    min: 0
    default: [6, 4, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0]
    samples: [[], [0], [2], [0, 0, 0], [3, 0, 0], [1, 1, 1], [9, 9, 9], [0.5, 0, 2.5, 1, 4], [1e300, 1e300]]
    summary: The weight of each node as a tail.
  in_weights:
    type: reals
    min: 0
    default: [0, 1, 1, 2, 2, 2, 2, 1, 3, 1, 4, 2, 3, 4]
    samples: [[], [0], [2], [0, 0, 0], [0, 1.5, 1.5], [1, 1, 1], [9, 9, 9], [2, 2, 1, 0, 3], [1e300, 1e300]]
    summary: The weight of each node as a head.
requires:
  - that: len(in_weights) == n
    code: lengths-differ
    message: each node has a weight in both lists
  - that: total <= 1e300
    code: degree-too-high
    message: the weights add up to at most 1e300
  - that: abs(sum(in_weights) - total) <= total / 10**9
    code: degree-sums-differ
    message: each arc has a tail and a head, so both lists have the same sum
directed: true
let:
  n: len(out_weights)
  total: sum(out_weights)
  chances: >-
    [min(1, out_weights[u] * in_weights[v] / total) for u in range(n) for v in range(n) if u != v and total > 0]
build:
  function: directed_chung_lu:directed_chung_lu
invariants:
  order: n
  size:
    - {min: sum(x == 1 for x in chances), max: sum(x > 0 for x in chances), when: n <= 150}
    - {mean: sum(chances), variance: sum(x * (1 - x) for x in chances), when: n <= 150}
  loops: 0
  parallel_edges: 0
  out_degrees: {max: "[n - 1 if w > 0 else 0 for w in out_weights]"}
  in_degrees: {max: "[n - 1 if w > 0 else 0 for w in in_weights]"}
examples:
  - {out_weights: "[1, 2, 9] * 25", in_weights: "[6, 6, 0] * 25"}
  - {out_weights: "[0.5, 2, 5, 30] * 4000", in_weights: "[5, 30, 2, 0.5] * 4000", seed: 1}
related: [expected-degree, directed-configuration, static-fitness, directed-sbm]
peers:
  igraph:
    call: Graph.Chung_Lu(out_weights, in_weights, loops=False)
    when: all(w % 1 == 0 for w in out_weights + in_weights)  # python-igraph 1.0.0 rounds weights down
references:
  - title: Connected Components in Random Graphs with Given Expected Degree Sequences
    authors: [Fan Chung, Linyuan Lu]
    year: 2002
    url: https://link.springer.com/article/10.1007%2FPL00012580
  - title: python-igraph
    where: Graph.Chung_Lu, which states the directed variant
