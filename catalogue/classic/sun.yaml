# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.sun
summary: A clique drawn as a polygon, with a triangle on each of its n sides.
description: >-
  The clique is 0 to n-1, and node n + i is joined to i and to i+1 modulo n. A chordal graph is strongly chordal if and
  only if it has no induced sun. At n=3 it is the Hajós graph.
tags: [chordal]
knobs:
  n: {type: int, min: 3, max: 2**30, default: 5, sweep: [3, 8], summary: Number of rays.}
build:
  order: 2 * n
  edges:
    - for: {u: range(n), v: "range(u + 1, n)"}
      edge: [u, v]
    - for: {i: range(n)}
      edges:
        - edge: [i, n + i]
        - edge: [(i + 1) % n, n + i]
invariants:
  order: 2 * n
  size: binomial(n, 2) + 2 * n
  adjacency_spectrum: >-
    [(n - 1 + sign * sqrt((n - 1)**2 + 16)) / 2 for sign in [-1, 1]]
    + [(sign * sqrt(1 + 16 * cos(pi * k / n)**2) - 1) / 2 for k in range(1, n) for sign in [-1, 1]]
  laplacian_spectrum:
    is: "[0, 4] + [(n + 4 + sign * sqrt(n**2 + 16 * cos(pi * k / n)**2)) / 2 for k in range(1, n) for sign in [-1, 1]]"
    when: n <= 5000
    note: The formula is also true for larger n, but floating point cannot keep the eigenvalues near 2 apart.
  spectral_radius: (n - 1 + sqrt((n - 1)**2 + 16)) / 2
  second_eigenvalue: (sqrt(1 + 16 * cos(pi / n)**2) - 1) / 2
  least_eigenvalue: -(sqrt(1 + 16 * cos(pi / n)**2) + 1) / 2
  algebraic_connectivity: 2 - 8 * cos(pi / n)**2 / (n + sqrt(n**2 + 16 * cos(pi / n)**2))
  eccentricities: "[2] * n + [min(n - 1, 3)] * n"
  core_numbers: "[n - 1] * n + [2] * n"
  clustering: "[(binomial(n - 1, 2) + 2) / binomial(n + 1, 2)] * n + [1] * n"
  pagerank: "[37 * (n + 1) / (n * (40 * n + 108))] * n + [(3 * n + 71) / (n * (40 * n + 108))] * n"
  degrees: "[n + 1] * n + [2] * n"
  connected: true
  bipartite: false
  planar: n <= 4
  chordal: true
  interval: false
  eulerian: n % 2 == 1
  hamiltonian: true
  diameter: min(n - 1, 3)
  radius: 2
  wiener_index: n * (4 * n - 5)
  girth: 3
  triangles: binomial(n, 3) + n
  node_connectivity: 2
  edge_connectivity: 2
  degeneracy: n - 1
  clique_number: n
  maximal_cliques: n + 1
  independence_number: n
  chromatic_number: n
  matching_number: n
  automorphisms: 2 * n
  node_orbits: 2
  treewidth: n - 1
  domination_number: ceil(n / 2)
  vertex_cover_number: n
  max_cut: n**2 // 4 + 2 * n - 2
  feedback_vertex_number: max(n - 2, 2)
  circumference: 2 * n
  four_cycles: 3 * binomial(n, 4) + n * (n - 2)
  perfect_matchings: 2
  hamiltonian_cycles: 1
  chromatic_polynomial: coefficients((x - 2)**n * prod(x - i for i in range(n)) for x in range(2 * n + 1))
  edge_orbits: n // 2 + 1
  perfect: true
  outerplanar: n == 3
  split: true
  claw_free: n == 3
examples:
  - {n: 3}
drawing:
  knobs: {n: 6}
  polar: [1 if node < n else 1.7, (node + node // n / 2) / n]
related: [sunlet, complete, sierpinski-gasket, split]
references:
  - title: Characterizations of strongly chordal graphs
    authors: [Martin Farber]
    year: 1983
    where: Discrete Mathematics 43, 173-189
    doi: 10.1016/0012-365X(83)90154-1
