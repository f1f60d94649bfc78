# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.biaffine-plane
summary: The points and the non-vertical lines of the plane modulo q, joined when they are incident.
description: >-
  Point (x, y) is node x*q + y, and the line y = a*x + b is node q^2 + a*q + b. It is a distance-regular cover of the
  complete bipartite graph, and the parity-check graph of an array LDPC code. At q=3 it is the Pappus graph.
tags: [regular, bipartite, expander]
knobs:
  q: {type: int, min: 3, max: 2**19, default: 3, sweep: [3, 5], summary: "Order of the plane, an odd prime."}
requires:
  - that: is_prime(q)
    code: unsupported-field
    message: q is a prime; the fields of higher prime powers are not built
let:
  nodes: 2 * q**2
  degree: q
  # The intersection array, and the number of nodes at each distance from any one.
  farther: [q, q - 1, q - 1, 1]
  nearer: [1, 1, q - 1, q]
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(5)]"
  distance_sum: sum(i * spheres[i] for i in range(5))
  shared: degree - 1 - farther[1]
  # The squares of the eigenvalues, other than the degree's, with the multiplicity of each root.
  squares: [[q, q * (q - 1)], [0, q - 1]]
build:
  order: nodes
  edges:
    - for: {u: range(q * q), a: range(q)}
      edge: [u, q * q + a * q + (u - a * (u // q)) % q]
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
  girth: 6
  automorphisms: 2 * q**3 * (q - 1)**2
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
drawing:
  layout: symmetric
  group: node // q**2
  caption: Points are blue and lines orange.
related: [pappus, affine-plane, projective-plane]
peers:
  SageMath: {call: graphs.PappusGraph(), when: q == 3}
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
  - title: Levi graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Levi_graph
