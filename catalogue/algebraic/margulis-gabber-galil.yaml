# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.margulis-gabber-galil
summary: An 8-regular expander on the points of an n by n torus.
description: >-
  The point (x, y) is node x*n + y. The edges are listed point by point, and go to (x+2y, y), (x+2y+1, y), (x, y+2x)
  and (x, y+2x+1), modulo n. Loops and parallel edges are kept. At every n the second eigenvalue is at most 5*sqrt(2),
  against the degree 8, so there is no sparse cut. It is a variant of Margulis's construction, which gave the first
  explicit family of expanders.
aliases: [margulis_gabber_galil_graph]
tags: [regular, expander, multigraph, loops]
knobs:
  n: {type: int, min: 1, max: 2**30, default: 4, sweep: [1, 10], summary: Points along a side.}
multigraph: true
build:
  order: n**2
  edges:
    - for: {u: range(n**2)}
      let: {x: u // n, y: u % n}
      edges:
        - edge: [u, (x + 2 * y) % n * n + y]
        - edge: [u, (x + 2 * y + 1) % n * n + y]
        - edge: [u, x * n + (y + 2 * x) % n]
        - edge: [u, x * n + (y + 2 * x + 1) % n]
invariants:
  order: n**2
  size: 4 * n**2
  spectral_radius: 8
  second_eigenvalue: {max: 5 * sqrt(2), when: n > 1, note: The bound of Gabber and Galil.}
  spectral_gap: {min: 8 - 5 * sqrt(2), when: n > 1}
  algebraic_connectivity: {min: 8 - 5 * sqrt(2), when: n > 1}
  core_numbers: "[8] * n**2"
  loops: 4 * n
  parallel_edges: 2 * n + 4 if n > 1 else 3
  min_degree: 8
  max_degree: 8
  connected: true
  acyclic: false
  bipartite: false
  eulerian: true
  girth: 1
  bridges: 0
  articulation_points: 0
  edge_connectivity: {min: 2, max: 4, when: n > 1, note: Node 0 has two loops.}
  matching_number: n**2 // 2
examples:
  - {n: 5}
drawing:
  knobs: {n: 5}
  layout: circle
  caption: The 25 points of the torus lie on a circle, row by row.
related: [chordal-cycle, torus, regular]
peers:
  networkx: margulis_gabber_galil_graph(n)
references:
  - title: Explicit constructions of linear-sized superconcentrators
    authors: [O. Gabber, Z. Galil]
    year: 1981
    doi: 10.1016/0022-0000(81)90040-4
    where: Journal of Computer and System Sciences 22(3)
