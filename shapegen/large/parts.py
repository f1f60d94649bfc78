"""One part of a graph: its edges, its share of the nodes, and a receipt that says they are whole.

A receipt is a JSON object with the number of `edges`, and a record of each of the part's `files`.
It is written after them. Parts are numbered from 0.
"""

from collections.abc import Iterator
from typing import IO

from ..registry.chunking import JOINED_EDGES, ChunkedGraph
from .encoding import has_node_files, part_layout, write_edges, write_nodes
from .folder import WORK, Folder, JsonObject
from .plan import Plan
from .progress import Progress, reporting

_NUMBER_DIGITS = 5
_NODES_PER_BATCH = JOINED_EDGES // 4


def _file_name(prefix: str, part: int, ending: str) -> str:
    return f"{prefix}-{part:0{_NUMBER_DIGITS}}{ending}"


def receipt_name(part: int) -> str:
    return _file_name(f"{WORK}/receipt", part, ".json")


def belongs_to(file_name: str, parts: range) -> bool:
    """Whether a file, finished or partial, has the number of one of these parts in its name."""
    _prefix, _, rest = file_name.partition("-")
    digits = rest[:_NUMBER_DIGITS]
    return digits.isdecimal() and int(digits) in parts


def make_part(
    graph: ChunkedGraph, folder: Folder, plan: Plan, part: int, progress: Progress
) -> JsonObject:
    """Write a part, unless it is there already and sound. Returns its receipt."""
    format = plan["format"]
    layout = part_layout(format)
    edge_file = _file_name("part", part, layout.edge_ending)
    node_file = _file_name("_nodes", part, layout.node_ending)
    with_nodes = has_node_files(graph, format)
    file_names = [edge_file, node_file] if with_nodes else [edge_file]

    receipt = folder.read_json(receipt_name(part))
    if receipt and _is_sound(folder, receipt, file_names):
        progress(receipt["edges"])
        return receipt

    edge_count = 0

    def count_edges(edges: int) -> None:
        nonlocal edge_count
        edge_count += edges
        progress(edges)

    def fill_edge_file(output: IO[bytes]) -> None:
        chunks = graph.chunks(part, plan["part_count"])
        write_edges(output, graph, format, reporting(chunks, count_edges))

    def fill_node_file(output: IO[bytes]) -> None:
        batches = _node_batches(graph.plan.order, part, plan["part_count"], progress)
        write_nodes(output, graph, format, batches)

    files = [folder.write(edge_file, fill_edge_file)]
    if with_nodes:
        files.append(folder.write(node_file, fill_node_file))
    receipt = {"edges": edge_count, "files": files}
    folder.write_json(receipt_name(part), receipt)
    return receipt


def _node_batches(order: int, part: int, part_count: int, progress: Progress) -> Iterator[slice]:
    """The part's equal share of the nodes, a batch at a time."""
    first = order * part // part_count
    stop = order * (part + 1) // part_count
    for start in range(first, stop, _NODES_PER_BATCH):
        progress(0)  # it raises if the run is being stopped
        yield slice(start, min(start + _NODES_PER_BATCH, stop))


def _is_sound(folder: Folder, receipt: JsonObject, file_names: list[str]) -> bool:
    """Whether a receipt lists just these files, and each has its size and checksum."""
    try:
        records = receipt["files"]
        if type(receipt["edges"]) is not int:
            return False
        if [record["file"] for record in records] != file_names:
            return False
        return not any(folder.damage(record) for record in records)
    except (KeyError, TypeError):  # the receipt itself is damaged
        return False
