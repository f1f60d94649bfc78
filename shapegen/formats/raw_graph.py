"""What a reader found, and the last steps from that to a Graph: numbering the nodes and settling the direction."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import shorten
from ..graph.arrays import BATCH, Array, edge_keys, first_repeat, id_type, without_repeats
from ..graph.core import Graph, StatedRecipe, adopt, data_column
from ..parallel import spans
from .source import Source


@dataclass
class RawGraph:
    """With no `order`, the edges hold the file's own integer ids, and the nodes are those that occur."""

    edges: Array
    order: int | None
    # None if the file does not say.
    directed: bool | None
    weights: Array | None = None
    multigraph: bool = False
    node_data: dict[str, Array] = field(default_factory=dict)
    edge_data: dict[str, Array] = field(default_factory=dict)
    recipe: str | None = None
    symmetric_means_undirected: bool = False

    def is_symmetric(self) -> bool:
        proper = int((self.edges[:, 0] != self.edges[:, 1]).sum())
        return 2 * replace(self).merge_reverses() == proper

    def keep(self, rows: Array) -> None:
        self.edges = self.edges[rows]
        self.weights = None if self.weights is None else self.weights[rows]
        self.edge_data = {name: column[rows] for name, column in self.edge_data.items()}

    def add_reverses(self, which: Array | None = None) -> None:
        """Make some undirected edges, by default all, into two arcs each. A loop stays one."""
        count, is_proper = len(self.edges), self.edges[:, 0] != self.edges[:, 1]
        self.keep(
            np.append(
                np.arange(count), np.flatnonzero(is_proper if which is None else is_proper & which)
            )
        )
        self.edges[count:] = self.edges[count:, ::-1]

    def merge_reverses(self) -> int:
        """Make each arc and an opposite one of the same weight into one edge, and return how many such there were."""
        keys = edge_keys(self.order or 0, self.edges, directed=False)
        is_backward = self.edges[:, 0] > self.edges[:, 1]
        weights = np.zeros(len(keys), np.int8) if self.weights is None else self.weights
        rows = np.lexsort((is_backward, weights, keys))
        keys, weights, is_backward = keys[rows], weights[rows], is_backward[rows]
        differs = (weights[1:] != weights[:-1]) & ~(np.isnan(weights[1:]) & np.isnan(weights[:-1]))
        starts = np.flatnonzero(np.append(True, (keys[1:] != keys[:-1]) | differs)[: len(keys)])
        sizes = np.diff(starts, append=len(keys))
        forward = np.add.reduceat(~is_backward, starts, dtype=np.int64) if len(keys) else sizes
        # In each run the forward arcs come first, and as many backward ones as that are dropped.
        is_dropped = is_backward & (np.arange(len(keys)) < (starts + 2 * forward).repeat(sizes))
        self.keep(np.sort(rows[~is_dropped]))
        return int(is_dropped.sum())


def distinct_ids(ids: Array) -> Array:
    """In ascending order, without a copy of all the ids."""
    flat = ids.reshape(-1)
    if len(flat) and flat.min() >= 0 and flat.max() < 4 * len(flat) + BATCH:
        is_present = np.zeros(int(flat.max()) + 1, bool)
        for span in spans(len(flat), BATCH):
            is_present[flat[span]] = True
        return np.flatnonzero(is_present)
    found = flat[:0]
    for span in spans(len(flat), max(16 * BATCH, len(flat) // 8)):
        found = without_repeats(np.sort(np.concatenate([found, flat[span]])))
    return found if found.dtype == np.uint64 else found.astype(np.int64)


def numbered(edges: Array, ids: Array) -> Array:
    """Each id replaced by its place among the ascending `ids`. The edges may be overwritten."""
    result = edges if edges.dtype == id_type(len(ids)) else np.empty(edges.shape, id_type(len(ids)))
    table = None
    if len(ids) and ids[0] >= 0 and ids[-1] < 2 * edges.size + BATCH:
        table = np.zeros(int(ids[-1]) + 1, result.dtype)
        table[ids] = np.arange(len(ids))
    for span in spans(len(edges), BATCH):
        result[span] = (
            np.searchsorted(ids, edges[span].astype(ids.dtype))
            if table is None
            else table[edges[span]]
        )
    return result


def id_data(ids: Array, first: int = 0) -> dict[str, Array]:
    """The node data that keeps ascending ids, unless they only count up from the format's first."""
    counts_up = not len(ids) or (int(ids[0]) == first and int(ids[-1]) == first + len(ids) - 1)
    return {} if counts_up else {"id": ids}


def name_nodes(source: Source, parsed: RawGraph, names: Iterable[str]) -> None:
    """For edges that number some names in order of appearance. If all are whole numbers, they become integer ids.

    A table that went through a column of reals spells 3 as 3.0, and that is still the node 3.
    """
    names = list(names)
    whole = [re.fullmatch(r"(0|-?[1-9][0-9]{0,17})(\.0+)?", name) for name in names]
    if all(whole):
        parsed.edges = np.array([int(match[1]) for match in whole if match], np.int64)[parsed.edges]
        return
    parsed.order, parsed.node_data = len(names), {"id": data_column(names)}
    odd = [
        name for name, match in zip(names, whole, strict=True) if not match and not name.isdecimal()
    ]
    if odd and len(odd) <= len(names) // 2 and any(whole):
        source.warn(
            f"most nodes are whole numbers, but '{shorten(odd[0], 40)}' is not, so all are read as text"
        )


def stated_recipe(comments: Iterable[str]) -> str | None:
    found = (re.match(r"[#%c]\s*shapegen recipe: (\S.*)", comment) for comment in comments)
    return next((match[1] for match in found if match), None)


def finish(source: Source, parsed: RawGraph, directed: bool | None) -> Graph:
    if parsed.order is None:
        ids = distinct_ids(parsed.edges)
        parsed.order, parsed.node_data = len(ids), id_data(ids) | parsed.node_data
        parsed.edges = numbered(parsed.edges, ids) if "id" in parsed.node_data else parsed.edges
    if not parsed.order and not source.head().strip():
        source.warn("the file is empty, so the graph has no nodes")
    if parsed.weights is None and "weight" in parsed.edge_data:
        source.warn(
            "not every `weight` is a number that fits 64 bits, so they are kept as edge data"
        )
    if parsed.symmetric_means_undirected and not directed and parsed.is_symmetric():
        parsed.merge_reverses()
        parsed.directed = False
    if directed is None and parsed.directed is None and len(parsed.edges):
        source.warn(
            "the file does not say whether it is directed, so it is read as directed; say which with `directed`"
        )
    directed = parsed.directed is not False if directed is None else directed
    if directed and parsed.directed is False:
        parsed.add_reverses()
    has_repeat = first_repeat(parsed.order, parsed.edges, directed) is not None
    if (
        has_repeat
        and not directed
        and parsed.directed is not False
        and (merged := parsed.merge_reverses())
    ):
        source.warn(f"{merged:,} pair(s) of opposite arcs became one undirected edge each")
        has_repeat = first_repeat(parsed.order, parsed.edges, directed) is not None
    recipe = StatedRecipe(parsed.recipe) if parsed.recipe and directed == parsed.directed else None
    multigraph = parsed.multigraph or has_repeat
    return adopt(
        parsed.order,
        parsed.edges,
        directed,
        multigraph,
        parsed.weights,
        parsed.node_data,
        parsed.edge_data,
        recipe,
    )


def parsed_graph(graph: Graph, recipe: object) -> RawGraph:
    """For a reader that has a Graph already."""
    data = dict(graph.node_data), dict(graph.edge_data)
    stated = recipe if isinstance(recipe, str) else None
    return RawGraph(
        graph.edges, graph.order, graph.directed, graph.weights, graph.multigraph, *data, stated
    )
