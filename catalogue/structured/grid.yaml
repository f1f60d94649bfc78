# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.grid
summary: An m by n board, with each cell joined to those beside it.
description: >-
  The cell in row r and column c is node r*n + c. The edges are listed cell by cell, in the order right, down,
  down-right and down-left. With diagonals this is the king's graph.
aliases: [Grid, grid_2d_graph]
tags: [lattice, stress]
knobs:
  m: {type: int, min: 0, max: 2**40, default: 3, sweep: [0, 6], summary: Number of rows.}
  n: {type: int, min: 0, max: 2**40, default: 3, sweep: [0, 6], summary: Number of columns.}
  diagonals: {type: bool, default: false, summary: Also join cells that touch at a corner.}
let:
  short: min(m, n)
  long: max(m, n)
  squares: (m - 1) * (n - 1) if short > 0 else 0
  king: diagonals and short > 1
  row_values: "[2 * cos(pi * k / (n + 1)) for k in range(1, n + 1)]"
  column_values: "[2 * cos(pi * k / (m + 1)) for k in range(1, m + 1)]"
settings:
  - {name: king, knobs: {m: 8, n: 8, diagonals: true}}
  - {name: domino, knobs: {m: 2, n: 3}}
build:
  order: m * n
  edges:
    - for: {u: range(m * n)}
      let:
        c: u % n
        right: c < n - 1
        down: u < (m - 1) * n
      edges:
        - {if: right, edge: [u, u + 1]}
        - {if: down, edge: [u, u + n]}
        - {if: diagonals and down and right, edge: [u, u + n + 1]}
        - {if: diagonals and down and c > 0, edge: [u, u + n - 1]}
coordinates: {x: node % n, y: node // n}
invariants:
  order: m * n
  size: 2 * m * n - m - n + (2 * squares if diagonals else 0) if short > 0 else 0
  adjacency_spectrum: "[a + b + (a * b if diagonals else 0) for a in row_values for b in column_values]"
  laplacian_spectrum:
    is: "[4 * sin(pi * i / (2 * m))**2 + 4 * sin(pi * j / (2 * n))**2 for i in range(m) for j in range(n)]"
    when: not king
  spectral_radius:
    - {is: 2 * cos(pi / (m + 1)) + 2 * cos(pi / (n + 1)), when: not king and short > 0}
    - {is: (1 + 2 * cos(pi / (m + 1))) * (1 + 2 * cos(pi / (n + 1))) - 1, when: king}
  second_eigenvalue: {is: 2 * cos(pi / (short + 1)) + 2 * cos(2 * pi / (long + 1)), when: not king and m * n > 1}
  least_eigenvalue: {is: -2 * cos(pi / (m + 1)) - 2 * cos(pi / (n + 1)), when: not king and short > 0}
  spectral_gap: {is: 4 * sin(3 * pi / (2 * long + 2)) * sin(pi / (2 * long + 2)), when: not king and m * n > 1}
  algebraic_connectivity: {is: 4 * sin(pi / (2 * long))**2, when: not king and m * n > 1}
  kirchhoff_index:
    is: >-
      m * n / 4 * sum(1 / (sin(pi * i / (2 * m))**2 + sin(pi * j / (2 * n))**2) for i in range(m)
      for j in range(n) if i + j > 0)
    when: not king
  eccentricities:
    - {is: "[max(r, m - 1 - r) + max(c, n - 1 - c) for r in range(m) for c in range(n)]", when: not king}
    - {is: "[max(r, m - 1 - r, c, n - 1 - c) for r in range(m) for c in range(n)]", when: king}
  core_numbers:
    - {is: "[2 if short > 1 else min(long - 1, 1)] * (m * n)", when: not king}
    - {is: "[3 if short < 4 or u in [0, n - 1, (m - 1) * n, m * n - 1] else 4 for u in range(m * n)]", when: king}
  clustering:
    - {is: "[0] * (m * n)", when: not king}
    - {is: "[[3 / 7, 3 / 5, 1][(r in [0, m - 1]) + (c in [0, n - 1])] for r in range(m) for c in range(n)]", when: king}
  min_degree: {is: (m > 1) + (n > 1) + king, when: short > 0}
  max_degree: {is: "min(m, 3) * min(n, 3) - 1 if diagonals else min(m, 3) + min(n, 3) - 2", when: short > 0}
  connected: short > 0
  bipartite: not king
  planar: not diagonals or short <= 2 or long == 3
  chordal: short <= (2 if diagonals else 1)
  hamiltonian: short > 1 and (diagonals or m * n % 2 == 0)
  hamiltonian_path: short > 0
  diameter: {is: long - 1 if diagonals else m + n - 2, when: short > 0}
  radius: {is: long // 2 if diagonals else m // 2 + n // 2, when: short > 0}
  wiener_index: {is: m * n * (m + n) * (m * n - 1) / 6, when: not king}
  girth: inf if short <= 1 else 3 if diagonals else 4
  triangles: 4 * squares if diagonals else 0
  bridges: long - 1 if short == 1 else 0
  articulation_points: max(long - 2, 0) if short == 1 else 0
  clique_number: 4 if king else min(m * n, 2)
  independence_number: ceil(m / 2) * ceil(n / 2) if diagonals else ceil(m * n / 2)
  chromatic_number: 4 if king else min(m * n, 2)
  matching_number: m * n // 2
  spanning_trees:
    is: round(prod(4 - 2 * cos(pi * i / m) - 2 * cos(pi * j / n) for i in range(1, m) for j in range(1, n)))
    when: short > 0 and not king and m * n <= 30
    note: The product holds at every size, but beyond 30 cells floating point cannot give it exactly.
  automorphisms:
    - {is: 1 if m * n <= 1 else 2 if short == 1 else 8 if m == n else 4, when: not (king and short == 2)}
    - {is: 24 if long == 2 else 2**(long + 1), when: king and short == 2}
  treewidth: {is: "min(short, m * n - 1)", when: short > 0 and not king}
  domination_number:
    - {is: ceil(m / 3) * ceil(n / 3), when: diagonals or short <= 1}
    - is: >-
        [long // 2 + 1, (3 * long + 4) // 4, long + (long in [5, 6, 9]), (6 * long + 8) // 5 - (long == 7)][short - 2]
      when: not diagonals and 2 <= short <= 5
  vertex_cover_number: m * n - ceil(m / 2) * ceil(n / 2) if diagonals else m * n // 2
  max_cut: {is: 2 * m * n - m - n, when: short > 0 and not king}
  circumference: 0 if short <= 1 else m * n if diagonals else m * n - m * n % 2
  four_cycles: 12 * m * n - 17 * (m + n) + 23 if king else squares
  perfect_matchings:
    is: >-
      round(prod(4 * cos(pi * (i + 1) / (m + 1))**2 + 4 * cos(pi * (j + 1) / (n + 1))**2 for i in range(ceil(m / 2))
      for j in range(ceil(n / 2))))
    when: not king and m * n <= 100
    note: Kasteleyn's product. On larger boards floating point would lose its last digits.
  hamiltonian_cycles:
    is: int(short == 2) if short < 3 else 2**(long // 2 - 1) * (1 - long % 2)
    when: short <= 3 and not king
  perfect: not diagonals or short <= 3
  outerplanar: short <= (1 if diagonals else 2)
examples:
  - {m: 4, n: 6}
  - {m: 3, n: 4, diagonals: true}
drawing:
  knobs: {m: 6, n: 6}
  position: [node % n, -(node // n)]
related: [torus, lattice, triangular-lattice, hexagonal-lattice]
peers:
  networkx: strong_product(path_graph(m), path_graph(n)) if diagonals else grid_2d_graph(m, n)
  igraph: {call: "Graph.Lattice([n, m], circular=False)", when: not diagonals}
  Graphs.jl: {call: "grid([n, m])", when: not diagonals}
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Grid
    url: https://github.com/FlavioCFOliveira/GoGraph
