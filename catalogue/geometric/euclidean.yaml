# yaml-language-server: $schema=../../schemas/shape.schema.json
name: geometric.euclidean
summary: Given points, joined when they are closer than a cutoff.
description: >-
  Node i is row i of points. An edge's weight is its length in the p-norm, and the edges come in ascending order. The
  coordinates are kept as node data x, y, z, x4, x5 and so on.



  Graphs.jl expects the points as columns, and uses a negative cutoff instead of inf.
aliases: [euclidean_graph]
tags: [weighted, spatial]
knobs:
  points:
    type: matrix
    default: [[0.1, 0.1], [0.5, 0.15], [0.9, 0.3], [0.7, 0.8], [0.3, 0.9], [0.05, 0.55]]
    sweep: [0, 1]
    sweep_length: [0, 7]
    summary: One row of coordinates for each point.
  cutoff:
    type: real
    min: 0
    max: inf
    default: inf
    samples: [0, 0.25, 0.5, 0.8, 1, inf]
    summary: Points strictly closer than this are joined.
  p: {type: real, min: 1, max: inf, default: 2, samples: [2, 1, 1.5, 3, inf], summary: The exponent of the norm.}
  periodic: {type: bool, default: false, summary: Wrap each axis round at the length of the box.}
  box: {type: real, min: 0, default: 1, samples: [1, 0.5, 2], summary: "The side of the box, if periodic."}
requires:
  - that: all(len(point) == len(points[0]) > 0 for point in points)
    code: ragged-points
    message: all points have the same number of coordinates, and at least one
  - that: not periodic or all(0 <= x <= box for point in points for x in point)
    code: point-outside-box
    message: periodic coordinates lie from 0 to box
let:
  n: len(points)
  # Far from the origin a coordinate's rounding can be as large as a gap, so the gaps are those of the floats.
  gaps: >-
    [[abs(float(points[i][axis]) - float(points[j][axis])) for axis in range(len(points[i]))]
    for i in range(n) for j in range(i)]
  wrapped: "[[min(gap, float(box) - gap) for gap in pair] for pair in gaps] if periodic else gaps"
  lengths: "[max(pair) if p == inf else sum(gap**p for gap in pair)**(1 / p) for pair in wrapped]"
  complete: cutoff == inf
  # Floating point may put a length on either side of a cutoff that it equals on paper.
  slack: 1e-9 * (1 + cutoff)
  reach: "[[lengths[binomial(max(i, j), 2) + min(i, j)] for j in range(n) if j != i] for i in range(n)]"
build:
  function: euclidean:from_points
invariants:
  order: n
  size:
    - {is: "binomial(n, 2)", when: complete}
    - {is: 0, when: cutoff == 0}
    - is: sum((sum(pair) if p == 1 else max(pair)) < float(cutoff) for pair in wrapped)
      when: n <= 30 and (p == 1 or p == inf)
      note: In these norms each operation is correctly rounded, so the comparison with the cutoff is reproducible.
    - min: sum(length < cutoff - slack for length in lengths)
      max: sum(length < cutoff + slack for length in lengths)
      when: n <= 30 and not complete
  degrees:
    - {is: "[n - 1 if complete else 0 for v in range(n)]", when: complete or cutoff == 0}
    - min: "[sum(length < cutoff - slack for length in row) for row in reach]"
      max: "[sum(length < cutoff + slack for length in row) for row in reach]"
      when: n <= 30 and not complete
  loops: 0
  parallel_edges: 0
  min_weight: {is: min(lengths), when: complete and 2 <= n <= 30}
  max_weight:
    - {is: max(lengths), when: complete and 2 <= n <= 30}
    - {max: cutoff, when: not complete and n <= 30 and any(length < cutoff - slack for length in lengths)}
  total_weight:
    - {is: sum(lengths), when: complete and n <= 30}
    - min: sum(length for length in lengths if length < cutoff - slack)
      max: sum(length for length in lengths if length < cutoff + slack)
      when: n <= 30 and not complete
  components: {is: "min(n, 1) if complete else n", when: complete or cutoff == 0}
  chordal:
    is: true
    when: complete or (n > 0 and len(points[0]) == 1 and not periodic)
    note: On a line it is an interval graph.
  triangles: {is: "binomial(n, 3)", when: complete}
  clique_number: {is: n, when: complete}
examples:
  - {cutoff: 0.6}
  - {cutoff: 0.6, p: 1, periodic: true}
  - {points: [[0, 0, 0], [3, 4, 0], [3, 4, 12]], p: 2.5}
drawing:
  knobs:
    cutoff: 0.47
    points:
      [[0.05, 0.1], [0.27, 0.03], [0.2, 0.29], [0.48, 0.2], [0.71, 0.05], [0.95, 0.16], [0.76, 0.33], [0.02, 0.5],
       [0.36, 0.52], [0.6, 0.56], [0.97, 0.52], [0.16, 0.73], [0.06, 0.96], [0.38, 0.91], [0.62, 0.82], [0.85, 0.75],
       [0.9, 0.98]]
  position: ["points[node][0] + 0.4 * points[node][2]", "points[node][1] - 0.15 * points[node][2]"]
  when: n > 0 and len(points[0]) == 3
  caption: Each node is at its point. The weights are not shown.
related: [rgg, nearest-neighbours, interval-graph]
peers:
  Graphs.jl: {call: euclidean_graph(points), differs: "It takes the points as columns, and a negative cutoff for none."}
references:
  - title: "Graphs.jl: Generators for common graphs"
    where: euclidean_graph
