# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.dorogovtsev-goltsev-mendes
summary: From one edge, each generation builds a triangle on every edge.
description: >-
  It starts with the edge from 0 to 1. In a generation that starts with n nodes, node n+i is joined to both ends of
  edge i. The new edges to the older ends are listed first, and then those to the younger. This is the pseudofractal
  web: it has the power-law degrees, the clustering and the short paths of a real network, with no randomness.
aliases: [dorogovtsev_goltsev_mendes_graph, pseudofractal, dgm]
tags: [recursive, scale-free, planar, chordal]
knobs:
  g: {type: int, min: 0, max: 39, default: 3, sweep: [0, 5], summary: Number of generations.}
let:
  n: (3**g + 3) / 2
build:
  function: pseudofractal:pseudofractal
invariants:
  order: n
  size: 3**g
  core_numbers: "[min(g + 1, 2)] * n"
  degrees: "[2**g] * 2 + [2**(g - t) for t in range(g) for v in range(3**t)]"
  min_degree: min(g + 1, 2)
  max_degree: 2**g
  connected: true
  planar: true
  chordal: true
  eulerian: g > 0
  hamiltonian: 1 <= g <= 2
  diameter: max(g, 1)
  wiener_index: ((4 * g + 7) * 9**(g - 1) + 10 * 3**(g - 1) + 3) / 8 if g > 0 else 1
  girth: 3 if g > 0 else inf
  triangles: n - 2
  node_connectivity: min(g + 1, 2)
  edge_connectivity: min(g + 1, 2)
  degeneracy: min(g + 1, 2)
  clique_number: min(g + 2, 3)
  maximal_cliques: max(n - 2, 1)
  independence_number: ceil(3**(g - 1))
  chromatic_number: min(g + 2, 3)
  matching_number: (3**(g - 1) + 3) / 2 if g > 1 else 1
  spanning_trees: 2**((3**g - 2 * g - 1) / 4) * 3**((3**g + 2 * g - 1) / 4)
  automorphisms: 6 if g > 0 else 2
  treewidth: min(g + 1, 2)
  domination_number: (3**(g - 2) + 3) / 2 if g >= 2 else 1
  vertex_cover_number: (3**(g - 1) + 3) / 2 if g >= 1 else 1
  max_cut: 2 * 3**(g - 1) if g >= 1 else 1
  circumference: 3 * 2**(g - 1) if g >= 1 else 0
  chromatic_polynomial: coefficients(x * (x - 1) * (x - 2)**(n - 2) for x in range(n + 1))
  perfect: true
  outerplanar: g <= 2
examples:
  - {g: 4}
drawing:
  let:
    # The first three generations, each as [radius, twelfths of a turn].
    points:
      [[0.56, 0], [0.56, 4], [0.56, 8], [0.8, 2], [0.8, 10], [0.8, 6], [0.13, 2], [0.13, 10], [0.13, 6],
       [1, 0.9], [1, 11.1], [1, 4.9], [1, 3.1], [1, 8.9], [1, 7.1]]
  polar: ["points[node][0]", "points[node][1] / 12"]
  when: g <= 3
  group: sum(2 * node >= 3**t + 3 for t in range(1, g))
  caption: The first triangle is blue, the second generation orange and the third green.
related: [dorogovtsev-mendes, barabasi-albert, apollonian, k-tree]
peers:
  networkx: dorogovtsev_goltsev_mendes_graph(g)
  rustworkx: generators.dorogovtsev_goltsev_mendes_graph(g)
  SageMath: graphs.DorogovtsevGoltsevMendesGraph(g)
references:
  - title: Pseudofractal scale-free web
    authors: [S. N. Dorogovtsev, A. V. Goltsev, J. F. F. Mendes]
    year: 2002
    where: Physical Review E 65, 066122
    url: https://arxiv.org/pdf/cond-mat/0112143.pdf
