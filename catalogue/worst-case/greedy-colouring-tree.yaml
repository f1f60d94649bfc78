# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.greedy-colouring-tree
summary: A tree of 2**k nodes on which greedy colouring needs k+1 colours.
description: >-
  It is the binomial tree, with children numbered before their parents. The parent of v is v with its lowest 0 bit
  set, and the root is the last node. A node whose number ends in j ones has children of each of the first j colours,
  and so takes the next. On a smaller tree, no order of the nodes needs as many colours.
aliases: [greedy-coloring-tree]
tags: [colouring, tree, recursive]
knobs:
  k: {type: int, min: 1, max: 61, default: 4, sweep: [1, 6], summary: Number of children of the root.}
let:
  n: 2**k
build:
  order: n
  edges:
    - for: {v: range(n - 1)}
      edge: [v, v | v + 1]
hurts:
  - algorithm: Greedy colouring, taking the nodes in order
    counted: colours
    is: k + 1
    note: Two would suffice, and greedy colouring finds them if it takes parents before children.
invariants:
  order: n
  size: n - 1
  kirchhoff_index: ((k - 1) * n**2 + n) / 2
  eccentricities: "[2 * k - popcount(v) - (2 * v < n) for v in range(n)]"
  betweenness: "[(s - 1) * (n - 2 * (s + 1) / 3) for s in [v & -v for v in range(1, n + 1)]]"
  chromatic_number: 2
  degrees: "[bit_length(xor(v, v + 1)) for v in range(n - 1)] + [k]"
  max_degree: k
  leaves: max(n / 2, 2)
  tree: true
  bipartite: true
  bridges: n - 1
  diameter: 2 * k - 1
  radius: k
  wiener_index: (k - 1) * n**2 / 2 + n / 2
  matching_number: n / 2
  independence_number: n / 2
  chromatic_index: k
  automorphisms: 2
  treewidth: min(n - 1, 1)
  max_cut: n - 1
  feedback_vertex_number: 0
  chromatic_polynomial: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1))
  perfect: true
  outerplanar: true
  domination_number: n / 2
  vertex_cover_number: n / 2
  perfect_matchings: 1
examples:
  - {k: 2}
drawing:
  let:
    mirrored: n - 1 - node
  position: [-(mirrored // 2), -popcount(mirrored) * n / (2.5 * k)]
  group: bit_length(xor(node, node + 1))
  caption: The colours are those that the greedy algorithm gives.
related: [greedy-colouring-crown, union-find-by-rank, binomial-tree]
references:
  - title: Grundy number
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Grundy_number
  - title: Classical Coloring of Graphs
    authors: [Adrian Kosowski, Krzysztof Manuszewski]
    year: 2004
    where: Graph Colorings, pages 2-19
