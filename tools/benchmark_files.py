"""Time edge-list files beside igraph, and adding edges at a hub, and print the tables of docs/speed.md.

    python tools/benchmark_files.py

Each entry runs in a process of its own. Its extra memory is the rise of the peak, the graph that is read included.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import shapegen as sg

RECIPE = "erdos-renyi-nm(n=1000000, m=10000000, directed=true)"


def mebibytes(field: str) -> int:
    return int(Path("/proc/self/status").read_text().split(f"{field}:")[1].split()[0]) // 1024


def prepared(who: str, task: str, file: str) -> Callable[[], Any]:
    if who == "shapegen":
        if task == "read":
            return lambda: sg.read(file, directed=True)
        ours = sg.build(RECIPE)
        return lambda: sg.write(ours, file, format="pairs")
    import igraph

    if task == "read":
        return lambda: igraph.Graph.Read_Edgelist(file, directed=True)
    theirs = sg.build(RECIPE).to_igraph()
    return lambda: theirs.write_edgelist(file)


def run_entry(who: str, task: str, file: str) -> list[float]:
    action, times = prepared(who, task, file), []
    Path("/proc/self/clear_refs").write_text("5")  # the peak starts again from here
    before = mebibytes("VmRSS")
    for _ in range(3):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return [min(times), mebibytes("VmHWM") - before]


def files() -> None:
    print("| Task | shapegen | igraph | Ratio | Extra MiB: ours, its |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for task in ("write", "read"):
            (ours, our_peak), (theirs, their_peak) = (
                json.loads(
                    subprocess.check_output(
                        [sys.executable, __file__, who, task, f"{folder}/edges.txt"]
                    )
                )
                for who in ("shapegen", "igraph")
            )
            print(
                f"| {task} | {ours:.2f} s | {theirs:.2f} s | {theirs / ours:.1f} | {our_peak}, {their_peak} |"
            )


def hub() -> None:
    graph, step = sg.AdjList(), 100_000
    for first in range(1, 10 * step, step):
        start = time.perf_counter()
        for leaf in range(first, first + step):
            graph.add_edge(0, leaf)
        print(
            f"up to degree {graph.size:>9,}: {(time.perf_counter() - start) / step * 1e6:.1f} µs an edge"
        )


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(run_entry(*sys.argv[1:])))
    else:
        files()
        hub()
