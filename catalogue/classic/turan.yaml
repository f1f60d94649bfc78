# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.turan
summary: n nodes in r nearly equal parts, with every pair from different parts joined.
description: >-
  No graph on n nodes without a clique of r+1 has more edges. Each part has consecutive node numbers. The larger parts
  come first, as in Graphs.jl; networkx puts them last.
aliases: [turan_graph]
tags: [dense, extremal]
knobs:
  n: {type: int, min: 1, max: 2**40, default: 7, sweep: [1, 12], summary: Number of nodes.}
  r: {type: int, min: 1, max: 100_000, default: 3, sweep: [1, 12], summary: Number of parts.}
requires:
  - that: r <= n
    code: too-many-parts
    message: each part has at least one node
let:
  q: n // r
  s: n % r
  largest: ceil(n / r)
  squares: s * (q + 1)**2 + (r - s) * q**2
  radius: (n - 2 * q - 1 + sqrt((n - 2 * q - 1)**2 + 4 * q * (q + 1) * (r - 1))) / 2
build:
  graph: multipartite(parts=[q + 1] * s + [q] * (r - s))
invariants:
  order: n
  size: (n**2 - squares) / 2
  adjacency_spectrum:
    - {is: "[n - q, [0, n - r], [-q, r - 1]]", when: s == 0}
    - {is: "[radius, [0, n - r], [-q, r - s - 1], q * (q + 1) * (1 - r) / radius, [-q - 1, s - 1]]", when: s > 0}
  laplacian_spectrum: "[0, [n - q - 1, s * q], [n - q, (r - s) * (q - 1)], [n, r - 1]]"
  spectral_radius: radius
  second_eigenvalue: {is: 0 if r < n else -1, when: n > 1}
  least_eigenvalue: {is: q * (q + 1) * (1 - r) / radius if s == 1 else -largest, when: r > 1}
  spectral_gap: {is: radius if r < n else n, when: n > 1}
  algebraic_connectivity: {is: n - largest if r < n else n, when: n > 1}
  kirchhoff_index: {is: r - 1 + n * ((r - s) * (q - 1) / (n - q) + (s * q / (n - q - 1) if s > 0 else 0)), when: r > 1}
  eccentricities: {is: "[2] * (s * (q + 1)) + [min(q, 2)] * ((r - s) * q)", when: r > 1}
  core_numbers: "[n - largest] * n"
  min_degree: n - largest
  max_degree: n - q
  regular: s == 0
  components: 1 if r > 1 else n
  bipartite: r <= 2
  planar: r == 1 or n <= 4 or (n == 5 and r < 5) or (n == 6 and r == 3)
  chordal: r == 1 or n <= r + 1
  hamiltonian: n >= 3 and 2 * largest <= n
  diameter: 0 if n == 1 else inf if r == 1 else 1 if r == n else 2
  wiener_index: {is: (n**2 + squares) / 2 - n, when: r > 1}
  girth: 3 if r >= 3 else 4 if r == 2 and n >= 4 else inf
  triangles: (n**3 - 3 * n * squares + 2 * (s * (q + 1)**3 + (r - s) * q**3)) / 6
  node_connectivity: n - largest
  edge_connectivity: n - largest
  clique_number: r
  maximal_cliques: (q + 1)**s * q**(r - s)
  independence_number: largest
  chromatic_number: r
  matching_number: min(n // 2, n - largest)
  spanning_trees: n**(r - 2) * (n - q - 1)**(q * s) * (n - q)**((q - 1) * (r - s))
  automorphisms: factorial(q + 1)**s * factorial(q)**(r - s) * factorial(s) * factorial(r - s)
  treewidth: n - largest
  domination_number: min(q, 2) if r > 1 else n
  vertex_cover_number: n - largest
  max_cut: {is: q**2 * (r**2 // 4), when: s == 0}
  feedback_vertex_number: max(n - largest - 1, 0)
  circumference: min(n, 2 * (n - largest)) if n - largest >= 2 else 0
  arc_orbits: {is: "min(r - 1, 1)", when: s == 0}
  intersection_array: {is: "[[n - q, q - 1], [1, n - q]] if s == 0 else false", when: 1 < r < n}
  perfect: true
  split: r == 1 or n <= r + 1
  claw_free: r == 1 or largest <= 2
examples:
  - {n: 12, r: 8}
drawing:
  knobs: {n: 10, r: 3}
  let:
    part: node // (q + 1) if node < s * (q + 1) else (node - s) // q
  polar: [1, (node + part + 0.5 - largest / 2) / (n + r)]
  group: part
  caption: Each part has a colour.
related: [multipartite, complete-bipartite, caveman]
peers:
  networkx: turan_graph(n, r)
  Graphs.jl: turan_graph(n, r)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: turan_graph
  - title: Turán graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Tur%C3%A1n_graph
