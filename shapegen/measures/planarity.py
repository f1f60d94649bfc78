"""The left-right planarity test of de Fraysseix and Rosenstiehl, without an embedding.

A depth-first search splits the edges into a tree, and back edges that return to an ancestor. The
graph is planar just if each back edge can go to the left or to the right of the tree so that none
cross. A back edge is known here only by the height of the ancestor, as the root has the height 0.
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

# Back edges that have to go on the same side, in ascending order of height.
_Side: TypeAlias = deque[int]
# A conflict pair: two such lists that have to go on opposite sides. Either may be empty.
_Pair: TypeAlias = tuple[_Side, _Side]


class _Branch(NamedTuple):
    """An edge out of a node. A node's branches sort from the outermost to the innermost."""

    # The least height that it, or a back edge from its subtree, returns to.
    lowest: int
    # Whether it also returns to another height below the node.
    returns_twice: bool
    # None for a back edge.
    child: int | None


class _NotPlanar(Exception):
    """Some back edge can go on neither side."""


def is_planar(neighbours: list[list[int]]) -> bool:
    """The adjacency lists are those of a simple undirected graph."""
    height = [-1] * len(neighbours)
    # The conflict pairs of the back edges that leave each subtree, the lowest first.
    pairs_of: dict[int, list[_Pair]] = {}
    try:
        for root in range(len(neighbours)):
            if height[root] < 0:
                for node, branches in _finished_nodes(root, neighbours, height):
                    pairs_of[node] = _joined(branches, pairs_of, height[node])
    except _NotPlanar:
        return False
    return True


def _finished_nodes(
    root: int, neighbours: list[list[int]], height: list[int]
) -> Iterator[tuple[int, list[_Branch]]]:
    """Each node in postorder, with those of its branches that return below it."""
    height[root] = 0
    # With each node of the path go its branches so far, and the two least heights of each.
    path: list[tuple[int, Iterator[int], list[_Branch], set[int]]] = []
    path.append((root, iter(neighbours[root]), [], set()))
    while path:
        node, untried, branches, returns = path[-1]
        for other in untried:
            if height[other] < 0:
                height[other] = len(path)
                path.append((other, iter(neighbours[other]), [], set()))
                break
            if height[other] < len(path) - 2:
                branches.append(_Branch(height[other], False, None))
                returns.add(height[other])
        else:
            yield node, branches
            path.pop()
            below_parent = [at for at in sorted(returns)[:2] if at < len(path) - 1]
            if below_parent:
                _, _, parents_branches, parents_returns = path[-1]
                parents_branches.append(_Branch(below_parent[0], len(below_parent) > 1, node))
                parents_returns.update(below_parent)


def _joined(branches: list[_Branch], pairs_of: dict[int, list[_Pair]], height: int) -> list[_Pair]:
    """The conflict pairs of a node at this height, from those of its branches."""
    branches.sort(key=lambda branch: branch[:2])
    stack: list[_Pair] = []
    for lowest, _, child in branches:
        pairs: list[_Pair]
        if child is None:
            pairs = [(deque(), deque([lowest]))]
        else:
            pairs = pairs_of.pop(child)
            _drop_returns_to(height, pairs)
        if stack:
            _add_inner_branch(stack, pairs, lowest, branches[0].lowest)
        else:
            stack = pairs
    return stack


def _drop_returns_to(height: int, pairs: list[_Pair]) -> None:
    while pairs:
        left, right = pairs[-1]
        while left and left[-1] == height:
            left.pop()
        while right and right[-1] == height:
            right.pop()
        if left or right:
            return
        pairs.pop()


def _add_inner_branch(
    stack: list[_Pair], pairs: list[_Pair], lowest: int, lowest_of_all: int
) -> None:
    """Its back edges go on one side, and the earlier ones above its lowest go on the other."""
    own_side: _Side = deque()
    for left, right in reversed(pairs):
        if left and right:
            raise _NotPlanar
        side = left or right
        if side[0] > lowest_of_all:  # or else it runs beside the outermost edge, and binds nothing
            own_side = _chained(side, own_side)

    other_side: _Side = deque()
    while stack:
        left, right = stack[-1]
        left_conflicts = bool(left) and left[-1] > lowest
        right_conflicts = bool(right) and right[-1] > lowest
        if left_conflicts and right_conflicts:
            raise _NotPlanar
        if right_conflicts:
            left, right = right, left
        elif not left_conflicts:
            break
        stack.pop()
        other_side = _chained(left, other_side)
        own_side = _chained(right, own_side)
    if other_side or own_side:
        stack.append((other_side, own_side))


def _chained(lower: _Side, upper: _Side) -> _Side:
    """One after the other. The shorter is copied into the longer."""
    if len(lower) >= len(upper):
        lower.extend(upper)
        return lower
    upper.extendleft(reversed(lower))
    return upper
