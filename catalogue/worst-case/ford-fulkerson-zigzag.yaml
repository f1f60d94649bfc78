# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.ford-fulkerson-zigzag
summary: A four-node network on which Ford-Fulkerson can increase the flow by only 1 at a time.
description: >-
  The source is 0 and the sink is 3. The arcs from 0 to 1 and 2, and from those to 3, have capacity c. The arc from 1
  to 2 has capacity 1. An augmenting path can cross that arc, the next can cross it backwards, and so on, so the time
  depends on the capacities and not just on the size of the graph.
tags: [weighted, flow, planar]
knobs:
  c: {type: int, min: 1, max: 2**61, default: 100, sweep: [1, 12], summary: Capacity of the outer arcs.}
directed: true
build:
  order: 4
  edges: [[0, 1, c], [0, 2, c], [1, 2, 1], [1, 3, c], [2, 3, c]]
hurts:
  - algorithm: Ford-Fulkerson, always taking a longest augmenting path
    counted: augmentations
    is: 2 * c
    note: With shortest augmenting paths, as in the Edmonds-Karp algorithm, two would suffice.
invariants:
  order: 4
  size: 5
  minimum_spanning_weight: 2 * c + 1
  max_flow: 2 * c
  in_degrees: [0, 1, 2, 2]
  out_degrees: [2, 2, 1, 0]
  min_weight: 1
  max_weight: c
  total_weight: 4 * c + 1
  source_distances: [0, c, c, 2 * c]
  acyclic: true
  planar: true
  triangles: 2
  spanning_trees: 8
  longest_path: 3
  source_sink_paths: 3
  topological_orders: 1
  dominators: [none, 0, 0, 0]
  automorphisms: 1
  connected: true
examples:
  - {c: 1_000_000_000_000}
drawing:
  let:
    points: [[-1.2, 0], [0, 1], [0, -1], [1.2, 0]]
  position: points[node]
  group: 0 if node in [0, 3] else 1
  caption: The source, on the left, and the sink are blue.
related: [dinic-fan, ak-network, diamond-graph]
references:
  - title: Theoretical improvements in algorithmic efficiency for network flow problems
    authors: [Jack Edmonds, Richard M. Karp]
    year: 1972
    doi: 10.1145/321694.321699
