# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.edge-switching
summary: A given graph rewired at random, so that each node keeps its degree.
description: >-
  This is the usual null model: a property that survives the rewiring is explained by the degrees alone. The nodes
  keep their numbers and data, and in a digraph their in- and out-degrees. Edge i keeps its weight and data as its
  ends move, and an arc keeps its tail. The graph must have no loops or parallel edges, and the result has none. It
  may become disconnected.
aliases: [rewired, maslov-sneppen]
seeded: true
law:
  summary: >-
    Each try draws two edges (a, b) and (c, d), uniformly and independently, and in an undirected graph reverses the
    second with probability 1/2. They become (a, d) and (c, b), unless that makes a loop or an edge that is there
    already. If they are the arcs (a, b) and (b, d) of a directed triangle with no opposite arcs, the triangle is
    reversed. A try that fails counts too. So the distribution converges to the uniform one on all simple graphs with
    these degrees, but no number of tries is guaranteed to be enough. From the Havel-Hakimi graph with the degrees
    round(400 / i**0.7) for i from 1 to 2,000, with 1 added to the last, the default tries leave 2,072 triangles on
    average over 200 seeds, and a much longer run leaves 2,052.
  uniform: false
knobs:
  graph:
    type: graph
    default: grid(m=4, n=5)
    samples: ["empty()", "path(n=2)", "complete(n=5)", "parallel-digon(k=4)", "wheel(n=6, directed=true)", "petersen()"]
    summary: The graph to rewire.
  tries:
    type: int
    min: 0
    max: 2**40
    default: null
    samples: [null, 0, 1, 7, 2_000_000]
    summary: Switches to try; ten for each edge if left out.
requires:
  - that: not graph.multigraph
    code: not-simple
    message: switching needs a graph that is no multigraph
  - that: tries == none or tries <= 1000 * (graph.size + 1000)
    code: too-many-tries
    message: the time follows the tries, so they are at most a million, and a thousand more for each edge
directed: graph.directed
build:
  function: switching:switched
  args: {graph: graph, tries: 10 * graph.size if tries == none else tries}
invariants:
  order: graph.order
  size: graph.size
  loops: 0
  parallel_edges: 0
  mean_degree: {is: 2 * graph.size / graph.order, when: graph.order > 0}
examples:
  - {graph: "barabasi-albert(n=30, k=2)"}
  - {graph: "weighted(graph=tournament(n=6))"}
  - {graph: "grid(m=120, n=120)", tries: 70_000, seed: 1}
  - {graph: "regular-digraph(n=300, k=30)", tries: 70_000, seed: 1}
drawing:
  knobs: {graph: "grid(m=5, n=5)", tries: 4}
  position: [node % 5, -(node // 5)]
  when: graph.order == 25
  caption: A grid after four tries.
  plot: {graph: "barabasi-albert(n=2000, k=2)"}
related: [configuration, shuffled, watts-strogatz, havel-hakimi]
peers:
  networkx:
    call: double_edge_swap(graph, nswap=tries, max_tries=100 * tries)
    differs: It counts only the tries that succeed, which favours the graphs that allow many switches.
  igraph:
    call: (g := Graph.from_networkx(graph)).rewire() or g
    when: tries == none and not graph.directed
references:
  - title: Specificity and Stability in Topology of Protein Networks
    authors: [S. Maslov, K. Sneppen]
    year: 2002
    where: Science
  - title: Configuring Random Graph Models with Fixed Degree Sequences
    authors: [Bailey K. Fosdick, Daniel B. Larremore, Joel Nishimura, Johan Ugander]
    year: 2018
    where: SIAM Review 60(2), 315-355
    doi: 10.1137/16M1087175
