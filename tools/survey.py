"""Ask each library every question that it can answer, and print the table of docs/survey.md.

    python tools/survey.py [LIBRARY | TOPIC ...] [--max-order N]

A topic is a module of tools/peers/, which lists the calls. A call may fail only if it names a bug
of docs/bugs/. Any other failure is printed in full, and makes the exit status 1.

graphology needs Node.js, and NODE_PATH set to a node_modules with the packages that
tools/peers/graphology.js loads.
"""

import argparse
import contextlib
import importlib
import io
import pkgutil
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import NamedTuple

import peers

from shapegen import ShapegenError, cli
from shapegen.testing import Mismatch, check
from shapegen.testing.questions import question_named

LIBRARIES = ("networkx", "igraph", "rustworkx", "networkit", "scipy", "graphology")
TOPICS = [module.name for module in pkgutil.iter_modules(peers.__path__)]
SCRIPT = Path(__file__).with_name("peers") / "graphology.js"
SECONDS = 5


class Result(NamedTuple):
    peer: peers.Peer
    calls: int = 0
    failure: str | None = None


def ask_function(peer, max_order):
    options = {"isolate": True, "forms": True, "timeout": SECONDS, "max_order": max_order}
    options |= peer.options
    try:
        covered = check(
            peer.function, peer.question, convert=peer.library, where=peer.where, **options
        )
    except (Mismatch, ShapegenError) as failure:
        return Result(peer, failure=str(failure))
    return Result(peer, covered.counts.calls)


def ask_graphology(peer, max_order):
    """The `shapegen check` command, run in this process so that the graphs are built only once."""
    options = {"where": peer.where, "timeout": SECONDS, "max_order": max_order} | peer.options
    printed = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        words = ["check", peer.question, "--batch", f"--keep={folder}/failing.jsonl"]
        for name, value in options.items():
            if value is not None:
                words.append(f"--{name.replace('_', '-')}={value}")
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            status = cli.run([*words, "--", "node", str(SCRIPT), peer.question, peer.title])
    if status:
        return Result(peer, failure=printed.getvalue())
    calls = re.search(r"([\d,]+) calls? on", printed.getvalue())[1]
    return Result(peer, int(calls.replace(",", "")))


def why_not_graphology():
    if not shutil.which("node"):
        return "node is not installed"
    loading = subprocess.run(["node", SCRIPT, "degrees"], input="", capture_output=True, text=True)
    missing = re.search(r"Cannot find module '(.*)'", loading.stderr)
    if missing:
        return f"NODE_PATH does not lead to {missing[1]}"
    return None


def ask(peer, max_order):
    if max_order is not None and max_order >= question_named(peer.question).largest(1):
        max_order = None  # the option only lowers a question's own limit
    asker = ask_graphology if peer.library == "graphology" else ask_function
    result = asker(peer, max_order)
    name = f"{peer.library} {peer.title}, asked {peer.question}"
    if result.failure and not peer.bug:
        print(f"UNEXPLAINED: {name}\n{result.failure}\n", flush=True)
    if peer.bug and not result.failure:
        print(f"not shown on these graphs: {name}: {peer.bug}", flush=True)
    return result


def row(library, results):
    functions = len({result.peer.title for result in results})
    questions = len({result.peer.question for result in results})
    calls = sum(result.calls for result in results)
    failing = sum(result.failure is not None for result in results)
    return f"| {library} | {functions} | {questions} | {len(results)} | {failing} | {calls:,} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help=", ".join(sorted({*LIBRARIES, *TOPICS})))
    parser.add_argument("--max-order", type=int, help="lower each question's limit to this")
    asked = parser.parse_args()
    for name in asked.names:
        if name not in (*LIBRARIES, *TOPICS):
            parser.error(f"{name} is neither a library nor a topic")
    libraries = [name for name in LIBRARIES if name in asked.names] or list(LIBRARIES)
    topics = [name for name in TOPICS if name in set(asked.names) - set(LIBRARIES)] or TOPICS
    if "graphology" in libraries and (reason := why_not_graphology()):
        print(f"graphology is skipped: {reason}")
        libraries.remove("graphology")

    warnings.simplefilter("ignore")
    listed = []
    for topic in topics:
        listed += importlib.import_module(f"peers.{topic}").PEERS
    rows = ["| Library | Functions | Questions | Checks | Failing | Calls |", "|---" * 6 + "|"]
    is_explained = True
    for library in libraries:
        results = [ask(peer, asked.max_order) for peer in listed if peer.library == library]
        is_explained &= all(result.peer.bug for result in results if result.failure)
        if results:
            rows.append(row(library, results))
    print("\n".join(rows))
    return 0 if is_explained else 1


if __name__ == "__main__":
    sys.exit(main())
