# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.triangulation
summary: A uniform random maximal planar graph, in which every face is a triangle.
description: >-
  No edge can be added without a crossing. The nodes are numbered at random. A large one is nothing like a mesh of
  random points: it is full of separating triangles, and its diameter grows only as the fourth root of n.
aliases: [random-triangulation, maximal-planar]
tags: [planar]
seeded: true
law:
  summary: >-
    Uniform over all labelled maximal planar graphs. Poulalhon and Schaeffer's bijection turns a uniform plane tree
    with two buds (leaves) on each inner node into a uniform rooted triangulation of the sphere.
  uniform: true
  trials:
    - {knobs: {n: 5}, graphs: 10}
knobs:
  n: {type: int, min: 3, max: 2**31, default: 16, sweep: [3, 16], summary: Number of nodes.}
build:
  function: classes.triangulations:triangulation
invariants:
  order: n
  size: {is: 3 * n - 6, note: Euler's formula.}
  loops: 0
  parallel_edges: 0
  min_degree: {min: "min(n - 1, 3)", max: 5}
  connected: true
  planar: true
  blocks: 1
  girth: 3
  triangles: {min: 2 * n - 4, max: 3 * n - 8, when: n >= 4}
  node_connectivity: {min: "min(n - 1, 3)", max: 5}
  clique_number: {min: 3, max: 4}
  chromatic_number: {min: 3, max: 4, note: The four colour theorem.}
  max_cut: {is: 2 * n - 4, note: "A maximum cut has two edges of each face, because the dual has a perfect matching."}
  outerplanar: n == 3
examples:
  - {n: 9000, seed: 1}
drawing:
  knobs: {n: 12, seed: 6}
  layout: planar
  plot: {n: 10_000}
related: [maximal-outerplanar, goldner-harary, icosahedral, apollonian, delaunay]
peers:
  SageMath: graphs.RandomTriangulation(n)
references:
  - title: Optimal coding and sampling of triangulations
    authors: [Dominique Poulalhon, Gilles Schaeffer]
    year: 2006
    where: Algorithmica 46(3-4), 505-527
    url: http://www.lix.polytechnique.fr/~poulalho/Articles/PoSc_Algorithmica06.pdf
