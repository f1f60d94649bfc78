# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.half-graph
summary: Two rows of n nodes, with i in one joined to j in the other if i ≤ j.
description: >-
  Node i is joined to node n + j for 0 ≤ i ≤ j < n. It has just one perfect matching. It encodes a linear order as a
  graph, and it shows that Szemerédi's regularity lemma must allow some irregular pairs.
tags: [bipartite, dense]
knobs:
  n: {type: int, min: 1, max: 2**31, default: 5, sweep: [1, 8], summary: Nodes on each side.}
build:
  order: 2 * n
  edges:
    - for: {i: range(n), j: "range(i, n)"}
      edge: [i, n + j]
invariants:
  order: 2 * n
  size: n * (n + 1) / 2
  adjacency_spectrum: "[sign / (2 * sin(pi * (2 * k + 1) / (4 * n + 2))) for k in range(n) for sign in [-1, 1]]"
  distinct_eigenvalues: 2 * n
  spectral_radius: 1 / (2 * sin(pi / (4 * n + 2)))
  second_eigenvalue: {is: 1 / (2 * sin(3 * pi / (4 * n + 2))), when: n > 1}
  least_eigenvalue: -1 / (2 * sin(pi / (4 * n + 2)))
  core_numbers: "[min(n - i, ceil(n / 2)) for i in range(n)] + [min(j + 1, ceil(n / 2)) for j in range(n)]"
  clustering: "[0] * (2 * n)"
  degrees: "[n - i for i in range(n)] + [j + 1 for j in range(n)]"
  leaves: 2
  connected: true
  tree: n <= 2
  bipartite: true
  planar: n <= 4
  hamiltonian: false
  hamiltonian_path: true
  diameter: 3 if n > 1 else 1
  radius: min(n, 2)
  wiener_index: 4 * n**2 - 3 * n
  girth: 4 if n > 2 else inf
  triangles: 0
  bridges: 2 if n > 2 else 2 * n - 1
  degeneracy: ceil(n / 2)
  matching_number: n
  independence_number: n
  chromatic_number: 2
  chromatic_index: n
  spanning_trees: factorial(n - 1)**2
  automorphisms: 2
  node_orbits: n
  domination_number: min(n, 2)
  vertex_cover_number: n
  max_cut: n * (n + 1) / 2
  circumference: 2 * (n - 1) if n > 2 else 0
  four_cycles: binomial(n + 1, 4)
  perfect_matchings: 1
  perfect: true
examples:
  - {n: 7}
drawing:
  position: "[node % n, -(node // n) * 0.6 * n]"
  group: node // n
  caption: Each blue node is joined to the orange node below it, and to all to the right of that.
related: [complete-bipartite, threshold-graph, transitive-tournament]
references:
  - title: Half graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Half_graph
