# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.cubeplex
summary: A 3-regular graph of girth 4 that has no Pfaffian orientation.
description: >-
  Nodes 0 to 11 form a ring, with chords by an LCF code. With K(3,3) and Twinplex, it is one of the three obstructions
  in Fischer and Little's theorem on which near-bipartite graphs have a Pfaffian orientation.
tags: [named, regular, counterexample]
build:
  graph: lcf(12, [6, -5, -3, 6, 3, 5, 6, -3, 5, 6, -5, 3])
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
  spanning_trees: 9240
  diameter: 3
  radius: 3
  wiener_index: 130
  girth: 4
  distinct_eigenvalues: 11
  spectral_radius: 3
  least_eigenvalue: (-1 - sqrt(17)) / 2
  kirchhoff_index: 40813 / 770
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
  chromatic_polynomial: [0, -2836, 12244, -24455, 30415, -26477, 17031, -8268, 3024, -814, 153, -18, 1]
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 11
  circumference: 12
  four_cycles: 2
  hamiltonian_cycles: 6
  feedback_vertex_number: 4
  max_cut: 16
  treewidth: 4
  automorphisms: 4
  node_orbits: 6
  edge_orbits: 7
  arc_orbits: 13
drawing: {layout: circle}
related: [twinplex, murty, tricorn]
peers:
  SageMath: graphs.CubeplexGraph()
references:
  - title: "SageMath: small graphs"
    where: CubeplexGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
