# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.shuffled
summary: A given graph with its nodes renumbered and its edges reordered at random.
description: >-
  The result is isomorphic to the given graph, and weights and data follow their edges and nodes. The node data
  `original` records each node's old number. Shuffling the edges also picks at random which end of an undirected edge
  comes first.
seeded: true
law:
  summary: Both permutations are uniform, so all the labelled copies of the graph are equally likely.
  uniform: true
  trials:
    - {knobs: {graph: "path(n=4)"}, graphs: 12}
knobs:
  graph:
    type: graph
    default: petersen()
    samples: ["empty()", "k1-selfloop(weighted=true)", "parallel-digon(k=4)", "wheel(n=6, directed=true)"]
    summary: The graph to shuffle.
  nodes: {type: bool, default: true, summary: Renumber the nodes.}
  edges: {type: bool, default: true, summary: Reorder the edges.}
directed: graph.directed
multigraph: graph.multigraph
build:
  function: derived:shuffle
invariants:
  order: graph.order
  size: graph.size
  parallel_edges: {is: 0, when: not graph.multigraph}
examples:
  - {graph: "weighted(graph=cycle(n=6, directed=true))", nodes: false}
  - {graph: "grid(m=400, n=400)", seed: 1}
drawing:
  knobs: {graph: "grid(m=3, n=4)"}
  caption: A grid, with its nodes renumbered.
related: [weighted, random-orientation]
references:
  - title: Graph 500 benchmark specification
    where: The last two steps of its generator
    url: http://www.graph500.org/specifications#alg:generator
