# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.generalized-quadrangle
summary: The points and lines of the symplectic quadrangle W(q), joined when they are incident.
description: >-
  The points come first, numbered as in the symplectic polar graph of rank 2. The lines on which the form vanishes
  follow, in the lexicographic order of their bases in reduced row echelon form. No graph of degree q + 1 and girth 8
  has fewer nodes. At q=2 it is the Tutte-Coxeter graph. For an odd q no symmetry takes a point to a line. A field
  element is numbered by reading the coefficients of its polynomial as digits in base p, where p is the
  characteristic. Polynomials are taken modulo the least monic irreducible polynomial.
tags: [regular, bipartite, cage, extremal, expander]
knobs:
  q: {type: int, min: 2, max: 64, default: 2, samples: [2, 3, 6], summary: Number of elements of the field.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  nodes: 2 * (q + 1) * (q**2 + 1)
  degree: q + 1
  # The intersection array, and the number of nodes at each distance from any one.
  farther: [q + 1, q, q, q]
  nearer: [1, 1, 1, q + 1]
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(5)]"
  distance_sum: sum(i * spheres[i] for i in range(5))
  shared: degree - 1 - farther[1]
  # The squares of the eigenvalues, other than the degree's, with the multiplicity of each root.
  squares: [[2 * q, q * (q + 1)**2 / 2], [0, q * (q**2 + 1) / 2]]
build:
  function: exact.subspaces:quadrangle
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
  diameter: 4
  radius: 4
  eccentricities: "[4] * nodes"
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
  girth: 8
  automorphisms: exponent * q**4 * (q**2 - 1) * (q**4 - 1) * (2 - q % 2)
  node_orbits: 1 + q % 2
  edge_orbits: 1
drawing:
  layout: symmetric
  group: 2 * node // nodes
  caption: Points are blue and lines orange.
related: [tutte-coxeter, projective-plane, symplectic-polar, ahrens-szekeres]
peers:
  SageMath: {call: graphs.TutteCoxeterGraph(), when: q == 2}
references:
  - title: Generalized quadrangle
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Generalized_quadrangle
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
