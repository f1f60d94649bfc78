# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.layered
summary: Layers of equal width, with random arcs from each to the next.
description: Place j of layer i is node i*width + j, and the arcs come in ascending order.
aliases: [Layered]
seeded: true
law:
  summary: Each possible arc is present independently. At p = 1/2 all such graphs are equally likely.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {layers: 2, width: 2}, graphs: 16}
knobs:
  layers: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 6], summary: Number of layers.}
  width: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 6], summary: Nodes in each layer.}
  p: {type: probability, default: 0.5, summary: Probability of each arc.}
directed: true
let:
  pairs: (layers - 1) * width**2
build:
  function: oriented:layered
streams:
  gograph:
    summary: GoGraph's Layered.
    function: upstream.gograph:layered
    requires:
      - that: layers <= 100 and width <= 100 and 100 * p % 1 == 0
        code: outside-upstream-range
        message: GoGraph takes up to 100 layers of up to 100 nodes, with p a whole percentage
    examples:
      - {seed: 42}
      - {layers: 40, width: 60, seed: 1}
invariants:
  order: layers * width
  size:
    - max: pairs
    - {is: pairs * p, when: p == 0 or p == 1}
    - {mean: pairs * p, variance: pairs * p * (1 - p)}
  parallel_edges: 0
  max_in_degree: {max: width}
  max_out_degree: {max: width}
  sources: [{min: width}, {mean: width + (layers - 1) * width * (1 - p)**width, within: 0, when: width <= 20}]
  acyclic: true
  bipartite: true
  longest_path: [{max: layers - 1}, {is: layers - 1, when: p == 1}]
  source_sink_paths: {is: width**layers, when: p == 1}
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {layers: 5, width: 5, p: 0.3}
  - {layers: 30, width: 400, p: 0.18, seed: 1}
drawing:
  knobs: {layers: 4, width: 4, p: 0.45}
  position: [node % width, -(node // width)]
  caption: Each row is a layer.
  plot: {layers: 10, width: 20, p: 0.2}
related: [build-dep, erdos-renyi-np, random-orientation, dag-np]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Layered
    url: https://github.com/FlavioCFOliveira/GoGraph
