"""One part of a graph: its edges, its share of the nodes, and a receipt that says they are whole."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..engine.chunks import Chunk
from ..registry.chunking import JOINED_EDGES, ChunkedGraph
from .encoding import has_node_files, part_layout, write_edges, write_nodes
from .folder import WORK, Folder, JsonObject
from .single import Progress, reported


def receipt_name(index: int) -> str:
    return f"{WORK}/receipt-{index:05}.json"


def _is_sound(folder: Folder, receipt: Any, names: list[str]) -> bool:
    with suppress(KeyError, TypeError):
        files = receipt["files"]
        is_whole = type(receipt["edges"]) is int and [record["file"] for record in files] == names
        return is_whole and not any(map(folder.damage, files))
    return False


def make_part(
    graph: ChunkedGraph, folder: Folder, plan: JsonObject, index: int, progress: Progress
) -> JsonObject:
    """Its receipt. A part that is there already, and sound, is kept."""
    format, count, order = plan["format"], plan["part_count"], graph.chunked.order
    names = [f"part-{index:05}{part_layout(format).edge_ending}"]
    names += [f"_nodes-{index:05}{part_layout(format).node_ending}"] * has_node_files(graph, format)
    if (receipt := folder.read_json(receipt_name(index))) and _is_sound(folder, receipt, names):
        progress(receipt["edges"])
        return receipt
    sizes = []

    def pieces() -> Iterator[Chunk]:
        for piece in reported(graph.pieces(index, count), progress):
            sizes.append(len(piece.edges))
            yield piece

    def spans() -> Iterator[slice]:
        stop = order * (index + 1) // count
        for start in range(order * index // count, stop, JOINED_EDGES // 4):
            progress(0)  # which is also where a run that is being stopped ends
            yield slice(start, min(start + JOINED_EDGES // 4, stop))

    files = [folder.write(names[0], lambda stream: write_edges(stream, graph, format, pieces()))]
    files += [
        folder.write(name, lambda stream: write_nodes(stream, graph, format, spans()))
        for name in names[1:]
    ]
    folder.write_json(receipt_name(index), receipt := {"edges": sum(sizes), "files": files})
    return receipt
