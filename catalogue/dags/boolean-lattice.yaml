# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.boolean-lattice
summary: The subsets of n things, with an arc for each way to add one more.
description: >-
  Node u is the set of the positions of the 1 bits of u. This is the Hasse diagram of inclusion: the hypercube, with
  each edge directed away from the empty set. It is the graph of the subproblems of any dynamic program over subsets,
  and each path from bottom to top is one order of the n things.
tags: [bipartite]
knobs:
  n: {type: int, min: 1, max: 56, default: 3, sweep: [1, 5], summary: Size of the ground set.}
directed: true
build:
  order: 2**n
  edges:
    - for: {u: range(2**n), i: range(n)}
      let: {bit: 1 << i}
      if: u & bit == 0
      edge: [u, u | bit]
invariants:
  order: 2**n
  size: n * 2**(n - 1)
  in_degrees: "[popcount(u) for u in range(2**n)]"
  out_degrees: "[n - popcount(u) for u in range(2**n)]"
  sources: 1
  sinks: 1
  connected: true
  acyclic: true
  bipartite: true
  planar: n <= 3
  radius: n
  longest_path: n
  source_distances: "[popcount(u) for u in range(2**n)]"
  source_sink_paths: factorial(n)
  shortest_paths: factorial(n)
  max_flow: n
  dominators: "[none] + [0] * (2**n - 1)"
  topological_orders:
    is: "[1, 2, 48, 1680384][n - 1]"
    when: n <= 4
    note: These values come from counting, and not from a formula.
  node_connectivity: n
  matching_number: 2**(n - 1)
  automorphisms: factorial(n)
  node_orbits: n + 1
  vertex_cover_number: 2**(n - 1)
  max_cut: n * 2**(n - 1)
  feedback_vertex_number: 0
  feedback_arc_number: 0
  four_cycles: binomial(n, 2) * 2**n / 4
  edge_orbits: n
examples:
  - {n: 4}
drawing:
  knobs: {n: 4}
  let:
    level: popcount(node)
    bits: "[i for i in range(n) if node >> i & 1]"
    rank: sum(binomial(bits[j], j + 1) for j in range(level))
  position: "[rank - (binomial(n, level) - 1) / 2, level * binomial(n, n // 2) / (n + 0.5)]"
  caption: Each row has the subsets of one size, with the empty set at the bottom.
related: [hypercube, bipartite-kneser, transitive-tournament]
references:
  - title: Hasse diagram
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Hasse_diagram
