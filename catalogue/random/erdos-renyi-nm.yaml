# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.erdos-renyi-nm
summary: "The G(n,m) random graph: m edges on n nodes, chosen uniformly at random."
description: >-
  The nodes are 0 to n-1, and the model treats them all alike. A digraph may have both arcs between two nodes.
aliases: [ErdosRenyiNM, gnm, gnm_random_graph]
seeded: true
law:
  summary: Uniform over all graphs with m edges and no loops.
  uniform: true
  trials:
    - {knobs: {n: 4, m: 3}, graphs: 20}
    - {knobs: {n: 5, m: 8}, graphs: 45}
    - {knobs: {n: 3, m: 2, directed: true}, graphs: 15}
knobs:
  n: {type: int, min: 0, max: 2**40, default: 50, sweep: [0, 16], summary: Number of nodes.}
  m: {type: int, min: 0, max: 2**48, default: 50, sweep: [0, 50], summary: Number of edges.}
  directed: {type: bool, default: false, summary: Choose among ordered pairs.}
requires:
  - that: m <= (2 if directed else 1) * binomial(n, 2)
    code: edge-count-too-high
    message: there are not that many pairs of nodes
directed: directed
let:
  ways: 2 if directed else 1
  pairs: ways * binomial(n, 2)
build:
  function: erdos_renyi:gnm
streams:
  gograph:
    summary: GoGraph's ErdosRenyiNM.
    function: upstream.gograph:gnm
    requires:
      - that: not directed and n <= 1000
        code: outside-upstream-range
        message: GoGraph builds undirected graphs of up to 1000 nodes
    examples:
      - {n: 16, m: 20, seed: 42}
      - {n: 600, m: 70_000, seed: 1}
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  mean_degree: {is: 2 * m / n, when: n > 0}
  connected:
    - {is: false, when: m < n - 1}
    - {is: true, when: "n > 0 and m > ways * binomial(n - 1, 2)"}
  isolated_nodes:
    mean: n * binomial(pairs - ways * (n - 1), m) / binomial(pairs, m)
    within: 0
    when: 0 < n <= 60
examples:
  - {n: 12, m: 20, directed: true}
  - {n: 60_000, m: 900_000, seed: 1}
  - {n: 2**40, m: 1000, directed: true, seed: 2}
drawing:
  knobs: {n: 24, m: 36}
  plot: {n: 10_000, m: 30_000}
related: [erdos-renyi-np, graphbase, static-fitness, connected]
peers:
  networkx: gnm_random_graph(n, m, directed=directed)
  igraph: Graph.Erdos_Renyi(n, m=m, directed=directed)
  Graphs.jl: erdos_renyi(n, m, is_directed=directed)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, ErdosRenyiNM
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: erdos_renyi, SimpleGraph and SimpleDiGraph
  - title: On Random Graphs
    authors: [P. Erdős, A. Rényi]
    year: 1959
    where: Publicationes Mathematicae 6
