"""Graph: an immutable edge list on the nodes 0..order-1."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, NoReturn, overload

import numpy as np

from ..arguments import truth_value
from ..errors import ShapegenError, shorten
from . import neighbours, notebook
from .arrays import MAX_ORDER, Array, describe_nodes, first_repeat, first_stray, id_type

if TYPE_CHECKING:
    import igraph  # type: ignore[import-untyped]
    import networkit  # type: ignore[import-untyped]
    import networkx
    import rustworkx
    import scipy.sparse

    from .mutable.adjlist import AdjList
    from .mutable.property_graph import PropertyGraph

# A recipe with long lists is costly to spell, so a build can hand over a function that spells it on
# demand.
Recipe = str | Callable[[], str] | None

# Up to here, a float holds every integer exactly.
MAX_EXACT_INTEGER = 2**53
# A hash reads no more edges than this, so that it takes constant time.
_HASHED_EDGES = 1000
_NO_COLUMNS: Mapping[str, Array] = MappingProxyType({})


class StatedRecipe(str):
    """The recipe that a file states.

    The file may have been edited or reordered, so this recipe cannot stand for the graph.
    """


class Graph:
    """A graph on the nodes 0..order-1. It never changes, so threads can share it.

    The constructor copies and checks its arguments. Two graphs are equal if all their attributes
    are equal, so their edges must be listed in the same order.

    Args:
        order: The number of nodes, from 0 to 2**62.
        edges: Pairs of nodes, with each undirected edge once. Loops are always allowed.
        directed: Whether an edge goes from its first node to its second.
        multigraph: Whether parallel edges are allowed.
        weights: One number for each edge.
        node_data: Columns by name, each with one value for each node.
        edge_data: Columns by name, each with one value for each edge.

    Attributes:
        order: The number of nodes.
        edges: A read-only integer array of the shape (size, 2).
        directed: As given.
        multigraph: As given.
        weights: A read-only array, or None.
        node_data: Read-only arrays by name.
        edge_data: Read-only arrays by name.

    Raises:
        ShapegenError: `edge-end-not-a-node`; `repeated-edge`, unless this is a multigraph;
            `bad-graph` for an argument of the wrong type or length.

    Example:
        >>> import shapegen as sg
        >>> graph = sg.Graph(3, [(0, 1), (1, 2)], weights=[5, 7], node_data={"label": "abc"})
        >>> graph
        <Graph: order 3, size 2, undirected>
        >>> graph.edges.tolist()
        [[0, 1], [1, 2]]
        >>> graph.node_data["label"][2]
        'c'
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
        edges: Iterable[Sequence[int]] | Array = (),
        *,
        directed: bool = False,
        multigraph: bool = False,
        weights: Iterable[float] | Array | None = None,
        node_data: Mapping[str, Iterable[object]] | None = None,
        edge_data: Mapping[str, Iterable[object]] | None = None,
    ) -> None:
        order = _checked_order(order)
        pairs = _checked_edges(order, edges, directed, multigraph)
        _set_fields(
            self,
            order=order,
            edges=pairs,
            directed=bool(directed),
            multigraph=bool(multigraph),
            weights=_checked_weights(weights, len(pairs)),
            node_data=_checked_columns(node_data, order, "node"),
            edge_data=_checked_columns(edge_data, len(pairs), "edge"),
            recipe=None,
        )

    @property
    def size(self) -> int:
        """The number of edges."""
        return len(self.edges)

    @property
    def recipe(self) -> str | None:
        """The call that builds this graph again, or None if no shape built it."""
        return self._recipe() if callable(self._recipe) else self._recipe

    @overload
    def csr(self, *, edge_numbers: Literal[False] = False) -> neighbours.CSR: ...

    @overload
    def csr(self, *, edge_numbers: Literal[True]) -> neighbours.NumberedCSR: ...

    def csr(self, *, edge_numbers: bool = False) -> neighbours.CSR | neighbours.NumberedCSR:
        """Make sorted neighbour lists, in compressed sparse row form.

        Args:
            edge_numbers: Whether to add a third array, with the number of each entry's edge. Index
                the weights or any edge data with it to put them in the order of `indices`.

        Returns:
            The arrays `indptr` and `indices`. The out-neighbours of node u are
            `indices[indptr[u]:indptr[u + 1]]`. An undirected edge is in both ends' lists, and a
            loop in one. Parallel edges are in the order of their numbers.

        Raises:
            KnobError: `knob-wrong-type`, if `edge_numbers` is not True or False.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> indptr, indices = sg.build("path", n=3).csr()
            >>> indices[indptr[1] : indptr[2]].tolist()
            [0, 2]
            >>> graph = sg.Graph(3, [(1, 2), (0, 1)], weights=[7, 5])
            >>> indptr, indices, numbers = graph.csr(edge_numbers=True)
            >>> indices.tolist(), graph.weights[numbers].tolist()
            ([1, 0, 2, 1], [5, 5, 7, 7])
        """
        if truth_value("edge_numbers", edge_numbers):
            return neighbours.numbered_csr(self)
        return neighbours.csr(self)

    def to_networkx(self) -> networkx.Graph:
        """Copy this graph to networkx.

        Returns:
            A Graph, DiGraph, MultiGraph or MultiDiGraph, whichever matches. Weights become the edge
            attribute `weight`, and node and edge data become attributes. The recipe becomes the
            graph attribute `recipe`.

        Raises:
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> theirs = sg.Graph(2, [(0, 1)], weights=[5]).to_networkx()
            >>> list(theirs.edges(data=True))
            [(0, 1, {'weight': 5})]
        """
        from .libraries import to_networkx

        return to_networkx(self)

    def to_igraph(self) -> igraph.Graph:
        """Copy this graph to igraph.

        Returns:
            An igraph graph. Weights become the edge attribute `weight`, and node and edge data
            become attributes. The recipe becomes the graph attribute `recipe`.

        Raises:
            ShapegenError: `missing-extra`, if igraph is not installed.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> sg.build("petersen").to_igraph().girth()
            5
        """
        from .libraries import to_igraph

        return to_igraph(self)

    def to_rustworkx(self) -> rustworkx.PyGraph[Any, Any] | rustworkx.PyDiGraph[Any, Any]:
        """Copy this graph to rustworkx.

        Returns:
            A PyGraph or PyDiGraph. The payload of each node and edge is a dictionary of its data,
            with an edge's weight as `weight`.

        Raises:
            ShapegenError: `missing-extra`, if rustworkx is not installed.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> sg.Graph(2, [(0, 1)], weights=[5]).to_rustworkx().get_edge_data(0, 1)
            {'weight': 5}
        """
        from .libraries import to_rustworkx

        return to_rustworkx(self)

    def to_networkit(self) -> networkit.Graph:
        """Copy this graph to NetworKit.

        Returns:
            A NetworKit graph with floating-point weights. Data that consists of floats, strings or
            32-bit integers becomes attributes. Other data is left out, with a ShapegenWarning.

        Raises:
            ShapegenError: `missing-extra`, if NetworKit is not installed.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> sg.Graph(2, [(0, 1)], weights=[5]).to_networkit().weight(0, 1)
            5.0
        """
        from .libraries import to_networkit

        return to_networkit(self)

    def to_scipy(self) -> scipy.sparse.csr_array:
        """Make the adjacency matrix.

        Returns:
            A sparse matrix whose entry (u, v) is the weight of the edge from u to v. In an
            unweighted graph it is the number of such edges. The weights of parallel edges are added
            up, with a ShapegenWarning.

        Raises:
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> sg.build("path", n=3).to_scipy().toarray().tolist()
            [[0, 1, 0], [1, 0, 1], [0, 1, 0]]
        """
        from .libraries import to_scipy

        return to_scipy(self)

    def to_adjlist(self, *, max_shard_capacity: int | None = None) -> AdjList:
        """Make a mutable copy of the nodes, edges and weights.

        Args:
            max_shard_capacity: How many nodes of each shard can have out-edges; see AdjList.

        Returns:
            An AdjList in which edge i has the handle i. Its nodes are the node data `id` if those
            values are distinct, and otherwise their numbers.

        Raises:
            ShardFullError: `shard-full`, if the graph does not fit the capacity.
            ShapegenError: `bad-graph`, if the capacity is not a non-negative integer.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> graph = sg.build("path", n=3).to_adjlist()
            >>> handle = graph.add_edge(2, 0)
            >>> graph.freeze().edges.tolist()
            [[0, 1], [1, 2], [2, 0]]
        """
        from .mutable.from_graph import to_adjlist

        return to_adjlist(self, max_shard_capacity)

    def to_property_graph(self, *, max_shard_capacity: int | None = None) -> PropertyGraph:
        """Make a mutable copy, as `to_adjlist` does, that keeps the data too.

        Args:
            max_shard_capacity: How many nodes of each shard can have out-edges; see AdjList.

        Returns:
            A PropertyGraph with the node data `label` or `labels` as its labels, and all other
            data as properties.

        Raises:
            ShardFullError: `shard-full`, if the graph does not fit the capacity.
            ShapegenError: `bad-graph`, if the capacity is not a non-negative integer.
            LimitError: `out-of-memory`.

        Example:
            >>> import shapegen as sg
            >>> frozen = sg.Graph(1, node_data={"label": ["Person"], "age": [36]})
            >>> graph = frozen.to_property_graph()
            >>> graph.labels(0), graph.node_properties(0)
            (('Person',), {'age': 36})
        """
        from .mutable.from_graph import to_property_graph

        return to_property_graph(self, max_shard_capacity)

    def __eq__(self, other: object) -> bool:
        """The recipes are not compared, as different ones can build the same graph."""
        if not isinstance(other, Graph):
            return NotImplemented
        return (
            self.order == other.order
            and self.directed == other.directed
            and self.multigraph == other.multigraph
            and _same_values(self.edges, other.edges)
            and _same_values(self.weights, other.weights)
            and _same_columns(self.node_data, other.node_data)
            and _same_columns(self.edge_data, other.edge_data)
        )

    def __hash__(self) -> int:
        return hash((self.order, self.size, self.directed, self.edges[:_HASHED_EDGES].tobytes()))

    def __repr__(self) -> str:
        recipe = self.recipe
        title = f"Graph {shorten(recipe)}" if recipe else "Graph"
        kind = describe_kind(self.directed, self.multigraph)
        return f"<{title}: order {self.order}, size {self.size}, {kind}>"

    def _repr_svg_(self) -> str | None:
        """The picture that a notebook shows. A graph that is too large to draw shows as text."""
        return notebook.picture_of(self)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a Graph cannot be changed; make a new one with another {name}")

    def __reduce__(self) -> tuple[Any, ...]:
        # Released pickles call `adopt`, so its name, module and order of arguments are fixed.
        arguments = (
            self.order,
            self.edges,
            self.directed,
            self.multigraph,
            self.weights,
            dict(self.node_data),
            dict(self.edge_data),
            self.recipe,
        )
        return adopt, arguments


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
    pairs = np.ascontiguousarray(edges, id_type(order))
    _set_fields(graph, order, pairs, directed, multigraph, weights, node_data, edge_data, recipe)
    return graph


# The slots' own setters get past the guard in `Graph.__setattr__`. Every build calls each of them,
# and they take a third of the time of `object.__setattr__`.
_set_order = vars(Graph)["order"].__set__
_set_edges = vars(Graph)["edges"].__set__
_set_directed = vars(Graph)["directed"].__set__
_set_multigraph = vars(Graph)["multigraph"].__set__
_set_weights = vars(Graph)["weights"].__set__
_set_node_data = vars(Graph)["node_data"].__set__
_set_edge_data = vars(Graph)["edge_data"].__set__
_set_recipe = vars(Graph)["_recipe"].__set__


def _set_fields(
    graph: Graph,
    order: int,
    edges: Array,
    directed: bool,
    multigraph: bool,
    weights: Array | None,
    node_data: Mapping[str, Array] | None,
    edge_data: Mapping[str, Array] | None,
    recipe: Recipe,
) -> None:
    """Make the arrays read-only, and store them."""
    edges.setflags(write=False)
    if weights is not None:
        weights.setflags(write=False)
    _set_order(graph, order)
    _set_edges(graph, edges)
    _set_directed(graph, directed)
    _set_multigraph(graph, multigraph)
    _set_weights(graph, weights)
    _set_node_data(graph, _read_only(node_data) if node_data else _NO_COLUMNS)
    _set_edge_data(graph, _read_only(edge_data) if edge_data else _NO_COLUMNS)
    _set_recipe(graph, recipe)


def _read_only(columns: Mapping[str, Array]) -> Mapping[str, Array]:
    for column in columns.values():
        column.setflags(write=False)
    return MappingProxyType(dict(columns))


def describe_kind(directed: bool, multigraph: bool) -> str:
    """Words such as "directed multigraph"."""
    direction = "directed" if directed else "undirected"
    return f"{direction} multigraph" if multigraph else direction


def data_column(values: Iterable[Any]) -> Array:
    """A fresh array of the values: of bools or numbers if that loses nothing, else of objects."""
    if isinstance(values, np.ndarray):
        is_text = values.dtype.kind == "U"
        return values.astype(object if is_text else values.dtype)

    items = list(values)
    types = set(map(type, items))
    if types and types <= {bool, np.bool_}:
        return np.array(items)
    if all(map(_is_number_type, types)):
        column = np.array(items)
        became_floats = column.dtype.kind == "f" and types != {float}
        has_rounded = became_floats and any(map(_is_huge_integer, items))
        if not has_rounded:
            return column
    return np.fromiter(items, object, len(items))


def _is_number_type(kind: type) -> bool:
    return kind is not bool and issubclass(kind, int | float | np.integer | np.floating)


def _is_huge_integer(value: object) -> bool:
    return isinstance(value, int) and abs(value) > MAX_EXACT_INTEGER


def _checked_order(order: int) -> int:
    is_integer = isinstance(order, int | np.integer) and not isinstance(order, bool)
    if not is_integer or not 0 <= order <= MAX_ORDER:
        raise ShapegenError("bad-graph", f"order is {order!r}; give a whole number from 0 to 2**62")
    return int(order)


def _checked_edges(
    order: int, edges: Iterable[Sequence[int]] | Array, directed: bool, multigraph: bool
) -> Array:
    """A fresh edge array."""
    try:
        pairs = np.asarray(edges if isinstance(edges, np.ndarray) else list(edges))
    except (TypeError, ValueError):
        raise ShapegenError("bad-graph", "edges must be pairs of whole numbers") from None
    if pairs.shape in ((0,), (0, 2)):
        return np.empty((0, 2), id_type(order))
    if pairs.ndim != 2 or pairs.shape[1] != 2 or pairs.dtype.kind not in "iu":
        message = "edges must be pairs of whole numbers; weights go in weights="
        raise ShapegenError("bad-graph", message)

    # This comes before the cast, which could wrap a stray end round to a node.
    stray = first_stray(order, pairs)
    if stray is not None:
        edge = pairs[stray].tolist()
        message = f"edge {edge} has an end that is no node; {describe_nodes(order)}"
        raise ShapegenError("edge-end-not-a-node", message)
    pairs = pairs.astype(id_type(order), order="C")

    if not multigraph:
        repeat = first_repeat(order, pairs, directed)
        if repeat is not None:
            message = f"edge {pairs[repeat].tolist()} is repeated; drop it, or set multigraph"
            raise ShapegenError("repeated-edge", message)
    return pairs


def _checked_weights(weights: Iterable[float] | None, size: int) -> Array | None:
    if weights is None:
        return None
    column = _checked_column("weights", weights, size, "edge")
    if column.dtype.kind not in "iuf":
        raise ShapegenError("bad-graph", "weights must be integers of at most 64 bits, or reals")
    return column


def _checked_columns(
    data: Mapping[str, Iterable[object]] | None, length: int, owner: str
) -> dict[str, Array]:
    if not data:
        return {}
    return {name: _checked_column(name, values, length, owner) for name, values in data.items()}


def _checked_column(name: str, values: Iterable[object], length: int, owner: str) -> Array:
    """`owner` is "node" or "edge", for the message."""
    if np.iterable(values):
        column = data_column(values)
        if column.shape == (length,):
            return column
    raise ShapegenError(
        "bad-graph", f"{name} must have one value for each {owner}, {length} in all"
    )


def _same_columns(ours: Mapping[str, Array], theirs: Mapping[str, Array]) -> bool:
    if ours.keys() != theirs.keys():
        return False
    return all(_same_values(ours[name], theirs[name]) for name in ours)


def _same_values(ours: Array | None, theirs: Array | None) -> bool:
    """Whether two arrays are equal, with NaN equal to NaN."""
    if ours is None or theirs is None:
        return ours is theirs
    kinds = {ours.dtype.kind, theirs.dtype.kind}
    if "O" not in kinds:
        return np.array_equal(ours, theirs, equal_nan=kinds == {"f"})
    if len(ours) != len(theirs):
        return False
    return all(map(_same_object, ours.tolist(), theirs.tolist()))


def _same_object(ours: object, theirs: object) -> bool:
    if ours is theirs or ours == theirs:
        return True
    return ours != ours and theirs != theirs  # only NaN differs from itself
