# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.lfr
summary: "The LFR benchmark: power-law degrees, in communities of power-law sizes."
description: >-
  The nodes are numbered at random, and the node data community_id records each node's community. Communities are
  numbered from the largest to the smallest. A fraction mu of the edges, called the mixing, go between communities.
  The minimum degree is chosen so that the mean is avg_degree.



  Hubs that find too few partners in their community have a higher mixing, and the other nodes compensate with a lower
  one. The build warns if the difference is large. To compare algorithms on heavy-tailed degrees use lfr-per-node, in
  which each node has the mixing mu.



  Every graph that is returned meets the invariants. If the knobs make that impossible, the build ends with the error
  lfr-infeasible, which names the knobs to change.
aliases: [LFR, LFR_benchmark_graph]
tags: [communities, scale-free, benchmark]
seeded: true
law:
  summary: >-
    The degrees are a stratified sample: one from each of n equally likely ranges of the power law. Each node takes a
    random place in a community that is large enough for it. Stubs (half-edges) are paired inside communities and
    between them. Loops and parallel edges are then removed by edge switches. With n=2000, gamma=2, beta=1,
    avg_degree=20, max_degree=200, communities of 20 to 200 and mu=0.10, the 1% of nodes of highest degree have a
    mixing of 0.30 on average.
  uniform: false
knobs:
  n: {type: int, min: 2, max: 2**28, default: 1000, sweep: [50, 300], summary: Number of nodes.}
  gamma: {type: real, min: 1, max: 10, default: 3, sweep: [2, 3.5], summary: Exponent of the degrees.}
  beta: {type: real, min: 0, max: 10, default: 1.5, sweep: [1, 2], summary: Exponent of the community sizes.}
  avg_degree: {type: real, min: 1, default: 10, samples: [4, 7, 10, 13], summary: Mean degree.}
  max_degree: {type: int, min: 1, max: 2**28, default: 50, samples: [12, 25], summary: Greatest degree.}
  min_community: {type: int, min: 1, max: 2**28, default: 10, samples: [10, 20, 30], summary: Fewest nodes in a community.}
  max_community: {type: int, min: 1, max: 2**28, default: 50, samples: [20, 40], summary: Most nodes in a community.}
  mu: {type: probability, default: 0.3, samples: [0, 0.1, 0.3, 0.6, 1], summary: Share of the edges between communities.}
requires:
  - that: avg_degree <= max_degree
    code: lfr-degree-bounds
    message: the mean degree cannot be above the greatest
  - that: min_community <= max_community
    code: lfr-community-bounds
    message: the least community size cannot be above the greatest
build:
  function: lfr:lfr
  requires:
    - that: max(ceil(n / max_community), 2 if mu > 0 else 1) <= n // min_community
      code: lfr-community-bounds
      message: no number of communities of these sizes adds up to n; lower min_community or raise max_community
    - that: max_degree < n
      code: degree-too-high
      message: a node has at most n-1 neighbours; lower max_degree
    - that: (1 - mu) * avg_degree <= max_community - 1
      code: lfr-infeasible
      message: the communities are too small for the inner degrees; raise max_community or mu
  may_refuse:
    lfr-infeasible: Eight draws in a row miss the mean degree or the mixing.
streams:
  gograph:
    summary: GoGraph's simplified LFR.
    function: upstream.gograph_lfr:lfr
    requires:
      - that: >-
          50 <= n <= 50_000 and 2 <= gamma <= 3.5 and 1 <= beta <= 2 and avg_degree in range(2, 51)
          and 5 <= max_degree <= 200 and 5 <= min_community <= 100 and 10 <= max_community <= 1000
          and all(100 * x % 1 == 0 for x in [gamma, beta, mu])
        code: outside-upstream-range
        message: these knobs are outside GoGraph's ranges, or not whole percentages
    waives:
      size: It does not reach the mean degree.
      mean_degree: It uses avg_degree only to set the least degree drawn, and then erases edges.
      community_sizes: Its last community and its overflow can break both bounds.
      mixing: Rounding and erasing shift it.
    examples:
      - {n: 50, avg_degree: 5, max_degree: 15, min_community: 5, max_community: 15, seed: 42}
      - {n: 15_000, seed: 1}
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
  outer_edges: {is: 0, when: mu == 0}
examples:
  - {n: 100, avg_degree: 7, max_degree: 16, min_community: 14, max_community: 30, mu: 0.08}
  - {n: 5000, gamma: 2, beta: 1, avg_degree: 20, min_community: 20, max_community: 100}
  - {n: 40_000, seed: 1}
drawing:
  knobs: {n: 70, avg_degree: 5, max_degree: 12, min_community: 10, max_community: 22, mu: 0.08}
  layout: communities
  caption: Colours are the communities.
related: [lfr-per-node, sbm, planted-partition, configuration]
peers:
  networkx:
    call: >-
      LFR_benchmark_graph(n, gamma, beta, mu, average_degree=avg_degree, max_degree=max_degree,
      min_community=min_community, max_community=max_community)
    differs: It overshoots the mixing mu, and makes loops.
references:
  - title: "GoGraph: package shapegen"
    where: v0.1.0, LFR
    url: https://github.com/FlavioCFOliveira/GoGraph
  - title: Benchmark graphs for testing community detection algorithms
    authors: [Andrea Lancichinetti, Santo Fortunato, Filippo Radicchi]
    year: 2008
    where: Physical Review E 78, 046110
