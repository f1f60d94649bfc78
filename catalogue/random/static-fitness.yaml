# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.static-fitness
summary: Exactly m edges, whose ends are drawn in proportion to the nodes' fitness.
description: >-
  Node i has fitness[i], and the edges come in ascending order. In a digraph the tail is drawn by fitness and the head
  by fitness_in.
aliases: [static_fitness_model]
seeded: true
law:
  summary: >-
    The first m distinct edges among independent draws of two ends, skipping loops. A pair is drawn in proportion to
    the product of its fitnesses, but it can become an edge only once. So nodes of high fitness get less than their
    share. With m=5939 and the fitnesses round(400 / i**0.7) for i from 1 to 2,000, node 0 has a degree of 311 on
    average, where its share of the fitness would give it 400.
  uniform: fitness_in == none and len(unique([f for f in fitness if f > 0])) <= 1
  trials:
    - {knobs: {m: 3, fitness: [2, 2, 0, 2, 2]}, graphs: 20}
    - {knobs: {m: 2, fitness: [1, 1, 1], directed: true}, graphs: 15}
knobs:
  m: {type: int, min: 0, max: 2**40, default: 24, sweep: [0, 12], summary: Number of edges.}
  fitness:
    type: reals
    min: 0
    default: [8, 6, 5, 4, 4, 3, 3, 3, 2, 2, 2, 2, 2, 2, 1, 1]
    samples: [[], [1], [1, 1, 0.5, 0.1], [1, 0, 1e-30, 3], [2, 2, 2, 2, 2, 2, 2, 2]]
    summary: The fitness of each node.
  fitness_in:
    type: reals
    min: 0
    default: null
    samples: [null, [0.1, 0.1, 0, 0.9]]
    summary: The fitness of each node as a head, if it differs.
  directed: {type: bool, default: false, summary: Draw arcs.}
requires:
  - that: fitness_in == none or (directed and len(fitness_in) == n)
    code: fitness-mismatch
    message: fitness_in is for a digraph, and is as long as fitness
  - that: m <= pairs
    code: edge-count-too-high
    message: there are not that many pairs of positive fitness
directed: directed
let:
  n: len(fitness)
  tails: sum(f > 0 for f in fitness)
  heads: tails if fitness_in == none else sum(f > 0 for f in fitness_in)
  both: tails if fitness_in == none else sum(fitness[i] > 0 < fitness_in[i] for i in range(n))
  pairs: tails * heads - both if directed else binomial(tails, 2)
build:
  function: weighted_pairs:static_fitness
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  isolated_nodes: [{min: n - tails - heads + both}, {is: n - tails, when: m == pairs > 0 and fitness_in == none}]
  out_degrees: {max: "[heads if f > 0 else 0 for f in fitness]", when: directed}
examples:
  - {m: 6, fitness: [1, 0.2, 0.2, 0.2], fitness_in: [0.1, 0.1, 0.1, 0.9], directed: true}
  - {m: 200_000, fitness: "[0.5, 2, 5, 70] * 4000", seed: 1}
drawing:
  knobs: {m: 32, fitness: "[20, 10, 10] + [2] * 19"}
related: [static-scale-free, expected-degree, erdos-renyi-nm]
peers:
  igraph: {call: "Graph.Static_Fitness(m, fitness)", when: not directed}
  Graphs.jl: {call: "static_fitness_model(m, fitness)", when: not directed}
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: static_fitness_model
  - title: Universal behaviour of load distribution in scale-free networks
    authors: [K.-I. Goh, B. Kahng, D. Kim]
    year: 2001
    where: Physical Review Letters 87(27), 278701
