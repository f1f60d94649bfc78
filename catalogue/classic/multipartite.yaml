# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.multipartite
summary: Nodes in parts, with every pair from different parts joined.
description: Each part has consecutive node numbers, in the order given. A part may be empty.
aliases: [Multipartite, complete_multipartite_graph]
tags: [dense]
knobs:
  parts:
    type: ints
    min: 0
    max: 2**40
    default: [1, 2, 3]
    sweep: [0, 3]
    sweep_length: [0, 5]
    summary: Number of nodes in each part.
let:
  first: offsets(parts)
  n: sum(parts)
  filled: sorted([p for p in parts if p > 0])
  k: len(filled)
  largest: max([0] + parts)
  squares: sum(p**2 for p in parts)
  detours: sum(binomial(p, 2) / (n - p) for p in filled if p < n)
settings:
  - {name: cocktail-party, takes: {n: 3}, knobs: {parts: "[2] * n"}}
build:
  order: n
  edges:
    - for:
        part: range(len(parts))
        u: range(first[part], first[part + 1] if first[part + 1] < n else 0)
        v: range(first[part + 1], n)
      edge: [u, v]
invariants:
  order: n
  size: (n**2 - squares) / 2
  laplacian_spectrum: {is: "[0, [n, k - 1]] + [[n - p, p - 1] for p in filled]", when: n > 0}
  second_eigenvalue: {is: 0 if largest > 1 else -1, when: n > 1}
  algebraic_connectivity: {is: n - largest if largest > 1 else n, when: n > 1}
  kirchhoff_index: {is: k - 1 + n * sum((p - 1) / (n - p) for p in filled), when: k > 1}
  eccentricities: {is: "[min(p, 2) for p in parts for v in range(p)]", when: k > 1}
  core_numbers: "[n - largest] * n"
  clustering:
    is: "[((n - p)**2 + p**2 - squares) / ((n - p) * (n - p - 1)) for p in parts for v in range(p)]"
    when: k > 2
  betweenness: {is: "[detours - binomial(p, 2) / (n - p) for p in parts for v in range(p)]", when: k > 1}
  degrees: "[n - p for p in parts for node in range(p)]"
  min_degree: {is: n - largest, when: n > 0}
  components: 1 if k > 1 else n
  bipartite: k <= 2
  planar: >-
    k <= 1 or (k == 2 and filled[0] <= 2) or (k == 3 and (filled[1] == 1 or largest == 2)) or (k == 4 and n <= 5)
  chordal: sum(p > 1 for p in parts) <= 1
  hamiltonian: n >= 3 and 2 * largest <= n
  hamiltonian_path: n > 0 and 2 * largest <= n + 1
  diameter: {is: 0 if n == 1 else inf if k == 1 else 1 if largest == 1 else 2, when: n > 0}
  radius: {is: "min(filled[0], 2)", when: k > 1}
  wiener_index: {is: (n**2 + squares) / 2 - n, when: k > 1}
  girth: 3 if k >= 3 else 4 if k == 2 and filled[0] >= 2 else inf
  triangles: (n**3 - 3 * n * squares + 2 * sum(p**3 for p in parts)) / 6
  node_connectivity: n - largest
  edge_connectivity: n - largest
  degeneracy: n - largest
  clique_number: k
  maximal_cliques: prod(filled) if n > 0 else 0
  independence_number: largest
  chromatic_number: k
  matching_number: min(n // 2, n - largest)
  spanning_trees: n**(k - 2) * prod((n - p)**(p - 1) for p in filled) if n > 0 else 0
  automorphisms: >-
    prod(factorial(p) for p in parts) * prod(factorial(sum(q == p for q in filled)) for p in unique(filled))
  treewidth: {is: n - largest, when: n > 0}
  domination_number: min(filled[0], 2) if k > 1 else n
  vertex_cover_number: n - largest
  feedback_vertex_number: max(n - largest - 1, 0)
  circumference: min(n, 2 * (n - largest)) if n - largest >= 2 else 0
  perfect: true
  split: sum(p > 1 for p in parts) <= 1
  claw_free: k <= 1 or largest <= 2
examples:
  - {parts: [2, 0, 3, 1]}
  - {parts: [2, 2, 2]}
  - {parts: [1, 1, 1, 2]}
  - {parts: [1, 1, 5]}
drawing:
  knobs: {parts: [2, 3, 4]}
  let:
    part: sum(node >= start for start in first[1:])
    rank: sum(p > 0 for p in parts[:part])
  polar: [1, "(node + rank + 0.5 - filled[0] / 2) / (n + k)"]
  group: rank
  caption: Each part has a colour.
related: [complete-bipartite, turan, complete]
peers:
  networkx: complete_multipartite_graph(*parts)
  Graphs.jl: complete_multipartite_graph(parts)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, Multipartite
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: complete_multipartite_graph
