# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.orthogonal-polar
summary: The points of a quadric in a projective space, joined when their line lies in it.
description: >-
  A point is a vector whose first entry other than 0 is 1, and those on the quadric are numbered in lexicographic
  order. The hyperbolic form is x0*x1 + x2*x3 and so on, in 2d entries. The parabolic one adds z^2 in one more, and
  the elliptic one y^2 + y*z + c*z^2 in two more, for the least c that makes this irreducible. The smallest elliptic
  one is the complement of the Schläfli graph. A field element is numbered by reading the coefficients of its
  polynomial as digits in base p, where p is the characteristic. Polynomials are taken modulo the least monic
  irreducible polynomial.
tags: [regular, strongly-regular]
knobs:
  d: {type: int, min: 2, max: 15, default: 2, sweep: [2, 2], summary: "The rank: the dimension of the largest subspaces in the quadric."}
  q: {type: int, min: 2, max: 256, default: 2, samples: [2, 3, 6], summary: Number of elements of the field.}
  form: {type: choice, choices: [hyperbolic, parabolic, elliptic], default: elliptic, summary: The type of the quadric.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  # A subspace of dimension d-1 in the quadric lies in t + 1 of dimension d.
  t: 1 if form == "hyperbolic" else q if form == "parabolic" else q**2
  nodes: (q**d - 1) * (t * q**(d - 1) + 1) / (q - 1)
  degree: q * (q**(d - 1) - 1) * (t * q**(d - 2) + 1) / (q - 1)
  # The other two eigenvalues, and the common neighbours of two nodes that are apart and that are joined.
  high: q**(d - 1) - 1
  low: -t * q**(d - 2) - 1
  mu: degree / q
  shared: mu + high + low
  high_count: (low - degree - low * nodes) / (high - low)
  others: [[high, high_count], [low, nodes - 1 - high_count]]
  # The number of collineations that keep the quadric.
  orthogonal_group: >-
    exponent * (t * q**(d - 1))**d * prod(q**(2 * i) - 1 for i in range(1, d + 1))
    * (2 / (q**d + 1) if t == 1 else 1 if t == q else 2 * (q**(d + 1) + 1))
build:
  function: exact.subspaces:polar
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
  clique_number: (q**d - 1) / (q - 1)
  maximal_cliques: prod(t * q**i + 1 for i in range(d))
  automorphisms: 2 * factorial(q + 1)**2 if d == 2 and t == 1 else orthogonal_group
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {d: 3, q: 2, form: hyperbolic}
drawing:
  layout: symmetric
related: [symplectic-polar, unitary-polar, affine-polar, dual-polar, schlafli]
peers:
  SageMath: >-
    graphs.OrthogonalPolarGraph(2 * d + ["hyperbolic", "parabolic", "elliptic"].index(form), q, "-" if form ==
    "elliptic" else "+")
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
