# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.paley
summary: The elements of a finite field, joined when they differ by a square.
description: >-
  For a prime q the nodes are the integers modulo q. For q = p**2, node a + b*p is a + b*sqrt(r), where r is the least
  number that is not a square modulo p. Higher powers of a prime are not supported. The graph is strongly regular and
  isomorphic to its complement, and it looks random: at q=17 it has no clique or independent set of four, which shows
  that the Ramsey number R(4, 4) is above 17.
tags: [regular, strongly-regular, dense, expander]
knobs:
  q: {type: int, min: 5, max: 2**31, default: 13, sweep: [5, 29], summary: Number of elements of the field.}
requires:
  - that: q % 4 == 1
    code: not-one-mod-four
    message: q is 1 modulo 4, or else -1 is no square and the edges have a direction; see paley-tournament
  - that: is_prime(q) or (isqrt(q)**2 == q and is_prime(isqrt(q)))
    code: unsupported-field
    message: q is a prime or the square of one
let:
  square: isqrt(q)**2 == q
  p: isqrt(q) if square else q
  r: min(x for x in range(2, isqrt(p) + 2) if modpow(x, p // 2, p) != 1) if square else 0
  degree: (q - 1) / 2
build:
  order: q
  edges:
    # Of each pair x and -x, one is a + b*sqrt(r), so each square comes once.
    - for: {i: "range(1, degree + 1)", u: range(q)}
      let:
        x: i if i <= p // 2 else i + p // 2
        a: x % p
        b: x // p
        v: (u + a * a + r * b * b) % p + (u // p + 2 * a * b) % p * p
      if: u < v
      edge: [u, v]
invariants:
  order: q
  size: q * (q - 1) / 4
  adjacency_spectrum: "[degree, [(sqrt(q) - 1) / 2, degree], [(-sqrt(q) - 1) / 2, degree]]"
  laplacian_spectrum: "[0, [(q - sqrt(q)) / 2, degree], [(q + sqrt(q)) / 2, degree]]"
  distinct_eigenvalues: 3
  spectral_radius: degree
  second_eigenvalue: (sqrt(q) - 1) / 2
  least_eigenvalue: (-sqrt(q) - 1) / 2
  spectral_gap: (q - sqrt(q)) / 2
  algebraic_connectivity: (q - sqrt(q)) / 2
  kirchhoff_index: 2 * q
  eccentricities: "[2] * q"
  core_numbers: "[degree] * q"
  clustering: "[(q - 5) / (2 * (q - 3))] * q"
  betweenness: "[(q - 1) / 4] * q"
  pagerank: "[1 / q] * q"
  min_degree: degree
  max_degree: degree
  connected: true
  bipartite: false
  planar: q == 5
  eulerian: true
  hamiltonian: true
  diameter: 2
  radius: 2
  wiener_index: 3 * q * (q - 1) / 4
  girth: 5 if q == 5 else 3
  triangles: q * (q - 1) * (q - 5) / 48
  node_connectivity: degree
  edge_connectivity: degree
  clique_number: [{is: p, when: square, note: The subfield is such a clique.}, {max: isqrt(q)}]
  independence_number: [{is: p, when: square}, {max: isqrt(q)}]
  chromatic_number: {is: p, when: square}
  matching_number: degree
  spanning_trees: (q * (q - 1) / 4)**degree / q
  automorphisms: {is: q * degree * (2 if square else 1), note: Carlitz's theorem.}
  strongly_regular: [degree, (q - 5) / 4, (q - 1) / 4]
  node_orbits: 1
  vertex_cover_number: {is: q - p, when: square}
  circumference: q
  four_cycles: q * (q - 1) * (q - 5)**2 / 128
  edge_orbits: 1
  arc_orbits: 1
  intersection_array: "[[degree, (q - 1) / 4], [1, (q - 1) / 4]]"
  perfect: q == 9
examples:
  - {q: 9}
  - {q: 17}
drawing:
  layout: circle
  caption: Nodes are joined if they are 1, 3 or 4 places apart.
related: [paley-tournament, circulant, rook]
peers:
  networkx: {call: paley_graph(q).to_undirected(), when: not square}
  SageMath: graphs.PaleyGraph(q)
references:
  - title: Random Graphs
    authors: [Béla Bollobás]
    year: 2001
    where: Cambridge University Press, second edition, chapter 13
  - title: Paley graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Paley_graph
