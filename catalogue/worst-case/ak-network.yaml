# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.ak-network
summary: Cherkassky and Goldberg's network, hard for push-relabel and for Dinic.
description: >-
  Two modules lie between the source, 0, and the sink, 4k+5. In the first, the path 1 to k+1 has decreasing
  capacities, and each of its nodes has an arc of capacity 1 to the first node of the path k+2 to 2k+2. The second is
  the path 2k+3 to 4k+4, with k nested shortcuts of capacity 1. The arcs are in the order of the authors' generator.
  Its node v is node v-2 here, except for its source, 1, and its sink, 2. As in that generator, the four arcs at the
  source and the sink have a capacity of a million, raised here to k+2 if that is more.
tags: [weighted, flow, benchmark, planar]
knobs:
  k: {type: int, min: 2, max: 2**40, default: 4, sweep: [2, 10], summary: Size of each module.}
directed: true
let:
  wide: max(10**6, k + 2)
build:
  order: 4 * k + 6
  edges:
    - for: {i: "range(1, k + 1)"}
      edges:
        - {edge: [i, i + 1], weight: k + 2 - i}
        - {edge: [i, k + 2], weight: 1}
    - [k + 1, 2 * k + 2, 1]
    - [k + 1, k + 2, 1]
    - for: {i: "range(k + 2, 2 * k + 2)"}
      edge: [i, i + 1]
      weight: k + 1
    - for: {i: "range(2 * k + 3, 4 * k + 4)"}
      edge: [i, i + 1]
      weight: k
    - for: {i: range(k)}
      edge: [2 * k + 3 + i, 4 * k + 4 - i]
      weight: 1
    - [0, 1, wide]
    - [0, 2 * k + 3, wide]
    - [2 * k + 2, 4 * k + 5, wide]
    - [4 * k + 4, 4 * k + 5, wide]
hurts:
  - algorithm: Dinic's algorithm
    counted: phases
    is: k + 1 + ceil(k / 2)
    note: >-
      The augmenting paths have every length from k+3 to 2k+3, and every odd length from 3. With equal capacities two
      phases would suffice.
  - algorithm: Push-relabel, first in, first out, from labels of 0 and with no heuristics
    counted: pushes
    min: k**2 / 2
    note: >-
      This bound is empirical, and has no proof. One push on each arc would be enough to set the flow.
invariants:
  order: 4 * k + 6
  size: 6 * k + 7
  max_flow: {is: 2 * k + 3, note: The first module carries k+2 and the second k+1.}
  in_degrees: "[0] + [1] * (k + 1) + [k + 1] + [1] * (k - 1) + [2] + [1] * (k + 2) + [2] * (k + 1)"
  out_degrees: "[2] * (k + 2) + [1] * (k + 1) + [2] * k + [1] * (k + 2) + [0]"
  min_weight: 1
  max_weight: wide
  total_weight: (7 * k**2 + 11 * k) / 2 + 2 + 4 * wide
  sources: 1
  sinks: 1
  acyclic: true
  planar: true
  blocks: 1
  triangles: k
  longest_path: 2 * k + 3
  source_sink_paths: 2 * k + 3
  topological_orders: binomial(4 * k + 4, 2 * k + 2)
  automorphisms: 1
  connected: true
examples:
  - {k: 2}
drawing:
  knobs: {k: 3}
  let:
    part: 0 if node in [0, 4 * k + 5] else 1 if node <= k + 1 else 2 if node <= 2 * k + 2 else 3
    along: node - 2 * k - 3
    depth: min(along, 2 * k + 1 - along)
    side: -1 if node == 0 or (part == 3 and along <= k) else 1
  position: >-
    [1.5 * side, 0] if part == 0 else [2 * (node - 1) / k - 1, 1.5] if part == 1
    else [1.4 * (node - k - 2) / k - 0.4, 0.3] if part == 2 else [side * (1 - 0.7 * depth / k), -0.3 - 1.3 * depth / k]
  group: part
  caption: The source and the sink are blue. The first module is orange and green, and the second is pink.
related: [dinic-fan, ford-fulkerson-zigzag]
references:
  - title: On implementing the push-relabel method for the maximum flow problem
    authors: [Boris V. Cherkassky, Andrew V. Goldberg]
    year: 1997
    doi: 10.1007/PL00009180
