# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.bipartite-np
summary: A bipartite graph in which each possible edge is present with probability p.
description: >-
  The first side is 0 to n1-1 and the second follows. The node data `block_id` records which of the two a node is in.
  It is the usual random input for matching.
aliases: [bipartite-gnp, random-bipartite]
tags: [bipartite]
seeded: true
law:
  summary: >-
    Each pair of nodes from different sides is an edge independently. At p = 1/2 all graphs between these sides are
    equally likely.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {n1: 2, n2: 2, p: 0.5}, graphs: 16}
    - {knobs: {n1: 1, n2: 2, p: 0.5, directed: true}, graphs: 16}
knobs:
  n1: {type: int, min: 0, max: 2**40, default: 8, sweep: [0, 7], summary: Nodes on the first side.}
  n2: {type: int, min: 0, max: 2**40, default: 10, sweep: [0, 7], summary: Nodes on the second side.}
  p: {type: probability, default: 0.3, summary: Probability of each edge.}
  directed: {type: bool, default: false, summary: Draw the arc each way on its own.}
directed: directed
let:
  pairs: (2 if directed else 1) * n1 * n2
build:
  function: classes.allowed_pairs:bipartite_np
invariants:
  order: n1 + n2
  size:
    - max: pairs
    - {is: pairs * p, when: p == 0 or p == 1}
    - {mean: pairs * p, variance: pairs * p * (1 - p), when: n2 > 7}
  loops: 0
  parallel_edges: 0
  bipartite: true
  triangles: 0
  mixing: {is: 1, when: p == 1 and pairs > 0}
  matching_number: {max: "min(n1, n2)"}
  perfect: true
examples:
  - {n1: 5, n2: 6, directed: true}
  - {n1: 20_000, n2: 30_000, p: 4e-4, seed: 1}
drawing:
  knobs: {n1: 8, n2: 10, seed: 1}
  position: "[0, node / max(n1 - 1, 1)] if node < n1 else [0.8, (node - n1) / max(n2 - 1, 1)]"
  caption: The first side is blue, and the second is orange.
related: [bipartite-nm, complete-bipartite, erdos-renyi-np, sbm]
peers:
  networkx: bipartite.random_graph(n1, n2, p, directed=directed)
  igraph: Graph.Random_Bipartite(n1, n2, p=p, directed=directed, neimode="all")
  rustworkx: {call: "undirected_random_bipartite_graph(n1, n2, p, seed=seed)", when: not directed}
references:
  - title: Efficient generation of large random networks
    authors: [Vladimir Batagelj, Ulrik Brandes]
    year: 2005
    where: Physical Review E 71, 036113
