"""Nodes and edges as a file lists them, each with a record of data, and from those a RawGraph.

GraphML, GEXF, GML and node-link JSON all have this form.
"""

import re
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..errors import shorten
from ..graph.records import graph_from_records
from .raw_graph import PLAIN_INTEGER, RawGraph, settle_mixed
from .source import Source

BYTES_PER_VALUE = 8
_CELLS_PER_STATED_VALUE = 50
_PLAIN_INTEGER = re.compile(PLAIN_INTEGER)

Record = dict[str, Any]


class ListedEdge(NamedTuple):
    tail: Hashable
    head: Hashable
    data: Record
    # 0 if the format has no lines.
    line: int = 0
    # None if only the graph as a whole states its direction.
    is_undirected: bool | None = None


class Listing:
    """One graph of a file. An edge may come before its nodes."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.nodes: dict[Hashable, Record] = {}
        self.edges: list[ListedEdge] = []

    def add_node(self, name: Hashable, data: Record, line: int) -> None:
        if name in self.nodes:
            raise self.source.error(f"the node '{shorten(str(name), 60)}' is declared twice", line)
        self.nodes[name] = data

    def require_declared_ends(self) -> None:
        for edge in self.edges:
            for end in (edge.tail, edge.head):
                if end not in self.nodes:
                    shown = shorten(str(end), 60)
                    message = f"this edge names the node '{shown}', which is not declared"
                    raise self.source.error(message, edge.line)

    def rename(self, names: Sequence[Hashable]) -> None:
        """Give the nodes these distinct names, in their order."""
        self.require_declared_ends()
        new_name = dict(zip(self.nodes, names, strict=True))
        self.nodes = dict(zip(names, self.nodes.values(), strict=True))
        for row, edge in enumerate(self.edges):
            self.edges[row] = edge._replace(tail=new_name[edge.tail], head=new_name[edge.head])

    def fill_in(self, node_defaults: Record, edge_defaults: Record) -> None:
        """Give each node and edge the default values that it lacks."""
        _require_dense_enough(self.source, self.nodes.values(), node_defaults)
        _require_dense_enough(self.source, [edge.data for edge in self.edges], edge_defaults)
        for name, data in self.nodes.items():
            self.nodes[name] = node_defaults | data
        for row, edge in enumerate(self.edges):
            self.edges[row] = edge._replace(data=edge_defaults | edge.data)

    def flatten(self, groups: Mapping[str, str]) -> None:
        """Keep as data the node that each node stands within, by their names in the file."""
        if not groups:
            return
        title = "parent"
        taken = {name for data in self.nodes.values() for name in data}
        while title in taken:
            title += "_node"
        typed = dict(zip(self.nodes, typed_names(self.nodes), strict=True))
        for name, group in groups.items():
            self.nodes[name][title] = typed.get(group, group)
        self.source.warn(
            f"{len(set(groups.values())):,} node(s) are groups of other nodes; each group counts "
            f"as a node too, and its members name it in the node data `{title}`"
        )

    def raw_graph(self, directed: bool | None, recipe: object = None) -> RawGraph:
        """The graph. Edges that state their own direction overrule `directed`."""
        self.require_declared_ends()
        _require_dense_enough(self.source, self.nodes.values())
        _require_dense_enough(self.source, [edge.data for edge in self.edges])
        edges = ((edge.tail, edge.head, edge.data) for edge in self.edges)
        # Built as a directed multigraph, which any edges are, and then told what it is.
        graph = graph_from_records(self.nodes, edges, directed=True, multigraph=True)
        raw = RawGraph.from_graph(graph, recipe)
        raw.directed = directed
        raw.multigraph = False
        if raw.weights is not None:
            self._warn_of_missing_weights()
        if self.edges and self.edges[0].is_undirected is not None:
            settle_mixed(self.source, raw, np.array([edge.is_undirected for edge in self.edges]))
        return raw

    def _warn_of_missing_weights(self) -> None:
        missing = [edge for edge in self.edges if edge.data.get("weight") is None]
        if not missing:
            return
        first = missing[0]
        ends = shorten(f"{first.tail} to {first.head}", 80)
        self.source.warn(
            f"{len(missing):,} of the {len(self.edges):,} edges have no weight, so theirs is NaN; "
            f"the first is from {ends}",
            first.line,
        )


def _require_dense_enough(
    source: Source, records: Collection[Record], more_keys: Iterable[str] = ()
) -> None:
    """Refuse many records that each lack most keys, as their columns would be quadratic."""
    keys = set(more_keys)
    stated = 0
    for record in records:
        keys.update(record)
        stated += 1 + len(record)
    cells = len(keys) * len(records)
    if cells > _CELLS_PER_STATED_VALUE * stated:
        source.require_expansion(BYTES_PER_VALUE * cells)


def typed_names(names: Collection[Hashable]) -> list[Hashable]:
    """The names as integers if all are text that spells one, and otherwise as they are."""
    integers: list[Hashable] = []
    for name in names:
        if not isinstance(name, str) or not _PLAIN_INTEGER.fullmatch(name):
            return list(names)
        integers.append(int(name))
    return integers


class PassedOver:
    """Warns of each thing that a reader ignores, once for the file."""

    _MOST_WARNINGS = 20

    def __init__(self, source: Source) -> None:
        self.source = source
        self.seen: set[str] = set()

    def note(self, what: str, line: int) -> None:
        if what not in self.seen and len(self.seen) < self._MOST_WARNINGS:
            self.seen.add(what)
            self.source.warn(f"{what} is skipped", line)
