# yaml-language-server: $schema=../../schemas/shape.schema.json
name: trees.prufer
summary: A uniform random tree on n labelled nodes.
description: >-
  It has the same distribution as a tree decoded from a uniform Prüfer sequence. In the digraph every arc leads
  towards node n-1.
aliases: [PruferTree, uniform_tree, random_labeled_tree, random-tree]
tags: [tree]
seeded: true
law:
  summary: Uniform over all n**(n-2) labelled trees. The native stream uses Aldous's construction, which needs no decoding.
  uniform: true
  trials:
    - {knobs: {n: 4}, graphs: 16}
    - {knobs: {n: 5, directed: true}, graphs: 125}
knobs:
  n: {type: int, min: 0, max: 2**40, default: 10, sweep: [2, 30], summary: Number of nodes.}
  directed: {type: bool, default: false, summary: Point each edge towards node n-1.}
directed: directed
let:
  mean_leaves: n * (1 - 1 / n)**(n - 2)
build:
  function: growth:uniform_tree
streams:
  gograph:
    summary: GoGraph's PruferTree, which is the digraph.
    function: upstream.gograph:prufer
    requires:
      - that: n <= 5000
        code: outside-upstream-range
        message: GoGraph takes up to 5000 nodes
    examples:
      - {n: 16, directed: true, seed: 42}
      - {n: 5000, directed: true, seed: 1}
invariants:
  order: n
  size: max(n - 1, 0)
  acyclic: true
  tree: n > 0
  bipartite: true
  out_degrees: {is: "[1] * (n - 1) + [0]", when: directed and n > 0}
  bridges: max(n - 1, 0)
  chromatic_number: min(n, 2)
  spanning_trees: min(n, 1)
  leaves:
    - {min: 2, when: n >= 2}
    - mean: mean_leaves
      variance: n * (n - 1) * (1 - 2 / n)**(n - 2) + mean_leaves - mean_leaves**2
      when: 2 <= n <= 300
      note: A leaf is a node that the Prüfer sequence leaves out.
  treewidth: {is: "min(n - 1, 1)", when: n > 0}
  max_cut: {is: n - 1, when: n > 0}
  feedback_vertex_number: 0
  chromatic_polynomial: {is: coefficients(x * (x - 1)**(n - 1) for x in range(n + 1)), when: n > 0}
  perfect: true
  outerplanar: true
examples:
  - {n: 30, directed: true}
  - {n: 0}
  - {n: 1}
  - {n: 200_000, seed: 1}
drawing:
  knobs: {n: 30}
  layout: stress
  plot: {n: 10_000}
related: [recursive-tree, barabasi-albert, random-lobster, forest, free-tree]
peers:
  networkx: {call: random_labeled_tree(n), when: n > 0 and not directed}
  igraph: {call: Graph.Tree_Game(n), when: n > 0 and not directed}
  Graphs.jl: {call: uniform_tree(n), when: not directed}
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, PruferTree
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: uniform_tree
  - title: The Random Walk Construction of Uniform Spanning Trees and Uniform Labelled Trees
    authors: [David J. Aldous]
    year: 1990
    where: SIAM Journal on Discrete Mathematics 3, 450-465
