"""Sweep the algorithms of igraph, rustworkx, NetworKit and SciPy that no built-in question covers.

    python tools/sweep_libraries.py LIBRARY [WORD ...] [--max-order N]

tools/probes/ lists the calls. Each is compared with networkx, held to a property, or only has to
end without a crash. With words, only the calls whose titles hold one of them are tried.

A failure is a lead, to be read against the library's documentation. Those that proved to be bugs
are in docs/bugs/. After each failure, graphs that are odd in the same way are left out and the
call is tried again, so that a fault on the null graph does not hide one on ordinary graphs.
"""

import argparse
import importlib
import multiprocessing
import os
import resource
import signal
import warnings

from shapegen import ShapegenError
from shapegen.errors import shorten
from shapegen.testing import Mismatch, check, validate
from shapegen.testing.function_trials import function_trial

LIBRARIES = ("igraph", "rustworkx", "networkit", "scipy")
SECONDS = 0.5
MEMORY_BYTES = 3 << 30
# Ways in which a graph can be odd, the oddest first, each with the formula that leaves it out.
ODDITIES = [
    (lambda graph: graph.order == 0, "order > 0"),
    (lambda graph: graph.order == 1, "order > 1"),
    (lambda graph: graph.size == 0, "size > 0"),
    (lambda graph: any(u == v for u, v in graph.edges), "loops == 0"),
    (lambda graph: graph.multigraph, "not multigraph"),
    (lambda graph: graph.weights is not None and min(graph.weights) < 0, "negative_edges == 0"),
    (lambda graph: graph.weights is not None and 0 in graph.weights, "zero_edges == 0"),
    (lambda graph: not is_connected(graph), "connected"),
    (lambda graph: graph.directed, "not directed"),
]


def is_connected(graph):
    try:
        validate(graph, "connected", True)
    except Mismatch:
        return False
    return True


def killed_if_slow(function):
    """The timer's signal ends the process, also from within compiled code."""

    def call(*arguments):
        signal.setitimer(signal.ITIMER_VIRTUAL, 2 * SECONDS)
        try:
            return function(*arguments)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)

    return call


def summary(found):
    graph = found.graph
    parts = [f"{graph.order} nodes", str(graph.edges.tolist())]
    if graph.directed:
        parts.append("directed")
    if graph.weights is not None:
        parts.append(f"weights {graph.weights.tolist()}")
    if found.form:
        parts.append(found.form)
    for argument in found.arguments:
        if hasattr(argument, "edges"):
            argument = (argument.order, argument.edges.tolist())
        parts.append(f"given {argument}")
    outcome = f"got {shorten(repr(found.got), 110)}"
    if found.expected is not None:
        outcome += f", not {shorten(repr(found.expected), 80)}"
    elif found.reason:
        outcome += f"; {shorten(found.reason, 80)}"
    return f"{shorten(' '.join(parts), 200)}: {outcome}"


def check_without_shrinking(function, **options):
    """Shrinking a crash or a hang costs a new process at each step."""
    with function_trial(function, **options) as trial:
        for _, verdict in trial.results():
            if verdict.finding:
                raise verdict.finding


def lead_of(probe, options):
    """None if the call passes. Otherwise a line to print, and the options to try next, if any."""
    try:
        if options["isolate"]:
            check_without_shrinking(probe.function, **options)
        else:
            check(killed_if_slow(probe.function), **options)
    except ShapegenError as error:
        if error.code == "nothing-matches" and options["where"] != probe.where:
            return None
        return shorten(str(error), 200), None
    except Mismatch as found:
        if found.form:
            return summary(found), {"forms": False}
        for is_odd, formula in ODDITIES:
            if is_odd(found.graph):
                return summary(found), {"where": f"({options['where']}) and {formula}"}
        return summary(found), None
    return None


def in_child(probe, options):
    """Raises EOFError if the child dies."""

    def work():
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # panics and logs
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        theirs.send(lead_of(probe, options))

    ours, theirs = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(target=work)
    child.start()
    theirs.close()
    try:
        return ours.recv()
    finally:
        child.join()


def sweep(probe, options):
    """`isolate` makes a check several times slower, so it is kept for those that die without it."""
    while True:
        try:
            lead = in_child(probe, options | {"isolate": False, "timeout": 5})
        except EOFError:
            lead = in_child(probe, options | {"isolate": True, "timeout": SECONDS})
            lead = lead or ("it died, but not with `isolate`", None)
        if lead is None:
            return
        line, changes = lead
        print(f"{probe.title}: {line}", flush=True)
        if changes is None:
            return
        options = options | changes


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("library", choices=LIBRARIES)
    parser.add_argument("words", nargs="*", metavar="WORD")
    parser.add_argument("--max-order", type=int, default=8)
    asked = parser.parse_args()
    warnings.simplefilter("ignore")
    module = importlib.import_module(f"probes.{asked.library}_calls")
    # The pool is built once, here, and each child inherits it.
    warming = "loops + parallel_edges + negative_edges + zero_edges + components >= 0"
    check(lambda graph: 0, where=warming, max_order=asked.max_order)
    for probe in module.PROBES:
        if asked.words and not any(word in probe.title for word in asked.words):
            continue
        options = {"convert": asked.library, "where": probe.where, "max_order": asked.max_order}
        options |= {"raises": module.REFUSALS, "forms": True, "tolerance": 1e-6}
        sweep(probe, options | probe.options)


if __name__ == "__main__":
    main()
