# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.directed-configuration
summary: A random digraph with given out-degrees and in-degrees.
description: >-
  Node i is the tail of out_degrees[i] arcs and the head of in_degrees[i], and the arcs come in ascending order. It is
  the usual null model for a digraph, and shows which properties follow from the degrees alone. With mode=multigraph,
  loops and parallel arcs are kept. With mode=erased they are dropped, so some degrees are lower than requested. With
  mode=simple or mode=uniform, there are none and the degrees are exact, but two nodes may have an arc in each
  direction.



  For a null model use mode=uniform, in which all simple digraphs with the degrees are equally likely. With
  mode=simple, hubs are joined too often, and the build warns when that happens. That mode is faster for sparse
  graphs, and slower for dense ones.
aliases: [directed_configuration_model]
tags: [multigraph]
seeded: true
law:
  summary: >-
    The multigraph is a uniformly random matching of the outgoing stubs (half-edges) with the incoming ones. A simple
    digraph is exactly uniform if at most about three loops and parallel arcs are expected, and no entry of either
    list exceeds both 10 and half the number of arcs. In that case rejection sampling is used. Otherwise loops and
    parallel arcs are removed by edge switches. With mode=simple that is the last step, and the result is biased. With
    mode=uniform a Markov chain follows, which converges to the uniform distribution. With round(400 / i**0.7) for i
    from 1 to 500 as both lists, a very long run of edge switches gives 913 opposite arcs on average over 100
    digraphs, mode=uniform 915, and mode=simple 925. The figures for bipartite-configuration apply here too, because
    its graphs are the digraphs in which no node has arcs both in and out.
  uniform: mode in ["simple", "uniform"] and few_faults and no_hub
  trials:
    - {knobs: {out_degrees: [1, 1, 1, 1], in_degrees: [1, 1, 1, 1], mode: simple}, graphs: 9}
knobs:
  out_degrees:
    type: ints
    min: 0
    max: 2**31
    default: [4, 3, 2, 2, 2, 1, 1, 1, 0, 0]
    samples: [[], [0], [3], [1, 1, 1], [0, 3, 0], [2, 0, 2, 1]]
    summary: The arcs out of each node.
  in_degrees:
    type: ints
    min: 0
    max: 2**31
    default: [0, 1, 1, 2, 1, 2, 1, 2, 3, 3]
    samples: [[], [0], [3], [1, 1, 1], [2, 0, 1], [1, 4, 0, 0]]
    summary: The arcs into each node.
  mode:
    type: choice
    choices: [multigraph, erased, simple, uniform]
    default: multigraph
    summary: What becomes of loops and repeats.
requires:
  - that: len(out_degrees) == len(in_degrees)
    code: lengths-differ
    message: each node has one out-degree and one in-degree
  - that: sum(out_degrees) == sum(in_degrees)
    code: degree-sums-differ
    message: each arc has a tail and a head, so both lists have the same sum
directed: true
multigraph: mode == "multigraph"
let:
  n: len(out_degrees)
  arcs: sum(out_degrees)
  keeps_all: mode != "erased"
  closing: sum(out_degrees[v] * in_degrees[v] for v in range(n))
  out_pairs: sum(d * (d - 1) for d in out_degrees)
  in_pairs: sum(d * (d - 1) for d in in_degrees)
  few_faults: 2 * closing * arcs + out_pairs * in_pairs <= 6 * arcs**2
  no_hub: max([0] + out_degrees + in_degrees) <= max(arcs / 2, 10)
build:
  function: two_sided:directed_configuration
  may_refuse:
    not-graphical: No simple digraph has the degrees. That is found before any draw, by a test too long for a formula.
invariants:
  order: n
  size: [{is: arcs, when: keeps_all}, {max: arcs}]
  out_degrees: [{is: out_degrees, when: keeps_all}, {max: out_degrees}]
  in_degrees: [{is: in_degrees, when: keeps_all}, {max: in_degrees}]
  sources: {is: sum(d == 0 for d in in_degrees), when: keeps_all}
  sinks: {is: sum(d == 0 for d in out_degrees), when: keeps_all}
  loops:
    - {is: 0, when: mode != "multigraph"}
    - {mean: closing / arcs, within: 0, when: mode == "multigraph" and arcs > 0}
  parallel_edges: {is: 0, when: mode != "multigraph"}
examples:
  - {mode: simple}
  - {out_degrees: [7, 6, 5, 5, 3, 3, 1, 1], in_degrees: [1, 1, 3, 3, 5, 5, 6, 7], mode: simple}
  - {out_degrees: "[1, 2, 5, 40] * 1500", in_degrees: "[12] * 6000", mode: simple, seed: 1}
  - {out_degrees: [7, 6, 5, 5, 3, 3, 1, 1], in_degrees: [1, 1, 3, 3, 5, 5, 6, 7], mode: uniform}
  - {out_degrees: "[1, 2, 5, 40] * 30", in_degrees: "[12] * 120", mode: uniform, seed: 1}
drawing:
  knobs: {mode: simple}
related: [configuration, bipartite-configuration, regular-digraph, havel-hakimi-directed]
peers:
  networkx: {call: "directed_configuration_model(in_degrees, out_degrees)", when: mode == "multigraph"}
  igraph:
    call: Graph.Degree_Sequence(out_degrees, in_degrees, method="configuration_simple")
    when: mode == "simple" and few_faults and no_hub
references:
  - title: Random graphs with arbitrary degree distributions and their applications
    authors: [M. E. J. Newman, S. H. Strogatz, D. J. Watts]
    year: 2001
    where: Physical Review E 64, 026118
