"""Markdown as GitHub reads it: CommonMark with tables, and an anchor for each heading."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
_NOT_IN_ANCHOR = re.compile(r"[^\w\- ]")


class Section(NamedTuple):
    """A heading, and the plain text from there to the next heading."""

    level: int
    title: str
    anchor: str
    text: str


def parse(text: str) -> list[Token]:
    """The tokens of a page. Each heading has its anchor as the attribute `id`."""
    tokens = PARSER.parse(text)
    taken: set[str] = set()
    for position, token in enumerate(tokens):
        if token.type == "heading_open":
            anchor = _unused(anchor_of(plain_text(tokens[position + 1])), taken)
            taken.add(anchor)
            token.attrSet("id", anchor)
        elif token.type == "tr_open" and (codes := codes_in(tokens[position + 2])):
            # The search links to the row of an error code or a format.
            anchor = _unused(f"row-{anchor_of(codes[0])}", taken)
            taken.add(anchor)
            token.attrSet("id", anchor)
    return tokens


def codes_in(token: Token) -> list[str]:
    """The text of each code span in a line or a table cell."""
    return [child.content for child in token.children or [] if child.type == "code_inline"]


def anchor_of(title: str) -> str:
    """GitHub's anchor for a heading: lower case, no punctuation, and a hyphen for each space."""
    return _NOT_IN_ANCHOR.sub("", title.lower()).replace(" ", "-")


def _unused(anchor: str, taken: set[str]) -> str:
    """GitHub numbers the repeats of a heading from 1."""
    candidate = anchor
    repeats = 0
    while candidate in taken:
        repeats += 1
        candidate = f"{anchor}-{repeats}"
    return candidate


def plain_text(token: Token) -> str:
    """The words of a token, without their markup."""
    if token.children:
        return "".join(plain_text(child) for child in token.children)
    if token.type in ("softbreak", "hardbreak"):
        return " "
    if token.type == "html_block":
        return ""
    return token.content


def sections_of(tokens: Sequence[Token]) -> list[Section]:
    starts = [position for position, token in enumerate(tokens) if token.type == "heading_open"]
    sections = []
    for start, end in zip(starts, [*starts[1:], len(tokens)], strict=False):
        heading, title, *body = tokens[start:end]
        words = " ".join(plain_text(token) for token in body).split()
        level = int(heading.tag.removeprefix("h"))
        sections.append(
            Section(level, plain_text(title), str(heading.attrs["id"]), " ".join(words))
        )
    return sections
