# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.moon-moser
summary: The graph with the most maximal cliques for its order, 3**k on 3k nodes.
description: >-
  The nodes 3i, 3i+1 and 3i+2 are a part, and all nodes of different parts are joined. One node from each part makes a
  maximal clique. It is the Turán graph with parts of three.
tags: [dense, extremal, regular, strongly-regular]
knobs:
  k: {type: int, min: 1, max: 100_000, default: 4, sweep: [1, 6], summary: Number of parts.}
let:
  n: 3 * k
build:
  graph: turan(n=n, r=k)
hurts:
  - algorithm: Bron-Kerbosch, with the pivot that leaves the fewest branches
    counted: calls
    is: (3**(k + 1) - 1) / 2
    note: >-
      No algorithm can list the 3**k cliques much faster. To find just one largest clique, k greedy steps would
      suffice.
invariants:
  order: n
  size: n * (n - 3) / 2
  adjacency_spectrum: "[n - 3, [0, 2 * k], [-3, k - 1]]"
  laplacian_spectrum: "[0, [n - 3, 2 * k], [n, k - 1]]"
  spectral_radius: n - 3
  second_eigenvalue: 0
  least_eigenvalue: {is: -3, when: k > 1}
  spectral_gap: n - 3
  algebraic_connectivity: n - 3
  kirchhoff_index: {is: k - 1 + 2 * k**2 / (k - 1), when: k > 1}
  core_numbers: "[n - 3] * n"
  clustering: {is: "[(n - 6) / (n - 4)] * n", when: k > 1}
  betweenness: {is: "[1] * n", when: k > 1}
  pagerank: "[1 / n] * n"
  maximal_cliques: {is: 3**k, note: Moon and Moser proved that no graph of this order has more.}
  clique_number: k
  chromatic_number: k
  independence_number: 3
  min_degree: n - 3
  max_degree: n - 3
  components: 1 if k > 1 else 3
  diameter: 2 if k > 1 else inf
  planar: k == 1
  hamiltonian: k > 1
  triangles: 27 * binomial(k, 3)
  cograph: true
  strongly_regular: {is: "[n - 3, n - 6, n - 3]", when: k > 1}
  spanning_trees: n**(k - 2) * (n - 3)**(2 * k)
  automorphisms: 6**k * factorial(k)
  node_orbits: 1
  treewidth: n - 3
  domination_number: 2 if k > 1 else 3
  vertex_cover_number: n - 3
  max_cut: 9 * (k**2 // 4)
  feedback_vertex_number: max(n - 4, 0)
  intersection_array: {is: "[[n - 3, 2], [1, n - 3]]", when: k > 1}
  perfect: true
examples:
  - {k: 3}
drawing:
  polar: [1, (node // 3 + (node % 3 - 1) / 4.5) / k]
  group: node // 3
  caption: Each part has a colour.
related: [turan, multipartite, path-explosion]
peers:
  networkx: turan_graph(3 * k, k)
references:
  - title: On cliques in graphs
    authors: [J. W. Moon, L. Moser]
    year: 1965
    doi: 10.1007/BF02760024
  - title: The worst-case time complexity for generating all maximal cliques and computational experiments
    authors: [Etsuji Tomita, Akira Tanaka, Haruhisa Takahashi]
    year: 2006
    doi: 10.1016/j.tcs.2006.06.015
