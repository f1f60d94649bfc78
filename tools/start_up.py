"""Time a new process's first graph beside networkx's, and then small and large builds.

python tools/start_up.py
"""

import compileall
import statistics
import subprocess
import sys
import time
import timeit
import tracemalloc
from functools import partial

import shapegen as sg

NETWORKX_PROGRAM = "import networkx; networkx.petersen_graph()"
FIRST_GRAPH_PROGRAMS = (
    NETWORKX_PROGRAM,
    "import shapegen; shapegen.build('petersen')",
    "import shapegen; shapegen.build('hypercube_graph')",
)
ROUNDS = 21
SMALL_BUILDS = 50
LARGE_RECIPES = ("grid(m=2048, n=2048)", "hypercube(d=20)")


def seconds_in_new_process(program: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", program], check=True)
    return time.perf_counter() - start


def seconds_per_build(recipe: str, builds: int) -> float:
    """The mean over some builds, in the best of five repeats."""
    return min(timeit.repeat(partial(sg.build, recipe), number=builds, repeat=5)) / builds


def time_first_graphs() -> None:
    # pip compiles an installed package, networkx included, to bytecode. A clone may have none.
    compileall.compile_dir(sg.__path__[0], quiet=1)
    times: dict[str, list[float]] = {program: [] for program in FIRST_GRAPH_PROGRAMS}
    # In turns, so that a busy moment of the machine falls on all alike.
    for _ in range(ROUNDS):
        for program in FIRST_GRAPH_PROGRAMS:
            times[program].append(seconds_in_new_process(program))
    baseline = statistics.median(times[NETWORKX_PROGRAM])
    for program in FIRST_GRAPH_PROGRAMS:
        seconds = statistics.median(times[program])
        print(f"{seconds * 1e3:6.0f} ms  {seconds / baseline:.2f}x  {program}")


def time_default_builds() -> None:
    microseconds = {}
    for shape in sg.shapes():
        if not shape.seeded:
            microseconds[shape.name] = seconds_per_build(shape.name, SMALL_BUILDS) * 1e6
    median = statistics.median_high(microseconds.values())
    slowest = max(microseconds, key=lambda name: microseconds[name])
    print(
        f"default builds: median {median:.0f} us, most {microseconds[slowest]:.0f} us ({slowest})"
    )


def time_large_builds() -> None:
    for recipe in LARGE_RECIPES:
        tracemalloc.start()
        result_bytes = sg.build(recipe).edges.nbytes
        _current_bytes, peak_bytes = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        seconds = seconds_per_build(recipe, 1)
        print(
            f"{recipe}: {seconds:.3f} s, "
            f"result {result_bytes >> 20} MiB, peak {peak_bytes >> 20} MiB"
        )


def main() -> None:
    time_first_graphs()
    time_default_builds()
    time_large_builds()


if __name__ == "__main__":
    main()
