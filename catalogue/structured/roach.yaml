# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.roach
summary: A ladder of 2k columns that lacks its first k rungs.
description: >-
  Column i has nodes 2i and 2i+1. The rails without rungs are the cockroach's antennae, and nodes 0 and 1 are their
  tips. Spectral bisection cuts all k rungs, though two edges are enough to cut it in half.
aliases: [roach_graph, cockroach]
tags: [planar, bipartite]
knobs:
  k: {type: int, min: 0, max: 2**40, default: 3, sweep: [0, 8], summary: Number of rungs.}
build:
  order: 4 * k
  edges:
    - for: {v: range(4 * k - 2)}
      edge: [v, v + 2]
    - for: {i: "range(k, 2 * k)"}
      edge: [2 * i, 2 * i + 1]
invariants:
  order: 4 * k
  size: max(5 * k - 2, 0)
  degrees: {is: "[1, 1] + [2] * (2 * k - 2) + [3] * (2 * k - 2) + [2, 2]", when: k > 0}
  leaves: min(2 * k, 2)
  connected: k > 0
  bipartite: true
  planar: true
  hamiltonian: false
  hamiltonian_path: k > 0
  diameter: {is: 2 * k + 1, when: k > 0}
  radius: {is: k + 1, when: k > 0}
  girth: 4 if k >= 2 else inf
  bridges: 2 * k + (k == 1)
  articulation_points: 2 * k
  independence_number: 2 * k
  chromatic_number: min(2 * k, 2)
  matching_number: 2 * k
  spanning_trees: sum(binomial(k + j, 2 * j + 1) * 2**j for j in range(k))
  automorphisms: min(k + 1, 2)
  treewidth: {is: "min(k, 2)", when: k > 0}
  vertex_cover_number: 2 * k
  max_cut: max(5 * k - 2, 0)
  feedback_vertex_number: k // 2
  circumference: 2 * k if k >= 2 else 0
  four_cycles: max(k - 1, 0)
  perfect_matchings: fibonacci(k + 1 - k % 2)
  chromatic_polynomial:
    is: coefficients(x * (x - 1)**(2 * k + 1) * (x**2 - 3 * x + 3)**(k - 1) for x in range(4 * k + 1))
    when: k > 0
  perfect: true
  outerplanar: true
drawing:
  knobs: {k: 4}
  let: {column: node // 2}
  position: [column, "(node % 2 - 0.5) * (1.3 + max(k - column, 0)**2 / k)"]
related: [ladder, double-binary]
peers:
  Graphs.jl: roach_graph(k)
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: roach_graph
  - title: On the quality of spectral separators
    authors: [Stephen Guattery, Gary L. Miller]
    year: 1998
    where: SIAM Journal on Matrix Analysis and Applications 19(3)
