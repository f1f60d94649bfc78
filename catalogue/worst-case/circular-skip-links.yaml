# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.circular-skip-links
summary: Rings with skip links, which colour refinement cannot tell apart.
description: >-
  Node i is joined to i+1 and to i+skip, modulo the prime n. Every skip gives a 4-regular graph, so colour refinement
  never splits the nodes, and a message-passing neural network without node features gives the same output for all of
  these graphs. Two skips give isomorphic graphs if and only if they are equal or their product is 1 or -1 modulo n.
  The CSL benchmark has n=41 and the skips 2, 3, 4, 5, 6, 9, 11, 12, 13 and 16.
aliases: [csl]
tags: [isomorphism, regular, benchmark]
knobs:
  n: {type: int, min: 7, max: 2**31, default: 41, sweep: [7, 19], summary: "Number of nodes, a prime."}
  skip: {type: int, min: 2, max: 2**30, default: 9, sweep: [2, 9], summary: How far a link reaches round the ring.}
requires:
  - that: is_prime(n)
    code: not-prime
    message: n must be a prime
  - that: 2 * skip < n
    code: skip-too-long
    message: a link reaches less than half way round
build:
  order: n
  edges:
    - for: {step: [1, skip], i: range(n)}
      edge: [i, (i + step) % n]
hurts:
  - algorithm: Colour refinement (1-WL), on the graphs of all skips
    counted: non-isomorphic graphs that get the same colours
    is: (n - 1) // 4
    note: On 41 nodes, colouring pairs of nodes (2-WL) tells all ten apart.
invariants:
  order: n
  size: 2 * n
  adjacency_spectrum: "[2 * cos(2 * pi * j / n) + 2 * cos(2 * pi * (j * skip % n) / n) for j in range(n)]"
  laplacian_spectrum: "[4 * sin(pi * j / n)**2 + 4 * sin(pi * (j * skip % n) / n)**2 for j in range(n)]"
  spectral_radius: 4
  core_numbers: "[4] * n"
  pagerank: "[1 / n] * n"
  refinement_classes: 1
  node_orbits: 1
  automorphisms: 4 * n if (skip**2 + 1) % n == 0 else 2 * n
  min_degree: 4
  max_degree: 4
  connected: true
  bipartite: false
  eulerian: true
  hamiltonian: true
  node_connectivity: 4
  edge_connectivity: 4
  triangles: n if skip in [2, (n - 1) / 2] else 0
  girth: 3 if skip in [2, (n - 1) / 2] else 4
  matching_number: (n - 1) / 2
  chromatic_index: {is: 5, note: A regular graph of odd order needs one colour more than its degree.}
  circumference: n
  edge_orbits: 1 if (skip**2 + 1) % n == 0 else 2
examples:
  - {n: 11, skip: 2}
  - {n: 11, skip: 3}
drawing:
  knobs: {n: 23, skip: 5}
  layout: circle
related: [rook-shrikhande, weisfeiler-leman-twins, cycle, circulant]
peers:
  networkx: circulant_graph(n, [1, skip])
references:
  - title: Relational Pooling for Graph Representations
    authors: [Ryan L. Murphy, Balasubramaniam Srinivasan, Vinayak Rao, Bruno Ribeiro]
    year: 2019
    url: https://arxiv.org/abs/1903.02541
