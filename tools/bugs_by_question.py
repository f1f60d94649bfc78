"""Write the list of the bugs that each question has found, which the site shows on its page.

    python -m tools.bugs_by_question

Run it after a change to the bugs that tools/peers/ names, or to tools/replay/. It needs the five
libraries. A test fails while the list is stale.
"""

import importlib
import json
from pathlib import Path

from .replay import checks_of
from .replay.bugs import BUGS

TOOLS = Path(__file__).resolve().parent
FILE = TOOLS.parent / "shapegen" / "site" / "bugs_by_question.json"


def found_bugs():
    """For each question, the library and the heading of each report that a call of it names."""
    found = {}
    for path in sorted((TOOLS / "peers").glob("[a-z]*.py")):
        for peer in importlib.import_module(f"{__package__}.peers.{path.stem}").PEERS:
            if peer.bug:
                found.setdefault(peer.question, set()).add((peer.library, peer.bug))
    return {question: sorted(bugs) for question, bugs in found.items()}


def replayed_bugs():
    """For each question, the library, the function and the two releases of each known bug."""
    replayed = {}
    for bug in BUGS:
        check = checks_of(bug.library)[bug.id]
        if check.question:
            record = (bug.library, check.title, bug.faulty, bug.fixed)
            replayed.setdefault(check.question, []).append(record)
    return replayed


def file_text():
    records = {
        "written_by": "python -m tools.bugs_by_question",
        "found": found_bugs(),
        "replayed": replayed_bugs(),
    }
    return json.dumps(records, indent=1, sort_keys=True, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    FILE.write_text(file_text(), encoding="utf-8", newline="\n")
    print(f"wrote {FILE}")
