# yaml-language-server: $schema=../../schemas/shape.schema.json
name: from-data.permutation
summary: The permutation graph of a given permutation, with an edge for each inversion.
description: >-
  Node i is position i, and i < j are joined if permutation[i] > permutation[j]. A clique is a decreasing subsequence
  and an independent set an increasing one, so both are easy to find, and the graph is perfect. The edges come in
  ascending order.
tags: [colouring]
knobs:
  permutation:
    type: ints
    min: 0
    max: 2**31 - 1
    default: [3, 0, 6, 2, 8, 1, 9, 5, 4, 7]
    samples:
      - []
      - [0]
      - [1]
      - [0, 0]
      - [0, 1, 2]
      - [1, 0, 3, 2]
      - [2, 3, 0, 1]
      - [1, 3, 0, 2]
      - [2, 0, 3, 1]
      - [4, 3, 2, 1, 0]
      - [1, 2, 3, 4, 0]
      - [2, 1, 0, 3, 6, 4, 5]
      - [5, 2, 7, 0, 3, 8, 6, 1, 4]
    summary: Each of the numbers 0 to n-1 once.
requires:
  - that: sorted(permutation) == range(len(permutation))
    code: not-a-permutation
    message: the list must hold each number below its length once
let:
  n: len(permutation)
  p: permutation
  # For each place, the later entries that are smaller, and the earlier ones that are greater.
  smaller: "[sum(x < p[i] for x in p[i + 1:]) for i in range(n)]"
  greater: "[smaller[i] + i - p[i] for i in range(n)]"
  sums: offsets(p)
  # A component ends wherever the first k places hold the numbers below k.
  ends: "[k for k in range(n + 1) if sums[k] == k * (k - 1) / 2]"
  parts: len(ends) - 1
  triples: sum(smaller[i] * greater[i] for i in range(n))
  brief: n <= 400
build:
  function: permutations:inversions
invariants:
  order: n
  size: {is: sum(smaller), when: brief, note: The number of inversions. A longer list takes too long to count here.}
  loops: 0
  degrees: {is: "[smaller[i] + greater[i] for i in range(n)]", when: brief}
  isolated_nodes: sum(ends[k + 1] - ends[k] == 1 for k in range(parts))
  components: parts
  connected: parts == 1
  acyclic: {is: sum(smaller) == n - parts, when: brief}
  bipartite: {is: triples == 0, when: brief, note: There is no decreasing subsequence of length 3.}
  triangles: {is: triples, when: brief}
  girth: {is: 3 if triples > 0 else inf if sum(smaller) == n - parts else 4, when: brief}
  perfect: true
examples:
  - {permutation: [2, 0, 4, 1, 5, 3]}
drawing:
  position: "[node, p[node]]"
  caption: Node i is at the point (i, permutation[i]), so every edge runs downhill to the right.
related: [random-permutation, bubble-sort, interval-graph]
peers:
  SageMath: graphs.PermutationGraph([x + 1 for x in permutation])
references:
  - title: Permutation graphs and transitive graphs
    authors: [S. Even, A. Pnueli, A. Lempel]
    year: 1972
    where: Journal of the ACM 19, 400-410
