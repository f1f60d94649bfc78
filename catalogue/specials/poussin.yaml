# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.poussin
summary: A triangulation on 15 nodes on which Kempe's chain argument fails.
description: >-
  With it de la Vallée Poussin showed the gap in Kempe's proof of the four colour theorem in 1896, six years after
  Heawood. Nodes 0 to 2, 3 to 8 and 9 to 13 form three nested rings round node 14. The numbering is that of SageMath.
tags: [named, polyhedron, colouring, counterexample]
build:
  order: 15
  edges:
    [[0, 1], [0, 2], [0, 4], [0, 5], [0, 6], [1, 2], [1, 6], [1, 7], [2, 3], [2, 4], [2, 7], [2, 8], [3, 4], [3, 5],
     [3, 8], [3, 9], [3, 13], [4, 5], [5, 6], [5, 9], [5, 10], [6, 7], [6, 10], [6, 11], [7, 8], [7, 11], [7, 12],
     [8, 12], [8, 13], [9, 10], [9, 13], [9, 14], [10, 11], [10, 14], [11, 12], [11, 14], [12, 13], [12, 14], [13, 14]]
invariants:
  order: 15
  size: 39
  degrees: [5, 4, 6, 6, 4, 6, 6, 6, 5, 5, 5, 5, 5, 5, 5]
  min_degree: 4
  max_degree: 6
  connected: true
  bipartite: false
  planar: true
  eulerian: false
  hamiltonian: true
  diameter: 3
  radius: 3
  wiener_index: 187
  girth: 3
  triangles: 26
  bridges: 0
  node_connectivity: 4
  edge_connectivity: 4
  clique_number: 3
  independence_number: 5
  chromatic_number: 4
  chromatic_index: 6
  matching_number: 7
  spanning_trees: 549549784
  automorphisms: 2
  node_orbits: 10
  distinct_eigenvalues: 15
  kirchhoff_index: 3175560953 / 68693723
  eccentricities: "[3] * 15"
  core_numbers: "[4] * 15"
  outerplanar: false
  claw_free: false
  perfect: false
  maximal_cliques: 26
  domination_number: 3
  circumference: 15
  four_cycles: 41
  hamiltonian_cycles: 7592
  feedback_vertex_number: 7
  max_cut: 26
  treewidth: 6
  edge_orbits: 22
  arc_orbits: 42
drawing:
  let:
    points:
      [[0, -41], [-38, -32], [0, -21], [36, -6], [38, -32], [86, -50], [-86, -50], [-36, -6], [0, 2], [31, 28],
       [0, 99], [-31, 28], [-11, 23], [11, 23], [0, 55]]
  position: points[node]
related: [errera, kittell]
peers:
  SageMath: graphs.PoussinGraph()
references:
  - title: Poussin Graph
    where: MathWorld
    url: http://mathworld.wolfram.com/PoussinGraph.html
  - title: "SageMath: small graphs"
    where: PoussinGraph
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/smallgraphs.html
