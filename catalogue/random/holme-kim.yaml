# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.holme-kim
summary: Preferential attachment that also closes triangles.
description: >-
  Nodes 0 to k form a clique, and the others follow in order of arrival. Each edge runs from a new node to a target,
  in the order chosen. The degrees follow a power law, as in barabasi-albert, and at p = 0 the two models are the
  same. If p is above 0 and k above 1, the nodes' mean clustering does not tend to 0 as the graph grows.



  Holme and Kim start from isolated nodes, and fall back on preferential attachment when no triangle can be closed.
  This shape starts from a clique, so a triangle can always be closed.
aliases: [powerlaw_cluster_graph, powerlaw-cluster]
tags: [scale-free, small-world]
seeded: true
law:
  summary: >-
    A new node's first target is drawn in proportion to degree. With probability p each further one is a uniformly
    random neighbour of the last target that was drawn by degree, and otherwise it is drawn by degree too. A repeated
    target is drawn again in the same way.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**40, default: 50, sweep: [1, 30], summary: Number of nodes in the end.}
  k: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 4], summary: Edges of each new node.}
  p: {type: probability, default: 0.7, samples: [0, 0.5, 1], summary: Probability that an edge closes a triangle.}
requires:
  - {that: k < n, code: bad-start-size, message: "the starting clique has k + 1 nodes, so n is more than k"}
build:
  function: local_growth:holme_kim
invariants:
  order: n
  size: binomial(k, 2) + (n - k) * k
  loops: 0
  parallel_edges: 0
  min_degree: k
  degeneracy: k
  connected: true
  tree: k == 1
  girth: inf if k == 1 else 3
  node_connectivity: {is: k, when: n <= 1000, note: A k-connected graph stays so when a new node joins k of its nodes.}
  clique_number: k + 1
  chromatic_number: k + 1
  triangles:
    - {min: "binomial(k + 1, 3) + (n - k - 1) * (k - 1)", when: p == 1}
    - {max: "binomial(k + 1, 3) + (n - k - 1) * binomial(k, 2)"}
  chordal: {is: true, when: k == 2 and p == 1, note: "Each new node joins both ends of an edge, so it is a 2-tree."}
examples:
  - {n: 40, k: 2, p: 1}
  - {n: 12_000, k: 4, seed: 1}
drawing:
  knobs: {n: 28, k: 2, p: 0.9, seed: 1}
  plot: {n: 10_000}
related: [barabasi-albert, dorogovtsev-mendes, forest-fire, k-tree]
peers:
  networkx:
    call: powerlaw_cluster_graph(n, k, p)
    differs: >-
      It starts from isolated nodes, and draws a newcomer's targets by degree beforehand. If a triangle has reached one
      of them already that edge is lost, so its size varies.
references:
  - title: Growing scale-free networks with tunable clustering
    authors: [P. Holme, B. J. Kim]
    year: 2002
    where: Physical Review E 65, 026107
