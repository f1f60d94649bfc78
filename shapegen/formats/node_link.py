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
from ..graph.records import edge_columns, node_names
from ..parallel import spans
from .listing import ListedEdge, Listing, Record
from .raw_graph import RawGraph
from .source import Source
from .titles import distinct_titles
from .writing import PlainColumn, plain_columns, plain_node_data, recipe_of, text_ids

# What a byte of JSON costs once it is Python objects.
_BYTES_PER_BYTE = 12
# Data with one of these names is written as NAME_data.
_NODE_KEYS = ("id",)
_EDGE_KEYS = ("source", "target", "key")
# Besides `id`, the keys by which D3's examples name their nodes.
_NAME_KEYS = ("name", "label", "key", "node", "title")
# The name of an end that is an object without the key, which equals no node's.
_NO_NAME = object()


def write_node_link(graph: Graph) -> Iterator[bytes]:
    """One line for each node and each edge. The text is put together by hand, to bound memory."""
    names = _json_names(graph)
    node_data = _keyed(plain_node_data(graph, without_id=bool(names)), _NODE_KEYS)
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
            data = _data_members(node_data, node)
            objects.append(f'{{"id": {ids[node]}{data}}}')
        yield _list_items(objects, is_first=span.start == 0)

    yield b'\n], "edges": ['
    edge_data = _keyed(plain_columns(edge_columns(graph)), _EDGE_KEYS)
    for span in spans(graph.size, BATCH):
        objects = []
        for row, (u, v) in enumerate(graph.edges[span].tolist(), span.start):
            data = _data_members(edge_data, row)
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


def _keyed(columns: dict[str, PlainColumn], reserved: tuple[str, ...]) -> dict[str, PlainColumn]:
    keys = distinct_titles("node-link JSON", columns, reserved)
    return dict(zip(keys, columns.values(), strict=True))


def _data_members(columns: dict[str, PlainColumn], row: int) -> str:
    """`, "name": value` for each column that has a value in this row."""
    text = ""
    for name, column in columns.items():
        value = column.values[row]
        if value is not None:
            text += f", {_json(name)}: {_json(value)}"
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
        listing = _read_lists(source, node_list, edge_list, bool(document.get("multigraph")))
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
    raw = listing.raw_graph(document.get("directed"), graph_data.pop("recipe", None))
    raw.multigraph = document.get("multigraph", False)
    if graph_data:
        names = shorten(", ".join(graph_data), 80)
        source.warn(f"the data of the graph as a whole ({names}) is skipped")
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


def _read_lists(source: Source, nodes: list[Any], edges: list[Any], multigraph: bool) -> Listing:
    for position, item in enumerate(edges):
        if not isinstance(item, dict) or "source" not in item or "target" not in item:
            message = f'edge {position} of the list is not an object with "source" and "target"'
            raise source.error(message)
    # A list of bare names stands for nodes that have no data.
    nodes = [{"id": item} if isinstance(item, str) else item for item in nodes]
    for position, item in enumerate(nodes):
        if not isinstance(item, dict):
            raise source.error(f"node {position} of the list is not an object")

    ends = [item.pop(end) for item in edges for end in ("source", "target")]
    key, ends = _node_key(source, nodes, ends)
    # Nodes that have no ids take the names by which the edges know them.
    id_key = "id" if key is None or any("id" in item for item in nodes) else key
    listing = Listing(source)
    name_of = {}
    for position, (item, value) in enumerate(zip(nodes, _values(nodes, key), strict=True)):
        name = _as_name(item.pop(id_key, position))
        if name in listing.nodes:
            raise source.error(f"node {position} of the list repeats an id")
        listing.nodes[name] = item
        name_of[value] = name

    for item, tail, head in zip(edges, ends[::2], ends[1::2], strict=True):
        if multigraph and type(item.get("key")) is int:
            del item["key"]  # networkx's own numbering of parallel edges
        listing.edges.append(ListedEdge(name_of[tail], name_of[head], item))
    return listing


def _values(nodes: list[Record], key: str | None) -> list[Any]:
    """Each node's value for a key. As in D3, a node that has none goes by its position."""
    if key is None:
        return list(range(len(nodes)))
    return [_as_name(item.get(key, position)) for position, item in enumerate(nodes)]


def _node_key(source: Source, nodes: list[Record], ends: list[Any]) -> tuple[str | None, list[Any]]:
    """The key by which the edges name their nodes, and the ends as its values.

    That is `id` wherever it serves. D3 also lets edges go by another key or by position, which is
    None here, and once it has run, they hold copies of the nodes themselves.
    """
    keys: list[str | None] = ["id"]
    keys += [key for key in _NAME_KEYS if nodes and all(key in item for item in nodes)]
    if all(isinstance(item.get("id", ""), str) for item in nodes):
        keys.append(None)

    # For the error: the key that serves the most edges before it fails.
    failed_at = -1
    unlisted = None
    for key in keys:
        values = _values(nodes, key)
        if key != "id" and not _tell_apart(values):
            continue
        listed = set(values)
        names = [_end_name(end, key) for end in ends]
        position = next((at for at, name in enumerate(names) if name not in listed), None)
        if position is None:
            return key, names
        if position > failed_at:
            failed_at = position
            unlisted = ends[position]
    shown = shorten(repr(_as_name(unlisted)), 60)
    raise source.error(
        f"edge {failed_at // 2} of the list names the node {shown}, which is not listed"
    )


def _tell_apart(values: list[Any]) -> bool:
    are_plain = all(isinstance(value, str | int) for value in values)
    return are_plain and len(set(values)) == len(values)


def _end_name(end: Any, key: str | None) -> Any:
    if isinstance(end, dict):
        end = end.get(key or "index", _NO_NAME)
    return _as_name(end)
