# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.dag-np
summary: An acyclic digraph with each forward arc present with probability p.
description: >-
  Every arc runs from a lower node to a higher one, so 0 to n-1 is a topological order. Use the shape `shuffled` to
  hide that order. This is the usual random task graph. Unless p is 0 or 1, every acyclic digraph can occur, up to
  isomorphism.
aliases: [dag, random-dag]
seeded: true
law:
  summary: >-
    Each forward arc is present independently. At p = 1/2 it is uniform over the digraphs with this topological order.
    That is not uniform over acyclic digraphs, even when shuffled: one with more topological orders is likelier. At
    n=4 and p=1/2 there are 3.0 arcs on average, and 3.7 in a uniform acyclic digraph.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {n: 4, p: 0.5}, graphs: 64}
knobs:
  n: {type: int, min: 0, max: 2**40, default: 16, sweep: [0, 12], summary: Number of nodes.}
  p: {type: probability, default: 0.2, summary: Probability of each arc.}
directed: true
let:
  pairs: binomial(n, 2)
build:
  function: classes.allowed_pairs:dag_np
invariants:
  order: n
  size:
    - max: pairs
    - {is: pairs * p, when: p == 0 or p == 1}
    - {mean: pairs * p, variance: pairs * p * (1 - p), when: n > 12}
  loops: 0
  parallel_edges: 0
  opposite_arcs: 0
  acyclic: true
  strong_components: n
  sources: {mean: (1 - (1 - p)**n) / p, within: 0, when: p > 0 and 12 < n <= 300}
  sinks: {mean: (1 - (1 - p)**n) / p, within: 0, when: p > 0 and 12 < n <= 300}
  longest_path: {is: (n - 1) * p, when: n > 0 and (p == 0 or p == 1)}
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {n: 30_000, p: 5e-4, seed: 1}
drawing:
  knobs: {n: 16, p: 0.22}
  layout: layers
  caption: All arcs point downwards.
related: [dag-nm, layered, random-orientation, transitive-tournament]
references:
  - title: Random graph generation for scheduling simulations
    authors: [Daniel Cordeiro, Grégory Mounié, Swann Perarnau, Denis Trystram, Jean-Marc Vincent, Frédéric Wagner]
    year: 2010
    where: SIMUTools
