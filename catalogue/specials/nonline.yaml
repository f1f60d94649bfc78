# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.nonline
summary: Beineke's nine forbidden induced subgraphs for line graphs, as one disjoint union.
description: >-
  A graph is a line graph if and only if it has none of these nine components as an induced subgraph. They begin at
  nodes 0, 4, 9, 14, 20, 26, 32, 38 and 44. The first is the claw. The numbering is that of igraph, whose second
  component is wrong, because it contains a claw and so is not minimal. The mended variant has the edges 4-8 and 5-8
  in place of 7-8.
aliases: [beineke]
tags: [named, planar, counterexample]
knobs:
  variant: {type: choice, choices: [mended, igraph], default: mended, summary: "Beineke's graphs, or igraph's own."}
let:
  mended: variant == "mended"
  common:
    [[0, 1], [0, 2], [0, 3], [4, 6], [4, 7], [5, 6], [5, 7], [6, 7], [9, 11], [9, 12], [9, 13], [10, 11], [10, 12],
     [10, 13], [11, 12], [11, 13], [12, 13], [14, 15], [15, 16], [15, 17], [16, 17], [16, 18], [17, 18], [18, 19],
     [20, 21], [20, 22], [20, 23], [21, 22], [21, 23], [21, 24], [22, 23], [22, 24], [24, 25], [26, 27], [26, 28],
     [26, 29], [27, 28], [27, 29], [27, 30], [27, 31], [28, 29], [28, 30], [28, 31], [30, 31], [32, 34], [32, 35],
     [32, 36], [33, 34], [33, 35], [33, 37], [34, 35], [36, 37], [38, 39], [38, 40], [38, 43], [39, 40], [39, 41],
     [39, 42], [39, 43], [40, 41], [41, 42], [42, 43], [44, 45], [44, 46], [45, 46], [45, 47], [46, 47], [46, 48],
     [47, 48], [47, 49], [48, 49]]
build:
  order: 50
  edges:
    - for:
        pair: common + ([[4, 8], [5, 8]] if mended else [[7, 8]])
      edge: ["pair[0]", "pair[1]"]
invariants:
  order: 50
  size: 73 if mended else 72
  min_degree: 1
  max_degree: 5
  connected: false
  components: 9
  bipartite: false
  planar: true
  eulerian: false
  hamiltonian: false
  diameter: inf
  radius: inf
  wiener_index: inf
  girth: 3
  triangles: 35
  blocks: 14 if mended else 15
  node_connectivity: 0
  edge_connectivity: 0
  clique_number: 4
  independence_number: 20 if mended else 21
  chromatic_number: 4
  chromatic_index: 5
  matching_number: 23
  spanning_trees: 0
  automorphisms: 5898240 if mended else 2949120
  node_orbits: 24 if mended else 25
  distinct_eigenvalues: 30 if mended else 31
  spectral_radius: 1 + 2 * sqrt(2)
  second_eigenvalue: 1 + sqrt(7)
  algebraic_connectivity: 0
  kirchhoff_index: inf
  eccentricities: "[inf] * 50"
  outerplanar: false
  claw_free: false
  perfect: false
  maximal_cliques: 32 if mended else 31
  domination_number: 14 if mended else 13
  perfect_matchings: 0
  longest_path: 5
  circumference: 6
  four_cycles: 37 if mended else 35
  hamiltonian_cycles: 0
  feedback_vertex_number: 15 if mended else 14
  max_cut: 56 if mended else 55
  treewidth: 3
  edge_orbits: 28 if mended else 29
  arc_orbits: 45 if mended else 48
examples:
  - {variant: igraph}
drawing:
  let:
    part: sum(node >= first for first in [4, 9, 14, 20, 26, 32, 38, 44])
    points:
      [[0, -1], [0, 4], [-4, -4], [4, -4], [-4, 0], [4, 0], [0, 4], [0, 0], [0, -4], [-2.6, -3.6], [2.6, -3.6],
       [-4.2, 1.4], [0, 4.4], [4.2, 1.4], [-4, 4], [-3, 0], [0, 3], [0, -3], [3, 0], [4, -4], [-4, 0], [0, 4], [0, -4],
       [-1.5, 0], [3, 0], [4, -4], [-4, 3], [0, 4], [0, -4], [-4, -3], [4, 3], [4, -3], [-4, 1], [4, 1], [0, 4],
       [0, -1], [-3, -4], [3, -4], [0.0, 4.4], [0, 0], [4.2, 1.4], [2.6, -3.6], [-2.6, -3.6], [-4.2, 1.4], [-4, 4],
       [-4, 0], [0, 2], [0, -2], [4, 0], [4, -4]]
  position: ["points[node][0] + 12 * (part % 3)", "points[node][1] - 12 * (part // 3)"]
  group: part
  caption: Each of the nine graphs has a colour.
related: [star, wheel, petersen-family]
peers:
  igraph: {call: 'Graph.Famous("Nonline")', when: not mended}
  SageMath: {call: graphs.line_graph_forbidden_subgraphs(), when: mended, differs: It gives a list of the nine graphs.}
references:
  - title: Characterizations of derived graphs
    authors: [Lowell W. Beineke]
    year: 1970
    where: Journal of Combinatorial Theory 9, 129-135
    doi: 10.1016/S0021-9800(70)80019-9
  - title: "igraph: notable graphs"
    where: Graph.Famous, Nonline
    url: https://igraph.org/c/doc
