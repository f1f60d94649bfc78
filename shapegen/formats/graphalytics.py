"""LDBC Graphalytics: a .v file of node ids, an .e file of edges, and a .properties file."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..graph.core import adopt
from ..parallel import spans
from .ids import id_data, renumbered
from .numbers import Field, format_rows
from .raw_graph import RawGraph, stated_recipe
from .source import COMPRESSIONS, Source
from .table import Layout, default_titles, read_rows
from .writing import edge_lines, integer_ids, recipe_comment, separated

EXTENSIONS = (".properties", ".v", ".e")
_DIRECTIONS = {"true": True, "false": False, "": None}


def write_graphalytics(graph: Graph, name: str) -> dict[str, Iterator[bytes]]:
    """The text of the three files. Nodes and edges are in ascending order of their ids."""
    ids = integer_ids(graph)
    return {
        f"{name}.v": _node_lines(graph.order, ids),
        f"{name}.e": _sorted_edge_lines(graph, ids),
        f"{name}.properties": iter([recipe_comment(graph, "#"), _properties_text(graph, name)]),
    }


def _node_lines(order: int, ids: Array | None) -> Iterator[bytes]:
    if ids is not None:
        ids = np.sort(ids)
    for span in spans(order, BATCH):
        batch = np.arange(span.start, span.stop) if ids is None else ids[span]
        yield format_rows(separated(batch))


def _sorted_edge_lines(graph: Graph, ids: Array | None) -> Iterator[bytes]:
    def as_written(edges: Array) -> Array:
        """By id, and with the lesser end of an undirected edge first."""
        pairs = edges if ids is None else ids[edges]
        return pairs if graph.directed else np.sort(pairs)

    def fields(edges: Array, weights: Array | None) -> list[Field]:
        tails, heads = as_written(edges).T
        return separated(tails, heads, weights)

    tails, heads = as_written(graph.edges).T
    ascending = np.lexsort((heads, tails))
    weights = None if graph.weights is None else graph.weights[ascending]
    return edge_lines(adopt(graph.order, graph.edges[ascending], weights=weights), fields)


def _properties_text(graph: Graph, name: str) -> bytes:
    properties = {
        "vertex-file": f"{name}.v",
        "edge-file": f"{name}.e",
        "meta.vertices": graph.order,
        "meta.edges": graph.size,
        "directed": str(graph.directed).lower(),
    }
    if graph.weights is not None:
        properties["edge-properties.names"] = "weight"
        properties["edge-properties.types"] = "real"
    prefix = "graph." + re.sub(r"[^\w.-]", "_", name)
    return "".join(f"{prefix}.{key} = {value}\n" for key, value in properties.items()).encode()


def read_properties(source: Source) -> dict[str, str]:
    """The values by their keys without `graph.<name>.`, and "recipe" if a comment holds one."""
    values = {}
    comments = []
    for line, row in source.lines():
        row = row.strip()
        if row.startswith(("#", "!")):
            comments.append(row)
        elif "=" in row:
            key, _, value = row.partition("=")
            values[key.strip().lower()] = value.strip()
        elif row:
            raise source.error("this line should be `key = value`, or a comment", line)

    # The graph's name may hold dots, so the prefix is taken from a key that every file has.
    prefixes = [key.removesuffix("directed") for key in values if key.endswith(".directed")]
    prefix = prefixes[0] if prefixes else ""
    properties = {key.removeprefix(prefix): value for key, value in values.items()}
    recipe = stated_recipe(comments)
    if recipe:
        properties["recipe"] = recipe
    return properties


def sibling(source: Source, extension: str) -> Source:
    """The file of the same graph with another extension, compressed or not."""
    base = source.path
    if base.suffix in COMPRESSIONS:
        base = base.with_suffix("")
    if base.suffix in EXTENSIONS:
        base = base.with_suffix("")
    candidates = [Path(f"{base}{extension}{ending}") for ending in ("", *COMPRESSIONS)]
    existing = [path for path in candidates if path.exists()]
    path = existing[0] if existing else candidates[0]
    return Source(path, str(path), source.max_bytes, encoding=source.encoding)


def read_ids(source: Source) -> Array:
    """The ids of a .v file, in ascending order."""
    rows, _ = read_rows(source, source.line_batches(), Layout("#", width=1, low=0, id_columns=1))
    ids = np.sort(rows.ravel())
    repeated = ids[1:][ids[1:] == ids[:-1]]
    if len(repeated):
        raise source.error(f"the node {repeated[0]} is listed twice")
    return ids if ids.dtype == np.uint64 else ids.astype(np.int64)


def read_graphalytics(source: Source) -> Iterator[RawGraph]:
    """`source` is any of the three files. The properties may be missing."""
    properties_file, node_file, edge_file = (sibling(source, ending) for ending in EXTENSIONS)
    properties = read_properties(properties_file) if properties_file.path.exists() else {}
    direction = properties.get("directed", "").lower()
    if direction not in _DIRECTIONS:
        raise properties_file.error(f"`directed` is '{direction}', and must be true or false")
    listed_titles = properties.get("edge-properties.names", "").split(",")
    titles = [title.strip() for title in listed_titles if title.strip()]

    ids = read_ids(node_file)
    width = 2 + len(titles) if properties else None
    edges, columns = _read_edges(edge_file, node_file, ids, width)
    found = (("meta.vertices", len(ids), node_file), ("meta.edges", len(edges), edge_file))
    for key, count, file in found:
        if key in properties and properties[key] != str(count):
            stated = f"{properties_file.path.name} says {key} = {properties[key]}"
            file.warn(f"{stated}, and there are {count}")

    edge_data = dict(zip(titles or default_titles(len(columns)), columns, strict=False))
    weights = edge_data.pop(properties.get("sssp.weight-property", "weight"), None)
    raw = RawGraph(
        renumbered(edges, ids),
        order=len(ids),
        directed=_DIRECTIONS[direction],
        weights=weights,
        node_data=id_data(ids),
        edge_data=edge_data,
        recipe=properties.get("recipe"),
    )
    return iter([raw])


def _read_edges(
    edge_file: Source, node_file: Source, ids: Array, width: int | None
) -> tuple[Array, list[Array]]:
    """The edges, which must be between the ascending `ids`, and each further column."""
    low = int(ids[0]) if len(ids) else 0
    high = int(ids[-1]) if len(ids) else -1
    edges, columns = read_rows(edge_file, edge_file.line_batches(), Layout("#", width, low, high))
    has_gaps = high - low + 1 > len(ids)
    if has_gaps:
        for span in spans(len(edges), BATCH):
            ends = edges[span].astype(ids.dtype)
            is_unlisted = ids[np.searchsorted(ids, ends)] != ends
            if is_unlisted.any():
                node = str(ends[is_unlisted][0])
                message = f"the node {node} is not listed in {node_file.path.name}"
                raise edge_file.error(message, _first_line_with(edge_file, node))
    return edges, columns


def _first_line_with(edge_file: Source, node: str) -> int:
    return next(line for line, row in edge_file.lines() if node in row.split()[:2])
