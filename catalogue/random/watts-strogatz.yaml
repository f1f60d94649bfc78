# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.watts-strogatz
summary: A ring lattice in which each edge is rewired with probability beta.
description: >-
  The ring runs through 0 to n-1, and each node has k neighbours in all, k/2 on each side. Edge s*n + i begins at node
  i, and unless it is rewired it ends s+1 steps ahead.
aliases: [WattsStrogatz, watts_strogatz_graph, ws]
tags: [small-world]
seeded: true
law:
  summary: >-
    The edges are visited in order. With probability beta, an edge (u, v) is replaced by an edge from u to a uniformly
    random node that is not adjacent to u. If there is no such node, the edge is kept. Even at beta = 1 this is not
    G(n,m), as every degree is at least k/2.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, sweep: [4, 30], summary: Number of nodes.}
  k: {type: int, min: 0, max: 2**31, default: 4, sweep: [2, 8], summary: Total number of ring neighbours of each node.}
  beta: {type: probability, default: 0.1, summary: Probability that an edge is rewired.}
  directed: {type: bool, default: false, summary: Point each edge away from the node that it starts at.}
requires:
  - that: k % 2 == 0
    code: odd-neighbour-count
    message: k counts both sides of a node, so it is even
  - that: k < n
    code: degree-too-high
    message: a node has at most n-1 neighbours
directed: directed
build:
  function: small_world:watts_strogatz
streams:
  gograph:
    summary: GoGraph's WattsStrogatz.
    function: upstream.gograph:watts_strogatz
    args: {n: n, k: k, beta: beta}
    requires:
      - that: not directed and 4 <= n <= 10_000 and 2 <= k <= 50 and 100 * beta % 1 == 0
        code: outside-upstream-range
        message: GoGraph builds undirected graphs of 4 to 10,000 nodes, with k from 2 to 50 and beta a whole percentage
    examples:
      - {n: 8, beta: 0.5, seed: 42}
      - {n: 10_000, k: 12, beta: 0.3, seed: 1}
invariants:
  order: n
  size: n * k / 2
  loops: 0
  parallel_edges: 0
  min_degree: [{min: k / 2}, {is: k, when: beta == 0 or (k == n - 1 and not directed)}]
  mean_degree: k
  min_out_degree: {is: k / 2, when: directed}
  max_out_degree: {is: k / 2, when: directed}
  triangles: {is: "n * binomial(k / 2, 2)", when: beta == 0 and n > 3 * k / 2}
  diameter: {is: ceil(n // 2 / (k / 2)), when: beta == 0 and k > 0 and not directed}
examples:
  - {n: 16, beta: 0.4, directed: true}
  - {n: 300, k: 280, beta: 0.5, seed: 1}
  - {n: 70_000, k: 8, beta: 0.6, seed: 1}
drawing:
  knobs: {n: 20, k: 4, beta: 0.15}
  layout: circle
  caption: The long chords are rewired edges of the ring.
  plot: {n: 10_000, k: 10, beta: 0.3}
related: [newman-watts-strogatz, kleinberg, relaxed-caveman, circulant]
peers:
  networkx: {call: "watts_strogatz_graph(n, k, beta)", when: not directed}
  igraph:
    call: Graph.Watts_Strogatz(1, n, k // 2, beta)
    differs: It rewires both ends of an edge, each with the chance beta.
  Graphs.jl:
    call: watts_strogatz(n, k, beta, is_directed=directed)
    differs: It may draw the old end again.
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, WattsStrogatz
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: watts_strogatz
  - title: Collective dynamics of 'small-world' networks
    authors: [Duncan J. Watts, Steven H. Strogatz]
    year: 1998
    doi: 10.1038/30918
