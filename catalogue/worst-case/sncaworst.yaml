# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.sncaworst
summary: A flow graph that is quadratic for the Semi-NCA dominator algorithm.
description: >-
  A path leads from the root, 0, to node k. Both of its ends have an arc to each of the nodes k+1 to 2k. A depth-first
  search reaches those nodes from node k, so for each one the algorithm walks up the whole path to its dominator, the
  root.
tags: [dominators, benchmark, planar]
knobs:
  k: {type: int, min: 1, max: 2**40, default: 5, sweep: [1, 10], summary: "Arcs on the path, and nodes beyond it."}
directed: true
build:
  order: 2 * k + 1
  edges:
    - for: {x: range(k)}
      edge: [x, x + 1]
    - for: {u: [0, k], y: "range(k + 1, 2 * k + 1)"}
      edge: [u, y]
hurts:
  - algorithm: Semi-NCA
    counted: steps up the tree
    is: k**2
    note: With the arcs in the opposite order it would take none.
invariants:
  order: 2 * k + 1
  size: 3 * k
  dominators: "[none] + [v for v in range(k)] + [0] * k"
  in_degrees: "[0] + [1] * k + [2] * k"
  out_degrees: "[k + 1] + [1] * (k - 1) + [k] + [0] * k"
  sources: 1
  sinks: k
  acyclic: true
  planar: true
  bipartite: k % 2 == 0
  blocks: 1
  spanning_trees: 2**(k - 1) * (k**2 + 2)
  longest_path: k + 1
  source_sink_paths: 2 * k
  topological_orders: factorial(k)
  source_distances: "[v for v in range(k + 1)] + [1] * k"
  automorphisms: factorial(k)
  connected: true
examples:
  - {k: 3}
drawing:
  position: "[-sin(pi * node / k), cos(pi * node / k)] if node <= k else [1.5 * (node - k - 1) / k - 0.2, 0]"
  group: 0 if node == 0 else 1 if node <= k else 2
  caption: The root is blue and the path is orange. Each green node has to climb that path.
related: [itworst, idfsquad, ibfsquad]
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
