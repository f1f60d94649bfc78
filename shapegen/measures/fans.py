"""Greedy proofs that nodes are well connected, which spare most maximum flows.

A fan from a node to a set is some paths that share only their start, and end in the set. Sets of
nodes are masks, and `rows[v]` is the mask of the neighbours of v.
"""

from .view import bits


def doubtful_sinks(rows: list[int], source: int, sinks: set[int], paths: int) -> list[int]:
    """The sinks that still need a flow from the source. No sink is a neighbour of the source.

    If fewer than `paths` nodes, or edges, separate any sink from the source, they separate one of
    these. This is the idea of Even's algorithm. The first sink that such a cut separates has no fan
    of that many paths to the source's neighbours and the earlier sinks, as the cut would miss one.
    The sinks that are two steps from the source go first, which keeps the paths short.
    """
    settled = rows[source]
    doubtful = []
    for sink in sorted(sinks, key=lambda node: (not rows[node] & rows[source], node)):
        if not _finds_fan(rows, sink, settled, paths):
            doubtful.append(sink)
        settled |= 1 << sink
    return doubtful


def _finds_fan(rows: list[int], start: int, targets: int, paths: int) -> bool:
    """Take a shortest path from each neighbour in turn. It may miss a fan that exists."""
    missing = paths - (rows[start] & targets).bit_count()
    free = ~(rows[start] | 1 << start)
    for neighbour in bits(rows[start] & ~targets):
        if missing <= 0:
            break
        path = _shortest_path(rows, neighbour, targets, free)
        if path:
            free &= ~path
            missing -= 1
    return missing <= 0


def _shortest_path(rows: list[int], start: int, targets: int, free: int) -> int:
    """The nodes after `start` on a path through free nodes to a target, or 0 if there is none."""
    levels = [rows[start] & free]
    while not levels[-1] & targets:
        if not levels[-1]:
            return 0
        free &= ~levels[-1]
        following = 0
        for node in bits(levels[-1]):
            following |= rows[node] & free
            if following & targets:
                break
        levels.append(following)

    path = 0
    wanted = targets
    for level in reversed(levels):
        node = (level & wanted).bit_length() - 1
        path |= 1 << node
        wanted = rows[node]
    return path
