# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.miyazaki
summary: A chain of parity gadgets, made to mislead canonical labelling.
description: >-
  This is the Cai-Fürer-Immerman construction, applied to a chain of 2k nodes that has alternating single and double
  edges, and a loop at each end. Gadget v has the nodes 10v to 10v+9. The first four represent the bit strings 000,
  101, 011 and 110. The other six form three ports, each with a node for 0 and a node for 1. The last port lies on the
  single edge, and twisted=true crosses the first such edge. Miyazaki used these graphs to show that the 1997 version
  of nauty can take exponential time. That result depends on the program and on the node order, so this numbering may
  not reproduce it. The untwisted graph is meant to be isomorphic to mz-k of the bliss benchmarks, but this is
  unconfirmed.
tags: [isomorphism, regular, benchmark]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 2, sweep: [1, 4], summary: Number of pairs of gadgets.}
  twisted: {type: bool, default: false, summary: Cross one pair of edges.}
build:
  order: 20 * k
  edges:
    - for: {v: range(2 * k), s: range(4), p: range(3)}
      let: {bit: s >> p & 1 if p < 2 else popcount(s) % 2}
      edge: [10 * v + s, 10 * v + 4 + 2 * p + bit]
    - for: {i: range(k), bit: range(2)}
      let: {u: 20 * i + bit}
      edges:
        - {if: i == 0, edge: [u + 4, u + 6]}
        - {edge: [u + 8, 19 - bit if twisted and i == 0 else u + 18]}
        - {if: i < k - 1, edge: [u + 14, u + 24]}
        - {if: i < k - 1, edge: [u + 16, u + 26]}
        - {if: i == k - 1, edge: [u + 14, u + 16]}
hurts:
  - algorithm: Weisfeiler-Leman in each dimension, given the two twins
    counted: dimensions that fail to tell them apart
    is: 1
    note: Only dimension 1, colour refinement, fails. Dimension 2, which colours pairs of nodes, tells the twins apart.
invariants:
  order: 20 * k
  size: 30 * k
  refinement_classes: 1
  automorphisms: 2**(2 * k + 3)
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: false
  bridges: 0
  blocks: 1
  node_connectivity: 2
  edge_connectivity: 2
  girth: 3
  triangles: 4
  clique_number: 3
  chromatic_number: 3
  matching_number: 10 * k
examples:
  - {k: 1, twisted: true}
drawing:
  knobs: {twisted: true}
  let:
    gadget: node // 10
    # Towards the single edge, and across the chain.
    spots: [[0, 3], [0, -1], [0, 1], [0, -3], [-1, 3], [-1, -1], [-1, 1], [-1, -3], [1, 1], [1, -1]]
    spot: spots[node % 10]
  position: "[3 * gadget + spot[0] * (1 - 2 * (gadget % 2)), 1.2 * spot[1]]"
  group: gadget
  caption: Each gadget has a colour. The twist lies between the blue one and the orange one.
related: [cai-furer-immerman, weisfeiler-leman-twins]
references:
  - title: The complexity of McKay's canonical labeling algorithm
    authors: [Takunari Miyazaki]
    year: 1997
    doi: 10.1090/dimacs/028/14
  - title: An optimal lower bound on the number of variables for graph identification
    authors: [Jin-Yi Cai, Martin Fürer, Neil Immerman]
    year: 1992
    doi: 10.1007/BF01305232
