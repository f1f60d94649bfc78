# yaml-language-server: $schema=../../schemas/shape.schema.json
name: random.overlapping-communities
summary: Communities that share nodes, each of which joins its members at random.
description: >-
  This is the community-affiliation graph model, with random memberships. All nodes are alike, and the edges come in
  ascending order. The node data community_id is one of a node's communities, and community_id_2, community_id_3 and
  so on are its others, or -1. Two nodes that share several communities can be joined in each of them, so the overlaps
  are denser than the rest.
aliases: [agm, community-affiliation]
seeded: true
law:
  summary: >-
    With probability `overlap`, a node belongs to `memberships` communities, and otherwise to one. They are chosen
    uniformly. Two nodes that share s communities are joined independently, with probability 1 - (1 - background) * (1
    - p)**s.
  uniform: false
knobs:
  n: {type: int, min: 0, max: 2**31, default: 40, sweep: [0, 30], summary: Number of nodes.}
  k: {type: int, min: 1, max: 2**31, default: 4, sweep: [1, 6], summary: Number of communities.}
  overlap: {type: probability, default: 0.15, summary: Probability that a node is in several communities.}
  memberships: {type: int, min: 1, max: 32, default: 2, sweep: [1, 4], summary: How many communities such a node has.}
  p: {type: probability, default: 0.5, summary: Probability that a community joins two of its members.}
  background: {type: probability, default: 0, summary: Probability that any two nodes are joined anyway.}
requires:
  - that: memberships <= k
    code: too-few-communities
    message: a node cannot be in more communities than there are
let:
  pairs: binomial(n, 2)
  m: memberships
  # The chance that no community joins two nodes, of which none, one or both have several.
  apart_0: 1 - p / k
  apart_1: 1 - p * m / k
  apart_2: sum(binomial(m, s) * binomial(k - m, m - s) * (1 - p)**s for s in range(m + 1)) / binomial(k, m)
  apart: (1 - overlap)**2 * apart_0 + 2 * overlap * (1 - overlap) * apart_1 + overlap**2 * apart_2
  joined: 1 - (1 - background) * apart
build:
  function: affiliations:overlapping
invariants:
  order: n
  size:
    - max: pairs
    - {is: pairs * joined, when: joined == 0 or joined == 1 or n < 2}
    - {mean: pairs * joined, within: 0, when: n >= 10}
  loops: 0
  parallel_edges: 0
  outer_edges: {is: 0, when: n > 0 and background == 0 and (overlap == 0 or m == 1)}
  components: {max: k, when: p == 1}
examples:
  - {n: 60, k: 8, overlap: 0.5, memberships: 3, p: 0.3, background: 0.01}
  - {n: 30_000, k: 1000, p: 0.2, background: 1e-5, seed: 1}
drawing:
  layout: stress
  caption: Each node has the colour of one of its communities.
  plot: {n: 10_000, k: 200}
related: [planted-partition, intersection, lfr]
references:
  - title: Community-Affiliation Graph Model for Overlapping Network Community Detection
    authors: [Jaewon Yang, Jure Leskovec]
    year: 2012
    where: IEEE 12th International Conference on Data Mining, 1170-1175
