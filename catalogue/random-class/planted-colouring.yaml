# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.planted-colouring
summary: Random edges that respect a hidden colouring with k colours.
description: >-
  The colour classes are as equal as they can be, and the node data `block_id` records each node's colour. The nodes
  are numbered at random and the edges are sorted, so neither gives the colouring away. With `clique`, the chromatic
  number is exactly k.
aliases: [planted-coloring]
tags: [colouring]
seeded: true
law:
  summary: >-
    The colouring is uniform among those with these class sizes. With `clique`, one uniformly random node of each
    colour is chosen, and these are all joined. The other edges are chosen uniformly among pairs of different colours.
    A graph with more such colourings and cliques is likelier. At n=10, k=3 and m=20, with no clique, there are about
    7.3 triangles on average, and 7.9 in a uniform 3-colourable graph.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 18, sweep: [1, 10], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 5], summary: Number of colours.}
  m: {type: int, min: 0, max: 2**48, default: 36, sweep: [0, 24], summary: Number of edges.}
  clique: {type: bool, default: true, summary: "Plant a clique of k nodes too, so that fewer colours cannot do."}
requires:
  - {that: k <= n, code: too-many-colours, message: each colour needs a node}
  - {that: m <= pairs, code: edge-count-too-high, message: there are not that many pairs of different colours}
  - that: not clique or m >= binomial(k, 2)
    code: edge-count-too-low
    message: the clique alone has k*(k-1)/2 edges; raise m, or set clique to false
let:
  small: n // k
  pairs: binomial(n, 2) - k * binomial(small, 2) - n % k * small
build:
  function: classes.planted:colouring
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  community_sizes: "[small + 1] * (n % k) + [small] * (k - n % k)"
  outer_edges: m
  bipartite: {is: k <= 2, when: clique or k <= 2}
  chromatic_number: [{max: k}, {is: k, when: clique}]
  clique_number: [{max: k}, {is: k, when: clique}]
  independence_number: {min: ceil(n / k)}
examples:
  - {n: 20, k: 4, m: 50, clique: false}
  - {n: 50_000, k: 7, m: 220_000, seed: 1}
drawing:
  knobs: {n: 18, m: 30, seed: 1}
  layout: stress
  caption: The colours are the hidden ones.
related: [turan, planted-partition, bipartite-nm, planted-hamiltonian]
references:
  - title: A Spectral Technique for Coloring Random 3-Colorable Graphs
    authors: [Noga Alon, Nabil Kahale]
    year: 1997
    where: SIAM Journal on Computing
    doi: 10.1137/s0097539794270248
