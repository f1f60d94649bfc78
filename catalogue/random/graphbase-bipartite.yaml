# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.graphbase-bipartite
summary: "Knuth's random_bigraph: m edges with random lengths between two sides."
description: >-
  One side is 0 to n1-1, and the other follows. The edges come in the order in which they were made, and their lengths
  are the weights. The graph is the one that the Stanford GraphBase gives for the same seed, taken modulo 2**31.
aliases: [random_bigraph]
tags: [bipartite, weighted]
seeded: true
law:
  summary: >-
    Ends are drawn independently. Without custom distributions or parallel edges, all choices of m edges are equally
    likely up to the rounding of each node's probability to a multiple of 2**-30, and exactly so if each side is a
    power of two.
  uniform: parallel == "reject" and dist1 == none and dist2 == none and popcount(n1) == popcount(n2) == 1
  trials:
    - {knobs: {n1: 2, n2: 4, m: 3}, graphs: 56}
knobs:
  n1: {type: int, min: 1, max: 2**29, default: 5, sweep: [1, 4], summary: Nodes on the first side.}
  n2: {type: int, min: 1, max: 2**29, default: 7, sweep: [1, 5], summary: Nodes on the second side.}
  m: {type: int, min: 0, max: 2**40, default: 14, sweep: [0, 10], summary: Number of edges drawn.}
  parallel:
    type: choice
    choices: [reject, keep, shortest]
    default: reject
    summary: Redraw a repeated edge, keep it, or count it but keep only the shorter length.
  dist1:
    type: ints
    min: 0
    max: 2**30
    default: null
    samples: [null, null, "[2**29, 2**28, 0, 2**28]"]
    summary: The probabilities on the first side, adding up to 2**30; uniform if left out.
  dist2:
    type: ints
    min: 0
    max: 2**30
    default: null
    samples: [null, null, "[0, 2**30]"]
    summary: The probabilities on the second side, adding up to 2**30; uniform if left out.
  min_length: {type: int, min: -2**62, max: 2**62, default: 1, sweep: [-3, 2], summary: Least length of an edge.}
  max_length: {type: int, min: -2**62, max: 2**62, default: 1, sweep: [1, 9], summary: Greatest length of an edge.}
requires:
  - that: 0 <= max_length - min_length < 2**31
    code: bad-length-range
    message: max_length is at least min_length, and less than 2**31 above it
  - that: >-
      (dist1 == none or (len(dist1) == n1 and sum(dist1) == 2**30))
      and (dist2 == none or (len(dist2) == n2 and sum(dist2) == 2**30))
    code: bad-distribution
    message: a distribution has an entry for each node of its side, and they add up to 2**30
  - that: parallel != "reject" or m <= left * right
    code: edge-count-too-high
    message: there are not that many pairs that can be drawn
multigraph: parallel == "keep"
let:
  left: n1 if dist1 == none else sum(x > 0 for x in dist1)
  right: n2 if dist2 == none else sum(x > 0 for x in dist2)
build:
  function: graphbase:random_bigraph
  may_refuse:
    draws-exhausted: The pairs that are left are too rare to be drawn.
node_data:
  block_id: 0 if node < n1 else 1
invariants:
  order: n1 + n2
  size: [{is: m, when: parallel != "shortest"}, {min: "min(m, 1)", max: m}]
  loops: 0
  parallel_edges: {is: 0, when: parallel != "keep"}
  bipartite: true
  mixing: {is: 1, when: m > 0}
  isolated_nodes: {min: n1 + n2 - left - right}
  matching_number: {max: "min(left, right)"}
  min_weight: {min: min_length, when: m > 0}
  max_weight: {max: max_length, when: m > 0}
examples:
  - {n1: 1, n2: 5, m: 3}
  - {n1: 9000, n2: 300, m: 50_000, parallel: shortest, max_length: 99, seed: 1}
drawing:
  knobs: {n1: 5, n2: 7, m: 12}
  let: {is_left: node < n1}
  position: ["(node + 0.5) / n1 if is_left else (node - n1 + 0.5) / n2", 0.6 if is_left else 0]
  group: 0 if is_left else 1
  caption: The first side is blue, and the second orange.
related: [graphbase, bipartite-configuration, complete-bipartite, bipartite-nm]
peers:
  igraph:
    call: Graph.Random_Bipartite(n1, n2, m=m)
    when: parallel == "reject" and dist1 == none and dist2 == none
references:
  - title: "The Stanford GraphBase: GB_RAND"
    authors: [Donald E. Knuth]
    year: 1993
    where: random_bigraph
