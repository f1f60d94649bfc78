# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.percolation
summary: A grid in which each edge is kept with probability p.
description: >-
  The cell in row r and column c is node r*n + c. The edges are listed row by row: first those within the row, and
  then those down to the next row. This is bond percolation. In a large square the components are small below p = 1/2,
  and above it one spans the grid. At 1/2 they come in all sizes, with long and winding shortest paths.
aliases: [bond-percolation]
tags: [spatial, lattice, planar, bipartite]
seeded: true
law:
  summary: Each edge of the m by n grid is kept independently. At p = 1/2 all its spanning subgraphs are equally likely.
  uniform: p == 0.5
  trials:
    - {knobs: {m: 2, n: 2}, graphs: 16}
knobs:
  m: {type: int, min: 1, max: 2**30, default: 12, samples: [1, 2, 5], summary: Number of rows.}
  n: {type: int, min: 1, max: 2**30, default: 12, samples: [1, 2, 4], summary: Number of columns.}
  p: {type: probability, default: 0.5, samples: [0, 0.6, 1], summary: Probability that an edge is kept.}
let:
  bonds: 2 * m * n - m - n
  q: 1 - p
build:
  function: random_grids:percolation
invariants:
  order: m * n
  size:
    - max: bonds
    - {is: bonds * p, when: "p in [0, 1]"}
    - {mean: bonds * p, variance: bonds * p * q}
  loops: 0
  parallel_edges: 0
  max_degree: {max: "min(m, 3) + min(n, 3) - 2"}
  planar: {is: true, when: m * n <= 10_000}
  bipartite: true
  triangles: 0
  degeneracy: {max: 2}
  diameter: {is: m + n - 2, when: p == 1}
  isolated_nodes:
    mean: 4 * q**2 + 2 * (m + n - 4) * q**3 + (m - 2) * (n - 2) * q**4
    within: 0
    when: min(m, n) >= 2
examples:
  - {m: 380, n: 350, p: 0.8, seed: 1}
drawing:
  knobs: {m: 10, n: 10, p: 0.55}
  position: [node % n, -(node // n)]
  plot: {m: 100, n: 100}
related: [grid, erdos-renyi-np, delaunay]
peers:
  KaGen: generate_grid2d(n, m, p)
references:
  - title: Percolation processes. I. Crystals and mazes
    authors: [S. R. Broadbent, J. M. Hammersley]
    year: 1957
    doi: 10.1017/S0305004100032680
    where: Proceedings of the Cambridge Philosophical Society 53, 629-641
