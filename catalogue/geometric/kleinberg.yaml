# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.kleinberg
summary: A grid with long-range arcs whose probability falls as a power of distance.
description: >-
  The cell in row i and column j is node i*n + j, and the arcs come in ascending order. Distance is the number of
  steps along rows and columns, and the grid does not wrap round.



  It is the model of a navigable small world. At r = 2, passing a message to whichever contact is nearest its target
  takes about log(n)**2 steps. At any other r, every method that sees only local contacts needs a number of steps that
  is polynomial in n.
aliases: [navigable_small_world_graph, navigable-small-world]
tags: [small-world, spatial, lattice]
seeded: true
law:
  summary: >-
    Each node has an arc to every other within the distance p. It also draws q contacts independently among all the
    other nodes, each with probability proportional to its distance to the power -r.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**20, default: 8, samples: [2, 3, 6], summary: The side of the grid.}
  p: {type: int, min: 1, max: 2**21, default: 1, samples: [1, 2, 5], summary: The reach of the local arcs.}
  q: {type: int, min: 0, max: 2**20, default: 1, samples: [0, 1, 3], summary: Long-range draws of each node.}
  r: {type: real, min: 0, max: 100, default: 2, samples: [0, 2, 100], summary: The exponent of the decay.}
  mode:
    type: choice
    choices: [erased, multigraph]
    default: erased
    summary: Whether a draw that repeats an arc is dropped or kept.
directed: true
multigraph: mode == "multigraph"
let:
  nodes: n**2
  local: 4 * sum((n - a) * (n - b) for a in range(1, min(p + 1, n)) for b in range(min(p - a + 1, n)))
  across: ceil((2 * n - 2) / p)
  keeps_all: mode == "multigraph" or q == 0
build:
  function: random_grids:kleinberg
invariants:
  order: nodes
  size:
    - {is: local + q * nodes, when: keeps_all}
    - {min: local, max: local + q * nodes}
    - mean: local + (nodes * (nodes - 1) - local) * (1 - (1 - 1 / (nodes - 1))**q)
      within: 0
      when: r == 0 and mode == "erased" and q <= 100
  loops: 0
  parallel_edges: {is: 0, when: mode == "erased"}
  opposite_arcs: {min: local / 2}
  min_out_degree: {is: "binomial(p + 2, 2) - 1 + q", when: keeps_all and p < n}
  max_out_degree: [{is: 2 * p * (p + 1) + q, when: keeps_all and 2 * p < n}, {max: 2 * p * (p + 1) + q}]
  strong_components: 1
  girth: {is: 2, when: n <= 50}
  diameter: [{is: across, when: q == 0}, {max: across, when: n <= 50}]
examples:
  - {n: 6, p: 2, q: 2, r: 1, mode: multigraph}
  - {n: 170, q: 2, seed: 1}
drawing:
  knobs: {n: 5, r: 1.5, seed: 1}
  position: [node % n, -(node // n)]
  caption: Arcs between cells that are not side by side are the long-range ones.
  plot: {n: 100}
related: [watts-strogatz, grid, waxman]
peers:
  networkx:
    call: navigable_small_world_graph(n, p, q, r)
    differs: >-
      In version 3.6 a contact that comes before the node itself is taken one place too late. So it makes loops, and no
      node draws node 0.
references:
  - title: "The small-world phenomenon: An algorithmic perspective"
    authors: [J. Kleinberg]
    year: 2000
    where: Proceedings of the 32nd ACM Symposium on Theory of Computing
