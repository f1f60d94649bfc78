# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.union-find-by-rank
summary: Edges that merge equal sets, so that union by rank reaches depth k.
description: >-
  In round j, from 0 to k-1, the nodes are divided into consecutive runs of 2**(j+1), and an edge joins the last nodes
  of the two halves of each run. Those are the roots of two sets of equal rank, so each round adds a level, and no
  find has a path to compress. The graph is the binomial tree, with its root last.
tags: [tree, recursive]
knobs:
  k: {type: int, min: 1, max: 61, default: 4, sweep: [1, 6], summary: Number of rounds.}
let:
  n: 2**k
build:
  order: n
  edges:
    - for: {j: range(k), run: range(n >> j + 1)}
      let: {half: 1 << j}
      edge: [(2 * run + 1) * half - 1, (2 * run + 2) * half - 1]
hurts:
  - algorithm: Union-find by rank, putting the first end's root under the second's in a tie
    counted: links from the deepest node to its root
    is: k
    note: No order of unions on 2**k nodes gives more. With the edges in the opposite order the depth would be 1.
invariants:
  order: n
  size: n - 1
  eccentricities: "[2 * k - popcount(v) - (2 * v < n) for v in range(n)]"
  betweenness: "[(s - 1) * (n - 2 * (s + 1) / 3) for s in [v & -v for v in range(1, n + 1)]]"
  components: 1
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
examples:
  - {k: 2}
drawing:
  let:
    rank: bit_length(xor(node, node + 1)) - 1
  position: [node, 0.7 * n * rank / k]
  group: rank
  caption: Height and colour show the rank that each node has at the end.
related: [union-find-chain, greedy-colouring-tree, binomial-tree]
peers:
  networkx: binomial_tree(k)
references:
  - title: Worst-case analysis of set union algorithms
    authors: [Robert E. Tarjan, Jan van Leeuwen]
    year: 1984
    doi: 10.1145/62.2160
