# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.connected-caveman
summary: A ring of n cliques, each with one edge rewired to the previous clique.
description: >-
  Clique (or cave) j is jk to jk+k-1. It lacks the edge between its first two nodes, and its first node is joined to
  the last node of the previous cave. It is highly clustered and yet has long paths, so Watts used it as the opposite
  of a random graph.
aliases: [connected_caveman_graph]
tags: [communities]
knobs:
  n: {type: int, min: 2, max: 2**40, default: 4, sweep: [2, 6], summary: Number of caves.}
  k: {type: int, min: 3, max: 2**31, default: 5, sweep: [3, 6], summary: Nodes in each cave.}
let:
  cave_trees: (k - 2) * k**(k - 3)
  # The electrical resistance of a cave, between the two nodes that link it.
  resistance: (2 * k - 3) / (k * (k - 2))
build:
  order: n * k
  edges:
    - for: {u: range(n * k), v: "range(u + 1, (u // k + 1) * k)"}
      edge: [u, (u - 1) % (n * k) if u % k == 0 and v == u + 1 else v]
node_data:
  community_id: node // k
invariants:
  order: n * k
  size: n * binomial(k, 2)
  degrees: ([k - 1, k - 2] + [k - 1] * (k - 3) + [k]) * n
  connected: true
  bipartite: k == 3
  planar: k <= 5
  chordal: false
  hamiltonian: k > 3
  diameter: 2 * (n // 2) + 2
  radius: n
  girth: 3 if k > 3 else 2 * n
  triangles: n * (binomial(k, 3) - k + 2)
  bridges: n if k == 3 else 0
  node_connectivity: min(k - 2, 2)
  edge_connectivity: min(k - 2, 2)
  clique_number: k - 1
  independence_number: 2 * n
  chromatic_number: k - 1
  matching_number: n if k == 3 else n * k // 2
  spanning_trees: n * cave_trees**n * (1 + resistance)
  automorphisms: 2 * n if k == 3 else n * factorial(k - 3)**n
  community_sizes: "[k] * n"
  outer_edges: n
  mixing: 1 / binomial(k, 2)
  treewidth: max(k - 2, 2)
  domination_number: n
  vertex_cover_number: n * (k - 2)
  circumference: n * k if k > 3 else 2 * n
  four_cycles: n * (3 * binomial(k, 4) - 2 * binomial(k - 2, 2)) + (n == 2)
  hamiltonian_cycles: ((k - 3) * factorial(k - 3))**n
  chromatic_polynomial: >-
    coefficients(((x - 1)**(2 * n) + x - 1) * ((x - k + 2) * prod(x - i for i in range(2, k - 1)))**n
    for x in range(n * k + 1))
  perfect: true
  claw_free: false
examples:
  - {n: 6, k: 4}
drawing:
  knobs: {n: 5, k: 5}
  let:
    cave: 2 * pi * (node // k) / n
    seat: cave + pi + 2 * pi * (node % k + 0.5) / k
  position: ["max(n, 3) / 2 * sin(cave) + sin(seat)", "max(n, 3) / 2 * cos(cave) + cos(seat)"]
  caption: Each cave has a colour, and lacks one edge.
related: [caveman, clique-necklace, ring-of-cliques, watts-strogatz]
peers:
  networkx: connected_caveman_graph(n, k)
references:
  - title: Networks, dynamics, and the small-world phenomenon
    authors: [Duncan J. Watts]
    year: 1999
    where: American Journal of Sociology 105
