# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.soft-hyperbolic
summary: Points in a hyperbolic disk, joined with a probability that depends on distance and a temperature.
description: >-
  The nodes are numbered anticlockwise by angle, and the edges come in ascending order. The node data r is the
  hyperbolic distance from the centre, and x and y place the node in the unit disk, at distance r / R from the centre,
  where R is the radius of the hyperbolic disk.



  The temperature sets the clustering. At 0 this is the threshold model, and as it rises to 1 long edges take the
  place of short ones, and the clustering of a large graph tends to 0. Up to 1 the degrees have the exponent gamma,
  and above it 1 + (gamma - 1) * temperature. R is solved from the integral for the mean degree, to about 2 parts in
  1,000.
aliases: [hyperbolic-temperature, binomial-hyperbolic]
tags: [spatial, scale-free, small-world]
seeded: true
law:
  summary: >-
    The points are independent. The angle is uniform, and r has a density in proportion to sinh(r * (gamma - 1) / 2)
    from 0 to R. Two points at the distance d in the plane of curvature -1 are joined independently, with probability
    1 / (1 + exp((d - R) / (2 * temperature))).
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 100, samples: [0, 1, 13, 100], summary: Number of points.}
  avg_degree: {type: real, min: 0.01, max: 2**30, default: 6, samples: [0.01, 6], summary: The expected degree.}
  gamma: {type: real, min: 2, max: 10, default: 3, samples: [2, 10], summary: The exponent of the power law.}
  temperature:
    type: real
    min: 0
    max: 2
    default: 0.5
    samples: [0, 0.5, 2]
    summary: How slowly the probability of an edge falls with distance.
  radius:
    type: real
    min: 0.01
    max: 100
    default: null
    samples: [null, 0.01, 100]
    summary: The disk's radius R, in place of avg_degree.
requires:
  - that: radius != none or 3 * avg_degree <= n - 1
    code: degree-too-high
    message: even a small disk joins only about half of the pairs, so avg_degree is at most (n - 1) / 3
build:
  function: soft_hyperbolic:soft_hyperbolic
invariants:
  order: n
  size:
    - max: binomial(n, 2)
    - {mean: n * avg_degree / 2, within: n * avg_degree / 500, when: radius == none and n >= 100}
  loops: 0
  parallel_edges: 0
examples:
  - {n: 150, gamma: 2.5, temperature: 0.1, radius: 9}
  - {n: 20_000, avg_degree: 8, gamma: 2.4, temperature: 0.7, seed: 1}
drawing:
  knobs: {n: 100, avg_degree: 5, gamma: 2.6, temperature: 0.4}
  caption: Angles and distances from the centre are true; other distances are not.
  plot: {n: 10_000}
related: [hyperbolic, waxman, expected-degree]
peers:
  NetworKit:
    call: generators.HyperbolicGenerator(n, avg_degree, gamma, temperature).generate()
    differs: It takes R from a formula for large n, so the mean degree of a small graph is off.
references:
  - title: Hyperbolic geometry of complex networks
    authors: [Dmitri Krioukov, Fragkiskos Papadopoulos, Maksim Kitsak, Amin Vahdat, Marián Boguñá]
    year: 2010
    doi: 10.1103/PhysRevE.82.036106
    where: Physical Review E 82, 036106
