"""Measure streaming and parts, and print the tables of docs/large.md.

    python tools/benchmark_parts.py

It needs the extra `cluster`, and 3 GB of disk.
"""

import multiprocessing
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from benchmark_support import peak_mebibytes, print_header, print_row

import shapegen as sg
from shapegen.parallel import THREADS

STREAMED_RECIPES = ("rmat(scale=26)", "erdos-renyi-nm(n=100000000, m=1000000000)")
PARQUET_RECIPES = ("rmat(scale=24)", "erdos-renyi-nm(n=16000000, m=250000000)")
PARQUET_PARTS = 16
RMAT_SCALES = (30, 36)
RMAT_DRAWS_PER_NODE = 16
DRAWS_PER_PART = 1 << 24
REPEATS = 2


class Timing(NamedTuple):
    seconds: float
    bytes_written: int


def count_edges(recipe: str) -> int:
    return sum(len(chunk.edges) for chunk in sg.chunks(recipe))


def time_writing(recipe: str, **options: Any) -> Timing:
    """The best time of `sg.write_parts` into a new folder."""
    times = []
    for _ in range(REPEATS):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            sg.write_parts(recipe, folder, **options)
            times.append(time.perf_counter() - start)
            bytes_written = sum(path.stat().st_size for path in Path(folder).glob("part-*"))
    return Timing(min(times), bytes_written)


def streaming_row(recipe: str) -> list[str]:
    start = time.perf_counter()
    edges = count_edges(recipe)
    seconds = time.perf_counter() - start
    return [f"`{recipe}`", f"{edges:,}", f"{seconds:.1f} s", f"{peak_mebibytes()} MiB"]


def streaming_table() -> None:
    print_header("Streamed and counted", "Edges", "Time", "Peak memory")
    # Each recipe gets a new process, and so a peak of its own.
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for row in pool.map(streaming_row, STREAMED_RECIPES, chunksize=1):
            print_row(*row)


def seconds_on_cluster(recipe: str, workers: int) -> float:
    from distributed import Client

    with Client(
        n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as client:
        return time_writing(recipe, parts=PARQUET_PARTS, scheduler=client).seconds


def workers_table() -> None:
    print_header(f"To Parquet, in {PARQUET_PARTS} parts", "One worker", "Two workers", "Ratio")
    for recipe in PARQUET_RECIPES:
        millions = count_edges(recipe) / 1e6
        rate_of_one = millions / seconds_on_cluster(recipe, workers=1)
        rate_of_two = millions / seconds_on_cluster(recipe, workers=2)
        print_row(
            f"`{recipe}`",
            f"{rate_of_one:.1f} M/s",
            f"{rate_of_two:.1f} M/s",
            f"{rate_of_two / rate_of_one:.2f}",
        )


def single_parts_table() -> None:
    print_header("One part, on one thread", "Parts", "First", "Middle", "Last")
    THREADS.set(1)
    for scale in RMAT_SCALES:
        recipe = f"rmat(scale={scale})"
        parts = RMAT_DRAWS_PER_NODE * 2**scale // DRAWS_PER_PART
        cells = []
        for part in (0, parts // 2, parts - 1):
            timing = time_writing(recipe, parts=parts, part=part)
            cells.append(f"{timing.seconds:.2f} s, {timing.bytes_written / 2**20:.0f} MiB")
        print_row(f"`{recipe}`", f"{parts:,}", *cells)


def main() -> None:
    streaming_table()
    print()
    workers_table()
    print()
    single_parts_table()


if __name__ == "__main__":
    main()
