# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.torus
summary: An m by n board whose rows and columns wrap round.
description: >-
  The cell in row r and column c is node r*n + c. The edges are listed cell by cell, first right and then down. A side
  of length 1 or 2 does not wrap, so there is never a loop or a parallel edge.
aliases: [Torus]
tags: [lattice, regular]
knobs:
  m: {type: int, min: 1, max: 2**40, default: 3, sweep: [1, 6], summary: Number of rows.}
  n: {type: int, min: 1, max: 2**40, default: 3, sweep: [1, 6], summary: Number of columns.}
let:
  short: min(m, n)
  long: max(m, n)
  degree: min(m - 1, 2) + min(n - 1, 2)
  even: all(side == 1 or side % 2 == 0 for side in [m, n])
  row_values: "[2 * min(n - 1, 2) * sin(pi * k / n)**2 for k in range(n)]"
  column_values: "[2 * min(m - 1, 2) * sin(pi * k / m)**2 for k in range(m)]"
  gap: 2 if short == 2 and long <= 3 else 2 * min(long - 1, 2) * sin(pi / long)**2
build:
  order: m * n
  edges:
    - for: {u: range(m * n)}
      let: {c: u % n}
      edges:
        - {if: n > 2 or c < n - 1, edge: [u, u - c + (c + 1) % n]}
        - {if: m > 2 or u < (m - 1) * n, edge: [u, (u + n) % (m * n)]}
coordinates: {x: node % n, y: node // n}
invariants:
  order: m * n
  size: m * n * degree / 2
  adjacency_spectrum: "[degree - a - b for a in row_values for b in column_values]"
  laplacian_spectrum: "[a + b for a in row_values for b in column_values]"
  spectral_radius: degree
  second_eigenvalue: {is: degree - gap, when: long > 1}
  least_eigenvalue: -sum(min(side - 1, 2) * (1 if side % 2 == 0 else cos(pi / side)) for side in [m, n])
  spectral_gap: {is: gap, when: long > 1}
  algebraic_connectivity: {is: gap, when: long > 1}
  kirchhoff_index: m * n * sum(1 / (a + b) for a in row_values for b in column_values if a + b > 0)
  eccentricities: "[m // 2 + n // 2] * (m * n)"
  core_numbers: "[degree] * (m * n)"
  clustering: "[((m == 3) + (n == 3)) / max(binomial(degree, 2), 1)] * (m * n)"
  betweenness: "[(n * (m**2 // 4) + m * (n**2 // 4) - m * n + 1) / 2] * (m * n)"
  pagerank: "[1 / (m * n)] * (m * n)"
  loops: 0
  min_degree: degree
  max_degree: degree
  connected: true
  bipartite: even
  planar: short <= 2
  eulerian: degree % 2 == 0
  hamiltonian: m * n >= 3
  diameter: m // 2 + n // 2
  radius: m // 2 + n // 2
  wiener_index: m * n * (n * (m**2 // 4) + m * (n**2 // 4)) / 2
  girth: 3 if 3 in [m, n] else 4 if short > 1 else long if long > 2 else inf
  triangles: n * (m == 3) + m * (n == 3)
  node_connectivity: degree
  edge_connectivity: degree
  clique_number: 3 if 3 in [m, n] else min(m * n, 2)
  independence_number: min(m * (n // 2), n * (m // 2)) if short > 1 else max(long // 2, 1)
  chromatic_number: min(m * n, 2) if even else 3
  matching_number: m * n // 2
  automorphisms:
    is: 384 if m == n == 4 else 8 * m * n if m == n else 4 * m * n
    when: short >= 3
  node_orbits: 1
  vertex_cover_number: {is: "m * n - min(m * (n // 2), n * (m // 2))", when: short > 1}
  max_cut: {is: 2 * m * n - n * (m % 2) - m * (n % 2), when: short >= 3}
  circumference: m * n if m * n >= 3 else 0
  four_cycles: {is: m * n + n * (m == 4) + m * (n == 4), when: short >= 3}
  edge_orbits: {is: 1 if m == n else 2, when: short >= 3}
  arc_orbits: {is: 1 if m == n else 2, when: short >= 3}
examples:
  - {m: 4, n: 6}
  - {m: 2, n: 3}
drawing:
  knobs: {m: 6, n: 16}
  # A ring seen from above and in front. With few cells it would not be recognised, so those are laid out flat.
  let:
    tube: 2 * pi * (node // n + 0.25) / m
    turn: 2 * pi * (node + 0.5) / n
    out: 1 + 0.36 * cos(tube)
  position: >-
    [out * sin(turn), 0.8 * out * cos(turn) + 0.22 * sin(tube)] if m >= 4 and n >= 10 else [node % n, -(node // n)]
  caption: A ring in perspective, with its far side showing through. On the surface itself no edges cross.
related: [grid, lattice, prism]
peers:
  networkx: grid_2d_graph(m, n, periodic=True)
  igraph: Graph.Lattice([n, m])
  Graphs.jl: grid([n, m]; periodic=true)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Torus
    url: https://github.com/FlavioCFOliveira/GoGraph
