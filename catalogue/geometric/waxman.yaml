# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.waxman
summary: Points in a square, joined with a probability that decays with distance.
description: >-
  The nodes are numbered in ascending order of x, with their coordinates as the node data x and y, and the edges come in
  ascending order. It is an early model of a communication network: most links are short, and a few are long.


  The names alpha and beta are used as networkx uses them; some authors swap them.
aliases: [waxman_graph]
tags: [spatial]
seeded: true
law:
  summary: >-
    The points are independent and uniform in the unit square. Given them, each pair at the distance d is an edge
    independently, with probability beta * exp(-d / (alpha * L)).
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 100, samples: [0, 1, 2, 20, 70], summary: Number of points.}
  beta: {type: probability, default: 0.4, samples: [0, 0.4, 1], summary: Probability for two points that coincide.}
  alpha:
    type: real
    min: 1e-9
    max: inf
    default: 0.1
    samples: [1e-9, 0.1, 1, inf]
    summary: The share of L over which the probability falls by a factor of e.
  length:
    type: real
    min: 1e-9
    max: 1e9
    default: null
    samples: [null, 0.5]
    summary: L. If left out, it is the greatest distance between two of the points.
let:
  pairs: binomial(n, 2)
  s: alpha * length
build:
  function: waxman:waxman
invariants:
  order: n
  size:
    - max: pairs
    - {is: pairs * beta, when: beta == 0 or (beta == 1 and alpha == inf)}
    - {mean: pairs * beta, variance: pairs * beta * (1 - beta), when: alpha == inf}
    - mean: pairs * beta * (2 * pi * s**2 - 16 * s**3 + 12 * s**4)
      within: pairs * beta * exp(-1 / s)
      when: length != none and s <= 0.1
      note: Up to 1, the distance between two points has the density 2d(pi - 4d + d**2).
  loops: 0
  parallel_edges: 0
examples:
  - {n: 150, beta: 1, alpha: 0.06, length: 1}
  - {n: 20_000, alpha: 0.008, seed: 1}
drawing:
  knobs: {n: 70, beta: 1, alpha: 0.085}
  caption: Each node is drawn at its point.
related: [rgg, erdos-renyi-np, kleinberg]
peers:
  networkx: {call: "waxman_graph(n, beta, alpha)", when: length == none}
references:
  - title: Routing of multipoint connections
    authors: [B. M. Waxman]
    year: 1988
    where: IEEE Journal on Selected Areas in Communications 6(9), 1617-1622
