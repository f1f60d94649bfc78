"""Time shapegen beside its peers, and print the table of docs/speed.md. The peers come with the `benchmark` extra.

    python tools/benchmark.py [CASE ...]      the race
    python tools/benchmark.py --scaling       the cost of ten times the edges

Each entry runs in a process of its own: a small build to warm up, and then the best of a few full builds.
"""

import argparse
import json
import math
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

TIME_LIMIT = 180
# A slow entry is not repeated once it has taken this many seconds in all.
REPEAT_BUDGET = 6


def block_chances(n: int) -> list[list[float]]:
    """Sixteen blocks, with a mean of 12 neighbours inside and 4 outside."""
    return [[(12 if a == b else 4 / 15) * 16 / n for b in range(16)] for a in range(16)]


def radius(n: int) -> float:
    return math.sqrt(16 / (math.pi * n))


def networkit_lfr(networkit: Any, n: int) -> Any:
    generator = networkit.generators.LFRGenerator(n).generatePowerlawDegreeSequence(20, 50, -2)
    return generator.generatePowerlawCommunitySizeSequence(20, 100, -1).setMu(0.3).generate()


def scipy_rgg(spatial: Any, n: int) -> Any:
    points = import_module("numpy").random.default_rng(1).random((n, 2))
    return spatial.cKDTree(points).query_pairs(radius(n), output_type="ndarray")


LFR = {
    "gamma": 2,
    "beta": 1,
    "avg_degree": 20,
    "max_degree": 50,
    "min_community": 20,
    "max_community": 100,
    "mu": 0.3,
}
Peer = Callable[[Any, int], Any]

# Each case: the number of nodes, our shape, its knobs at n nodes, and each peer's module with its call.
CASES: dict[str, tuple[int, str, Callable[[int], dict[str, Any]], dict[str, Peer]]] = {
    "G(n,p)": (2**20, "erdos-renyi-np", lambda n: {"n": n, "p": 16 / n}, {
        "igraph": lambda m, n: m.Graph.Erdos_Renyi(n, p=16 / n),
        "networkit": lambda m, n: m.generators.ErdosRenyiGenerator(n, 16 / n).generate(),
        "rustworkx": lambda m, n: m.undirected_gnp_random_graph(n, 16 / n, seed=1),
        "kagen": lambda m, n: m.generate_undirected_gnp(n, 16 / n),
    }),
    "G(n,m)": (2**20, "erdos-renyi-nm", lambda n: {"n": n, "m": 8 * n}, {
        "igraph": lambda m, n: m.Graph.Erdos_Renyi(n, m=8 * n),
        "rustworkx": lambda m, n: m.undirected_gnm_random_graph(n, 8 * n, seed=1),
        "kagen": lambda m, n: m.generate_undirected_gnm(n, 8 * n),
    }),
    "Barabási-Albert": (2**20, "barabasi-albert", lambda n: {"n": n, "k": 8}, {
        "igraph": lambda m, n: m.Graph.Barabasi(n, 8),
        "networkit": lambda m, n: m.generators.BarabasiAlbertGenerator(8, n).generate(),
        "kagen": lambda m, n: m.generate_ba(n, 8, directed=True),
    }),
    "Watts-Strogatz": (2**20, "watts-strogatz", lambda n: {"n": n, "k": 16, "beta": 0.1}, {
        "igraph": lambda m, n: m.Graph.Watts_Strogatz(1, n, 8, 0.1),
        "networkit": lambda m, n: m.generators.WattsStrogatzGenerator(n, 8, 0.1).generate(),
    }),
    "R-MAT": (2**19, "rmat", lambda n: {"scale": n.bit_length() - 1, "edge_factor": 16}, {
        "networkit": lambda m, n: m.generators.RmatGenerator(n.bit_length() - 1, 16, 0.57, 0.19, 0.19, 0.05).generate(),
        "kagen": lambda m, n: m.generate_rmat(n, 16 * n, 0.57, 0.19, 0.19, directed=True),
    }),
    "geometric": (2**20, "rgg", lambda n: {"n": n, "radius": radius(n)}, {
        "igraph": lambda m, n: m.Graph.GRG(n, radius(n)),
        "kagen": lambda m, n: m.generate_rgg2d(n, radius(n)),
        "scipy.spatial": scipy_rgg,
    }),
    "SBM": (2**20, "sbm", lambda n: {"sizes": [n // 16] * 16, "p": block_chances(n)}, {
        "igraph": lambda m, n: m.Graph.SBM(block_chances(n), [n // 16] * 16),
    }),
    "regular": (2**20, "regular", lambda n: {"n": n, "d": 8}, {
        "igraph": lambda m, n: m.Graph.K_Regular(n, 8),
        "rustworkx": lambda m, n: m.random_regular_graph(n, 8, seed=1),
    }),
    "LFR": (2**18, "lfr", lambda n: {"n": n, **LFR}, {"networkit": networkit_lfr}),
    "tree": (2**22, "prufer", lambda n: {"n": n}, {"igraph": lambda m, n: m.Graph.Tree_Game(n, method="prufer")}),
    "grid": (2**22, "grid", lambda n: {"m": math.isqrt(n), "n": math.isqrt(n)}, {
        "igraph": lambda m, n: m.Graph.Lattice([math.isqrt(n)] * 2, circular=False),
        "rustworkx": lambda m, n: m.generators.grid_graph(math.isqrt(n), math.isqrt(n)),
        "kagen": lambda m, n: m.generate_grid2d(math.isqrt(n), math.isqrt(n), 1.0),
    }),
}  # fmt: skip


def run_entry(case: str, who: str, n: int) -> dict[str, float]:
    _, shape, knobs, peers = CASES[case]
    module = import_module(who if who in peers else "shapegen")

    def build(n: int) -> Any:
        if who in peers:
            return peers[who](module, n)
        graph = module.build(shape, threads=1 if who == "one-thread" else None, **knobs(n))
        return graph.csr() if who == "csr" else graph

    build(4096)
    times: list[float] = []
    while len(times) < 5 and sum(times) < REPEAT_BUDGET:
        result, start = None, time.perf_counter()
        result = build(n)
        times.append(time.perf_counter() - start)
    peak = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) // 1024
    return {"seconds": min(times), "peak": peak, "edges": result.size if who == "shapegen" else 0}


def entry(case: str, who: str, n: int) -> dict[str, float]:
    command = [sys.executable, __file__, "--entry", case, who, str(n)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=TIME_LIMIT, check=False)
    if done.returncode:
        sys.exit(f"{who} failed on {case}:\n{done.stderr}")
    return dict(json.loads(done.stdout.splitlines()[-1]))


def race(cases: list[str]) -> None:
    print(
        "| Case | Edges | shapegen | One thread | With `.csr()` | Best peer | Its time | Ratio | MiB: ours, its |"
    )
    print("|---|---|---|---|---|---|---|---|---|")
    ratios = []
    for case in cases:
        n, *_, peers = CASES[case]
        ours, alone, with_csr = (entry(case, who, n) for who in ("shapegen", "one-thread", "csr"))
        name, best = min(
            ((who, entry(case, who, n)) for who in peers), key=lambda item: item[1]["seconds"]
        )
        ratios.append([best["seconds"] / result["seconds"] for result in (ours, alone, with_csr)])
        times = " | ".join(f"{result['seconds']:.2f} s" for result in (ours, alone, with_csr))
        peer = f"{name.partition('.')[0]} | {best['seconds']:.2f} s | {ratios[-1][0]:.1f}"
        print(
            f"| {case} | {ours['edges'] / 1e6:.1f} M | {times} | {peer} | {ours['peak']}, {best['peak']} |",
            flush=True,
        )
    means = [statistics.geometric_mean(column) for column in zip(*ratios, strict=True)]
    print(
        "\nGeometric mean of the ratios: {:.1f}; on one thread {:.1f}; with .csr() {:.1f}".format(
            *means
        )
    )


def scaling(cases: list[str]) -> None:
    for case in cases:
        small, large = (entry(case, "shapegen", CASES[case][0] * times) for times in (1, 10))
        print(
            f"{case}: {10 * large['seconds'] / large['edges'] / (small['seconds'] / small['edges']):.1f}",
            flush=True,
        )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="*", help=", ".join(CASES))
    parser.add_argument("--scaling", action="store_true")
    parser.add_argument("--entry", nargs=3, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"unknown case {unknown.pop()}")
    if options.entry:
        print(json.dumps(run_entry(*options.entry[:2], int(options.entry[2]))))
    else:
        (scaling if options.scaling else race)(options.cases or list(CASES))


if __name__ == "__main__":
    main()
