# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.build-dep
summary: A build graph of widening layers, each node depending on a few just above it.
description: >-
  Node 0 is the root, and the layers take consecutive numbers. Each is fan_out times as wide as the one above, up to
  max_width. The arcs run from parent to child, and are grouped by child.
aliases: [BuildDepDAG]
seeded: true
law:
  summary: >-
    Each node chooses fan_in parents uniformly from the layer above, or all of that layer if it is smaller. So all
    such graphs are equally likely.
  uniform: true
  trials:
    - {knobs: {depth: 2, fan_in: 1, fan_out: 2}, graphs: 16}
    - {knobs: {depth: 2, fan_in: 2, fan_out: 3, max_width: 3}, graphs: 27}
knobs:
  depth: {type: int, min: 0, max: 10_000_000, default: 3, sweep: [0, 4], summary: Number of layers below the root.}
  fan_in: {type: int, min: 1, max: 2**31, default: 2, sweep: [1, 4], summary: Parents of each node.}
  fan_out: {type: int, min: 1, max: 2**31, default: 2, sweep: [1, 3], summary: How many times wider each layer is.}
  max_width: {type: int, min: 1, max: 2**31, default: 1024, samples: [1024, 5], summary: Most nodes in a layer.}
directed: true
let:
  # After 32 layers the width no longer changes.
  widths: "[min(max_width, fan_out**i) for i in range(min(depth, 32) + 1)]"
  last: widths[-1]
  further: depth + 1 - len(widths)
  n: sum(widths) + further * last
build:
  function: oriented:build_dependencies
streams:
  gograph:
    summary: GoGraph's BuildDepDAG.
    function: upstream.gograph:build_dependencies
    requires:
      - that: depth <= 20 and fan_in <= 10 and fan_out <= 10 and max_width == 1024
        code: outside-upstream-range
        message: GoGraph takes a depth of up to 20 and fans of up to 10, and its layers have up to 1024 nodes
    examples:
      - {seed: 42}
      - {depth: 12, fan_in: 4, fan_out: 5, seed: 1}
invariants:
  order: n
  size: sum(min(fan_in, widths[i - 1]) * widths[i] for i in range(1, len(widths))) + further * min(fan_in, last) * last
  parallel_edges: 0
  max_in_degree: min(fan_in, widths[-2]) if depth > 0 else 0
  sources: 1
  sinks: {min: last}
  connected: true
  acyclic: true
  tree: fan_in == 1 or depth <= 1 or last == 1
  bipartite: true
  radius: depth
  longest_path: depth
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {depth: 5, fan_out: 3, max_width: 6}
  - {depth: 100, fan_in: 3, seed: 1}
drawing:
  knobs: {depth: 3, fan_in: 2, fan_out: 2}
  layout: layers
  caption: Each row is a layer.
related: [layered, balanced-binary, growing-copy]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, BuildDepDAG
    url: https://github.com/FlavioCFOliveira/GoGraph
