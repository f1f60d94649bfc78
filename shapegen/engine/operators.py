"""The operators of a `graph` formula. Each works on whole edge arrays, and checks its result's size first."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from typing import Any

import numpy as np

from ..errors import ShapegenError, shorten
from ..expressions import show
from ..graph.arrays import (
    BATCH,
    Array,
    edge_keys,
    new_edges,
    pair_up,
    ragged_range,
    require_room,
    without_repeats,
)
from ..graph.core import Graph, adopt
from ..parallel import spans


def _refuse(message: str) -> ShapegenError:
    return ShapegenError("bad-operand", message)


def _check(
    name: str, graphs: Sequence[Any], *, weighted: bool = False, simple: bool = False
) -> bool:
    """Refuse operands that the operator is not defined on, and return their common direction."""
    for graph in graphs:
        if not isinstance(graph, Graph):
            raise _refuse(f"{name} takes graphs, not {shorten(show(graph), 60)}")
        if graph.weights is not None and not weighted:
            raise _refuse(
                f"{name} has no weights for the edges that it makes; give it unweighted graphs"
            )
        if simple and (graph.multigraph or (graph.edges[:, 0] == graph.edges[:, 1]).any()):
            raise _refuse(f"{name} takes graphs without loops that are not multigraphs")
    if len({graph.directed for graph in graphs}) > 1:
        raise _refuse(f"{name} cannot mix directed and undirected graphs")
    return any(graph.directed for graph in graphs)


def _count(name: str, value: Any, least: int = 0) -> int:
    if type(value) is not int or value < least:
        raise _refuse(
            f"{name} must be a whole number from {least} up, not {shorten(show(value), 60)}"
        )
    return value


def _operands(graphs: tuple[Any, ...]) -> Sequence[Graph]:
    """Several graphs, or one list of them."""
    return graphs[0] if len(graphs) == 1 and isinstance(graphs[0], list) else graphs


class _Writer:
    """Fills an edge array of known size, a run at a time, from ends that broadcast against each other."""

    def __init__(self, order: int, size: int) -> None:
        self.order = order
        self.edges = new_edges(order, size)
        self.filled = 0

    def ids(self, values: Array) -> Array:
        return values.astype(self.edges.dtype, copy=False)

    def nodes(self, start: int, count: int) -> Array:
        require_room(count, 0, per_node=8)
        return np.arange(start, start + count, dtype=self.edges.dtype)

    def add(self, tails: tuple[Any, Any], heads: tuple[Any, Any]) -> None:
        """Each end is the sum of two arrays, which is written in place."""
        everything = np.broadcast(*tails, *heads)
        run = self.edges[self.filled : self.filled + everything.size].reshape(*everything.shape, 2)
        np.add(*tails, out=run[..., 0])
        np.add(*heads, out=run[..., 1])
        self.filled += everything.size

    def add_shifted(self, edges: Array, offsets: Any) -> None:
        self.add((offsets, self.ids(edges[:, 0])), (offsets, self.ids(edges[:, 1])))


def _shared_columns(tables: Sequence[Mapping[str, Array]]) -> dict[str, Array]:
    names = [
        name for name in (tables[0] if tables else ()) if all(name in table for table in tables)
    ]
    return {name: np.concatenate([table[name] for table in tables]) for name in names}


def union(*operands: Any) -> Graph:
    """The graphs side by side, each numbered after those before it."""
    graphs = _operands(operands)
    directed = _check("union", graphs, weighted=True)
    weights = [graph.weights for graph in graphs if graph.weights is not None]
    if weights and any(graph.weights is None and graph.size for graph in graphs):
        raise _refuse("union cannot mix weighted and unweighted graphs")
    out = _Writer(sum(graph.order for graph in graphs), sum(graph.size for graph in graphs))
    for graph, offset in zip(
        graphs, accumulate((graph.order for graph in graphs), initial=0), strict=False
    ):
        out.add_shifted(graph.edges, offset)
    return adopt(
        out.order,
        out.edges,
        directed,
        any(graph.multigraph for graph in graphs),
        np.concatenate(weights) if weights else None,
        _shared_columns([graph.node_data for graph in graphs]),
        _shared_columns([graph.edge_data for graph in graphs]),
    )


def join(*operands: Any) -> Graph:
    """The union, and then an edge from each node to every node of the later graphs."""
    graphs = _operands(operands)
    directed = _check("join", graphs)
    order = sum(graph.order for graph in graphs)
    across = (order**2 - sum(graph.order**2 for graph in graphs)) // 2
    out = _Writer(order, across + sum(graph.size for graph in graphs))
    offsets = list(accumulate((graph.order for graph in graphs), initial=0))
    for graph, offset in zip(graphs, offsets, strict=False):
        out.add_shifted(graph.edges, offset)
    for graph, offset in zip(graphs, offsets, strict=False):
        if graph.order and (later := order - offset - graph.order):
            out.add(
                (out.nodes(offset, graph.order)[:, None], 0), (out.nodes(order - later, later), 0)
            )
    node_data = _shared_columns([graph.node_data for graph in graphs])
    return adopt(
        order, out.edges, directed, any(graph.multigraph for graph in graphs), node_data=node_data
    )


def copies(graph: Graph, count: int) -> Graph:
    """The union of `count` copies."""
    _check("copies", [graph], weighted=True)
    out = _Writer(_count("the number of copies", count) * graph.order, count * graph.size)
    require_room(
        out.order, len(out.edges), 8 * (len(graph.edge_data) + 1), 8 * len(graph.node_data)
    )
    if graph.size:
        out.add_shifted(graph.edges, (out.nodes(0, count) * graph.order)[:, None])

    def repeated(column: Array) -> Array:
        return np.tile(column, count) if len(column) else column

    weights = None if graph.weights is None else repeated(graph.weights)
    node_data = {name: repeated(column) for name, column in graph.node_data.items()}
    edge_data = {name: repeated(column) for name, column in graph.edge_data.items()}
    return adopt(
        out.order, out.edges, graph.directed, graph.multigraph, weights, node_data, edge_data
    )


def complement(graph: Graph) -> Graph:
    """Every pair of distinct nodes that is no edge, in ascending order."""
    directed, n = _check("complement", [graph]), graph.order
    pairs = n * (n - 1) // (1 if directed else 2)
    require_room(n, max(pairs - graph.size, graph.size))
    keys = without_repeats(
        np.sort(edge_keys(n, graph.edges[graph.edges[:, 0] != graph.edges[:, 1]], directed))
    )
    out = _Writer(n, pairs - len(keys))
    for rows in spans(n, max(1, 16 * BATCH // max(n, 1))):
        tails = np.arange(rows.start, rows.stop)[:, None]
        absent = np.arange(n) != tails if directed else np.arange(n) > tails
        present = keys[slice(*np.searchsorted(keys, (rows.start << 32, rows.stop << 32)))]
        absent[(present >> 32) - rows.start, present & 0xFFFFFFFF] = False
        found = np.nonzero(absent)
        out.add((out.ids(found[0]), rows.start), (out.ids(found[1]), 0))
    return adopt(n, out.edges, directed, node_data=graph.node_data)


def _product(name: str, left: Graph, right: Graph, *kinds: str) -> Graph:
    """Node (a, b) is a * right.order + b. The kinds of edge are written in the order given."""
    directed, n = _check(name, [left, right], simple=True), right.order
    sizes = {
        "right": left.order * right.size,
        "left": left.size * n,
        "both": left.size * right.size * (1 if directed else 2),
        "left-any": left.size * n * n,
    }
    out = _Writer(left.order * n, sum(sizes[kind] for kind in kinds))
    for kind in (kind for kind in kinds if sizes[kind]):
        tails, heads = (out.ids(left.edges[:, end, None]) * n for end in (0, 1))
        if kind == "right":
            out.add_shifted(right.edges, out.nodes(0, left.order)[:, None] * n)
        elif kind == "left":
            out.add((tails, out.nodes(0, n)), (heads, out.nodes(0, n)))
        elif kind == "left-any":
            out.add(
                (tails[..., None], out.nodes(0, n)[:, None]), (heads[..., None], out.nodes(0, n))
            )
        else:
            for end in (0,) if directed else (0, 1):
                out.add(
                    (tails, out.ids(right.edges[:, end])), (heads, out.ids(right.edges[:, 1 - end]))
                )
    return adopt(out.order, out.edges, directed)


def cartesian(left: Graph, right: Graph) -> Graph:
    return _product("cartesian", left, right, "right", "left")


def tensor(left: Graph, right: Graph) -> Graph:
    return _product("tensor", left, right, "both")


def strong(left: Graph, right: Graph) -> Graph:
    return _product("strong", left, right, "right", "left", "both")


def lexicographic(left: Graph, right: Graph) -> Graph:
    return _product("lexicographic", left, right, "right", "left-any")


def line_graph(graph: Graph) -> Graph:
    """Node i is edge i. Edges that share an end are joined; an arc points to each arc that goes on from it."""
    directed = _check("line_graph", [graph], simple=not getattr(graph, "directed", False))
    ends = graph.edges[:, 0] if directed else graph.edges.ravel()
    by_node = np.argsort(ends, kind="stable")
    in_order = ends[by_node]
    if directed:
        tails, heads = np.arange(graph.size), by_node
        starts = np.searchsorted(in_order, graph.edges[:, 1])
        counts = np.searchsorted(in_order, graph.edges[:, 1], side="right") - starts
    else:
        tails = heads = by_node // 2
        starts = np.arange(1, len(ends) + 1)
        counts = np.searchsorted(in_order, in_order, side="right") - starts
    require_room(graph.size, int(counts.sum()), extra_per_edge=24)
    return adopt(
        graph.size,
        pair_up(graph.size, tails.repeat(counts), heads[ragged_range(starts, counts)]),
        directed,
    )


def subdivide(graph: Graph, count: int = 1) -> Graph:
    """Each edge becomes a path through `count` new nodes. Those of edge i begin at order + i * count."""
    directed = _check("subdivide", [graph])
    if _count("the number of new nodes on an edge", count) == 0 or not graph.size:
        return graph
    out = _Writer(graph.order + graph.size * count, graph.size * (count + 1))
    paths = out.edges.reshape(graph.size, count + 1, 2)
    paths[:, 0, 0], paths[:, -1, 1] = graph.edges.T
    paths[:, 1:, 0] = paths[:, :-1, 1] = out.nodes(graph.order, graph.size * count).reshape(
        graph.size, count
    )
    loop_becomes_digon = (
        count == 1 and not directed and bool((graph.edges[:, 0] == graph.edges[:, 1]).any())
    )
    return adopt(out.order, out.edges, directed, loop_becomes_digon)


def mycielskian(graph: Graph) -> Graph:
    """Node n + v is joined to the neighbours of v, and node 2n to each of those n shadows."""
    if _check("mycielskian", [graph], simple=True):
        raise _refuse("mycielskian takes an undirected graph")
    n = graph.order
    out = _Writer(2 * n + 1, 3 * graph.size + n)
    tails, heads = out.ids(graph.edges).T
    out.add((tails, 0), (heads, 0))
    out.add((tails, 0), (heads, n))
    out.add((heads, 0), (tails, n))
    out.add((out.nodes(n, n), 0), (out.edges.dtype.type(2 * n), 0))
    return adopt(out.order, out.edges)


def lcf(n: int, shifts: list[int], repeats: int | None = None) -> Graph:
    """A ring of n nodes, then a chord from node i to i + shifts[i]. The shifts repeat, by default all the way round."""
    _count("the order of an lcf graph", n, least=3)
    if not isinstance(shifts, list) or any(
        type(shift) is not int or shift % n == 0 for shift in shifts
    ):
        raise _refuse(
            f"lcf takes a list of whole shifts that are not multiples of {n}, not {shorten(show(shifts), 60)}"
        )
    chords = (
        n if repeats is None else min(n, len(shifts) * _count("the number of repeats", repeats))
    )
    require_room(n, 2 * n, extra_per_edge=48)
    ring = np.arange(n)
    steps = np.resize(np.array([shift % n for shift in shifts], np.int64), chords if shifts else 0)
    starts = ring[: len(steps)]
    edges = np.concatenate(
        [pair_up(n, ring, (ring + 1) % n), pair_up(n, starts, (starts + steps) % n)]
    )
    firsts = np.unique(edge_keys(n, edges, directed=False), return_index=True)[1]
    return adopt(n, edges[np.sort(firsts)])


def _with_edges(graph: Graph, edges: Array, node_data: Mapping[str, Array]) -> Graph:
    return adopt(
        graph.order,
        edges,
        graph.directed,
        graph.multigraph,
        graph.weights,
        node_data,
        graph.edge_data,
    )


def reverse(graph: Graph) -> Graph:
    """Each edge turned round."""
    _check("reverse", [graph], weighted=True)
    require_room(graph.order, graph.size)
    return _with_edges(graph, graph.edges[:, ::-1], graph.node_data)


def relabel(graph: Graph, numbers: list[int]) -> Graph:
    """Node v becomes numbers[v]."""
    _check("relabel", [graph], weighted=True)
    is_list = (
        isinstance(numbers, list)
        and len(numbers) == graph.order
        and set(map(type, numbers)) <= {int}
    )
    if not is_list or sorted(numbers) != list(range(graph.order)):
        raise _refuse(
            f"relabel takes each number below {graph.order} once, not {shorten(show(numbers), 60)}"
        )
    require_room(graph.order, graph.size, extra_per_edge=16)
    new = np.array(numbers, graph.edges.dtype)
    old = np.argsort(new)
    return _with_edges(
        graph, new[graph.edges], {name: column[old] for name, column in graph.node_data.items()}
    )


OPERATORS: dict[str, Callable[..., Graph]] = {
    operator.__name__: operator
    for operator in (
        *(union, join, copies, complement, cartesian, tensor, strong, lexicographic),
        *(line_graph, subdivide, mycielskian, lcf, reverse, relabel),
    )
}
