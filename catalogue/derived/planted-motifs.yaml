# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.planted-motifs
summary: A given graph with copies of a smaller one planted on random nodes.
description: >-
  The nodes keep their numbers and data. The copies share no node, and the node data reports them: `copy` is the
  number of a node's copy, and `role` is the node of the motif that it corresponds to. Both are -1 elsewhere. The
  edges come in ascending order, which does not give the copies away. With a complete motif in a G(n, 1/2) this is the
  planted clique problem. Other copies may arise by chance. The seed places the copies, and the graph has a seed of
  its own.
aliases: [planted-subgraph]
seeded: true
law:
  summary: >-
    The nodes of the copies are sampled uniformly without replacement. The motif's edges are added where they are
    missing. With `induced`, the graph's own edges inside each copy are removed first.
  uniform: graph.size == 0
  trials:
    - {knobs: {graph: "Graph(order=4, edges=[])", motif: "path(n=3)", count: 1}, graphs: 12}
knobs:
  graph:
    type: graph
    default: erdos-renyi-np(n=30, p=0.08)
    samples: ["empty()", "complete(n=8)", "erdos-renyi-np(n=16, p=0.3)", "tournament(n=7)", "parallel-digon(k=4)"]
    summary: The graph to plant in.
  motif:
    type: graph
    default: complete(n=5)
    samples: ["empty()", "cycle(n=4)", "complete(n=3)", "cycle(n=3, directed=true)"]
    summary: The graph to plant.
  count: {type: int, min: 0, max: 2**31, default: 2, sweep: [0, 3], summary: Number of copies.}
  induced: {type: bool, default: false, summary: "Leave no other edge inside a copy."}
requires:
  - that: count * motif.order <= graph.order <= 2**31
    code: too-few-nodes
    message: the copies share no node, so the graph needs room for all of them, among at most 2**31 nodes
  - that: graph.directed == motif.directed or motif.size == 0
    code: bad-operand
    message: the graph and the motif are both directed, or neither
  - that: not graph.multigraph and not motif.multigraph
    code: not-simple
    message: neither the graph nor the motif may be a multigraph
directed: graph.directed
let:
  planted: count * motif.size
  # The most edges that the graph can have inside the copies, with loops.
  inside: count * (motif.order**2 if graph.directed else binomial(motif.order + 1, 2))
build:
  function: motifs:plant
invariants:
  order: graph.order
  size:
    - min: planted + max(0, graph.size - inside) if induced else max(planted, graph.size)
      max: graph.size + planted
    - {is: graph.size + planted, when: graph.size == 0 or count == 0}
  parallel_edges: 0
examples:
  - {graph: "erdos-renyi-np(n=200, p=0.5)", motif: "complete(n=20)", count: 1}
  - {graph: "barabasi-albert(n=20_000, k=2)", motif: petersen(), count: 500, induced: true, seed: 1}
drawing:
  knobs: {graph: "prufer(n=36)"}
  caption: Two cliques of five, planted in a random tree.
related: [planted-colouring, planted-hamiltonian, planted-partition, shuffled]
references:
  - title: Large Cliques Elude the Metropolis Process
    authors: [Mark Jerrum]
    year: 1992
    doi: 10.1002/rsa.3240030402
    where: Random Structures & Algorithms 3(4)
