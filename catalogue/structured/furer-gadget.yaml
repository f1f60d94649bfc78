# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.furer-gadget
summary: "The parity gadget of Cai, Fürer and Immerman: k pairs of nodes, and a node for each even-parity bit string."
description: >-
  Pair i is the nodes 2i and 2i+1. Node 2k + w is joined to 2i + (bit i of w), where bit k-1 is chosen to make the
  number of ones even. An automorphism can swap the nodes within any even number of pairs, and within no odd number.
  The graphs of Cai, Fürer and Immerman have one such gadget for each node of degree k.
tags: [bipartite, isomorphism]
knobs:
  k: {type: int, min: 3, max: 56, default: 3, sweep: [3, 6], summary: Number of pairs.}
let:
  middle: 2**(k - 1)
build:
  order: 2 * k + middle
  edges:
    - for: {w: range(middle), i: range(k)}
      let: {word: w + popcount(w) % 2 * middle}
      edge: [2 * i + (word >> i & 1), 2 * k + w]
invariants:
  order: 2 * k + middle
  size: k * middle
  degrees: "[middle / 2] * (2 * k) + [k] * middle"
  min_degree: min(k, middle / 2)
  max_degree: max(k, middle / 2)
  adjacency_spectrum: >-
    [sqrt(k * middle / 2), [sqrt(middle / 2), k], [0, middle - 2], [-sqrt(middle / 2), k], -sqrt(k * middle / 2)]
  spectral_radius: sqrt(k * middle / 2)
  second_eigenvalue: sqrt(middle / 2)
  distinct_eigenvalues: 5
  connected: true
  bipartite: true
  planar: k == 3
  diameter: 4
  radius: 4 - k % 2
  wiener_index: (2 * k + middle)**2 - middle * (k % 2)
  girth: 6 if k == 3 else 4
  triangles: 0
  four_cycles: 4 * binomial(k, 2) * binomial(middle // 4, 2)
  matching_number: min(2 * k, middle)
  independence_number: max(2 * k, middle)
  chromatic_number: 2
  chromatic_index: max(k, middle / 2)
  max_cut: k * middle
  hamiltonian: k == 4
  automorphisms:
    is: (2 if k == 4 else 1) * middle * factorial(k)
    note: At k=4 it is a hypercube, and the two sides can be swapped.
  node_orbits: 1 if k == 4 else 2
  edge_orbits: 1
examples:
  - {k: 4}
drawing:
  position: "[node + node // 2 / 2 - (2.5 * k - 1.5) / 2, 3] if node < 2 * k else [1.5 * (node - 2 * k - (middle - 1) / 2), 0]"
  group: min(node // 2, k)
  caption: Each pair in the upper row has a colour.
related: [cai-furer-immerman, miyazaki]
peers:
  SageMath: graphs.FurerGadget(k)[0]
references:
  - title: An optimal lower bound on the number of variables for graph identification
    authors: [Jin-Yi Cai, Martin Fürer, Neil Immerman]
    year: 1992
    doi: 10.1007/BF01305232
