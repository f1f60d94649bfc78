# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.higman-sims
summary: A strongly regular graph on 100 nodes, the largest known that has no triangle and is not bipartite.
description: >-
  Node 0 is joined to the nodes 1 to 22, which are the points of the Steiner system S(3, 6, 22). Node 23+b is block b,
  as the shape m22 numbers them. A block is joined to its points, and to the blocks that it does not meet. The
  sporadic Higman-Sims group has index 2 in its automorphism group.
tags: [named, regular, strongly-regular]
let:
  # A word of weight 7 in the binary Golay code. The maps x -> 2**i * x + j modulo 23 give all 253.
  heptad: [0, 1, 2, 3, 5, 14, 17]
  # The 77 such words that hold point 0, as bit masks without that point.
  hexads: "[sum(1 << ((x - c) * 2**i % 23) for x in heptad if x != c) for c in heptad for i in range(11)]"
build:
  order: 100
  edges:
    - for: {point: "range(1, 23)"}
      edge: [0, point]
    - for: {point: "range(1, 23)", b: range(77)}
      if: hexads[b] >> point & 1 == 1
      edge: [point, 23 + b]
    - for: {a: range(77), b: "range(a + 1, 77)"}
      if: hexads[a] & hexads[b] == 0
      edge: [23 + a, 23 + b]
invariants:
  order: 100
  size: 1100
  min_degree: 22
  max_degree: 22
  regular: true
  connected: true
  eulerian: true
  bridges: 0
  articulation_points: 0
  node_connectivity: 22
  edge_connectivity: 22
  spanning_trees: 2**174 * 3**22 * 5**97
  diameter: 2
  radius: 2
  wiener_index: 8800
  girth: 4
  adjacency_spectrum: [[-8, 22], [2, 77], [22, 1]]
  laplacian_spectrum: [[0, 1], [20, 77], [30, 22]]
  distinct_eigenvalues: 3
  spectral_radius: 22
  second_eigenvalue: 2
  least_eigenvalue: -8
  spectral_gap: 20
  algebraic_connectivity: 20
  kirchhoff_index: 1375 / 3
  bipartite: false
  planar: false
  chordal: false
  strongly_regular: [22, 0, 6]
  triangles: 0
  degeneracy: 22
  matching_number: 50
  claw_free: false
  perfect: false
  intersection_array: [[22, 21], [1, 6]]
  clique_number: 2
  independence_number: 22
  maximal_cliques: 1100
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 99
  circumference: 100
  four_cycles: 28875
  automorphisms: 88704000
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
drawing:
  let:
    places:
      [21, 44, 59, 41, 58, 82, 45, 31, 52, 0, 84, 56, 6, 5, 73, 86, 40, 47, 62, 99, 70, 14, 69, 24, 39, 9, 29, 36, 87,
       42, 12, 61, 55, 54, 20, 35, 34, 3, 60, 2, 77, 26, 22, 27, 33, 97, 16, 78, 15, 79, 91, 83, 76, 18, 30, 8, 75,
       74, 85, 50, 57, 46, 53, 51, 98, 19, 63, 43, 80, 92, 94, 81, 93, 95, 10, 32, 37, 17, 13, 64, 66, 38, 28, 89, 71,
       11, 48, 68, 96, 72, 67, 7, 90, 65, 4, 25, 49, 1, 88, 23]
    ring: places[node] // 20
    radii: [100, 77, 67, 55, 44]
    twists: [0, -0.41, 0.01, -0.32, 0.17]
  polar: ["radii[ring]", "(places[node] + twists[ring]) / 20"]
  group: ring
  caption: An automorphism turns the picture, and each of its orbits has a colour.
related: [m22, gewirtz, hoffman-singleton, mclaughlin]
peers:
  SageMath: graphs.HigmanSimsGraph()
references:
  - title: Higman-Sims graph
    authors: [Andries E. Brouwer]
    url: https://www.win.tue.nl/~aeb/graphs/Higman-Sims.html
  - title: "SageMath: small graphs"
    where: HigmanSimsGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
