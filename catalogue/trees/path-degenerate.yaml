# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trees.path-degenerate
summary: "The tree of greatest height: a path."
description: >-
  It is classic.path, undirected, and is listed with the trees because it is the worst case of any algorithm that
  expects a balanced one. Node i is the parent of node i+1.
aliases: [PathDegenerate]
tags: [tree]
knobs:
  n: {type: int, min: 0, max: 2**40, default: 5, sweep: [0, 14], summary: Number of nodes.}
build:
  graph: path(n=n)
invariants:
  order: n
  size: max(n - 1, 0)
  adjacency_spectrum: "[2 * cos(pi * k / (n + 1)) for k in range(1, n + 1)]"
  laplacian_spectrum: "[4 * sin(pi * k / (2 * n))**2 for k in range(n)]"
  distinct_eigenvalues: n
  spectral_radius: {is: 2 * cos(pi / (n + 1)), when: n > 0}
  second_eigenvalue: {is: 2 * cos(2 * pi / (n + 1)), when: n > 1}
  least_eigenvalue: {is: -2 * cos(pi / (n + 1)), when: n > 0}
  spectral_gap: {is: 4 * sin(3 * pi / (2 * n + 2)) * sin(pi / (2 * n + 2)), when: n > 1}
  algebraic_connectivity: {is: 4 * sin(pi / (2 * n))**2, when: n > 1}
  kirchhoff_index: binomial(n + 1, 3)
  eccentricities: "[max(v, n - 1 - v) for v in range(n)]"
  core_numbers: "[min(n - 1, 1)] * n"
  clustering: "[0] * n"
  betweenness: "[v * (n - 1 - v) for v in range(n)]"
  max_degree: {is: "min(n - 1, 2)", when: n > 0}
  leaves: 2 if n > 1 else 0
  acyclic: true
  tree: n > 0
  bipartite: true
  diameter: {is: n - 1, when: n > 0}
  radius: {is: n // 2, when: n > 0}
  wiener_index: binomial(n + 1, 3)
  bridges: max(n - 1, 0)
  articulation_points: max(n - 2, 0)
  matching_number: n // 2
  dominators: {is: "[none] + range(n - 1)", when: n > 0}
  treewidth: {is: "min(n - 1, 1)", when: n > 0}
  max_cut: {is: n - 1, when: n > 0}
  feedback_vertex_number: 0
  chromatic_polynomial: {is: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1)), when: n > 0}
  perfect: true
  outerplanar: true
  domination_number: ceil(n / 3)
  vertex_cover_number: n // 2
drawing:
  knobs: {n: 7}
  position: [node, -node]
related: [path, balanced-binary]
peers:
  networkx: path_graph(n)
  igraph: Graph.Tree(n, 1)
  Graphs.jl: path_graph(n)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, PathDegenerate
    url: https://github.com/FlavioCFOliveira/GoGraph
