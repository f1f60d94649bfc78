# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.m22
summary: A strongly regular graph on 77 nodes that has no triangle.
description: >-
  The nodes are the blocks of the Steiner system S(3, 6, 22), and two are joined if they are disjoint. The points are
  the nonzero numbers modulo 23, and node 11b+i is block 11b with its points doubled i times. The Mathieu group M22
  has index 2 in its automorphism group.
aliases: [mesner]
tags: [named, regular, strongly-regular]
let:
  # A word of weight 7 in the binary Golay code. The maps x -> 2**i * x + j modulo 23 give all 253.
  heptad: [0, 1, 2, 3, 5, 14, 17]
  # The 77 such words that hold point 0, as bit masks without that point.
  hexads: "[sum(1 << ((x - c) * 2**i % 23) for x in heptad if x != c) for c in heptad for i in range(11)]"
build:
  order: 77
  edges:
    - for: {u: range(77), v: "range(u + 1, 77)"}
      if: hexads[u] & hexads[v] == 0
      edge: [u, v]
invariants:
  order: 77
  size: 616
  min_degree: 16
  max_degree: 16
  regular: true
  connected: true
  eulerian: true
  bridges: 0
  articulation_points: 0
  node_connectivity: 16
  edge_connectivity: 16
  spanning_trees: 2**76 * 7**54 * 11**20
  diameter: 2
  radius: 2
  wiener_index: 5236
  girth: 4
  adjacency_spectrum: [[-6, 21], [2, 55], [16, 1]]
  laplacian_spectrum: [[0, 1], [14, 55], [22, 21]]
  distinct_eigenvalues: 3
  spectral_radius: 16
  second_eigenvalue: 2
  least_eigenvalue: -6
  spectral_gap: 14
  algebraic_connectivity: 14
  kirchhoff_index: 376
  bipartite: false
  planar: false
  chordal: false
  strongly_regular: [16, 0, 4]
  triangles: 0
  degeneracy: 16
  matching_number: 38
  claw_free: false
  perfect: false
  intersection_array: [[16, 15], [1, 4]]
  clique_number: 2
  independence_number: 21
  maximal_cliques: 616
  chromatic_number: 5
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 76
  circumference: 77
  four_cycles: 6930
  automorphisms: 887040
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
drawing:
  let:
    places:
      [36, 30, 15, 51, 58, 49, 0, 59, 4, 64, 62, 8, 57, 76, 50, 17, 70, 74, 2, 11, 16, 42, 41, 12, 38, 65, 5, 32, 55,
       25, 21, 52, 61, 60, 6, 19, 71, 66, 13, 14, 29, 44, 1, 73, 9, 43, 53, 45, 72, 47, 75, 3, 20, 67, 22, 7, 63, 68,
       69, 34, 23, 39, 18, 31, 33, 28, 27, 40, 24, 37, 26, 35, 10, 46, 48, 54, 56]
    ring: places[node] // 11
    radii: [100, 73, 65, 57, 50, 39, 27]
    twists: [0, 0.4, 0.03, 0.44, -0.07, 0.45, -0.09]
  polar: ["radii[ring]", "(places[node] + twists[ring]) / 11"]
  group: ring
  caption: An automorphism turns the picture, and each of its orbits has a colour.
related: [higman-sims, gewirtz, cameron]
peers:
  SageMath: graphs.M22Graph()
references:
  - title: M22 graph
    authors: [Andries E. Brouwer]
    url: https://www.win.tue.nl/~aeb/graphs/M22.html
  - title: "SageMath: small graphs"
    where: M22Graph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
