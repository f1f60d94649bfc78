"""Isomorphisms, and maps of a pattern into a graph. Direction, loops and parallel edges count."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....graph import Graph
from ....graph.arrays import edge_keys
from ...pool.specimens import TooCostly
from .work_limit import WorkLimit

_ISOMORPHISM_STEPS = 6_000_000
_EMBEDDING_STEPS = 60_000
# The search for an isomorphism calls itself once for each node that it singles out.
_DEEPEST = 200
_MOST_NODES_TO_EMBED_IN = 2_000

Colours = list[int]


def is_isomorphism(graph: Graph, other: Graph, images: Sequence[int]) -> bool:
    """Whether this permutation of the nodes turns the edges of one graph into the other's."""
    moved = np.array(images, np.int64)[graph.edges]
    ours = np.sort(edge_keys(graph.order, moved, graph.directed))
    theirs = np.sort(edge_keys(other.order, other.edges, other.directed))
    return np.array_equal(ours, theirs)


class _Side(NamedTuple):
    """A graph with the lists that refinement reads. Undirected, it needs only the first."""

    graph: Graph
    neighbour_lists: list[list[list[int]]]


def _side(graph: Graph) -> _Side:
    successors: list[list[int]] = [[] for _ in range(graph.order)]
    predecessors = [[] for _ in range(graph.order)] if graph.directed else successors
    for u, v in graph.edges.tolist():
        successors[u].append(v)
        predecessors[v].append(u)
    return _Side(graph, [successors, predecessors] if graph.directed else [successors])


def _refined(side: _Side, colours: Colours, limit: WorkLimit) -> Colours:
    """Colour refinement: split the nodes by their neighbours' colours until nothing changes.

    A colour is a hash of its history, so it means the same in both graphs. A collision would only
    leave a class unsplit, and lose no isomorphism.
    """
    classes = 0
    while len(set(colours)) > classes:
        classes = len(set(colours))
        limit.spend(2 * side.graph.order + side.graph.size)
        for lists in side.neighbour_lists:
            colour_of = colours.__getitem__
            colours = [
                hash((colour, *sorted(map(colour_of, neighbours))))
                for colour, neighbours in zip(colours, lists, strict=True)
            ]
    return colours


def _singled_out(side: _Side, colours: Colours, node: int, limit: WorkLimit) -> Colours:
    marked = list(colours)
    marked[node] = hash((colours[node], -1))
    return _refined(side, marked, limit)


def _have_isomorphism(
    first: _Side, ours: Colours, second: _Side, theirs: Colours, limit: WorkLimit, depth: int = 0
) -> bool:
    """Individualisation and refinement: single out a node, and try each partner of its colour."""
    if sorted(ours) != sorted(theirs):
        return False
    # Pairing the nodes in order of colour is a guess that also settles graphs of many like nodes.
    images = np.empty(len(ours), np.int64)
    images[np.argsort(ours, kind="stable")] = np.argsort(theirs, kind="stable")
    if is_isomorphism(first.graph, second.graph, images.tolist()):
        return True
    shared = [colour for colour, count in Counter(ours).most_common(1) if count > 1]
    if not shared:
        return False
    if depth == _DEEPEST:
        raise TooCostly

    finer = _singled_out(first, ours, ours.index(shared[0]), limit)
    failed: list[Colours] = []
    for partner, colour in enumerate(theirs):
        if colour != shared[0]:
            continue
        tried = _singled_out(second, theirs, partner, limit)
        if sorted(tried) != sorted(finer):
            continue
        # A partner fails if an automorphism maps it to one that failed. That is quick to find.
        if any(_have_isomorphism(second, old, second, tried, limit, depth + 1) for old in failed):
            continue
        if _have_isomorphism(first, finer, second, tried, limit, depth + 1):
            return True
        failed.append(tried)
    return False


def are_isomorphic(graph: Graph, other: Graph) -> bool:
    if (graph.order, graph.size) != (other.order, other.size):
        return False
    # Two plain guesses spare the search where it would cost most, as on a long path.
    nodes = range(graph.order)
    if is_isomorphism(graph, other, nodes) or is_isomorphism(graph, other, nodes[::-1]):
        return True
    limit = WorkLimit(_ISOMORPHISM_STEPS)
    first = _side(graph)
    second = _side(other)
    ours = _refined(first, [0] * graph.order, limit)
    theirs = _refined(second, [0] * graph.order, limit)
    return _have_isomorphism(first, ours, second, theirs, limit)


def _multiplicities(graph: Graph) -> list[dict[int, int]]:
    """For each node, the number of edges from it to each other."""
    rows: list[dict[int, int]] = [{} for _ in range(graph.order)]
    for u, v in graph.edges.tolist():
        rows[u][v] = rows[u].get(v, 0) + 1
        if u != v and not graph.directed:
            rows[v][u] = rows[u][v]
    return rows


def _degrees(graph: Graph) -> list[int]:
    degrees: list[int] = np.bincount(graph.edges.ravel(), minlength=graph.order).tolist()
    return degrees


def _placing_order(pattern: Graph) -> list[int]:
    """Next comes the node with the most edges to those before it, so that a misfit shows early."""
    lists = _side(pattern).neighbour_lists
    degrees = _degrees(pattern)
    ties = [0] * pattern.order
    waiting = set(range(pattern.order))
    ordered = []
    while waiting:
        node = max(waiting, key=lambda node: (ties[node], degrees[node]))
        waiting.remove(node)
        ordered.append(node)
        for neighbours in lists:
            for other in neighbours[node]:
                ties[other] += 1
    return ordered


def count_embeddings(graph: Graph, pattern: Graph, induced: bool, enough: int) -> int:
    """The one-to-one maps of the pattern's nodes that keep its edges, counted up to `enough`.

    It is Ullmann's backtracking: placing a node strikes out the places that no longer suit each
    later node.
    """
    if pattern.order > graph.order or pattern.size > graph.size:
        return 0
    if pattern.order == 0:
        return 1
    if graph.order > _MOST_NODES_TO_EMBED_IN:
        raise TooCostly
    limit = WorkLimit(_EMBEDDING_STEPS + 20 * graph.order)
    limit.spend(pattern.order * graph.order // 4)
    wanted = _multiplicities(pattern)
    present = _multiplicities(graph)

    def fits(u: int, v: int, u_place: int, v_place: int) -> bool:
        spare = present[u_place].get(v_place, 0) - wanted[u].get(v, 0)
        return spare == 0 if induced else spare >= 0

    nodes = _placing_order(pattern)
    needed = _degrees(pattern)
    degrees = _degrees(graph)
    places = []
    for node in nodes:
        roomy = [place for place in range(graph.order) if degrees[place] >= needed[node]]
        places.append([place for place in roomy if fits(node, node, place, place)])

    count = 0
    # Each entry has the places left for each node that is not yet placed.
    stack = [places]
    while stack and count < enough:
        own, *later = stack[-1]
        if not later or not own:
            count += len(own)
            stack.pop()
            continue
        place = own.pop()
        node = nodes[len(stack) - 1]
        narrowed = []
        for other, options in zip(nodes[len(stack) :], later, strict=True):
            limit.spend(1 + len(options) // 4)
            options = [at for at in options if at != place and fits(node, other, place, at)]
            if graph.directed:
                options = [at for at in options if fits(other, node, at, place)]
            if not options:
                break
            narrowed.append(options)
        else:
            stack.append(narrowed)
    return min(count, enough)
