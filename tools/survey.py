"""Ask each library every question that it can answer, and print the table of docs/survey.md.

    python tools/survey.py [LIBRARY | TOPIC ...] [--max-order N] [--timeout S] [--quick] [--verbose]

A topic is a module of tools/peers/, which lists the calls. A call may fail only if it names a bug
of docs/bugs/. Any other failure is printed in full, and makes the exit status 1.

Each check uses `isolate` and `forms`. With --quick it uses neither, which is several times faster:
the whole check runs in one child process, and is repeated with `isolate` only if that child dies.
Each graph then also gets one set of arguments, as for a program, in place of up to 16.

graphology needs Node.js, and NODE_PATH set to a node_modules with the packages that
tools/peers/graphology.js loads.
"""

import argparse
import contextlib
import importlib
import io
import multiprocessing
import pkgutil
import re
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path
from typing import NamedTuple

import peers

from shapegen import ShapegenError, cli
from shapegen.testing import Mismatch, check
from shapegen.testing.pool import Reach, kept_specimens
from shapegen.testing.pool.conditions import Condition
from shapegen.testing.pool.specimens import SWEPT_ORDER
from shapegen.testing.questions import question_named
from shapegen.testing.running.functions import FunctionRunner

LIBRARIES = ("networkx", "igraph", "rustworkx", "networkit", "scipy", "graphology")
TOPICS = [module.name for module in pkgutil.iter_modules(peers.__path__)]
SCRIPT = Path(__file__).with_name("peers") / "graphology.js"
HEADER = "| Library | Functions | Questions | Checks | Calls | Explained | Unexplained |"
# One of the bugs fills the memory.
MOST_BYTES = 4 * 2**30


class Result(NamedTuple):
    calls: int = 0
    failure: str | None = None


def ask_function(peer, function, options):
    try:
        covered = check(function, peer.question, convert=peer.library, **options)
    except (Mismatch, ShapegenError) as failure:
        return Result(failure=str(failure))
    return Result(covered.counts.calls)


def ask_quickly(peer, options):
    """The whole check in one forked child, so that no case has to cross a pipe."""
    # What is built and measured here is inherited by every later child.
    condition = Condition(peer.where)
    for specimen in kept_specimens(Reach(options["max_order"] or SWEPT_ORDER)):
        condition.may_hold(specimen)

    forking = multiprocessing.get_context("fork")
    receiver, sender = forking.Pipe(duplex=False)
    child = forking.Process(target=answer_in_child, args=(peer, options, sender))
    child.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return ask_function(peer, peer.function, options | {"isolate": True})
    finally:
        child.join()


def answer_in_child(peer, options, sender):
    def watched(*arguments):
        # `timeout` cannot stop compiled code. This timer's signal kills the process.
        signal.setitimer(signal.ITIMER_PROF, options["timeout"] + 1)
        return peer.function(*arguments)

    FunctionRunner.is_cheap = False  # in this child alone: fewer sets of arguments
    sender.send(ask_function(peer, watched, options))


def ask_graphology(peer, options):
    """The `shapegen check` command, run in this process so that the graphs are built only once."""
    printed = io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        words = ["check", peer.question, "--batch", f"--keep={folder}/failing.jsonl"]
        for name, value in options.items():
            if value is not None:
                words.append(f"--{name.replace('_', '-')}={value}")
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            status = cli.run([*words, "--", "node", str(SCRIPT), peer.question, peer.title])
    if status:
        return Result(failure=printed.getvalue())
    calls = re.search(r"([\d,]+) calls? on", printed.getvalue())[1]
    return Result(int(calls.replace(",", "")))


def why_not_graphology():
    if not shutil.which("node"):
        return "node is not installed"
    loading = subprocess.run(["node", SCRIPT, "degrees"], input="", capture_output=True, text=True)
    missing = re.search(r"Cannot find module '(.*)'", loading.stderr)
    if missing:
        return f"NODE_PATH does not lead to {missing[1]}"
    return None


def max_order_for(peer, wanted):
    """--max-order only lowers the limit of a call or of its question. None is the question's."""
    limit = peer.options.get("max_order")
    if wanted is not None and wanted < (limit or question_named(peer.question).largest(1)):
        return wanted
    return limit


def ask(peer, asked):
    options = {"where": peer.where, "timeout": asked.timeout} | peer.options
    options["max_order"] = max_order_for(peer, asked.max_order)
    if peer.library == "graphology":
        return ask_graphology(peer, options)
    if asked.quick:
        return ask_quickly(peer, options)
    return ask_function(peer, peer.function, options | {"isolate": True, "forms": True})


def ask_and_tell(peer, asked):
    start = time.monotonic()
    result = ask(peer, asked)
    name = f"{peer.library} {peer.title}, asked {peer.question}"
    if asked.verbose:
        print(f"{name}: {result.calls:,} calls, {time.monotonic() - start:.1f} s", flush=True)
    if result.failure and not peer.bug:
        print(f"UNEXPLAINED: {name}\n{result.failure}\n", flush=True)
    elif result.failure and asked.verbose:
        print(f"known: {peer.bug}\n{result.failure}\n", flush=True)
    if peer.bug and not result.failure:
        print(f"not shown on these graphs: {name}: {peer.bug}", flush=True)
    return result


def count_unexplained(chosen, results):
    pairs = zip(chosen, results, strict=True)
    return sum(result.failure is not None and not peer.bug for peer, result in pairs)


def row(library, chosen, results):
    functions = len({peer.title for peer in chosen})
    questions = len({peer.question for peer in chosen})
    calls = sum(result.calls for result in results)
    failing = sum(result.failure is not None for result in results)
    unexplained = count_unexplained(chosen, results)
    counts = [functions, questions, len(results), calls, failing - unexplained, unexplained]
    return f"| {library} | " + " | ".join(f"{count:,}" for count in counts) + " |"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help=", ".join(sorted({*LIBRARIES, *TOPICS})))
    parser.add_argument("--max-order", type=int, help="lower each question's limit to this")
    parser.add_argument("--timeout", type=float, default=5, help="the seconds for one call")
    parser.add_argument("--quick", action="store_true", help="without `isolate` and `forms`")
    parser.add_argument("--verbose", action="store_true", help="print each check and each failure")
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
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    listed = []
    for topic in topics:
        listed += importlib.import_module(f"peers.{topic}").PEERS
    rows = [HEADER, "|---" * 7 + "|"]
    unexplained = 0
    for library in libraries:
        chosen = [peer for peer in listed if peer.library == library]
        results = [ask_and_tell(peer, asked) for peer in chosen]
        unexplained += count_unexplained(chosen, results)
        if results:
            rows.append(row(library, chosen, results))
    print("\n".join(rows))
    return 1 if unexplained else 0


if __name__ == "__main__":
    sys.exit(main())
