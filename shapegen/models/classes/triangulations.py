"""Uniform triangulations of a polygon and of the sphere.

Both come from a bijection with a family of plane trees. A uniform tree is drawn as a uniform word
of steps up and down, which the cycle lemma turns into a word that spells a tree.

For the sphere it is the bijection of Poulalhon and Schaeffer. A budding tree is a plane tree with
two buds, or half-edges, on each node. Its closure walks round it with a stack of the sides of edges
that it has passed. A bud pops two sides and becomes the third edge of their triangle, and the outer
side of that new edge is pushed. The buds that find too few sides are joined to two further nodes.
"""

from typing import NamedTuple

import numpy as np

from ...graph.arrays import Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.stack_words import after_lowest, binary_tree, rises_and_falls, rotated, stack_tops
from .assembly import ascending

# The walk has three jobs to do at a node: to pass its two buds, and to go back up.
_JOBS_PER_NODE = 3
_GO_BACK_UP = 0


def maximal_outerplanar(n: int, seed: int) -> Graph:
    """A uniform triangulation of a polygon, from the uniform binary tree that is its dual.

    The sides from node 0 round to node n-1 are the leaves of the tree. Each fork is the edge that
    spans its leaves, so the root is the polygon's last side.
    """
    require_room(n, 2 * n, per_node=112)
    lows, _, highs = binary_tree(Rng(seed, "maximal-outerplanar"), n - 1)
    sides = pair_up(n, np.arange(n - 1), np.arange(1, n))
    return adopt(n, np.concatenate([sides, pair_up(n, lows, highs)]))


class Walk(NamedTuple):
    """The walk round a budding tree, with an entry for each step.

    A step goes down to a new node, passes a bud, or else goes back up. The nodes are numbered in
    the order in which they are reached.
    """

    nodes: Array  # the node that the step starts from
    is_down: Array
    is_bud: Array


def budding_tree(rng: Rng, order: int) -> Walk:
    """The walk round a uniform plane tree with two buds on each node.

    The walk keeps a stack of jobs. A step down pushes the new node's jobs: the way back up, and on
    top of that its buds. Any other step pops a job and does it. So the word of pushes and pops
    fixes the tree, and the job on top tells where the walk is.
    """
    word = rises_and_falls(rng, order - 1, _JOBS_PER_NODE, _JOBS_PER_NODE * order - 1)
    is_down = word > 0

    # Spell the word out in single pushes and pops. The root begins it with its two buds alone.
    moves_per_step = np.append(2, np.where(is_down, _JOBS_PER_NODE, 1))
    is_push = np.append(True, is_down).repeat(moves_per_step)
    move_before_step = moves_per_step.cumsum()[:-1] - 1
    push_on_top = stack_tops(is_push)[move_before_step]
    # Counting pushes from 1 leaves number 0 for the root's way up, so node v has jobs 3v to 3v + 2.
    job_on_top = is_push.cumsum()[push_on_top]
    nodes, kinds = np.divmod(job_on_top, _JOBS_PER_NODE)
    return Walk(nodes, is_down, is_bud=~is_down & (kinds != _GO_BACK_UP))


def triangulation(n: int, seed: int) -> Graph:
    """A uniform maximal planar graph, by Poulalhon and Schaeffer's closure of a budding tree.

    The tree has the nodes below n - 2. All its buds are closed at once, from the heights of the
    stack of sides, and the nodes are then renamed at random.
    """
    require_room(n, 3 * n, per_node=400)
    rng = Rng(seed, "triangulation")
    walk = budding_tree(rng, n - 2)
    tree_edges = pair_up(n, walk.nodes[walk.is_down], np.arange(1, n - 2))

    # A side raises the stack by one. A bud pops two sides and pushes one, so it lowers it by one.
    rises = np.where(walk.is_bud, -1, 1)
    # From this start, no triangle reaches back past the first step.
    start = after_lowest(rises)
    rises = rotated(rises, start)
    nodes = rotated(walk.nodes, start)
    buds = np.flatnonzero(rises < 0)
    heights = rises.cumsum()[buds]

    # A bud's edge ends at the node where the lower of its two sides begins.
    targets = nodes[stack_tops(rises > 0)[buds]]
    # The buds that find too few sides form two rows, and each row joins one of the last two nodes.
    has_too_few_sides = heights == np.minimum.accumulate(np.minimum(heights, 0))
    targets = np.where(has_too_few_sides, n - 2 + heights % 2, targets)
    bud_edges = pair_up(n, nodes[buds], targets)

    edges = np.concatenate([tree_edges, bud_edges, pair_up(n, n - 2, n - 1)])
    names = permutation(rng.child("names"), n)
    return adopt(n, ascending(n, names.take(edges)))
