# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.cycle
summary: n nodes in a ring.
description: >-
  Edge i runs from node i to node (i+1) mod n. The directed cycle on one node is a loop, and on two nodes it is a pair
  of opposite arcs.
aliases: [Cycle, cycle_graph, ring]
tags: [regular, stress, elementary]
knobs:
  n: {type: int, min: 0, max: 2**40, default: 5, sweep: [0, 14], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Point each edge forward round the ring.}
requires:
  - that: n >= (1 if directed else 3)
    code: cycle-too-small
    message: an undirected cycle has at least 3 nodes, and a directed one at least 1
directed: directed
settings:
  - {name: "C{n}"}
  - {name: triangle, knobs: {n: 3}}
build:
  order: n
  edges:
    - for: {i: range(n)}
      edge: [i, (i + 1) % n]
invariants:
  order: n
  size: n
  adjacency_spectrum: {is: "[2 * cos(2 * pi * k / n) for k in range(n)]", when: not directed}
  laplacian_spectrum: {is: "[4 * sin(pi * k / n)**2 for k in range(n)]", when: not directed}
  distinct_eigenvalues: {is: n // 2 + 1, when: not directed}
  spectral_radius: {is: 2, when: not directed}
  second_eigenvalue: {is: 2 * cos(2 * pi / n), when: not directed}
  least_eigenvalue: {is: -2 if n % 2 == 0 else -2 * cos(pi / n), when: not directed}
  spectral_gap: {is: 4 * sin(pi / n)**2, when: not directed}
  algebraic_connectivity: {is: 4 * sin(pi / n)**2, when: not directed}
  kirchhoff_index: {is: (n**3 - n) / 12, when: not directed}
  eccentricities: "[n - 1 if directed else n // 2] * n"
  core_numbers: "[2] * n"
  clustering: "[1 if n == 3 else 0] * n"
  betweenness: "[binomial(n - 1, 2) if directed else ((n - 2)**2 // 4) / 2] * n"
  pagerank: "[1 / n] * n"
  loops: 1 if n == 1 else 0
  min_degree: 2
  max_degree: 2
  min_in_degree: {is: 1, when: directed}
  max_in_degree: {is: 1, when: directed}
  min_out_degree: {is: 1, when: directed}
  max_out_degree: {is: 1, when: directed}
  connected: true
  strong_components: 1
  acyclic: false
  bipartite: n % 2 == 0
  planar: true
  chordal: n <= 3
  eulerian: true
  hamiltonian: true
  diameter: n - 1 if directed else n // 2
  radius: n - 1 if directed else n // 2
  wiener_index: n * binomial(n, 2) if directed else n * (n**2 // 4) / 2
  longest_path: n - 1
  girth: n
  triangles: 1 if n == 3 else 0
  bridges: 0
  node_connectivity: min(n - 1, 2)
  edge_connectivity: 2 if n > 1 else 0
  clique_number: n if n <= 3 else 2
  independence_number: max(n // 2, 1)
  chromatic_number: {is: 2 + n % 2, when: n > 1}
  matching_number: n // 2
  spanning_trees: n
  automorphisms: n if directed else 2 * n
  node_orbits: 1
  treewidth: min(n - 1, 2)
  domination_number: ceil(n / 3)
  vertex_cover_number: ceil(n / 2)
  max_cut: n - n % 2
  feedback_vertex_number: 1
  feedback_arc_number: 1
  circumference: n
  four_cycles: int(n == 4)
  perfect_matchings: 2 if n % 2 == 0 else 0
  hamiltonian_cycles: 1
  chromatic_polynomial: coefficients((x - 1)**n + (-1)**n * (x - 1) for x in range(n + 1))
  edge_orbits: 1
  arc_orbits: 1
  intersection_array: {is: "[[2] + [1] * (n // 2 - 1), [1] * (n // 2 - 1) + [2 - n % 2]]", when: n >= 3}
  perfect: n % 2 == 0 or n <= 3
  outerplanar: true
  split: n <= 3
  claw_free: true
examples:
  - {n: 6, directed: true}
  - {n: 1, directed: true}
drawing:
  knobs: {n: 10}
  layout: circle
related: [path, wheel, circulant, tadpole]
peers:
  networkx: cycle_graph(n, DiGraph if directed else Graph)
  igraph: Graph.Ring(n, directed)
  Graphs.jl: {call: "directed ? cycle_digraph(n) : cycle_graph(n)", when: n > 1}
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Cycle
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: cycle_graph, cycle_digraph
