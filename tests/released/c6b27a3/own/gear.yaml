name: my.gear
summary: A ring of 2n nodes, with every other one joined to a hub.
aliases: [cog]
knobs:
  n: {type: int, min: 2, max: 1_000_000, default: 4, sweep: [2, 5], summary: Number of spokes.}
requires:
  - {that: n != 13, code: unlucky, message: a gear does not have 13 spokes}
let:
  ring: 2 * n
build:
  order: ring + 1
  edges:
    - for: {i: range(ring)}
      edge: [i, (i + 1) % ring]
    - for: {i: range(ring)}
      if: i % 2 == 0
      edge: [i, ring]
node_data:
  is_hub: node == ring
invariants:
  order: 2*n + 1
  size: 3*n
  diameter: {is: 4, when: n >= 4}
  max_degree: {min: 3, max: n + 1}
examples:
  - {n: 3}
drawing:
  polar: [0 if node == ring else 1, node / ring]
