# yaml-language-server: $schema=../../schemas/shape.schema.json
name: dags.shift-graph
summary: A triangle-free graph of high chromatic number, with an arc from each pair (i, j) to each pair (j, k).
description: >-
  The pair i < j of numbers below n is node j*(j-1)/2 + i. It is the line digraph of the transitive tournament, and the
  pair of 0 and n-1 is isolated. Erdős and Hajnal gave it as a graph without triangles whose chromatic number grows
  without bound.
tags: [colouring]
knobs:
  n: {type: int, min: 3, max: 2**21, default: 5, sweep: [3, 9], summary: Size of the ground set.}
directed: true
build:
  order: binomial(n, 2)
  edges:
    - for: {k: range(n), j: range(k), i: range(j)}
      edge: [j * (j - 1) // 2 + i, k * (k - 1) // 2 + j]
invariants:
  order: binomial(n, 2)
  size: binomial(n, 3)
  in_degrees: "[i for j in range(n) for i in range(j)]"
  out_degrees: "[n - 1 - j for j in range(n) for i in range(j)]"
  sources: n - 1
  sinks: n - 1
  isolated_nodes: 1
  components: 2
  acyclic: true
  bipartite: n <= 4
  planar: n <= 6
  triangles: 0
  longest_path: n - 2
  source_sink_paths: 2**(n - 2)
  shortest_paths: 1
  clique_number: 2
  independence_number: n**2 // 4
  chromatic_number:
    is: bit_length(n - 1)
    note: This is log2(n), rounded up. For each i, the pairs that start with i must use a different set of colours.
  automorphisms: 1
  refinement_classes: binomial(n, 2)
  vertex_cover_number: binomial(n, 2) - n**2 // 4
  feedback_vertex_number: 0
  feedback_arc_number: 0
examples:
  - {n: 6}
drawing:
  knobs: {n: 6}
  let:
    j: (isqrt(8 * node + 1) + 1) // 2
    i: node - binomial(j, 2)
  position: "[i + j, 1.7 * (j - i)]"
  caption: Each pair stands over the middle of its interval, and the longer intervals are higher.
related: [transitive-tournament, mycielski, de-bruijn]
references:
  - title: A note on vertex-critical induced subgraphs of shift graphs
    authors: [Tomáš Kaiser, Matěj Stehlík, Riste Škrekovski]
    url: https://arxiv.org/html/2601.16342v1
