# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.erdos-renyi-np
summary: Every pair of nodes is an edge with probability p, independently.
description: The nodes are 0 to n-1, and the model treats them all alike.
aliases: [ErdosRenyiNP, gnp, gnp_random_graph, fast_gnp_random_graph, erdos_renyi_graph, er, erdos-renyi]
seeded: true
law:
  summary: A graph with m edges has probability p**m * (1-p)**(pairs-m). At p = 1/2 all graphs are equally likely.
  uniform: p in [0, 0.5, 1]
  trials:
    - {knobs: {n: 4, p: 0.5}, graphs: 64}
    - {knobs: {n: 3, p: 0.5, directed: true}, graphs: 64}
knobs:
  n: {type: int, min: 0, max: 2**40, default: 50, sweep: [0, 40], summary: Number of nodes.}
  p: {type: probability, default: 0.1, summary: Probability of each edge.}
  directed: {type: bool, default: false, summary: Draw each ordered pair on its own.}
directed: directed
let:
  ways: 2 if directed else 1
  pairs: ways * binomial(n, 2)
build:
  function: erdos_renyi:gnp
streams:
  gograph:
    summary: GoGraph's ErdosRenyiNP.
    function: upstream.gograph:gnp
    requires:
      - that: not directed and n <= 1000 and 100 * p % 1 == 0
        code: outside-upstream-range
        message: GoGraph builds undirected graphs of up to 1000 nodes, with p a whole percentage
    examples:
      - {n: 10, p: 0.5, seed: 42}
      - {n: 600, p: 0.4, seed: 1}
invariants:
  order: n
  loops: 0
  parallel_edges: 0
  size:
    - max: pairs
    - {is: pairs * p, when: p == 0 or p == 1 or n < 2}
    - {mean: pairs * p, variance: pairs * p * (1 - p)}
  isolated_nodes: {mean: n * (1 - p)**(ways * (n - 1)), within: 0, when: 0 < n <= 60}
  opposite_arcs: {mean: pairs / 2 * p**2, variance: pairs / 2 * p**2 * (1 - p**2), when: directed}
  components: {is: "n if p == 0 else min(n, 1)", when: p == 0 or p == 1}
examples:
  - {n: 12, p: 0.3, directed: true}
  - {n: 60_000, p: 5e-4, seed: 1}
  - {n: 900, p: 0.6, directed: true, seed: 2}
  - {n: 2**40, p: 1e-21, seed: 3}
drawing:
  knobs: {n: 20, p: 0.2}
  layout: circle
  plot: {n: 10_000, p: 0.001}
related: [erdos-renyi-nm, sbm, expected-degree, bipartite-np]
peers:
  networkx: gnp_random_graph(n, p, directed=directed)
  igraph: Graph.Erdos_Renyi(n, p=p, directed=directed)
  Graphs.jl: erdos_renyi(n, p, is_directed=directed)
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, ErdosRenyiNP
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: erdos_renyi
  - title: Random Graphs
    authors: [E. N. Gilbert]
    year: 1959
    where: Annals of Mathematical Statistics 30
