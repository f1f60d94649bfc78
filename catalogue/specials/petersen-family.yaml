# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.petersen-family
summary: The seven graphs that are the forbidden minors for a linkless embedding in space.
description: >-
  A graph can be placed in space with no two cycles linked if and only if it has none of these as a minor. All come
  from K6 by Δ-Y and Y-Δ transformations, which exchange a triangle with a node joined to its three corners. Nodes 0
  to 5 are those of K6, and the new nodes follow. In k331 the sides are 0 to 2, 3 to 5, and node 6. The member k44-e
  is K(4,4) less an edge, and g7, g8 and g9 are named by their order.
tags: [named, extremal]
knobs:
  member:
    type: choice
    choices: [k6, g7, k331, g8, k44-e, g9, petersen]
    default: g9
    summary: Which of the seven to give.
let:
  members: '["k6", "g7", "k331", "g8", "k44-e", "g9", "petersen"]'
  at: sum(i for i in range(7) if members[i] == member)
  tripartite: member == "k331"
  # Trading these triangles of K6 in turn leads to the Petersen graph.
  triangles: [[0, 1, 2], [0, 3, 4], [1, 3, 5], [2, 4, 5]]
  trades: [0, 1, 0, 2, 2, 3, 4]
  traded: '[[0, 1, 2], [3, 4, 5]] if member == "k44-e" else triangles[:trades[at]]'
build:
  order: 6 + len(traded) + tripartite
  edges:
    - for: {u: range(6), v: "range(u + 1, 6)"}
      if: u // 3 != v // 3 if tripartite else not any(u in corners and v in corners for corners in traded)
      edge: [u, v]
    - for: {t: range(len(traded)), u: "traded[t]"}
      edge: [u, 6 + t]
    - for: {u: range(6 if tripartite else 0)}
      edge: [u, 6]
invariants:
  order: "[6, 7, 7, 8, 8, 9, 10][at]"
  size: 15
  min_degree: "[5, 3, 4, 3, 3, 3, 3][at]"
  max_degree: "[5, 5, 6, 5, 4, 4, 3][at]"
  connected: true
  bipartite: "[false, false, false, false, true, false, false][at]"
  planar: false
  eulerian: "[false, false, true, false, false, false, false][at]"
  hamiltonian: "[true, true, true, true, true, true, false][at]"
  diameter: "[1, 2, 2, 2, 3, 2, 2][at]"
  radius: "[1, 2, 1, 2, 2, 2, 2][at]"
  wiener_index: "[15, 27, 27, 41, 42, 57, 75][at]"
  girth: "[3, 3, 3, 3, 4, 3, 5][at]"
  triangles: "[20, 10, 9, 4, 0, 1, 0][at]"
  bridges: 0
  articulation_points: 0
  node_connectivity: "[5, 3, 4, 3, 3, 3, 3][at]"
  edge_connectivity: "[5, 3, 4, 3, 3, 3, 3][at]"
  clique_number: "[6, 4, 3, 3, 2, 3, 2][at]"
  independence_number: "[1, 3, 3, 3, 4, 3, 4][at]"
  chromatic_number: "[6, 4, 3, 3, 2, 3, 3][at]"
  chromatic_index: "[5, 5, 6, 5, 4, 4, 4][at]"
  matching_number: "[3, 3, 3, 4, 4, 4, 5][at]"
  spanning_trees: "[1296, 1728, 1792, 2048, 2304, 2160, 2000][at]"
  automorphisms: "[720, 36, 72, 8, 72, 12, 120][at]"
  node_orbits: "[1, 3, 2, 4, 2, 2, 1][at]"
  distinct_eigenvalues: "[2, 5, 4, 7, 5, 6, 3][at]"
  algebraic_connectivity: "[6, 3, 4, (9 - sqrt(17)) / 2, 5 - sqrt(7), 2, 2][at]"
  kirchhoff_index: "[5, 55 / 6, 9, 15, 130 / 9, 114 / 5, 33][at]"
  split: "[true, false, false, false, false, false, false][at]"
  claw_free: "[true, false, false, false, false, false, false][at]"
  perfect: "[true, true, true, false, true, false, false][at]"
  maximal_cliques: "[1, 6, 9, 11, 15, 13, 15][at]"
  domination_number: "[1, 2, 1, 2, 2, 3, 3][at]"
  perfect_matchings: "[15, 0, 0, 12, 18, 0, 6][at]"
  longest_path: "[5, 6, 6, 7, 7, 8, 9][at]"
  circumference: "[6, 7, 7, 8, 8, 9, 9][at]"
  four_cycles: "[45, 27, 27, 15, 27, 6, 0][at]"
  hamiltonian_cycles: "[60, 36, 36, 20, 36, 8, 0][at]"
  feedback_vertex_number: "[4, 3, 3, 3, 3, 3, 3][at]"
  max_cut: "[9, 12, 12, 12, 15, 12, 12][at]"
  treewidth: "[5, 4, 4, 4, 4, 4, 4][at]"
  edge_orbits: "[1, 3, 2, 5, 2, 3, 1][at]"
  arc_orbits: "[1, 5, 3, 9, 3, 4, 1][at]"
examples:
  - {member: k331}
  - {member: k44-e}
  - {member: petersen}
drawing:
  let:
    radii: [10, 10, 5, 10, 5, 5, 10, 10, 10]
    sixths: [0, 2, 1, 4, 5, 3, 1, 5, 3]
  polar: ["radii[node]", "sixths[node] / 6"]
  when: member == "g9"
  group: node >= 6
  caption: The blue nodes are those of K6. Each orange node has taken the place of a triangle.
related: [petersen, complete, nonline]
peers:
  networkx: {call: petersen_graph(), when: member == "petersen"}
  SageMath: {call: graphs.petersen_family(), differs: It gives a list of all seven.}
references:
  - title: "SageMath: graph generators"
    where: petersen_family
