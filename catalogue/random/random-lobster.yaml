# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.random-lobster
summary: A random tree in which every node is within two steps of a central path.
description: >-
  The spine is the path from 0 to spine-1. A leg is a child of a spine node, and a toe is a child of a leg. The legs
  follow in the order of their nodes on the spine, and then the toes in the order of their legs; edge v-1 joins node v
  to its parent. Every node is within two steps of the spine, and with p2 = 0 the tree is a random caterpillar.
  Bermond conjectured that every lobster has a graceful labelling.
tags: [tree]
seeded: true
law:
  summary: >-
    Each node of the spine gets a geometrically distributed number of legs: each further leg is added with probability
    p1. Each leg gets toes in the same way, with probability p2.
  uniform: false
knobs:
  spine: {type: int, min: 1, max: 2**40, default: 10, sweep: [1, 8], summary: Nodes on the spine.}
  p1: {type: real, min: 0, max: 0.999999, default: 0.5, samples: [0, 0.3, 0.6], summary: Probability of one more leg.}
  p2: {type: real, min: 0, max: 0.999999, default: 0.5, samples: [0, 0.5], summary: Probability of one more toe.}
let:
  legs: p1 / (1 - p1)
  added: spine * legs / (1 - p2)
  spread: spine * legs * (p2 + 1 / (1 - p1)) / (1 - p2)**2
build:
  function: uniform_growth:lobster
invariants:
  order: [{min: spine}, {is: spine, when: p1 == 0}, {mean: spine + added, variance: spread}]
  size: [{min: spine - 1}, {mean: spine - 1 + added, variance: spread}]
  tree: true
  lobster: true
  caterpillar: {is: true, when: p2 == 0}
  bipartite: true
  diameter: {min: spine - 1, max: spine + 3, when: spine <= 1000}
  feedback_vertex_number: 0
  outerplanar: true
examples:
  - {spine: 20_000, seed: 1}
drawing:
  knobs: {spine: 8, p1: 0.6}
  layout: stress
  group: 1 if node < spine else 0
  caption: The spine is orange.
related: [lobster, caterpillar, recursive-tree]
peers:
  networkx:
    call: random_lobster_graph(spine, p1, p2)
    differs: Its spine has a random length, from 0 to twice the given one.
references:
  - {title: "NetworkX: Graph generators", where: random_lobster_graph}
