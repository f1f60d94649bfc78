# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.connected-draw
summary: Any seeded shape, drawn again until it is connected.
description: >-
  The recipe of the given graph is built at new seeds, and the first connected graph is returned as it is, with its
  numbering, weights and data. Only the outermost seed of the recipe changes, so put this inside weighted or shuffled,
  and not around them. A graph without a seed is returned if it is connected, and otherwise raises an error. A shape
  of your own must be registered, so that its recipe can be built.
aliases: [until-connected]
seeded: true
law:
  summary: >-
    The distribution of the given shape, conditioned on being connected. If the number of nodes is random, a graph
    with one node is rejected, unless the given graph is that small too. The seeds are derived from this shape's seed
    and the seed in the recipe.
  uniform: false
knobs:
  graph:
    type: graph
    default: erdos-renyi-np(n=20, p=0.15)
    samples:
      - path(n=1)
      - erdos-renyi-nm(n=6, m=5)
      - erdos-renyi-np(n=6, p=0.4, directed=true)
      - configuration(degrees=[3, 3, 2, 1, 1])
      - random-lobster()
    summary: The recipe to draw from.
  strong: {type: bool, default: false, summary: A digraph must be strongly connected.}
  tries: {type: int, min: 1, max: 1_000_000, default: 100, samples: [1, 100], summary: The most draws to make.}
directed: graph.directed
multigraph: graph.multigraph
build:
  function: connected_draw:connected_draw
  may_refuse:
    draws-exhausted: No draw may be connected.
invariants:
  order: {min: "2 if graph.order > 1 else 1"}
  size: {min: "2 if strong and graph.directed else 1", when: graph.order > 1}
  connected: true
  components: 1
  strong_components: {is: 1, when: strong or not graph.directed}
  isolated_nodes: {is: 0, when: graph.order > 1}
  parallel_edges: {is: 0, when: not graph.multigraph}
examples:
  - {graph: "erdos-renyi-np(n=10, p=0.25, directed=true)", strong: true}
  - {graph: "watts-strogatz(n=30, k=2, beta=0.5)", seed: 1}
  - {graph: "erdos-renyi-nm(n=10_000, m=45_000)", seed: 1}
related: [connected, strongly-connected, watts-strogatz, erdos-renyi-np]
references:
  - title: NetworkX
    where: connected_watts_strogatz_graph, which draws one model again in the same way
