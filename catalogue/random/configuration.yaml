# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.configuration
summary: A random graph with given degrees.
description: >-
  Node i has degrees[i] stubs (half-edges), which are paired at random. The edges come in ascending order. With
  mode=multigraph, any loops and parallel edges are kept. With mode=erased they are dropped, so some degrees are lower
  than requested. With mode=simple or mode=uniform, the graph is simple and the degrees are exact.



  For a null model use mode=uniform, in which all simple graphs with the degrees are equally likely. With mode=simple
  the build is faster, but hubs are joined too often. The build warns when that happens.
aliases: [ConfigurationModel, configuration_model]
seeded: true
law:
  summary: >-
    The multigraph is a uniformly random pairing of the stubs, which is not uniform over multigraphs. A simple graph
    is exactly uniform if the sum of d*(d-1) over the degrees d is at most three times the sum of d. (Above density
    1/2, this applies to the complement.) In that case rejection sampling is used. Otherwise loops and parallel edges
    are removed by edge switches. With mode=simple that is the last step, and the result is biased. With mode=uniform
    a Markov chain follows, which converges to the uniform distribution. With the degrees [12, 12] + [1] * 60, the
    hubs are joined in 79.1% of all simple graphs, in 78.8% of 10,000 draws with mode=uniform, and in 93.7% with
    mode=simple. With the degrees round(400 / i**0.7) for i from 1 to 2,000, with 1 added to the last, a very long run
    of edge switches gives 2,052 triangles on average over 200 graphs, mode=uniform 2,063, and mode=simple 2,440. With
    those degrees and mode=erased, the hub keeps 301 of its 400 edges.
  uniform: is_simple and sum(d * (d - 1) for d in sparser) <= 3 * sum(sparser)
  trials:
    - {knobs: {degrees: [3, 2, 1, 2, 2], mode: simple}, graphs: 6}
    - {knobs: {degrees: [3, 2, 2, 1, 1, 1], mode: simple}, graphs: 15}
    - {knobs: {degrees: [3, 2, 1, 2, 2], mode: uniform}, graphs: 6}
knobs:
  degrees:
    type: ints
    min: 0
    max: 2**31
    default: [4, 3, 3, 3, 2, 2, 2, 1, 1, 1]
    sweep: [0, 6]
    sweep_length: [0, 12]
    summary: The degree of each node.
  mode:
    type: choice
    choices: [multigraph, erased, simple, uniform]
    default: multigraph
    summary: What becomes of loops and repeats.
requires:
  - that: sum(degrees) % 2 == 0
    code: odd-degree-sum
    message: each edge has two ends, so the degrees add up to an even number
  - that: not is_simple or graphical(degrees)
    code: not-graphical
    message: no simple graph has these degrees
multigraph: mode == "multigraph"
let:
  is_simple: mode in ["simple", "uniform"]
  n: len(degrees)
  stubs: sum(degrees)
  sparser: degrees if 2 * stubs <= n * (n - 1) else [n - 1 - d for d in degrees]
build:
  function: degrees:configuration
streams:
  gograph:
    summary: GoGraph's ConfigurationModel.
    function: upstream.gograph:configuration
    requires:
      - that: not is_simple
        code: outside-upstream-range
        message: GoGraph has the modes multigraph and erased
    examples:
      - {seed: 42}
      - {degrees: "[1, 2, 5, 40] * 2000", mode: erased, seed: 1}
invariants:
  order: n
  size: [{is: stubs / 2, when: mode != "erased"}, {max: stubs / 2}]
  degrees: [{is: degrees, when: mode != "erased"}, {max: degrees}]
  loops:
    - {is: 0, when: mode != "multigraph"}
    - {mean: "sum(binomial(d, 2) for d in degrees) / (stubs - 1)", within: 0, when: mode == "multigraph"}
  parallel_edges: {is: 0, when: mode != "multigraph"}
  isolated_nodes: {is: sum(d == 0 for d in degrees), when: mode != "erased"}
examples:
  - {mode: erased}
  - {mode: simple}
  - {degrees: [9, 8, 7, 6, 5, 5, 4, 3, 2, 1], mode: simple}
  - {degrees: "[1, 2, 5, 40] * 5000", mode: simple, seed: 1}
  - {degrees: "[12, 12] + [1] * 60", mode: uniform}
  - {degrees: "[29, 29] + [2] * 30", mode: uniform}
  - {degrees: "[1, 2, 5, 40] * 100", mode: uniform, seed: 1}
drawing:
  knobs: {degrees: [6, 5, 4, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 1]}
related: [regular, expected-degree, directed-configuration, bipartite-configuration, havel-hakimi]
peers:
  networkx: {call: configuration_model(degrees), when: mode == "multigraph"}
  igraph:
    call: Graph.Degree_Sequence(degrees, method="configuration").simplify()
    when: mode == "erased"
  Graphs.jl:
    call: random_configuration_model(length(degrees), degrees)
    differs: It is the mode simple alone, and is not exactly uniform at low degrees either.
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, ConfigurationModel
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: random_configuration_model
  - title: Random graphs with arbitrary degree distributions and their applications
    authors: [M. E. J. Newman, S. H. Strogatz, D. J. Watts]
    year: 2001
    where: Physical Review E 64, 026118
