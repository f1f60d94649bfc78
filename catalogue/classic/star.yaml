# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.star
summary: One centre joined to n-1 leaves.
description: Node 0 is the centre. The knob n counts all nodes, where networkx's star_graph counts the leaves.
aliases: [Star]
tags: [tree, stress, elementary]
knobs:
  n: {type: int, min: 0, max: 2**40, default: 5, sweep: [0, 10], summary: "Number of nodes, the centre included."}
  directed: {type: bool, default: false, summary: Make each edge an arc.}
  outgoing: {type: bool, default: true, summary: "Point the arcs away from the centre, not towards it."}
directed: directed
let:
  spokes: max(n - 1, 0)
settings:
  - {name: claw, knobs: {n: 4}}
build:
  order: n
  edges:
    - for: {leaf: "range(1, n)"}
      edge: [0 if outgoing else leaf, leaf if outgoing else 0]
invariants:
  order: n
  size: spokes
  adjacency_spectrum: {is: "[sqrt(spokes), [0, n - 2], -sqrt(spokes)]", when: not directed and n > 1}
  laplacian_spectrum: {is: "[0, [1, n - 2], n]", when: not directed and n > 1}
  distinct_eigenvalues: {is: "min(n, 3)", when: not directed}
  spectral_radius: {is: sqrt(spokes), when: not directed and n > 0}
  second_eigenvalue: {is: 0, when: not directed and n > 2}
  least_eigenvalue: {is: -sqrt(spokes), when: not directed and n > 0}
  spectral_gap: {is: sqrt(spokes), when: not directed and n > 2}
  algebraic_connectivity: {is: 1, when: not directed and n > 2}
  kirchhoff_index: {is: spokes**2, when: not directed}
  eccentricities: {is: "[1] + [min(spokes, 2)] * spokes", when: not directed and n > 1}
  core_numbers: "[min(spokes, 1)] * n"
  clustering: "[0] * n"
  betweenness: {is: "[0 if directed else binomial(spokes, 2)] + [0] * spokes", when: n > 0}
  pagerank:
    - {is: "[(17 + 3 / n) / 37] + [(17 / spokes + 3 / n) / 37] * spokes", when: not directed and n > 1}
    - {is: "[1 / (n + 0.85)] + [(1 + 0.85 / spokes) / (n + 0.85)] * spokes", when: directed and outgoing and n > 1}
    - is: "[1 - spokes / (n + 0.85 * spokes)] + [1 / (n + 0.85 * spokes)] * spokes"
      when: directed and not outgoing and n > 1
  degrees: {is: "[spokes] + [1] * spokes", when: n > 0}
  max_degree: {is: spokes, when: n > 0}
  out_degrees: {is: "[spokes] + [0] * spokes if outgoing else [0] + [1] * spokes", when: directed and n > 0}
  in_degrees: {is: "[0] + [1] * spokes if outgoing else [spokes] + [0] * spokes", when: directed and n > 0}
  leaves: 2 if n == 2 else spokes
  acyclic: true
  tree: n > 0
  bipartite: true
  planar: true
  diameter: {is: "inf if directed and n > 1 else min(spokes, 2)", when: n > 0}
  radius: {is: "inf if directed and not outgoing and n > 2 else min(spokes, 1)", when: n > 0}
  wiener_index: inf if directed and n > 1 else spokes**2
  girth: inf
  bridges: spokes
  articulation_points: 1 if n > 2 else 0
  independence_number: spokes if n > 1 else n
  chromatic_number: min(n, 2)
  matching_number: min(spokes, 1)
  topological_orders: {is: factorial(spokes), when: directed}
  automorphisms: 2 if n == 2 and not directed else factorial(spokes)
  treewidth: {is: "min(n - 1, 1)", when: n > 0}
  max_cut: {is: n - 1, when: n > 0}
  feedback_vertex_number: 0
  chromatic_polynomial: {is: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1)), when: n > 0}
  perfect: true
  outerplanar: true
  domination_number: min(n, 1)
  vertex_cover_number: min(spokes, 1)
  edge_orbits: min(spokes, 1)
  arc_orbits: min(spokes, 1 if directed else 2)
  split: true
  claw_free: n <= 3
examples:
  - {directed: true}
  - {directed: true, outgoing: false}
drawing:
  knobs: {n: 11}
  polar: ["min(node, 1)", "(node - 1) / max(spokes, 1)"]
related: [wheel, double-star, spider, complete-bipartite]
peers:
  networkx: {call: star_graph(n - 1), when: n > 0 and not directed}
  igraph: {call: 'Graph.Star(n, ("out" if outgoing else "in") if directed else "undirected")', when: n > 1}
  Graphs.jl: {call: "directed ? star_digraph(n) : star_graph(n)", when: outgoing or not directed}
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Star
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: star_graph, star_digraph
