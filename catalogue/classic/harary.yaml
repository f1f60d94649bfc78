# yaml-language-server: $schema=../../schemas/shape.schema.json
name: classic.harary
summary: A k-connected graph on n nodes with the fewest edges.
description: >-
  Nodes 0 to n-1 lie on a circle, each joined to the k // 2 nearest on either side. If k is odd, node i is also joined
  to i + n // 2 for each i below n/2, so that with odd n the node n // 2 has one edge more than the rest. At k=1 it is
  the path. No network with fewer links survives the loss of any k-1 nodes.
aliases: [hkn_harary_graph]
tags: [extremal]
knobs:
  k: {type: int, min: 1, max: 2**31, default: 3, sweep: [1, 7], summary: The connectivity.}
  n: {type: int, min: 2, max: 2**40, default: 9, sweep: [2, 12], summary: Number of nodes.}
requires:
  - that: k < n
    code: too-few-nodes
    message: a k-connected graph has more than k nodes
let:
  reach: k // 2
  even: k % 2 == 0
  across: k % 2 == 1 and k > 1
  spread: n // (reach + 1)
build:
  order: n
  edges:
    - for: {u: range(n - 1 if k == 1 else 0)}
      edge: [u, u + 1]
    - for: {s: "range(1, reach + 1)", u: range(n)}
      edge: [u, (u + s) % n]
    - for: {u: range(ceil(n / 2) if across else 0)}
      edge: [u, u + n // 2]
invariants:
  order: n
  size: n - 1 if k == 1 else ceil(k * n / 2)
  adjacency_spectrum:
    is: "[2 * sum(cos(2 * pi * (j * s % n) / n) for s in range(1, reach + 1)) + across * (-1)**j for j in range(n)]"
    when: even or (across and n % 2 == 0)
  laplacian_spectrum:
    is: "[4 * sum(sin(pi * (j * s % n) / n)**2 for s in range(1, reach + 1)) + 2 * across * (j % 2) for j in range(n)]"
    when: even or (across and n % 2 == 0)
  spectral_radius: {is: k, when: even or (across and n % 2 == 0)}
  spectral_gap: {is: "4 * sum(sin(pi * s / n)**2 for s in range(1, reach + 1))", when: even}
  algebraic_connectivity: {is: "4 * sum(sin(pi * s / n)**2 for s in range(1, reach + 1))", when: even}
  eccentricities: {is: "[ceil(n // 2 / reach)] * n", when: even}
  core_numbers: "[k] * n"
  clustering: {is: "[3 * (k - 2) / (4 * (k - 1))] * n", when: even and n > 3 * reach}
  pagerank: {is: "[1 / n] * n", when: even or (across and n % 2 == 0)}
  degrees: "[1] + [2] * (n - 2) + [1] if k == 1 else [k + (k * n % 2 == 1 and v == n // 2) for v in range(n)]"
  min_degree: k
  connected: true
  bipartite: k == 1 or (k == 2 and n % 2 == 0) or (k == 3 and n % 4 == 2)
  planar: k <= 2 or (k == 3 and n <= 5) or (k == 4 and n % 2 == 0)
  eulerian: even
  hamiltonian: k > 1
  hamiltonian_path: true
  diameter: {is: n - 1 if k == 1 else ceil(n // 2 / reach), when: not across}
  girth: inf if k == 1 else n if k == 2 else 4 if k == 3 and n % 2 == 0 and n > 4 else 3
  bridges: n - 1 if k == 1 else 0
  node_connectivity: {is: k, note: Harary's theorem.}
  edge_connectivity: k
  degeneracy: k
  clique_number: {is: n if k == n - 1 else reach + 1, when: even}
  independence_number: {is: spread, when: even}
  chromatic_number: {is: ceil(n / spread), when: even}
  matching_number: n // 2
  treewidth: {is: k, when: even or k == 1}
  domination_number: {is: ceil(n / (k + 1)), when: even}
  vertex_cover_number: {is: n - spread, when: even}
  circumference: n if k > 1 else 0
  claw_free: {is: true, when: even}
examples:
  - {k: 4, n: 8}
  - {k: 5, n: 8}
drawing:
  knobs: {k: 5, n: 12}
  layout: circle
  caption: Each node is joined to the two nearest on either side, and to the opposite one.
related: [harary-by-size, circulant, mobius]
peers:
  networkx: hkn_harary_graph(k, n)
  SageMath: {call: "graphs.HararyGraph(k, n)", when: k > 1}
references:
  - title: The maximum connectivity of a graph
    authors: [Frank Harary]
    year: 1962
    where: Proceedings of the National Academy of Sciences 48
