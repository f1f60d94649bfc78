# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.affine-polar
summary: Vectors modulo q, joined when a quadratic form is 0 on their difference.
description: >-
  Node u is the vector of 2d entries given by the digits of u in base q. The hyperbolic form is x0*x1 + x2*x3 and so
  on, from the lowest digit. The elliptic one adds x0^2 + c*x1^2, for the least c that leaves x^2 + x + c without a
  root. These are the strongly regular graphs VO+ and VO-. The smallest elliptic one is the Clebsch graph of degree 5.
aliases: [affine-orthogonal-polar]
tags: [regular, strongly-regular]
knobs:
  d: {type: int, min: 2, max: 8, default: 2, sweep: [2, 2], summary: Half the dimension.}
  q: {type: int, min: 2, max: 13, default: 2, samples: [2, 4], summary: "Number of elements of the field, a prime."}
  form: {type: choice, choices: [hyperbolic, elliptic], default: elliptic, summary: The type of the quadratic form.}
requires:
  - that: is_prime(q)
    code: unsupported-field
    message: q is a prime; the fields of higher prime powers are not built
let:
  nodes: q**(2 * d)
  sign: 1 if form == "hyperbolic" else -1
  degree: (q**d - sign) * (q**(d - 1) + sign)
  c: min(a for a in range(q) if all((x * x + x + a) % q != 0 for x in range(q)))
  zeros: >-
    [x for x in range(1, nodes) if
    (sum(x // q**(2 * i) * (x // q**(2 * i + 1)) for i in range(d)) + (sign < 0) * (x**2 + c * (x // q)**2)) % q == 0]
  # The other two eigenvalues, and the common neighbours of two nodes that are apart and that are joined.
  high: q**(d - 1) * (q - 1 if sign > 0 else 1) - 1
  low: -q**(d - 1) * (1 if sign > 0 else q - 1) - 1
  mu: q**(d - 1) * (q**(d - 1) + sign)
  shared: mu + high + low
  high_count: (low - degree - low * nodes) / (high - low)
  others: [[high, high_count], [low, nodes - 1 - high_count]]
build:
  order: nodes
  edges:
    - for: {step: zeros, u: range(nodes)}
      let:
        v: sum((u // q**t + step // q**t) % q * q**t for t in range(2 * d))
      if: u < v
      edge: [u, v]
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
  girth: 3 if shared > 0 else 4
  adjacency_spectrum: "[degree] + others"
  laplacian_spectrum: "[0] + [[degree - x[0], x[1]] for x in others]"
  second_eigenvalue: high
  least_eigenvalue: low
  spectral_gap: degree - high
  algebraic_connectivity: degree - high
  distinct_eigenvalues: 3
  kirchhoff_index: nodes * sum(x[1] / (degree - x[0]) for x in others)
  spanning_trees: prod((degree - x[0])**x[1] for x in others) / nodes
  clique_number: q**d if sign > 0 else q**(d - 1)
  hamiltonian: true
  automorphisms: 2 * nodes * (q - 1) * q**(d * (d - 1)) * (q**d - sign) * prod(q**(2 * i) - 1 for i in range(1, d))
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {d: 3, q: 2, form: elliptic}
drawing:
  layout: symmetric
related: [orthogonal-polar, clebsch, bilinear-forms]
peers:
  SageMath: graphs.AffineOrthogonalPolarGraph(2 * d, q, "+" if form == "hyperbolic" else "-")
references:
  - title: Affine polar graphs
    authors: [A. E. Brouwer]
    url: https://www.win.tue.nl/~aeb/graphs/VO.html
