# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.spfa-fan
summary: A path with costly shortcuts, on which queue-based Bellman-Ford is quadratic.
description: >-
  Node 0 has an arc of weight 2j to each node j from n-1 down to 2. After those comes the path from 0 to n-1, with arcs
  of weight 1. The shortcuts put the nodes into the queue in the wrong order, and a shorter distance then moves on by
  just one node in each pass through the queue.
tags: [weighted, shortest-paths, planar]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 8, sweep: [2, 12], summary: Number of nodes.}
directed: true
build:
  order: n
  edges:
    - for: {i: "range(1, n - 1)"}
      edge: [0, n - i]
      weight: 2 * (n - i)
    - for: {i: range(n - 1)}
      edge: [i, i + 1]
      weight: 1
hurts:
  - algorithm: SPFA, which is Bellman-Ford with a first-in, first-out queue
    counted: dequeues
    is: 1 + n * (n - 1) / 2
    note: >-
      Node 0 is taken out once, and any other node j is taken out j times. With the arcs in the opposite order, n
      dequeues would suffice.
invariants:
  order: n
  size: 2 * n - 3
  minimum_spanning_weight: n - 1
  source_distances: range(n)
  shortest_paths: 1
  in_degrees: "[0, 1] + [2] * (n - 2)"
  out_degrees: "[n - 1] + [1] * (n - 2) + [0]"
  min_weight: 1
  max_weight: 2 * (n - 1) if n > 2 else 1
  total_weight: n**2 - 3
  acyclic: true
  planar: true
  chordal: true
  triangles: n - 2
  chromatic_number: min(n, 3)
  spanning_trees: fibonacci(2 * n - 2)
  longest_path: n - 1
  source_sink_paths: n - 1
  topological_orders: 1
  dominators: "[none] + [0] * (n - 1)"
  automorphisms: 1
  connected: true
  treewidth: min(n - 1, 2)
  outerplanar: true
examples:
  - {n: 3}
drawing:
  polar: "[min(node, 1), (node - n / 2) / (1.8 * n)]"
  group: min(node, 1)
  caption: The source is blue.
related: [bellman-ford-path, dijkstra-decrease-key, dinic-fan]
references:
  - title: On a routing problem
    authors: [Richard Bellman]
    year: 1958
    doi: 10.1090/qam/102435
