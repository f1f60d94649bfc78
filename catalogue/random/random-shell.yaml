# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.random-shell
summary: Shells of nodes, with given numbers of random edges inside each and from each to the next.
description: >-
  The shells take consecutive numbers from the centre outwards, and the node data block_id records each node's shell.
  The edges inside a shell come first, and then those to the next.
aliases: [random_shell_graph]
seeded: true
law:
  summary: Each set of edges is a uniform subset of its pairs, so all graphs with these counts are equally likely.
  uniform: true
  trials:
    - {knobs: {sizes: [3, 2], inner: [1, 1], between: [2]}, graphs: 45}
knobs:
  sizes:
    type: ints
    min: 0
    max: 2**40
    min_length: 1
    default: [6, 10, 14]
    samples: [[0], [5], [3, 4], [5, 0], [6, 10, 14]]
    summary: Number of nodes in each shell.
  inner:
    type: ints
    min: 0
    default: [12, 12, 8]
    samples: [[0], [10], [0, 0], [3, 0], [2, 6], [12, 12, 8]]
    summary: Number of edges inside each shell.
  between:
    type: ints
    min: 0
    default: [8, 12]
    samples: [[], [0], [5], [12], [8, 12]]
    summary: Number of edges from each shell to the next.
requires:
  - that: len(inner) == k and len(between) == k - 1
    code: sbm-block-mismatch
    message: inner has an entry for each shell, and between for each but the last
  - that: >-
      all(inner[a] <= binomial(sizes[a], 2) for a in range(k))
      and all(between[a] <= sizes[a] * sizes[a + 1] for a in range(k - 1))
    code: edge-count-too-high
    message: some count of edges is above the number of pairs that could hold them
let:
  k: len(sizes)
build:
  function: shells:shells
invariants:
  order: sum(sizes)
  size: sum(inner) + sum(between)
  loops: 0
  parallel_edges: 0
  community_sizes: "[size for size in sizes if size > 0]"
  outer_edges: sum(between)
  bipartite: {is: true, when: sum(inner) == 0}
  diameter: {min: k - 1, when: min(sizes) > 0}
examples:
  - {sizes: [1000, 10_000, 30_000], inner: [20_000, 30_000, 0], between: [20_000, 40_000], seed: 1}
drawing:
  let:
    shell: sum(start <= node for start in offsets(sizes)) - 1
  polar: [shell + 1, "(node - offsets(sizes)[shell] + shell / 3) / sizes[shell]"]
  group: shell
  caption: Colours are the shells.
related: [erdos-renyi-nm, sbm, layered]
peers:
  networkx:
    call: random_shell_graph([(n, a + b, a / (a + b)) for n, a, b in zip(sizes, inner, between + [0])])
    differs: It takes a total and a share for each shell, and rounds their product down.
references:
  - title: NetworkX
    where: random_shell_graph
  - title: "SageMath: random graphs"
    where: RandomShell
