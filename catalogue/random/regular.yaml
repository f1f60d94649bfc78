# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.regular
summary: A simple graph in which every node has degree d.
description: The nodes are 0 to n-1, and the edges come in ascending order.
aliases: [RandomRegular, random_regular_graph, rrg]
tags: [regular]
seeded: true
law:
  summary: >-
    Exactly uniform if d, or n-1-d, is at most 4, by rejection sampling. Otherwise the stubs (half-edges) are paired
    once, and each loop or parallel edge is removed by a switch with a random edge. That affects about d**2/2 edges,
    however large n is. Every regular graph can occur, but not with equal probability. At n=12 and d=5 there are 13.1
    triangles on average, and 13.4 after a very long run of edge switches. For the uniform distribution, use
    configuration, with degrees=[d] * n and mode=uniform.
  uniform: min(d, n - 1 - d) <= 4
  trials:
    - {knobs: {n: 6, d: 2}, graphs: 70}
    - {knobs: {n: 6, d: 4}, graphs: 15}
knobs:
  n: {type: int, min: 1, max: 2**31, default: 20, sweep: [1, 16], summary: Number of nodes.}
  d: {type: int, min: 0, max: 2**31, default: 3, sweep: [0, 12], summary: The degree.}
requires:
  - that: d < n
    code: degree-too-high
    message: a node has at most n-1 neighbours
  - that: n * d % 2 == 0
    code: odd-degree-sum
    message: each edge has two ends, so n * d is even
build:
  function: degrees:regular
streams:
  gograph:
    summary: GoGraph's RandomRegular.
    function: upstream.gograph:regular
    requires:
      - that: n <= 1000 and d <= 50
        code: outside-upstream-range
        message: GoGraph takes up to 1000 nodes, of degree up to 50
    waives:
      uniform: Its repair by swaps is biased; at n=6 and d=2 it gives two triangles 0.146 of the time, not 1/7.
    may_refuse:
      regular-construction: Its 100 attempts can all fail when d is just below n-1.
    examples:
      - {n: 10, seed: 42}
      - {n: 1000, d: 50, seed: 1}
invariants:
  order: n
  size: n * d / 2
  spectral_radius: d
  core_numbers: "[d] * n"
  pagerank: "[1 / n] * n"
  loops: 0
  parallel_edges: 0
  min_degree: d
  max_degree: d
  degeneracy: d
  acyclic: d <= 1
  diameter: {max: 2, when: 2 * d >= n - 1}
  hamiltonian: {is: true, when: 3 <= n <= 30 and 2 * d >= n, note: Dirac's theorem.}
examples:
  - {n: 12, d: 5}
  - {n: 100, d: 90, seed: 1}
  - {n: 60_000, d: 3, seed: 1}
  - {n: 60_000, d: 10, seed: 1}
drawing:
  knobs: {n: 20, d: 3}
  layout: stress
related: [configuration, regular-digraph, erdos-renyi-nm, margulis-gabber-galil]
peers:
  networkx:
    call: random_regular_graph(d, n)
    differs: It pairs again only the stubs that clash, which is not exactly uniform at a low degree either.
  igraph:
    call: Graph.Degree_Sequence([d] * n, method="configuration_simple")
    when: d <= 4
  Graphs.jl:
    call: random_regular_graph(n, d)
    differs: It pairs again only the stubs that clash, which is not exactly uniform at a low degree either.
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, RandomRegular
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: random_regular_graph
  - title: A probabilistic proof of an asymptotic formula for the number of labelled regular graphs
    authors: [Béla Bollobás]
    year: 1980
    where: European Journal of Combinatorics 1(4)
