# yaml-language-server: $schema=../../schemas/shape.schema.json
name: worst-case.greedy-vertex-cover
summary: A bipartite graph whose greedy vertex cover is about ln k times too large.
description: >-
  The nodes 0 to k-1 are a vertex cover. After them comes a group of k//i nodes for each i from 2 to k. The first node
  of a group is joined to the nodes 0 to i-1, the second to the next i, and so on. The last remaining group always has
  the highest degrees, so however ties are broken, the greedy choice takes every group and none of the first k nodes.
tags: [bipartite, counterexample]
knobs:
  k: {type: int, min: 4, max: 100_000, default: 6, sweep: [4, 14], summary: Size of a smallest cover.}
let:
  groups: "[k // i for i in range(2, k + 1)]"
  starts: offsets(groups)
  decoys: sum(k // i for i in range(2, k + 1))
build:
  order: k + decoys
  edges:
    - for: {i: "range(2, k + 1)", v: range(k - k % i)}
      let: {first: "k + starts[i - 2]"}
      edge: [v, first + v // i]
hurts:
  - algorithm: Greedy vertex cover, always taking a node of the highest degree
    counted: nodes in the cover
    is: sum(k // i for i in range(2, k + 1))
    note: That grows as k ln k, and k nodes would suffice. Taking both ends of a maximal matching gives at most 2k.
invariants:
  order: k + decoys
  size: sum(k - k % i for i in range(2, k + 1))
  matching_number: {is: k, note: "By König's theorem, that is also the size of a smallest vertex cover."}
  independence_number: decoys
  degrees: >-
    [sum(v < k - k % i for i in range(2, k + 1)) for v in range(k)]
    + [i for i in range(2, k + 1) for j in range(k // i)]
  max_degree: k
  connected: true
  bipartite: true
  girth: 4
  triangles: 0
  clique_number: 2
  chromatic_number: 2
  chromatic_index: k
  chordal: false
  vertex_cover_number: k
  max_cut: sum(k - k % i for i in range(2, k + 1))
examples:
  - {k: 4}
drawing:
  position: "[(node + 1 / 2) / k, 0.7] if node < k else [(node - k + 1 / 2) / decoys, 0]"
  group: sum(node >= k + start for start in starts)
  caption: The blue nodes are a smallest cover. The greedy algorithm takes the lower row, where each group has a colour.
related: [greedy-colouring-crown, moon-moser]
references:
  - title: Approximation algorithms for combinatorial problems
    authors: [David S. Johnson]
    year: 1974
    doi: 10.1016/S0022-0000(74)80044-9
