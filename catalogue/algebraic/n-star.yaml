# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.n-star
summary: The permutations of n items, joined by a swap of the first item with another.
description: >-
  The permutations of 0 to n-1 are numbered in lexicographic order. It was put forward as a network to rival the
  hypercube, as its degree and diameter grow more slowly than the logarithm of its order. At n=4 it is the Nauru graph.
aliases: [NStarGraph]
tags: [regular, bipartite]
knobs:
  n: {type: int, min: 1, max: 20, default: 4, sweep: [1, 5], summary: Number of things.}
let:
  nodes: factorial(n)
  harmonic: sum(1 / i for i in range(1, n + 1))
build:
  function: permutations:cayley
  args:
    n: n
    moves: "[[j if i == 0 else 0 if i == j else i for i in range(n)] for j in range(1, n)]"
invariants:
  order: nodes
  size: nodes * (n - 1) / 2
  distinct_eigenvalues: {is: 2 * n - 1, when: n > 3}
  spectral_radius: n - 1
  second_eigenvalue: {is: n - 2, when: n > 2}
  least_eigenvalue: 1 - n
  spectral_gap: {is: 1, when: n > 2, note: "A theorem of Flatto, Odlyzko and Wales."}
  algebraic_connectivity: {is: 1, when: n > 2}
  eccentricities: "[3 * (n - 1) // 2] * nodes"
  core_numbers: "[n - 1] * nodes"
  clustering: "[0] * nodes"
  betweenness: "[(nodes * (n + harmonic + 2 / n - 5) + 1) / 2] * nodes"
  pagerank: "[1 / nodes] * nodes"
  min_degree: n - 1
  max_degree: n - 1
  connected: true
  bipartite: true
  planar: n <= 3
  eulerian: n % 2 == 1
  hamiltonian: n >= 3
  diameter: 3 * (n - 1) // 2
  radius: 3 * (n - 1) // 2
  wiener_index: nodes**2 * (n + harmonic + 2 / n - 4) / 2
  girth: 6 if n >= 3 else inf
  triangles: 0
  node_connectivity: n - 1
  edge_connectivity: n - 1
  independence_number: ceil(nodes / 2)
  chromatic_number: min(n, 2)
  chromatic_index: n - 1
  matching_number: nodes // 2
  automorphisms: nodes * factorial(n - 1)
  node_orbits: 1
  domination_number: {is: factorial(n - 1), note: The permutations with a given first item are a perfect code.}
  vertex_cover_number: nodes // 2
  max_cut: nodes * (n - 1) / 2
  circumference: nodes if n >= 3 else 0
  four_cycles: 0
  edge_orbits: min(n - 1, 1)
  arc_orbits: min(n - 1, 1)
  perfect: true
examples:
  - {n: 3}
drawing: {layout: symmetric}
related: [bubble-sort, pancake, hypercube, generalized-petersen]
peers:
  networkx: {call: "generalized_petersen_graph(12, 5)", when: n == 4}
  SageMath: graphs.NStarGraph(n)
references:
  - title: A group-theoretic model for symmetric interconnection networks
    authors: [S. B. Akers, B. Krishnamurthy]
    year: 1989
    where: IEEE Transactions on Computers 38, 555-566
    doi: 10.1109/12.21148
  - title: Random shuffles and group representations
    authors: [L. Flatto, A. M. Odlyzko, D. B. Wales]
    year: 1985
    where: Annals of Probability 13(1)
