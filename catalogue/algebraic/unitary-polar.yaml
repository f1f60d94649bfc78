# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.unitary-polar
summary: The points of a Hermitian variety, joined when their line lies in it.
description: >-
  A point is a vector of n entries from the field of q^2 elements, whose first entry other than 0 is 1. The nodes are
  the points at which the sum of the (q+1)th powers of the entries is 0, in lexicographic order. This is the strongly
  regular graph U(n, q). At n=4 and n=5 it joins the collinear points of a generalized quadrangle. A field element is
  numbered by reading the coefficients of its polynomial as digits in base p, where p is the characteristic.
  Polynomials are taken modulo the least monic irreducible polynomial.
tags: [regular, strongly-regular]
knobs:
  n: {type: int, min: 4, max: 16, default: 4, sweep: [4, 4], summary: Dimension of the space.}
  q: {type: int, min: 2, max: 16, default: 2, samples: [2, 6], summary: The square root of the field's number of elements.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  d: n // 2
  # A subspace of dimension d-1 in the variety lies in t + 1 of dimension d.
  t: q if n % 2 == 0 else q**3
  nodes: (q**(2 * d) - 1) * (t * q**(2 * d - 2) + 1) / (q**2 - 1)
  degree: q**2 * (q**(2 * d - 2) - 1) * (t * q**(2 * d - 4) + 1) / (q**2 - 1)
  # The other two eigenvalues, and the common neighbours of two nodes that are apart and that are joined.
  high: q**(2 * d - 2) - 1
  low: -t * q**(2 * d - 4) - 1
  mu: degree / q**2
  shared: mu + high + low
  high_count: (low - degree - low * nodes) / (high - low)
  others: [[high, high_count], [low, nodes - 1 - high_count]]
build:
  function: exact.subspaces:polar
  args: {form: '"unitary-even" if n % 2 == 0 else "unitary-odd"', d: d, q: q}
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
  triangles: nodes * degree * shared / 6
  clustering: "[shared / (degree - 1)] * nodes"
  strongly_regular: "[degree, shared, mu]"
  intersection_array: "[[degree, degree - 1 - shared], [1, mu]]"
  diameter: 2
  radius: 2
  eccentricities: "[2] * nodes"
  wiener_index: nodes * (2 * nodes - 2 - degree) / 2
  betweenness: "[(nodes - 1 - degree) / 2] * nodes"
  four_cycles: nodes * (degree * binomial(shared, 2) + (nodes - 1 - degree) * binomial(mu, 2)) / 4
  bipartite: false
  girth: 3
  adjacency_spectrum: "[degree] + others"
  laplacian_spectrum: "[0] + [[degree - x[0], x[1]] for x in others]"
  second_eigenvalue: high
  least_eigenvalue: low
  spectral_gap: degree - high
  algebraic_connectivity: degree - high
  distinct_eigenvalues: 3
  kirchhoff_index: nodes * sum(x[1] / (degree - x[0]) for x in others)
  spanning_trees: prod((degree - x[0])**x[1] for x in others) / nodes
  clique_number: (q**(2 * d) - 1) / (q**2 - 1)
  maximal_cliques: prod(t * q**(2 * i) + 1 for i in range(d))
  automorphisms: 2 * exponent * q**binomial(n, 2) * prod(q**i - (-1)**i for i in range(2, n + 1))
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {n: 5, q: 2}
drawing:
  layout: circle
related: [symplectic-polar, orthogonal-polar, dual-polar]
peers:
  SageMath: graphs.UnitaryPolarGraph(n, q)
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
