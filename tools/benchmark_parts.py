"""Measure streaming and parts, and print the tables of docs/large.md. It needs the extra `cluster`, and 3 GB of disk.

python tools/benchmark_parts.py
"""

import multiprocessing
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import shapegen as sg
from shapegen.parallel import THREADS

BILLIONS = ("rmat(scale=26)", "erdos-renyi-nm(n=100000000, m=1000000000)")
TO_PARQUET = ("rmat(scale=24)", "erdos-renyi-nm(n=16000000, m=250000000)")
DRAWS_IN_A_PART = 1 << 24


def count(recipe: str) -> str:
    start = time.perf_counter()
    edges = sum(len(piece.edges) for piece in sg.chunks(recipe))
    peak = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) // 1024
    return f"| `{recipe}` | {edges:,} | {time.perf_counter() - start:.1f} s | {peak} MiB |"


def timed(write: Callable[[str], Any]) -> tuple[float, int]:
    """The best of two times, and the bytes written."""
    times = []
    for _ in range(2):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            write(folder)
            times.append(time.perf_counter() - start)
            size = sum(path.stat().st_size for path in Path(folder).glob("part-*"))
    return min(times), size


def workers() -> None:
    from distributed import Client

    print("\n| To Parquet, in 16 parts | One worker | Two workers | Ratio |\n|---|---|---|---|")
    for recipe in TO_PARQUET:
        edges, rates = sum(len(piece.edges) for piece in sg.chunks(recipe)), []
        for number in (1, 2):
            with Client(
                n_workers=number,
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address="127.0.0.1:0",
            ) as client:
                rates.append(
                    edges
                    / timed(partial(sg.write_parts, recipe, parts=16, scheduler=client))[0]
                    / 1e6
                )
        print(
            f"| `{recipe}` | {rates[0]:.1f} M/s | {rates[1]:.1f} M/s | {rates[1] / rates[0]:.2f} |",
            flush=True,
        )


def single_parts() -> None:
    print("\n| One part, on one thread | Parts | First | Middle | Last |\n|---|---|---|---|---|")
    THREADS.set(1)
    for scale in (30, 36):
        recipe, parts = f"rmat(scale={scale})", (16 << scale) // DRAWS_IN_A_PART
        found = [
            timed(partial(sg.write_parts, recipe, parts=parts, part=part))
            for part in (0, parts // 2, parts - 1)
        ]
        cells = " | ".join(f"{seconds:.2f} s, {size / 2**20:.0f} MiB" for seconds, size in found)
        print(f"| `{recipe}` | {parts:,} | {cells} |", flush=True)


if __name__ == "__main__":
    print("| Streamed and counted | Edges | Time | Peak memory |\n|---|---|---|---|")
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        print("\n".join(pool.map(count, BILLIONS, chunksize=1)), flush=True)
    workers()
    single_parts()
