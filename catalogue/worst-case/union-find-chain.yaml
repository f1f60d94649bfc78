# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.union-find-chain
summary: Edges that make naive union-find build one long chain.
description: >-
  Edge i joins the nodes i and i+1. Node i is the root of the set of all earlier nodes, and the union links it under
  node i+1. Each find starts at a root, so compressing paths does not help. Afterwards a recursive find from node 0 is
  n calls deep, which can overflow the stack.
tags: [tree]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 8, sweep: [2, 12], summary: Number of nodes.}
build:
  order: n
  edges:
    - for: {i: range(n - 1)}
      edge: [i, i + 1]
hurts:
  - algorithm: Union-find, putting the root of an edge's first end under that of its second
    counted: links from the deepest node to its root
    is: n - 1
    note: With union by rank the depth would be 1.
invariants:
  order: n
  size: n - 1
  eccentricities: "[max(v, n - 1 - v) for v in range(n)]"
  betweenness: "[v * (n - 1 - v) for v in range(n)]"
  components: 1
  degrees: "[1] + [2] * (n - 2) + [1]"
  tree: true
  caterpillar: true
  bipartite: true
  bridges: n - 1
  diameter: n - 1
  radius: n // 2
  wiener_index: binomial(n + 1, 3)
  source_distances: range(n)
  matching_number: n // 2
  independence_number: ceil(n / 2)
  automorphisms: 2
examples:
  - {n: 2}
drawing:
  position: [node, node]
  group: 0 if node == n - 1 else 1
  caption: The blue node ends up as the root.
related: [union-find-by-rank, path, bellman-ford-path]
peers:
  networkx: path_graph(n)
references:
  - title: Worst-case analysis of set union algorithms
    authors: [Robert E. Tarjan, Jan van Leeuwen]
    year: 1984
    doi: 10.1145/62.2160
