name: my.broom
summary: A star, from a builder of the user's own.
knobs:
  n: {type: int, min: 1, default: 4, sweep: [1, 4]}
build:
  function: own_builders:broom
invariants:
  size: n
