"""The manual: the Markdown pages of docs/, and the menu that docs/index.md gives them."""

from dataclasses import dataclass
from functools import cache

from markdown_it.token import Token

from ..resources import DOCS
from .markdown import Section, parse, sections_of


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
