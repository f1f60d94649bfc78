# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.harary-by-size
summary: A graph of the greatest connectivity for n nodes and m edges.
description: >-
  Its connectivity is k = 2m // n, the mean degree rounded down. Nodes 0 to n-1 lie on a circle, each joined to the k
  // 2 nearest on either side, and to the opposite node if k is odd and n even. The remaining edges start from nodes
  0, 1, 2 and so on. Each goes n // 2 places ahead if k and n are both odd, and otherwise k // 2 + 1 places.
aliases: [hnm_harary_graph]
tags: [extremal]
knobs:
  n: {type: int, min: 1, max: 2**40, default: 8, sweep: [1, 8], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**60, default: 14, sweep: [0, 22], summary: Number of edges.}
requires:
  - that: m >= n - 1
    code: too-few-edges
    message: a connected graph has at least n-1 edges
  - that: m <= binomial(n, 2)
    code: too-many-edges
    message: there are only n(n-1)/2 pairs of nodes
let:
  k: 2 * m // n
  reach: k // 2
  across: k % 2 == 1 and n % 2 == 0
  base: 2 * reach + across
  rest: m - n * base / 2
  jump: n // 2 if k * n % 2 == 1 else reach + 1
build:
  order: n
  edges:
    - for: {s: "range(1, reach + 1)", u: range(n)}
      edge: [u, (u + s) % n]
    - for: {u: range(n // 2 if across else 0)}
      edge: [u, u + n // 2]
    - for: {u: range(rest)}
      edge: [u, (u + jump) % n]
invariants:
  order: n
  size: m
  degrees: "[base + (v < rest) + ((v - jump) % n < rest) for v in range(n)]"
  min_degree: k
  regular: 2 * m % n == 0
  connected: true
  tree: m == n - 1
  eulerian: m == n * reach
  hamiltonian: m >= n
  bridges: m if m < n else 0
  node_connectivity: {is: k, note: Harary's theorem.}
  edge_connectivity: k
  matching_number: n // 2
  feedback_arc_number: m - n + 1
  circumference: n if m >= n else 0
examples:
  - {n: 9, m: 16}
drawing:
  knobs: {n: 9, m: 21}
  layout: circle
  caption: Each node is joined to the two nearest on either side. The three other edges start from 0, 1 and 2.
related: [harary, circulant, turan]
peers:
  networkx: hnm_harary_graph(n, m)
references:
  - title: The maximum connectivity of a graph
    authors: [Frank Harary]
    year: 1962
    where: Proceedings of the National Academy of Sciences 48
  - title: A survey of some network reliability analysis and synthesis results
    authors: [F. T. Boesch, A. Satyanarayana, C. L. Suffel]
    year: 2009
    where: Networks
