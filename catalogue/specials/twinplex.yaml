# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.twinplex
summary: A 3-regular graph of girth 5 that has no Pfaffian orientation.
description: >-
  Nodes 0 to 11 form a ring, with chords by an LCF code. With K(3,3) and Cubeplex, it is one of the three obstructions
  in Fischer and Little's theorem on which near-bipartite graphs have a Pfaffian orientation.
tags: [named, regular, counterexample]
build:
  graph: lcf(12, [-5, -4, 4, -4, 4, 5, -4, 5, -4, 4, -5, 4])
invariants:
  order: 12
  size: 18
  min_degree: 3
  max_degree: 3
  regular: true
  connected: true
  eulerian: false
  bridges: 0
  articulation_points: 0
  node_connectivity: 3
  edge_connectivity: 3
  spanning_trees: 9800
  diameter: 3
  radius: 3
  wiener_index: 126
  girth: 5
  adjacency_spectrum: >-
    [[(-1 - sqrt(17)) / 2, 1], [-2, 2], [-sqrt(2), 2], [0, 1], [1, 2], [sqrt(2), 2], [(sqrt(17) - 1) / 2, 1], [3, 1]]
  laplacian_spectrum: >-
    [[0, 1], [(7 - sqrt(17)) / 2, 1], [3 - sqrt(2), 2], [2, 2], [3, 1], [3 + sqrt(2), 2], [5, 2],
    [(7 + sqrt(17)) / 2, 1]]
  distinct_eigenvalues: 8
  spectral_radius: 3
  second_eigenvalue: (sqrt(17) - 1) / 2
  least_eigenvalue: (-1 - sqrt(17)) / 2
  spectral_gap: (7 - sqrt(17)) / 2
  algebraic_connectivity: (7 - sqrt(17)) / 2
  kirchhoff_index: 3631 / 70
  bipartite: false
  planar: false
  chordal: false
  interval: false
  cograph: false
  strongly_regular: false
  triangles: 0
  degeneracy: 3
  matching_number: 6
  outerplanar: false
  split: false
  claw_free: false
  perfect: false
  intersection_array: false
  clique_number: 2
  independence_number: 5
  maximal_cliques: 18
  domination_number: 4
  chromatic_number: 3
  chromatic_index: 3
  perfect_matchings: 10
  chromatic_polynomial: [0, -3210, 13675, -26877, 32819, -28015, 17680, -8444, 3052, -816, 153, -18, 1]
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 11
  circumference: 12
  four_cycles: 0
  hamiltonian_cycles: 8
  feedback_vertex_number: 4
  max_cut: 16
  treewidth: 5
  automorphisms: 16
  node_orbits: 2
  edge_orbits: 3
  arc_orbits: 4
drawing: {layout: circle}
related: [cubeplex, murty, tricorn]
peers:
  SageMath: graphs.TwinplexGraph()
references:
  - title: "SageMath: small graphs"
    where: TwinplexGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
