# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.path
summary: n nodes in a row.
description: Edge i runs from node i to node i+1.
aliases: [Path, path_graph]
tags: [tree, stress, elementary]
knobs:
  n: {type: int, min: 0, max: 2**40, default: 5, sweep: [0, 14], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Point each edge from i to i+1.}
directed: directed
settings:
  - {name: "P{n}"}
build:
  order: n
  edges:
    - for: {i: range(n - 1)}
      edge: [i, i + 1]
invariants:
  order: n
  size: max(n - 1, 0)
  adjacency_spectrum: {is: "[2 * cos(pi * k / (n + 1)) for k in range(1, n + 1)]", when: not directed}
  laplacian_spectrum: {is: "[4 * sin(pi * k / (2 * n))**2 for k in range(n)]", when: not directed}
  distinct_eigenvalues: {is: n, when: not directed}
  spectral_radius: {is: 2 * cos(pi / (n + 1)), when: not directed and n > 0}
  second_eigenvalue: {is: 2 * cos(2 * pi / (n + 1)), when: not directed and n > 1}
  least_eigenvalue: {is: -2 * cos(pi / (n + 1)), when: not directed and n > 0}
  spectral_gap: {is: 4 * sin(3 * pi / (2 * n + 2)) * sin(pi / (2 * n + 2)), when: not directed and n > 1}
  algebraic_connectivity: {is: 4 * sin(pi / (2 * n))**2, when: not directed and n > 1}
  kirchhoff_index: {is: "binomial(n + 1, 3)", when: not directed}
  eccentricities:
    - {is: "[max(v, n - 1 - v) for v in range(n)]", when: not directed}
    - {is: "[n - 1] + [inf] * (n - 1)", when: directed and n > 0}
  core_numbers: "[min(n - 1, 1)] * n"
  clustering: "[0] * n"
  betweenness: "[v * (n - 1 - v) for v in range(n)]"
  pagerank: {is: "[(1 - float(0.85)**(v + 1)) / (n - 17 / 3 * (1 - float(0.85)**n)) for v in range(n)]", when: directed}
  degrees: "[1] + [2] * (n - 2) + [1] if n > 1 else [0] * n"
  min_degree: {is: "min(n - 1, 1)", when: n > 0}
  max_degree: {is: "min(n - 1, 2)", when: n > 0}
  out_degrees: {is: "[1] * (n - 1) + [0]", when: directed and n > 0}
  leaves: 2 if n > 1 else 0
  connected: n > 0
  strong_components: n if directed else min(n, 1)
  acyclic: true
  tree: n > 0
  bipartite: true
  planar: true
  hamiltonian: false
  hamiltonian_path: n > 0
  diameter: {is: inf if directed and n > 1 else n - 1, when: n > 0}
  radius: {is: n - 1 if directed else n // 2, when: n > 0}
  wiener_index: inf if directed and n > 1 else binomial(n + 1, 3)
  longest_path: {is: n - 1, when: n > 0}
  girth: inf
  bridges: max(n - 1, 0)
  articulation_points: max(n - 2, 0)
  independence_number: ceil(n / 2)
  chromatic_number: min(n, 2)
  matching_number: n // 2
  topological_orders: {is: 1, when: directed}
  dominators: {is: "[none] + range(n - 1)", when: n > 0}
  automorphisms: 2 if n > 1 and not directed else 1
  treewidth: {is: "min(n - 1, 1)", when: n > 0}
  max_cut: {is: n - 1, when: n > 0}
  feedback_vertex_number: 0
  chromatic_polynomial: {is: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1)), when: n > 0}
  perfect: true
  outerplanar: true
  domination_number: ceil(n / 3)
  vertex_cover_number: n // 2
  perfect_matchings: 1 - n % 2
  edge_orbits: max(n - 1, 0) if directed else n // 2
  arc_orbits: max(n - 1, 0)
  split: n <= 4
  claw_free: true
examples:
  - {directed: true}
drawing:
  knobs: {n: 6}
  layout: line
related: [cycle, ladder, caterpillar, path-degenerate]
peers:
  networkx: path_graph(n, DiGraph if directed else Graph)
  igraph: Graph.Ring(n, directed, circular=False)
  Graphs.jl: "directed ? path_digraph(n) : path_graph(n)"
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Path
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: path_graph, path_digraph
