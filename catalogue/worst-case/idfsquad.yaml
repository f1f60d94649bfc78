# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.idfsquad
summary: A sparse flow graph that is quadratic for dominators in depth-first order.
description: >-
  After the root, 0, come three rows of k nodes each: x, y and z. The root leads to the first of x and the first of z,
  and x is a path. Each x[i] leads to y[i], y[i] and z[i] lead to each other, and y[i] leads to z[i+1]. The arcs along x
  come first, so a depth-first search meets each y[i] before z[i], and a pass then corrects only one y.
tags: [dominators, benchmark, planar]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 4, sweep: [1, 9], summary: Nodes in each row.}
directed: true
build:
  order: 3 * k + 1
  edges:
    - for: {x: range(k)}
      edge: [x, x + 1]
    - [0, 2 * k + 1]
    - for: {x: "range(1, k + 1)"}
      let: {y: k + x, z: 2 * k + x}
      edges:
        - {edge: [x, y]}
        - {edge: [y, z]}
        - {edge: [z, y]}
        - {if: x < k, edge: [y, z + 1]}
hurts:
  - algorithm: Iterative dominators, in reverse postorder
    counted: passes that change a dominator
    is: k + 1
    note: With the arcs in the opposite order, two passes would suffice.
invariants:
  order: 3 * k + 1
  size: 5 * k
  dominators: "[none] + [v for v in range(k)] + [0] * (2 * k)"
  in_degrees: "[0] + [1] * k + [2] * (2 * k)"
  out_degrees: "[2] * k + [1] + [2] * (k - 1) + [1] * (k + 1)"
  sources: 1
  sinks: 0
  opposite_arcs: k
  strong_components: 2 * k + 1
  acyclic: false
  planar: true
  blocks: 1
  girth: 2
  triangles: 0
  source_distances: >-
    [v for v in range(k + 1)] + [i + 1 for i in range(1, k + 1)] + [1] + [i + 1 for i in range(2, k + 1)]
  connected: true
  feedback_vertex_number: k
  feedback_arc_number: k
  circumference: 2
examples:
  - {k: 2}
drawing:
  let:
    row: (node - 1) // k
    along: (node - 1) % k
  position: "[-1, 0] if node == 0 else [along - (1 / 2 if row == 2 else 0), -row * k / 3]"
  group: row + 1
  caption: The root is blue. Row x is orange, y is green and z is pink.
related: [ibfsquad, itworst, sncaworst]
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
