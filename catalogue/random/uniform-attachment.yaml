# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.uniform-attachment
summary: Each new node adds k edges to uniformly random earlier nodes.
description: >-
  The nodes are numbered in order of arrival, and each edge runs from a new node to its target. Targets may repeat, so
  node 1 has k edges to node 0. It has growth without preferential attachment, so it is a baseline for
  barabasi-albert. Old nodes have more edges, but the degrees have a geometric tail and there are no hubs.
aliases: [uniform-growth]
tags: [multigraph]
seeded: true
law:
  summary: Each node but the first draws k earlier nodes, uniformly and independently.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**40, default: 30, sweep: [1, 12], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**20, default: 2, sweep: [1, 3], summary: Edges of each new node.}
  directed: {type: bool, default: false, summary: Make each edge an arc from new to old.}
directed: directed
multigraph: k > 1
build:
  function: uniform_growth:uniform_attachment
invariants:
  order: n
  size: k * (n - 1)
  loops: 0
  connected: true
  min_degree: {is: k, when: n > 1}
  out_degrees: {is: "[0] + [k] * (n - 1)", when: directed}
  acyclic: directed or k == 1 or n == 1
  degeneracy: {max: k}
  edge_connectivity: {is: k, when: 1 < n <= 1000}
  parallel_edges:
    - {min: k - 1, when: n > 1}
    - {mean: "sum(k - t * (1 - (1 - 1 / t)**k) for t in range(1, n))", within: 0, when: n <= 100 and k <= 10}
examples:
  - {n: 25_000, k: 3, directed: true, seed: 1}
drawing:
  knobs: {n: 24}
  plot: {n: 10_000}
related: [recursive-tree, barabasi-albert, regular-digraph]
peers:
  igraph: Graph.Growing_Random(n, k, directed, citation=True)
references:
  - {title: "python-igraph: API reference", where: Graph.Growing_Random}
