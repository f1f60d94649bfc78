# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.dinic-fan
summary: A network with one augmenting path of every length, for Dinic's algorithm.
description: >-
  The source is 0 and the sink is n-1. The path through all nodes in order has capacity n, and comes first. Then each
  node below n-2 has an arc of capacity 1 straight to the sink. A phase uses up the paths of one length, and here that
  is a single path.
tags: [weighted, flow, planar]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 8, sweep: [3, 12], summary: Number of nodes.}
directed: true
build:
  order: n
  edges:
    - for: {i: range(n - 1)}
      edge: [i, i + 1]
      weight: n
    - for: {i: range(n - 2)}
      edge: [i, n - 1]
      weight: 1
hurts:
  - algorithm: Dinic's algorithm
    counted: phases
    is: n - 1
    note: No network on n nodes needs more. Two augmenting paths would suffice, the shortest and the longest.
invariants:
  order: n
  size: 2 * n - 3
  max_flow: n + 1
  in_degrees: "[0] + [1] * (n - 2) + [n - 1]"
  out_degrees: "[2] * (n - 2) + [1, 0]"
  min_weight: 1
  max_weight: n
  total_weight: n**2 - 2
  source_distances: "[n * v for v in range(n - 1)] + [1]"
  acyclic: true
  planar: true
  chordal: true
  triangles: n - 2
  spanning_trees: fibonacci(2 * n - 2)
  longest_path: n - 1
  source_sink_paths: n - 1
  topological_orders: 1
  dominators: "[none] + [v for v in range(n - 2)] + [0]"
  automorphisms: 1
  connected: true
  treewidth: 2
  outerplanar: true
examples:
  - {n: 3}
drawing:
  polar: [0 if node == n - 1 else 1, (node + 1) / n + 1 / 2]
  group: 0 if node in [0, n - 1] else 1
  caption: The source and the sink are blue, with the sink in the middle.
related: [ak-network, ford-fulkerson-zigzag, spfa-fan, fan]
references:
  - title: "Dinitz' Algorithm: The Original Version and Even's Version"
    authors: [Yefim Dinitz]
    year: 2006
    doi: 10.1007/11685654_10
