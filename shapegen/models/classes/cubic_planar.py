"""The dual of a uniform triangulation, read from the walk that closes it.

`triangulations.py` describes the budding tree and its closure. In short, a walk round the tree
keeps a stack of the sides of edges that it has passed. A bud pops two sides and becomes the third
edge of their triangle, and the outer side of that new edge is pushed.

So the faces are the buds. Every step of the walk pushes one side, and the bud that pops it is the
face on that side. An edge of the dual joins the faces on the two sides of an edge.
"""

from typing import NamedTuple

import numpy as np

from ...graph.arrays import Array, pair_up, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import permutation
from ...sampling.stack_words import after_lowest, rotated
from .assembly import ascending
from .triangulations import budding_tree


class _Faces(NamedTuple):
    """The faces of the closure, numbered in the order in which they are closed."""

    # For each step of the walk that passes a bud, the face that it closes.
    closed: Array
    # For each step of the walk, the face on the side that it pushes.
    beside: Array
    # The two faces on the edge between the triangulation's last two nodes, which no step passes.
    at_last_edge: Array


def cubic_planar(n: int, seed: int) -> Graph:
    """A uniform 3-connected cubic planar graph: the dual of a uniform triangulation.

    That is the triangulation on n/2 + 2 nodes with the same seed. Its faces are read from Poulalhon
    and Schaeffer's closure of a budding tree, so it is never built or embedded.
    """
    require_room(n, 3 * n // 2, per_node=240)
    rng = Rng(seed, "triangulation")
    walk = budding_tree(rng, n // 2)
    faces = _faces(walk.is_bud)

    # The walk passes a tree edge twice: down to a node on one side, and back up on the other.
    # Nodes are numbered as they are reached, so the i-th step down leads to node i + 1.
    is_up = ~walk.is_down & ~walk.is_bud
    face_going_down = faces.beside[walk.is_down][walk.nodes[is_up] - 1]
    across_tree_edges = pair_up(n, face_going_down, faces.beside[is_up])
    across_buds = pair_up(n, faces.closed[walk.is_bud], faces.beside[walk.is_bud])
    across_last_edge = pair_up(n, *faces.at_last_edge)
    edges = np.concatenate([across_tree_edges, across_buds, across_last_edge])

    names = permutation(rng.child("faces"), n)
    return adopt(n, ascending(n, names.take(edges)))


def _faces(is_bud: Array) -> _Faces:
    """Run the closure on the whole walk at once, from the heights of its stack."""
    # A side raises the stack by one. A bud pops two sides and pushes one, so it lowers it by one.
    rises = np.where(is_bud, -1, 1)
    # From this start, only two buds reach back past the first step.
    start = after_lowest(rises)
    rises = rotated(rises, start)
    closes_face = rises < 0
    latest_face = closes_face.cumsum() - 1

    # Moment i is just before step i, when the side that step i - 1 pushed is on top.
    heights = np.append(0, rises.cumsum())
    # If step i is a bud, it pops that side. Otherwise the side is buried, and is popped by the bud
    # that next brings the stack back to this height.
    returning_steps = _next_at_same_height(heights)[:-1] - 1
    popping_steps = np.where(closes_face, np.arange(len(rises)), returning_steps)
    face_of_top = latest_face[popping_steps]

    # The two buds that fall to a new low find one side only. Their other side is the last edge.
    falls_to_new_low = [(heights == low).argmax() - 1 for low in (-1, -2)]
    # Rotating back gives the order of the tree. Step i pushes what is on top at moment i + 1.
    return _Faces(
        closed=rotated(latest_face, -start),
        beside=rotated(face_of_top, 1 - start),
        at_last_edge=latest_face[falls_to_new_low],
    )


def _next_at_same_height(heights: Array) -> Array:
    """For each moment, the next one with the same height. It means nothing if there is none."""
    by_height = heights.argsort(kind="stable")
    following = np.zeros(len(heights), np.int64)
    following[by_height[:-1]] = by_height[1:]
    return following
