# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.shuffle-exchange
summary: Bit strings, joined by a rotation or by a flip of the last bit.
description: >-
  Node u is the string of d bits that represents u in binary. A rotation by one place is a perfect shuffle of the
  nodes, and d shuffles, each with an exchange, carry the data of a fast Fourier transform. The graph is simple: the
  two constant strings have no loop, and at even d the string 0101...01 has only one edge to 1010...10.
knobs:
  d: {type: int, min: 2, max: 61, default: 4, sweep: [2, 7], summary: Length of a string.}
let:
  nodes: 2**d
build:
  order: nodes
  edges:
    - for: {u: range(nodes)}
      let: {v: 2 * u % nodes + (u >> d - 1)}
      edges:
        - {if: u % 2 == 0, edge: [u, u + 1]}
        # Where a second rotation leads back to u, the edge is a loop or comes twice.
        - {if: u < v or 2 * v % nodes + (v >> d - 1) != u, edge: [u, v]}
invariants:
  order: nodes
  size: 3 * nodes / 2 - 3 + d % 2
  degrees: "[1 if u % (nodes - 1) == 0 else 2 if 3 * u % (nodes - 1) == 0 else 3 for u in range(nodes)]"
  min_degree: 1
  max_degree: min(d, 3)
  leaves: 2
  connected: true
  bipartite: d == 2
  planar: d <= 4
  eulerian: false
  hamiltonian: false
  diameter: {is: 2 * d - 1, note: From all zeros to all ones takes d exchanges and d-1 shuffles.}
  triangles: {is: 2 if d % 3 == 0 else 0, note: They are the rotations of 001001... and of 011011...}
  node_connectivity: 1
  edge_connectivity: 1
  clique_number: 3 if d % 3 == 0 else 2
  chromatic_number: min(d, 3)
  matching_number: nodes / 2
examples:
  - {d: 3}
drawing: {layout: stress}
related: [generalized-de-bruijn, butterfly, hypercube]
references:
  - title: Parallel processing with the perfect shuffle
    authors: [Harold S. Stone]
    year: 1971
    where: IEEE Transactions on Computers C-20, 153-161
    doi: 10.1109/T-C.1971.223205
  - title: "Introduction to Parallel Algorithms and Architectures: Arrays, Trees, Hypercubes"
    authors: [F. Thomson Leighton]
    year: 1992
    where: Morgan Kaufmann
