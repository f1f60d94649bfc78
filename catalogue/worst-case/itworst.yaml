# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.itworst
summary: A dense flow graph that costs iterative dominators k**4 steps.
description: >-
  After the root, 0, come four paths of k nodes each: w, x, y and z, of which z has arcs both ways. The root leads to
  the first nodes of w and x, and to the last of z. The end of x leads to y, and the end of y to z. Each node of y has
  an arc to each node of w. The path z forces many passes, and in every pass each of those k**2 arcs causes a long
  walk up the dominator tree.
tags: [dominators, benchmark]
knobs:
  k: {type: int, min: 2, max: 2**30, default: 3, sweep: [2, 8], summary: Nodes on each path.}
directed: true
build:
  order: 4 * k + 1
  edges:
    - [0, 1]
    - [0, k + 1]
    - [0, 4 * k]
    - for: {u: "range(1, 2 * k + 1)"}
      if: u != k
      edge: [u, u + 1]
    - for: {y: "range(2 * k + 1, 3 * k + 1)", w: "range(1, k + 2)"}
      edge: [y, w if w <= k else y + 1]
    - for: {z: "range(3 * k + 1, 4 * k)"}
      edges:
        - {edge: [z, z + 1]}
        - {edge: [z + 1, z]}
hurts:
  - algorithm: Iterative dominators, in reverse postorder
    counted: steps up the tree
    min: k**4
    note: There are k passes, including the last one, which changes nothing. Semi-NCA takes 4k-2 such steps.
invariants:
  order: 4 * k + 1
  size: k**2 + 5 * k
  dominators: "[none] + [0] * (k + 1) + [v for v in range(k + 1, 3 * k)] + [0] * k"
  in_degrees: "[0] + [k + 1] * k + [1] * (2 * k) + [2] * k"
  out_degrees: "[3] + [1] * (k - 1) + [0] + [1] * k + [k + 1] * k + [1] + [2] * (k - 2) + [1]"
  sources: 1
  sinks: 1
  opposite_arcs: k - 1
  strong_components: 3 * k + 2
  connected: true
  acyclic: false
  girth: 2
  triangles: 2 * k * (k - 1)
  clique_number: 4
  longest_path: 3 * k
  automorphisms: 1
  feedback_vertex_number: k // 2
  feedback_arc_number: k - 1
  circumference: 2
examples:
  - {k: 2}
drawing:
  knobs: {k: 4}
  let:
    part: (node - 1) // k
    along: (node - 1) % k / (k - 1)
  position: >-
    [0, 1.5] if node == 0 else [1.4 * along - 0.7, 0.5] if part == 0 else [-1.5, 1.1 - 1.8 * along] if part == 1
    else [1.8 * along - 0.9, -1.2] if part == 2 else [1.5, 1.8 * along - 0.7]
  group: part + 1
  caption: The root is blue. Path w is orange, x is green, y is pink and z is violet.
related: [idfsquad, ibfsquad, sncaworst, dominators-two-way-path]
references:
  - title: Finding Dominators in Practice
    authors: [Loukas Georgiadis, Robert E. Tarjan, Renato F. Werneck]
    year: 2006
    doi: 10.7155/jgaa.00119
  - title: Linear-Time Algorithms for Dominators and Related Problems
    authors: [Loukas Georgiadis]
    year: 2005
    where: Figure 2.9, as the Solidity compiler's tests give it
    url: https://www.cs.princeton.edu/techreports/2005/737.pdf
