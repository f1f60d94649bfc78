# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.weisfeiler-leman-twins
summary: Two graphs that colouring k-tuples of nodes cannot tell apart.
description: >-
  This is Cai, Fürer and Immerman's construction on the complete graph of k+2 nodes. Each of those nodes becomes a
  gadget with consecutive node numbers. A gadget's first 2**k nodes represent the strings of k+1 bits with even
  parity. String s consists of the bits of s, lowest first, and then their parity. After them come k+1 ports, each
  with a node for 0 and a node for 1. A string is joined to the node of port p that matches its bit p. Port p of
  gadget v is joined to a port of gadget v+p+1 (modulo k+2), 0 to 0 and 1 to 1. The two graphs, called twins, differ
  by a twist, which crosses the pair of edges between gadgets 0 and 1.
tags: [isomorphism, counterexample]
knobs:
  k: {type: int, min: 1, max: 50, default: 2, sweep: [1, 4], summary: The dimension that fails.}
  twisted: {type: bool, default: false, summary: Cross one pair of edges.}
let:
  gadgets: k + 2
  width: 2**k + 2 * (k + 1)
build:
  order: gadgets * width
  edges:
    - for: {v: range(gadgets), s: range(2**k), p: range(k + 1)}
      let: {bit: s >> p & 1 if p < k else popcount(s) % 2}
      edge: [v * width + s, v * width + 2**k + 2 * p + bit]
    - for: {v: range(gadgets), p: range(k + 1 - v), bit: range(2)}
      let: {other: 1 - bit if twisted and v + p == 0 else bit}
      edge: [v * width + 2**k + 2 * p + bit, (v + p + 1) * width + 2**k + 2 * (k - p) + other]
hurts:
  - algorithm: Weisfeiler-Leman in each dimension, given the two twins
    counted: dimensions that fail to tell them apart
    min: k
    note: >-
      The dimensions 1 to k all fail. Solving the gadgets' parity equations by Gaussian elimination would tell the
      twins apart.
invariants:
  order: gadgets * width
  size: gadgets * (k + 1) * (2**k + 1)
  degrees: ([k + 1] * 2**k + [2**(k - 1) + 1] * (2 * k + 2)) * gadgets
  refinement_classes: 1 if k <= 2 else 2
  node_orbits: 1 if k == 1 else 2
  automorphisms:
    - {is: "2**binomial(k + 1, 2) * factorial(k + 2)", when: k > 1}
    - {is: 36 if twisted else 648, when: k == 1, note: The twins are then one ring of 18 and two rings of 9.}
  regular: k <= 2
  components: 2 if k == 1 and not twisted else 1
  bridges: 0
  bipartite: k == 1 and twisted
  chromatic_number: 2 if k == 1 and twisted else 3
  girth: 4 if k > 2 else 6 if k == 2 else 18 if twisted else 9
  triangles: 0
  clique_number: 2
examples:
  - {k: 1}
  - {k: 1, twisted: true}
drawing:
  knobs: {twisted: true}
  when: k == 2
  let:
    # The radius, and the share of the gadget's quarter.
    spots: [[10, 0.23], [10, 0.77], [10, 0.59], [10, 0.41], [7.5, 0.89], [5.5, 0.85], [4, 0.64], [4, 0.36], [7.5, 0.11],
            [5.5, 0.15]]
    spot: spots[node % 10]
  polar: "[spot[0], (node // 10 + spot[1]) / 4]"
  group: node // 10
  caption: Each gadget has a colour. The twist lies between the blue one and the orange one.
related: [cai-furer-immerman, miyazaki, rook-shrikhande]
peers:
  SageMath: graphs.CaiFurerImmermanGraph(graphs.CompleteGraph(k + 2), twisted)[0]
references:
  - title: An optimal lower bound on the number of variables for graph identification
    authors: [Jin-Yi Cai, Martin Fürer, Neil Immerman]
    year: 1992
    doi: 10.1007/BF01305232
