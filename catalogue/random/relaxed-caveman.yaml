# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.relaxed-caveman
summary: Separate cliques, with some edges moved to lead into other cliques.
description: >-
  Node v is in clique v // k, which is also stored as the node data community_id. The edges keep the ascending order
  that they have in the cliques. It is a simple test for community detection, with a known answer and a fixed number
  of edges.
aliases: [relaxed_caveman_graph]
tags: [communities, small-world]
seeded: true
law:
  summary: >-
    The edges are visited in order. With probability p, an edge's higher-numbered end moves to a uniformly random node
    of another clique. If those two nodes are joined already, the edge stays where it is.
  uniform: false
knobs:
  cliques: {type: int, min: 2, max: 2**30, default: 5, samples: [2, 3, 6], summary: Number of cliques.}
  k: {type: int, min: 1, max: 2**30, default: 6, sweep: [1, 6], summary: Nodes in each clique.}
  p: {type: probability, default: 0.12, samples: [0, 0.3, 1], summary: Probability that an edge is moved.}
let:
  missed: 1 - p / ((cliques - 1) * k)
build:
  function: random_cliques:relaxed_caveman
invariants:
  order: cliques * k
  size: cliques * binomial(k, 2)
  loops: 0
  parallel_edges: 0
  community_sizes: "[k] * cliques"
  max_degree: {min: k - 1}
  components: {is: cliques, when: p == 0}
  outer_edges:
    - {is: 0, when: p == 0}
    - mean: binomial(cliques, 2) * (k**2 - sum(missed**i for i in range(k))**2)
      within: 0
      when: k <= 50
      note: >-
        The formula uses the probability that none of the i edges whose lower end is a given node is moved to a given
        node of another clique.
examples:
  - {cliques: 1500, k: 10, p: 0.3, seed: 1}
drawing:
  knobs: {cliques: 5, k: 6, p: 0.12}
  layout: communities
  caption: The colours show the original cliques.
related: [planted-partition, ring-of-cliques, watts-strogatz, connected-caveman]
peers:
  networkx:
    call: relaxed_caveman_graph(cliques, k, p)
    differs: It draws the new end among all nodes, so an edge can become a loop, and it may move an edge twice.
references:
  - title: Community Detection in Graphs
    authors: [Santo Fortunato]
    year: 2010
    where: Physics Reports 486, 75-174
    url: https://arxiv.org/abs/0906.0612
