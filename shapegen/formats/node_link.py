"""Node-link JSON, as networkx and D3 have it."""

import json
import math
from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from typing import Any

from .. import memory
from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import BATCH
from ..graph.records import edge_columns, graph_from_records, node_names
from ..parallel import spans
from .raw_graph import RawGraph
from .source import Source
from .writing import PlainColumn, plain_columns, plain_node_data, recipe_of, text_ids

# What a byte of JSON costs once it is Python objects.
_BYTES_PER_BYTE = 12
# Data with one of these names is written as NAME_data.
_NODE_KEYS = ("id",)
_EDGE_KEYS = ("source", "target", "key")

Record = dict[str, Any]


def write_node_link(graph: Graph) -> Iterator[bytes]:
    """One line for each node and each edge. The text is put together by hand, to bound memory."""
    names = _json_names(graph)
    node_data = plain_node_data(graph, without_id=bool(names))
    ids: Sequence[object] = list(map(_json, names)) if names else range(graph.order)
    recipe = recipe_of(graph)
    opening = {
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "graph": {"recipe": recipe} if recipe else {},
    }
    yield json.dumps(opening).removesuffix("}").encode()

    yield b', "nodes": ['
    for span in spans(graph.order, BATCH):
        objects = []
        for node in range(span.start, span.stop):
            data = _data_members(node_data, _NODE_KEYS, node)
            objects.append(f'{{"id": {ids[node]}{data}}}')
        yield _list_items(objects, is_first=span.start == 0)

    yield b'\n], "edges": ['
    edge_data = plain_columns(edge_columns(graph))
    for span in spans(graph.size, BATCH):
        objects = []
        for row, (u, v) in enumerate(graph.edges[span].tolist(), span.start):
            data = _data_members(edge_data, _EDGE_KEYS, row)
            objects.append(f'{{"source": {ids[u]}, "target": {ids[v]}{data}}}')
        yield _list_items(objects, is_first=span.start == 0)
    yield b"\n]}\n"


def _json_names(graph: Graph) -> Sequence[Hashable] | None:
    """The nodes' ids: as they are if JSON has their types, and otherwise as text."""
    names = node_names(graph)
    if names and set(map(type, names)) <= {int, str}:
        return names
    return text_ids(graph)


def _list_items(objects: list[str], is_first: bool) -> bytes:
    """A batch of the items of a list, each on a new line."""
    before = "\n" if is_first else ",\n"
    return (before + ",\n".join(objects)).encode()


def _data_members(columns: dict[str, PlainColumn], reserved: tuple[str, ...], row: int) -> str:
    """`, "name": value` for each column that has a value in this row."""
    text = ""
    for name, column in columns.items():
        value = column.values[row]
        if value is not None:
            key = f"{name}_data" if name in reserved else name
            text += f", {_json(key)}: {_json(value)}"
    return text


def _json(value: Any) -> str:
    if not isinstance(value, float) or math.isfinite(value):
        return json.dumps(value)
    if math.isnan(value):
        return "null"
    # JSON has no word for infinity, but a number too large for a real reads as one everywhere.
    return "1e999" if value > 0 else "-1e999"


def read_node_link(source: Source) -> Iterator[RawGraph]:
    text = "".join(text for _, text in source.line_batches())
    memory.require(_BYTES_PER_BYTE * len(text), f"the JSON of {source.name}")
    try:
        document = json.loads(text, object_pairs_hook=partial(_object_of, source))
        node_list, edge_list = _lists_of(source, document)
        nodes = _read_nodes(source, node_list)
        edges = _read_edges(source, edge_list, nodes, bool(document.get("multigraph")))
    except json.JSONDecodeError as error:
        message = f"this is not valid JSON: {error.msg}, in column {error.colno}"
        raise source.error(message, error.lineno) from None
    except (RecursionError, TypeError, ValueError) as error:
        raise source.error(
            f"this JSON nests too deeply, or has an id or a number that cannot be used ({error})"
        ) from None
    for flag in ("directed", "multigraph"):
        if type(document.get(flag, False)) is not bool:
            raise source.error(f'"{flag}" must be true or false, without quotes')

    graph_data = document.get("graph")
    if not isinstance(graph_data, dict):
        graph_data = {}
    # Built as a directed multigraph, which any edges are, and then told what it is.
    graph = graph_from_records(nodes, edges, directed=True, multigraph=True)
    raw = RawGraph.from_graph(graph, graph_data.pop("recipe", None))
    raw.directed = document.get("directed")
    raw.multigraph = document.get("multigraph", False)
    if graph_data:
        names = shorten(", ".join(graph_data), 80)
        source.warn(f"the data of the graph as a whole ({names}) is passed over")
    return iter([raw])


def _object_of(source: Source, members: list[tuple[str, Any]]) -> Record:
    """Refuses a repeated key, of which the json module would silently keep the last."""
    record = dict(members)
    if len(record) < len(members):
        keys = [key for key, _ in members]
        repeated = max(keys, key=keys.count)
        raise source.error(f"an object has the key '{shorten(repeated, 40)}' twice")
    return record


def _lists_of(source: Source, document: Any) -> tuple[list[Any], list[Any]]:
    """The list of nodes, and the list of edges."""
    if isinstance(document, dict):
        nodes = document.get("nodes")
        edges = document.get("edges", document.get("links"))
        if isinstance(nodes, list) and isinstance(edges, list):
            return nodes, edges
    raise source.error(
        'node-link JSON is an object with the lists "nodes" and "edges" (or "links")'
    )


def _as_name(value: Any) -> Any:
    """networkx writes a node that is a tuple as a list."""
    return tuple(map(_as_name, value)) if isinstance(value, list) else value


def _read_nodes(source: Source, items: list[Any]) -> dict[Hashable, Record]:
    """The data of each node, by its id. As in D3, a node without one goes by its position."""
    nodes: dict[Hashable, Record] = {}
    for position, item in enumerate(items):
        is_object = isinstance(item, dict)
        name = _as_name(item.pop("id", position)) if is_object else None
        if not is_object or name in nodes:
            raise source.error(f"node {position} of the list is no object, or repeats an id")
        nodes[name] = item
    return nodes


def _read_edges(
    source: Source, items: list[Any], nodes: dict[Hashable, Record], multigraph: bool
) -> list[tuple[Hashable, Hashable, Record]]:
    edges = []
    for position, item in enumerate(items):
        if not isinstance(item, dict) or "source" not in item or "target" not in item:
            message = f'edge {position} of the list is no object with "source" and "target"'
            raise source.error(message)
        u = _as_name(item.pop("source"))
        v = _as_name(item.pop("target"))
        unlisted = [end for end in (u, v) if end not in nodes]
        if unlisted:
            shown = shorten(repr(unlisted[0]), 60)
            message = f"edge {position} of the list names the node {shown}, which is not listed"
            raise source.error(message)
        if multigraph and type(item.get("key")) is int:
            del item["key"]  # networkx's own numbering of parallel edges
        edges.append((u, v, item))
    return edges
