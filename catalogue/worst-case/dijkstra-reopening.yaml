# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.dijkstra-reopening
summary: k detours with negative arcs, each of which doubles Dijkstra's work.
description: >-
  For i from 0 to k-1, let w be 2**(k-1-i). The arc from 2i to 2i+2 has weight 0. The detour through 2i+1 has arcs of
  weight w and -2w, so it looks longer at first but is shorter. Dijkstra's algorithm finds it only after it has
  searched all the later nodes, and must then search them again.
tags: [weighted, shortest-paths, planar]
knobs:
  k: {type: int, min: 1, max: 62, default: 4, sweep: [1, 9], summary: Number of detours.}
directed: true
build:
  order: 2 * k + 1
  edges:
    - for: {i: range(k)}
      let: {w: 2**(k - 1 - i)}
      edges:
        - {edge: [2 * i, 2 * i + 2], weight: 0}
        - {edge: [2 * i, 2 * i + 1], weight: w}
        - {edge: [2 * i + 1, 2 * i + 2], weight: -2 * w}
hurts:
  - algorithm: Dijkstra's algorithm, putting a node back whenever its distance falls
    counted: expansions of a node
    is: 3 * 2**k - 2
    note: The distances come out right. Taking the nodes in topological order would expand each of the 2k+1 once.
invariants:
  order: 2 * k + 1
  size: 3 * k
  minimum_spanning_weight: 2 - 2**(k + 1)
  source_distances: "[2**(k - v // 2) - 2**k + v % 2 * 2**(k - v // 2) / 2 for v in range(2 * k + 1)]"
  shortest_paths: 1
  in_degrees: "[0] + [1, 2] * k"
  out_degrees: "[2, 1] * k + [0]"
  min_weight: -2**k
  max_weight: 2**(k - 1)
  total_weight: 1 - 2**k
  negative_edges: k
  zero_edges: k
  acyclic: true
  planar: true
  triangles: k
  blocks: k
  spanning_trees: 3**k
  longest_path: 2 * k
  source_sink_paths: 2**k
  topological_orders: 1
  dominators: "[none] + [(v - 1) // 2 * 2 for v in range(1, 2 * k + 1)]"
  automorphisms: 1
  connected: true
  treewidth: 2
  outerplanar: true
examples:
  - {k: 1}
  - {k: 62}
drawing:
  knobs: {k: 5}
  polar: [1 + node % 2 * 0.8, (node + 1) / (2 * k + 2) + 1 / 2]
  group: node % 2
  caption: The source is node 0, and the detours lead through the orange nodes.
related: [dijkstra-decrease-key, bellman-ford-path, negative-weight-acyclic]
references:
  - title: A note on Dijkstra's shortest path algorithm
    authors: [Donald B. Johnson]
    year: 1973
    doi: 10.1145/321765.321768
