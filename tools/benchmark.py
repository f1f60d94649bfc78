"""Time shapegen beside its peers, and print the table of docs/speed.md.

    python tools/benchmark.py [CASE ...]      the comparison with all peers
    python tools/benchmark.py --quick         with only the peer that is known to be the best
    python tools/benchmark.py --update        the same, and write it into docs/speed.md
    python tools/benchmark.py --scaling       the cost of ten times the edges

The peers come with the extra `benchmark`. Each entry runs in a process of its own: a small build
to warm up, and then the best of a few full builds. The entries of a case take turns for several
rounds, so that a slow spell of the machine does not fall on one of them alone.
"""

import argparse
import json
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from benchmark_cases import CASES, SCALING_CASES, Case
from benchmark_support import peak_mebibytes

ALL_CASES = CASES | SCALING_CASES
TIMEOUT_SECONDS = 180
WARM_UP_ORDER = 4096
ROUNDS = 3
MAX_REPEATS = 3
# A slow entry is not repeated once it has taken this long in all.
REPEAT_BUDGET_SECONDS = 2
# shapegen runs in three ways. Any other entrant is the name of a peer's module.
OUR_ENTRANTS = ("shapegen", "one-thread", "csr")
PAGE = Path(__file__).parent.parent / "docs" / "speed.md"
TITLES = (
    "Case",
    "Edges",
    "Array",
    "One thread",
    "With `.csr()`",
    "Best peer",
    "Its time",
    "Ratio",
    "Ratio with `.csr()`",
    "MiB: array, with `.csr()`, peer",
)
# The table and the sentence after it.
RESULTS = re.compile(r"^\| Case \| Edges \|.*?^The geometric mean.*?$", re.DOTALL | re.MULTILINE)


class Timing(NamedTuple):
    seconds: float
    peak_mebibytes: int
    # Counted only for the entrant "shapegen".
    edges: int


def build_function(case: Case, entrant: str) -> Callable[[int], Any]:
    """A function from the number of nodes to the entrant's graph."""
    if entrant in case.peers:
        module = import_module(entrant)
        return lambda n: case.peers[entrant](module, n)

    import shapegen as sg  # here, so that it does not count in a peer's memory

    if entrant == "one-thread":
        return lambda n: sg.build(case.shape, threads=1, **case.knobs(n))
    if entrant == "csr":
        return lambda n: sg.build(case.shape, **case.knobs(n)).csr()
    return lambda n: sg.build(case.shape, **case.knobs(n))


def time_here(case_name: str, entrant: str, order: int) -> Timing:
    build = build_function(ALL_CASES[case_name], entrant)
    build(WARM_UP_ORDER)
    times: list[float] = []
    while len(times) < MAX_REPEATS and sum(times) < REPEAT_BUDGET_SECONDS:
        graph = None  # the last one must not add to the peak
        start = time.perf_counter()
        graph = build(order)
        times.append(time.perf_counter() - start)
    edges = graph.size if entrant == "shapegen" else 0
    return Timing(min(times), peak_mebibytes(), edges)


def time_in_new_process(case_name: str, entrant: str, order: int) -> Timing:
    command = [sys.executable, __file__, "--entry", case_name, entrant, str(order)]
    done = subprocess.run(
        command, capture_output=True, text=True, timeout=TIMEOUT_SECONDS, check=False
    )
    if done.returncode:
        sys.exit(f"{entrant} failed on {case_name}:\n{done.stderr}")
    last_line = done.stdout.splitlines()[-1]  # a peer may print lines of its own
    return Timing(*json.loads(last_line))


def best_in_turns(case_name: str, entries: list[tuple[str, int]]) -> list[Timing]:
    """The best timing of each entry, which is an entrant and a number of nodes."""
    rounds = []
    for _ in range(ROUNDS):
        rounds.append([time_in_new_process(case_name, *entry) for entry in entries])
    return [min(timings) for timings in zip(*rounds, strict=True)]


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def comparison(case_names: list[str], all_peers: bool) -> Iterator[str]:
    """The lines of the table, and a sentence with the means."""
    yield row(*TITLES)
    yield "|---" * len(TITLES) + "|"
    ratios: dict[str, list[float]] = {entrant: [] for entrant in OUR_ENTRANTS}
    for name in case_names:
        case = CASES[name]
        peers = list(case.peers) if all_peers else [case.best_peer]
        entrants = [*OUR_ENTRANTS, *peers]
        entries = [(entrant, case.order) for entrant in entrants]
        timings = dict(zip(entrants, best_in_turns(name, entries), strict=True))
        best_peer = min(peers, key=lambda peer: timings[peer].seconds)
        best = timings[best_peer]
        for entrant in OUR_ENTRANTS:
            ratios[entrant].append(best.seconds / timings[entrant].seconds)
        yield row(
            name,
            f"{timings['shapegen'].edges / 1e6:.1f} M",
            *(f"{timings[entrant].seconds:.2f} s" for entrant in OUR_ENTRANTS),
            best_peer.partition(".")[0],
            f"{best.seconds:.2f} s",
            f"{ratios['shapegen'][-1]:.1f}",
            f"{ratios['csr'][-1]:.1f}",
            ", ".join(str(timings[each].peak_mebibytes) for each in ("shapegen", "csr", best_peer)),
        )
    means = {entrant: statistics.geometric_mean(values) for entrant, values in ratios.items()}
    yield ""
    yield (
        f"The geometric mean of the ratios is **{means['shapegen']:.1f}**. On one thread it is "
        f"{means['one-thread']:.1f}, and with `.csr()` included it is **{means['csr']:.1f}**."
    )


def compare(case_names: list[str], all_peers: bool, update: bool) -> None:
    lines = []
    for line in comparison(case_names, all_peers):
        print(line, flush=True)
        lines.append(line)
    if update:
        text, found = RESULTS.subn("\n".join(lines), PAGE.read_text("utf-8"), count=1)
        if not found:
            sys.exit(f"{PAGE} has no table to replace")
        PAGE.write_text(text, "utf-8")


def scaling(case_names: list[str]) -> None:
    """Print how many times as long ten times the edges take. Linear time gives 10."""
    for name in case_names:
        order = ALL_CASES[name].order
        small, large = best_in_turns(name, [("shapegen", order), ("shapegen", 10 * order)])
        slowdown_per_edge = (large.seconds / large.edges) / (small.seconds / small.edges)
        print(f"{name}: {10 * slowdown_per_edge:.1f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="*", help=", ".join(CASES))
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--update", action="store_true")
    parser.add_argument("--scaling", action="store_true")
    parser.add_argument("--entry", nargs=3, help=argparse.SUPPRESS)
    options = parser.parse_args()
    known = ALL_CASES if options.scaling else CASES
    for name in options.cases:
        if name not in known:
            parser.error(f"unknown case {name}")
    if options.update and options.cases:
        parser.error("--update writes the whole table, so it takes no cases")

    case_names = options.cases or list(known)
    if options.entry:
        case_name, entrant, order = options.entry
        print(json.dumps(time_here(case_name, entrant, int(order))))
    elif options.scaling:
        scaling(case_names)
    else:
        compare(case_names, not (options.quick or options.update), options.update)


if __name__ == "__main__":
    main()
