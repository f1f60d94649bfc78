"""Trees that are given by each node's parent: ancestors, and the dominator tree."""

import numpy as np

from ....graph.arrays import Array
from .sorted_arcs import NO_NODE, SortedArcs
from .traversals import depth_first


class RootedTree:
    """A tree whose subtrees are intervals of its preorder, so ancestry takes two comparisons."""

    def __init__(self, parents: list[int], preorder: list[int]) -> None:
        sizes = [1] * len(parents)
        for node in reversed(preorder[1:]):
            sizes[parents[node]] += sizes[node]
        self._entries: Array = np.zeros(len(parents), np.int64)
        self._entries[preorder] = np.arange(len(preorder))
        self._exits: Array = self._entries + sizes
        self._parents: Array = np.array(parents, np.int32)
        self._parents[self._parents == NO_NODE] = preorder[0]

    def is_ancestor(self, uppers: Array, lowers: Array) -> Array:
        """For each pair, whether the first is the second or is above it."""
        entries = self._entries[lowers]
        is_inside: Array = (self._entries[uppers] <= entries) & (entries < self._exits[uppers])
        return is_inside

    def branches(self, nodes: Array, others: Array) -> Array:
        """Binary lifting: each node's highest ancestor that is not above the matching other."""
        jumps = [self._parents]
        while (jumps[-1] != jumps[-1][0]).any():
            jumps.append(jumps[-1][jumps[-1]])
        for jump in reversed(jumps):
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
