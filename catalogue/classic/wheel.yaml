# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.wheel
summary: A hub joined to every node of a ring.
description: >-
  Node 0 is the hub, and the rim is 1 to n-1 in order. Up to four nodes the undirected wheel is complete. In the
  digraph the spokes point away from the hub and the rim runs from each node to the next. A rim of two nodes has both
  arcs.
aliases: [wheel_graph]
tags: [planar]
knobs:
  n: {type: int, min: 0, max: 2**40, default: 6, sweep: [0, 13], summary: "Number of nodes, the hub included."}
  directed: {type: bool, default: false, summary: Make each edge an arc.}
directed: directed
let:
  rim: max(n - 1, 0)
  closed: rim >= (2 if directed else 3)
  rim_edges: rim if closed else max(rim - 1, 0)
build:
  order: n
  edges:
    - for: {v: "range(1, n)"}
      edge: [0, v]
    - for: {v: "range(1, rim_edges + 1)"}
      edge: [v, v % rim + 1]
invariants:
  order: n
  size: rim + rim_edges
  adjacency_spectrum:
    is: "[1 + sqrt(n), 1 - sqrt(n)] + [2 * cos(2 * pi * k / rim) for k in range(1, rim)]"
    when: not directed and closed
  laplacian_spectrum:
    is: "[0, n] + [1 + 4 * sin(pi * k / rim)**2 for k in range(1, rim)]"
    when: not directed and closed
  distinct_eigenvalues: {is: "rim // 2 + (1 if n in [4, 9] else 2)", when: not directed and closed}
  spectral_radius: {is: 1 + sqrt(n), when: not directed and closed}
  second_eigenvalue: {is: 2 * cos(2 * pi / rim), when: not directed and closed}
  least_eigenvalue: {is: "min(1 - sqrt(n), 2 * cos(2 * pi * (rim // 2) / rim))", when: not directed and closed}
  spectral_gap: {is: 1 + sqrt(n) - 2 * cos(2 * pi / rim), when: not directed and closed}
  algebraic_connectivity: {is: 1 + 4 * sin(pi / rim)**2, when: not directed and closed}
  kirchhoff_index:
    is: n * rim * fibonacci(2 * rim) / (fibonacci(2 * rim - 1) + fibonacci(2 * rim + 1) - 2) - rim
    when: not directed and closed
  eccentricities: {is: "[1] + [2] * rim", when: not directed and n > 4}
  core_numbers: {is: "[3] * n", when: closed and n > 3}
  clustering: {is: "[2 / (rim - 1)] + [2 / 3] * rim", when: n > 4}
  betweenness: {is: "[rim * (rim - 4) / 2] + [1 / 2] * rim", when: not directed and n > 5}
  pagerank: {is: "[(17 + 9 / n) / 77] + [(60 - 9 / n) / (77 * rim)] * rim", when: not directed and closed}
  degrees: {is: "[rim] + [3 if closed else rim] * rim", when: n > 0}
  out_degrees: {is: "[rim] + [1] * rim", when: directed and closed}
  connected: n > 0
  strong_components: min(n, 2 if directed else 1)
  bipartite: n <= 2
  planar: true
  chordal: n <= 4
  hamiltonian: n >= 3 and not directed
  hamiltonian_path: n > 0
  diameter: {is: 0 if n == 1 else inf if directed else 1 if n <= 4 else 2, when: n > 0}
  radius: {is: "min(rim, 1)", when: n > 0}
  wiener_index: {is: n * rim - rim - rim_edges, when: not directed}
  girth: inf if n < 3 else rim if directed else 3
  triangles: binomial(n, 3) if n <= 4 else rim
  node_connectivity: min(rim, 3)
  edge_connectivity: min(rim, 3)
  degeneracy: min(rim, 3)
  clique_number: n if n <= 4 else 3
  maximal_cliques: min(n, 1) if n <= 4 else rim
  independence_number: max(rim // 2, min(n, 1))
  chromatic_number: n if n <= 4 else 3 + rim % 2
  matching_number: n // 2
  spanning_trees: fibonacci(2 * rim - 1) + fibonacci(2 * rim + 1) - 2 if closed else [0, 1, 1, 3][n]
  automorphisms: max(rim, 1) if directed else factorial(n) if n <= 4 else 2 * rim
  treewidth: {is: "min(rim, 3)", when: n > 0}
  domination_number: min(n, 1)
  vertex_cover_number: n - max(rim // 2, min(n, 1))
  max_cut: {is: 3 * rim // 2, when: closed}
  feedback_vertex_number: {is: 1 if directed else 2, when: closed}
  feedback_arc_number: int(closed) if directed else rim_edges
  circumference: {is: rim if directed else n, when: closed}
  four_cycles: rim + (rim == 4) if n >= 4 else 0
  perfect_matchings: {is: rim if n % 2 == 0 else 0, when: n > 0}
  hamiltonian_cycles: {is: 0 if directed else rim, when: closed}
  chromatic_polynomial: {is: coefficients(x * ((x - 2)**rim + (-1)**rim * (x - 2)) for x in range(n + 1)), when: n >= 3}
  edge_orbits: {is: 2, when: n >= 5}
  perfect: n <= 4 or rim % 2 == 0
  outerplanar: n <= 3
  split: n <= 4
  claw_free: n <= 6
examples:
  - {n: 5, directed: true}
drawing:
  knobs: {n: 10}
  polar: ["min(node, 1)", "(node - 1) / max(rim, 1)"]
related: [star, cycle, windmill]
peers:
  networkx: {call: wheel_graph(n), when: not directed}
  Graphs.jl: "directed ? wheel_digraph(n) : wheel_graph(n)"
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: wheel_graph, wheel_digraph
