# yaml-language-server: $schema=../../schemas/shape.schema.json
name: specials.uniquely-3-colourable
summary: A graph with no triangle, and only one split into three colour classes.
description: >-
  The classes are {0, 5, 10, 11}, {1, 2, 3, 8} and {4, 6, 7, 9}. The numbering is that of igraph, but the graph that
  igraph calls Uniquely3colorable has three such splits, as node 3 or node 4 can change its class. Incorrect versions
  have been in print since 1969. The mended variant has the edges 6-10 and 8-9 in place of 2-3 and 5-10. It may
  differ from the corrected graph that Harary, Hedetniemi and Robinson published.
aliases: [uniquely3colorable]
tags: [named, colouring]
knobs:
  variant: {type: choice, choices: [mended, igraph], default: mended, summary: "The repaired graph, or igraph's own."}
let:
  mended: variant == "mended"
  common:
    [[0, 1], [0, 3], [0, 6], [0, 8], [1, 4], [1, 7], [1, 9], [2, 6], [2, 7], [2, 9], [2, 11], [3, 4], [3, 10], [4, 5],
     [4, 11], [5, 6], [5, 7], [5, 8], [8, 11], [9, 10]]
build:
  order: 12
  edges:
    - for:
        pair: common + ([[6, 10], [8, 9]] if mended else [[2, 3], [5, 10]])
      edge: ["pair[0]", "pair[1]"]
invariants:
  order: 12
  size: 22
  degrees: "[4, 4, 4, 3, 4, 4, 4, 3, 4, 4, 3, 3] if mended else [4, 4, 5, 4, 4, 5, 3, 3, 3, 3, 3, 3]"
  min_degree: 3
  max_degree: 4 if mended else 5
  connected: true
  bipartite: false
  planar: false
  eulerian: false
  hamiltonian: true
  diameter: 3
  radius: 2
  wiener_index: 114 if mended else 112
  girth: 4
  triangles: 0
  bridges: 0
  node_connectivity: 3
  edge_connectivity: 3
  clique_number: 2
  independence_number: 5
  chromatic_number: 3
  chromatic_index: 4 if mended else 5
  matching_number: 6
  spanning_trees: 124896 if mended else 114228
  automorphisms: 1 if mended else 2
  node_orbits: 12 if mended else 6
  distinct_eigenvalues: 11 if mended else 9
  kirchhoff_index: 207283 / 5204 if mended else 127872 / 3173
  eccentricities: '[2, 2, 3, 3, 2, 2, 2, 3, 2, 2, 3, 3] if mended else [2] * 8 + [3] * 4'
  core_numbers: "[3] * 12"
  claw_free: false
  perfect: false
  maximal_cliques: 22
  domination_number: 4 if mended else 3
  perfect_matchings: 30 if mended else 22
  circumference: 12
  four_cycles: 10
  hamiltonian_cycles: 50 if mended else 16
  feedback_vertex_number: 4
  max_cut: 18
  treewidth: 5
  edge_orbits: 22 if mended else 12
  arc_orbits: 44 if mended else 22
examples:
  - {variant: igraph}
drawing:
  let:
    places: [11, 0, 6, 10, 1, 3, 8, 2, 4, 7, 9, 5]
  polar: [1, "places[node] / 12"]
  group: (0 if node in [0, 5, 10, 11] else 1 if node in [1, 2, 3, 8] else 2) if mended else 0
  caption: The colours show the only split into three classes.
related: [grotzsch, chvatal]
peers:
  igraph: {call: 'Graph.Famous("Uniquely3colorable")', when: not mended}
references:
  - title: Erratum to 'Uniquely Colorable Graphs'
    authors: [F. Harary, S. Hedetniemi, R. Robinson]
    year: 1970
    where: Journal of Combinatorial Theory 9, 221
  - title: "igraph: notable graphs"
    where: "Graph.Famous, Uniquely3colorable"
    url: https://igraph.org/c/doc
