# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.partial-k-tree
summary: A random graph of treewidth at most k.
description: >-
  Each edge of the k-tree of the same seed is kept with probability p. Unless p is 0 or 1, every graph of treewidth at
  most k can occur, so this is an input for dynamic programs on tree decompositions. The nodes are numbered at random.
  Eliminating them in descending order of the node data `arrival` gives a decomposition of width at most k.
aliases: [random-partial-k-tree]
seeded: true
law:
  summary: >-
    A uniform labelled k-tree, in which each edge is kept independently. A graph that lies in more k-trees is
    likelier. At n=7, k=2 and p=0.7 there are about 1.7 triangles on average, and 1.9 in a uniform labelled partial
    2-tree.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**31, default: 20, sweep: [2, 14], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**30, default: 3, sweep: [1, 5], summary: The bound on the treewidth.}
  p: {type: probability, default: 0.7, summary: Probability that an edge of the k-tree is kept.}
requires:
  - {that: n > k, code: too-few-nodes, message: a graph of treewidth k has more than k nodes}
let:
  full: binomial(k, 2) + (n - k) * k
build:
  function: classes.tree_like:k_tree
invariants:
  order: n
  size:
    - max: full
    - {is: full * p, when: p == 0 or p == 1}
    - {mean: full * p, variance: full * p * (1 - p)}
  loops: 0
  parallel_edges: 0
  acyclic: {is: true, when: k == 1}
  planar: {is: true, when: k <= 2}
  degeneracy: {max: k}
  clique_number: {max: k + 1}
  chromatic_number: {max: k + 1}
  treewidth:
    - {max: k}
    - {is: k, when: p == 1}
examples:
  - {n: 5000, k: 7, p: 0.8, seed: 1}
drawing:
  knobs: {n: 22, seed: 1}
  plot: {n: 10_000}
related: [k-tree, series-parallel, chordal]
peers:
  SageMath:
    call: graphs.RandomPartialKTree(n, k, int((1 - p) * (k * n - k * (k + 1) // 2)))
    differs: It deletes exactly that many edges, from a k-tree that is not uniform.
references:
  - title: The number of labeled k-dimensional trees
    authors: [L. W. Beineke, R. E. Pippert]
    year: 1969
    where: Journal of Combinatorial Theory 6(2), 200-205
  - title: "SageMath: random graphs"
    where: RandomPartialKTree
