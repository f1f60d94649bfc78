# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.bipartite-kneser
summary: The k-subsets of n things, joined to the (n-k)-subsets that contain them.
description: >-
  With the k-subsets of 0 to n-1 in lexicographic order, node 2i is subset i and node 2i + 1 is its complement. It is
  the bipartite double cover of the Kneser graph. At n = 2k + 1 it is the middle-levels graph, the two middle layers of
  the hypercube, for which a Hamiltonian cycle was sought for thirty years. At n=5 and k=2 that is the Desargues graph.
tags: [regular, bipartite]
knobs:
  n: {type: int, min: 3, max: 1_000_000, default: 5, sweep: [3, 7], summary: Size of the ground set.}
  k: {type: int, min: 1, max: 31, default: 2, sweep: [1, 3], summary: Size of the smaller subsets.}
requires:
  - that: 2 * k < n
    code: subset-too-large
    message: k is less than half of n
let:
  half: binomial(n, k)
  degree: binomial(n - k, k)
  far: 2 * ceil(k / (n - 2 * k)) + 1
build:
  graph: tensor(kneser(n, k), complete(2))
invariants:
  order: 2 * half
  size: half * degree
  adjacency_spectrum: >-
    [[sign * binomial(n - k - i, k - i), binomial(n, i) - binomial(n, i - 1)] for i in range(k + 1)
    for sign in [-1, 1]]
  laplacian_spectrum: >-
    [[degree + sign * binomial(n - k - i, k - i), binomial(n, i) - binomial(n, i - 1)] for i in range(k + 1)
    for sign in [-1, 1]]
  distinct_eigenvalues: 2 * k + 2
  spectral_radius: degree
  second_eigenvalue: binomial(n - k - 1, k - 1)
  least_eigenvalue: -degree
  spectral_gap: binomial(n - k - 1, k)
  algebraic_connectivity: binomial(n - k - 1, k)
  eccentricities: "[far] * (2 * half)"
  core_numbers: "[degree] * (2 * half)"
  clustering: "[0] * (2 * half)"
  pagerank: "[1 / (2 * half)] * (2 * half)"
  min_degree: degree
  max_degree: degree
  connected: true
  bipartite: true
  planar: n <= 4
  eulerian: degree % 2 == 0
  hamiltonian: {is: true, note: A theorem of Mütze and Su.}
  diameter: far
  radius: far
  girth: 6 if n == 2 * k + 1 else 4
  triangles: 0
  node_connectivity: degree
  edge_connectivity: degree
  degeneracy: degree
  matching_number: half
  independence_number: half
  chromatic_number: 2
  chromatic_index: degree
  automorphisms: 2 * factorial(n)
  node_orbits: 1
  vertex_cover_number: half
  max_cut: half * degree
  circumference: 2 * half
  edge_orbits: 1
  arc_orbits: 1
  intersection_array:
    - {is: "[[k + 1 - ceil(i / 2) for i in range(n)], [i // 2 + 1 for i in range(n)]]", when: n == 2 * k + 1}
    - {is: "[[n - 1, n - 2, 1], [1, n - 2, n - 1]]", when: k == 1}
  perfect: true
examples:
  - {n: 6, k: 2}
drawing:
  position: "[node // 2 if node % 2 == 0 else half - 1 - node // 2, node % 2 * half * 0.6]"
  group: node % 2
  caption: The small subsets are blue, and the large ones orange.
related: [kneser, desargues, boolean-lattice]
references:
  - title: Bipartite Kneser graphs are Hamiltonian
    authors: [Torsten Mütze, Pascal Su]
    year: 2015
    url: https://arxiv.org/abs/1503.09175
  - title: Proof of the middle levels conjecture
    authors: [Torsten Mütze]
    year: 2016
    where: Proceedings of the London Mathematical Society 112, 677-713
    doi: 10.1112/plms/pdw004
