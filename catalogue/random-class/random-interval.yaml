# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.random-interval
summary: Random intervals of a line, joined where they overlap.
description: >-
  The nodes are in order of their left ends, and the node data `left` and `right` give the intervals. Without
  `length`, two thirds of all pairs meet on average, and for any n above 1 the chance is exactly 2/3 that some
  interval meets all the others. A small `length` gives a long, sparse graph, like a day's bookings. Unless `length`
  is 0, every interval graph can occur, up to isomorphism.
tags: [chordal]
seeded: true
law:
  summary: >-
    The intervals are independent. Without `length`, both ends are uniform from 0 to 1. With it, the left end is
    uniform from 0 to 1, and the interval's length is uniform from 0 to `length`. It is not uniform over interval
    graphs. At n=7, without `length`, there are about 14.2 triangles on average, and 4.9 in a uniform labelled
    interval graph.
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
let:
  pairs: binomial(n, 2)
build:
  function: classes.perfect:interval
invariants:
  order: n
  size:
    - {mean: 2 / 3 * pairs, variance: "2 / 9 * pairs + 4 / 15 * binomial(n, 3)", when: length == none and n > 12}
    - {mean: pairs * (length - length**2 / 3), within: 0, when: length != none and n > 12}
  loops: 0
  parallel_edges: 0
  interval: true
  chordal: true
  maximal_cliques: {max: n}
  perfect: true
examples:
  - {n: 30, length: 0.2}
  - {n: 800, seed: 1}
  - {n: 50_000, length: 2e-4, seed: 1}
drawing:
  knobs: {n: 18, length: 0.4, seed: 2}
related: [chordal, random-permutation, random-threshold, rgg, interval-graph]
peers:
  SageMath: {call: graphs.RandomIntervalGraph(n), when: length == none}
references:
  - title: Random Interval Graphs
    authors: [Vasileios Iliopoulos]
    where: arXiv 1507.06275
  - title: Algorithmic Graph Theory and Perfect Graphs
    authors: [Martin Charles Golumbic]
    year: 1980
    where: Academic Press
