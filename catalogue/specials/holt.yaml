# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.holt
summary: The smallest half-transitive graph, in which no automorphism reverses an edge.
description: >-
  Node 9y+x is the point (x, y), with x modulo 9 and y modulo 3. It is joined to (4x+1, y-1) and (4x-1, y-1).
  Automorphisms take any node to any other and any edge to any other, but none swaps the ends of an edge. Such a graph
  is called half-transitive. This one is also called the Doyle graph.
aliases: [doyle]
tags: [named, regular, isomorphism]
build:
  order: 27
  edges:
    - for: {y: range(3), x: range(9), sign: [1, -1]}
      edge: [9 * y + x, 9 * ((y - 1) % 3) + (4 * x + sign) % 9]
invariants:
  order: 27
  size: 54
  min_degree: 4
  max_degree: 4
  connected: true
  bipartite: false
  planar: false
  eulerian: true
  hamiltonian: true
  diameter: 3
  radius: 3
  wiener_index: 783
  girth: 5
  triangles: 0
  bridges: 0
  articulation_points: 0
  node_connectivity: 4
  edge_connectivity: 4
  clique_number: 2
  independence_number: 10
  chromatic_number: 3
  chromatic_index: 5
  matching_number: 13
  spanning_trees: 21341355420672
  automorphisms: 54
  node_orbits: 1
  distinct_eigenvalues: 6
  spectral_radius: 4
  kirchhoff_index: 216
  betweenness: "[16] * 27"
  claw_free: false
  perfect: false
  intersection_array: false
  maximal_cliques: 54
  domination_number: 7
  circumference: 27
  four_cycles: 0
  feedback_vertex_number: 10
  max_cut: 42
  edge_orbits: 1
  arc_orbits: 2
drawing:
  let:
    points:
      [[-93, -34], [60, 35], [21, -36], [76, -64], [-60, 35], [21, 36], [17, 97], [0, -69], [-42, 0], [39, -14],
       [99, 0], [-68, -12], [-7, 41], [-49, 86], [45, -53], [-32, -27], [-49, -86], [24, 65], [68, -12], [-7, -41],
       [17, -97], [-24, 65], [39, 14], [76, 64], [-45, -53], [-32, 27], [-93, 34]]
  position: points[node]
related: [folkman, gray]
peers:
  SageMath: graphs.HoltGraph()
references:
  - title: Holt graph
    where: Wikipedia
    url: http://en.wikipedia.org/wiki/Holt_graph
  - title: "SageMath: small graphs"
    where: HoltGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
