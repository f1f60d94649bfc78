# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.symplectic-polar
summary: The points of a projective space, joined when they are orthogonal under an alternating form.
description: >-
  A point is a vector of 2d entries whose first entry other than 0 is 1, and the points are numbered in lexicographic
  order. The form is x0*y1 - x1*y0 + x2*y3 - x3*y2 and so on. This is the strongly regular graph Sp(2d, q). At d=2 it
  joins the collinear points of a generalized quadrangle. A field element is numbered by reading the coefficients of
  its polynomial as digits in base p, where p is the characteristic. Polynomials are taken modulo the least monic
  irreducible polynomial.
tags: [regular, strongly-regular]
knobs:
  d: {type: int, min: 2, max: 15, default: 2, sweep: [2, 2], summary: "The rank, which is half the dimension."}
  q: {type: int, min: 2, max: 256, default: 2, samples: [2, 3, 6], summary: Number of elements of the field.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  nodes: (q**(2 * d) - 1) / (q - 1)
  degree: q * (q**(2 * d - 2) - 1) / (q - 1)
  # The other two eigenvalues, and the common neighbours of two nodes that are apart and that are joined.
  high: q**(d - 1) - 1
  low: -q**(d - 1) - 1
  mu: degree / q
  shared: mu + high + low
  high_count: (low - degree - low * nodes) / (high - low)
  others: [[high, high_count], [low, nodes - 1 - high_count]]
build:
  function: exact.subspaces:polar
  args: {form: '"symplectic"', d: d, q: q}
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
  maximal_cliques: prod(q**i + 1 for i in range(1, d + 1))
  independence_number: {is: 2 * d + 1, when: q == 2}
  automorphisms: exponent * q**(d**2) * prod(q**(2 * i) - 1 for i in range(1, d + 1))
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {d: 3, q: 2}
drawing:
  layout: symmetric
related: [orthogonal-polar, unitary-polar, dual-polar, generalized-quadrangle]
peers:
  SageMath: graphs.SymplecticPolarGraph(2 * d, q)
references:
  - title: Symplectic graphs
    authors: [A. E. Brouwer]
    url: https://www.win.tue.nl/~aeb/graphs/Sp.html
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
