"""What the search can find in the manual, the API reference and the questions."""

from typing import NamedTuple

from .api import public_modules
from .manual import manual_pages
from .questions import question_pages


class SearchEntry(NamedTuple):
    """One place in the site.

    Attributes:
        kind: "manual", "api" or "question".
        title: A section's heading, or the name of a function or a question.
        path: From the root of the site, with an anchor unless it is the top of a page.
        text: The plain text that is found there.
        context: What it is part of: a page's title, a module or a topic. It may be empty.
    """

    kind: str
    title: str
    path: str
    text: str
    context: str = ""


def search_entries() -> list[SearchEntry]:
    """An entry for each section of the manual, each public name and each question."""
    return [*_manual_entries(), *_api_entries(), *_question_entries()]


def _manual_entries() -> list[SearchEntry]:
    entries = []
    for page in manual_pages().values():
        for section in page.sections:
            if section.level == 1:
                entries.append(SearchEntry("manual", section.title, page.path, section.text))
            else:
                path = f"{page.path}#{section.anchor}"
                entries.append(SearchEntry("manual", section.title, path, section.text, page.title))
    return entries


def _api_entries() -> list[SearchEntry]:
    entries = []
    for module in public_modules():
        entries.append(SearchEntry("api", module.name, module.path, _words(module.docstring)))
        for entry in module.all_entries():
            path = f"{module.path}#{entry.name}"
            text = _words(entry.docstring)
            entries.append(SearchEntry("api", entry.name, path, text, module.name))
    return entries


def _question_entries() -> list[SearchEntry]:
    entries = []
    for page in question_pages().values():
        text = _words(page.question.returns)
        entries.append(SearchEntry("question", page.name, page.path, text, page.topic))
    return entries


def _words(text: str) -> str:
    return " ".join(text.replace("`", "").split())
