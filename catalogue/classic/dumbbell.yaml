# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.dumbbell
summary: Two equal cliques joined by a path.
description: >-
  The first clique is 0 to k-1, the path's own nodes are the next b, and the second clique is the last k. This is
  networkx's barbell_graph. A random walk takes on the order of n**3 steps to cross it when each part has a third of
  the n nodes.
tags: [bottleneck, chordal]
knobs:
  k: {type: int, min: 2, max: 2**31, default: 4, sweep: [2, 6], summary: Nodes in each clique.}
  b: {type: int, min: 0, max: 2**40, default: 2, sweep: [0, 5], summary: Nodes between the cliques.}
let:
  span: b + 3
build:
  order: 2 * k + b
  edges:
    - for: {first: [0, k + b], u: range(k), v: "range(u + 1, k)"}
      edge: [first + u, first + v]
    - for: {v: "range(k, k + b + 1)"}
      edge: [v - 1, v]
invariants:
  order: 2 * k + b
  size: k * (k - 1) + b + 1
  kirchhoff_index: >-
    binomial(span, 3) + 2 * (k - 1) * (1 + 2 * (b + 1) / k + binomial(b + 2, 2)) + (k - 1)**2 * (b + 1 + 4 / k)
  eccentricities: "[span] * (k - 1) + [max(j, span - j) for j in range(1, span)] + [span] * (k - 1)"
  core_numbers: "[k - 1] * k + [min(k - 1, 2)] * b + [k - 1] * k"
  clustering: {is: "[1] * (k - 1) + [(k - 2) / k] + [0] * b + [(k - 2) / k] + [1] * (k - 1)", when: k > 2}
  betweenness: "[0] * (k - 1) + [v * (2 * k + b - 1 - v) for v in range(k - 1, k + b + 1)] + [0] * (k - 1)"
  degrees: "[k - 1] * (k - 1) + [k] + [2] * b + [k] + [k - 1] * (k - 1)"
  connected: true
  bipartite: k == 2
  planar: k <= 4
  chordal: true
  hamiltonian: false
  hamiltonian_path: true
  diameter: span
  radius: ceil(span / 2)
  wiener_index: binomial(span, 3) + (k - 1) * (k - 2 + span * (b + k + 1))
  girth: 3 if k > 2 else inf
  triangles: 2 * binomial(k, 3)
  bridges: span if k == 2 else b + 1
  articulation_points: b + 2
  edge_connectivity: 1
  clique_number: k
  maximal_cliques: span
  independence_number: 2 + ceil(b / 2)
  chromatic_number: k
  matching_number: k + b // 2
  spanning_trees: k**(2 * k - 4)
  automorphisms: 2 * factorial(k - 1)**2
  blocks: span
  treewidth: k - 1
  domination_number: 2 + b // 3
  vertex_cover_number: 2 * k - 2 + b // 2
  max_cut: 2 * (k**2 // 4) + b + 1
  feedback_vertex_number: 2 * (k - 2)
  circumference: k if k > 2 else 0
  four_cycles: 6 * binomial(k, 4)
  perfect_matchings: prod(range(1, k, 2))**2 if b % 2 == 0 else 0
  chromatic_polynomial: >-
    coefficients(x * (x - 1)**(b + 1) * prod(x - i for i in range(1, k))**2 for x in range(2 * k + b + 1))
  perfect: true
  outerplanar: k <= 3
  claw_free: true
examples:
  - {k: 5, b: 4}
drawing:
  knobs: {k: 6, b: 2}
  let:
    end: 1 + 0.35 * (b + 1)
    turn: 2 * pi * (node + 1 if node < k else node - k - b) / k
    along: cos(turn) - end if node < k else end - cos(turn) if node >= k + b else 0.7 * (node - k - (b - 1) / 2)
    aside: 0 if k <= node < k + b else sin(turn)
  position: [along - aside, along + aside]
related: [barbell, lollipop, path]
peers:
  networkx: barbell_graph(k, b)
  rustworkx: {call: "generators.barbell_graph(k, b)", when: b > 0}
  SageMath: graphs.BarbellGraph(k, b)
references:
  - title: "NetworkX: graph generators"
    where: barbell_graph
