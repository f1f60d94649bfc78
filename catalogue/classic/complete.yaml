# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.complete
summary: n nodes, with every pair joined.
description: The edges come in ascending order. The digraph has both arcs between each pair; it is not a tournament.
aliases: [Complete, complete_graph, clique]
tags: [regular, dense, elementary]
knobs:
  n: {type: int, min: 0, max: 2**31, default: 5, sweep: [0, 10], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Make two opposite arcs of each edge.}
directed: directed
let:
  ways: 2 if directed else 1
settings:
  - {name: "K{n}"}
build:
  order: n
  edges:
    - for:
        u: range(n)
        v: range(0 if directed else u + 1, n)
      if: not directed or u != v
      edge: [u, v]
invariants:
  order: n
  size: ways * binomial(n, 2)
  adjacency_spectrum: {is: "[[n - 1, 1], [-1, n - 1]]", when: not directed and n > 0}
  laplacian_spectrum: {is: "[[0, 1], [n, n - 1]]", when: not directed and n > 0}
  distinct_eigenvalues: {is: "min(n, 2)", when: not directed}
  spectral_radius: {is: n - 1, when: not directed and n > 0}
  second_eigenvalue: {is: -1, when: not directed and n > 1}
  least_eigenvalue: {is: -1, when: not directed and n > 1}
  spectral_gap: {is: n, when: not directed and n > 1}
  algebraic_connectivity: {is: n, when: not directed and n > 1}
  kirchhoff_index: {is: "max(n - 1, 0)", when: not directed}
  eccentricities: "[min(n - 1, 1)] * n"
  core_numbers: "[ways * (n - 1)] * n"
  clustering: "[1 if n > 2 else 0] * n"
  betweenness: "[0] * n"
  pagerank: {is: "[1 / n] * n", when: n > 0}
  loops: 0
  min_degree: {is: ways * (n - 1), when: n > 0}
  max_degree: {is: ways * (n - 1), when: n > 0}
  connected: n > 0
  strong_components: min(n, 1)
  bipartite: n <= 2
  planar: n <= 4
  chordal: true
  eulerian: n > 0 and (directed or n % 2 == 1)
  hamiltonian: n >= (2 if directed else 3)
  diameter: {is: "min(n - 1, 1)", when: n > 0}
  radius: {is: "min(n - 1, 1)", when: n > 0}
  wiener_index: ways * binomial(n, 2)
  girth: 2 if directed and n >= 2 else 3 if n >= 3 else inf
  triangles: binomial(n, 3)
  node_connectivity: max(n - 1, 0)
  edge_connectivity: ways * max(n - 1, 0)
  degeneracy: max(n - 1, 0)
  clique_number: n
  maximal_cliques: min(n, 1)
  independence_number: min(n, 1)
  chromatic_number: n
  matching_number: n // 2
  spanning_trees: {is: ways**(n - 1) * n**(n - 2) if n > 0 else 0, note: Cayley's formula.}
  automorphisms: factorial(n)
  node_orbits: min(n, 1)
  treewidth: {is: n - 1, when: n > 0}
  domination_number: min(n, 1)
  vertex_cover_number: max(n - 1, 0)
  max_cut: ways * (n**2 // 4)
  feedback_vertex_number: max(n - 1 if directed else n - 2, 0)
  feedback_arc_number: binomial(n if directed else n - 1, 2)
  circumference: n if n >= (2 if directed else 3) else 0
  four_cycles: 3 * binomial(n, 4)
  perfect_matchings: ways**(n // 2) * prod(range(1, n, 2)) if n % 2 == 0 else 0
  hamiltonian_cycles: ways * factorial(n - 1) / 2 if n >= (2 if directed else 3) else 0
  chromatic_polynomial: coefficients(prod(x - i for i in range(n)) for x in range(n + 1))
  edge_orbits: int(n >= 2)
  arc_orbits: int(n >= 2)
  intersection_array: {is: "[[n - 1], [1]]", when: n >= 2}
  perfect: true
  outerplanar: n <= 3
  split: true
  claw_free: true
examples:
  - {n: 4, directed: true}
drawing:
  knobs: {n: 9}
  layout: circle
related: [complete-bipartite, turan, transitive-tournament, isolated]
peers:
  networkx: complete_graph(n, DiGraph if directed else Graph)
  igraph: Graph.Full(n, directed)
  Graphs.jl: "directed ? complete_digraph(n) : complete_graph(n)"
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Complete
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: complete_graph, complete_digraph
