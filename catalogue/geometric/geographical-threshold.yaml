# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.geographical-threshold
summary: Weighted points in a square, where heavier ones reach further.
description: >-
  The nodes are numbered in ascending order of x, with the node data x, y and weight, and the edges come in ascending
  order. Think of towns, which are linked if they are large enough for the distance between them. Away from the border
  the mean degree is about 2 * pi * n / theta.
aliases: [geographical_threshold_graph]
tags: [spatial]
seeded: true
law:
  summary: >-
    The points are uniform in the unit square and the weights are exponential with mean 1, all independently. Two
    points at the distance d are joined if and only if their weights add up to theta * d**2 or more.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 60, samples: [0, 1, 2, 20, 50], summary: Number of points.}
  theta: {type: real, min: 0, max: 1e18, default: 50, samples: [0, 0.5, 20, 300, 1e18], summary: The threshold.}
let:
  pairs: binomial(n, 2)
build:
  function: geographical:geographical_threshold
invariants:
  order: n
  size:
    - max: pairs
    - {is: pairs, when: theta == 0}
    - mean: pairs * (2 * pi / theta - 5 * sqrt(pi / theta**3) + 3 / theta**2)
      within: pairs * (theta + 4) * exp(-theta)
      when: theta >= 10
      note: For r up to 1, two points are within r of each other with probability pi r**2 - 8 r**3 / 3 + r**4 / 2.
  loops: 0
  parallel_edges: 0
examples:
  - {n: 40, theta: 12}
  - {n: 20_000, theta: 25_000, seed: 1}
drawing:
  knobs: {n: 60, theta: 65}
  caption: Each node is drawn at its point.
  plot: {n: 10_000, theta: 5000}
related: [rgg, waxman, random-threshold, hyperbolic]
peers:
  networkx: geographical_threshold_graph(n, theta)
references:
  - title: Geographical threshold graphs with small-world and scale-free properties
    authors: [N. Masuda, H. Miwa, N. Konno]
    year: 2005
    where: Physical Review E 71, 036108
  - title: Giant component and connectivity in geographical threshold graphs
    authors: [Milan Bradonjić, Aric Hagberg, Allon G. Percus]
    year: 2007
    where: Algorithms and Models for the Web-Graph (WAW 2007), 209-216
