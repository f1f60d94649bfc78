# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.folkman
summary: The smallest regular graph that is edge-transitive but not vertex-transitive.
description: >-
  Nodes 0 to 19 form a ring, with chords by the LCF code [5, -7, -7, 5]. An automorphism takes any edge to any other,
  but none swaps the two sides. Such a regular graph is called semi-symmetric.
tags: [named, regular, bipartite, isomorphism]
build:
  graph: lcf(20, [5, -7, -7, 5])
invariants:
  order: 20
  size: 40
  min_degree: 4
  max_degree: 4
  connected: true
  bipartite: true
  planar: false
  eulerian: true
  hamiltonian: true
  diameter: 4
  radius: 3
  wiener_index: 430
  girth: 4
  triangles: 0
  bridges: 0
  node_connectivity: 4
  edge_connectivity: 4
  clique_number: 2
  independence_number: 10
  chromatic_number: 2
  chromatic_index: 4
  matching_number: 10
  spanning_trees: 4194304000
  automorphisms: 3840
  node_orbits: 2
  refinement_classes: 1
  adjacency_spectrum: "[[-4, 1], [-sqrt(6), 4], [0, 10], [sqrt(6), 4], [4, 1]]"
  laplacian_spectrum: "[[0, 1], [4 - sqrt(6), 4], [4, 10], [4 + sqrt(6), 4], [8, 1]]"
  distinct_eigenvalues: 5
  spectral_radius: 4
  second_eigenvalue: sqrt(6)
  least_eigenvalue: -4
  spectral_gap: 4 - sqrt(6)
  algebraic_connectivity: 4 - sqrt(6)
  kirchhoff_index: 233 / 2
  eccentricities: [4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3]
  betweenness: "[12] * 20"
  claw_free: false
  perfect: true
  intersection_array: false
  maximal_cliques: 40
  domination_number: 6
  perfect_matchings: 768
  circumference: 20
  four_cycles: 30
  feedback_vertex_number: 7
  max_cut: 40
  treewidth: 6
  edge_orbits: 1
  arc_orbits: 2
drawing:
  layout: circle
  group: node % 2
  caption: No automorphism takes a blue node to an orange one.
related: [gray, holt, hoffman]
peers:
  igraph: Graph.Famous("Folkman")
  SageMath: graphs.FolkmanGraph()
references:
  - title: Folkman graph
    where: Wikipedia
    url: http://en.wikipedia.org/wiki/Folkman_graph
  - title: "SageMath: small graphs"
    where: FolkmanGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
