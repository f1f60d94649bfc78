# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.double-grassmann
summary: The subspaces of the two middle dimensions of a finite vector space, joined by inclusion.
description: >-
  The space has dimension 2k+1. Its subspaces of dimension k come first, and then those of dimension k+1, each kind in
  the lexicographic order of their bases in reduced row echelon form. At k=1 it is the incidence graph of the
  projective plane, for any prime power. A field element is numbered by reading the coefficients of its polynomial as
  digits in base p, where p is the characteristic. Polynomials are taken modulo the least monic irreducible
  polynomial.
tags: [regular, bipartite]
knobs:
  k: {type: int, min: 1, max: 6, default: 1, sweep: [1, 1], summary: Dimension of the smaller subspaces.}
  q: {type: int, min: 2, max: 256, default: 4, samples: [2, 3, 4, 6], summary: Number of elements of the field.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  n: 2 * k + 1
  # The numbers of points in a space of each dimension, and of subspaces of each dimension.
  points: "[(q**i - 1) / (q - 1) for i in range(n + 1)]"
  spaces: "[prod(points[n - j + 1:]) / prod(points[1:j + 1]) for j in range(k + 1)]"
  nodes: 2 * prod((q**(n - i) - 1) / (q**(i + 1) - 1) for i in range(k))
  degree: (q**(k + 1) - 1) / (q - 1)
  # The intersection array, and the number of nodes at each distance from any one.
  farther: "[degree - points[(i + 1) // 2] for i in range(n)]"
  nearer: "[points[i // 2 + 1] for i in range(n)]"
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(n + 1)]"
  distance_sum: sum(i * spheres[i] for i in range(n + 1))
  shared: degree - 1 - farther[1]
  # The squares of the eigenvalues, other than the degree's, with the multiplicity of each root.
  squares: "[[q**j * points[k + 1 - j]**2, spaces[j] - spaces[j - 1]] for j in range(1, k + 1)]"
build:
  function: exact.subspaces:double_grassmann
invariants:
  order: nodes
  size: nodes * degree / 2
  min_degree: degree
  max_degree: degree
  core_numbers: "[degree] * nodes"
  pagerank: "[1 / nodes] * nodes"
  spectral_radius: degree
  connected: true
  eulerian: degree % 2 == 0
  node_connectivity: {is: degree, note: A theorem of Brouwer and Koolen.}
  edge_connectivity: degree
  matching_number: nodes // 2
  triangles: 0
  intersection_array: "[farther, nearer]"
  diameter: n
  radius: n
  eccentricities: "[n] * nodes"
  wiener_index: nodes * distance_sum / 2
  betweenness: "[(distance_sum - nodes + 1) / 2] * nodes"
  four_cycles: 0
  adjacency_spectrum: "[degree, -degree] + [[sign * sqrt(x[0]), x[1]] for x in squares for sign in [-1, 1]]"
  laplacian_spectrum: "[0, 2 * degree] + [[degree + sign * sqrt(x[0]), x[1]] for x in squares for sign in [-1, 1]]"
  second_eigenvalue: sqrt(squares[0][0])
  least_eigenvalue: -degree
  spectral_gap: degree - sqrt(squares[0][0])
  algebraic_connectivity: degree - sqrt(squares[0][0])
  kirchhoff_index: nodes * (1 / (2 * degree) + sum(2 * degree * x[1] / (degree**2 - x[0]) for x in squares))
  spanning_trees: 2 * degree * prod((degree**2 - x[0])**x[1] for x in squares) / nodes
  bipartite: true
  perfect: true
  clique_number: 2
  independence_number: nodes / 2
  chromatic_number: 2
  chromatic_index: degree
  max_cut: nodes * degree / 2
  girth: 6
  automorphisms: 2 * exponent * prod(q**n - q**i for i in range(n)) / (q - 1)
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {k: 1, q: 2}
drawing:
  knobs: {k: 1, q: 3}
  layout: symmetric
  group: 2 * node // nodes
  caption: The projective plane of order 3. Points are blue and lines orange.
related: [projective-plane, grassmann, bipartite-kneser]
peers:
  SageMath: graphs.DoubleGrassmannGraph(q, k)
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
