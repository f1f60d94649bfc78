# yaml-language-server: $schema=../../schemas/shape.schema.json
name: derived.with-coordinates
summary: A given lattice or board, with the position of each node as the node data x and y.
description: >-
  The nodes and edges stay as they are. The values come from the key `coordinates` in the manifest of the given graph.
  On a grid or a board x is the column and y the row. Edges of the triangular, hexagonal and kagome lattices have
  length 1, except those that wrap round.
tags: [lattice]
knobs:
  graph:
    type: graph
    default: triangular-lattice(m=5, n=7)
    samples: ["heavy-hex(d=5)", "knight(m=3, n=7)", "lattice(dims=[2, 3, 5])"]
    summary: The graph to give coordinates to.
directed: graph.directed
multigraph: graph.multigraph
build:
  function: registry.coordinates:with_coordinates
invariants:
  order: graph.order
  size: graph.size
  parallel_edges: {is: 0, when: not graph.multigraph}
examples:
  - {graph: "hexagonal-lattice(m=2, n=5)"}
related: [grid, triangular-lattice, hexagonal-lattice, shuffled, weighted]
references:
  - title: Triangular tiling
    where: Wikipedia
    url: https://en.wikipedia.org/wiki/Triangular_tiling
