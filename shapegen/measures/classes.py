"""Classes of graphs that are known by what they do not contain, and distance-regular graphs.

All are of the underlying simple undirected graph.
"""

import numpy as np

from ..graph.arrays import without_repeats
from ..parallel import spans
from .connectivity import connected
from .declaration import Cost, declare
from .parts import Part, cyclic_blocks, is_clique, masks_along
from .structure import bipartite, planar
from .view import View, bits

_ENTRIES_PER_BATCH = 1 << 20


@declare(
    meaning="Whether the graph can be drawn in the plane without a crossing, and with all nodes on "
    "the outer face.",
    cost=Cost.QUADRATIC,
)
def outerplanar(view: View) -> bool:
    """It is so just if the graph stays planar when a new node is joined to all."""
    n = view.order
    if n < 4:
        return True
    if view.simple_size > 2 * n - 3:
        return False
    view.spend_linear(1)
    spokes = np.column_stack([np.arange(n), np.full(n, n)])
    return planar(Part(view, n + 1, np.concatenate([view.edges, spokes])))


@declare(
    meaning="Whether the nodes can be divided into a clique and an independent set. Direction, "
    "loops and parallel edges are ignored.",
    cost=Cost.QUADRATIC,
)
def split(view: View) -> bool:
    """Hammer and Simeone's theorem: the degrees tell, and the clique has the highest of them."""
    degrees = np.sort(view.simple_degrees)[::-1].astype(np.int64)
    clique = int(np.count_nonzero(degrees >= np.arange(view.order)))
    return bool(degrees[:clique].sum() == clique * (clique - 1) + degrees[clique:].sum())


@declare(
    meaning="Whether no node has three mutually non-adjacent neighbours. Direction, loops and "
    "parallel edges are ignored.",
    cost=Cost.CUBIC,
)
def claw_free(view: View) -> bool:
    if view.simple_degrees.max(initial=0) < 3:
        return True
    view.spend_linear(1)
    for around in view.neighbours:
        if len(around) < 3:
            continue
        rows = masks_along(view, around)
        later = (1 << len(around)) - 1
        for first, row in enumerate(rows):
            later ^= 1 << first
            strangers = later & ~row
            view.spend(strangers.bit_count() * (1 + len(around) // 500) // 2)
            if not is_clique(rows, strangers):
                return False
    return True


@declare(
    meaning="Whether the chromatic number equals the clique number in every induced subgraph. "
    "Direction, loops and parallel edges are ignored.",
    cost=Cost.EXPONENTIAL,
)
def perfect(view: View) -> bool:
    """The strong perfect graph theorem: neither the graph nor its complement has an odd hole.

    A hole is a cycle of four or more nodes without a chord. Both kinds lie within a block.
    """
    if bipartite(view):
        return True
    for block in cyclic_blocks(view):
        if len(block) < 5:
            break
        rows = masks_along(view, block)
        everything = (1 << len(rows)) - 1
        view.spend(len(rows) * view.mask_cost)
        complement = [everything ^ row ^ (1 << node) for node, row in enumerate(rows)]
        core = _core(view, rows, complement)
        if _has_odd_hole(view, rows, core) or _has_odd_hole(view, complement, core):
            return False
    return True


def _core(view: View, rows: list[int], complement: list[int]) -> int:
    """The nodes left after removing those that no odd hole of either graph needs.

    These are one of two twins, and a node whose neighbours in either graph are a clique there.
    """
    nodes = (1 << len(rows)) - 1
    before = 0
    while nodes != before:
        before = nodes
        neighbourhoods: set[int] = set()
        for node in bits(before):
            around = rows[node] & nodes
            view.spend((4 + around.bit_count() // 2) * view.mask_cost)
            open_and_closed = {around, around | 1 << node}
            if (
                open_and_closed & neighbourhoods
                or is_clique(rows, around)
                or is_clique(complement, complement[node] & nodes)
            ):
                nodes ^= 1 << node
            else:
                neighbourhoods |= open_and_closed
    return nodes


def _has_odd_hole(view: View, rows: list[int], nodes: int) -> bool:
    """A breadth-first search of the chordless paths from each node, which is then removed."""
    for start in bits(nodes):
        nodes ^= 1 << start
        ends = rows[start] & nodes
        # A path is its last node, the nodes that it may go on to, and those that may close it.
        paths = set()
        for second in bits(ends):
            view.spend(view.mask_cost)
            ends ^= 1 << second  # so that each cycle is followed one way only
            paths.add((second, nodes & ~rows[start], ends & ~rows[second]))
        length = 2
        while paths:
            length += 1
            longer = set()
            steps = sum(1 + (rows[end] & free).bit_count() for end, free, _ in paths)
            view.spend(steps * view.mask_cost)
            for end, free, closing in paths:
                for node in bits(rows[end] & free):
                    if length % 2 == 0 and rows[node] & closing:
                        return True
                    if closing & ~rows[node]:
                        longer.add((node, free & ~rows[end], closing & ~rows[node]))
            paths = longer
    return False


@declare(
    meaning="The array [[b₀, b₁, ...], [c₁, c₂, ...]] if the graph is distance-regular, and "
    "otherwise false. A node at distance i from a node v has bᵢ neighbours farther from "
    "v, and cᵢ neighbours nearer to v. It is false for a disconnected graph. Direction, "
    "loops and parallel edges are ignored.",
    cost=Cost.CUBIC,
)
def intersection_array(view: View) -> list[list[int]] | bool:
    from scipy.sparse.csgraph import dijkstra

    n = view.order
    if not connected(view) or len(np.unique(view.simple_degrees)) != 1:
        return False
    degree = int(view.simple_degrees[0])
    neighbours = view.links.indices.reshape(n, degree)

    # Each distance has to come with one count of farther neighbours, and one of nearer.
    base = degree + 1
    found: set[int] = set()
    for span in spans(n, 1 + _ENTRIES_PER_BATCH // (n * base)):
        sources = np.arange(span.start, span.stop)
        view.spend(len(sources) * n * (4 + degree) // 40)
        # A column for each source, so that a neighbour's distances are one row.
        by_source = dijkstra(view.links, unweighted=True, indices=sources)
        distances = np.ascontiguousarray(by_source.T, np.int32)
        of_neighbours = distances.take(neighbours.T, axis=0)
        farther = (of_neighbours > distances).sum(axis=0, dtype=np.int32)
        nearer = (of_neighbours < distances).sum(axis=0, dtype=np.int32)
        triples = (distances.astype(np.int64) * base + farther) * base + nearer
        found.update(without_repeats(np.sort(triples, axis=None)).tolist())
        if len(found) != max(found) // base**2 + 1:
            return False
    codes = sorted(found)
    return [[code // base % base for code in codes[:-1]], [code % base for code in codes[1:]]]
