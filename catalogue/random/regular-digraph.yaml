# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.regular-digraph
summary: Each node points to k others, chosen uniformly at random.
description: >-
  The arcs are grouped by node. Only the out-degree is fixed, or only the in-degree with direction=in. Two nodes may
  point to each other.
aliases: [random_regular_digraph]
seeded: true
law:
  summary: Uniform over the digraphs without loops in which every node has that degree.
  uniform: true
  trials:
    - {knobs: {n: 4, k: 1}, graphs: 81}
    - {knobs: {n: 4, k: 2, direction: in}, graphs: 81}
knobs:
  n: {type: int, min: 1, max: 2**40, default: 12, sweep: [1, 14], summary: Number of nodes.}
  k: {type: int, min: 0, max: 2**40, default: 2, sweep: [0, 8], summary: Arcs of each node.}
  direction: {type: choice, choices: [out, in], default: out, summary: Which degree is k.}
requires:
  - that: k < n
    code: degree-too-high
    message: a node has at most n-1 neighbours
directed: true
build:
  function: degrees:regular_digraph
invariants:
  order: n
  size: n * k
  loops: 0
  parallel_edges: 0
  min_out_degree: {is: k, when: direction == "out"}
  max_out_degree: {is: k, when: direction == "out"}
  min_in_degree: {is: k, when: direction == "in"}
  max_in_degree: {is: k, when: direction == "in"}
  acyclic: k == 0
  sources: {mean: n * (1 - k / (n - 1))**(n - 1), within: 0, when: direction == "out" and 1 < n <= 100}
examples:
  - {n: 60_000, k: 5, direction: in, seed: 1}
drawing:
  knobs: {n: 12, k: 2}
  layout: stress
  plot: {n: 10_000, k: 4}
related: [regular, directed-configuration, uniform-attachment]
peers:
  networkx:
    call: generators.directed.random_uniform_k_out_graph(n, k, self_loops=False, with_replacement=False)
    when: direction == "out"
  Graphs.jl:
    call: random_regular_digraph(n, k)
    differs: It never draws the first node.
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: random_regular_digraph
