"""Time a new process's first graph beside networkx's, and small and large builds: python tools/start_up.py"""

import statistics
import subprocess
import sys
import time
import timeit
import tracemalloc
from functools import partial

import shapegen as sg

FIRST_GRAPHS = (
    "import networkx; networkx.petersen_graph()",
    "import shapegen; shapegen.build('petersen')",
    "import shapegen; shapegen.build('hypercube_graph')",
)
LARGE = ("grid(m=2048, n=2048)", "hypercube(d=20)")


def process_time(code: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-c", code], check=True)
    return time.perf_counter() - start


def build_time(recipe: str, number: int) -> float:
    return min(timeit.repeat(partial(sg.build, recipe), number=number, repeat=5)) / number


def main() -> None:
    # In turns, so that a busy moment of the machine falls on all alike.
    rounds = [[process_time(code) for code in FIRST_GRAPHS] for _ in range(21)]
    medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
    for code, seconds in zip(FIRST_GRAPHS, medians, strict=True):
        print(f"{seconds * 1e3:6.0f} ms  {seconds / medians[0]:.2f}x  {code}")

    small = sorted(
        (build_time(shape.name, 50), shape.name) for shape in sg.shapes() if not shape.seeded
    )
    median, (most, slowest) = small[len(small) // 2][0], small[-1]
    print(f"default builds: median {median * 1e6:.0f} us, most {most * 1e6:.0f} us ({slowest})")

    for recipe in LARGE:
        tracemalloc.start()
        result = sg.build(recipe).edges.nbytes
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"{recipe}: {build_time(recipe, 1):.3f} s, result {result >> 20} MiB, peak {peak >> 20} MiB"
        )


if __name__ == "__main__":
    main()
