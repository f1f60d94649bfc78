# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.bubble-sort
summary: The permutations of n items, joined by a swap of two adjacent items.
description: >-
  The permutations of 0 to n-1 are numbered in lexicographic order. The distance between two of them is the number of
  pairs that they rank differently, which is the number of swaps that bubble sort makes. It is the skeleton of the
  permutohedron: at n=4, the truncated octahedron.
aliases: [BubbleSortGraph, permutohedron]
tags: [regular, bipartite]
knobs:
  n: {type: int, min: 1, max: 20, default: 4, sweep: [1, 5], summary: Number of things.}
let:
  nodes: factorial(n)
  pairs: binomial(n, 2)
  worth: "[factorial(n - 1 - i) for i in range(n)]"
build:
  order: nodes
  edges:
    # Digit i of u, in the factorial base, counts the later entries below entry i. A swap changes just two digits.
    - for: {u: range(nodes), i: range(n - 1)}
      let:
        a: u // worth[i] % (n - i)
        b: u // worth[i + 1] % (n - i - 1)
      edges:
        - if: a <= b
          edge:
            - u
            - u + (b + 1 - a) * worth[i] + (a - b) * worth[i + 1]
invariants:
  order: nodes
  size: nodes * (n - 1) / 2
  spectral_radius: n - 1
  second_eigenvalue: {is: n - 1 - 4 * sin(pi / (2 * n))**2, when: n > 1}
  least_eigenvalue: 1 - n
  spectral_gap:
    is: 4 * sin(pi / (2 * n))**2
    when: n > 1
    note: A theorem of Bacher. It is the gap of the path on n nodes.
  algebraic_connectivity: {is: 4 * sin(pi / (2 * n))**2, when: n > 1}
  eccentricities: "[pairs] * nodes"
  core_numbers: "[n - 1] * nodes"
  clustering: "[0] * nodes"
  betweenness: "[(nodes * (pairs - 2) + 2) / 4] * nodes"
  pagerank: "[1 / nodes] * nodes"
  min_degree: n - 1
  max_degree: n - 1
  connected: true
  bipartite: true
  planar: n <= 4
  eulerian: n % 2 == 1
  hamiltonian: {is: n >= 3, note: The Steinhaus-Johnson-Trotter order is such a cycle.}
  diameter: pairs
  radius: pairs
  wiener_index: nodes**2 * pairs / 4
  shortest_paths:
    is: factorial(pairs) / prod((2 * i - 1)**(n - i) for i in range(1, n))
    note: Stanley's count of the reduced words of the reversal.
  girth: 4 if n >= 4 else 6 if n == 3 else inf
  triangles: 0
  node_connectivity: n - 1
  edge_connectivity: n - 1
  independence_number: ceil(nodes / 2)
  chromatic_number: min(n, 2)
  chromatic_index: n - 1
  matching_number: nodes // 2
  automorphisms: 2 * nodes if n >= 3 else nodes
  node_orbits: 1
  vertex_cover_number: nodes // 2
  max_cut: nodes * (n - 1) / 2
  circumference: nodes if n >= 3 else 0
  four_cycles: nodes * binomial(n - 2, 2) / 4
  edge_orbits: n // 2
  arc_orbits: n // 2
  perfect: true
examples:
  - {n: 3}
drawing:
  layout: planar
  when: n <= 4
  caption: The truncated octahedron, laid flat. The rim is one of its eight hexagons.
related: [n-star, pancake, hypercube]
peers:
  SageMath: graphs.BubbleSortGraph(n)
references:
  - title: A group-theoretic model for symmetric interconnection networks
    authors: [S. B. Akers, B. Krishnamurthy]
    year: 1989
    where: IEEE Transactions on Computers 38, 555-566
    doi: 10.1109/12.21148
  - title: Valeur propre minimale du laplacien de Coxeter pour le groupe symétrique
    authors: [R. Bacher]
    year: 1994
    where: Journal of Algebra 167
