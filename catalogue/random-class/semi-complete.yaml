# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.semi-complete
summary: Every pair of nodes has an arc one way, the other, or both.
description: >-
  The nodes are 0 to n-1, and the model treats them all alike. The arcs are those of the random tournament of the same
  seed, and then the reverses of some. Much that is true of tournaments stays true here, but code that assumes no
  opposite arcs may fail.
aliases: [RandomSemiComplete]
tags: [dense]
seeded: true
law:
  summary: >-
    Each pair independently has both arcs with probability p, and otherwise one arc in a uniformly random direction.
    If p is omitted, it is uniform over all semi-complete digraphs.
  uniform: p == none or p == 0 or p == 1
  trials:
    - {knobs: {n: 3}, graphs: 27}
knobs:
  n: {type: int, min: 1, max: 2**31, default: 10, sweep: [1, 8], summary: Number of nodes.}
  p: {type: probability, default: null, summary: Probability that a pair has both arcs; 1/3 if left out.}
directed: true
let:
  pairs: binomial(n, 2)
  both: 1 / 3 if p == none else p
build:
  function: classes.allowed_pairs:semi_complete
invariants:
  order: n
  size:
    - {min: pairs, max: 2 * pairs}
    - {is: pairs * (1 + both), when: both == 0 or both == 1}
    - {mean: pairs * (1 + both), variance: pairs * both * (1 - both), when: n > 8}
  loops: 0
  parallel_edges: 0
  sources: {max: 1}
  sinks: {max: 1}
  hamiltonian_path: {is: true, note: Rédei's theorem.}
  radius: {max: 2}
  triangles: binomial(n, 3)
  clique_number: n
  independence_number: 1
  chordal: true
  connected: n > 0
examples:
  - {n: 700, seed: 1}
drawing:
  knobs: {n: 6}
  layout: circle
related: [tournament, strongly-connected, complete]
peers:
  SageMath: {call: digraphs.RandomSemiComplete(n), when: p == none}
references:
  - title: "Digraphs: Theory, Algorithms and Applications"
    authors: [J. Bang-Jensen, G. Z. Gutin]
    year: 2008
    where: Springer
