# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.bipartite-nm
summary: A bipartite graph with m edges, chosen uniformly at random.
description: >-
  The first side is 0 to n1-1 and the second follows. The node data `block_id` records which of the two a node is in.
aliases: [bipartite-gnm]
tags: [bipartite]
seeded: true
law:
  summary: Uniform over all graphs with m edges between these sides.
  uniform: true
  trials:
    - {knobs: {n1: 2, n2: 3, m: 3}, graphs: 20}
    - {knobs: {n1: 2, n2: 2, m: 2, directed: true}, graphs: 28}
knobs:
  n1: {type: int, min: 0, max: 2**40, default: 8, sweep: [0, 7], summary: Nodes on the first side.}
  n2: {type: int, min: 0, max: 2**40, default: 10, sweep: [0, 7], summary: Nodes on the second side.}
  m: {type: int, min: 0, max: 2**48, default: 20, sweep: [0, 24], summary: Number of edges.}
  directed: {type: bool, default: false, summary: Choose among the arcs each way.}
requires:
  - {that: m <= pairs, code: edge-count-too-high, message: there are not that many pairs across}
directed: directed
let:
  pairs: (2 if directed else 1) * n1 * n2
build:
  function: classes.allowed_pairs:bipartite_nm
invariants:
  order: n1 + n2
  size: m
  loops: 0
  parallel_edges: 0
  bipartite: true
  triangles: 0
  outer_edges: m
  chromatic_number: 2 if m > 0 else min(n1 + n2, 1)
  matching_number: {max: "min(n1, n2, m)"}
  max_cut: m
  perfect: true
examples:
  - {n1: 5, n2: 6, m: 15, directed: true}
  - {n1: 20_000, n2: 30_000, m: 420_000, directed: true, seed: 1}
drawing:
  knobs: {n1: 10, n2: 6, m: 18}
  position: "[0, node / max(n1 - 1, 1)] if node < n1 else [0.8, (node - n1) / max(n2 - 1, 1)]"
  caption: The first side is blue, and the second is orange.
related: [bipartite-np, complete-bipartite, erdos-renyi-nm, graphbase-bipartite]
peers:
  networkx: {call: "bipartite.gnmk_random_graph(n1, n2, m)", when: not directed and n1 > 1 and n2 > 1}
  igraph: Graph.Random_Bipartite(n1, n2, m=m, directed=directed, neimode="all")
references:
  - title: "NetworkX: bipartite generators"
    where: gnmk_random_graph
