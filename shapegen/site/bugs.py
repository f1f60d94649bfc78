"""The bugs in graph libraries that each question has found.

tools/bugs_by_question.py derives bugs_by_question.json from the checks of tools/, which an
installation lacks.
"""

import json
from functools import cache
from importlib.resources import files as package_files
from typing import Any, NamedTuple

from .manual import manual_pages

_REPLAY_PAGE = "replay.md"


class Bug(NamedTuple):
    """`title` is Markdown, and `path` leads from the root of the site to the report."""

    library: str
    title: str
    path: str


@cache
def _records() -> dict[str, Any]:
    text = package_files(__package__).joinpath("bugs_by_question.json").read_bytes()
    return dict(json.loads(text))


def bugs_found_by(question: str) -> list[Bug]:
    """Those with a report in docs/bugs/. A measure is a question too."""
    bugs = []
    for library, heading in _records()["found"].get(question, []):
        page = manual_pages()[f"bugs/{library}.md"]
        for section in page.sections:
            if section.title == heading.replace("`", ""):
                bugs.append(Bug(library, heading, f"{page.path}#{section.anchor}"))
    return bugs


def bugs_replayed_by(question: str) -> list[Bug]:
    """Known bugs of earlier releases, which the question catches when it is put to them."""
    path = manual_pages()[_REPLAY_PAGE].path
    bugs = []
    for library, function, faulty, fixed in _records()["replayed"].get(question, []):
        bugs.append(Bug(library, f"`{function}` in {faulty}, fixed in {fixed}", path))
    return bugs
