# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.graphbase
summary: "Knuth's random_graph: m edges with random ends and random lengths."
description: >-
  The edges come in the order in which they were made, and their lengths are the weights. The graph is the one that
  the Stanford GraphBase gives for the same seed, taken modulo 2**31. A distribution has one entry for each node, and
  the entries add up to 2**30.



  On knobs for which the GraphBase would loop forever, this shape raises an error. It does so either at once, or after
  a million draws plus 50 for each edge.
aliases: [random_graph]
tags: [weighted]
seeded: true
law:
  summary: >-
    Ends are drawn independently. Without custom distributions, loops or parallel edges, all choices of m edges are
    equally likely.
  uniform: parallel == "reject" and dist_from == none and dist_to == none and (directed or not loops)
  trials:
    - {knobs: {n: 4, m: 3}, graphs: 20}
    - {knobs: {n: 2, m: 2, loops: true, directed: true, min_length: 0}, graphs: 24}
knobs:
  n: {type: int, min: 1, max: 2**31 - 1, default: 12, samples: [1, 2, 4, 12], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**40, default: 20, sweep: [0, 12], summary: Number of edges drawn.}
  parallel:
    type: choice
    choices: [reject, keep, shortest]
    default: reject
    summary: Redraw a repeated edge, keep it, or count it but keep only the shorter length.
  loops: {type: bool, default: false, summary: Allow loops.}
  directed: {type: bool, default: false, summary: Draw arcs.}
  dist_from:
    type: ints
    min: 0
    max: 2**30
    default: null
    samples: [null, null, "[2**29, 2**28, 0, 2**28]"]
    summary: The probabilities of the tails; uniform if left out.
  dist_to:
    type: ints
    min: 0
    max: 2**30
    default: null
    samples: [null, null, "[0, 2**29, 2**28, 2**28]"]
    summary: The probabilities of the heads; uniform if left out.
  min_length: {type: int, min: -2**62, max: 2**62, default: 1, sweep: [-3, 2], summary: Least length of an edge.}
  max_length: {type: int, min: -2**62, max: 2**62, default: 1, sweep: [1, 9], summary: Greatest length of an edge.}
requires:
  - that: 0 <= max_length - min_length < 2**31
    code: bad-length-range
    message: max_length is at least min_length, and less than 2**31 above it
  - that: all(dist == none or (len(dist) == n and sum(dist) == 2**30) for dist in [dist_from, dist_to])
    code: bad-distribution
    message: a distribution has n entries that add up to 2**30
  - that: m <= pairs or (parallel != "reject" and pairs > 0)
    code: edge-count-too-high
    message: there are not that many pairs that can be drawn
directed: directed
multigraph: parallel == "keep"
let:
  tails: n if dist_from == none else sum(x > 0 for x in dist_from)
  heads: n if dist_to == none else sum(x > 0 for x in dist_to)
  both: >-
    min(tails, heads) if dist_from == none or dist_to == none else sum(dist_from[v] > 0 < dist_to[v] for v in range(n))
  pairs: tails * heads - (0 if loops else both) - (0 if directed else binomial(both, 2))
  even: dist_from == none and dist_to == none
build:
  function: graphbase:random_graph
  may_refuse:
    draws-exhausted: The pairs that are left are too rare to be drawn.
invariants:
  order: n
  size: [{is: m, when: parallel != "shortest"}, {min: "min(m, 1)", max: m}]
  loops:
    - {is: 0, when: not loops}
    - {mean: m / n, variance: m / n * (1 - 1 / n), when: loops and even and parallel == "keep"}
  parallel_edges: {is: 0, when: parallel != "keep"}
  min_weight: {min: min_length, when: m > 0}
  max_weight: {max: max_length, when: m > 0}
  total_weight:
    mean: m * (min_length + max_length) / 2
    variance: m * ((max_length - min_length + 1)**2 - 1) / 12
    when: parallel != "shortest"
examples:
  - {n: 6, m: 12, parallel: keep, loops: true, directed: true, max_length: 20}
  - {n: 4, m: 9, parallel: shortest, dist_from: "[2**29, 2**28, 0, 2**28]", max_length: 99}
  - {n: 20_000, m: 50_000, max_length: 255, seed: 1}
drawing:
  knobs: {n: 9, m: 14, max_length: 9}
related: [graphbase-bipartite, graphbase-lengths, erdos-renyi-nm]
peers:
  networkx:
    call: gnm_random_graph(n, m, directed=directed)
    when: parallel == "reject" and not loops and dist_from == none and dist_to == none
references:
  - title: "The Stanford GraphBase: GB_RAND"
    authors: [Donald E. Knuth]
    year: 1993
    where: random_graph
