# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.ibfsquad
summary: A sparse flow graph that is quadratic for dominators in breadth-first order.
description: >-
  The root, 0, leads to node 1, which has an arc to each of the nodes 2 to k+1. The root also leads through k+2 and
  k+3 to k+1, and from there a path runs back to 2. A breadth-first search visits that path's nodes in reverse order,
  so a pass corrects only one of them.
tags: [dominators, benchmark, planar]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 5, sweep: [1, 10], summary: Nodes on the path.}
directed: true
build:
  order: k + 4
  edges:
    - [0, 1]
    - [0, k + 2]
    - for: {x: "range(2, k + 2)"}
      edge: [1, x]
    - [k + 2, k + 3]
    - [k + 3, k + 1]
    - for: {i: range(k - 1)}
      edge: [k + 1 - i, k - i]
hurts:
  - algorithm: Iterative dominators, from the breadth-first tree and in its order
    counted: passes that change a dominator
    is: k
    note: The graph is acyclic, so in reverse postorder one pass would suffice.
invariants:
  order: k + 4
  size: 2 * k + 3
  dominators: "[none] + [0] * (k + 2) + [k + 2]"
  in_degrees: "[0, 1] + [2] * k + [1, 1]"
  out_degrees: "[2, k, 0] + [1] * (k + 1)"
  sources: 1
  sinks: 1
  acyclic: true
  planar: true
  blocks: 1
  triangles: k - 1
  chromatic_number: 3
  radius: 2
  longest_path: k + 2
  source_sink_paths: k + 1
  topological_orders: 3
  source_distances: "[0, 1] + [2] * k + [1, 2]"
  automorphisms: 1
  connected: true
examples:
  - {k: 3}
drawing:
  position: >-
    [0.7, 1] if node == 0 else [0.4, 0.6] if node == 1 else [(node - 1) / k, 0] if node <= k + 1
    else [1.1, 0.75 if node == k + 2 else 0.35]
  group: 0 if node == 0 else 1 if 2 <= node <= k + 1 else 2
  caption: The root is blue, and the path that runs back is orange.
related: [idfsquad, itworst, sncaworst]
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
