# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.greedy-colouring-crown
summary: A crown graph, numbered so that greedy colouring needs n colours, not 2.
description: >-
  Node 2i is joined to node 2j+1 unless i = j. Nodes 2i and 2i+1 are consecutive and not adjacent, so they get the
  same colour. Every later node is adjacent to one of them, and cannot use that colour.
aliases: [crown, greedy-coloring-crown]
tags: [colouring, bipartite, regular, dense]
knobs:
  n: {type: int, min: 2, max: 2**31, default: 5, sweep: [2, 7], summary: Nodes on each side.}
build:
  order: 2 * n
  edges:
    - for: {i: range(n), j: range(n)}
      if: i != j
      edge: [2 * i, 2 * j + 1]
hurts:
  - algorithm: Greedy colouring, taking the nodes in order
    counted: colours
    is: n
    note: Two would suffice, and greedy colouring finds them if it takes the even nodes first.
invariants:
  order: 2 * n
  size: n * (n - 1)
  adjacency_spectrum: "[n - 1, [1, n - 1], [-1, n - 1], 1 - n]"
  laplacian_spectrum: "[0, [n - 2, n - 1], [n, n - 1], 2 * n - 2]"
  distinct_eigenvalues: 4 if n > 2 else 2
  spectral_radius: n - 1
  second_eigenvalue: 1
  least_eigenvalue: 1 - n
  spectral_gap: n - 2
  algebraic_connectivity: n - 2
  kirchhoff_index: {is: n / (n - 1) + 4 * (n - 1)**2 / (n - 2), when: n > 2}
  eccentricities: "[3 if n > 2 else inf] * (2 * n)"
  core_numbers: "[n - 1] * (2 * n)"
  betweenness: {is: "[(n + 1) / 2] * (2 * n)", when: n > 2}
  pagerank: "[1 / (2 * n)] * (2 * n)"
  chromatic_number: 2
  min_degree: n - 1
  max_degree: n - 1
  bipartite: true
  components: 1 if n > 2 else 2
  planar: n <= 4
  diameter: 3 if n > 2 else inf
  girth: 4 if n > 3 else 6 if n == 3 else inf
  hamiltonian: n > 2
  independence_number: n
  matching_number: n
  chromatic_index: n - 1
  automorphisms: 2 * factorial(n) if n > 2 else 8
  node_orbits: 1
  treewidth: n - 1
  domination_number: 2
  vertex_cover_number: n
  max_cut: n * (n - 1)
  circumference: 2 * n if n > 2 else 0
  four_cycles: 6 * binomial(n, 4)
  perfect_matchings:
    is: sum((-1)**i * factorial(n) / factorial(i) for i in range(n + 1))
    note: The derangements of n things.
  edge_orbits: 1
  arc_orbits: 1
  intersection_array: {is: "[[n - 1, n - 2, 1], [1, n - 2, n - 1]]", when: n > 2}
  perfect: true
examples:
  - {n: 3}
drawing:
  position: [node // 2, node % 2 * (n - 1) * 0.8]
  group: node // 2
  caption: The colours are those that the greedy algorithm gives.
related: [greedy-colouring-tree, greedy-vertex-cover, complete-bipartite]
references:
  - title: Crown graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Crown_graph
  - title: Classical Coloring of Graphs
    authors: [Adrian Kosowski, Krzysztof Manuszewski]
    year: 2004
    where: Graph Colorings, pages 2-19
