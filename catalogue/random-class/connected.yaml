# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.connected
summary: A random connected graph with exactly m edges.
description: >-
  The nodes are 0 to n-1, and the model treats them all alike. It is connected even where a uniform graph with so few
  edges almost never is. The edges come in order of their higher node, and then of their lower one.
aliases: [random-connected]
seeded: true
law:
  summary: >-
    The graph is a uniform spanning tree, plus other edges chosen uniformly. So every connected graph can occur, with
    probability proportional to its number of spanning trees. That is uniform at the extremes of m, but not in
    general. At n=20 and m=26 there are 1.5 triangles on average, and 2.0 in a uniform connected graph.
  uniform: m == n - 1 or m >= pairs - 1
  trials:
    - {knobs: {n: 4, m: 3}, graphs: 16}
    - {knobs: {n: 5, m: 9}, graphs: 10}
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, sweep: [1, 9], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**48, default: 26, sweep: [0, 21], summary: Number of edges.}
requires:
  - {that: m >= n - 1, code: edge-count-too-low, message: a connected graph has at least n-1 edges}
  - {that: m <= pairs, code: edge-count-too-high, message: there are not that many pairs of nodes}
let:
  pairs: binomial(n, 2)
build:
  function: classes.planted:connected
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  connected: true
  tree: m == n - 1
  planar: {is: true, when: m <= n + 2, note: A graph that is not planar has four independent cycles or more.}
  diameter: {max: n - 1}
  feedback_arc_number: m - n + 1
examples:
  - {n: 70_000, m: 280_000, seed: 1}
drawing:
  knobs: {n: 30, m: 36}
related: [erdos-renyi-nm, prufer, strongly-connected, planted-hamiltonian]
references:
  - title: The Random Walk Construction of Uniform Spanning Trees and Uniform Labelled Trees
    authors: [David J. Aldous]
    year: 1990
    where: SIAM Journal on Discrete Mathematics 3, 450-465
