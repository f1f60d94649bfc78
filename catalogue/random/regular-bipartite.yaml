# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.regular-bipartite
summary: A random bipartite graph in which all nodes of one side have the same degree.
description: >-
  The left side is 0 to n1-1 and the right side follows, and the edges come in ascending order. The right side has the
  degree d2 = n1 * d1 / n2. With small degrees it is the Tanner graph of a regular low-density parity-check code.
aliases: [biregular, RandomRegularBipartite]
tags: [bipartite]
seeded: true
law:
  summary: >-
    If (d1 - 1) * (d2 - 1) is at most 6, and neither side consists of a few large hubs, rejection sampling makes the
    graph exactly uniform. Otherwise the stubs (half-edges) are matched once and parallel edges are removed by edge
    switches, which is biased. Above density 1/2, the same applies to the complement. The bias is small: at n1=n2=10
    and d1=5 there are 76 four-cycles on average, and 77 after a very long run of edge switches. For the uniform
    distribution, use bipartite-configuration with mode=uniform.
  uniform: min(e1, e2) <= 1 and max(e1, e2) <= 10 or min(e1, e2) > 1 and (e1 - 1) * (e2 - 1) <= 6
  trials:
    - {knobs: {n1: 4, n2: 4, d1: 2}, graphs: 90}
    - {knobs: {n1: 3, n2: 3, d1: 2}, graphs: 6}
knobs:
  n1: {type: int, min: 1, max: 2**30, default: 12, sweep: [1, 6], summary: Nodes on the left.}
  n2: {type: int, min: 1, max: 2**30, default: 8, sweep: [1, 6], summary: Nodes on the right.}
  d1: {type: int, min: 0, max: 2**30, default: 2, sweep: [0, 6], summary: The degree on the left.}
requires:
  - that: d1 <= n2
    code: degree-too-high
    message: a node has at most n2 neighbours
  - that: n1 * d1 % n2 == 0
    code: degree-sums-differ
    message: the right side shares the n1 * d1 edges equally, so n2 divides that number
let:
  d2: n1 * d1 // n2
  # The degrees of the graph or of its complement, whichever is sparser.
  e1: min(d1, n2 - d1)
  e2: min(d2, n1 - d2)
build:
  function: biregular:biregular
invariants:
  order: n1 + n2
  size: n1 * d1
  degrees: "[d1] * n1 + [d2] * n2"
  min_degree: min(d1, d2)
  max_degree: max(d1, d2)
  regular: d1 == d2
  loops: 0
  parallel_edges: 0
  bipartite: true
  triangles: 0
  matching_number: {is: "min(n1, n2) if d1 > 0 else 0", note: "By Hall's theorem."}
  chromatic_index: {is: "max(d1, d2)", note: "By Kőnig's theorem."}
  spectral_radius: sqrt(d1 * d2)
examples:
  - {n1: 20_000, n2: 10_000, d1: 3, seed: 1}
  - {n1: 30, n2: 20, d1: 14}
drawing:
  position: ["(node + 0.5) / n1 if node < n1 else (node - n1 + 0.5) / n2", 0.6 if node < n1 else 0]
  group: 0 if node < n1 else 1
  caption: The left side is blue, and the right side orange.
  plot: {n1: 2000, n2: 1000, d1: 3}
related: [bipartite-configuration, regular, bipartite-nm]
peers:
  SageMath: {call: "graphs.RandomRegularBipartite(n1, n2, d1)", when: d1 > 0}
references:
  - title: "SageMath: random graphs"
    where: RandomRegularBipartite
  - title: Random graphs with arbitrary degree distributions and their applications
    authors: [M. E. J. Newman, S. H. Strogatz, D. J. Watts]
    year: 2001
    where: Physical Review E 64, 026118
