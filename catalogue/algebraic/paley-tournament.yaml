# yaml-language-server: $schema=../../schemas/shape.schema.json
name: algebraic.paley-tournament
summary: The integers modulo a prime, with an arc from u to v if v-u is a nonzero square.
description: >-
  There is an arc from u to v if v-u is a square modulo p, and not 0. As p is 3 modulo 4, each pair has exactly one
  arc. Any two nodes both beat exactly (p-3)/4 others, and at large p every ranking of the nodes goes against nearly
  half of the arcs.
tags: [regular, dense]
knobs:
  p: {type: int, min: 3, max: 2**31, default: 7, sweep: [3, 23], summary: Number of nodes.}
requires:
  - that: p % 4 == 3
    code: not-three-mod-four
    message: p is 3 modulo 4, or else -1 is a square and the arcs go both ways; see paley
  - that: is_prime(p)
    code: not-prime
    message: p is a prime
directed: true
let:
  wins: (p - 1) / 2
build:
  order: p
  edges:
    - for: {x: "range(1, wins + 1)", u: range(p)}
      edge: [u, (u + x * x) % p]
invariants:
  order: p
  size: binomial(p, 2)
  eccentricities: "[2] * p"
  core_numbers: "[p - 1] * p"
  clustering: "[1] * p"
  betweenness: "[wins] * p"
  pagerank: "[1 / p] * p"
  loops: 0
  opposite_arcs: 0
  min_in_degree: wins
  max_in_degree: wins
  min_out_degree: wins
  max_out_degree: wins
  strong_components: 1
  eulerian: true
  hamiltonian: true
  diameter: 2
  radius: 2
  wiener_index: 3 * binomial(p, 2)
  girth: 3
  triangles: binomial(p, 3)
  clique_number: p
  automorphisms: p * wins
  node_orbits: 1
  chordal: true
  circumference: p
  edge_orbits: 1
examples:
  - {p: 11}
drawing:
  layout: circle
  caption: "Arcs lead 1, 2 and 4 places clockwise: these are the squares modulo 7."
related: [paley, tournament, transitive-tournament]
peers:
  networkx: paley_graph(p)
references:
  - title: Random Graphs
    authors: [Béla Bollobás]
    year: 2001
    where: Cambridge University Press, second edition, chapter 13
