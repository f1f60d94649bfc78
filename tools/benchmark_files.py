"""Time edge-list files beside igraph, and adding edges at a hub, for docs/speed.md.

    python tools/benchmark_files.py

Each entry runs in a process of its own. Its extra memory is the rise of the peak, which includes
the graph that is read.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from benchmark_support import (
    peak_mebibytes,
    print_header,
    print_row,
    reset_peak,
    resident_mebibytes,
)

import shapegen as sg

RECIPE = "erdos-renyi-nm(n=1000000, m=10000000, directed=true)"
REPEATS = 3
HUB_ROUNDS = 10
HUB_EDGES_PER_ROUND = 100_000


class Timing(NamedTuple):
    seconds: float
    extra_mebibytes: int


def action_to_time(library: str, task: str, file: str) -> Callable[[], Any]:
    """Reading or writing the file. A graph to write is built beforehand."""
    if library == "shapegen":
        if task == "read":
            return lambda: sg.read(file, directed=True)
        ours = sg.build(RECIPE)
        return lambda: sg.write(ours, file, format="pairs")
    import igraph

    if task == "read":
        return lambda: igraph.Graph.Read_Edgelist(file, directed=True)
    theirs = sg.build(RECIPE).to_igraph()
    return lambda: theirs.write_edgelist(file)


def time_here(library: str, task: str, file: str) -> Timing:
    action = action_to_time(library, task, file)
    reset_peak()
    before = resident_mebibytes()
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return Timing(min(times), peak_mebibytes() - before)


def time_in_new_process(library: str, task: str, file: str) -> Timing:
    output = subprocess.check_output([sys.executable, __file__, library, task, file])
    return Timing(*json.loads(output))


def compare_files() -> None:
    print_header("Task", "shapegen", "igraph", "Ratio", "Extra MiB: ours, its")
    with tempfile.TemporaryDirectory() as folder:
        file = f"{folder}/edges.txt"
        for task in ("write", "read"):
            ours = time_in_new_process("shapegen", task, file)
            theirs = time_in_new_process("igraph", task, file)
            print_row(
                task,
                f"{ours.seconds:.2f} s",
                f"{theirs.seconds:.2f} s",
                f"{theirs.seconds / ours.seconds:.1f}",
                f"{ours.extra_mebibytes}, {theirs.extra_mebibytes}",
            )


def time_hub() -> None:
    """The time to add an edge should not grow with the degree of its end."""
    graph = sg.AdjList()
    for _ in range(HUB_ROUNDS):
        first_leaf = graph.size + 1
        start = time.perf_counter()
        for leaf in range(first_leaf, first_leaf + HUB_EDGES_PER_ROUND):
            graph.add_edge(0, leaf)
        microseconds = (time.perf_counter() - start) / HUB_EDGES_PER_ROUND * 1e6
        print(f"up to degree {graph.size:>9,}: {microseconds:.1f} µs an edge")


def main() -> None:
    entry = sys.argv[1:]
    if entry:
        print(json.dumps(time_here(*entry)))
    else:
        compare_files()
        time_hub()


if __name__ == "__main__":
    main()
