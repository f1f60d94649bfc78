# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.tutte-coxeter
summary: The smallest 3-regular graph of girth 8.
description: >-
  Nodes 0 to 29 form a ring, with chords by the LCF code [-13, -9, 7, -7, 9, 13]. It joins the 15 edges of K6 to the
  15 perfect matchings that contain them. An automorphism takes any path of five edges to any other. It is also called
  Tutte's 8-cage, and in igraph the Levi graph.
aliases: [levi, tutte-8-cage]
tags: [named, regular, bipartite, cage]
build:
  graph: lcf(30, [-13, -9, 7, -7, 9, 13])
invariants:
  order: 30
  size: 45
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: true
  planar: false
  eulerian: false
  hamiltonian: true
  diameter: 4
  radius: 4
  wiener_index: 1245
  girth: 8
  triangles: 0
  bridges: 0
  articulation_points: 0
  node_connectivity: 3
  edge_connectivity: 3
  clique_number: 2
  independence_number: 15
  chromatic_number: 2
  chromatic_index: 3
  matching_number: 15
  spanning_trees: 23066015625
  automorphisms: {is: 1440, note: "Those of the symmetric group on six points, the outer ones included."}
  node_orbits: 1
  adjacency_spectrum: [[-3, 1], [-2, 9], [0, 10], [2, 9], [3, 1]]
  laplacian_spectrum: [[0, 1], [1, 9], [3, 10], [5, 9], [6, 1]]
  distinct_eigenvalues: 5
  spectral_radius: 3
  second_eigenvalue: 2
  least_eigenvalue: -3
  spectral_gap: 1
  algebraic_connectivity: 1
  kirchhoff_index: 429
  betweenness: "[27] * 30"
  claw_free: false
  perfect: true
  intersection_array: [[3, 2, 2, 2], [1, 1, 1, 3]]
  maximal_cliques: 45
  domination_number: 9
  perfect_matchings: 288
  circumference: 30
  four_cycles: 0
  hamiltonian_cycles: 144
  feedback_vertex_number: 8
  max_cut: 45
  edge_orbits: 1
  arc_orbits: 1
drawing: {layout: circle}
related: [petersen, heawood, mcgee]
peers:
  igraph: Graph.Famous("Levi")
  SageMath: graphs.TutteCoxeterGraph()
references:
  - title: Tutte-Coxeter graph
    where: Wikipedia
    url: http://en.wikipedia.org/wiki/Tutte%E2%80%93Coxeter_graph
  - title: "SageMath: small graphs"
    where: TutteCoxeterGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
