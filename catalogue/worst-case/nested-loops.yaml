# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.nested-loops
summary: k nested repeat-until loops, whose dominance frontiers are quadratic.
description: >-
  A path leads from node 0 to node 2k+1. Loop i, from 1 to k, begins at node i, and ends at node 2k+1-i with an arc
  back. The dominance frontier of a node contains the headers of all the loops around it.
tags: [dominators, planar]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 4, sweep: [1, 10], summary: Number of loops.}
directed: true
build:
  order: 2 * k + 2
  edges:
    - for: {v: range(2 * k + 1)}
      edge: [v, v + 1]
    - for: {i: "range(1, k + 1)"}
      edge: [2 * k + 1 - i, i]
hurts:
  - algorithm: Dominance frontiers, as for static single assignment form
    counted: entries in all frontiers
    is: k * (k + 1)
    note: The same loops one after another would have 2k.
invariants:
  order: 2 * k + 2
  size: 3 * k + 1
  dominators: "[none] + [v for v in range(2 * k + 1)]"
  in_degrees: "[0] + [2] * k + [1] * (k + 1)"
  out_degrees: "[1] * (k + 1) + [2] * k + [0]"
  sources: 1
  sinks: 1
  opposite_arcs: 1
  strong_components: 3
  acyclic: false
  planar: true
  bipartite: true
  bridges: 2
  girth: 2
  longest_path: 2 * k + 1
  source_distances: range(2 * k + 2)
  shortest_paths: 1
  automorphisms: 1
  connected: true
  feedback_vertex_number: 1
  feedback_arc_number: 1
  circumference: 2 * k
  outerplanar: true
examples:
  - {k: 2}
drawing:
  let:
    depth: min(node, 2 * k + 1 - node)
  position: [(k + 1 - 0.75 * depth) / 2 * (-1 if node <= k else 1), -depth]
  group: depth
  caption: The first and the last node of a loop share a colour. The entry and the exit are blue.
related: [dominators-two-way-path, sncaworst, lengauer-tarjan]
references:
  - title: Efficiently computing static single assignment form and the control dependence graph
    authors: [Ron Cytron, Jeanne Ferrante, Barry K. Rosen, Mark N. Wegman, F. Kenneth Zadeck]
    year: 1991
    doi: 10.1145/115372.115320
