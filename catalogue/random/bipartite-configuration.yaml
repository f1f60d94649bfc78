# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.bipartite-configuration
summary: A random bipartite graph with given degrees on both sides.
description: >-
  The left side is numbered first, and then the right side. The edges come in ascending order. It is the null model
  for an affiliation network. With one small degree for each side it is the Tanner graph of a random low-density
  parity-check code. With mode=erased, parallel edges are dropped, so some degrees are lower than requested. With
  mode=simple or mode=uniform, there are no parallel edges and the degrees are exact.



  For a null model use mode=uniform, in which all simple graphs with the degrees are equally likely. With mode=simple,
  hubs are joined too often, and the build warns when that happens. That mode is faster for sparse graphs, and slower
  for dense ones.
tags: [bipartite, multigraph]
seeded: true
law:
  summary: >-
    The multigraph is a uniformly random matching of the left stubs (half-edges) with the right ones. A simple graph
    is exactly uniform if at most about three parallel edges are expected, and no degree exceeds both 10 and half the
    number of edges. In that case rejection sampling is used. Otherwise parallel edges are removed by edge switches.
    With mode=simple that is the last step, and the result is biased. With mode=uniform a Markov chain follows, which
    converges to the uniform distribution. With [12] + [1] * 24 on each side, the hubs are joined in 91.7% of all
    simple graphs, in 91.9% of 10,000 draws with mode=uniform, and in 99.7% with mode=simple.
  uniform: is_simple and few_repeats and no_hub
  trials:
    - {knobs: {left: [2, 2, 1], right: [2, 2, 1], mode: simple}, graphs: 5}
knobs:
  left:
    type: ints
    min: 0
    max: 2**31
    default: [4, 3, 3, 2, 2]
    samples: [[], [0], [3], [1, 1, 1], [0, 3, 0], [2, 0, 2, 1]]
    summary: The degree of each node on the left.
  right:
    type: ints
    min: 0
    max: 2**31
    default: [3, 3, 2, 2, 2, 1, 1]
    samples: [[], [0, 0], [3], [1, 1, 1], [2, 1], [1, 4]]
    summary: The degree of each node on the right.
  mode:
    type: choice
    choices: [multigraph, erased, simple, uniform]
    default: multigraph
    summary: What becomes of repeats.
requires:
  - that: sum(left) == sum(right)
    code: degree-sums-differ
    message: each edge has an end on each side, so both lists have the same sum
  - that: not is_simple or graphical([d + len(left) - 1 for d in left] + right)
    code: not-graphical
    message: no simple bipartite graph has these degrees
multigraph: mode == "multigraph"
let:
  is_simple: mode in ["simple", "uniform"]
  keeps_all: mode != "erased"
  few_repeats: sum(d * (d - 1) for d in left) * sum(d * (d - 1) for d in right) <= 6 * sum(left)**2
  no_hub: max([0] + left + right) <= max(sum(left) / 2, 10)
build:
  function: two_sided:bipartite_configuration
invariants:
  order: len(left) + len(right)
  size: [{is: sum(left), when: keeps_all}, {max: sum(left)}]
  degrees: [{is: left + right, when: keeps_all}, {max: left + right}]
  isolated_nodes: sum(d == 0 for d in left + right)
  loops: 0
  parallel_edges: {is: 0, when: mode != "multigraph"}
  bipartite: true
  triangles: 0
examples:
  - {left: "[3] * 12", right: "[6] * 6", mode: simple}
  - {left: "[1, 2, 5, 40] * 1000", right: "[6] * 8000", mode: simple, seed: 1}
  - {left: "[12] + [1] * 24", right: "[12] + [1] * 24", mode: uniform}
  - {left: "[50, 58] * 30", right: "[54] * 60", mode: uniform, seed: 1}
drawing:
  knobs: {mode: simple}
  let: {is_left: node < len(left)}
  position: ["(node + 0.5) / len(left) if is_left else (node - len(left) + 0.5) / len(right)", 0.6 if is_left else 0]
  group: 0 if is_left else 1
  caption: The left side is blue, and the right side orange.
related: [configuration, directed-configuration, intersection, havel-hakimi-bipartite]
peers:
  networkx: {call: "bipartite.configuration_model(left, right)", when: mode == "multigraph"}
references:
  - title: Random graphs with arbitrary degree distributions and their applications
    authors: [M. E. J. Newman, S. H. Strogatz, D. J. Watts]
    year: 2001
    where: Physical Review E 64, 026118
