# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.cograph
summary: A random graph made by unions and joins, with no induced path of four nodes.
description: >-
  The nodes are the leaves of a binary tree, from left to right. With probability p an inner node of the tree joins
  every leaf of its left subtree to every leaf of its right subtree. Otherwise it takes their disjoint union. Unless p
  is 0 or 1, every cograph can occur, up to isomorphism. A few inner nodes decide most pairs, so the density varies
  widely from seed to seed, however large n is.
aliases: [random-cograph]
tags: [dense]
seeded: true
law:
  summary: >-
    The binary tree is uniform and the choices of join or union are independent. It is not uniform over cographs. At
    n=6 and p=1/2 there are about 5.0 triangles on average, and 3.7 in a uniform labelled cograph.
  uniform: false
knobs:
  n: {type: int, min: 1, max: 2**31, default: 16, sweep: [1, 14], summary: Number of nodes.}
  p: {type: probability, default: 0.5, summary: "Probability that an inner node is a join, and so of each edge."}
build:
  function: classes.perfect:cograph
invariants:
  order: n
  size:
    - {is: "p * binomial(n, 2)", when: p == 0 or p == 1}
    - {mean: "p * binomial(n, 2)", within: 0, when: 14 < n <= 300}
  loops: 0
  parallel_edges: 0
  cograph: true
  perfect: true
examples:
  - {n: 900, seed: 1}
drawing:
  knobs: {n: 12, seed: 8}
  layout: circle
related: [random-threshold, random-permutation, multipartite]
peers:
  networkx:
    call: random_cograph(n)
    differs: It doubles one graph n times, so it has 2**n nodes and is always regular.
references:
  - title: Complement reducible graphs
    authors: [D. G. Corneil, H. Lerchs, L. Stewart Burlingham]
    year: 1981
    where: Discrete Applied Mathematics 3(3), 163-174
