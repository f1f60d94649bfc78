# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.cai-furer-immerman
summary: A parity gadget for each node of a cubic graph, with or without a twist.
description: >-
  Node v of the base graph becomes a gadget with the nodes 10v to 10v+9. The first four represent the bit strings 000,
  101, 011 and 110. The other six form three ports, each with a node for 0 and a node for 1. String s is joined to the
  node of port i that matches bit i of s. The ports correspond to the neighbours of v, in cyclic order of their
  numbers after v. An edge of the base joins two ports, 0 to 0 and 1 to 1. The twist joins the first such pair 0 to 1
  and 1 to 0 instead. The graphs with and without the twist are called twins. They are not isomorphic, but the twist
  can be moved to any edge, so no local test detects it. For a large hard pair, take a random cubic base.
aliases: [cfi]
tags: [isomorphism, regular, counterexample]
knobs:
  base:
    type: graph
    default: complete(n=4)
    samples: ["complete(n=4)", "prism(n=3)", "cubical()", "petersen()", "cycle(n=4)"]
    summary: A simple, connected, cubic graph.
  twisted: {type: bool, default: false, summary: Cross one pair of edges.}
requires:
  - that: not base.directed and 2 * base.size == 3 * base.order > 0
    code: bad-base
    message: the base must be an undirected cubic graph
let:
  n: base.order
build:
  function: gadgets:cai_furer_immerman
hurts:
  - algorithm: Weisfeiler-Leman in each dimension, given the two twins
    counted: dimensions that fail to tell them apart
    min: 2
    note: >-
      Every dimension below the treewidth of the base fails, so 1 and 2 always do. Solving the gadgets' parity
      equations by Gaussian elimination would tell the twins apart.
invariants:
  order: 10 * n
  size: 15 * n
  refinement_classes: 1
  automorphisms: {min: 2**(n / 2 + 1), note: "The ports along any cycle of the base can be flipped, 0 for 1."}
  min_degree: 3
  max_degree: 3
  connected: true
  eulerian: false
  bridges: 0
  blocks: 1
  girth: 6
  triangles: 0
  clique_number: 2
  degeneracy: 3
  matching_number: {is: 5 * n, note: "By Petersen's theorem, as the graph is cubic and has no bridge."}
  four_cycles: 0
examples:
  - {twisted: true}
drawing:
  knobs: {base: mobius(n=3), twisted: true}
  let:
    # The radius, and the share of the gadget's sector.
    spots: [[10, 0.2], [10, 0.8], [10, 0.6], [10, 0.4], [7.8, 0.86], [6.2, 0.83], [4.6, 0.68], [4.6, 0.32], [7.8, 0.14],
            [6.2, 0.17]]
    spot: spots[node % 10]
  polar: "[spot[0], (node // 10 + spot[1]) / n]"
  group: node // 10
  caption: Each gadget has a colour.
related: [weisfeiler-leman-twins, miyazaki, rook-shrikhande]
peers:
  SageMath: graphs.CaiFurerImmermanGraph(base, twisted)[0]
references:
  - title: An optimal lower bound on the number of variables for graph identification
    authors: [Jin-Yi Cai, Martin Fürer, Neil Immerman]
    year: 1992
    doi: 10.1007/BF01305232
