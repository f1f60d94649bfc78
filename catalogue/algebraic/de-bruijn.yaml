# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.de-bruijn
summary: Words of n letters, with an arc for dropping the first and adding a last.
description: >-
  Node u is the word that represents u in base k. Arc i is the word of n+1 letters that represents i, and runs from
  its first n letters to its last n. An Eulerian circuit spells a cyclic sequence that contains each such word once.
  Genome assemblers and low-diameter networks are built on it.
aliases: [De_Bruijn]
tags: [regular, loops]
knobs:
  k: {type: int, min: 1, max: 2**31, default: 2, sweep: [1, 4], summary: Number of letters in the alphabet.}
  n: {type: int, min: 1, max: 60, default: 3, sweep: [1, 3], summary: Length of a word.}
directed: true
build:
  order: k**n
  edges:
    - for: {i: range(k**(n + 1))}
      edge: [i // k, i % k**n]
invariants:
  order: k**n
  size: k**(n + 1)
  eccentricities: "[n if k > 1 else 0] * k**n"
  core_numbers: "[2 * k] * k**n"
  pagerank: "[1 / k**n] * k**n"
  loops: k
  opposite_arcs: binomial(k, 2)
  min_in_degree: k
  max_in_degree: k
  min_out_degree: k
  max_out_degree: k
  strong_components: 1
  bipartite: false
  eulerian: true
  hamiltonian: {is: true, note: A de Bruijn sequence is such a cycle.}
  diameter: n if k > 1 else 0
  radius: n if k > 1 else 0
  girth: 1
  triangles: binomial(k, 3) if n == 1 else (k**3 - k) / 3 + k * (k - 1) * (k - 1 - (n == 2))
  node_connectivity: k - 1 if n == 1 else 2 * k - 2
  edge_connectivity: 2 * k - 2
  automorphisms: factorial(k)
  shortest_paths: 1
  max_flow: {is: k - 1, when: k > 1}
  feedback_vertex_number:
    is: sum(k**gcd(i, n) for i in range(n)) / n
    note: One node for each necklace of n letters, by Mykkeltveit's theorem.
  feedback_arc_number: sum(k**gcd(i, n + 1) for i in range(n + 1)) / (n + 1)
  circumference: k**n
  hamiltonian_cycles: {is: factorial(k)**(k**(n - 1)) / k**n, note: The number of de Bruijn sequences.}
examples:
  - {k: 3, n: 2}
  - {k: 2, n: 5}
drawing:
  let:
    points: [[-2.2, 0], [-1.3, 1.6], [-0.55, 0], [1.3, 1.6], [-1.3, -1.6], [0.55, 0], [1.3, -1.6], [2.2, 0]]
  position: points[node]
  when: k == 2 and n == 3
  caption: Each node's number, in three binary digits, is its word.
related: [kautz, hypercube, regular-digraph, generalized-de-bruijn, shuffle-exchange]
peers:
  igraph: Graph.De_Bruijn(k, n)
references:
  - title: De Bruijn graph
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/De_Bruijn_graph
