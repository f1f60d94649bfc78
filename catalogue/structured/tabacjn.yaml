# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.tabacjn
summary: A ring and a star polygon, with three spokes at each node.
description: >-
  The outer ring is 0 to n-1. Node i is joined to the inner node n+i, and to those a and b places on from it. Each
  inner node is joined to the one r places on. It extends the generalized Petersen and rose window graphs to degree 5.
  With n=3 it is the complete graph on six nodes.
tags: [regular]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 8, sweep: [3, 7], summary: Length of the ring.}
  a: {type: int, min: 1, max: 2**40, default: 1, sweep: [1, 2], summary: The shift of the second spoke.}
  b: {type: int, min: 2, max: 2**40, default: 3, sweep: [2, 4], summary: The shift of the third spoke.}
  r: {type: int, min: 1, max: 2**39, default: 2, sweep: [1, 2], summary: The step between inner nodes.}
requires:
  - that: a < b < n and 2 * r < n
    code: step-too-long
    message: a is less than b, b than n, and r than n/2; other values repeat an edge or give one of the same graphs
let:
  even: n % 2 == 0 and a % 2 == 0 and b % 2 == 0 and r % 2 == 1
  corners: >-
    n * sum(((s - t) % n == 1) + ((s - t) % n == r) for s in [0, a, b] for t in [0, a, b])
    + (n == 3) + (r if n == 3 * r else 0)
  # Each frequency gives two eigenvalues. These are their mean, and half their difference.
  pairs: >-
    [[cos(x) + cos(r * x), sqrt((cos(x) - cos(r * x))**2 + (1 + cos(a * x) + cos(b * x))**2 + (sin(a * x) + sin(b * x))**2)]
    for x in [2 * pi * j / n for j in range(n)]]
build:
  order: 2 * n
  edges:
    - for: {i: range(n)}
      edges:
        - edge: [i, (i + 1) % n]
        - edge: [i, n + i]
        - edge: [i, n + (i + a) % n]
        - edge: [i, n + (i + b) % n]
        - edge: [n + i, n + (i + r) % n]
invariants:
  order: 2 * n
  size: 5 * n
  min_degree: 5
  max_degree: 5
  core_numbers: "[5] * (2 * n)"
  pagerank: "[1 / (2 * n)] * (2 * n)"
  spectral_radius: 5
  adjacency_spectrum: "[c[0] + sign * c[1] for c in pairs for sign in [-1, 1]]"
  laplacian_spectrum: "[5 - c[0] + sign * c[1] for c in pairs for sign in [-1, 1]]"
  least_eigenvalue: min(c[0] - c[1] for c in pairs)
  connected: true
  bridges: 0
  articulation_points: 0
  eulerian: false
  bipartite: even
  triangles: corners
  girth: {is: 3, when: corners > 0}
  matching_number: n
  independence_number: {is: n, when: even}
  max_cut: {is: 5 * n, when: even}
  chromatic_number: {is: 2, when: even}
  degeneracy: 5
  feedback_arc_number: 3 * n + 1
  chromatic_index:
    is: 5
    when: n != 5 or r != 2
    note: The first spokes and the rings are a generalized Petersen graph, which takes three colours.
examples:
  - {n: 6, a: 1, b: 2, r: 2}
drawing:
  polar: [1 if node < n else 0.55, "node / n - (0 if node < n else (a + b) / (3 * n))"]
  group: node // n
  caption: The outer ring is blue.
related: [rose-window, generalized-petersen, i-graph]
peers:
  SageMath: graphs.TabacjnGraph(n, a, b, r)
references:
  - title: Classification of symmetric Tabačjn graphs
    authors: [Aubin Arroyo, Isabel Hubard, Klavdija Kutnar, Eugenia O'Reilly, Primož Šparl]
    year: 2015
    where: Graphs and Combinatorics 31, 1137-1153
    doi: 10.1007/s00373-014-1447-8
