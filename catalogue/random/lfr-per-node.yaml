# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.lfr-per-node
summary: The LFR benchmark, with the mixing mu at every node, hubs included.
description: >-
  The degrees and the community sizes follow power laws. The nodes are numbered at random, and the node data
  community_id records each node's community. Communities are numbered from the largest to the smallest. The number of
  a node's edges that leave its community is mu times its degree, rounded up or down; for a rare node it is off by up
  to 2. The minimum degree is chosen so that the mean is avg_degree.



  So a node of degree d needs a community of more than (1 - mu) * d nodes. If max_degree fits no community, or the
  nodes cannot be placed, the build ends with the error lfr-infeasible, which names the knobs to change.
tags: [communities, scale-free, benchmark]
seeded: true
law:
  summary: >-
    The degrees are a stratified sample: one from each of n equally likely ranges of the power law. A community that
    is too small for the nodes that must go in it is enlarged, so the sizes can deviate from their power law. Each
    node takes a random place in a community that is large enough. Nodes are then exchanged until each community's
    internal degrees can be realised by a simple graph. The edges inside the communities and those between them are
    each rewired by 20 rounds of edge switches. With n=2000, gamma=2, beta=1, avg_degree=20, max_degree=200,
    communities of 20 to 200 and mu=0.10, the 1% of nodes of highest degree have a mixing of 0.10.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**28, default: 1000, sweep: [50, 300], summary: Number of nodes.}
  gamma: {type: real, min: 1, max: 10, default: 3, sweep: [2, 3.5], summary: Exponent of the degrees.}
  beta: {type: real, min: 0, max: 10, default: 1.5, sweep: [1, 2], summary: Exponent of the community sizes.}
  avg_degree: {type: real, min: 1, default: 10, samples: [4, 7, 10, 13], summary: Mean degree.}
  max_degree: {type: int, min: 1, max: 2**28, default: 50, samples: [12, 25], summary: Greatest degree.}
  min_community: {type: int, min: 1, max: 2**28, default: 10, samples: [10, 20, 30], summary: Fewest nodes in a community.}
  max_community: {type: int, min: 1, max: 2**28, default: 50, samples: [20, 40], summary: Most nodes in a community.}
  mu:
    type: probability
    default: 0.3
    samples: [0, 0.1, 0.3, 0.6, 1]
    summary: Share of each node's edges that leave its community.
requires:
  - that: avg_degree <= max_degree
    code: lfr-degree-bounds
    message: the mean degree cannot be above the greatest
  - that: min_community <= max_community
    code: lfr-community-bounds
    message: the least community size cannot be above the greatest
build:
  function: lfr:lfr_per_node
  requires:
    - that: max(ceil(n / max_community), 2 if mu > 0 else 1) <= n // min_community
      code: lfr-community-bounds
      message: no number of communities of these sizes adds up to n; lower min_community or raise max_community
    - that: max_degree < n
      code: degree-too-high
      message: a node has at most n-1 neighbours; lower max_degree
    - that: (1 - mu) * max_degree <= max_community - 1
      code: lfr-infeasible
      message: >-
        the hubs fit no community, as a node of degree d needs one of more than (1 - mu) * d nodes; raise
        max_community or mu, or lower max_degree
  may_refuse:
    lfr-infeasible: Sixteen draws in a row leave some node without room for its edges.
invariants:
  order: n
  size: {min: 0.95 * n * avg_degree / 2, max: 1.05 * n * avg_degree / 2}
  loops: 0
  parallel_edges: 0
  max_degree: {max: max_degree}
  mean_degree: {min: 0.95 * avg_degree, max: 1.05 * avg_degree}
  community_sizes: {min: min_community, max: max_community}
  mixing:
    - {min: mu - 0.02, max: mu + 0.02, when: n >= 1000}
    - {min: mu - 0.05, max: mu + 0.05}
  mixing_deviation:
    - {max: 2 + 0.02 * max_degree, when: n >= 1000}
    - {max: 2 + 0.05 * max_degree}
  outer_edges: {is: 0, when: mu == 0}
examples:
  - {n: 100, avg_degree: 7, max_degree: 16, min_community: 14, max_community: 30, mu: 0.08}
  - {n: 2000, gamma: 2, beta: 1, avg_degree: 20, max_degree: 200, min_community: 20, max_community: 200, mu: 0.1}
  - {n: 6000, seed: 1}
drawing:
  knobs: {n: 70, avg_degree: 5, max_degree: 12, min_community: 10, max_community: 22, mu: 0.08}
  layout: communities
  caption: Colours are the communities.
related: [lfr, sbm, planted-partition, configuration]
peers:
  networkx:
    call: >-
      LFR_benchmark_graph(n, gamma, beta, mu, average_degree=avg_degree, max_degree=max_degree,
      min_community=min_community, max_community=max_community)
    differs: It overshoots the mixing mu, and makes loops.
references:
  - title: Benchmark graphs for testing community detection algorithms
    authors: [Andrea Lancichinetti, Santo Fortunato, Filippo Radicchi]
    year: 2008
    where: Physical Review E 78, 046110
