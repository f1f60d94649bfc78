# yaml-language-server: $schema=../../schemas/shape.schema.json
name: networks.cube-connected-cycles
summary: The d-cube with each corner replaced by a ring of d nodes.
description: >-
  Place i on the ring of corner w is node w*d + i, and its third edge runs along dimension i. With only three links at
  each node, it runs many algorithms for the hypercube within a constant factor of their speed. At d=3 it is the
  truncated cube.
aliases: [CubeConnectedCycle, ccc]
tags: [regular]
knobs:
  d: {type: int, min: 3, max: 56, default: 3, sweep: [3, 4], summary: Number of dimensions.}
let:
  nodes: d * 2**d
  reach: 6 if d == 3 else 2 * d + d // 2 - 2
build:
  order: nodes
  edges:
    - for: {w: range(2**d), i: range(d)}
      let: {u: w * d + i}
      edges:
        - edge: [u, w * d + (i + 1) % d]
        - {if: w >> i & 1 == 0, edge: [u, u + d * 2**i]}
invariants:
  order: nodes
  size: 3 * nodes / 2
  spectral_radius: 3
  eccentricities: "[reach] * nodes"
  core_numbers: "[3] * nodes"
  clustering: "[1 / 3 if d == 3 else 0] * nodes"
  pagerank: "[1 / nodes] * nodes"
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: d % 2 == 0
  planar: d == 3
  hamiltonian: true
  diameter: reach
  radius: reach
  girth: min(d, 8)
  triangles: 8 if d == 3 else 0
  node_connectivity: 3
  edge_connectivity: 3
  clique_number: 3 if d == 3 else 2
  independence_number: 2**d * (d // 2)
  chromatic_number: 2 + d % 2
  chromatic_index: 3
  matching_number: nodes / 2
  automorphisms: 2 * nodes
  node_orbits: 1
  vertex_cover_number: 2**d * ceil(d / 2)
  max_cut: 3 * nodes / 2 - 2**d * (d % 2)
  circumference: nodes
  four_cycles: 16 if d == 4 else 0
  edge_orbits: 2
  arc_orbits: 2
examples:
  - {d: 4}
drawing:
  # The cube is two squares, one inside the other, and each node leans from its corner along its third edge.
  let:
    i: node % 3
    x: 1 if node // 3 & 1 else -1
    y: 1 if node // 3 & 2 else -1
    size: "[3.6, 1.3][node // 12]"
    lean: "[[1, 1, 1.05], [0.7, 0.7, -0.15]][node // 12][i]"
  position: "[x * (size - (lean if i != 1 else -0.2)), y * (size - (lean if i != 0 else -0.2))]"
  when: d == 3
  caption: The cube is one square inside another, with a triangle for each corner.
related: [hypercube, wrapped-butterfly, truncated-cube]
peers:
  networkx: {call: truncated_cube_graph(), when: d == 3}
  SageMath: graphs.CubeConnectedCycle(d)
references:
  - title: "The cube-connected cycles: a versatile network for parallel computation"
    authors: [Franco P. Preparata, Jean Vuillemin]
    year: 1981
    doi: 10.1145/358645.358660
    where: Communications of the ACM 24, 300-309
  - title: "Introduction to Parallel Algorithms and Architectures: Arrays, Trees, Hypercubes"
    authors: [F. Thomson Leighton]
    year: 1992
    where: Morgan Kaufmann
