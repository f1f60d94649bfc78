# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.barabasi-albert
summary: Each new node joins k earlier ones, drawn in proportion to their degree.
description: >-
  The nodes of the starting graph are numbered first, and the others follow in order of arrival. Arcs run from new to
  old, and degree then means in-degree plus out-degree.



  If the starting graph has no edges, the first new node is joined to k of its nodes, chosen uniformly, and the rest
  stay isolated. The default of networkx and Graphs.jl is start=isolated, and that of GoGraph is start=complete.
aliases: [BarabasiAlbert, barabasi_albert_graph, preferential-attachment, ba]
tags: [scale-free]
seeded: true
law:
  summary: >-
    Each new node samples earlier nodes in proportion to their degrees before its arrival, until it has k distinct
    ones.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**40, default: 50, sweep: [2, 40], summary: Number of nodes in the end.}
  k: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 5], summary: Edges of each new node.}
  start: {type: choice, choices: [complete, isolated], default: complete, summary: What the first n0 nodes form.}
  n0: {type: int, min: 1, max: 2**40, default: null, samples: [null, 2, 5], summary: Nodes at the start; k if left out.}
  graph:
    type: graph
    default: null
    samples: [null, "cycle(n=5)", "star(n=6, directed=true)"]
    summary: A graph to grow from, in place of start and n0.
  directed: {type: bool, default: false, summary: Make each edge an arc.}
requires:
  - that: graph == none or (n0 == none and graph.directed == directed)
    code: conflicting-start
    message: with a starting graph, leave n0 out and let directed agree with it
  - that: k <= first <= n
    code: bad-start-size
    message: the start has at least k nodes, and at most n
directed: directed
multigraph: graph != none and graph.multigraph
let:
  first: graph.order if graph != none else k if n0 == none else n0
  complete: graph == none and start == "complete"
  known: graph.size if graph != none else (2 if directed else 1) * binomial(first, 2) if complete else 0
build:
  function: growth:barabasi_albert
streams:
  gograph:
    summary: GoGraph's BarabasiAlbert.
    function: upstream.gograph:barabasi_albert
    args: {n: n, k: k}
    requires:
      - that: complete and first == k <= 50 and n <= 100_000 and not directed
        code: outside-upstream-range
        message: GoGraph grows undirected graphs of up to 100,000 nodes from a clique of k, at most 50
    examples:
      - {n: 20, k: 3, seed: 42}
      - {n: 30, k: 1}
      - {n: 10_000, k: 5, seed: 1}
invariants:
  order: n
  size: known + (n - first) * k
  loops: {is: 0, when: graph == none}
  parallel_edges: {is: 0, when: graph == none or not graph.multigraph}
  min_degree: {min: k, when: complete and n > k}
  max_out_degree: {is: "max(k, first - 1) if complete else k", when: directed and graph == none and n > first}
  components: {is: 1 if complete else first - k + 1, when: graph == none and n > first}
  acyclic: {is: known == 0, when: directed and graph == none}
  tree: {is: k == 1 and known == first - 1, when: complete and n > first + 1}
  degeneracy: {is: "max(k, first - 1)", when: complete and n > first}
  leaves:
    mean: 2 * (n - 1) / 3 + 4 / 3 * binomial(2 * n - 4, n - 2) / 4**(n - 2)
    within: 0
    when: graph == none and first == 1 and 2 <= n <= 5000
    note: Each step adds a leaf, and removes one with probability leaves / (2 * size).
examples:
  - {n: 40, k: 1}
  - {n: 20, k: 2, start: isolated, n0: 4, directed: true}
  - {n: 16, k: 2, graph: "cycle(n=6)"}
  - {n: 4000, k: 1, seed: 1}
  - {n: 50_000, k: 6, seed: 1}
drawing:
  knobs: {n: 45, k: 1, seed: 2}
  layout: stress
  plot: {n: 10_000}
related: [holme-kim, static-scale-free, uniform-attachment, directed-scale-free]
peers:
  networkx:
    call: barabasi_albert_graph(n, k, initial_graph=complete_graph(k + 1))
    when: complete and first == k < n and not directed
  igraph:
    call: Graph.Barabasi(n, k, outpref=True, zero_appeal=0, start_from=Graph.Full(k + 1))
    when: complete and first == k < n and not directed
  Graphs.jl:
    call: barabasi_albert(n, k, is_directed=directed)
    when: graph == none and start == "isolated" and first == k
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, BarabasiAlbert
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: "Graphs.jl: Generators for common graphs"
    where: barabasi_albert
  - title: Emergence of Scaling in Random Networks
    authors: [Albert-László Barabási, Réka Albert]
    year: 1999
    where: Science 286(5439)
