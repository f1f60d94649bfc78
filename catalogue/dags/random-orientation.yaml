# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.random-orientation
summary: An acyclic orientation of a given graph, which follows a random ranking of its nodes.
description: >-
  Each edge points to its higher-ranked end. The nodes keep their numbers and data, and the edges their order and
  weights. Loops are dropped.
aliases: [random_orientation_dag]
seeded: true
law:
  summary: >-
    The ranking is uniform, but the acyclic orientations are not equally likely. On a path of three nodes, the two
    that run straight through have probability 1/6 and the others 1/3.
  uniform: false
knobs:
  graph:
    type: graph
    default: petersen()
    samples: ["empty()", "k1-selfloop()", "parallel-digon()", "grid()", "complete(n=6)", "path(directed=true)"]
    summary: The undirected graph to orient.
requires:
  - that: not graph.directed
    code: already-directed
    message: the graph to orient is undirected
directed: true
multigraph: graph.multigraph
build:
  function: oriented:orientation
invariants:
  order: graph.order
  size: {max: graph.size}
  loops: 0
  opposite_arcs: 0
  acyclic: true
  strong_components: graph.order
  sources: {min: "min(graph.order, 1)"}
  sinks: {min: "min(graph.order, 1)"}
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {graph: "grid(m=300, n=300)", seed: 1}
drawing:
  knobs: {graph: "grid(m=4, n=4)"}
  layout: stress
  caption: A grid, with its edges made arcs.
related: [tournament, layered, shuffled, dag-nm]
peers:
  Graphs.jl: random_orientation_dag(graph)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: random_orientation_dag
