# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.hypercube
summary: Bit strings of length d, joined when they differ in one place.
description: Node u is the bit string that represents u in binary.
aliases: [Hypercube, hypercube_graph]
tags: [regular, bipartite]
knobs:
  d: {type: int, min: 0, max: 1000, default: 3, sweep: [0, 6], summary: Number of dimensions.}
settings:
  - {name: "Q{d}"}
  - {name: tesseract, knobs: {d: 4}}
build:
  order: 2**d
  edges:
    - for: {u: range(2**d), i: range(d)}
      let: {bit: 1 << i}
      edges:
        - {if: u & bit == 0, edge: [u, u | bit]}
invariants:
  order: 2**d
  size: d * 2**d / 2
  adjacency_spectrum: "[[d - 2 * i, binomial(d, i)] for i in range(d + 1)]"
  laplacian_spectrum: "[[2 * i, binomial(d, i)] for i in range(d + 1)]"
  distinct_eigenvalues: d + 1
  spectral_radius: d
  second_eigenvalue: {is: d - 2, when: d > 0}
  least_eigenvalue: -d
  spectral_gap: {is: 2, when: d > 0}
  algebraic_connectivity: {is: 2, when: d > 0}
  kirchhoff_index: 2**d * sum(binomial(d, i) / (2 * i) for i in range(1, d + 1))
  eccentricities: "[d] * 2**d"
  core_numbers: "[d] * 2**d"
  clustering: "[0] * 2**d"
  betweenness: "[2**d * (d - 2) / 4 + 1 / 2] * 2**d"
  pagerank: "[1 / 2**d] * 2**d"
  min_degree: d
  max_degree: d
  connected: true
  bipartite: true
  planar: d <= 3
  chordal: d <= 1
  eulerian: d % 2 == 0
  hamiltonian: {is: d >= 2, note: A Gray code is such a cycle.}
  diameter: d
  radius: d
  wiener_index: d * 4**d / 4
  girth: 4 if d >= 2 else inf
  triangles: 0
  bridges: 1 if d == 1 else 0
  node_connectivity: d
  edge_connectivity: d
  degeneracy: d
  clique_number: min(d + 1, 2)
  independence_number: ceil(2**d / 2)
  chromatic_number: min(d + 1, 2)
  matching_number: 2**d // 2
  spanning_trees: prod((2 * k)**binomial(d, k) for k in range(1, d + 1)) / 2**d
  automorphisms: 2**d * factorial(d)
  node_orbits: 1
  domination_number:
    is: 2**(d + 1 - bit_length(d + 1))
    when: popcount(d) == 1 or popcount(d + 1) == 1
    note: A Hamming code if d + 1 is a power of two, and two copies of one if d is.
  vertex_cover_number: 2**d // 2
  max_cut: d * 2**d / 2
  circumference: 2**d if d >= 2 else 0
  four_cycles: binomial(d, 2) * 2**d / 4
  perfect_matchings: {is: "[0, 1, 2, 9, 272, 589185][d]", when: d <= 5, note: No formula is known.}
  hamiltonian_cycles: {is: "[0, 0, 1, 6, 1344][d]", when: d <= 4, note: No formula is known.}
  edge_orbits: min(d, 1)
  arc_orbits: min(d, 1)
  intersection_array: "[[d - i for i in range(d)], [i + 1 for i in range(d)]]"
  perfect: true
  outerplanar: d <= 2
examples:
  - {d: 4}
drawing:
  knobs: {d: 4}
  let:
    signs: "[1 if node >> i & 1 else -1 for i in range(d)]"
  position: >-
    [sum(signs[i] * cos(pi * (i + 0.5) / d) for i in range(d)), sum(signs[i] * sin(pi * (i + 0.5) / d) for i in range(d))]
  when: d >= 4
  group: popcount(node) % 2
  caption: A projection of the 4-cube. Strings with an even number of ones are blue, and the others orange.
related: [cubical, lattice, torus]
peers:
  networkx: {call: hypercube_graph(d), when: d > 0}
  igraph: Graph.Hypercube(d)
  SageMath: {call: graphs.CubeGraph(d), when: d > 0}
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Hypercube
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: A survey of the theory of hypercube graphs
    authors: [Frank Harary, John P. Hayes, Horng-Jyh Wu]
    year: 1988
