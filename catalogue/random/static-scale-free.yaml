# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.static-scale-free
summary: Exactly m edges, with degrees that follow a power law of a given exponent.
description: >-
  It is static-fitness with the fitness (offset + n - 1 - i)**(-1 / (alpha - 1)) for node i, so the hub is node n-1.
  The offset is 1, or for alpha below 3 the finite-size correction of Cho and others, as igraph computes it. In a
  digraph the fitnesses for the heads of arcs use the exponent alpha_in, and are shuffled.
aliases: [static_scale_free]
tags: [scale-free]
seeded: true
law:
  summary: >-
    The first m distinct edges among independent draws of two ends. With an infinite exponent that is G(n,m). Repeated
    pairs are skipped, so hubs get less than their share. With n=2000, m=6000, alpha=2.2 and no correction, the last
    node has a degree of 466 on average, where its share of the fitness would give it 756.
  uniform: alpha == inf and alpha_in in [none, inf]
  trials:
    - {knobs: {n: 4, m: 2, alpha: inf}, graphs: 15}
knobs:
  n: {type: int, min: 0, max: 2**30, default: 50, sweep: [0, 20], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**40, default: 80, sweep: [0, 30], summary: Number of edges.}
  alpha: {type: real, min: 2, max: inf, default: 2.5, sweep: [2, 4], summary: "Exponent of the degrees, or out-degrees."}
  alpha_in:
    type: real
    min: 2
    max: inf
    default: null
    samples: [null, 2.2]
    summary: Exponent of the in-degrees, if it differs.
  directed: {type: bool, default: false, summary: Draw arcs.}
  finite_size_correction: {type: bool, default: true, summary: "Lower the highest fitnesses, so that few draws repeat."}
requires:
  - that: directed or alpha_in == none
    code: fitness-mismatch
    message: alpha_in is for a digraph
  - that: m <= (2 if directed else 1) * binomial(n, 2)
    code: edge-count-too-high
    message: there are not that many pairs of nodes
directed: directed
build:
  function: weighted_pairs:static_scale_free
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  mean_degree: {is: 2 * m / n, when: n > 0}
examples:
  - {n: 30, m: 40, alpha: 2, alpha_in: 3, directed: true}
  - {n: 50_000, m: 200_000, seed: 1}
drawing:
  knobs: {n: 26, m: 40, alpha: 2, seed: 3}
  plot: {n: 10_000, m: 40_000}
related: [static-fitness, barabasi-albert, expected-degree]
peers:
  igraph:
    call: Graph.Static_Power_Law(n, m, alpha, finite_size_correction=finite_size_correction)
    when: not directed
  Graphs.jl:
    call: static_scale_free(n, m, alpha)
    differs: A mistyped exponent in its finite-size correction flattens the tail when alpha is between 2 and 3.
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: static_scale_free
  - title: Percolation transitions in scale-free networks under the Achlioptas process
    authors: [Y. S. Cho, J. S. Kim, J. Park, B. Kahng, D. Kim]
    year: 2009
    where: Physical Review Letters 103, 135702
