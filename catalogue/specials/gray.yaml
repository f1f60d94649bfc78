# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.gray
summary: The smallest 3-regular graph that is edge-transitive but not vertex-transitive.
description: >-
  Nodes 0 to 53 form a ring, with chords by the LCF code [-25, 7, -7, 13, -13, 25]. It joins the 27 points of a 3 by 3
  by 3 grid to the 27 lines that run through them along an axis. No automorphism swaps points and lines.
tags: [named, regular, bipartite, isomorphism]
build:
  graph: lcf(54, [-25, 7, -7, 13, -13, 25])
invariants:
  order: 54
  size: 81
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: true
  planar: false
  eulerian: false
  hamiltonian: true
  diameter: 6
  radius: 6
  wiener_index: 5481
  girth: 8
  triangles: 0
  bridges: 0
  node_connectivity: 3
  edge_connectivity: 3
  clique_number: 2
  independence_number: 27
  chromatic_number: 2
  chromatic_index: 3
  matching_number: 27
  spanning_trees: 7589970693537140736
  automorphisms: 1296
  node_orbits: 2
  refinement_classes: 1
  adjacency_spectrum: "[[-3, 1], [-sqrt(6), 6], [-sqrt(3), 12], [0, 16], [sqrt(3), 12], [sqrt(6), 6], [3, 1]]"
  laplacian_spectrum: >-
    [[0, 1], [3 - sqrt(6), 6], [3 - sqrt(3), 12], [3, 16], [3 + sqrt(3), 12], [3 + sqrt(6), 6], [6, 1]]
  distinct_eigenvalues: 7
  spectral_radius: 3
  second_eigenvalue: sqrt(6)
  least_eigenvalue: -3
  spectral_gap: 3 - sqrt(6)
  algebraic_connectivity: 3 - sqrt(6)
  kirchhoff_index: 1593
  eccentricities: "[6] * 54"
  betweenness: "[75] * 54"
  claw_free: false
  perfect: true
  intersection_array: false
  maximal_cliques: 81
  domination_number: 15
  perfect_matchings: 10752
  circumference: 54
  four_cycles: 0
  feedback_vertex_number: 14
  max_cut: 81
  edge_orbits: 1
  arc_orbits: 2
drawing:
  layout: circle
  group: node % 2
  caption: The points have one colour, and the lines the other.
related: [folkman, holt, foster]
peers:
  igraph: Graph.LCF(54, [-25, 7, -7, 13, -13, 25], 9)
  SageMath: graphs.GrayGraph()
references:
  - title: Gray graph
    where: Wikipedia
    url: http://en.wikipedia.org/wiki/Gray_graph
  - title: "SageMath: small graphs"
    where: GrayGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
