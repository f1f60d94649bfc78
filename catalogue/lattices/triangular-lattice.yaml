# yaml-language-server: $schema=../../schemas/shape.schema.json
name: lattices.triangular-lattice
summary: m rows of n nodes, with the space between them tiled by triangles.
description: >-
  The node in row r and column c is r*n + c, and the odd rows lie half a step to the right. The edges are listed node
  by node, in the order right, down-left and down-right. It is the pattern of the densest packing of discs, and of the
  cells of a hexagonal board.
tags: [lattice]
knobs:
  m: {type: int, min: 2, max: 2**40, default: 4, sweep: [2, 6], summary: Number of rows.}
  n: {type: int, min: 2, max: 2**40, default: 4, sweep: [2, 6], summary: Nodes in each row.}
  periodic: {type: bool, default: false, summary: Wrap the rows and columns round a torus.}
requires:
  - that: not periodic or (m % 2 == 0 and m >= 4 and n >= 3)
    code: cannot-wrap
    message: a periodic lattice has an even number of rows, at least 4, and at least 3 nodes in each
let:
  strip: min(m, n) == 2
  faces: 2 * m * n if periodic else 2 * (m - 1) * (n - 1)
  # For the coordinates. Looking a real up runs on arrays, and multiplying one does not.
  heights: "[level * (sqrt(3) / 2) for level in range(m)]"
build:
  order: m * n
  edges:
    - for: {u: range(m * n)}
      let:
        r: u // n
        c: u % n
        below: (r + 1) % m * n
        left: c + r % 2 - 1
        down: periodic or r < m - 1
      edges:
        - {if: periodic or c < n - 1, edge: [u, r * n + (c + 1) % n]}
        - {if: down and (periodic or left >= 0), edge: [u, below + left % n]}
        - {if: down and (periodic or left < n - 1), edge: [u, below + (left + 1) % n]}
coordinates:
  x: node % n + node // n % 2 / 2
  y: heights[node // n]
invariants:
  order: m * n
  size: 3 * m * n if periodic else 3 * m * n - 2 * m - 2 * n + 1
  degrees: >-
    [6] * (m * n) if periodic else
    [(c > 0) + (c < n - 1) + ((r > 0) + (r < m - 1)) * (1 + (0 < c + r % 2 < n)) for r in range(m) for c in range(n)]
  connected: true
  bipartite: false
  planar: not periodic
  chordal: strip
  eulerian: periodic
  hamiltonian: true
  diameter: {is: "max(m - 1, n - 1 + m // 2)", when: not periodic}
  girth: 3
  triangles: faces + (m if periodic and n == 3 else 0)
  node_connectivity: 6 if periodic else 2
  edge_connectivity: 6 if periodic else 2
  degeneracy: 6 if periodic else 2 if strip else 3
  clique_number: 3
  maximal_cliques: faces + (m if periodic and n == 3 else 0)
  chromatic_number: {is: 3, when: not periodic or n % 3 == 0}
  matching_number: m * n // 2
  treewidth: {is: 2, when: strip}
  max_cut: {is: 2 * m * n, when: periodic}
  circumference: m * n
  four_cycles: {is: 3 * m * n - 4 * (m + n) + 5, when: not periodic, note: One for each inner edge.}
  outerplanar: strip
examples:
  - {m: 4, n: 6, periodic: true}
drawing:
  knobs: {m: 7, n: 6}
  position: [node % n + node // n % 2 / 2, -(node // n) * sqrt(3) / 2]
related: [hexagonal-lattice, grid, torus, delaunay]
peers:
  networkx: triangular_lattice_graph(m, 2 * n, True) if periodic else triangular_lattice_graph(m - 1, 2 * n - 2)
  igraph: {call: "Graph.Triangular_Lattice([m, n])", when: not periodic}
references:
  - title: Triangular tiling
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Triangular_tiling
