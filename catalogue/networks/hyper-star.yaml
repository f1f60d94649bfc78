# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.hyper-star
summary: The k-subsets of n things, joined by exchanging the first thing for another.
description: >-
  The subsets of 0 to n-1 are numbered in lexicographic order, and labelled like {0,2}, so those that contain 0 come
  first. It is the part of a hypercube of n-1 dimensions that lies on two neighbouring levels. At n=2k those are the
  middle levels, and it is regular.
tags: [bipartite]
knobs:
  n: {type: int, min: 4, max: 1_000_000, default: 6, sweep: [4, 7], summary: Size of the ground set.}
  k: {type: int, min: 2, max: 1_000_000, default: 3, sweep: [2, 4], summary: Size of each subset.}
requires:
  - that: k <= n - 2
    code: subset-too-large
    message: k is at most n-2; at n-1 the graph would be a star
let:
  first: binomial(n - 1, k - 1)
  rest: binomial(n - 1, k)
  r: min(k, n - k)
  squares: "[[(k - j) * (n - k - j), binomial(n - 1, j) - binomial(n - 1, j - 1)] for j in range(r)]"
build:
  function: subsets:hyper_star
invariants:
  order: first + rest
  size: k * rest
  degrees: "[n - k] * first + [k] * rest"
  min_degree: r
  max_degree: n - r
  regular: n == 2 * k
  adjacency_spectrum: "[[0, abs(first - rest)]] + [[sign * sqrt(x[0]), x[1]] for x in squares for sign in [-1, 1]]"
  spectral_radius: sqrt(k * (n - k))
  second_eigenvalue: sqrt((k - 1) * (n - k - 1))
  connected: true
  node_connectivity: r
  edge_connectivity: r
  bipartite: true
  perfect: true
  diameter: 2 * r - (n == 2 * k)
  radius: 2 * r - 1
  girth: 6
  triangles: 0
  four_cycles: 0
  matching_number: min(first, rest)
  independence_number: max(first, rest)
  chromatic_number: 2
  chromatic_index: n - r
  max_cut: k * rest
  hamiltonian: {is: n == 2 * k, note: The middle levels theorem of Mütze.}
  automorphisms: factorial(n - 1) * (2 if n == 2 * k else 1)
  node_orbits: 1 if n == 2 * k else 2
  edge_orbits: 1
examples:
  - {n: 5, k: 2}
drawing:
  layout: symmetric
  group: node >= first
  caption: The subsets that contain 0 are blue. At these knobs it is the Desargues graph.
related: [bipartite-kneser, hypercube, desargues]
peers:
  SageMath: graphs.HyperStarGraph(n, k)
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
