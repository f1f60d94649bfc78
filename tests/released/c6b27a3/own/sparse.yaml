name: my.sparse
summary: A random graph with as many edges as nodes.
seeded: true
law: {summary: All such graphs are equally likely., uniform: false}
knobs:
  n: {type: int, min: 3, default: 6, sweep: [3, 6]}
build:
  function: erdos_renyi:gnm
  args: {n: n, m: n, directed: false}
invariants:
  size: n
