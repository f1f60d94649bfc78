"""What a reader found, and the last steps to a Graph: numbering nodes and settling direction."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import shorten
from ..graph.arrays import Array, edge_keys, first_repeat
from ..graph.core import Graph, StatedRecipe, adopt, data_column
from .ids import distinct_ids, id_data, renumbered
from .merging import merged_edges
from .source import Source

# A whole number that fits 64 bits, in its one usual spelling: 007 and +7 are names.
PLAIN_INTEGER = r"0|-?[1-9][0-9]{0,17}"
# A table that went through a column of reals spells 3 as 3.0, and that is still the node 3.
_WHOLE_NAME = re.compile(rf"({PLAIN_INTEGER})(\.0+)?")
_RECIPE_COMMENT = re.compile(r"[#%c]\s*shapegen recipe: (\S.*)")
_RECIPE_PART = re.compile(r"[#%c]\s*shapegen recipe, part (\d+) of (\d+): \|(.*)\|")


@dataclass
class RawGraph:
    """A graph as a file gives it."""

    edges: Array
    # If None, the edges hold the file's own integer ids, and the nodes are those that occur.
    order: int | None
    # None if the file does not say.
    directed: bool | None
    weights: Array | None = None
    multigraph: bool = False
    node_data: dict[str, Array] = field(default_factory=dict)
    edge_data: dict[str, Array] = field(default_factory=dict)
    recipe: str | None = None
    # For a format that writes an undirected edge as two arcs.
    symmetric_means_undirected: bool = False
    # For a format that never does, though it does not state its direction. Read as undirected,
    # its `u v` and `v u` are two parallel edges.
    lists_edges_once: bool = False

    @classmethod
    def from_graph(cls, graph: Graph, recipe: object = None) -> "RawGraph":
        """For a reader that has a Graph already. A recipe that is not text is ignored."""
        return cls(
            graph.edges,
            graph.order,
            graph.directed,
            graph.weights,
            graph.multigraph,
            node_data=dict(graph.node_data),
            edge_data=dict(graph.edge_data),
            recipe=recipe if isinstance(recipe, str) else None,
        )

    def is_symmetric(self) -> bool:
        """Whether the arcs other than loops pair off as opposites of equal weight."""
        non_loops = int((self.edges[:, 0] != self.edges[:, 1]).sum())
        copy = replace(self)
        return 2 * copy.merge_reverses() == non_loops

    def keep(self, rows: Array) -> None:
        """Keep the edges that a mask or an array of indices selects, with their data."""
        self.edges = self.edges[rows]
        if self.weights is not None:
            self.weights = self.weights[rows]
        self.edge_data = {name: column[rows] for name, column in self.edge_data.items()}

    def add_reverses(self, which: Array | None = None) -> None:
        """Make the edges of a mask, by default all, into two arcs each. A loop stays one."""
        count = len(self.edges)
        is_doubled = self.edges[:, 0] != self.edges[:, 1]
        if which is not None:
            is_doubled &= which
        self.keep(np.append(np.arange(count), np.flatnonzero(is_doubled)))
        self.edges[count:] = self.edges[count:, ::-1]

    def merge_reverses(self) -> int:
        """Make each pair of opposite arcs of equal weight into one edge, and count the pairs.

        Sorting brings the arcs with the same ends and weight together in a run, with the forward
        ones (tail <= head) first. Each forward arc then cancels one backward arc of its run.
        """
        count = len(self.edges)
        if not count:
            self.keep(np.arange(0))
            return 0
        keys = edge_keys(self.order or 0, self.edges, directed=False)
        is_backward = self.edges[:, 0] > self.edges[:, 1]
        weights = np.zeros(count, np.int8) if self.weights is None else self.weights
        rows = np.lexsort((is_backward, weights, keys))
        keys = keys[rows]
        weights = weights[rows]
        is_backward = is_backward[rows]

        both_nan = np.isnan(weights[1:]) & np.isnan(weights[:-1])
        weight_changes = (weights[1:] != weights[:-1]) & ~both_nan
        ends_change = keys[1:] != keys[:-1]
        run_starts = np.flatnonzero(np.append(True, ends_change | weight_changes))
        run_lengths = np.diff(run_starts, append=count)
        forward_counts = np.add.reduceat(~is_backward, run_starts, dtype=np.int64)

        cancelled_until = (run_starts + 2 * forward_counts).repeat(run_lengths)
        is_cancelled = is_backward & (np.arange(count) < cancelled_until)
        self.keep(np.sort(rows[~is_cancelled]))
        return int(is_cancelled.sum())


def name_nodes(source: Source, raw: RawGraph, names: Iterable[str]) -> None:
    """Give the nodes their names, for edges that hold indices into `names`.

    If all the names are whole numbers, they become integer ids.
    """
    names = list(names)
    integers = []
    words = []
    for name in names:
        match = _WHOLE_NAME.fullmatch(name)
        if match:
            integers.append(int(match[1]))
        elif not name.isdecimal():
            words.append(name)
    if len(integers) == len(names):
        raw.edges = np.array(integers, np.int64)[raw.edges]
        return
    raw.order = len(names)
    raw.node_data = {"id": data_column(names)}
    if integers and words and len(words) <= len(names) // 2:
        word = shorten(words[0], 40)
        source.warn(f"most nodes are whole numbers, but '{word}' is not, so all are read as text")


def settle_mixed(source: Source, raw: RawGraph, is_undirected: Array) -> None:
    """Set the direction from a file that states one for each edge. A mixed graph is directed."""
    raw.directed = not is_undirected.all()
    if raw.directed and is_undirected.any():
        source.warn(
            "the file mixes directed and undirected edges, "
            f"so {is_undirected.sum():,} became two arcs each"
        )
        raw.add_reverses(is_undirected)


def stated_recipe(comments: Iterable[str]) -> str | None:
    """The recipe in the first comments that `writing.recipe_comment` could have written."""
    parts = []
    for comment in comments:
        match = _RECIPE_COMMENT.match(comment)
        if match:
            return match[1]
        part = _RECIPE_PART.match(comment)
        if part:
            parts.append(part[3])
            if part[1] == part[2] == str(len(parts)):
                return "".join(parts)
    return None


def finish(source: Source, raw: RawGraph, directed: bool | None, merge: str | None = None) -> Graph:
    """The Graph. `directed` is what the caller asks for, and None leaves it to the file."""
    order = _number_nodes(raw)
    if not order and not source.head().strip():
        source.warn("the file is empty, so the graph has no nodes")
    if raw.weights is None and "weight" in raw.edge_data:
        source.warn(
            "not every `weight` is a number that fits 64 bits, so they are kept as edge data"
        )

    if raw.symmetric_means_undirected and not directed and raw.is_symmetric():
        raw.merge_reverses()
        raw.directed = False
    if directed is None:
        directed = _direction_of_file(source, raw)
    file_is_undirected = raw.directed is False
    if directed and file_is_undirected:
        raw.add_reverses()

    if merge is not None:
        _merge_repeats(source, raw, directed, merge)
    has_repeat = first_repeat(order, raw.edges, directed) is not None
    may_list_edges_twice = not file_is_undirected and not raw.lists_edges_once
    if has_repeat and not directed and may_list_edges_twice:
        merged = raw.merge_reverses()
        if merged:
            message = f"{merged:,} pair(s) of opposite arcs became one undirected edge each"
            if raw.edge_data:
                message += ", which keeps the edge data of only one of the two"
            source.warn(message)
            has_repeat = first_repeat(order, raw.edges, directed) is not None

    # The recipe is that of the graph as it was written, so a conversion drops it.
    recipe = None
    if raw.recipe and directed == raw.directed:
        recipe = StatedRecipe(raw.recipe)
    multigraph = raw.multigraph or has_repeat
    return adopt(
        order, raw.edges, directed, multigraph, raw.weights, raw.node_data, raw.edge_data, recipe
    )


def _merge_repeats(source: Source, raw: RawGraph, directed: bool, rule: str) -> None:
    keys = edge_keys(raw.order or 0, raw.edges, directed)
    rows, weights = merged_edges(source, keys, raw.weights, rule)
    has_repeats = len(rows) < len(keys)
    if has_repeats and raw.edge_data:
        names = shorten(", ".join(raw.edge_data), 60)
        source.warn(f"a merged edge keeps the edge data ({names}) of only one of its rows")
    if has_repeats or rule == "count":
        raw.recipe = None
    raw.keep(rows)
    raw.weights = weights
    raw.multigraph = False


def _number_nodes(raw: RawGraph) -> int:
    """Number the nodes from 0 if the reader has not, and return the order."""
    if raw.order is None:
        ids = distinct_ids(raw.edges)
        raw.order = len(ids)
        raw.node_data = id_data(ids) | raw.node_data
        if "id" in raw.node_data:
            raw.edges = renumbered(raw.edges, ids)
    return raw.order


def _direction_of_file(source: Source, raw: RawGraph) -> bool:
    if raw.directed is not None:
        return raw.directed
    if len(raw.edges):
        source.warn(
            "the file does not say whether it is directed, so it is read as directed; "
            "choose with directed=True (--directed) or directed=False (--undirected)"
        )
    return True
