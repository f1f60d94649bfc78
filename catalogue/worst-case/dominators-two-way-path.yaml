# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.dominators-two-way-path
summary: A two-way path entered at both ends, for iterative dominators.
description: >-
  The root, 0, has arcs to the nodes 1 and k, and the path from 1 to k has arcs both ways. The root is the immediate
  dominator of every other node. A depth-first search runs down the path from node 1, and the entrance at node k then
  corrects only one more node in each pass.
tags: [dominators, planar]
knobs:
  k: {type: int, min: 2, max: 2**40, default: 7, sweep: [2, 12], summary: Nodes on the path.}
directed: true
build:
  order: k + 1
  edges:
    - [0, 1]
    - [0, k]
    - for: {i: "range(1, k)"}
      edges:
        - {edge: [i, i + 1]}
        - {edge: [i + 1, i]}
hurts:
  - algorithm: Iterative dominators, in reverse postorder
    counted: passes that change a dominator
    is: k - 1
    note: On a reducible flow graph one pass would suffice.
invariants:
  order: k + 1
  size: 2 * k
  dominators: "[none] + [0] * k"
  in_degrees: "[0] + [2] * k"
  out_degrees: "[2, 1] + [2] * (k - 2) + [1]"
  opposite_arcs: k - 1
  strong_components: 2
  acyclic: false
  planar: true
  bipartite: k % 2 == 1
  girth: 2
  radius: ceil(k / 2)
  longest_path: k
  source_distances: "[min(v, k + 1 - v) for v in range(k + 1)]"
  automorphisms: 2
  connected: true
  feedback_vertex_number: k // 2
  feedback_arc_number: k - 1
  circumference: 2
examples:
  - {k: 3}
drawing:
  layout: circle
  group: min(node, 1)
  caption: The root is blue.
related: [itworst, idfsquad, lengauer-tarjan]
references:
  - title: A simple, fast dominance algorithm
    authors: [Keith D. Cooper, Timothy J. Harvey, Ken Kennedy]
    year: 2006
    url: https://hdl.handle.net/1911/96345
  - title: Finding Dominators in Practice
    authors: [Loukas Georgiadis, Robert E. Tarjan, Renato F. Werneck]
    year: 2006
    doi: 10.7155/jgaa.00119
