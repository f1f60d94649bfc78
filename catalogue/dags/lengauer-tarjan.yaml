# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.lengauer-tarjan
summary: The flowgraph on which Lengauer and Tarjan explain their dominator algorithm.
description: >-
  Node 0 is the root R, and nodes 1 to 12 are A to L; GoGraph's keys are one higher. It is in the family dags because
  it tests dominators, but it is not a DAG. It is strongly connected.
aliases: [LengauerTarjanExample]
tags: [named, dominators]
directed: true
build:
  order: 13
  edges:
    [[0, 1], [0, 2], [0, 3], [1, 4], [2, 1], [2, 4], [2, 5], [3, 6], [3, 7], [4, 12], [5, 8], [6, 9], [7, 9],
     [7, 10], [8, 5], [8, 11], [9, 11], [10, 9], [11, 9], [11, 0], [12, 8]]
node_data:
  label: [R, A, B, C, D, E, F, G, H, I, J, K, L]
invariants:
  order: 13
  size: 21
  in_degrees: [1, 2, 1, 1, 2, 2, 1, 1, 2, 4, 1, 2, 1]
  out_degrees: [3, 1, 3, 2, 1, 1, 1, 2, 2, 1, 1, 2, 1]
  sources: 0
  sinks: 0
  connected: true
  strong_components: 1
  acyclic: false
  planar: true
  hamiltonian: false
  hamiltonian_path: false
  diameter: 8
  radius: 4
  longest_path: 11
  girth: 2
  triangles: 3
  chromatic_number: 3
  dominators: [none, 0, 0, 0, 0, 0, 3, 3, 0, 0, 7, 0, 4]
  automorphisms: 1
  betweenness: [90, 19 / 2, 143 / 6, 101 / 3, 21, 46 / 3, 16 / 3, 49 / 3, 145 / 3, 122 / 3, 0, 97, 21]
  outerplanar: false
  claw_free: false
  perfect: false
  maximal_cliques: 14
  domination_number: 4
  circumference: 7
  four_cycles: 2
  hamiltonian_cycles: 0
  feedback_vertex_number: 2
  feedback_arc_number: 3
  max_cut: 17
  treewidth: 3
  edge_orbits: 21
drawing:
  let:
    points: [[3, 4], [0, 3], [2, 3], [5, 3], [0, 2], [2, 2], [4, 2], [6, 2], [2, 1], [4, 1], [6, 1], [3, 0], [0, 1]]
  position: ["points[node][0]", "1.4 * points[node][1]"]
  caption: The root R is at the top. Nodes 1 to 12 are the paper's A to L.
related: [diamond, build-dep, sncaworst, dominators-two-way-path]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, LengauerTarjanExample
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: A Fast Algorithm for Finding Dominators in a Flowgraph
    authors: [Thomas Lengauer, Robert Endre Tarjan]
    year: 1979
    doi: 10.1145/357062.357071
    where: ACM Transactions on Programming Languages and Systems 1(1), figure 1
