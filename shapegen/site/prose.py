"""From Markdown to HTML, with links that lead within the site or nowhere at all."""

import posixpath
import re
from collections.abc import Callable, Sequence
from functools import cache
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from markdown_it.utils import EnvType, OptionsDict
from markupsafe import Markup, escape

from .code_blocks import code_block
from .links import Links
from .manual import ManualPage
from .markdown import PARSER, plain_text
from .questions import question_path

# A docstring or a question's text is no HTML, so `<name>` in it is shown as it is.
_TEXT_PARSER = MarkdownIt("commonmark", {"html": False})
_MANUAL_FILE = re.compile(r"\bdocs/[\w/-]+\.md\b")
# Their tables list questions and measures. Elsewhere `shortest_path` may be a library's function.
_PAGES_OF_QUESTIONS = ("questions.md", "measures.md")
# On a phone, a table with a longer cell than this shows each row as a block.
_MAX_SHORT_CELL = 40

# From the text of a code span to a path from the root of the site.
PathOfCode = Callable[[str], str | None]


def manual_html(page: ManualPage, links: Links) -> Markup:
    def path_of_code(code: str) -> str | None:
        if page.source.startswith("bugs/"):  # its code spans name other libraries' things
            return None
        if page.source in _PAGES_OF_QUESTIONS:
            return question_path(code) or links.of_code(code)
        return links.of_code(code)

    folder = posixpath.dirname(f"docs/{page.source}")
    renderer = _Renderer(page.path, links, path_of_code, folder)
    return Markup(renderer.render(page.tokens, PARSER.options, {}))


def text_renderer(path: str, links: Links, path_of_code: PathOfCode) -> Callable[[str], Markup]:
    """A function that renders paragraphs, such as a docstring's, for the page at `path`."""
    renderer = _Renderer(path, links, path_of_code, folder="")
    return lambda text: Markup(renderer.render(_text_tokens(text), _TEXT_PARSER.options, {}))


@cache
def _text_tokens(text: str) -> list[Token]:
    return _TEXT_PARSER.parse(text)


@cache
def inline_html(text: str) -> Markup:
    """A line of Markdown, such as a title with code spans."""
    return Markup(_TEXT_PARSER.renderInline(text))


class _Renderer(RendererHTML):
    """markdown-it calls the method that has the name of a token's type.

    Args:
        path: The page's path in the site.
        links: The site's targets.
        path_of_code: Where a code span links to.
        folder: The folder of the repository that the text's relative links start from.
    """

    def __init__(self, path: str, links: Links, path_of_code: PathOfCode, folder: str) -> None:
        super().__init__()
        self._path = path
        self._root = "../" * path.count("/")
        self._links = links
        self._path_of_code = path_of_code
        self._folder = folder
        # What ends the link that is open: "</a>", or "" if it has become plain text.
        self._link_ending: str | None = None
        self._heading_anchor: str | None = None
        self._column_titles: list[str] = []
        self._column = 0

    def _address(self, address: str) -> str | None:
        """The address in the site for one in the repository. None if the site lacks the file."""
        parts = urlsplit(address)
        if parts.scheme or not parts.path:
            return address
        file = posixpath.normpath(posixpath.join(self._folder, unquote(parts.path)))
        path = self._links.of_file(file)
        if path is None:
            return None
        if parts.fragment and file.endswith(".md"):
            path += f"#{parts.fragment}"
        return self._root + path

    def _linked(self, html: str, path: str | None) -> str:
        """A link that the author did not write. None goes in a link or a heading, or to itself."""
        is_free = self._link_ending is None and self._heading_anchor is None
        if path is None or path == self._path or not is_free:
            return html
        return f'<a href="{escape(self._root + path)}">{html}</a>'

    def link_open(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        address = self._address(str(tokens[at].attrs["href"]))
        if address is None:
            self._link_ending = ""
            return ""
        self._link_ending = "</a>"
        return f'<a href="{escape(address)}">'

    def link_close(self, *_: object) -> str:
        ending = self._link_ending or ""
        self._link_ending = None
        return ending

    def image(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        description = escape(plain_text(tokens[idx]))
        address = self._address(str(tokens[idx].attrs["src"]))
        if address is None or urlsplit(address).scheme:  # the site loads nothing from the network
            return str(description)
        return f'<img src="{escape(address)}" alt="{description}">'

    def text(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        """A docstring names a page of the manual by its file."""

        def linked_file(found: re.Match[str]) -> str:
            return self._linked(found.group(), self._links.of_file(found.group()))

        return _MANUAL_FILE.sub(linked_file, str(escape(tokens[idx].content)))

    def code_inline(
        self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType
    ) -> str:
        code = tokens[idx].content
        # A browser would end a line between an option's hyphens and its name.
        is_option = code.startswith("-") and " " not in code
        start = '<code class="option">' if is_option else "<code>"
        return self._linked(f"{start}{escape(code)}</code>", self._path_of_code(code))

    def fence(self, tokens: Sequence[Token], idx: int, options: OptionsDict, env: EnvType) -> str:
        language = tokens[idx].info.strip().partition(" ")[0]
        return str(code_block(tokens[idx].content, language))

    code_block = fence

    def heading_open(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        self._heading_anchor = str(escape(tokens[at].attrs.get("id", "")))
        return f'<{tokens[at].tag} id="{self._heading_anchor}">'

    def heading_close(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        anchor = self._heading_anchor
        self._heading_anchor = None
        link = f'<a class="anchor" href="#{anchor}" aria-label="Link to this section"></a>'
        return f"{link}</{tokens[at].tag}>\n"

    def table_open(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        self._column_titles = []
        longest_cell = 0
        for position in range(at, len(tokens)):
            if tokens[position].type == "table_close":
                break
            if tokens[position].type == "th_open":
                self._column_titles.append(plain_text(tokens[position + 1]))
            if tokens[position].type == "td_open":
                longest_cell = max(longest_cell, len(plain_text(tokens[position + 1])))
        kind = "wordy" if longest_cell > _MAX_SHORT_CELL else "terse"
        if len(self._column_titles) > 2:
            kind += " labelled"
        return f'<div class="wide" tabindex="0"><table class="{kind}">\n'

    def table_close(self, *_: object) -> str:
        return "</table></div>\n"

    def tr_open(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        self._column = 0
        return f"<tr{self.renderAttrs(tokens[at])}>"

    def td_open(self, tokens: Sequence[Token], at: int, *_: object) -> str:
        """Each cell carries its column's title, for a phone to show beside it."""
        title = self._column_titles[self._column]
        self._column += 1
        return f'<td data-title="{escape(title)}"{self.renderAttrs(tokens[at])}>'
