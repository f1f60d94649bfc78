# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.series-parallel
summary: A random network made by putting edges in series and in parallel.
description: >-
  The terminals are 0 and n-1. The graph starts as one edge between them. Each of the nodes 1 to n-2 in turn is joined
  to both ends of an existing edge. That edge is kept with probability p (a parallel composition), and is otherwise
  removed (a series composition). Unless p is 0 or 1, every simple two-terminal series-parallel graph can occur, up to
  isomorphism. In the digraph each arc lies on a path from 0 to n-1, as in a fork-join program.
aliases: [random-series-parallel]
tags: [planar]
seeded: true
law:
  summary: >-
    Apart from the numbering, the steps give a uniform labelled 2-tree on the first edge, and edges are kept
    independently. It is not uniform over series-parallel graphs. At n=6 and p=0.3 there are about 0.7 triangles on
    average, and 2.0 in a uniform labelled one with these terminals.
  uniform: false
knobs:
  n: {type: int, min: 3, max: 2**31, default: 16, sweep: [3, 16], summary: Number of nodes.}
  p: {type: probability, default: 0.3, summary: Probability that an edge stays when a path is put beside it.}
  directed: {type: bool, default: false, summary: Point each edge from the side of node 0 to that of node n-1.}
directed: directed
let:
  full: 2 * n - 3
  untouched: (full - 1) * (1 - 1 / full)**(n - 3)
build:
  function: classes.tree_like:series_parallel
invariants:
  order: n
  size:
    - {min: n - 1, max: full}
    - {is: full, when: p == 1}
    - {mean: untouched + p * (full - untouched), within: 0, when: n <= 300}
  loops: 0
  parallel_edges: 0
  connected: true
  planar: true
  chordal: {is: true, when: p == 1}
  degeneracy: {max: 2}
  chromatic_number: {min: 2, max: 3}
  acyclic: {is: true, when: directed}
  sources: {is: 1, when: directed}
  sinks: {is: 1, when: directed}
  treewidth:
    - {max: 2}
    - {is: 2, when: p == 1}
examples:
  - {n: 20, p: 0, directed: true}
  - {n: 20_000, seed: 1}
drawing:
  knobs: {n: 14, p: 0.1, directed: true, seed: 8}
  layout: layers
  caption: The terminals are at the top and at the bottom.
  plot: {n: 10_000}
related: [partial-k-tree, maximal-outerplanar, dag-np, theta]
references:
  - title: The recognition of series parallel digraphs
    authors: [J. Valdes, R. E. Tarjan, E. L. Lawler]
    year: 1982
    where: SIAM Journal on Computing 11(2), 298-313
    doi: 10.1137/0211023
