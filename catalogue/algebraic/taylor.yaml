# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.taylor
summary: The double cover of a complete graph that is defined by the Paley two-graph.
description: >-
  Nodes 0 to q-1 and q+1 to 2q are two copies of the Paley graph modulo q, and nodes q and 2q+1 are each joined to all
  of the copy before them. Across the copies, two residues are joined if their difference is not a square. Its
  eigenvectors give q+1 equiangular lines in half as many dimensions. At q=5 it is the icosahedron.
tags: [regular, dense]
knobs:
  q: {type: int, min: 5, max: 2**30, default: 13, sweep: [5, 17], summary: "The degree, a prime."}
requires:
  - that: is_prime(q) and q % 4 == 1
    code: not-one-mod-four
    message: q is a prime that is 1 modulo 4
let:
  nodes: 2 * (q + 1)
  degree: q
  # The intersection array, and the number of nodes at each distance from any one.
  farther: [q, (q - 1) / 2, 1]
  nearer: [1, (q - 1) / 2, q]
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(4)]"
  distance_sum: sum(i * spheres[i] for i in range(4))
  shared: degree - 1 - farther[1]
  others: [[sqrt(q), (q + 1) / 2], [-1, q], [-sqrt(q), (q + 1) / 2]]
build:
  order: nodes
  edges:
    - for: {copy: range(2), y: "range(1, q + 1)", x: range(y)}
      let: {crosses: "y < q and modpow(y - x, q // 2, q) != 1"}
      edge: [copy * (q + 1) + x, (copy + crosses) % 2 * (q + 1) + y]
invariants:
  order: nodes
  size: nodes * degree / 2
  min_degree: degree
  max_degree: degree
  core_numbers: "[degree] * nodes"
  pagerank: "[1 / nodes] * nodes"
  spectral_radius: degree
  connected: true
  eulerian: degree % 2 == 0
  node_connectivity: {is: degree, note: A theorem of Brouwer and Koolen.}
  edge_connectivity: degree
  matching_number: nodes // 2
  triangles: nodes * degree * shared / 6
  clustering: "[shared / (degree - 1)] * nodes"
  intersection_array: "[farther, nearer]"
  diameter: 3
  radius: 3
  eccentricities: "[3] * nodes"
  wiener_index: nodes * distance_sum / 2
  betweenness: "[(distance_sum - nodes + 1) / 2] * nodes"
  four_cycles: nodes * (degree * binomial(shared, 2) + spheres[2] * binomial(nearer[1], 2)) / 4
  adjacency_spectrum: "[degree] + others"
  laplacian_spectrum: "[0] + [[degree - x[0], x[1]] for x in others]"
  second_eigenvalue: others[0][0]
  least_eigenvalue: others[-1][0]
  spectral_gap: degree - others[0][0]
  algebraic_connectivity: degree - others[0][0]
  distinct_eigenvalues: len(others) + 1
  kirchhoff_index: nodes * ((q + 1) / (q - 1) + q / (q + 1))
  spanning_trees: (q * (q - 1))**((q + 1) // 2) * (q + 1)**q / nodes
  bipartite: false
  planar: q == 5
  girth: 3
  domination_number: 2
  automorphisms: q * (q**2 - 1)
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {q: 5}
drawing:
  layout: symmetric
related: [paley, icosahedral, hadamard]
peers:
  SageMath: {call: graphs.IcosahedralGraph(), when: q == 5}
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
