# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.staircase
summary: A ladder with a triangle at each end, whose two tips are joined.
description: >-
  The rails are 0 to n-2 and n-1 to 2n-3, and a rung joins i to i+n-1. Node 2n-2 is joined to both ends of the first
  rung, node 2n-1 to both ends of the last, and the two to each other. At n=3 it is the triangular prism, and at n=4
  the bicorn. It is a cubic brick: after any two nodes are removed, it is still connected and has a perfect matching.
tags: [regular, planar]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 5, sweep: [3, 9], summary: Half the number of nodes.}
let:
  rungs: n - 1
build:
  order: 2 * n
  edges:
    - for: {i: range(rungs)}
      edges:
        - edge: [i, rungs + i]
        - {if: i + 1 < rungs, edge: [i, i + 1]}
        - {if: i + 1 < rungs, edge: [rungs + i, rungs + i + 1]}
    - for: {rail: range(2)}
      edges:
        - edge: [rail * rungs, 2 * rungs]
        - edge: [rail * rungs + rungs - 1, 2 * rungs + 1]
    - [2 * rungs, 2 * rungs + 1]
invariants:
  order: 2 * n
  size: 3 * n
  min_degree: 3
  max_degree: 3
  core_numbers: "[3] * (2 * n)"
  pagerank: "[1 / (2 * n)] * (2 * n)"
  spectral_radius: 3
  connected: true
  node_connectivity: 3
  edge_connectivity: 3
  bipartite: false
  planar: true
  diameter: n // 2 + 1
  radius: ceil(n / 2)
  girth: 3
  triangles: 2
  four_cycles: 3 if n == 3 else n - 2
  wiener_index: {is: "n * binomial(n + 1, 2) + 3 * ((n - 1)**2 // 4)", conjecture: true}
  clique_number: 3
  matching_number: n
  independence_number: n - 1
  chromatic_number: 3
  chromatic_index: 3
  perfect_matchings: {is: fibonacci(n) + 2, note: "The ladder's matchings, plus two that omit the edge between the tips."}
  max_cut: 3 * n - 2
  hamiltonian: true
  hamiltonian_path: true
  circumference: 2 * n
  hamiltonian_cycles: {is: 3, note: "The outline, and two zigzags."}
  treewidth: 3
  automorphisms: 12 if n == 3 else 4
examples:
  - {n: 4}
drawing:
  knobs: {n: 6}
  position: "[node % rungs, node // rungs] if node < 2 * rungs else [-1 if node == 2 * rungs else rungs, 1.7]"
  group: node >= 2 * rungs
  caption: The tips are orange.
related: [ladder, prism, truncated-biwheel]
peers:
  SageMath: graphs.StaircaseGraph(n)
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
  - title: How to build a brick
    authors: [Marcelo H. de Carvalho, Cláudio L. Lucchesi, U. S. R. Murty]
    year: 2006
