# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.knodel
summary: A regular bipartite graph made of d perfect matchings, from the study of gossip protocols.
description: >-
  Each even node u is joined to u + 2^i - 1 modulo n, for i from 1 to d. The edges of each i are a perfect matching,
  which is one round of calls. At the largest d, floor(log2 n), the graph has the calls by which all n people share
  their gossip in the fewest rounds. At n = 2^d the Knödel graph has the order and degree of the hypercube, and
  about half its diameter.
tags: [regular, bipartite]
knobs:
  n: {type: int, min: 4, max: 2**60, default: 16, sweep: [4, 34], summary: Number of nodes.}
  d: {type: int, min: 2, max: 60, default: 4, sweep: [2, 5], summary: Degree.}
requires:
  - that: n % 2 == 0
    code: odd-order
    message: n is even, as each round pairs off all nodes
  - that: 2**d <= n
    code: degree-too-large
    message: d is at most log2(n)
let:
  gaps: unique([(2**i - 2**j) % n for i in range(1, d + 1) for j in range(1, d + 1) if i != j])
  moduli: >-
    [sqrt(sum(cos(2 * pi * (j * 2**i % n) / n) for i in range(1, d + 1))**2
    + sum(sin(2 * pi * (j * 2**i % n) / n) for i in range(1, d + 1))**2) for j in range(n // 2)]
build:
  order: n
  edges:
    - for: {i: "range(1, d + 1)", u: "range(0, n, 2)"}
      edge: [u, (u + (1 << i) - 1) % n]
invariants:
  order: n
  size: n * d / 2
  adjacency_spectrum: "[sign * x for x in moduli for sign in [-1, 1]]"
  laplacian_spectrum: "[d + sign * x for x in moduli for sign in [-1, 1]]"
  spectral_radius: d
  least_eigenvalue: -d
  core_numbers: "[d] * n"
  clustering: "[0] * n"
  pagerank: "[1 / n] * n"
  min_degree: d
  max_degree: d
  connected: true
  bipartite: true
  planar: d == 2 or n == 8
  eulerian: d % 2 == 0
  hamiltonian: {is: true, note: The first two matchings form such a cycle.}
  diameter:
    - {is: ceil(d / 2) + 1, when: n == 2**d}
    - is: 1 + ceil((n - 2) / (2**d - 2))
      when: n >= (2 * d - 5) * (2**d - 2) + 4
      note: A theorem of Musawi and Nazari.
  girth: n if d == 2 else 6 if len(gaps) == d * (d - 1) else 4
  triangles: 0
  edge_connectivity: d
  degeneracy: d
  matching_number: n / 2
  independence_number: n / 2
  chromatic_number: 2
  chromatic_index: d
  node_orbits: 1
  vertex_cover_number: n / 2
  max_cut: n * d / 2
  circumference: n
  perfect: true
examples:
  - {n: 20, d: 3}
drawing:
  layout: circle
  group: node % 2
  caption: Even nodes are blue and odd nodes orange.
related: [hypercube, circulant, heawood]
references:
  - title: A survey on Knödel graphs
    authors: [Guillaume Fertin, André Raspaud]
    year: 2004
    where: Discrete Applied Mathematics 137, 173-195
    doi: 10.1016/S0166-218X(03)00260-9
  - title: Diameter of general Knödel graphs
    authors: [Seyed Reza Musawi, Esmaeil Nazari]
    where: arXiv:2004.05435
