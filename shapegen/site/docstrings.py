"""The parts of a docstring in the Google style."""

import re
import textwrap
from typing import NamedTuple

_HEADING = re.compile(r"([A-Z][a-z]+):")
_TERM = re.compile(r"^([*\w.]+):(?: |$)", re.MULTILINE)
_LISTS = ("Args", "Attributes", "Raises")
_TITLES = {"Args": "Arguments"}


class Part(NamedTuple):
    """A stretch of a docstring.

    Attributes:
        title: Its heading, such as "Returns". It is empty for plain paragraphs.
        text: Its Markdown, or the session of an example.
        terms: The names that it lists, such as those of arguments, each with its Markdown.
    """

    title: str
    text: str
    terms: list[tuple[str, str]]

    @property
    def is_example(self) -> bool:
        return self.text.startswith(">>>")


def summary_of(docstring: str) -> str:
    """The first paragraph, on one line."""
    return " ".join(docstring.partition("\n\n")[0].split())


def parts_of(docstring: str) -> list[Part]:
    stretches: list[tuple[str, list[str]]] = [("", [])]
    for line in docstring.splitlines():
        heading = _HEADING.fullmatch(line)
        title, lines = stretches[-1]
        if heading:
            stretches.append((heading.group(1), []))
        elif title and line and not line.startswith(" "):  # a section ends with its indentation
            stretches.append(("", [line]))
        else:
            lines.append(line)
    parts = [_part(title, textwrap.dedent("\n".join(lines)).strip()) for title, lines in stretches]
    return [part for part in parts if part.text or part.terms]


def _part(heading: str, text: str) -> Part:
    title = _TITLES.get(heading, heading)
    if heading not in _LISTS:
        return Part(title, text, [])
    opening, *names_and_texts = _TERM.split(text)
    meanings = [" ".join(meaning.split()) for meaning in names_and_texts[1::2]]
    return Part(title, opening, list(zip(names_and_texts[::2], meanings, strict=True)))
