# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.generalized-petersen
summary: A ring joined by spokes to a star polygon that steps k at a time.
description: >-
  The outer ring is 0 to n-1. Spoke i joins i to the inner node n+i, which is joined to the inner node k places on.
  The family includes the prisms (k=1), the Petersen graph (5, 2), the Möbius-Kantor graph (8, 3), the dodecahedron
  (10, 2) and the Desargues graph (10, 3).
aliases: [generalized_petersen_graph, generalised-petersen]
tags: [regular]
knobs:
  n: {type: int, min: 3, max: 2**40, default: 7, sweep: [3, 11], summary: Number of spokes.}
  k: {type: int, min: 1, max: 2**39, default: 2, sweep: [1, 4], summary: The step between inner nodes.}
requires:
  - that: 2 * k < n
    code: step-too-long
    message: the step is less than n/2; that of n/2 would double the inner edges, and n-k gives the same graph as k
let:
  even: n % 2 == 0 and k % 2 == 1
  no_tour: n % 6 == 5 and (k == 2 or 2 * k == n - 1)
  swaps_rings: k**2 % n in [1, n - 1]
  # n, k and the number of automorphisms of the seven graphs in which a spoke can be mapped to a ring edge.
  arc_transitive: [[4, 1, 48], [5, 2, 120], [8, 3, 96], [10, 2, 120], [10, 3, 240], [12, 5, 144], [24, 5, 288]]
  two_spoke_cycles: "[2 + j + min(j * k % n, -j * k % n) for j in range(1, 5) if j * k % n != 0]"
  cosines: "[[cos(2 * pi * j / n), cos(2 * pi * (j * k % n) / n)] for j in range(n)]"
  symmetric: any(g[0] == n and g[1] == k for g in arc_transitive)
settings:
  - {name: nauru, knobs: {n: 12, k: 5}}
  - {name: durer, knobs: {n: 6, k: 2}}
build:
  order: 2 * n
  edges:
    - for: {i: range(n)}
      edges:
        - edge: [i, (i + 1) % n]
        - edge: [i, n + i]
        - edge: [n + i, n + (i + k) % n]
invariants:
  order: 2 * n
  size: 3 * n
  adjacency_spectrum: "[c[0] + c[1] + sign * sqrt((c[0] - c[1])**2 + 1) for c in cosines for sign in [-1, 1]]"
  laplacian_spectrum: "[3 - c[0] - c[1] + sign * sqrt((c[0] - c[1])**2 + 1) for c in cosines for sign in [-1, 1]]"
  spectral_radius: 3
  least_eigenvalue: min(c[0] + c[1] - sqrt((c[0] - c[1])**2 + 1) for c in cosines)
  core_numbers: "[3] * (2 * n)"
  clustering: "[1 / 3 if n == 3 else 0] * n + [1 / 3 if n == 3 * k else 0] * n"
  pagerank: "[1 / (2 * n)] * (2 * n)"
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: even
  planar: k == 1 or (k == 2 and n % 2 == 0)
  hamiltonian: {is: not no_tour, note: Alspach's theorem.}
  hamiltonian_path: true
  girth: min([8, n / gcd(n, k)] + two_spoke_cycles)
  triangles: (n == 3) + (k if n == 3 * k else 0)
  bridges: 0
  node_connectivity: 3
  edge_connectivity: 3
  clique_number: 3 if n == 3 * k else 2
  independence_number: {is: n if even else 4 * n // 5, when: even or k == 2}
  chromatic_number: 2 if even else 3
  matching_number: n
  automorphisms:
    is: max([4 * n if swaps_rings else 2 * n] + [g[2] for g in arc_transitive if g[0] == n and g[1] == k])
    note: The theorem of Frucht, Graver and Watkins.
  node_orbits: 1 if swaps_rings or (n == 10 and k == 2) else 2
  chromatic_index: {is: 4 if n == 5 and k == 2 else 3, note: The theorem of Castagna and Prins.}
  domination_number: {is: ceil(3 * n / 5) if k == 2 else ceil(n / 2) + (n % 4 == 2), when: k <= 2}
  vertex_cover_number: {is: n if even else ceil(6 * n / 5), when: even or k == 2}
  max_cut: {is: 3 * n, when: even}
  feedback_vertex_number: {is: n // 2 + 1, note: "The decycling number, proved by Gao and others."}
  circumference: {is: 2 * n - no_tour, note: Those that are not Hamiltonian are hypohamiltonian.}
  hamiltonian_cycles: {is: 3, when: k == 2 and n % 6 == 3}
  edge_orbits: 1 if symmetric else 2 if swaps_rings else 3
  arc_orbits: 1 if symmetric else 2 if swaps_rings else 4
  perfect: even or n == 3
examples:
  - {n: 12, k: 5}
drawing:
  knobs: {n: 9, k: 3}
  polar: [1 if node < n else 0.62, node / n]
  group: node // n
  caption: The outer ring is blue. The inner nodes are orange, and here form three triangles.
related: [petersen, prism, desargues, dodecahedral, moebius-kantor]
peers:
  networkx: generalized_petersen_graph(n, k)
  rustworkx: generators.generalized_petersen_graph(n, k)
  SageMath: graphs.GeneralizedPetersenGraph(n, k)
references:
  - title: The groups of the generalized Petersen graphs
    authors: [R. Frucht, J. E. Graver, M. E. Watkins]
    year: 1971
    doi: 10.1017/S0305004100049811
    where: Mathematical Proceedings of the Cambridge Philosophical Society 70
  - title: Generalized Petersen graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Generalized_Petersen_graph
