# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.arrangement
summary: Words of k different letters from n, joined when they differ in one place.
description: >-
  The words over 0 to n-1 are numbered in lexicographic order. At k=n-1 it is the star graph of permutations, whose
  order can only be a factorial, and other values of k give the sizes in between. At n=4 and k=2 it is the
  cuboctahedron.
tags: [regular]
knobs:
  n: {type: int, min: 3, max: 1_000_000, default: 4, sweep: [3, 5], summary: Number of letters.}
  k: {type: int, min: 2, max: 19, default: 2, sweep: [2, 3], summary: Length of a word.}
requires:
  - that: k < n
    code: subset-too-large
    message: k is less than n, so that a letter is left to change to
let:
  nodes: binomial(n, k) * factorial(k)
  degree: k * (n - k)
  clique: n - k + 1
  cliques: k * nodes / clique
build:
  function: exact.arrangements:arrangement
invariants:
  order: nodes
  size: nodes * degree / 2
  min_degree: degree
  max_degree: degree
  core_numbers: "[degree] * nodes"
  pagerank: "[1 / nodes] * nodes"
  spectral_radius: degree
  least_eigenvalue: {is: -k, when: n >= 2 * k}
  connected: true
  node_connectivity: degree
  edge_connectivity: degree
  eulerian: degree % 2 == 0
  bipartite: k == n - 1
  diameter: 3 * k // 2
  radius: 3 * k // 2
  eccentricities: "[3 * k // 2] * nodes"
  girth: 3 if clique > 2 else 6
  triangles: cliques * binomial(clique, 3)
  clustering: "[(clique - 2) / (degree - 1)] * nodes"
  four_cycles: 3 * cliques * binomial(clique, 4) + nodes * binomial(k, 2) * binomial(n - k, 2) / 2
  clique_number: clique
  maximal_cliques: cliques
  claw_free: k == 2
  matching_number: nodes / 2
  hamiltonian: true
  hamiltonian_path: true
  circumference: nodes
  automorphisms: factorial(n) * factorial(k)
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {n: 4, k: 3}
drawing:
  layout: symmetric
  group: node // (nodes // n)
  caption: Words with the same first letter share a colour.
related: [n-star, nk-star, hamming, cuboctahedral]
peers:
  SageMath: {call: graphs.NStarGraph(n), when: k == n - 1}
references:
  - title: "Arrangement graphs: a class of generalized star graphs"
    authors: [K. Day, A. Tripathi]
    year: 1992
    where: Information Processing Letters 42, 235-241
    doi: 10.1016/0020-0190(92)90030-Y
