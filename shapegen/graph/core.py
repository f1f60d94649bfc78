"""Graph: an immutable edge list on the nodes 0..order-1."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np

from ..errors import ShapegenError, shorten
from . import neighbours, notebook
from .arrays import MAX_ORDER, Array, describe_nodes, first_repeat, first_stray, id_type

if TYPE_CHECKING:
    from .mutable.adjlist import AdjList
    from .mutable.property_graph import PropertyGraph

# A recipe with long lists is costly to spell, so a build hands over a function that spells it on demand.
Recipe = str | Callable[[], str] | None


class StatedRecipe(str):
    """The recipe that a file states. The file may have been edited or reordered, so it cannot stand for the graph."""


class Graph:
    """A graph on the nodes 0..order-1. It never changes, so threads can share it.

    `edges` is a read-only (size, 2) integer array that holds each undirected edge once. Loops are always allowed,
    parallel edges only in a multigraph. `weights` is None or one number an edge. `node_data` and `edge_data` map
    names to arrays of one value a node or edge. The constructor copies and checks what it is given.
    """

    __slots__ = (
        "_recipe",
        "directed",
        "edge_data",
        "edges",
        "multigraph",
        "node_data",
        "order",
        "weights",
    )

    order: int
    edges: Array
    directed: bool
    multigraph: bool
    weights: Array | None
    node_data: Mapping[str, Array]
    edge_data: Mapping[str, Array]
    _recipe: Recipe

    def __init__(
        self,
        order: int,
        edges: Any = (),
        *,
        directed: bool = False,
        multigraph: bool = False,
        weights: Any = None,
        node_data: Mapping[str, Any] | None = None,
        edge_data: Mapping[str, Any] | None = None,
    ) -> None:
        if (
            isinstance(order, bool)
            or not isinstance(order, int | np.integer)
            or not 0 <= order <= MAX_ORDER
        ):
            raise ShapegenError(
                "bad-graph", f"order is {order!r}; give a whole number from 0 to 2**62"
            )
        order = int(order)
        pairs = _checked_edges(order, edges, directed, multigraph)
        if weights is not None:
            weights = _checked_column("weights", weights, len(pairs), "edge")
            if weights.dtype.kind not in "iuf":
                raise ShapegenError(
                    "bad-graph", "weights must be integers of at most 64 bits, or reals"
                )
        nodes = {
            key: _checked_column(key, value, order, "node")
            for key, value in (node_data or {}).items()
        }
        links = {
            key: _checked_column(key, value, len(pairs), "edge")
            for key, value in (edge_data or {}).items()
        }
        _fill(self, order, pairs, bool(directed), bool(multigraph), weights, nodes, links, None)

    @property
    def size(self) -> int:
        """The number of edges."""
        return len(self.edges)

    @property
    def recipe(self) -> str | None:
        """The call that builds this graph again, or None if no shape built it."""
        return self._recipe() if callable(self._recipe) else self._recipe

    def csr(self) -> neighbours.CSR:
        """Sorted neighbour lists, as (indptr, indices). An undirected edge is in both ends' lists, a loop in one."""
        return neighbours.csr(self)

    def to_networkx(self) -> Any:
        """A networkx graph of the matching class, with the weights as `weight` and all data as attributes."""
        from .libraries import to_networkx

        return to_networkx(self)

    def to_igraph(self) -> Any:
        """An igraph graph, with the weights as `weight` and all data as attributes."""
        from .libraries import to_igraph

        return to_igraph(self)

    def to_rustworkx(self) -> Any:
        """A rustworkx graph. Each node's and edge's payload is a dictionary of its data, and of `weight`."""
        from .libraries import to_rustworkx

        return to_rustworkx(self)

    def to_networkit(self) -> Any:
        """A NetworKit graph, with data of reals, text and 32-bit integers as attributes."""
        from .libraries import to_networkit

        return to_networkit(self)

    def to_scipy(self) -> Any:
        """The adjacency matrix as a `csr_array`. An entry is the sum of its edges' weights, or else their number."""
        from .libraries import to_scipy

        return to_scipy(self)

    def to_adjlist(self, *, max_shard_capacity: int | None = None) -> "AdjList":
        """A mutable copy of the nodes, edges and weights. The nodes are their `id`, if that data tells them apart."""
        from .mutable.from_graph import to_adjlist

        return to_adjlist(self, max_shard_capacity)

    def to_property_graph(self, *, max_shard_capacity: int | None = None) -> "PropertyGraph":
        """As `to_adjlist`, with the node data `label` as labels, and all other data as properties."""
        from .mutable.from_graph import to_property_graph

        return to_property_graph(self, max_shard_capacity)

    def __eq__(self, other: object) -> bool:
        """The same nodes, the same edges in the same order, and the same data. The recipes may differ."""
        if not isinstance(other, Graph):
            return NotImplemented
        return (
            (self.order, self.directed, self.multigraph)
            == (other.order, other.directed, other.multigraph)
            and _same(self.edges, other.edges)
            and _same(self.weights, other.weights)
            and all(
                ours.keys() == theirs.keys() and all(_same(ours[key], theirs[key]) for key in ours)
                for ours, theirs in (
                    (self.node_data, other.node_data),
                    (self.edge_data, other.edge_data),
                )
            )
        )

    def __hash__(self) -> int:
        return hash((self.order, self.size, self.directed, self.edges[:1000].tobytes()))

    def __repr__(self) -> str:
        kind = ("directed" if self.directed else "undirected") + (
            " multigraph" if self.multigraph else ""
        )
        name = f" {shorten(recipe)}" if (recipe := self.recipe) else ""
        return f"<Graph{name}: order {self.order}, size {self.size}, {kind}>"

    def _repr_svg_(self) -> str | None:
        """The picture that a notebook shows. A graph that is too large to draw shows as text."""
        return notebook.picture_of(self)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a Graph cannot be changed; make a new one with another {name}")

    def __reduce__(self) -> tuple[Any, ...]:
        data = dict(self.node_data), dict(self.edge_data)
        return adopt, (
            self.order,
            self.edges,
            self.directed,
            self.multigraph,
            self.weights,
            *data,
            self.recipe,
        )


def adopt(
    order: int,
    edges: Array,
    directed: bool = False,
    multigraph: bool = False,
    weights: Array | None = None,
    node_data: Mapping[str, Array] | None = None,
    edge_data: Mapping[str, Array] | None = None,
    recipe: Recipe = None,
) -> Graph:
    """A Graph that takes over a builder's arrays, without copying or checking them."""
    graph = object.__new__(Graph)
    edges = np.ascontiguousarray(edges, dtype=id_type(order))
    _fill(
        graph,
        order,
        edges,
        directed,
        multigraph,
        weights,
        dict(node_data or {}),
        dict(edge_data or {}),
        recipe,
    )
    return graph


def _fill(
    graph: Graph,
    order: int,
    edges: Array,
    directed: bool,
    multigraph: bool,
    weights: Array | None,
    node_data: dict[str, Array],
    edge_data: dict[str, Array],
    recipe: Recipe,
) -> None:
    for array in (edges, weights, *node_data.values(), *edge_data.values()):
        if array is not None:
            array.setflags(write=False)
    fields = {
        "order": order,
        "edges": edges,
        "directed": directed,
        "multigraph": multigraph,
        "weights": weights,
        "node_data": MappingProxyType(node_data),
        "edge_data": MappingProxyType(edge_data),
        "_recipe": recipe,
    }
    for name, value in fields.items():
        object.__setattr__(graph, name, value)


def _checked_edges(order: int, edges: Any, directed: bool, multigraph: bool) -> Array:
    try:
        pairs = np.asarray(edges if isinstance(edges, np.ndarray) else list(edges))
    except (TypeError, ValueError):
        raise ShapegenError("bad-graph", "edges must be pairs of whole numbers") from None
    if pairs.shape in ((0,), (0, 2)):
        return np.empty((0, 2), id_type(order))
    if pairs.ndim != 2 or pairs.shape[1] != 2 or pairs.dtype.kind not in "iu":
        raise ShapegenError(
            "bad-graph", "edges must be pairs of whole numbers; weights go in weights="
        )
    if (at := first_stray(order, pairs)) is not None:
        message = f"edge {pairs[at].tolist()} has an end that is no node; {describe_nodes(order)}"
        raise ShapegenError("edge-end-not-a-node", message)
    pairs = pairs.astype(id_type(order), order="C")
    if not multigraph and (at := first_repeat(order, pairs, directed)) is not None:
        raise ShapegenError(
            "repeated-edge", f"edge {pairs[at].tolist()} is repeated; drop it, or set multigraph"
        )
    return pairs


def data_column(values: Any) -> Array:
    """A fresh array of numbers if that is all there is, and otherwise of the objects as they are."""
    if isinstance(values, np.ndarray):
        return values.astype(object if values.dtype.kind == "U" else values.dtype)
    items = list(values)
    kinds = set(map(type, items))
    if kinds and kinds <= {bool, np.bool_}:
        return np.array(items)
    if bool not in kinds and all(
        issubclass(kind, int | float | np.integer | np.floating) for kind in kinds
    ):
        column = np.array(items)
        # Whole numbers that the array would round stay as they are.
        if column.dtype.kind != "f" or not any(
            isinstance(item, int) and abs(item) > 2**53 for item in items
        ):
            return column
    return np.fromiter(items, object, len(items))


def _checked_column(name: str, values: Any, length: int, owner: str) -> Array:
    column = data_column(values) if np.iterable(values) else np.empty(())
    if column.shape != (length,):
        raise ShapegenError(
            "bad-graph", f"{name} must have one value for each {owner}, {length} in all"
        )
    return column


def _same(ours: Array | None, theirs: Array | None) -> bool:
    if ours is None or theirs is None:
        return ours is theirs
    if "O" in (ours.dtype.kind, theirs.dtype.kind):
        pairs = zip(ours.tolist(), theirs.tolist(), strict=False)
        return len(ours) == len(theirs) and all(
            a is b or a == b or (a != a and b != b) for a, b in pairs
        )
    return np.array_equal(ours, theirs, equal_nan=ours.dtype.kind == theirs.dtype.kind == "f")
