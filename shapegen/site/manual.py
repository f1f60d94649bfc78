"""The manual: the Markdown pages of docs/, and the menu that docs/index.md gives them."""

import posixpath
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple
from urllib.parse import urlsplit

from markdown_it.token import Token

from ..resources import DOCS
from .markdown import Section, parse, plain_text, sections_of

CONTENTS = "index.md"


@dataclass(frozen=True, eq=False)
class ManualPage:
    """One page. `source` is its file within docs/, such as "bugs/igraph.md"."""

    source: str
    tokens: list[Token]
    sections: list[Section]

    @property
    def path(self) -> str:
        return f"manual/{self.source.removesuffix('.md')}.html"

    @property
    def title(self) -> str:
        return self.sections[0].title if self.sections else self.source


@cache
def manual_pages() -> dict[str, ManualPage]:
    """Each page, by its `source`."""
    pages = {}
    for source in sorted(file.relative_to(DOCS).as_posix() for file in DOCS.rglob("*.md")):
        tokens = parse((DOCS / source).read_text(encoding="utf-8"))
        pages[source] = ManualPage(source, tokens, sections_of(tokens))
    return pages


class MenuItem(NamedTuple):
    """A page that the contents list, and the unlisted pages that belong under it."""

    title: str
    page: ManualPage
    subpages: list[ManualPage]


@cache
def menu() -> dict[str, list[MenuItem]]:
    """The pages under each heading of the contents, in the order of their links there."""
    contents = manual_pages()[CONTENTS]
    groups: dict[str, list[MenuItem]] = {}
    placed = {contents}
    heading = ""
    for position, token in enumerate(contents.tokens):
        if token.type == "heading_open":
            heading = plain_text(contents.tokens[position + 1])
        # A link in a list's item is nested more deeply than one in a paragraph.
        if token.level > 1:
            for title, page in _linked_pages(contents, token)[:1]:
                if page not in placed:
                    groups.setdefault(heading, []).append(MenuItem(title, page, []))
                    placed.add(page)

    # An unlisted page, such as a library's bug reports, goes under the page with most such links.
    items = [item for group in groups.values() for item in group]
    unlisted = {item.page: _unlisted_links(item.page, placed) for item in items}
    for item in sorted(items, key=lambda item: -len(unlisted[item.page])):
        item.subpages.extend(page for page in unlisted[item.page] if page not in placed)
        placed.update(item.subpages)
    return groups


def reading_order() -> list[ManualPage]:
    """The contents, and then the pages as the menu lists them."""
    pages = [manual_pages()[CONTENTS]]
    for group in menu().values():
        for item in group:
            pages += [item.page, *item.subpages]
    return pages


def _unlisted_links(page: ManualPage, listed: set[ManualPage]) -> list[ManualPage]:
    linked = [other for token in page.tokens for _title, other in _linked_pages(page, token)]
    return [other for other in dict.fromkeys(linked) if other not in listed]


def _linked_pages(page: ManualPage, token: Token) -> list[tuple[str, ManualPage]]:
    """The text and the target of each link in a token that leads to a page of the manual."""
    links = []
    address = ""
    words = ""
    for child in token.children or ():
        if child.type == "link_open":
            address = urlsplit(str(child.attrs["href"])).path
            words = ""
        elif child.type == "link_close":
            source = posixpath.normpath(posixpath.join(posixpath.dirname(page.source), address))
            if source in manual_pages():
                links.append((words, manual_pages()[source]))
        else:
            words += plain_text(child)
    return links
