"""Turn `check` on every public algorithm of networkx that takes a graph.

    python tools/sweep_networkx.py [--laws] [WORD...]

It prints one shrunk finding for each function and mode. A mode is a kind of graph, so that a
failure on the null graph or on a loop does not hide one on an ordinary graph. No call may hang,
change its graph or raise anything but a clear refusal, and a value must survive renumbering.
With --laws it holds functions to their definitions and to each other instead. WORD picks the
functions whose names hold it.

A finding is a lead, and many are ties or documented limits. docs/bugs/networkx.md has those
that proved to be bugs.
"""

import argparse
import importlib
import time
import traceback
import warnings
from typing import NamedTuple

import networkx as nx
from networkx_sweep.calls import Unfillable, filled, invariant_of, public_functions

from shapegen import ShapegenError
from shapegen.testing import Mismatch, check

REFUSALS = (nx.NetworkXException, NotImplementedError)
SECONDS = 2
TOLERANCE = 1e-4  # the iterative methods stop at about 1e-6 a node
# Few functions promise anything for negative weights, or for weights that rounding swamps.
MILD_WEIGHTS = "(not weighted or size == 0 or (min_weight >= 0.01 and max_weight <= 1000))"
SIMPLE = "loops == 0 and not multigraph"


class Mode(NamedTuple):
    name: str
    where: str
    max_order: int
    forms: bool = False


MODES = [
    Mode("tiny", "size == 0 and not weighted", 1),
    Mode("small", f"{SIMPLE} and order >= 2 and {MILD_WEIGHTS}", 3),
    Mode("simple", f"{SIMPLE} and order == 5 and {MILD_WEIGHTS}", 5),
    Mode("loops", f"loops > 0 and not multigraph and order >= 2 and {MILD_WEIGHTS}", 3),
    Mode("parallel", f"multigraph and loops == 0 and order >= 2 and {MILD_WEIGHTS}", 4),
    Mode("forms", f"{SIMPLE} and order == 5 and size <= 5 and {MILD_WEIGHTS}", 5, forms=True),
]
ZERO_WEIGHTS = Mode("zero", f"{SIMPLE} and weighted and size > 0 and min_weight == 0", 3)
TOPICS = [
    "centrality",
    "index",
    "cut",
    "flow",
    "path",
    "order",
    "tree",
    "isomorphism",
    "structure",
    "option",
]
KINDS_FOR_LAWS = {
    "simple": SIMPLE,
    "loops": "loops > 0 and not multigraph",
    "parallel": "multigraph and loops == 0",
}
WEIGHTS = {
    "none": "not weighted",
    "positive": MILD_WEIGHTS,
    "zero": "(not weighted or size == 0 or (min_weight >= 0 and max_weight <= 1000))",
    "any": "(not weighted or size == 0 or (min_weight >= -1000 and max_weight <= 1000))",
}
# These answer with nodes, or pick any of several right answers, so renumbering may change theirs.
ARBITRARY = (
    "approximat",
    "color",
    "dominance.",
    "matching",
    "smallworld.",
    "swap.",
    "_ancestor",
    "vf2pp_isomorphism",
)


def described(found):
    graph = found.graph
    text = f"n={graph.order} {'arcs' if graph.directed else 'edges'}={graph.edges.tolist()}"
    if graph.weights is not None:
        text += f" weights={graph.weights.tolist()}"
    values = [value for value in found.arguments if not isinstance(value, str) or value != "weight"]
    if values:
        text += f" given={[getattr(value, 'edges', value) for value in values]}".replace("\n", "")
    if found.form:
        text += f" with {found.form}"
    if isinstance(found.got, BaseException):
        frames = traceback.extract_tb(found.got.__traceback__)
        inside = [frame.name for frame in frames if "/networkx/" in frame.filename]
        return f"{text}: {found.got!r:.90} in {inside[-1:]}"
    return f"{text}: {found.got!r:.90}; {found.reason or found.expected!s:.170}"


def try_one(label, function, **options):
    """Print the finding, if there is one. False if the function refused every graph."""
    try:
        check(function, convert="networkx", timeout=SECONDS, tolerance=TOLERANCE, **options)
    except Mismatch as found:
        print(f"{label}: {described(found)}", flush=True)
    except ShapegenError as error:
        if error.code != "nothing-matches":
            raise
        return False
    return True


def sweep(algorithm):
    """False if the function refused every graph."""
    invariant = None
    if not any(word in algorithm.name for word in ARBITRARY):
        invariant = invariant_of(algorithm)
    modes = list(MODES)
    if algorithm.takes_weights:
        modes.append(ZERO_WEIGHTS)
    has_answered = False
    for mode in modes:
        where = mode.where
        if not algorithm.takes_weights:
            where = f"not weighted and {where}"
        has_answered |= try_one(
            f"{algorithm.name} [{mode.name}]",
            algorithm.function,
            where=where,
            max_order=mode.max_order,
            forms=mode.forms,
            given=algorithm.given,
            invariant=invariant if mode.name != "small" else None,
            raises=REFUSALS,
        )
    return has_answered


def is_picked(name, words):
    return not words or any(word in name for word in words)


def sweep_all(words):
    covered = 0
    skipped = []
    for name, function in public_functions().items():
        if not is_picked(name, words):
            continue
        try:
            algorithm = filled(name, function)
        except Unfillable as argument:
            skipped.append(f"{function.__name__} (needs {argument})")
            continue
        if sweep(algorithm):
            covered += 1
        else:
            skipped.append(f"{function.__name__} (refuses every graph)")
    print(f"{covered} functions covered, and {len(skipped)} skipped: {', '.join(skipped)}")


def try_law(law):
    has_answered = False
    for name, kind in KINDS_FOR_LAWS.items():
        if SIMPLE in law.where and kind != SIMPLE:
            continue
        has_answered |= try_one(
            f"{law.name} [{name}]",
            law.function,
            reference=law.reference,
            holds=law.holds,
            given=law.given,
            where=f"order >= 2 and {kind} and {WEIGHTS[law.weights]} and {law.where}",
            max_order=law.max_order,
            raises=REFUSALS,
        )
    if not has_answered:
        print(f"{law.name}: no graph was judged")


def try_laws(words):
    count = 0
    for topic in TOPICS:
        module = importlib.import_module(f"networkx_sweep.{topic}_laws")
        for law in module.LAWS:
            if is_picked(f"{topic}_laws {law.name}", words):
                try_law(law)
                count += 1
    print(f"{count} laws tried")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("words", nargs="*", metavar="WORD")
    parser.add_argument("--laws", action="store_true")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")
    # networkx imports these on first use, and a time limit that rang then would break them.
    for module in ("scipy.optimize", "scipy.sparse.linalg", "scipy.stats"):
        importlib.import_module(module)
    if arguments.laws:
        try_laws(arguments.words)
    else:
        sweep_all(arguments.words)
    print(f"{time.process_time():.0f} s of CPU")


if __name__ == "__main__":
    main()
