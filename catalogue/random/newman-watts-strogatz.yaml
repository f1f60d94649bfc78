# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.newman-watts-strogatz
summary: A ring lattice plus random shortcuts, one for each ring edge with probability beta.
description: >-
  The ring runs through 0 to n-1, and each node has k neighbours in it, k/2 on each side. The ring's edges come first,
  numbered as in watts-strogatz, and the shortcuts follow. No edge is ever removed.
aliases: [newman_watts_strogatz_graph, nws]
tags: [small-world]
seeded: true
law:
  summary: >-
    The ring's edges are visited in order. For each edge (u, v), with probability beta, a node is drawn uniformly from
    v and the nodes that are not adjacent to u. It is then joined to u. If v is drawn, no edge is added.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, sweep: [1, 60], summary: Number of nodes.}
  k: {type: int, min: 0, max: 2**31, default: 4, sweep: [0, 8], summary: Total number of ring neighbours of each node.}
  beta: {type: probability, default: 0.1, summary: Probability of a shortcut for each edge of the ring.}
  directed: {type: bool, default: false, summary: Point each edge away from the node that it starts at.}
requires:
  - that: k % 2 == 0
    code: odd-neighbour-count
    message: k counts both sides of a node, so it is even
  - that: k < n
    code: degree-too-high
    message: a node has at most n-1 neighbours
directed: directed
let:
  ring: n * k / 2
build:
  function: small_world:newman_watts_strogatz
invariants:
  order: n
  size:
    - {min: ring, max: 2 * ring}
    - {is: ring, when: beta == 0}
    - mean: ring * (1 + beta)
      within: k * beta
      when: n >= 6 * k
      note: A draw adds nothing with a probability of about 1/n, and below 2/n in so sparse a graph.
  loops: 0
  parallel_edges: 0
  min_degree: {min: k}
  strong_components: 1 if k > 0 else n
  edge_connectivity: {min: k, when: n <= 30}
  hamiltonian: {is: k > 0, when: n <= 30}
examples:
  - {n: 16, k: 2, beta: 0.5, directed: true}
  - {n: 200, beta: 0.5}
  - {n: 70_000, k: 6, beta: 0.6, seed: 1}
drawing:
  knobs: {n: 20, k: 4, beta: 0.15}
  layout: circle
  caption: The long chords are the shortcuts.
  plot: {n: 10_000, k: 6, beta: 0.3}
related: [watts-strogatz, kleinberg, cycle]
peers:
  networkx:
    call: newman_watts_strogatz_graph(n, k, beta)
    differs: It never draws the far end, so it adds slightly more shortcuts.
  Graphs.jl: newman_watts_strogatz(n, k, beta, is_directed=directed)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: newman_watts_strogatz
  - title: Scaling and percolation in the small-world network model
    authors: [M. E. J. Newman, Duncan J. Watts]
    doi: 10.1103/PhysRevE.60.7332
