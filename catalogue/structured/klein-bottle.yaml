# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.klein-bottle
summary: An m by n board that wraps like a torus, but with one seam reversed.
description: >-
  The cell in row r and column c is node r*n + c. Each row is a ring, and column c of the last row is joined to column
  n-1-c of the first. The edges are listed cell by cell, first right and then down. Away from the seam it looks like
  the torus, but rows of odd length force a fourth colour, although every face is a square.
tags: [lattice, regular, colouring]
knobs:
  m: {type: int, min: 3, max: 2**40, default: 4, sweep: [3, 6], summary: Number of rows.}
  n: {type: int, min: 3, max: 2**40, default: 5, sweep: [3, 6], summary: Number of columns.}
let:
  even: n % 2 == 0 and m % 2 == 1
  threes: m * (n == 3) + (m == 3 and n % 2 == 1)
build:
  order: m * n
  edges:
    - for: {u: range(m * n)}
      let: {c: u % n}
      edges:
        - edge: [u, u - c + (c + 1) % n]
        - edge: [u, u + n if u < (m - 1) * n else n - 1 - c]
coordinates: {x: node % n, y: node // n}
invariants:
  order: m * n
  size: 2 * m * n
  adjacency_spectrum: >-
    [2 * cos(2 * pi * j / n) + 2 * cos(pi * (2 * i + (2 * j >= n)) / m) for i in range(m) for j in range(n)]
  laplacian_spectrum: >-
    [4 * sin(pi * j / n)**2 + 4 * sin(pi * (2 * i + (2 * j >= n)) / (2 * m))**2 for i in range(m) for j in range(n)]
  spectral_radius: 4
  second_eigenvalue: 2 + 2 * cos(2 * pi / max(m, n))
  spectral_gap: 4 * sin(pi / max(m, n))**2
  algebraic_connectivity: 4 * sin(pi / max(m, n))**2
  core_numbers: "[4] * (m * n)"
  pagerank: "[1 / (m * n)] * (m * n)"
  min_degree: 4
  max_degree: 4
  connected: true
  bipartite: even
  planar: false
  eulerian: true
  hamiltonian: true
  diameter: (m + n - 1) // 2
  girth: 3 if threes > 0 else 4
  triangles: threes
  node_connectivity: 4
  edge_connectivity: 4
  degeneracy: 4
  clique_number: 3 if threes > 0 else 2
  independence_number: {is: m * n / 2, when: even}
  chromatic_number:
    is: 4 if n % 2 == 1 else 2 if even else 3
    note: >-
      A 3-colouring of an odd row has a nonzero winding number, which is the same in every row. The seam would reverse
      its sign.
  matching_number: m * n // 2
  vertex_cover_number: {is: m * n / 2, when: even}
  max_cut: {is: 2 * m * n, when: even}
  circumference: m * n
  four_cycles: {is: m * n, when: "min(m, n) >= 5"}
examples:
  - {m: 3, n: 4}
drawing:
  knobs: {m: 5, n: 5}
  position: [node % n, -(node // n)]
  caption: The seam joins the bottom row to the top row in reverse.
related: [torus, mobius, franklin]
references:
  - title: Spanning trees on hypercubic lattices and non-orientable surfaces
    authors: [W.-J. Tzeng, F. Y. Wu]
    year: 2000
    url: https://arxiv.org/abs/cond-mat/0001408
