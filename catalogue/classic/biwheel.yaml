# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.biwheel
summary: A ring whose nodes are joined alternately to two hubs.
description: >-
  The ring is 0 to 2n-3. Hub 2n-2 is joined to its odd nodes and hub 2n-1 to its even ones. Every face is a square, and
  at n=4 it is the cube. Biwheels are among the graphs from which McCuaig generates all braces in matching theory.
aliases: [pseudo-double-wheel]
tags: [planar, bipartite]
knobs:
  n: {type: int, min: 4, max: 2**40, default: 6, sweep: [4, 10], summary: Half the number of nodes.}
let:
  rim: 2 * n - 2
build:
  order: 2 * n
  edges:
    - for: {i: range(rim)}
      edges:
        - edge: [i, (i + 1) % rim]
        - edge: [i, rim + 1 - i % 2]
invariants:
  order: 2 * n
  size: 2 * rim
  degrees: "[3] * rim + [n - 1] * 2"
  min_degree: 3
  max_degree: n - 1
  adjacency_spectrum: >-
    [2 * cos(2 * pi * j / rim) for j in range(rim) if j % (n - 1) != 0] + [a + b * sqrt(n) for a in [-1, 1] for b in
    [-1, 1]]
  spectral_radius: 1 + sqrt(n)
  least_eigenvalue: -1 - sqrt(n)
  spanning_trees: rim * fibonacci(rim)**2
  connected: true
  node_connectivity: 3
  edge_connectivity: 3
  bipartite: true
  planar: true
  diameter: 3
  radius: 3
  wiener_index: 5 * (n - 1)**2 + 3
  girth: 4
  triangles: 0
  four_cycles: rim
  matching_number: n
  independence_number: n
  domination_number: 2
  chromatic_number: 2
  chromatic_index: n - 1
  perfect_matchings: (n - 1)**2
  max_cut: 2 * rim
  hamiltonian: true
  hamiltonian_path: true
  circumference: 2 * n
  feedback_vertex_number: 3
  automorphisms: 48 if n == 4 else 2 * rim
  node_orbits: 1 if n == 4 else 2
examples:
  - {n: 4}
drawing:
  polar: ["1 if node < rim else 0.3", "node / rim if node < rim else (node - rim) / 2 + 0.25"]
  group: node % 2
  caption: Both hubs are drawn inside the ring. With one outside, no edges would cross.
related: [wheel, truncated-biwheel, gear, cubical]
peers:
  SageMath: graphs.BiwheelGraph(n)
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
  - title: How to build a brick
    authors: [Marcelo H. de Carvalho, Cláudio L. Lucchesi, U. S. R. Murty]
    year: 2006
