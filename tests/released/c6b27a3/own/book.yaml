name: my.book
summary: n squares that share one edge.
knobs:
  n: {type: int, min: 1, default: 3, sweep: [1, 4]}
build:
  graph: cartesian(star(n=n + 1), path(n=2))
invariants:
  size: 3*n + 1
