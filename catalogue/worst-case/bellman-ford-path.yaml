# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.bellman-ford-path
summary: A path with its arcs listed last to first, for Bellman-Ford.
description: >-
  The arcs lead from i to i+1 and have weight 1. They are listed from the far end back to node 0, so each round over
  them settles just one more node. Code that runs one round too few gets the last distance wrong.
tags: [weighted, shortest-paths, tree]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 8, sweep: [2, 12], summary: Number of nodes.}
directed: true
build:
  order: n
  edges:
    - for: {i: "range(1, n)"}
      edge: [n - 1 - i, n - i]
      weight: 1
hurts:
  - algorithm: Bellman-Ford, taking the arcs in the order listed
    counted: rounds that change a distance
    is: n - 1
    note: Without a negative cycle, no graph on n nodes needs more. In the opposite order one round would suffice.
invariants:
  order: n
  size: n - 1
  betweenness: "[v * (n - 1 - v) for v in range(n)]"
  minimum_spanning_weight: n - 1
  source_distances: range(n)
  shortest_paths: 1
  max_flow: 1
  in_degrees: "[0] + [1] * (n - 1)"
  out_degrees: "[1] * (n - 1) + [0]"
  min_weight: 1
  max_weight: 1
  tree: true
  acyclic: true
  bipartite: true
  bridges: n - 1
  radius: n - 1
  longest_path: n - 1
  topological_orders: 1
  dominators: "[none] + [v for v in range(n - 1)]"
  automorphisms: 1
  treewidth: 1
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {n: 2}
drawing:
  knobs: {n: 10}
  polar: [1, (node + 1) / (n + 1) + 1 / 2]
  group: min(node, 1)
  caption: The source is blue.
related: [spfa-fan, dijkstra-reopening, path]
references:
  - title: On a routing problem
    authors: [Richard Bellman]
    year: 1958
    doi: 10.1090/qam/102435
