# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.pasechnik
summary: Pairs of nodes of a Paley tournament, joined when both of their arcs point the same way.
description: >-
  The pair (x, y) of integers modulo p is node x*p + y. Two pairs are joined if the product of their differences in x
  and in y is a nonzero square. This is Pasechnik's strongly regular graph of a skew Hadamard matrix, for Paley's
  matrix of order p + 1.
tags: [regular, strongly-regular, dense]
knobs:
  p: {type: int, min: 7, max: 2**15, default: 7, sweep: [7, 9], summary: Number of nodes of the tournament.}
requires:
  - that: is_prime(p) and p % 4 == 3
    code: not-three-mod-four
    message: p is a prime that is 3 modulo 4
let:
  nodes: p**2
  slopes: (p - 1) // 2
  degree: slopes * (p - 1)
  # The other two eigenvalues, and the common neighbours of two nodes that are apart and that are joined.
  high: p - slopes
  low: -slopes
  mu: slopes * (slopes - 1)
  shared: mu + high + low
  high_count: (low - degree - low * nodes) / (high - low)
  others: [[high, high_count], [low, nodes - 1 - high_count]]
build:
  order: nodes
  edges:
    # The difference in y is a square times that in x.
    - for: {root: "range(1, slopes + 1)", u: range(nodes), step: "range(1, p - u // p)"}
      edge: [u, (u // p + step) * p + (u + root * root * step) % p]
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
  clique_number: p
  independence_number: p
  chromatic_number: p
  hamiltonian: true
  node_orbits: 1
  edge_orbits: 1
drawing:
  layout: circle
related: [paley-tournament, latin-square, paley]
peers:
  SageMath: {call: graphs.PasechnikGraph((p + 1) // 4), when: p <= 11}
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
