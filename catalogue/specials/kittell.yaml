# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.kittell
summary: A triangulation on 23 nodes on which Kempe's chain argument fails.
description: >-
  Like the Errera and Poussin graphs, it shows the gap in Kempe's proof of the four colour theorem. No node has fewer
  than five neighbours, and a node with five is the case that Kempe got wrong. The numbering is that of SageMath.
tags: [named, polyhedron, colouring, counterexample]
build:
  order: 23
  edges:
    [[0, 1], [0, 2], [0, 4], [0, 5], [0, 6], [0, 7], [1, 2], [1, 7], [1, 10], [1, 11], [1, 13], [2, 4], [2, 11],
     [2, 14], [3, 4], [3, 5], [3, 12], [3, 14], [3, 16], [4, 5], [4, 14], [5, 6], [5, 16], [6, 7], [6, 15], [6, 16],
     [6, 17], [6, 18], [7, 8], [7, 13], [7, 18], [8, 9], [8, 13], [8, 18], [8, 19], [9, 10], [9, 13], [9, 19], [9, 20],
     [10, 11], [10, 13], [10, 20], [10, 21], [11, 12], [11, 14], [11, 15], [11, 21], [12, 14], [12, 15], [12, 16],
     [15, 16], [15, 17], [15, 21], [15, 22], [17, 18], [17, 19], [17, 22], [18, 19], [19, 20], [19, 22], [20, 21],
     [20, 22], [21, 22]]
invariants:
  order: 23
  size: 63
  degrees: [6, 6, 5, 5, 5, 5, 7, 6, 5, 5, 6, 7, 5, 5, 5, 7, 5, 5, 5, 6, 5, 5, 5]
  min_degree: 5
  max_degree: 7
  connected: true
  bipartite: false
  planar: true
  eulerian: false
  hamiltonian: true
  diameter: 4
  radius: 3
  wiener_index: 551
  girth: 3
  triangles: 42
  bridges: 0
  node_connectivity: 5
  edge_connectivity: 5
  clique_number: 3
  independence_number: 7
  chromatic_number: 4
  chromatic_index: 7
  matching_number: 11
  spanning_trees: 176902770431128
  automorphisms: 1
  node_orbits: 23
  distinct_eigenvalues: 22
  kirchhoff_index: 2627613261488130 / 22112846303891
  eccentricities: [3, 3, 4, 4, 4, 4, 3, 3, 4, 4, 3, 3, 4, 4, 4, 3, 4, 3, 4, 4, 4, 3, 4]
  core_numbers: "[5] * 23"
  outerplanar: false
  claw_free: false
  perfect: false
  maximal_cliques: 42
  domination_number: 4
  circumference: 23
  four_cycles: 63
  feedback_vertex_number: 11
  max_cut: 42
  edge_orbits: 63
  arc_orbits: 126
drawing:
  let:
    points:
      [[0, 99], [37, 23], [13, 52], [-15, 37], [-6, 64], [-31, 33], [-86, -50], [86, -49], [50, -39], [34, -24],
       [33, 0], [14, 19], [-13, 16], [54, -19], [2, 37], [-37, -12], [-37, 9], [-42, -35], [-10, -44], [9, -32],
       [15, -15], [0, -3], [-15, -21]]
  position: points[node]
related: [errera, poussin]
peers:
  SageMath: graphs.KittellGraph()
references:
  - title: Kittell Graph
    where: MathWorld
    url: http://mathworld.wolfram.com/KittellGraph.html
  - title: "SageMath: small graphs"
    where: KittellGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
