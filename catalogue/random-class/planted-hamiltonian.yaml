# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random-class.planted-hamiltonian
summary: A cycle through all the nodes, hidden among random edges.
description: >-
  The nodes are 0 to n-1, and the model treats them all alike. Neither the numbering nor the order of the edges gives
  the cycle away, but the node data `place` records each node's position on it. The graph is Hamiltonian even at
  densities where a uniform graph almost never is.
aliases: [hidden-hamiltonian-cycle]
seeded: true
law:
  summary: >-
    The graph is a uniformly random Hamiltonian cycle, plus other edges chosen uniformly. So every Hamiltonian graph
    can occur, with probability proportional to its number of Hamiltonian cycles. That is uniform when m is at most
    n+1 or at most one pair is left out, but not in general. At n=10 and m=18 there are about 9 Hamiltonian cycles on
    average, and 5 in a uniform Hamiltonian graph.
  uniform: m == n or m >= pairs - 1
  trials:
    - {knobs: {n: 5, m: 5}, graphs: 12}
knobs:
  n: {type: int, min: 3, max: 2**31, default: 16, sweep: [3, 8], summary: Number of nodes.}
  m: {type: int, min: 3, max: 2**48, default: 24, sweep: [3, 16], summary: Number of edges.}
  directed: {type: bool, default: false, summary: "Plant a directed cycle, and choose among ordered pairs."}
requires:
  - {that: m >= n, code: edge-count-too-low, message: the cycle alone has n edges}
  - {that: m <= pairs, code: edge-count-too-high, message: there are not that many pairs of nodes}
directed: directed
let:
  pairs: (2 if directed else 1) * binomial(n, 2)
build:
  function: classes.planted:hamiltonian
invariants:
  order: n
  size: m
  loops: 0
  parallel_edges: 0
  hamiltonian: true
  longest_path: n - 1
  strong_components: 1
  min_degree: {min: 2}
  bridges: 0
  articulation_points: 0
  matching_number: n // 2
  independence_number: {max: n // 2}
  diameter: {max: n - 1 if directed else n // 2}
  circumference: n
examples:
  - {n: 10, m: 16, directed: true}
  - {n: 70_000, m: 280_000, seed: 1}
drawing:
  knobs: {n: 16, m: 24, seed: 1}
  let:
    place: [5, 6, 2, 15, 0, 11, 9, 14, 3, 1, 12, 10, 4, 13, 7, 8]
  polar: "[1, place[node] / n]"
  when: n == 16 and seed == 1
  caption: The nodes are placed in the order of the hidden cycle.
related: [connected, strongly-connected, planted-colouring, newman-watts-strogatz]
references:
  - title: On a Simple Randomized Algorithm for Finding a 2-Factor in Sparse Graphs
    authors: [Gopal Pandurangan]
