# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.ljubljana
summary: A 3-regular graph on 112 nodes that is edge-transitive but not vertex-transitive.
description: >-
  Nodes 0 to 111 form a ring, with chords by an LCF code that repeats twice. No automorphism takes an even node to an
  odd one. Of the 3-regular graphs that are edge-transitive and not vertex-transitive, it is the third smallest.
tags: [named, regular, bipartite]
let:
  shifts:
    [47, -23, -31, 39, 25, -21, -31, -41, 25, 15, 29, -41, -19, 15, -49, 33, 39, -35, -21, 17, -33, 49, 41, 31, -15,
     -29, 41, 31, -15, -25, 21, 31, -51, -25, 23, 9, -17, 51, 35, -29, 21, -51, -39, 33, -9, -51, 51, -47, -33, 19,
     51, -21, 29, 21, -31, -39]
build:
  graph: lcf(112, shifts)
invariants:
  order: 112
  size: 168
  min_degree: 3
  max_degree: 3
  regular: true
  connected: true
  eulerian: false
  bridges: 0
  articulation_points: 0
  node_connectivity: 3
  edge_connectivity: 3
  spanning_trees: 2**25 * 3**15 * 7**5 * 31**14
  diameter: 8
  radius: 7
  wiener_index: 28952
  girth: 10
  distinct_eigenvalues: 13
  spectral_radius: 3
  second_eigenvalue: (1 + sqrt(17)) / 2
  least_eigenvalue: -3
  spectral_gap: (5 - sqrt(17)) / 2
  algebraic_connectivity: (5 - sqrt(17)) / 2
  kirchhoff_index: 688678 / 93
  bipartite: true
  planar: false
  chordal: false
  strongly_regular: false
  triangles: 0
  degeneracy: 3
  matching_number: 56
  claw_free: false
  perfect: true
  intersection_array: false
  clique_number: 2
  independence_number: 56
  maximal_cliques: 168
  chromatic_number: 2
  chromatic_index: 3
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 111
  four_cycles: 0
  max_cut: 168
  automorphisms: 168
  node_orbits: 2
  edge_orbits: 1
  arc_orbits: 2
drawing: {layout: circle}
related: [gray, folkman, dejter, tutte-12-cage]
peers:
  SageMath: graphs.LjubljanaGraph()
references:
  - title: Ljubljana graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Ljubljana_graph
  - title: "SageMath: small graphs"
    where: LjubljanaGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
