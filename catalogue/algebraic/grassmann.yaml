# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.grassmann
summary: The k-dimensional subspaces of a finite vector space, joined when they meet in dimension k-1.
description: >-
  The subspaces are numbered in the lexicographic order of their bases in reduced row echelon form. It is to vector
  spaces what the Johnson graph is to sets. At k=2 it is strongly regular: the lines of a projective space, joined
  when they meet. A field element is numbered by reading the coefficients of its polynomial as digits in base p, where
  p is the characteristic. Polynomials are taken modulo the least monic irreducible polynomial.
tags: [regular, dense]
knobs:
  n: {type: int, min: 4, max: 32, default: 4, sweep: [4, 4], summary: Dimension of the space.}
  k: {type: int, min: 2, max: 30, default: 2, sweep: [2, 3], summary: Dimension of a subspace.}
  q: {type: int, min: 2, max: 256, default: 2, samples: [2, 6], summary: Number of elements of the field.}
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
  - that: k <= n - 2
    code: subset-too-large
    message: k is at most n-2; at n-1 the graph would be complete
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  d: min(k, n - k)
  # The numbers of points in a space of each dimension, and of subspaces of each dimension.
  points: "[(q**i - 1) / (q - 1) for i in range(n + 1)]"
  spaces: "[prod(points[n - j + 1:]) / prod(points[1:j + 1]) for j in range(n + 1)]"
  nodes: prod((q**(n - i) - 1) / (q**(i + 1) - 1) for i in range(k))
  degree: q * (q**k - 1) * (q**(n - k) - 1) / (q - 1)**2
  # The intersection array, and the number of nodes at each distance from any one.
  farther: "[q**(2 * i + 1) * points[k - i] * points[n - k - i] for i in range(d)]"
  nearer: "[points[i + 1]**2 for i in range(d)]"
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(d + 1)]"
  distance_sum: sum(i * spheres[i] for i in range(d + 1))
  shared: degree - 1 - farther[1]
  others: "[[degree - points[j] * points[n + 1 - j], spaces[j] - spaces[j - 1]] for j in range(1, d + 1)]"
build:
  function: exact.subspaces:grassmann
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
  intersection_array: "[farther, nearer]"
  diameter: d
  radius: d
  eccentricities: "[d] * nodes"
  wiener_index: nodes * distance_sum / 2
  betweenness: "[(distance_sum - nodes + 1) / 2] * nodes"
  four_cycles: nodes * (degree * binomial(shared, 2) + spheres[2] * binomial(nearer[1], 2)) / 4
  adjacency_spectrum: "[degree] + others"
  laplacian_spectrum: "[0] + [[degree - x[0], x[1]] for x in others]"
  second_eigenvalue: others[0][0]
  least_eigenvalue: others[-1][0]
  spectral_gap: degree - others[0][0]
  algebraic_connectivity: degree - others[0][0]
  distinct_eigenvalues: len(others) + 1
  kirchhoff_index: nodes * sum(x[1] / (degree - x[0]) for x in others)
  spanning_trees: prod((degree - x[0])**x[1] for x in others) / nodes
  bipartite: false
  girth: 3
  strongly_regular: {is: "[degree, shared, (q + 1)**2]", when: d == 2}
  clique_number: points[n - d + 1]
  maximal_cliques: spaces[k - 1] + spaces[k + 1]
  automorphisms:
    is: exponent * prod(q**n - q**i for i in range(n)) / (q - 1) * (2 if n == 2 * k else 1)
    note: Chow's theorem.
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {n: 5, k: 3, q: 2}
drawing:
  layout: symmetric
related: [johnson, double-grassmann, bilinear-forms]
peers:
  SageMath: graphs.GrassmannGraph(q, n, k)
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
