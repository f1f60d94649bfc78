# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.path-explosion
summary: k diamonds in a row, with 2**k shortest paths from end to end.
description: >-
  Diamond i leads from node 3i through 3i+1 or 3i+2 to 3i+3. It is the flow graph of k if-else statements in a row. A
  search that does not remember where it has been takes exponential time, and at k=64 a count of the paths overflows 64
  bits.
tags: [shortest-paths, bipartite, planar]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 4, sweep: [1, 9], summary: Number of diamonds.}
directed: true
build:
  order: 3 * k + 1
  edges:
    - for: {i: range(k), side: [1, 2]}
      edges:
        - {edge: [3 * i, 3 * i + side]}
        - {edge: [3 * i + side, 3 * i + 3]}
hurts:
  - algorithm: Depth-first listing of all paths
    counted: visits to a node
    is: 2**(k + 2) - 3
    note: To count the paths without listing them, one visit to each of the 3k+1 nodes would suffice.
invariants:
  order: 3 * k + 1
  size: 4 * k
  core_numbers: "[2] * (3 * k + 1)"
  betweenness: >-
    [v * (3 * k - v) if v % 3 == 0 else (v // 3 * 3 + 1) * (3 * k - 2 - v // 3 * 3) / 2 for v in range(3 * k + 1)]
  shortest_paths: 2**k
  source_sink_paths: 2**k
  source_distances: "[0] + [2 * i + step for i in range(k) for step in [1, 1, 2]]"
  max_flow: 2
  in_degrees: "[0] + [1, 1, 2] * k"
  out_degrees: "[2, 1, 1] * k + [0]"
  acyclic: true
  bipartite: true
  planar: true
  blocks: k
  articulation_points: k - 1
  spanning_trees: 4**k
  radius: 2 * k
  longest_path: 2 * k
  topological_orders: 2**k
  dominators: "[none] + [(v - 1) // 3 * 3 for v in range(1, 3 * k + 1)]"
  automorphisms: 2**k
  connected: true
  treewidth: 2
  max_cut: 4 * k
  four_cycles: k
  chromatic_polynomial: coefficients(x * ((x - 1) * (x**2 - 3 * x + 3))**k for x in range(3 * k + 2))
  outerplanar: true
examples:
  - {k: 1}
drawing:
  let:
    side: node % 3
    shifts: [[0, 0], [0.9, 0.1], [0.1, 0.9]]
  position: "[node // 3 + shifts[side][0], -(node // 3) - shifts[side][1]]"
  group: min(side, 1)
  caption: Every path takes all the blue nodes, and one orange node of each diamond.
related: [diamond, dijkstra-reopening, moon-moser]
references:
  - title: Path explosion
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Path_explosion
