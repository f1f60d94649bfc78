# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.path-power
summary: Nodes in a row, joined when they are at most k places apart.
description: >-
  The nodes are 0 to n-1 along the row. Its adjacency matrix is a full band matrix, so it has the most edges of any
  graph of bandwidth k. It is a k-tree and a unit interval graph.
aliases: [band-graph]
tags: [chordal]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 8, sweep: [2, 10], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**40, default: 2, sweep: [1, 4], summary: The greatest gap between joined nodes.}
requires:
  - that: k < n
    code: step-too-long
    message: k is less than n; at n-1 the graph is complete already
let:
  edges: k * n - binomial(k + 1, 2)
  hops: ceil((n - 1) / k)
build:
  order: n
  edges:
    - for: {step: "range(1, k + 1)", u: range(n - step)}
      edge: [u, u + step]
invariants:
  order: n
  size: edges
  degrees: "[min(u, k) + min(n - 1 - u, k) for u in range(n)]"
  min_degree: k
  max_degree: min(2 * k, n - 1)
  core_numbers: "[k] * n"
  connected: true
  node_connectivity: k
  edge_connectivity: k
  bipartite: k == 1
  planar: k <= 3
  outerplanar: k <= 2
  chordal: true
  interval: true
  claw_free: true
  perfect: true
  diameter: hops
  radius: ceil(hops / 2)
  eccentricities: "[ceil(max(u, n - 1 - u) / k) for u in range(n)]"
  source_distances: "[ceil(u / k) for u in range(n)]"
  wiener_index: sum(binomial(n - k * i, 2) for i in range(hops))
  girth: inf if k == 1 else 3
  triangles: binomial(k, 3) + (n - k) * binomial(k, 2)
  clique_number: k + 1
  maximal_cliques: n - k
  independence_number: ceil(n / (k + 1))
  domination_number: ceil(n / (2 * k + 1))
  matching_number: n // 2
  chromatic_number: k + 1
  chromatic_polynomial: coefficients(prod(x - i for i in range(k)) * (x - k)**(n - k) for x in range(n + 1))
  hamiltonian: k > 1
  hamiltonian_path: true
  treewidth: k
  feedback_vertex_number:
    is: n - 2 * (n // (k + 1)) - min(n % (k + 1), 2)
    note: A forest keeps at most two of any k + 1 nodes in a row.
examples:
  - {n: 9, k: 3}
drawing:
  position: [node, 1.7 * (node % 2)]
  caption: The row zigzags, so that each edge is straight.
related: [path, cycle-power, k-tree]
peers:
  networkx: power(path_graph(n), k)
  SageMath: "graphs.PathGraph(n).distance_graph(list(range(1, k + 1)))"
references:
  - title: Graph power
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Graph_power
