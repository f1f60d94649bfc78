# yaml-language-server: $schema=../../schemas/shape.schema.json
name: structured.lcf-graph
summary: A ring with one chord at each node, given by an LCF code.
description: >-
  Nodes 0 to n-1 form a ring, and the chord at node i leads shifts[i] places on, with the shifts repeated all the way
  round. Every 3-regular Hamiltonian graph has such a code, which is named after Lederberg, Coxeter and Frucht. A list
  that does not give a 3-regular graph raises an error here, but the operator lcf accepts it.
tags: [regular]
knobs:
  n: {type: int, min: 4, max: 2**40, default: 16, sweep: [4, 18], summary: Number of nodes.}
  shifts:
    type: ints
    min: -2**40
    max: 2**40
    min_length: 1
    default: [7, -7]
    samples: [[1], [2], [3], [4], [3, -3], [5, -5], [7, -7], [2, 3, -2], [2, 6, -2], [2, 2, -2, -2]]
    summary: How far each chord leads round the ring.
requires:
  - that: n % len(shifts) == 0
    code: shifts-do-not-repeat
    message: the number of shifts divides n
  - that: all(2 <= s % n <= n - 2 for s in shifts)
    code: shift-is-no-chord
    message: a shift of 0, 1 or -1, modulo n, is a loop or an edge of the ring
  - that: all((shifts[i] + shifts[(i + shifts[i]) % len(shifts)]) % n == 0 for i in range(len(shifts)))
    code: chords-do-not-pair
    message: the shift at the far end of each chord leads back
let:
  even: all(s % 2 == 1 for s in shifts)
  ears: n / len(shifts) * sum(s % n == 2 for s in shifts)
build:
  order: n
  edges:
    - for: {i: range(n)}
      edge: [i, (i + 1) % n]
    - for: {i: range(n)}
      let: {j: "(i + shifts[i % len(shifts)]) % n"}
      if: i < j
      edge: [i, j]
invariants:
  order: n
  size: 3 * n / 2
  spectral_radius: 3
  core_numbers: "[3] * n"
  pagerank: "[1 / n] * n"
  min_degree: 3
  max_degree: 3
  connected: true
  bipartite: even
  chordal: n == 4
  eulerian: false
  hamiltonian: true
  longest_path: n - 1
  girth: {max: "1 + min(min(s % n, -s % n) for s in shifts)"}
  triangles: ears
  bridges: 0
  articulation_points: 0
  degeneracy: 3
  clique_number: 4 if n == 4 else 3 if ears > 0 else 2
  independence_number: {is: n / 2, when: even}
  chromatic_number: {is: 4 if n == 4 else 2 if even else 3, note: Brooks's theorem.}
  matching_number: n / 2
  chromatic_index: 3
  vertex_cover_number: {is: n / 2, when: even}
  max_cut: {is: 3 * n / 2, when: even}
  circumference: n
examples:
  - {n: 24, shifts: [5, -9, 7, -7, 9, -5]}
drawing:
  knobs: {n: 28, shifts: [9, -9]}
  layout: circle
  caption: The chords lead 9 places forwards and 9 back in turn.
related: [heawood, frucht, mobius, generalized-petersen]
peers:
  networkx: LCF_graph(n, shifts, n // len(shifts))
  igraph: Graph.LCF(n, shifts, n // len(shifts))
  SageMath: graphs.LCFGraph(n, shifts, n // len(shifts))
references:
  - title: LCF notation
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/LCF_notation
