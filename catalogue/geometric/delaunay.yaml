# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.delaunay
summary: The Delaunay triangulation of uniform points in a square.
description: >-
  The nodes are numbered in ascending order of x, with their coordinates as the node data x and y, and the edges come
  in ascending order. Two points are joined if some circle through both has no point inside. It is the usual stand-in
  for a mesh or a road map: planar, with a mean degree just below 6 and separators of about sqrt(n) nodes.



  Each edge of the triangulation is checked in exact arithmetic, so rounding errors do not affect the result. The
  exceptions, which Qhull decides, are four points exactly on one circle, two points that floating point cannot
  distinguish, and three points of the convex hull that it cannot distinguish from a line. Even among a million
  points, these are very unlikely. A graph of two points has one edge.
aliases: [rdg, random-delaunay]
tags: [spatial, planar, benchmark]
seeded: true
law:
  summary: The points are independent and uniform in the unit square, and then sorted by x.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**27, default: 40, samples: [0, 1, 2, 3, 4, 5, 9, 20], summary: Number of points.}
  weighted: {type: bool, default: false, summary: Give each edge its length as its weight.}
let:
  mean_hull: 8 / 3 * (sum((1 - 1 / 2**k) / k for k in range(1, n + 1)) - 1 / (n * 2**n))
build:
  function: delaunay:delaunay
invariants:
  order: n
  size:
    - {is: "binomial(n, 2)", when: n <= 3}
    - {min: 2 * n - 3, max: 3 * n - 6, when: n >= 3, note: "It is 3n - 3 - h, where h points lie on the convex hull."}
    - {mean: 3 * n - 3 - mean_hull, within: 0, when: 4 <= n <= 30}
  loops: 0
  parallel_edges: 0
  planar: {is: true, when: n <= 1000}
  connected: n > 0
  articulation_points: 0
  bridges: 1 if n == 2 else 0
  girth: 3 if n >= 3 else inf
  min_degree: {min: 2, max: 5, when: n >= 3}
  degeneracy: {max: 5}
  triangles: {min: n - 2}
  clique_number: {min: 3, max: 4, when: n >= 3}
  matching_number: {is: n // 2, when: n <= 1000, note: Dillencourt's theorem.}
  max_weight: {max: sqrt(2), when: weighted and n >= 2}
examples:
  - {n: 15, weighted: true}
  - {n: 13_000, weighted: true, seed: 1}
drawing:
  knobs: {n: 70}
  caption: Each node is drawn at its point.
  plot: {n: 10_000}
related: [rgg, euclidean, percolation, triangulation]
peers:
  KaGen: generate_rdg2d(n)
references:
  - title: Sur la sphère vide
    authors: [Boris Delaunay]
    year: 1934
    where: Bulletin de l'Académie des Sciences de l'URSS 6, 793-800
    url: https://www.mathnet.ru/eng/im4937
  - title: Toughness and Delaunay Triangulations
    authors: [M. B. Dillencourt]
    year: 1990
    doi: 10.1007/BF02187810
  - title: Communication-free Massively Distributed Graph Generation
    authors: [D. Funke, S. Lamm, P. Sanders, C. Schulz, D. Strash, M. von Looz]
    year: 2017
    url: https://arxiv.org/abs/1710.07565
