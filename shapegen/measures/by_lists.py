"""Linear-time algorithms on the adjacency lists of a simple undirected graph.

networkx has them too, but takes several times as long, and for the last two quadratic time.
"""

from collections.abc import Iterator


def biconnected_components(neighbours: list[list[int]]) -> list[set[int]]:
    """The nodes of each, by Hopcroft and Tarjan's depth-first search."""
    depth = [0] * len(neighbours)  # counted from 1, as 0 is for a node that is not yet reached
    blocks: list[set[int]] = []
    for root, around in enumerate(neighbours):
        if around and not depth[root]:
            blocks += _blocks_from(root, neighbours, depth)
    return blocks


def _blocks_from(root: int, neighbours: list[list[int]], depth: list[int]) -> Iterator[set[int]]:
    # The nodes that are reached, and in no block yet.
    waiting: list[int] = []
    # For each ancestor of `node`: itself, its untried neighbours, its `low`, and how many waited.
    ancestors: list[tuple[int, Iterator[int], int, int]] = []
    node = root
    untried = iter(neighbours[root])
    # The least depth that an edge from the subtree of `node` leads to.
    low = depth[root] = 1
    while True:
        for other in untried:
            if not depth[other]:
                ancestors.append((node, untried, low, len(waiting)))
                waiting.append(other)
                low = depth[other] = depth[node] + 1
                node = other
                untried = iter(neighbours[other])
                break
            if depth[other] < low:
                low = depth[other]
        else:
            if not ancestors:
                return
            low_of_child = low
            node, untried, low, waited = ancestors.pop()
            if low_of_child >= depth[node]:
                yield {node, *waiting[waited:]}
                del waiting[waited:]
            elif low_of_child < low:
                low = low_of_child


def degeneracy(neighbours: list[list[int]]) -> int:
    """Peeling: at each level, remove nodes of at most that degree for as long as there are any."""
    degrees = list(map(len, neighbours))
    left = list(range(len(neighbours)))
    level = 0
    while left:
        level = min(map(degrees.__getitem__, left))
        removed = [node for node in left if degrees[node] == level]
        for node in removed:  # which grows meanwhile
            for other in neighbours[node]:
                degrees[other] -= 1
                if degrees[other] == level:
                    removed.append(other)
        left = [node for node in left if degrees[node] > level]
    return level


def is_chordal(neighbours: list[list[int]]) -> bool:
    """Tarjan and Yannakakis's test.

    Maximum cardinality search always visits a node with the most visited neighbours. The graph is
    chordal just if the latest of those neighbours is always joined to the others.
    """
    # For each node, its neighbours that were visited before it, in the order of their visits.
    earlier: list[list[int]] = [[] for _ in neighbours]
    earlier_set: dict[int, set[int]] = {}  # the same, for the visited nodes
    # The nodes by their numbers of visited neighbours. Old entries stay, and are skipped.
    buckets = [list(range(len(neighbours)))]
    while buckets:
        if not buckets[-1]:
            buckets.pop()
            continue
        node = buckets[-1].pop()
        if node in earlier_set:
            continue
        before = earlier[node]
        if before and not earlier_set[before[-1]].issuperset(before[:-1]):
            return False
        earlier_set[node] = set(before)
        buckets.append([])
        for other in neighbours[node]:
            if other not in earlier_set:
                earlier[other].append(node)
                buckets[len(earlier[other])].append(other)
    return True
