# This example describes a fan graph. Edit it to describe your own shape.
# Run `shapegen verify` on this file after each change.
name: NAME
summary: A hub joined to every node of a path.
description: Node 0 is the hub, and the path runs from node 1 to node n.

# The parameters. min and max limit the accepted values. sweep is the range that `verify` tries.
knobs:
  n: {type: int, min: 1, max: 1_000_000, default: 5, sweep: [1, 10], summary: Nodes on the path.}

# Optional: conditions that the knob values must meet, and named formulas to reuse below.
# requires:
#   - {that: n % 2 == 1, code: even-length, message: n must be odd}
# let:
#   spokes: n

# order is the number of nodes, which are numbered from 0.
# Each item under edges is a loop that adds the edge [tail, head] in each iteration.
# Instead of order and edges, you can build the graph from other shapes:
#   graph: join(complete(n=1), path(n=n))
build:
  order: n + 1
  edges:
    - for:
        i: range(1, n + 1)
      edge: [0, i]
    - for:
        i: range(1, n + 1)
      if: i < n
      edge: [i, i + 1]

# Formulas for the graph's properties. `verify` compares each one with the measured value.
# If you change the edges, delete these formulas. Then run `shapegen guess --write` on this file
# to find new ones.
# Write ** for a power. Inside {...} or [...], put quotes around a formula that contains a comma.
invariants:
  order: n + 1
  size: 2 * n - 1
  max_degree: {is: n, when: n >= 3}
  triangles: n - 1
  diameter: 1 if n <= 2 else 2
  planar: true
  chromatic_number: min(n + 1, 3)
  spanning_trees: fibonacci(2 * n)

# More knob values to verify, to draw and to store as goldens (snapshots of the output).
# The default values are always included.
examples:
  - {n: 8}

# Optional: publications that describe the shape.
# references:
#   - {title: A title, authors: [A name], year: 2000}
