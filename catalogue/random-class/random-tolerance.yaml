# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.random-tolerance
summary: Random intervals, joined where they overlap by more than one of them tolerates.
description: >-
  The nodes are in order of their left ends, and the node data `left`, `right` and `tolerance` give the intervals. Two
  nodes are joined if their intervals share a length of at least the lesser tolerance. Tolerance graphs are perfect, and
  include the interval graphs and the permutation graphs. A small `length` gives a long, sparse graph.
aliases: [tolerance-graph, RandomToleranceGraph]
seeded: true
law:
  summary: >-
    The intervals are independent. Without `length`, both ends are uniform from 0 to 1. With it, the left end is
    uniform from 0 to 1, and the interval's length is uniform from 0 to `length`. A tolerance is uniform from 0 to the
    greatest possible length. With `bounded`, it is uniform from 0 to the length of its own interval. It is not
    uniform over tolerance graphs.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 16, sweep: [0, 12], summary: Number of intervals.}
  length:
    type: real
    min: 0
    max: 1
    sweep: [0, 1]
    default: null
    summary: The greatest length of an interval. If it is left out, both ends are drawn alike.
  bounded: {type: bool, default: false, summary: No tolerance exceeds the length of its interval.}
let:
  pairs: binomial(n, 2)
build:
  function: classes.intervals:tolerance
invariants:
  order: n
  size:
    - max: pairs
    - {mean: 2 / 9 * pairs, within: 0, when: length == none and n > 12 and not bounded}
    - {mean: (15 - pi**2) / 9 * pairs, within: 0, when: length == none and n > 12 and bounded}
  loops: 0
  parallel_edges: 0
  perfect: true
examples:
  - {n: 20, bounded: true}
  - {n: 30, length: 0.3}
  - {n: 50_000, length: 2e-4, bounded: true, seed: 1}
drawing:
  knobs: {n: 18, length: 0.5, bounded: true}
related: [random-interval, random-permutation, proper-interval]
peers:
  SageMath:
    call: graphs.RandomBoundedToleranceGraph(n) if bounded else graphs.RandomToleranceGraph(n)
    when: length == none
references:
  - title: "SageMath: random graphs"
    where: RandomToleranceGraph and RandomBoundedToleranceGraph
