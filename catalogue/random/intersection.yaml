# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.intersection
summary: Nodes take random features, and are joined when they share one.
description: >-
  The nodes are 0 to n-1, all alike, and the edges come in ascending order. Each feature makes a clique, as a film
  does of its actors, so the graph has many triangles even where it is sparse. The build time is proportional to the
  number of pairs in those cliques. That is far more than the number of edges only if many pairs share several
  features.
aliases: [uniform_random_intersection_graph, random-intersection]
seeded: true
law:
  summary: Each node has each of the m features independently, with probability p.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 40, samples: [0, 1, 2, 7, 20], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**31, default: 20, samples: [0, 1, 3, 12], summary: Number of features.}
  p: {type: probability, default: 0.1, samples: [0, 0.3, 1], summary: Probability that a node has a feature.}
let:
  pairs: binomial(n, 2)
build:
  function: random_cliques:intersection
invariants:
  order: n
  size:
    - max: pairs
    - {is: 0, when: p == 0 or m == 0}
    - {is: pairs, when: p == 1 and m > 0}
    - {mean: pairs * (1 - (1 - p**2)**m), within: 0, when: m <= 500}
  loops: 0
  parallel_edges: 0
  chordal: {is: true, when: m <= 3, note: Each edge of a cycle without chords needs a feature of its own.}
  isolated_nodes: {mean: n * (1 - p + p * (1 - p)**(n - 1))**m, within: 0, when: 0 < n and n * m <= 1000}
examples:
  - {n: 20_000, m: 8000, p: 2.5e-4, seed: 1}
drawing:
  knobs: {n: 28, m: 22, p: 0.085, seed: 2}
related: [erdos-renyi-np, bipartite-configuration, relaxed-caveman, bipartite-np]
peers:
  networkx: uniform_random_intersection_graph(n, m, p)
references:
  - title: Random Intersection Graphs
    authors: [K. B. Singer-Cohen]
    year: 1995
    where: PhD thesis, Johns Hopkins University
