# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.hyperbolic
summary: Points in a hyperbolic disk, joined when they are closer than its radius.
description: >-
  The nodes are numbered anticlockwise by angle, and the edges come in ascending order. The node data r is the
  hyperbolic distance from the centre, and x and y place the node in the unit disk, at distance r / R from the centre,
  where R is the radius of the hyperbolic disk.



  Geometry alone gives it the typical features of real networks: a power law of degrees, high clustering and short
  paths. Nodes near the centre are the hubs. This is the threshold model, at temperature 0. R is solved from the exact
  integral for the mean degree and not from its limit for large n, so the mean degree is avg_degree in small graphs
  too.
aliases: [rhg, HyperbolicGenerator, random-hyperbolic]
tags: [spatial, scale-free, small-world, benchmark]
seeded: true
law:
  summary: >-
    The points are independent. The angle is uniform, and r has a density in proportion to sinh(r * (gamma - 1) / 2)
    from 0 to R. Two points are joined if their distance in the plane of curvature -1 is below R.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 100, samples: [0, 1, 2, 13, 60, 200], summary: Number of points.}
  avg_degree: {type: real, min: 0.01, max: 2**30, default: 6, samples: [0.01, 0.5, 6], summary: The expected degree.}
  gamma: {type: real, min: 2, max: 10, default: 3, samples: [2, 3, 10], summary: The exponent of the power law.}
  radius:
    type: real
    min: 0.01
    max: 100
    default: null
    samples: [null, 0.01, 100]
    summary: The disk's radius R, in place of avg_degree.
requires:
  - that: radius != none or 2 * avg_degree <= n - 1
    code: degree-too-high
    message: even a small disk joins little more than half of the pairs, so avg_degree is at most (n - 1) / 2
build:
  function: hyperbolic:hyperbolic
invariants:
  order: n
  size:
    - max: binomial(n, 2)
    - {mean: n * avg_degree / 2, within: n * avg_degree / 10**6, when: radius == none and n >= 100}
  loops: 0
  parallel_edges: 0
examples:
  - {n: 150, gamma: 2.5, radius: 9}
  - {n: 30_000, avg_degree: 10, gamma: 2.2, seed: 1}
drawing:
  knobs: {n: 100, avg_degree: 6, gamma: 2.6}
  caption: Angles and distances from the centre are true; other distances are not.
  plot: {n: 10_000}
related: [rgg, holme-kim, static-scale-free]
peers:
  NetworKit:
    call: generators.HyperbolicGenerator(n, avg_degree, gamma).generate()
    differs: It takes R from a formula for large n, so the mean degree of a small graph is a little off.
  KaGen: {call: "generate_rhg(gamma, n, avg_degree)", when: radius == none}
references:
  - title: Hyperbolic geometry of complex networks
    authors: [Dmitri Krioukov, Fragkiskos Papadopoulos, Maksim Kitsak, Amin Vahdat, Marián Boguñá]
    year: 2010
    doi: 10.1103/PhysRevE.82.036106
    where: Physical Review E 82, 036106
  - title: Communication-free Massively Distributed Graph Generation
    authors: [D. Funke, S. Lamm, P. Sanders, C. Schulz, D. Strash, M. von Looz]
    year: 2017
    url: https://arxiv.org/abs/1710.07565
