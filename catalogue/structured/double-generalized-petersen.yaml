# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.double-generalized-petersen
summary: A double cover of the generalized Petersen graph, with two rings and two sets of inner nodes.
description: >-
  The rings are 0 to n-1 and 3n to 4n-1. Spokes join i to n+i, and 2n+i to 3n+i. Node n+i is joined to the two nodes
  of 2n to 3n-1 that are k places from 2n+i. Unlike the generalized Petersen graph, it is always Hamiltonian. At n=5
  and k=2 it is the dodecahedron.
tags: [regular]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 7, sweep: [3, 8], summary: Length of a ring.}
  k: {type: int, min: 1, max: 2**39, default: 2, sweep: [1, 3], summary: The step between inner nodes.}
requires:
  - that: 2 * k < n
    code: step-too-long
    message: the step is less than n/2; that of n/2 would double the inner edges, and n-k gives the same graph as k
let:
  cosines: "[[cos(2 * pi * j / n), side * cos(2 * pi * (j * k % n) / n)] for j in range(n) for side in [-1, 1]]"
build:
  order: 4 * n
  edges:
    - for: {i: range(n)}
      edges:
        - edge: [i, (i + 1) % n]
        - edge: [i, n + i]
        - edge: [n + i, 2 * n + (i + k) % n]
        - edge: [n + i, 2 * n + (i - k) % n]
        - edge: [2 * n + i, 3 * n + i]
        - edge: [3 * n + i, 3 * n + (i + 1) % n]
invariants:
  order: 4 * n
  size: 6 * n
  min_degree: 3
  max_degree: 3
  core_numbers: "[3] * (4 * n)"
  pagerank: "[1 / (4 * n)] * (4 * n)"
  spectral_radius: 3
  adjacency_spectrum: "[c[0] + c[1] + sign * sqrt((c[0] - c[1])**2 + 1) for c in cosines for sign in [-1, 1]]"
  laplacian_spectrum: "[3 - c[0] - c[1] + sign * sqrt((c[0] - c[1])**2 + 1) for c in cosines for sign in [-1, 1]]"
  least_eigenvalue: min(c[0] + c[1] - sqrt((c[0] - c[1])**2 + 1) for c in cosines)
  connected: true
  node_connectivity: 3
  edge_connectivity: 3
  bridges: 0
  eulerian: false
  bipartite: n % 2 == 0
  girth: min([8, n, lcm(n // gcd(n, k), 2)] + [2 + j + min(j * k % n, -j * k % n) for j in [2, 4] if j * k % n != 0])
  triangles: 2 if n == 3 else 0
  clique_number: 3 if n == 3 else 2
  matching_number: 2 * n
  independence_number: {is: 2 * n, when: n % 2 == 0}
  max_cut: {is: 6 * n, when: n % 2 == 0}
  chromatic_number: 2 + n % 2
  chromatic_index: 3
  hamiltonian: {is: true, note: A theorem of Sakamoto.}
  hamiltonian_path: true
  circumference: 4 * n
examples:
  - {n: 5, k: 2}
drawing:
  polar: [4.6 - node // n, node / n]
  group: node // n
  caption: Each of the four kinds of node has a colour.
related: [generalized-petersen, i-graph, dodecahedral]
peers:
  SageMath: graphs.DoubleGeneralizedPetersenGraph(n, k)
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
