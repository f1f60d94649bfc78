# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.doubly-truncated-witt
summary: The 330 blocks of the Steiner system S(5, 8, 24) that miss two points, joined if they are disjoint.
description: >-
  The other points are the nonzero numbers modulo 23, and node 11b+i is block 11b with its points doubled i times. The
  Mathieu group M22 has index 2 in its automorphism group.
tags: [named, regular, distance-regular]
let:
  # Words of weight 8 in the binary Golay code. The maps x -> 2**i * x + j modulo 23 give 253 from each.
  bases: [[0, 1, 2, 3, 4, 7, 10, 12], [0, 1, 2, 3, 13, 18, 20, 21]]
  octads: >-
    [sum(1 << ((x - c) * 2**i % 23) for x in base)
    for base in bases for c in range(23) if c not in base for i in range(11)]
build:
  order: 330
  edges:
    - for: {u: range(330), v: "range(u + 1, 330)"}
      if: octads[u] & octads[v] == 0
      edge: [u, v]
invariants:
  order: 330
  size: 1155
  min_degree: 7
  max_degree: 7
  regular: true
  connected: true
  eulerian: false
  bridges: 0
  articulation_points: 0
  node_connectivity: 7
  edge_connectivity: 7
  diameter: 4
  radius: 4
  wiener_index: 172095
  girth: 5
  adjacency_spectrum: [[-4, 21], [-3, 99], [1, 154], [4, 55], [7, 1]]
  laplacian_spectrum: [[0, 1], [3, 55], [6, 154], [10, 99], [11, 21]]
  distinct_eigenvalues: 5
  spectral_radius: 7
  second_eigenvalue: 4
  least_eigenvalue: -4
  spectral_gap: 3
  algebraic_connectivity: 3
  kirchhoff_index: 18417
  bipartite: false
  planar: false
  chordal: false
  strongly_regular: false
  triangles: 0
  degeneracy: 7
  matching_number: 165
  claw_free: false
  perfect: false
  intersection_array: [[7, 6, 4, 4], [1, 1, 1, 6]]
  clique_number: 2
  maximal_cliques: 1155
  hamiltonian: true
  hamiltonian_path: true
  four_cycles: 0
  automorphisms: 887040
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
drawing:
  let: {ring: node // 11}
  polar: [sqrt(ring + 0.5), (node + 0.38 * ring) / 11]
  caption: Doubling all points turns the picture.
related: [truncated-witt, large-witt, m22]
peers:
  SageMath: graphs.DoublyTruncatedWittGraph()
references:
  - title: "SageMath: distance-regular graphs"
    where: DoublyTruncatedWittGraph
