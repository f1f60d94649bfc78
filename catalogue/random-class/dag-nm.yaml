# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.dag-nm
summary: An acyclic digraph with m forward arcs, chosen uniformly at random.
description: >-
  Every arc runs from a lower node to a higher one, so 0 to n-1 is a topological order. Use the shape `shuffled` to
  hide that order. Every acyclic digraph with m arcs can occur, up to isomorphism.
seeded: true
law:
  summary: >-
    Uniform over the digraphs with m arcs and this topological order. That is not uniform over acyclic digraphs, even
    when shuffled: one with more topological orders is likelier. At n=7 and m=9 there are about 2.1 sources on
    average, and 1.9 in a uniform acyclic digraph.
  uniform: true
  trials:
    - {knobs: {n: 4, m: 3}, graphs: 20}
knobs:
  n: {type: int, min: 0, max: 2**40, default: 16, sweep: [0, 9], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**48, default: 24, sweep: [0, 21], summary: Number of arcs.}
requires:
  - {that: m <= pairs, code: edge-count-too-high, message: each pair of nodes can have one arc at most}
directed: true
let:
  pairs: binomial(n, 2)
build:
  function: classes.allowed_pairs:dag_nm
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  opposite_arcs: 0
  acyclic: true
  strong_components: n
  sources:
    - {min: "max(n - m, min(n, 1))"}
    - {mean: "sum(binomial(pairs - v, m) for v in range(n)) / binomial(pairs, m)", within: 0, when: 9 < n <= 60}
  topological_orders: {is: 1, when: m == pairs}
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {n: 30_000, m: 220_000, seed: 1}
drawing:
  knobs: {n: 14, m: 22}
  layout: layers
  caption: All arcs point downwards.
related: [dag-np, build-dep, random-orientation, erdos-renyi-nm]
references:
  - title: Random graph generation for scheduling simulations
    authors: [Daniel Cordeiro, Grégory Mounié, Swann Perarnau, Denis Trystram, Jean-Marc Vincent, Frédéric Wagner]
    year: 2010
    where: SIMUTools
