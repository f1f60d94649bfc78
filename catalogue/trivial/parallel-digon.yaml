# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trivial.parallel-digon
summary: Two nodes joined by k parallel edges.
description: Every edge runs from node 0 to node 1.
aliases: [ParallelDigon, dipole]
tags: [degenerate, multigraph, elementary]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 2, sweep: [1, 8], summary: Number of edges.}
  directed: {type: bool, default: false, summary: Make each edge an arc from 0 to 1.}
directed: directed
multigraph: true
build:
  order: 2
  edges:
    - for: {copy: range(k)}
      edge: [0, 1]
invariants:
  order: 2
  size: k
  adjacency_spectrum: {is: "[-k, k]", when: not directed}
  laplacian_spectrum: {is: "[0, 2 * k]", when: not directed}
  kirchhoff_index: {is: 1 / k, when: not directed}
  core_numbers: "[k, k]"
  pagerank: "[20 / 57, 37 / 57] if directed else [1 / 2, 1 / 2]"
  loops: 0
  parallel_edges: k - 1
  degrees: [k, k]
  out_degrees: {is: [k, 0], when: directed}
  acyclic: directed or k == 1
  tree: k == 1
  bipartite: true
  eulerian: not directed and k % 2 == 0
  hamiltonian: not directed and k > 1
  diameter: inf if directed else 1
  girth: inf if directed or k == 1 else 2
  bridges: 1 if k == 1 else 0
  node_connectivity: 1
  edge_connectivity: k
  chromatic_number: 2
  matching_number: 1
  spanning_trees: k
  source_sink_paths: {is: k, when: directed}
  automorphisms: 1 if directed else 2
  treewidth: 1
  max_cut: k
  feedback_vertex_number: int(not directed and k > 1)
  feedback_arc_number: 0 if directed else k - 1
  circumference: 2 if not directed and k > 1 else 0
  perfect_matchings: k
  hamiltonian_cycles: 0 if directed else binomial(k, 2)
examples:
  - {k: 3, directed: true}
drawing:
  knobs: {k: 4}
  layout: line
related: [k2, theta]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, ParallelDigon
    url: https://github.com/FlavioCFOliveira/GoGraph
