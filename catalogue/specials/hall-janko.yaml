# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.hall-janko
summary: A strongly regular graph on 100 nodes, on which the sporadic group J2 acts.
description: >-
  That group has index 2 in its automorphism group. The nodes lie in 10 rings of 10, and node 10r+i is node i of ring
  r. Turning all rings by one place is an automorphism.
aliases: [hall-janko-wales]
tags: [named, regular, strongly-regular]
let:
  # [r, s, step] joins each node i of ring r to node i + step of ring s.
  links:
    [[0, 0, 1], [0, 1, 0], [0, 1, 4], [0, 2, 1], [0, 2, 4], [0, 2, 6], [0, 2, 8], [0, 3, 0], [0, 3, 1], [0, 3, 2],
     [0, 4, 1], [0, 4, 2], [0, 4, 6], [0, 4, 7], [0, 4, 9], [0, 5, 2], [0, 5, 6], [0, 5, 7], [0, 5, 8], [0, 6, 0],
     [0, 6, 2], [0, 6, 3], [0, 6, 6], [0, 6, 9], [0, 7, 3], [0, 7, 8], [0, 8, 0], [0, 8, 1], [0, 8, 2], [0, 8, 5],
     [0, 8, 8], [0, 8, 9], [0, 9, 1], [0, 9, 2], [0, 9, 3], [1, 1, 1], [1, 2, 0], [1, 2, 4], [1, 2, 8], [1, 2, 9],
     [1, 3, 0], [1, 3, 1], [1, 3, 4], [1, 3, 7], [1, 3, 8], [1, 4, 1], [1, 4, 2], [1, 4, 3], [1, 5, 0], [1, 5, 2],
     [1, 5, 5], [1, 5, 8], [1, 6, 0], [1, 6, 8], [1, 6, 9], [1, 7, 1], [1, 7, 4], [1, 7, 5], [1, 7, 6], [1, 7, 7],
     [1, 7, 8], [1, 8, 3], [1, 8, 8], [1, 9, 2], [1, 9, 3], [1, 9, 5], [1, 9, 7], [1, 9, 8], [2, 3, 0], [2, 3, 4],
     [2, 3, 5], [2, 3, 6], [2, 4, 1], [2, 4, 3], [2, 4, 5], [2, 4, 8], [2, 5, 0], [2, 5, 2], [2, 5, 3], [2, 5, 9],
     [2, 6, 1], [2, 6, 2], [2, 6, 8], [2, 6, 9], [2, 7, 1], [2, 7, 2], [2, 7, 3], [2, 7, 7], [2, 8, 2], [2, 8, 4],
     [2, 8, 6], [2, 8, 9], [2, 9, 0], [2, 9, 2], [2, 9, 3], [2, 9, 9], [3, 3, 3], [3, 3, 5], [3, 4, 3], [3, 5, 4],
     [3, 5, 5], [3, 5, 7], [3, 5, 8], [3, 6, 0], [3, 6, 2], [3, 6, 3], [3, 6, 5], [3, 6, 7], [3, 6, 8], [3, 7, 1],
     [3, 7, 3], [3, 7, 6], [3, 7, 7], [3, 7, 8], [3, 8, 2], [3, 8, 6], [3, 8, 9], [3, 9, 1], [3, 9, 6], [4, 4, 1],
     [4, 4, 5], [4, 5, 1], [4, 5, 2], [4, 5, 4], [4, 5, 5], [4, 6, 2], [4, 6, 7], [4, 7, 2], [4, 7, 6], [4, 7, 9],
     [4, 8, 0], [4, 8, 1], [4, 8, 2], [4, 8, 3], [4, 8, 9], [4, 9, 2], [4, 9, 3], [4, 9, 4], [4, 9, 7], [4, 9, 8],
     [4, 9, 9], [5, 6, 0], [5, 6, 4], [5, 6, 8], [5, 6, 9], [5, 7, 1], [5, 7, 4], [5, 7, 6], [5, 7, 8], [5, 8, 3],
     [5, 8, 7], [5, 8, 8], [5, 8, 9], [5, 9, 0], [5, 9, 3], [5, 9, 5], [5, 9, 7], [6, 6, 3], [6, 6, 5], [6, 7, 0],
     [6, 7, 4], [6, 7, 7], [6, 8, 0], [6, 8, 3], [6, 8, 5], [6, 8, 8], [6, 8, 9], [6, 9, 1], [7, 7, 3], [7, 8, 1],
     [7, 8, 3], [7, 9, 0], [7, 9, 1], [7, 9, 7], [7, 9, 8], [7, 9, 9], [8, 8, 3], [8, 9, 0], [8, 9, 4], [8, 9, 7],
     [9, 9, 1], [9, 9, 5]]
build:
  order: 100
  edges:
    - for: {k: range(len(links)), i: range(10)}
      let: {r: "links[k][0]", s: "links[k][1]", step: "links[k][2]"}
      # A step half way round a ring would give each edge twice.
      if: r != s or step != 5 or i < 5
      edge: [10 * r + i, 10 * s + (i + step) % 10]
invariants:
  order: 100
  size: 1800
  min_degree: 36
  max_degree: 36
  regular: true
  connected: true
  eulerian: true
  bridges: 0
  articulation_points: 0
  edge_connectivity: 36
  diameter: 2
  radius: 2
  wiener_index: 8100
  girth: 3
  adjacency_spectrum: [[-4, 63], [6, 36], [36, 1]]
  laplacian_spectrum: [[0, 1], [30, 36], [40, 63]]
  distinct_eigenvalues: 3
  spectral_radius: 36
  second_eigenvalue: 6
  least_eigenvalue: -4
  spectral_gap: 30
  algebraic_connectivity: 30
  kirchhoff_index: 555 / 2
  bipartite: false
  planar: false
  chordal: false
  strongly_regular: [36, 14, 12]
  triangles: 8400
  degeneracy: 36
  matching_number: 50
  claw_free: false
  perfect: false
  intersection_array: [[36, 21], [1, 12]]
  clique_number: 4
  independence_number: 10
  maximal_cliques: 8400
  hamiltonian: true
  hamiltonian_path: true
  hypohamiltonian: false
  longest_path: 99
  circumference: 100
  four_cycles: 185850
  automorphisms: 1209600
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
drawing:
  let:
    ring: node // 10
    radii: [100, 79, 71, 70, 62, 56, 48, 41, 34, 21]
    twists: [0, -0.08, 0.26, -0.36, -0.07, -0.43, 0.11, -0.32, 0.16, -0.19]
  polar: ["radii[ring]", "(node + twists[ring]) / 10"]
  group: ring
  caption: Each ring has a colour.
related: [higman-sims, livingstone, mclaughlin]
peers:
  SageMath: graphs.HallJankoGraph()
references:
  - title: Hall-Janko graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Hall-Janko_graph
  - title: "SageMath: small graphs"
    where: HallJankoGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
