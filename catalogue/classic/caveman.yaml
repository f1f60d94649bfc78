# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.caveman
summary: n separate cliques of k nodes.
description: >-
  Clique j is jk to jk+k-1. Its clustering is the highest possible. Watts derived his connected caveman graph from it.
aliases: [caveman_graph]
tags: [communities, regular, chordal]
knobs:
  n: {type: int, min: 1, max: 2**40, default: 4, sweep: [1, 6], summary: Number of cliques.}
  k: {type: int, min: 1, max: 2**31, default: 4, sweep: [1, 6], summary: Nodes in each clique.}
build:
  order: n * k
  edges:
    - for: {u: range(n * k), v: "range(u + 1, (u // k + 1) * k)"}
      edge: [u, v]
node_data:
  community_id: node // k
invariants:
  order: n * k
  size: n * binomial(k, 2)
  adjacency_spectrum: "[[k - 1, n], [-1, n * (k - 1)]]"
  laplacian_spectrum: "[[0, n], [k, n * (k - 1)]]"
  distinct_eigenvalues: min(k, 2)
  spectral_radius: k - 1
  second_eigenvalue: {is: k - 1, when: n > 1}
  least_eigenvalue: {is: -1, when: k > 1}
  spectral_gap: {is: 0, when: n > 1}
  algebraic_connectivity: {is: 0, when: n > 1}
  core_numbers: "[k - 1] * (n * k)"
  clustering: "[1 if k > 2 else 0] * (n * k)"
  betweenness: "[0] * (n * k)"
  pagerank: "[1 / (n * k)] * (n * k)"
  min_degree: k - 1
  max_degree: k - 1
  components: n
  bipartite: k <= 2
  planar: k <= 4
  chordal: true
  diameter: inf if n > 1 else min(k - 1, 1)
  girth: 3 if k >= 3 else inf
  triangles: n * binomial(k, 3)
  bridges: n if k == 2 else 0
  articulation_points: 0
  clique_number: k
  maximal_cliques: n
  independence_number: n
  chromatic_number: k
  matching_number: n * (k // 2)
  automorphisms: factorial(n) * factorial(k)**n
  community_sizes: "[k] * n"
  outer_edges: 0
  cograph: true
  node_orbits: 1
  treewidth: k - 1
  domination_number: n
  vertex_cover_number: n * (k - 1)
  max_cut: n * (k**2 // 4)
  feedback_vertex_number: n * max(k - 2, 0)
  circumference: k if k >= 3 else 0
  four_cycles: 3 * n * binomial(k, 4)
  perfect_matchings: prod(range(1, k, 2))**n if k % 2 == 0 else 0
  chromatic_polynomial: coefficients(prod(x - i for i in range(k))**n for x in range(n * k + 1))
  edge_orbits: min(k - 1, 1)
  perfect: true
  split: n == 1 or k == 1
  claw_free: true
examples:
  - {n: 3, k: 5}
drawing:
  knobs: {n: 5, k: 5}
  let:
    cave: 2 * pi * (node // k) / n
    seat: cave + 2 * pi * node / k
  position: ["max(n, 3) / 2 * sin(cave) + sin(seat)", "max(n, 3) / 2 * cos(cave) + cos(seat)"]
  caption: Each clique has a colour.
related: [connected-caveman, ring-of-cliques, turan, relaxed-caveman]
peers:
  networkx: caveman_graph(n, k)
references:
  - title: Networks, dynamics, and the small-world phenomenon
    authors: [Duncan J. Watts]
    year: 1999
    where: American Journal of Sociology 105
