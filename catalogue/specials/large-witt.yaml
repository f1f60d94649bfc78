# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.large-witt
summary: The 759 blocks of the Steiner system S(5, 8, 24), joined if they are disjoint.
description: >-
  The points are the numbers modulo 23, and infinity. Node 253b+23i+j is base block b, doubled i times and with j
  added. The last 253 blocks contain infinity. Its automorphisms form the Mathieu group M24, and each edge lies in one
  triangle. It has too many edges to draw.
tags: [named, regular, distance-regular]
let:
  # Words of the binary Golay code, of which the last also holds infinity.
  bases: [[0, 1, 2, 3, 4, 7, 10, 12], [0, 1, 2, 3, 13, 18, 20, 21], [0, 1, 2, 3, 5, 14, 17]]
  finite_parts: >-
    [sum(1 << ((x * 2**i + j) % 23) for x in base) for base in bases for i in range(11) for j in range(23)]
  octads: "finite_parts[:506] + [part + (1 << 23) for part in finite_parts[506:]]"
build:
  order: 759
  edges:
    - for: {u: range(759), v: "range(u + 1, 759)"}
      if: octads[u] & octads[v] == 0
      edge: [u, v]
invariants:
  order: 759
  size: 11385
  min_degree: 30
  max_degree: 30
  regular: true
  connected: true
  eulerian: true
  bridges: 0
  articulation_points: 0
  diameter: 3
  radius: 3
  wiener_index: 733953
  girth: 3
  bipartite: false
  planar: false
  strongly_regular: false
  triangles: 3795
  degeneracy: 30
  claw_free: false
  perfect: false
  intersection_array: [[30, 28, 24], [1, 3, 15]]
  clique_number: 3
  maximal_cliques: 3795
  four_cycles: 159390
related: [truncated-witt, doubly-truncated-witt, m22]
peers:
  SageMath: graphs.LargeWittGraph()
references:
  - title: Large Witt graph
    where: MathWorld
    url: https://mathworld.wolfram.com/LargeWittGraph.html
  - title: "SageMath: distance-regular graphs"
    where: LargeWittGraph
