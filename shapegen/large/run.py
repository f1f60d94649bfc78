"""Writing a graph as a folder of parts: claiming the folder, making the parts, and the index."""

import math
import os
from pathlib import Path
from typing import TYPE_CHECKING

from ..arguments import whole_number
from ..errors import ShapegenError
from ..formats.declarations import by_name
from ..registry.chunking import ChunkedGraph, chunked_graph
from . import on_dask, on_threads
from .disk import require_space_in
from .encoding import DEFAULT_PART_FORMAT, neo4j_headers, part_layout, require_part_format
from .estimates import estimate
from .folder import INDEX, PARTIAL_ENDING, WORK, Folder, JsonObject, base_name
from .interrupts import stopping_on_interrupt
from .parts import belongs_to, receipt_name
from .plan import (
    PLAN_FILE,
    Plan,
    claim,
    is_of_another_plan,
    make_plan,
    plan_digest,
    require_still_claimed,
    require_usable_folder,
)
from .progress import Progress, no_progress
from .shipping import parcels_for

if TYPE_CHECKING:
    from distributed import Client

MAX_PARTS = 100_000
_DEFAULT_EDGES_PER_PART = 1 << 24


def write_parts(
    recipe: str,
    folder: str | os.PathLike[str],
    *,
    format: str = DEFAULT_PART_FORMAT,
    parts: int | None = None,
    part: int | None = None,
    scheduler: "Client | str | None" = None,
) -> JsonObject | None:
    """Write a graph as a folder of files, on this machine or on a Dask cluster.

    The parts, joined in order, contain the edges of `sg.build(recipe)`. If the shape can be
    generated in chunks, its graph may be larger than memory. To resume after an interruption,
    repeat the call. It keeps the parts whose checksums match, and writes the others.

    Args:
        recipe: A shape with its knobs, such as `"rmat(scale=30, seed=1)"`.
        folder: A path, or any URL of fsspec. It must be new, be empty, or contain output of the
            same call.
        format: `parquet`, `edgelist`, `pairs`, `tsv`, `tsv-pairs`, `csv` or `neo4j`.
        parts: The number of parts, up to 100,000. By default each has about 17 million edges.
        part: Write only this part, counted from 0. Use it to share the work among the jobs of a job
            array.
        scheduler: A Dask `Client`, or a scheduler's address. All workers must see the same folder.
            By default this machine's threads do the work.

    Returns:
        The index, which is also written as `_index.json`: the recipe, the graph's `order` and
        `size`, and for each of the `parts` its `edges` and `files`. With `part`, the result is None
        until all the parts are there.

    Raises:
        KnobError: The recipe's knobs, `parts` or `part` are not acceptable.
        LimitError: `out-of-disk` if a run on this machine would not fit on its disk, and
            `out-of-memory` if a shape that is built whole would not fit in memory.
        ShapegenError: `unknown-shape`; `unknown-format`; `folder-in-use` if the folder contains
            anything else; `unwritable-file`; `missing-extra` without pyarrow or Dask; and with a
            scheduler `no-scheduler`, `stream-version` or `cluster-failed`.

    Example:
        >>> import shapegen as sg
        >>> index = sg.write_parts("cycle(n=12)", "cycle", format="csv", parts=2)
        >>> index["order"], index["size"]
        (12, 12)
        >>> [(part["files"][0]["file"], part["edges"]) for part in index["parts"]]
        [('part-00000.csv', 6), ('part-00001.csv', 6)]

        Separate jobs can make one part each. The last to finish writes the index.

        >>> sg.write_parts("cycle(n=12)", "jobs", format="csv", parts=2, part=1) is None
        True
        >>> sg.write_parts("cycle(n=12)", "jobs", format="csv", parts=2, part=0) == index
        True
    """
    graph = chunked_graph(recipe, {})
    return write_graph_parts(
        graph, Folder(folder), format, parts=parts, part=part, scheduler=scheduler
    )


def part_count(graph: ChunkedGraph, requested: int | None) -> int:
    """The number of parts: the one requested, or else one that suits the graph's size."""
    if requested is not None:
        return whole_number("parts", requested, 1, MAX_PARTS)
    needed = math.ceil(graph.plan.expected_size / _DEFAULT_EDGES_PER_PART)
    return min(max(1, needed), MAX_PARTS)


def write_graph_parts(
    graph: ChunkedGraph,
    folder: Folder,
    format: str,
    *,
    parts: int | None,
    part: int | None,
    scheduler: "Client | str | None",
    progress: Progress = no_progress,
) -> JsonObject | None:
    """`write_parts`, for a caller that has set up the graph and may show progress."""
    with stopping_on_interrupt(progress) as report_or_stop:
        return _write_folder(graph, folder, format, parts, part, scheduler, report_or_stop)


def _write_folder(
    graph: ChunkedGraph,
    folder: Folder,
    format: str,
    parts: int | None,
    part: int | None,
    scheduler: "Client | str | None",
    progress: Progress,
) -> JsonObject | None:
    format = by_name(format).name
    require_part_format(format)
    count = part_count(graph, parts)
    parcels = parcels_for(graph.recipe)
    if part is None:
        wanted = range(count)
    else:
        part = whole_number("part", part, 0, count - 1)
        wanted = range(part, part + 1)
    plan = make_plan(graph.recipe, parcels, format, count)

    # Nothing is written until every check has passed, the cluster's too.
    present = require_usable_folder(folder, plan)
    if scheduler is None:
        if folder.is_local:
            _require_disk_space(graph, folder, plan, wanted, present)
        _claim_folder(folder, plan)
        on_threads.make_parts(graph, folder, plan, wanted, progress)
    else:
        with on_dask.connected(scheduler) as client:
            _claim_folder(folder, plan)
            on_dask.make_parts(client, folder, plan, parcels, wanted, progress)

    require_still_claimed(folder, plan)
    receipts = _all_receipts(folder, count)
    if receipts is not None:
        _require_one_plan(folder, plan, receipts)
        index = _write_index(graph, folder, plan, receipts)
        _remove_partial_files(folder, finished=None)
        return index
    if part is None:
        raise ShapegenError(
            "cluster-failed",
            f"the parts are not all in {folder.name}; "
            "every worker has to see the same folder as this machine",
        )
    _remove_partial_files(folder, finished=wanted)
    return None


def _require_disk_space(
    graph: ChunkedGraph, folder: Folder, plan: Plan, wanted: range, present: dict[str, int]
) -> None:
    """The wanted parts must fit, less what an earlier run has written of them."""
    written = sum(size for name, size in present.items() if belongs_to(name, wanted))
    whole_graph = estimate(graph, plan["format"], with_nodes=True).bytes
    share = whole_graph * len(wanted) // plan["part_count"]
    require_space_in(Path(folder.root), share - written)


def _claim_folder(folder: Folder, plan: Plan) -> None:
    """Write the plan, unless it is there. Another job may have come since the first check."""
    if folder.read_json(PLAN_FILE) is not None:
        require_still_claimed(folder, plan)
        return
    claim(folder, plan)
    # A finished folder may have been copied without its _work/. Its index has the receipts.
    index = folder.read_json(INDEX) or {}
    for part, receipt in enumerate(index.get("parts", ())):
        folder.write_json(receipt_name(part), receipt)


def _remove_partial_files(folder: Folder, finished: range | None) -> None:
    """Remove what killed runs left of some finished parts, or with None of all files.

    A partial file may also belong to a running job. So it is removed only once the whole file is
    there, which that job then accepts as its own.
    """
    for name in folder.sizes(WORK):
        if name.endswith(PARTIAL_ENDING) and (finished is None or belongs_to(name, finished)):
            folder.remove(f"{WORK}/{name}")


def _require_one_plan(folder: Folder, plan: Plan, receipts: list[JsonObject]) -> None:
    digest = plan_digest(plan)
    for part, receipt in enumerate(receipts):
        if is_of_another_plan(receipt, digest):
            raise ShapegenError(
                "folder-in-use",
                f"part {part} in {folder.name} belongs to another output; "
                "once no other job writes there, the same build of that part redoes it",
            )


def _all_receipts(folder: Folder, count: int) -> list[JsonObject] | None:
    """The receipt of every part, or None if any is missing or damaged."""
    names = [receipt_name(part) for part in range(count)]
    # One listing spares most jobs of an array the reading of thousands of receipts.
    present = folder.sizes(WORK)
    if not all(base_name(name) in present for name in names):
        return None
    receipts = []
    for name in names:
        receipt = folder.read_json(name)
        if not receipt or type(receipt.get("edges")) is not int:
            return None
        receipts.append(receipt)
    return receipts


def _write_index(
    graph: ChunkedGraph, folder: Folder, plan: Plan, receipts: list[JsonObject]
) -> JsonObject:
    """The index is written last, so a folder that has one is complete."""
    headers = []
    if part_layout(plan["format"]).has_header_files:
        for name, data in neo4j_headers(graph).items():
            headers.append(folder.write_bytes(name, data))
    index = {
        **plan,
        "order": graph.plan.order,
        "size": sum(receipt["edges"] for receipt in receipts),
        "directed": graph.plan.directed,
        "multigraph": graph.multigraph,
        "weighted": graph.weight_type is not None,
        "headers": headers,
        "parts": receipts,
    }
    folder.write_json(INDEX, index)
    return index
