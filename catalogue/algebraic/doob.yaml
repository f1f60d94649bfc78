# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.doob
summary: The Cartesian product of m Shrikhande graphs and n complete graphs on four nodes.
description: >-
  Node u is the word of 2m + n letters that spells u in base 4. The lowest 2m letters form pairs, to which an edge
  adds or subtracts (1, 0), (0, 1) or (1, 1) modulo 4. Any other letter changes freely. It has the spectrum and the
  intersection array of the Hamming graph on those words, and is not isomorphic to it. Egawa showed that these are the
  only such graphs.
aliases: [egawa]
tags: [regular, isomorphism]
knobs:
  m: {type: int, min: 1, max: 14, default: 1, sweep: [1, 1], summary: Number of Shrikhande factors.}
  n: {type: int, min: 0, max: 28, default: 1, sweep: [0, 1], summary: Number of complete factors.}
let:
  d: 2 * m + n
  nodes: 4**d
  degree: 3 * d
  # The intersection array, and the number of nodes at each distance from any one.
  farther: "[3 * (d - i) for i in range(d)]"
  nearer: "[i + 1 for i in range(d)]"
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(d + 1)]"
  distance_sum: sum(i * spheres[i] for i in range(d + 1))
  shared: degree - 1 - farther[1]
  others: "[[degree - 4 * j, spheres[j]] for j in range(1, d + 1)]"
build:
  order: nodes
  edges:
    - for: {i: range(m), u: range(nodes), step: "range(1, 4)"}
      let:
        pair: u // 16**i % 16
        moved: (pair + step % 2) % 4 + (pair // 4 + step // 2) % 4 * 4
      edge: [u, u + (moved - pair) * 16**i]
    - for: {i: "range(2 * m, d)", u: range(nodes), step: "range(1, 4 - u // 4**i % 4)"}
      edge: [u, u + step * 4**i]
invariants:
  order: nodes
  size: nodes * degree / 2
  min_degree: degree
  max_degree: degree
  core_numbers: "[degree] * nodes"
  pagerank: "[1 / nodes] * nodes"
  spectral_radius: degree
  connected: true
  eulerian: degree % 2 == 0
  node_connectivity: {is: degree, note: A theorem of Brouwer and Koolen.}
  edge_connectivity: degree
  matching_number: nodes // 2
  triangles: nodes * degree * shared / 6
  clustering: "[shared / (degree - 1)] * nodes"
  intersection_array: "[farther, nearer]"
  diameter: d
  radius: d
  eccentricities: "[d] * nodes"
  wiener_index: nodes * distance_sum / 2
  betweenness: "[(distance_sum - nodes + 1) / 2] * nodes"
  four_cycles: nodes * (degree * binomial(shared, 2) + spheres[2] * binomial(nearer[1], 2)) / 4
  adjacency_spectrum: "[degree] + others"
  laplacian_spectrum: "[0] + [[degree - x[0], x[1]] for x in others]"
  second_eigenvalue: others[0][0]
  least_eigenvalue: others[-1][0]
  spectral_gap: degree - others[0][0]
  algebraic_connectivity: degree - others[0][0]
  distinct_eigenvalues: len(others) + 1
  kirchhoff_index: nodes * sum(x[1] / (degree - x[0]) for x in others)
  spanning_trees: prod((degree - x[0])**x[1] for x in others) / nodes
  bipartite: false
  planar: false
  girth: 3
  clique_number: 4 if n > 0 else 3
  maximal_cliques: (2 * m + n / 4) * nodes
  independence_number: nodes / 4
  chromatic_number: 4
  hamiltonian: true
  automorphisms: 192**m * factorial(m) * 24**n * factorial(n)
  node_orbits: 1
  edge_orbits: 2 if n > 0 else 1
examples:
  - {m: 1, n: 0}
drawing:
  knobs: {m: 1, n: 0}
  layout: symmetric
  caption: With one factor it is the Shrikhande graph.
related: [shrikhande, hamming, rook-shrikhande]
peers:
  SageMath: graphs.EgawaGraph(m, n)
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
