# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.power-law-tree
summary: A random tree whose degrees have a power-law tail of any exponent above 2.
description: >-
  Node i has the fitness (i + 1)**(-1 / (gamma - 1)), so the first nodes are the hubs. The edges come in ascending
  order. It is the tree of a Prüfer sequence whose entries are drawn in proportion to fitness. So a node's degree is 1
  plus a binomial count, and all trees with the same degrees are equally likely.
aliases: [powerlaw-tree]
tags: [scale-free]
seeded: true
law:
  summary: The probability of a tree is proportional to the product of fitness**degree over its nodes.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 40, sweep: [1, 30], summary: Number of nodes.}
  gamma: {type: real, min: 2, max: 100, default: 3, samples: [2, 2.5, 3, 100], summary: The exponent of the power law.}
let:
  fitness: "[float(i + 1)**(-1 / (gamma - 1)) for i in range(n)]"
  total: sum(fitness)
build:
  function: fitness_tree:power_law_tree
invariants:
  order: n
  size: n - 1
  tree: true
  connected: true
  acyclic: true
  bipartite: true
  planar: true
  bridges: n - 1
  leaves: {mean: sum((1 - w / total)**(n - 2) for w in fitness), within: n / 10**9, when: 4 <= n <= 1000}
examples:
  - {n: 60_000, gamma: 2.5, seed: 1}
drawing:
  knobs: {n: 40, gamma: 2.3}
  plot: {n: 20_000}
related: [prufer, barabasi-albert, static-scale-free]
peers:
  networkx:
    call: random_powerlaw_tree(n, gamma)
    differs: It redraws degrees until they add up to those of a tree, which often fails, and then builds a caterpillar.
references:
  - title: NetworkX
    where: random_powerlaw_tree, a different model with the same aim
  - title: The Foata–Fuchs proof of Cayley's formula, and its probabilistic uses
    authors: [Louigi Addario-Berry, Arthur Blanc-Renaudie, Serte Donderwinkel, Mickaël Maazoun, James B. Martin]
    year: 2023
    doi: 10.1214/23-ECP523
    where: Electronic Communications in Probability 28; the bijection that builds the tree
