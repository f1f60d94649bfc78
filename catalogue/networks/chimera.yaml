# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.chimera
summary: The qubits of a D-Wave annealer, a grid of complete bipartite cells.
description: >-
  Each cell has two sides of t nodes, and each node is joined to the whole of the other side. Node k of side s in the
  cell of row r and column c is ((r*n + c)*2 + s)*t + k. A node of side 0 is joined to the corresponding node in the
  cells above and below, and one of side 1 to the corresponding node on the left and right. It is the usual target on
  which to test minor embedding.
aliases: [chimera_graph]
tags: [bipartite, lattice]
knobs:
  m: {type: int, min: 1, max: 2**20, default: 2, sweep: [1, 3], summary: Number of rows of cells.}
  n: {type: int, min: 1, max: 2**20, default: 2, sweep: [1, 3], summary: Number of columns of cells.}
  t: {type: int, min: 2, max: 2**20, default: 4, sweep: [2, 3], summary: Nodes on each side of a cell.}
let:
  least: t + min(m - 1, n - 1, 1)
  most: t + min(max(m, n) - 1, 2)
  down: "[cos(pi * k / (m + 1)) for k in range(1, m + 1)]"
  across: "[cos(pi * k / (n + 1)) for k in range(1, n + 1)]"
build:
  order: 2 * m * n * t
  edges:
    - for: {cell: range(m * n), i: range(t), j: range(t)}
      edge: [2 * t * cell + i, 2 * t * cell + t + j]
    - for: {cell: range(m * n), k: range(t)}
      let: {u: 2 * t * cell + k}
      edges:
        - {if: cell // n < m - 1, edge: [u, u + 2 * t * n]}
        - {if: cell % n < n - 1, edge: [u + t, u + 3 * t]}
invariants:
  order: 2 * m * n * t
  size: m * n * t**2 + (2 * m * n - m - n) * t
  adjacency_spectrum: >-
    [[2 * a, n * (t - 1)] for a in down] + [[2 * b, m * (t - 1)] for b in across]
    + [a + b + sign * sqrt((a - b)**2 + t**2) for a in down for b in across for sign in [-1, 1]]
  spectral_radius: cos(pi / (m + 1)) + cos(pi / (n + 1)) + sqrt((cos(pi / (m + 1)) - cos(pi / (n + 1)))**2 + t**2)
  degrees: >-
    [t + ((r > 0) + (r < m - 1) if i < t else (c > 0) + (c < n - 1))
    for r in range(m) for c in range(n) for i in range(2 * t)]
  min_degree: least
  max_degree: most
  connected: true
  bipartite: true
  planar: t == 2 and min(m, n) == 1
  diameter: m + n
  radius: m // 2 + n // 2 + 2
  girth: 4
  triangles: 0
  node_connectivity: least
  edge_connectivity: least
  matching_number: m * n * t
  independence_number: m * n * t
  chromatic_number: 2
  chromatic_index: most
  automorphisms: factorial(t)**(m + n) * 2**((m > 1) + (n > 1) + (m == n))
  vertex_cover_number: m * n * t
  max_cut: m * n * t**2 + (2 * m * n - m - n) * t
  four_cycles: m * n * binomial(t, 2)**2
  perfect: true
examples:
  - {m: 3, n: 3, t: 2}
drawing:
  let:
    cell: node // (2 * t)
    side: node // t % 2
    k: node % t
    offset: (k - t // 2 + (k >= t // 2)) / (t + 2.5)
  position: "[cell % n + (0 if side else offset), -(cell // n) - (offset if side else 0)]"
  group: side
  caption: Each cell is a cross. Side 0 is blue and side 1 orange.
related: [complete-bipartite, heavy-hex, grid]
references:
  - title: "Minor-embedding in adiabatic quantum computation: II. Minor-universal graph design"
    authors: [Vicky Choi]
    year: 2011
    where: Quantum Information Processing 10, 343-353
  - title: D-Wave NetworkX
    where: chimera_graph
