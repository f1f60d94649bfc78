"""Survey five libraries on every measure that they offer, and print the tables of docs/survey.md.

    python tools/survey.py [LIBRARY ...]

Each measure runs in a child process, which is replaced if it crashes or passes the time limit. A disagreement that
survey_findings.yaml does not explain is printed, and makes the exit status 1.
"""

import multiprocessing
import os
import sys
import warnings
from collections import defaultdict
from collections.abc import Iterator
from importlib.metadata import version
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import yaml
from peers import LIBRARIES
from shapegen.testing.specimens import Specimen, condition

from shapegen.errors import shorten
from shapegen.testing.oracle import function_trial
from shapegen.testing.pool import pool
from shapegen.testing.trials import Trial

SECONDS_EACH = 20
MAX_RESTARTS = 400
FINDINGS = yaml.safe_load(
    Path(__file__).with_name("survey_findings.yaml").read_text(encoding="utf-8")
)


def work(trial: Trial, cases: list[Any], pipe: Connection) -> None:
    warnings.simplefilter("ignore")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    for case in cases:
        found = trial.finding(*case)
        if found and isinstance(found.got, BaseException):
            pipe.send(("raises", f"{type(found.got).__name__}: {found.got}"))
        else:
            pipe.send(
                found and ("answers", found.reason or f"{found.got}, and not {found.expected}")
            )


def disagreements(trial: Trial, cases: list[Any]) -> Iterator[tuple[Specimen, str, str]]:
    context, done = multiprocessing.get_context("fork"), 0
    for _ in range(MAX_RESTARTS):
        ours, theirs = context.Pipe(duplex=False)
        child = context.Process(target=work, args=(trial, cases[done:], theirs))
        child.start()
        theirs.close()
        for earlier, (specimen, _) in enumerate(cases[done:]):
            done += 1
            try:
                outcome = (
                    ours.recv() if ours.poll(SECONDS_EACH) else ("hangs", f"over {SECONDS_EACH} s")
                )
            except EOFError:
                child.join()
                outcome = "crashes", f"exit status {child.exitcode}"
                if (
                    earlier
                ):  # an earlier graph may have spoiled the process, so this one gets a fresh one
                    done -= 1
                    break
            if outcome:
                yield specimen, *outcome
                if outcome[0] in ("hangs", "crashes"):
                    break
        child.kill()
        child.join()
        if done == len(cases):
            return
    sys.exit(f"{trial.question.name} crashed {MAX_RESTARTS} times")


def explanation(library: str, measure: str, specimen: Specimen, kind: str, text: str) -> int | None:
    for place, entry in enumerate(FINDINGS):
        is_meant = entry["library"] == library and measure in entry["measures"].split()
        is_alike = kind == entry.get("outcome", "answers") and any(
            word in text for word in entry.get("says", [""])
        )
        if is_meant and is_alike and condition(entry["where"])(specimen):
            return place
    return None


def main() -> int:
    explained, unexplained = defaultdict(list), defaultdict(list)
    print("| Library | Measures | Answers | Agree |\n|---|---|---|---|")
    for library in sys.argv[1:] or LIBRARIES:
        calls, asked, differing = LIBRARIES[library](), 0, 0
        for measure, call in calls.items():
            function, where = call if isinstance(call, tuple) else (call, None)
            trial = function_trial(function, measure, library, where, None)
            cases = [
                (item, right)
                for item in pool(1, trial.question.largest(1))
                if (right := trial.right(item))
            ]
            asked += len(cases)
            for specimen, kind, text in disagreements(trial, cases):
                differing += 1
                place = explanation(library, measure, specimen, kind, text)
                key = (library, measure, kind, text[:40] if kind != "answers" else "")
                (unexplained[key] if place is None else explained[place]).append((specimen, text))
        print(
            f"| {library} {version(library)} | {len(calls)} | {asked:,} | {asked - differing:,} |",
            flush=True,
        )
    print(
        "\n| Library | Measures | Class | Cases | Smallest | What happens |\n|---|---|---|---|---|---|"
    )
    for place, found in sorted(explained.items()):
        entry, (least, _) = FINDINGS[place], min(found, key=lambda item: item[0].extent)
        recipe = (
            entry.get("smallest", least.recipe)
            .replace(", directed=false", "")
            .replace(", multigraph=false", "")
        )
        cells = [
            entry["library"],
            entry["measures"].replace(" ", ", "),
            entry["class"],
            f"{len(found):,}",
        ]
        print("|", " | ".join([*cells, f"`{recipe}`", entry["note"]]), "|")
    for key, found in unexplained.items():
        print(
            "UNEXPLAINED",
            *key[:3],
            len(found),
            shorten(found[0][0].recipe, 150),
            shorten(found[0][1], 120),
        )
    return int(bool(unexplained))


if __name__ == "__main__":
    sys.exit(main())
