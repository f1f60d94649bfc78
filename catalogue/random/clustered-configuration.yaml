# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.clustered-configuration
summary: A random graph with given numbers of edges and triangles at each node.
description: >-
  Node i has singles[i] stubs (half-edges) for single edges and corners[i] corners of triangles, so its degree is
  singles[i] + 2 * corners[i]. The edges come in ascending order. Unlike the configuration model, it stays clustered
  however large it is.



  With mode=multigraph, any loops and parallel edges are kept, such as those of a triangle with two corners at one
  node. With mode=erased they are dropped, so some degrees are lower than requested.
aliases: [newman-miller, random-clustered]
seeded: true
law:
  summary: >-
    The stubs are split uniformly into pairs, and independently the corners are split uniformly into threes. Hubs lose
    the most edges in mode=erased. With three corners each and the singles round(400 / i**0.7) for i from 1 to 2,000,
    with 1 added to the last, node 0 keeps 307 of its 406 edges on average.
  uniform: max(degrees + [0]) <= 2 and max(singles + corners + [0]) <= 1
  trials:
    - {knobs: {singles: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1], corners: [1, 1, 1, 1, 1, 1, 0, 0, 0, 0]}, graphs: 30}
knobs:
  singles:
    type: ints
    min: 0
    max: 2**31
    default: [2, 1, 1, 0, 1, 2, 0, 1, 1, 1]
    samples: [[], [2], [0, 0, 0], [1, 0, 0], [1, 4, 1], [0, 0, 0, 0, 0, 0], [3, 0, 1, 1, 2, 1]]
    summary: The edges of each node that belong to no planted triangle.
  corners:
    type: ints
    min: 0
    max: 2**31
    default: [2, 2, 1, 1, 1, 1, 1, 0, 0, 0]
    samples: [[], [3], [0, 0, 0], [1, 0, 0], [1, 1, 1], [1, 1, 1, 0, 0, 0], [4, 0, 2, 1, 1, 1]]
    summary: The planted triangles of each node.
  mode: {type: choice, choices: [multigraph, erased], default: multigraph, summary: What becomes of loops and repeats.}
requires:
  - that: len(singles) == len(corners)
    code: lengths-differ
    message: singles and corners have one entry for each node
  - that: sum(singles) % 2 == 0
    code: odd-degree-sum
    message: each edge has two ends, so the singles add up to an even number
  - that: sum(corners) % 3 == 0
    code: bad-corner-sum
    message: each triangle has three corners, so the corners add up to a multiple of 3
multigraph: mode == "multigraph"
let:
  n: len(singles)
  S: sum(singles)
  T: sum(corners)
  degrees: "[singles[i] + 2 * corners[i] for i in range(n)]"
build:
  function: clustered:clustered_configuration
invariants:
  order: n
  size: [{is: S / 2 + T, when: mode == "multigraph"}, {max: S / 2 + T}]
  degrees: [{is: degrees, when: mode == "multigraph"}, {max: degrees}]
  loops:
    - {is: 0, when: mode == "erased"}
    - mean: sum(binomial(s, 2) for s in singles) / (S - 1) + 2 * sum(binomial(t, 2) for t in corners) / (T - 1)
      within: 0
      when: mode == "multigraph"
  parallel_edges: {is: 0, when: mode == "erased"}
  isolated_nodes: {is: sum(d == 0 for d in degrees), when: mode == "multigraph"}
  bridges: {max: S / 2, when: mode == "multigraph"}
  triangles: {min: T / 3, when: "max(corners + [0]) <= 1"}
examples:
  - {singles: "[1, 0, 2] * 20", corners: "[1, 2, 0] * 20", mode: erased}
  - {singles: "[1, 0, 5] * 4000", corners: "[1, 6, 2] * 4000", mode: erased, seed: 1}
drawing:
  knobs: {singles: "[1, 0, 1, 0] * 6", corners: "[1, 1, 1, 2] * 6", mode: erased, seed: 3}
  plot: {singles: "[1, 0, 5] * 1000", corners: "[1, 6, 2] * 1000"}
  layout: stress
related: [configuration, holme-kim, intersection]
peers:
  networkx: {call: "random_clustered_graph(zip(singles, corners))", when: mode == "multigraph"}
references:
  - title: Random Graphs with Clustering
    authors: [M. E. J. Newman]
    year: 2009
    where: Physical Review Letters 103
  - title: Percolation and epidemics in random clustered networks
    authors: [Joel C. Miller]
    year: 2009
    where: Physical Review E 80
