# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.lucas-cube
summary: The hypercube's strings that have no two ones side by side, even round the ends.
description: >-
  The strings of d bits are numbered in ascending order as binary numbers, and joined when they differ in one place. It
  is the Fibonacci cube without the strings that both begin and end with a one, and its order is a Lucas number.
tags: [bipartite]
knobs:
  d: {type: int, min: 3, max: 60, default: 5, sweep: [3, 8], summary: Length of a string.}
let:
  low: fibonacci(d + 1)
  high: fibonacci(d - 1)
  nodes: low + high
build:
  order: nodes
  edges:
    # The strings that begin with 0 are a Fibonacci cube, and so are those of the form 10...0.
    - for: {u: range(low), i: range(d - 1)}
      if: zeckendorf(u) >> i & 1
      edge: [u - fibonacci(i + 2), u]
    - for: {u: range(high), i: range(d - 3)}
      if: zeckendorf(u) >> i & 1
      edge: [low + u - fibonacci(i + 2), low + u]
    - for: {u: range(high)}
      edge: ["sum((zeckendorf(u) >> i & 1) * fibonacci(i + 3) for i in range(d - 3))", low + u]
invariants:
  order: nodes
  size: d * high
  min_degree: (d + 2) // 3
  max_degree: d
  connected: true
  bipartite: true
  perfect: true
  planar: d <= 5
  diameter: 2 * (d // 2)
  radius: d // 2
  wiener_index: {is: d * low * high, note: Each of the d bits splits the nodes into two sets of these sizes.}
  source_distances: "[popcount(zeckendorf(u)) for u in range(low)] + [1 + popcount(zeckendorf(u)) for u in range(high)]"
  shortest_paths: factorial(d // 2)
  girth: inf if d == 3 else 4
  triangles: 0
  four_cycles: sum(d * binomial(d - j, j) * binomial(j, 2) / (d - j) for j in range(2, d // 2 + 1))
  clique_number: 2
  matching_number: {is: (nodes - 1) // 2, conjecture: true}
  independence_number: {is: nodes // 2 + 1, conjecture: true}
  chromatic_number: 2
  chromatic_index: d
  max_cut: d * high
  hamiltonian: {is: false, note: Its two sides differ in size.}
  automorphisms: 2 * d
examples:
  - {d: 6}
drawing:
  knobs: {d: 5}
  layout: stress
related: [fibonacci-cube, hypercube]
references:
  - title: Maximal hypercubes in Fibonacci and Lucas cubes
    authors: [Michel Mollard]
    year: 2012
    where: arXiv 1201.1494
