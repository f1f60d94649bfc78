# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.k-tree
summary: A uniform random k-tree, a densest graph of treewidth k.
description: >-
  A k-tree grows from a clique of k nodes, and each new node is joined to every node of some earlier k-clique. It has
  treewidth k, and any further edge would raise that. The nodes are numbered at random. The node data `arrival` gives
  an order of growth, and so in reverse a perfect elimination order.
aliases: [random-k-tree]
tags: [chordal]
seeded: true
law:
  summary: >-
    Uniform over all binomial(n, k) * (k*(n-k) + 1)**(n-k-2) labelled k-trees. Joining each new node to a uniformly
    random clique would give a different distribution, with hubs and a small diameter.
  uniform: true
  trials:
    - {knobs: {n: 5, k: 3}, graphs: 10}
knobs:
  n: {type: int, min: 2, max: 2**31, default: 20, sweep: [2, 12], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**30, default: 3, sweep: [1, 5], summary: The treewidth.}
requires:
  - {that: n > k, code: too-few-nodes, message: a graph of treewidth k has more than k nodes}
build:
  function: classes.tree_like:k_tree
invariants:
  order: n
  size: binomial(k, 2) + (n - k) * k
  core_numbers: "[k] * n"
  loops: 0
  parallel_edges: 0
  min_degree: k
  connected: true
  chordal: true
  tree: k == 1
  planar: {is: k <= 2, when: k != 3}
  triangles: binomial(k, 3) + (n - k) * binomial(k, 2)
  node_connectivity: k
  edge_connectivity: k
  degeneracy: k
  clique_number: k + 1
  maximal_cliques: n - k
  chromatic_number: k + 1
  treewidth: k
  chromatic_polynomial:
    is: coefficients((x - k)**(n - k) * prod(x - i for i in range(k)) for x in range(n + 1))
    note: Each new node has k neighbours of different colours.
  perfect: true
examples:
  - {n: 24, k: 2}
  - {n: 5000, k: 7, seed: 1}
drawing:
  knobs: {n: 18, k: 2, seed: 7}
  plot: {n: 10_000}
related: [partial-k-tree, chordal, dorogovtsev-mendes, maximal-outerplanar, apollonian]
peers:
  SageMath: {call: "graphs.RandomKTree(n, k)", differs: "It joins a random clique at each step, which is not uniform."}
references:
  - title: The number of labeled k-dimensional trees
    authors: [L. W. Beineke, R. E. Pippert]
    year: 1969
    where: Journal of Combinatorial Theory 6(2), 200-205
  - title: The Random Walk Construction of Uniform Spanning Trees and Uniform Labelled Trees
    authors: [David J. Aldous]
    year: 1990
    where: SIAM Journal on Discrete Mathematics 3, 450-465
