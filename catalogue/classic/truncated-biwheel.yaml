# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.truncated-biwheel
summary: A path whose nodes are joined alternately to two hubs, and whose ends are joined to both.
description: >-
  The path is 0 to 2n-3. Hub 2n-2 is joined to its odd nodes and to node 0, and hub 2n-1 to its even nodes and to node
  2n-3. At n=3 it is the triangular prism. It is a brick: after any two nodes are removed, it is still connected and
  has a perfect matching.
tags: [planar]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 5, sweep: [3, 9], summary: Half the number of nodes.}
let:
  rim: 2 * n - 2
build:
  order: 2 * n
  edges:
    - for: {i: range(rim)}
      edges:
        - {if: i + 1 < rim, edge: [i, i + 1]}
        - edge: [i, rim + 1 - i % 2]
    - [0, rim]
    - [rim - 1, rim + 1]
invariants:
  order: 2 * n
  size: 2 * rim + 1
  degrees: "[3] * rim + [n] * 2"
  min_degree: 3
  max_degree: n
  core_numbers: "[3] * (2 * n)"
  connected: true
  node_connectivity: 3
  edge_connectivity: 3
  bipartite: false
  planar: true
  diameter: 2 if n == 3 else 3
  radius: 2
  source_distances: "[0, 1] + [2] * (rim - 2) + [1, 1]"
  girth: 3
  triangles: 2
  four_cycles: rim - 1
  clique_number: 3
  maximal_cliques: 4 * n - 7
  matching_number: n
  independence_number: n - 1
  domination_number: 2
  chromatic_number: 3
  perfect_matchings: binomial(n, 2) + 1
  max_cut: 2 * rim - 1
  hamiltonian: true
  hamiltonian_path: true
  circumference: 2 * n
  feedback_vertex_number: 2
  treewidth: 3
  automorphisms: 12 if n == 3 else 2
examples:
  - {n: 3}
drawing:
  position: "[node, 0] if node < rim else [(rim - 1) / 2, (n - 2) * (1 if node == rim else -1)]"
  group: node >= rim
  caption: The hubs are orange.
related: [biwheel, staircase, fan, prism]
peers:
  SageMath: graphs.TruncatedBiwheelGraph(n)
references:
  - title: Various families of graphs
    where: SageMath reference manual
    url: https://doc.sagemath.org/html/en/reference/graphs/sage/graphs/generators/families.html
  - title: How to build a brick
    authors: [Marcelo H. de Carvalho, Cláudio L. Lucchesi, U. S. R. Murty]
    year: 2006
