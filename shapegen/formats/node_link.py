"""Node-link JSON, as networkx and D3 have it."""

import json
import math
from collections.abc import Iterator
from typing import Any

from .. import memory
from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import BATCH
from ..graph.records import edge_columns, graph_from_records, node_names
from ..parallel import spans
from .raw_graph import RawGraph, parsed_graph
from .source import Source
from .writing import PlainColumn, plain_columns, recipe_of, text_ids

# What a byte of JSON costs once it is Python objects.
_BYTES_PER_BYTE = 12


def _json(value: Any) -> str:
    """JSON has no word for infinity, but a number too large for a real reads as one everywhere."""
    if isinstance(value, float) and not math.isfinite(value):
        return "null" if math.isnan(value) else "1e999" if value > 0 else "-1e999"
    return json.dumps(value)


def write_node_link(graph: Graph) -> Iterator[bytes]:
    names: Any = node_names(graph)
    names = names if names and set(map(type, names)) <= {int, str} else text_ids(graph)
    nodes = plain_columns(
        {name: column for name, column in graph.node_data.items() if name != "id" or not names}
    )
    ids: Any = list(map(_json, names)) if names else range(graph.order)

    def fields(columns: dict[str, PlainColumn], reserved: tuple[str, ...], row: int) -> str:
        values = (
            (f"{name}_data" if name in reserved else name, column.values[row])
            for name, column in columns.items()
        )
        return "".join(
            f", {_json(name)}: {_json(value)}" for name, value in values if value is not None
        )

    about = {"recipe": recipe} if (recipe := recipe_of(graph)) else {}
    yield (
        json.dumps({"directed": graph.directed, "multigraph": graph.multigraph, "graph": about})[
            :-1
        ]
        + ', "nodes": ['
    ).encode()
    for span in spans(graph.order, BATCH):
        yield "".join(
            f'{"," * bool(v)}\n{{"id": {ids[v]}{fields(nodes, ("id",), v)}}}'
            for v in range(span.start, span.stop)
        ).encode()
    yield b'\n], "edges": ['
    edges, reserved = plain_columns(edge_columns(graph)), ("source", "target", "key")
    for span in spans(graph.size, BATCH):
        yield "".join(
            f'{"," * bool(row)}\n{{"source": {ids[u]}, "target": {ids[v]}{fields(edges, reserved, row)}}}'
            for row, (u, v) in enumerate(graph.edges[span].tolist(), span.start)
        ).encode()
    yield b"\n]}\n"


def read_node_link(source: Source) -> Iterator[RawGraph]:
    text = "".join(block for _, block in source.blocks())
    memory.require(_BYTES_PER_BYTE * len(text), f"the JSON of {source.name}")

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            names = [name for name, _ in pairs]
            raise source.error(
                f"an object has the key '{shorten(max(names, key=names.count), 40)}' twice"
            )
        return found

    def name_of(value: Any) -> Any:
        return tuple(map(name_of, value)) if isinstance(value, list) else value

    try:
        data = json.loads(text, object_pairs_hook=without_repeats)
        links = data.get("edges", data.get("links")) if isinstance(data, dict) else None
        if links is None or not all(isinstance(part, list) for part in (links, data.get("nodes"))):
            raise source.error(
                'node-link JSON is an object with the lists "nodes" and "edges" (or "links")'
            )
        nodes: dict[Any, Any] = {}
        for place, node in enumerate(data["nodes"]):
            if not isinstance(node, dict) or (name := name_of(node.pop("id", place))) in nodes:
                raise source.error(f"node {place} of the list is no object, or repeats an id")
            nodes[name] = node
        edges = []
        for place, link in enumerate(links):
            if not isinstance(link, dict) or not {"source", "target"} <= link.keys():
                raise source.error(
                    f'edge {place} of the list is no object with "source" and "target"'
                )
            u, v = name_of(link.pop("source")), name_of(link.pop("target"))
            if stray := [end for end in (u, v) if end not in nodes]:
                raise source.error(
                    f"edge {place} of the list names the node {shorten(repr(stray[0]), 60)}, which is not listed"
                )
            if data.get("multigraph") and type(link.get("key")) is int:
                del link["key"]  # networkx's own numbering of parallel edges
            edges.append((u, v, link))
    except json.JSONDecodeError as error:
        raise source.error(
            f"this is not valid JSON: {error.msg}, in column {error.colno}", error.lineno
        ) from None
    except (RecursionError, TypeError, ValueError) as error:
        raise source.error(
            f"this JSON nests too deeply, or has an id or a number that cannot be used ({error})"
        ) from None
    for flag in ("directed", "multigraph"):
        if type(data.get(flag, False)) is not bool:
            raise source.error(f'"{flag}" must be true or false, without quotes')
    about = data["graph"] if isinstance(data.get("graph"), dict) else {}
    parsed = parsed_graph(graph_from_records(nodes, edges, True, True), about.pop("recipe", None))
    if about:
        source.warn(
            f"the data of the graph as a whole ({shorten(', '.join(about), 80)}) is passed over"
        )
    parsed.directed, parsed.multigraph = data.get("directed"), data.get("multigraph", False)
    return iter([parsed])
