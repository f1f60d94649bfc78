"""LDBC Graphalytics: a .v file of node ids, an .e file of edges, and a .properties file that says what they are."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..graph import Graph
from ..graph.arrays import BATCH, Array
from ..graph.core import adopt
from ..parallel import spans
from .numbers import format_rows
from .raw_graph import RawGraph, id_data, numbered, stated_recipe
from .source import COMPRESSIONS, Source
from .table import Layout, read_rows
from .writing import edge_lines, integer_ids, recipe_comment, spaced

EXTENSIONS = (".properties", ".v", ".e")


def write_graphalytics(graph: Graph, name: str) -> dict[str, Iterator[bytes]]:
    ids = integer_ids(graph)
    pairs = graph.edges if ids is None else ids[graph.edges]
    pairs = pairs if graph.directed else np.sort(pairs)
    ascending = np.lexsort((pairs[:, 1], pairs[:, 0]))
    edges = graph.edges[ascending]
    in_order = adopt(
        graph.order, edges, weights=None if graph.weights is None else graph.weights[ascending]
    )
    ascending_ids = None if ids is None else np.sort(ids)

    def edge_parts(block: Array, weights: list[Array]) -> list[Array | bytes]:
        ends = block if ids is None else ids[block]
        return spaced(*(ends if graph.directed else np.sort(ends)).T, *weights)

    def node_lines(span: slice) -> bytes:
        return format_rows(
            spaced(
                np.arange(span.start, span.stop) if ascending_ids is None else ascending_ids[span]
            )
        )

    values = {
        "vertex-file": f"{name}.v",
        "edge-file": f"{name}.e",
        "meta.vertices": graph.order,
        "meta.edges": graph.size,
    }
    values["directed"] = str(graph.directed).lower()
    values |= (
        {}
        if graph.weights is None
        else {"edge-properties.names": "weight", "edge-properties.types": "real"}
    )
    prefix = re.sub(r"[^\w.-]", "_", name)
    properties = "".join(f"graph.{prefix}.{key} = {value}\n" for key, value in values.items())
    return {
        f"{name}.v": map(node_lines, spans(graph.order, BATCH)),
        f"{name}.e": edge_lines(in_order, edge_parts),
        f"{name}.properties": iter([recipe_comment(graph, "#"), properties.encode()]),
    }


def read_properties(source: Source) -> dict[str, str]:
    """The keys without their `graph.<name>.`, and the recipe if a comment holds one."""
    found, comments = {}, []
    for line, text in source.lines():
        key, equals, value = (part.strip() for part in text.partition("="))
        if text.lstrip().startswith(("#", "!")):
            comments.append(text.strip())
        elif text.strip() and not equals:
            raise source.error("this line should be `key = value`, or a comment", line)
        elif equals:
            found[key.lower()] = value
    prefix = next((key.removesuffix("directed") for key in found if key.endswith(".directed")), "")
    recipe = {"recipe": stated} if (stated := stated_recipe(comments)) else {}
    return {key.removeprefix(prefix): value for key, value in found.items()} | recipe


def sibling(source: Source, extension: str) -> Source:
    """The file of the same graph with another extension, compressed or not."""
    plain = source.path.with_suffix("") if source.path.suffix in COMPRESSIONS else source.path
    base = str(plain.with_suffix("") if plain.suffix in EXTENSIONS else plain) + extension
    path = next(
        (path for ending in ("", *COMPRESSIONS) if (path := Path(base + ending)).exists()),
        Path(base),
    )
    return Source(path, str(path), source.max_bytes)


def read_ids(source: Source) -> Array:
    ids = np.sort(read_rows(source, source.blocks(), Layout("#", 1, 0, id_columns=1))[0].ravel())
    if len(repeated := ids[1:][ids[1:] == ids[:-1]]):
        raise source.error(f"the node {repeated[0]} is listed twice")
    return ids if ids.dtype == np.uint64 else ids.astype(np.int64)


def read_graphalytics(source: Source) -> Iterator[RawGraph]:
    about, nodes, links = (sibling(source, extension) for extension in EXTENSIONS)
    properties = read_properties(about) if about.path.exists() else {}
    if (direction := properties.get("directed", "").lower()) not in ("true", "false", ""):
        raise about.error(f"`directed` is '{direction}', and must be true or false")
    titles = [
        title.strip()
        for title in properties.get("edge-properties.names", "").split(",")
        if title.strip()
    ]
    ids = read_ids(nodes)
    layout = Layout(
        "#",
        2 + len(titles) if properties else None,
        *((int(ids[0]), int(ids[-1])) if len(ids) else (0, -1)),
    )
    edges, columns = read_rows(links, links.blocks(), layout)
    for span in (
        spans(len(edges), BATCH) if len(ids) and int(ids[-1]) - int(ids[0]) >= len(ids) else ()
    ):
        block = edges[span].astype(ids.dtype)
        if (strays := ids[np.searchsorted(ids, block)] != block).any():
            stray = str(block[strays][0])
            line = next(line for line, text in links.lines() if stray in text.split()[:2])
            raise links.error(f"the node {stray} is not listed in {nodes.path.name}", line)
    for key, count, file in (("meta.vertices", len(ids), nodes), ("meta.edges", len(edges), links)):
        if properties.get(key, str(count)) != str(count):
            file.warn(f"{about.path.name} says {key} = {properties[key]}, and there are {count}")
    edge_data = dict(
        zip(
            titles or ["weight", *(f"column{at}" for at in range(4, len(columns) + 3))],
            columns,
            strict=False,
        )
    )
    weights = edge_data.pop(properties.get("sssp.weight-property", "weight"), None)
    directed = direction == "true" if direction else None
    parsed = RawGraph(
        numbered(edges, ids),
        len(ids),
        directed,
        weights,
        node_data=id_data(ids),
        edge_data=edge_data,
    )
    parsed.recipe = properties.get("recipe")
    return iter([parsed])
