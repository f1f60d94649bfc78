"""Trees that are given by each node's parent: ancestors, and the dominator tree."""

from functools import cached_property

import numpy as np

from ....graph.arrays import Array
from .sorted_arcs import NO_NODE, SortedArcs
from .traversals import depth_first


class RootedForest:
    """Trees that are searched by pointer jumping, in rounds that double the length of a jump.

    One more node stands above all the roots, and is its own parent.
    """

    def __init__(self, parents: Array) -> None:
        top = len(parents)
        jump = np.append(np.where(parents == NO_NODE, top, parents), top).astype(np.int32)
        self._jumps: list[Array] = [jump]
        # Parents that form a cycle never get to the top.
        while (jump != top).any() and len(self._jumps) < top.bit_length():
            jump = jump[jump]
            self._jumps.append(jump)

    def sums_to_root(self, values: Array) -> Array:
        """For each node, the sum of its own value and those of the nodes above it."""
        sums = np.append(values, np.zeros(1, values.dtype))
        for jump in self._jumps:
            sums += sums[jump]
        return sums[:-1]

    @cached_property
    def _intervals(self) -> tuple[Array, Array]:
        """Where each subtree starts and stops in a preorder."""
        sizes = np.ones(len(self._jumps[0]), np.int64)
        for jump in self._jumps:
            sizes += np.bincount(jump, sizes).astype(np.int64)
        sizes = sizes[:-1]
        # A node comes after its parent, and after the subtrees of its earlier siblings.
        by_parent = self._jumps[0][:-1].argsort()
        parents = self._jumps[0][by_parent]
        sizes_before = np.cumsum(sizes[by_parent]) - sizes[by_parent]
        offsets = np.empty_like(sizes)
        offsets[by_parent] = 1 + sizes_before - sizes_before[parents.searchsorted(parents)]
        starts = self.sums_to_root(offsets)
        return np.append(starts, 0), np.append(starts + sizes, len(sizes) + 1)

    def is_ancestor(self, uppers: Array, lowers: Array) -> Array:
        """For each pair, whether the first is the second or is above it."""
        starts, stops = self._intervals
        places = starts[lowers]
        is_inside: Array = (starts[uppers] <= places) & (places < stops[uppers])
        return is_inside

    def branches(self, nodes: Array, others: Array) -> Array:
        """Binary lifting: each node's highest ancestor that is not above the matching other."""
        for jump in reversed(self._jumps):
            higher = jump[nodes]
            nodes = np.where(self.is_ancestor(higher, others), nodes, higher)
        return nodes


def immediate_dominators(arcs: SortedArcs, source: int) -> list[int | None]:
    """The Lengauer-Tarjan algorithm, in its simple form. It knows nodes by their preorder numbers.

    A node's semidominator is the earliest node with a path to it through later nodes only. The
    least semidominator on the tree's path between the two then settles the immediate dominator.
    """
    search = depth_first(arcs, [source])
    nodes = search.preorder
    backward = SortedArcs(arcs.graph, backward=True)
    numbers = [NO_NODE] * arcs.order
    for number, node in enumerate(nodes):
        numbers[node] = number
    forest = _LinkedForest(len(nodes))
    semidominators = forest.keys
    dominators = [0] * len(nodes)
    waiting: dict[int, list[int]] = {}
    for number in range(len(nodes) - 1, 0, -1):
        for tail in backward.after(nodes[number]):
            if numbers[tail] != NO_NODE:
                through_tail = semidominators[forest.least_above(numbers[tail])]
                semidominators[number] = min(semidominators[number], through_tail)
        waiting.setdefault(semidominators[number], []).append(number)
        parent = numbers[search.parents[nodes[number]]]
        forest.ancestors[number] = parent
        for below in waiting.pop(parent, ()):
            least = forest.least_above(below)
            dominators[below] = least if semidominators[least] < parent else parent

    by_node: list[int | None] = [None] * arcs.order
    for number in range(1, len(nodes)):
        if dominators[number] != semidominators[number]:
            dominators[number] = dominators[dominators[number]]
        by_node[nodes[number]] = nodes[dominators[number]]
    return by_node


class _LinkedForest:
    """Tarjan's link-eval forest, with path compression."""

    def __init__(self, order: int) -> None:
        self.keys = list(range(order))
        self.ancestors = [NO_NODE] * order
        self._least = list(range(order))

    def least_above(self, start: int) -> int:
        """The node of least key on the way up from `start`. A root counts only for itself."""
        ancestors = self.ancestors
        least = self._least
        path = []
        node = start
        while ancestors[node] != NO_NODE and ancestors[ancestors[node]] != NO_NODE:
            path.append(node)
            node = ancestors[node]
        for node in reversed(path):
            above = ancestors[node]
            if self.keys[least[above]] < self.keys[least[node]]:
                least[node] = least[above]
            ancestors[node] = ancestors[above]
        return least[start]
