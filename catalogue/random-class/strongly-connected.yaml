# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.strongly-connected
summary: A random strongly connected digraph with exactly m arcs.
description: >-
  The nodes are 0 to n-1, and the model treats them all alike; the arcs come in ascending order. It grows from a cycle
  by ears, which are paths through new nodes between two old ones. Every strongly connected digraph can occur,
  including those with no Hamiltonian cycle.
aliases: [random-strongly-connected]
seeded: true
law:
  summary: >-
    The number of ears is uniform from 0 to min(m-n, n-2). A random permutation of the nodes is cut at uniformly
    random places into the cycle, which has at least two nodes, and the ears. Each end of an ear is a uniformly random
    earlier node, and the other arcs are chosen uniformly. This is uniform at the extremes of m, but not in general.
    At n=8 and m=16 the greatest degree is about 6.2 on average, and 6.0 in a uniform strongly connected digraph.
  uniform: m == n or m >= pairs - 1
  trials:
    - {knobs: {n: 5, m: 5}, graphs: 24}
knobs:
  n: {type: int, min: 2, max: 2**31, default: 16, sweep: [2, 9], summary: Number of nodes.}
  m: {type: int, min: 2, max: 2**48, default: 24, sweep: [2, 21], summary: Number of arcs.}
requires:
  - {that: m >= n, code: edge-count-too-low, message: each node needs an arc out}
  - {that: m <= pairs, code: edge-count-too-high, message: there are not that many ordered pairs of nodes}
directed: true
let:
  pairs: n * (n - 1)
build:
  function: classes.planted:strongly_connected
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  strong_components: 1
  connected: true
  acyclic: false
  sources: 0
  sinks: 0
  bridges: 0
  diameter: [{max: n - 1}, {is: n - 1, when: m == n}]
examples:
  - {n: 70_000, m: 350_000, seed: 1}
drawing:
  knobs: {n: 18, m: 23}
related: [connected, planted-hamiltonian, regular-digraph, semi-complete]
references:
  - title: "Digraphs: Theory, Algorithms and Applications"
    authors: [J. Bang-Jensen, G. Z. Gutin]
    year: 2008
    where: Springer
