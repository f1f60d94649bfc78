# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.negative-weight-acyclic
summary: The transitive tournament, with random weights of which some are negative.
description: >-
  There is an arc from i to j for every i < j. Its weight is a whole number from 1 to 1000, or the negative of one. With
  no cycle, shortest paths are well defined whatever the signs.
aliases: [NegativeWeightAcyclic]
tags: [weighted, dense]
seeded: true
law:
  summary: The magnitudes are uniform, and each sign is negative with the given probability, all independently.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 5, sweep: [0, 20], summary: Number of nodes.}
  p_negative: {type: probability, default: 0.5, summary: Probability that a weight is negative.}
directed: true
let:
  m: binomial(n, 2)
  mean_weight: 500.5 * (1 - 2 * p_negative)
build:
  function: oriented:negative_weight_acyclic
streams:
  gograph:
    summary: GoGraph's NegativeWeightAcyclic.
    function: upstream.gograph:negative_weight_acyclic
    requires:
      - that: n <= 100 and 100 * p_negative % 1 == 0
        code: outside-upstream-range
        message: GoGraph takes up to 100 nodes, and a whole percentage
    examples:
      - {seed: 42}
      - {n: 100, p_negative: 0.2, seed: 1}
invariants:
  order: n
  size: m
  out_degrees: range(n - 1, -1, -1)
  acyclic: true
  topological_orders: 1
  min_weight: {min: 1 if p_negative == 0 else -1000, when: n > 1}
  max_weight: {max: -1 if p_negative == 1 else 1000, when: n > 1}
  zero_edges: 0
  negative_edges:
    - {is: m * p_negative, when: p_negative == 0 or p_negative == 1}
    - {mean: m * p_negative, variance: m * p_negative * (1 - p_negative)}
  total_weight: {mean: m * mean_weight, variance: m * (1001 * 2001 / 6 - mean_weight**2)}
examples:
  - {n: 600, p_negative: 0.1, seed: 1}
drawing:
  knobs: {n: 5}
  layout: circle
related: [transitive-tournament, weighted]
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, NegativeWeightAcyclic
    url: https://github.com/FlavioCFOliveira/GoGraph
