# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.dual-polar
summary: The largest subspaces on which a form vanishes, joined when they meet in a hyperplane.
description: >-
  The forms are those of the symplectic, orthogonal and unitary polar graphs, and a unitary one has 2d or 2d+1 entries
  from the field of q^2 elements. The subspaces have dimension d, and are numbered in the lexicographic order of their
  bases in reduced row echelon form. For an odd q and d from 3, the symplectic and parabolic graphs have the same
  intersection array and are not isomorphic. A field element is numbered by reading the coefficients of its polynomial
  as digits in base p, where p is the characteristic. Polynomials are taken modulo the least monic irreducible
  polynomial.
tags: [regular, isomorphism]
knobs:
  d: {type: int, min: 2, max: 10, default: 3, sweep: [2, 2], summary: "The rank, which is the diameter."}
  q: {type: int, min: 2, max: 16, default: 2, samples: [2, 6], summary: "The field has q elements, or q^2 if unitary."}
  form:
    type: choice
    choices: [symplectic, hyperbolic, parabolic, elliptic, unitary-even, unitary-odd]
    default: hyperbolic
    summary: The kind of polar space.
requires:
  - that: p**exponent == q
    code: unsupported-field
    message: q is a power of a prime
let:
  p: min(x for x in range(2, q + 1) if q % x == 0)
  exponent: sum(q % p**i == 0 for i in range(1, 9))
  unitary: form == "unitary-even" or form == "unitary-odd"
  field: q**2 if unitary else q
  # A subspace of dimension d-1 lies in t + 1 nodes, which form a clique.
  t: 1 if form == "hyperbolic" else q**2 if form == "elliptic" else q**3 if form == "unitary-odd" else q
  points: "[(field**i - 1) / (field - 1) for i in range(d + 1)]"
  nodes: prod(t * field**i + 1 for i in range(d))
  degree: t * (field**d - 1) / (field - 1)
  # The intersection array, and the number of nodes at each distance from any one.
  farther: "[t * (points[d] - points[i]) for i in range(d)]"
  nearer: points[1:]
  spheres: "[prod(farther[:i]) / prod(nearer[:i]) for i in range(d + 1)]"
  distance_sum: sum(i * spheres[i] for i in range(d + 1))
  shared: degree - 1 - farther[1]
  others: >-
    [[t * points[d - j] - points[j], field**j * (1 + t * field**(d - 2 * j)) / (1 + t * field**(d - j))
    * prod(points[d + 1 - i] / points[i] * (1 + t * field**(d - i)) / (1 + field**i / t) for i in range(1, j + 1))]
    for j in range(1, d + 1)]
  n: 2 * d + (form == "unitary-odd")
  unitary_group: 2 * exponent * q**binomial(n, 2) * prod(q**i - (-1)**i for i in range(2, n + 1))
  # The number of collineations that keep the quadric. The symplectic space has as many as the parabolic one.
  orthogonal_group: >-
    exponent * (t * q**(d - 1))**d * prod(q**(2 * i) - 1 for i in range(1, d + 1))
    * (2 / (q**d + 1) if t == 1 else 1 if t == q else 2 * (q**(d + 1) + 1))
build:
  function: exact.subspaces:dual_polar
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
  diameter: d
  radius: d
  eccentricities: "[d] * nodes"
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
  kirchhoff_index: nodes * sum(x[1] / (degree - x[0]) for x in others)
  spanning_trees: prod((degree - x[0])**x[1] for x in others) / nodes
  bipartite: t == 1
  girth: 4 if t == 1 else 3
  clique_number: t + 1
  maximal_cliques: nodes * points[d] / (t + 1)
  automorphisms: unitary_group if unitary else 2 * factorial(q + 1)**2 if d == 2 and t == 1 else orthogonal_group
  node_orbits: 1
  edge_orbits: 1
  arc_orbits: 1
examples:
  - {d: 2, q: 3, form: symplectic}
drawing:
  layout: symmetric
related: [symplectic-polar, orthogonal-polar, unitary-polar, grassmann]
peers:
  SageMath: >-
    graphs.SymplecticDualPolarGraph(2 * d, q) if form == "symplectic" else
    graphs.UnitaryDualPolarGraph(2 * d + (form == "unitary-odd"), q) if "unitary" in form else
    graphs.OrthogonalDualPolarGraph({"hyperbolic": 1, "parabolic": 0, "elliptic": -1}[form], d, q)
references:
  - title: Distance-Regular Graphs
    authors: [A. E. Brouwer, A. M. Cohen, A. Neumaier]
    year: 1989
    where: Springer
