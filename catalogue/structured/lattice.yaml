# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.lattice
summary: The cubic lattice in any number of dimensions, open or periodic.
description: >-
  The point (x0, x1, ...) is node x0 + dims[0]*x1 + ..., so the first coordinate varies fastest, and grid(m, n) is
  lattice([n, m]). A side of length 1 or 2 does not wrap around, and a side of length 0 gives a graph with no nodes.
aliases: [grid_graph]
tags: [lattice]
knobs:
  dims:
    type: ints
    min: 0
    max: 2**40
    min_length: 1
    max_length: 62
    default: [3, 3, 2]
    sweep: [0, 4]
    sweep_length: [1, 3]
    summary: Number of points along each axis.
  periodic: {type: bool, default: false, summary: Wrap each axis round.}
let:
  n: prod(dims)
  strides: "[prod(dims[:axis]) for axis in range(len(dims))]"
  sides: sorted([side for side in dims if side > 1])
  rings: "[side for side in sides if periodic and side > 2]"
  degree: len(sides) + len(rings)
  # A ring of four is the product of two edges, so it is symmetric with the sides of two.
  edge_factors: sum(side == 2 for side in sides) + 2 * sum(side == 4 for side in rings)
  other_factors: "[side for side in sides if side > 2 and not (periodic and side == 4)]"
  edges_per_node: "[1 if periodic and side > 2 else 1 - 1 / side for side in sides]"
build:
  order: n
  edges:
    - for: {u: range(n), axis: range(len(dims))}
      let:
        side: dims[axis]
        stride: strides[axis]
        last: u // stride % side == side - 1
      edges:
        - if: not last or (periodic and side > 2)
          edge: [u, u - (side - 1) * stride if last else u + stride]
coordinates:
  x: node % dims[0]
  y: node // dims[0] % prod(dims[1:2])
  z: node // prod(dims[:2])  # with more than three axes, the further ones continue this one
invariants:
  order: n
  size: sum(n - n / side for side in sides) + sum(n / side for side in rings)
  adjacency_spectrum: >-
    [sum(2 * cos(2 * pi * (u // strides[i] % dims[i]) / dims[i]) if dims[i] in rings
    else 2 * cos(pi * (u // strides[i] % dims[i] + 1) / (dims[i] + 1)) for i in range(len(dims))) for u in range(n)]
  laplacian_spectrum: >-
    [sum(4 * sin(pi * (u // strides[i] % dims[i]) / dims[i] / (1 if dims[i] in rings else 2))**2
    for i in range(len(dims))) for u in range(n)]
  spectral_radius: {is: sum(2 if side in rings else 2 * cos(pi / (side + 1)) for side in sides), when: n > 0}
  algebraic_connectivity: {is: min(4 * sin(pi / side / (1 if side in rings else 2))**2 for side in sides), when: n > 1}
  eccentricities: >-
    [sum(dims[i] // 2 if periodic else max(u // strides[i] % dims[i], dims[i] - 1 - u // strides[i] % dims[i])
    for i in range(len(dims))) for u in range(n)]
  core_numbers: "[degree] * n"
  pagerank: {is: "[1 / n] * n", when: periodic and n > 0}
  loops: 0
  min_degree: {is: degree, when: n > 0}
  max_degree: {is: "sum(min(side - 1, 2) for side in dims)", when: n > 0}
  connected: n > 0
  bipartite: n == 0 or all(side % 2 == 0 for side in rings)
  planar: n == 0 or degree <= 2 or (degree == 3 and (periodic or sides[1] == 2))
  hamiltonian: n > 0 and degree >= 2 and (periodic or n % 2 == 0)
  diameter: {is: sum(side // 2 if periodic else side - 1 for side in dims), when: n > 0}
  radius: {is: sum(side // 2 for side in dims), when: n > 0}
  wiener_index: n**2 * sum((side**2 // 4) / 2 / side if periodic else (side**2 - 1) / 6 / side for side in sides)
  girth: inf if n == 0 else min(rings + [4 if len(sides) > 1 else inf])
  triangles: sum(n / 3 for side in rings if side == 3)
  node_connectivity: degree if n > 0 else 0
  edge_connectivity: degree if n > 0 else 0
  independence_number: {is: ceil(n / 2), when: all(side % 2 == 0 for side in rings)}
  chromatic_number: min(n, 3 if any(side % 2 == 1 for side in rings) else 2)
  matching_number: n // 2
  automorphisms:
    is: >-
      2**edge_factors * factorial(edge_factors) * prod(2 * side if periodic else 2 for side in other_factors)
      * prod(factorial(sum(other == side for other in other_factors)) for side in unique(other_factors))
    when: n > 0
  vertex_cover_number: {is: n // 2, when: all(side % 2 == 0 for side in rings)}
  max_cut: n * sum(edges_per_node) - sum(n / side for side in rings if side % 2 == 1)
  four_cycles: >-
    n * (sum(edges_per_node)**2 - sum(e**2 for e in edges_per_node)) / 2 + sum(n / 4 for side in rings if side == 4)
  perfect: {is: true, when: all(side % 2 == 0 for side in rings)}
examples:
  - {dims: [5, 4]}
  - {dims: [2, 3], periodic: true}
  - {dims: [2, 2, 5]}
  - {dims: [5, 3], periodic: true}
drawing:
  knobs: {dims: [3, 3, 3]}
  let:
    at: "[node // strides[axis] % dims[axis] for axis in range(len(dims))] + [0, 0]"
  position: ["at[0] + 0.37 * at[2]", "0.27 * at[2] - at[1]"]
  when: len(dims) <= 3
  caption: A cube seen at an angle. Edges meet only at the nodes.
related: [grid, torus, hypercube]
peers:
  networkx: {call: "grid_graph(dims, periodic)", when: not periodic or min(dims) > 1}
  igraph: Graph.Lattice(dims, circular=periodic)
  Graphs.jl: grid(dims; periodic)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: grid
