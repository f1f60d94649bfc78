# yaml-language-server: $schema=../../schemas/shape.schema.json
name: from-data.threshold-graph
summary: Nodes added one by one, each joined to all before it or to none.
description: >-
  Node v is joined to every earlier node if joins[v] is 1, so the first entry makes no difference. These are the
  graphs whose nodes can be weighted so that two are joined exactly when the sum of their weights exceeds a threshold.
  No other graph on the same nodes has the same degrees.
aliases: [threshold_graph]
tags: [chordal]
knobs:
  joins:
    type: ints
    min: 0
    max: 1
    min_length: 1
    default: [0, 0, 1, 0, 1, 0, 0, 1]
    sweep: [0, 1]
    sweep_length: [1, 5]
    summary: For each node, 1 if it is joined to all before it, and 0 if to none.
let:
  n: len(joins)
  hubs: "[v for v in range(1, n) if joins[v] == 1]"
  h: len(hubs)
  so_far: offsets(joins)
  later: "[so_far[n] - so_far[v + 1] for v in range(n)]"
  degrees: "[v * joins[v] + later[v] for v in range(n)]"
  whole: n == 1 or joins[-1] == 1
build:
  order: n
  edges:
    - for: {v: hubs, u: range(v)}
      edge: [u, v]
invariants:
  order: n
  size: sum(hubs)
  laplacian_spectrum:
    is: "[sum(degree > i for degree in degrees) for i in range(n)]"
    note: By a theorem of Merris, it is the conjugate of the degree sequence.
  core_numbers: "[min(degree, h) for degree in degrees]"
  degrees: degrees
  components: n - max([0] + hubs)
  bipartite: h <= 1
  chordal: true
  interval: true
  cograph: true
  threshold: true
  diameter: 0 if n == 1 else inf if not whole else 1 if h == n - 1 else 2
  wiener_index: n * (n - 1) - sum(hubs) if whole else inf
  girth: 3 if h > 1 else inf
  triangles: sum(hubs[i] * (h - 1 - i) for i in range(h))
  node_connectivity: min(degrees)
  edge_connectivity: min(degrees)
  degeneracy: h
  clique_number: h + 1
  maximal_cliques: n - h
  independence_number: n - h
  chromatic_number: h + 1
  spanning_trees:
    is: prod(degrees[v] + joins[v] for v in range(1, n)) / n
    note: The factors are the eigenvalues of the Laplacian.
  treewidth: {is: h, when: n > 0}
  domination_number: n - max([0] + hubs)
  vertex_cover_number: h
  chromatic_polynomial: coefficients(prod(x - k for k in later) for x in range(n + 1))
  perfect: true
  split: true
examples:
  - {joins: [0, 1, 0, 1, 0, 1, 0, 1, 0, 1]}
drawing:
  knobs: {joins: [0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0, 1]}
  layout: circle
  group: joins[node]
  caption: Nodes are added clockwise. An orange one is joined to all before it, and a blue one to none.
related: [interval-graph, star, complete, random-threshold]
peers:
  networkx:
    call: algorithms.threshold.threshold_graph(["id"[join] for join in joins])
    differs: It takes the letters i and d for 0 and 1, and its module must be imported by name.
references:
  - title: Threshold graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Threshold_graph
