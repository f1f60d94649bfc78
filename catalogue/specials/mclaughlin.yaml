# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.mclaughlin
summary: A strongly regular graph on 275 nodes, on which the sporadic McLaughlin group acts.
description: >-
  Remove one point from the Steiner system S(4, 7, 23). Nodes 0 to 21 are the other points, 22 to 98 the hexads that
  remain of the blocks through it, and 99 to 274 the other blocks, or heptads. A point is joined to the hexads that
  miss it and the heptads that contain it. Two hexads are joined if they are disjoint, two heptads if they share one
  point, and a hexad and a heptad if they share three. It has too many edges to draw.
tags: [named, regular, strongly-regular, dense]
let:
  # A word of weight 7 in the binary Golay code. The maps x -> 2**i * x + j modulo 23 give all 253.
  heptad: [0, 1, 2, 3, 5, 14, 17]
  # The 77 such words that hold point 0, as bit masks without that point.
  hexads: "[sum(1 << ((x - c) * 2**i % 23) for x in heptad if x != c) for c in heptad for i in range(11)]"
  # The 176 that do not.
  heptads: >-
    [sum(1 << ((x - c) * 2**i % 23) for x in heptad) for c in range(23) if c not in heptad for i in range(11)]
  points: "[1 << x for x in range(1, 23)]"
  sets: points + hexads + heptads
  # 0 for a point, 1 for a hexad and 2 for a heptad.
  kinds: "[0] * 22 + [1] * 77 + [2] * 176"
  # How many points two joined sets share, by their kinds. Two points are never joined.
  wanted: [[-1, 0, 1], [0, 0, 3], [1, 3, 1]]
build:
  order: 275
  edges:
    - for: {u: range(275), v: "range(u + 1, 275)"}
      if: popcount(sets[u] & sets[v]) == wanted[kinds[u]][kinds[v]]
      edge: [u, v]
invariants:
  order: 275
  size: 15400
  min_degree: 112
  max_degree: 112
  regular: true
  connected: true
  eulerian: true
  bridges: 0
  articulation_points: 0
  diameter: 2
  radius: 2
  wiener_index: 59950
  girth: 3
  adjacency_spectrum: [[-28, 22], [2, 252], [112, 1]]
  laplacian_spectrum: [[0, 1], [110, 252], [140, 22]]
  distinct_eigenvalues: 3
  spectral_radius: 112
  second_eigenvalue: 2
  least_eigenvalue: -28
  spectral_gap: 110
  algebraic_connectivity: 110
  kirchhoff_index: 9425 / 14
  bipartite: false
  planar: false
  strongly_regular: [112, 30, 56]
  triangles: 154000
  degeneracy: 112
  claw_free: false
  perfect: false
  intersection_array: [[112, 81], [1, 56]]
  clique_number: 5
  four_cycles: 20501250
related: [local-mclaughlin, higman-sims, m22]
peers:
  SageMath: graphs.McLaughlinGraph()
references:
  - title: McLaughlin graph
    authors: [Andries E. Brouwer]
    url: https://www.win.tue.nl/~aeb/graphs/McL.html
  - title: "SageMath: small graphs"
    where: McLaughlinGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
