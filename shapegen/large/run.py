"""Writing a graph as a folder of parts: claiming the folder, running the parts, and writing the index."""

import math
import os
import threading
from contextlib import nullcontext
from contextvars import copy_context
from operator import methodcaller
from pathlib import Path
from typing import Any

from ..arguments import whole_number
from ..errors import ShapegenError, shorten
from ..formats.declarations import by_name
from ..parallel import for_each
from ..registry.chunking import ChunkedGraph, piecewise
from ..sampling.rng import STREAM_VERSION
from . import distributed
from .encoding import neo4j_headers, part_layout, require_part_format
from .estimates import estimate, require_disk
from .folder import INDEX, WORK, Folder, JsonObject
from .parts import make_part, receipt_name
from .shipping import parcels_for
from .single import Progress

VERSION = 1
MAX_PARTS = 100_000
_EDGES_IN_A_PART = 1 << 24
_PLAN = f"{WORK}/plan.json"


def write_parts(
    recipe: str,
    folder: str | os.PathLike[str],
    *,
    format: str = "parquet",
    parts: int | None = None,
    part: int | None = None,
    scheduler: Any = None,
) -> JsonObject | None:
    """Write a graph as files in a folder or at an fsspec address, and return their index.

    With `part`, only that one is made, and the index is None until all are there. `scheduler` is a Dask Client or an
    address; without it, local threads do the work. Sound parts of an earlier run are kept.
    """
    return write_graph_parts(
        piecewise(recipe, {}), Folder(folder), format, parts, part, scheduler, lambda _: None
    )


def part_count(graph: ChunkedGraph, parts: int | None) -> int:
    usual = min(max(1, math.ceil(graph.chunked.expected_size / _EDGES_IN_A_PART)), MAX_PARTS)
    if parts is None:
        return usual
    return whole_number("parts", parts, 1, MAX_PARTS)


def write_graph_parts(
    graph: ChunkedGraph,
    folder: Folder,
    format: str,
    parts: int | None,
    part: int | None,
    scheduler: Any,
    progress: Progress,
) -> JsonObject | None:
    require_part_format(format := by_name(format).name)
    count, parcels = part_count(graph, parts), parcels_for(graph.recipe)
    if part is not None:
        part = whole_number("part", part, 0, count - 1)
    indices = range(count) if part is None else range(part, part + 1)
    plan = {
        "shapegen_parts": VERSION,
        "recipe": graph.recipe,
        "stream_version": STREAM_VERSION,
        "manifests": {parcel.name: parcel.digest() for parcel in parcels},
        "format": format,
        "part_count": count,
    }
    present = _require_ours(folder, plan)
    if folder.is_local and scheduler is None:
        kept = sum(size for name, size in present.items() if _index_in(name) in indices)
        require_disk(
            Path(folder.root), estimate(graph, format, True).bytes * len(indices) // count - kept
        )
    with nullcontext() if scheduler is None else distributed.connected(scheduler) as client:
        _prepare(folder, plan, indices)
        if client is None:
            _run_here(graph, folder, plan, indices, progress)
        else:
            distributed.run_parts(client, folder, plan, parcels, indices, progress)
    _remove_partials(folder, indices, all_others=part is None)
    index = _finish(graph, folder, plan)
    if index is None and part is None:
        message = f"the parts are not all in {folder.name}; every worker has to see the same folder as this machine"
        raise ShapegenError("cluster-failed", message)
    return index


def _index_in(name: str) -> int:
    digits = name.partition("-")[2][:5]
    return int(digits) if digits.isdecimal() else -1


def _require_ours(folder: Folder, plan: JsonObject) -> dict[str, int]:
    """The folder is empty, or holds this very output. Returns the sizes of its files."""
    if folder.system.isfile(folder.root):
        raise ShapegenError("folder-in-use", f"{folder.name} is a file; name a new or empty folder")
    present = folder.sizes()
    if (earlier := folder.read_json(_PLAN) or folder.read_json(INDEX)) is None:
        if strangers := [name for name in present if name != WORK and not name.startswith(".")]:
            raise ShapegenError(
                "folder-in-use", f"{folder.name} holds {min(strangers)}; name a new or empty folder"
            )
    elif differing := [key for key in plan if earlier.get(key) != plan[key]]:
        theirs, ours = (shorten(str(side.get(differing[0])), 200) for side in (earlier, plan))
        message = (
            f"{folder.name} holds another output: its {differing[0]} is {theirs}, and not {ours}"
        )
        raise ShapegenError("folder-in-use", f"{message}; name another folder")
    return present


def _prepare(folder: Folder, plan: JsonObject, indices: range) -> None:
    if folder.read_json(_PLAN) is None:
        folder.write_json(_PLAN, plan)
        # A finished folder may have come here without its _work/.
        for at, receipt in enumerate((folder.read_json(INDEX) or {}).get("parts", ())):
            folder.write_json(receipt_name(at), receipt)
    _remove_partials(folder, indices, all_others=False)


def _remove_partials(folder: Folder, indices: range, all_others: bool) -> None:
    """What a killed run left. Those of other parts may belong to jobs that are still running."""
    for name in folder.sizes(WORK):
        if name.endswith(".partial") and (all_others or _index_in(name) in indices):
            folder.remove(f"{WORK}/{name}")


def _run_here(
    graph: ChunkedGraph, folder: Folder, plan: JsonObject, indices: range, progress: Progress
) -> None:
    failures: list[BaseException] = []
    finished = threading.Event()

    def report(edges: int) -> None:
        if failures:
            raise failures[0]
        progress(edges)

    def work() -> None:
        try:
            for_each(one, indices)
        except BaseException as error:
            failures.append(error)
        finished.set()

    def one(index: int) -> None:
        try:
            make_part(graph, folder, plan, index, report)
        except BaseException as error:
            failures.append(error)  # now, so that the other parts stop at their next piece
            raise

    # The work is on another thread, so that an interrupt here can stop it without waiting for whole parts.
    threading.Thread(target=copy_context().run, args=(work,)).start()
    try:
        finished.wait()
    except BaseException as error:
        failures.insert(0, error)
        finished.wait()
    if failures:
        raise failures[0]


def _finish(graph: ChunkedGraph, folder: Folder, plan: JsonObject) -> JsonObject | None:
    names, present = (
        [receipt_name(index) for index in range(plan["part_count"])],
        folder.sizes(WORK),
    )
    if not all(name.rpartition("/")[2] in present for name in names):
        return None
    receipts = [receipt for receipt in map(folder.read_json, names) if receipt]
    if len(receipts) < len(names):
        return None
    headers = neo4j_headers(graph) if part_layout(plan["format"]).has_header_files else {}
    index = plan | {
        "order": graph.chunked.order,
        "size": sum(receipt["edges"] for receipt in receipts),
        "directed": graph.chunked.directed,
        "multigraph": graph.multigraph,
        "weighted": graph.weight_type is not None,
        "headers": [
            folder.write(name, methodcaller("write", data)) for name, data in headers.items()
        ],
        "parts": receipts,
    }
    folder.write_json(INDEX, index)
    return index
