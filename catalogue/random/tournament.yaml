# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.tournament
summary: Every pair of nodes has one arc, whose direction is chosen by a fair coin.
description: The pairs come in order of their higher node, and then of their lower one.
aliases: [random_tournament_digraph, random_tournament]
tags: [dense]
seeded: true
law:
  summary: Uniform over all tournaments.
  uniform: true
  trials:
    - {knobs: {n: 4}, graphs: 64}
knobs:
  n: {type: int, min: 0, max: 2**31, default: 6, sweep: [0, 12], summary: Number of nodes.}
directed: true
build:
  function: oriented:tournament
invariants:
  order: n
  size: binomial(n, 2)
  loops: 0
  parallel_edges: 0
  opposite_arcs: 0
  min_degree: {is: n - 1, when: n > 0}
  max_degree: {is: n - 1, when: n > 0}
  sources:
    - max: 1
    - {mean: n / 2**(n - 1), variance: n / 2**(n - 1) * (1 - n / 2**(n - 1)), when: 0 < n <= 20}
  hamiltonian_path: {is: n > 0, note: Rédei's theorem.}
  radius: {max: 2, when: n > 0, note: A node of greatest out-degree reaches every node in at most two steps.}
  triangles: binomial(n, 3)
  clique_number: n
examples:
  - {n: 600, seed: 1}
drawing:
  knobs: {n: 7}
  layout: circle
  plot: {n: 30}
related: [transitive-tournament, random-orientation, complete, semi-complete, paley-tournament]
peers:
  networkx: tournament.random_tournament(n)
  Graphs.jl: random_tournament_digraph(n)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: random_tournament_digraph
