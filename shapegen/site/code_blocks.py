"""Highlighted blocks of code, each with a button that copies what a user would type."""

import re
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

_FORMATTER = HtmlFormatter(nowrap=True)
_PYTHON_PROMPT = re.compile(r"(>>>|\.\.\.)( |$)")
_HERE_DOCUMENT = re.compile(r"""<<-?\s*['"]?(\w+)""")
_BLOCK = Markup('<div class="code listing"><pre tabindex="0"><code>{}</code></pre>{}</div>\n')
_BUTTON = Markup('<button class="copy scripted" type="button">Copy</button>')
_SESSION_BUTTON = Markup('<button class="copy scripted" type="button" data-copy="{}">Copy</button>')
_OUTPUT = Markup('<span class="output">{}</span>')
_PROMPT = Markup('<span class="prompt">{}</span>')


class _Line(NamedTuple):
    """A line of a session. `prompt` is None for output, and empty where a command goes on."""

    prompt: str | None
    text: str


@cache
def code_block(text: str, language: str) -> Markup:
    """The HTML of a block. Plain text is a program's output, so it has no button."""
    lines = text.rstrip("\n").split("\n")
    if language == "pycon":
        return _session(_python_session(lines), "python")
    if language == "console":
        return _session(_shell_session(lines), "sh")
    button = "" if language in ("", "text") else _BUTTON
    return _BLOCK.format(highlighted("\n".join(lines), language), button)


@cache
def highlighted(text: str, language: str) -> Markup:
    """The text with a span around each token. No span crosses the end of a line."""
    try:
        lexer = get_lexer_by_name(language, stripnl=False)
    except ClassNotFound:
        return escape(text)
    return Markup(highlight(text + "\n", lexer, _FORMATTER).removesuffix("\n"))


def _python_session(lines: list[str]) -> list[_Line]:
    session = []
    is_typing = False
    for line in lines:
        prompt = _PYTHON_PROMPT.match(line)
        # Within output, three dots stand for lines that are left out.
        if prompt and (is_typing or line.startswith(">>>")):
            session.append(_Line(prompt.group(), line[prompt.end() :]))
            is_typing = True
        else:
            session.append(_Line(None, line))
            is_typing = False
    return session


def _shell_session(lines: list[str]) -> list[_Line]:
    session = []
    goes_on = False
    end_of_document = None
    for line in lines:
        if end_of_document:
            session.append(_Line("", line))
            if line == end_of_document:
                end_of_document = None
        elif goes_on or line.startswith("$ "):
            prompt = "" if goes_on else "$ "
            session.append(_Line(prompt, line.removeprefix(prompt)))
            goes_on = line.endswith("\\")
            if document := _HERE_DOCUMENT.search(line):
                end_of_document = document.group(1)
        else:
            session.append(_Line(None, line))
    return session


def _session(lines: list[_Line], language: str) -> Markup:
    """The button copies the typed lines alone, without their prompts."""
    typed = "\n".join(line.text for line in lines if line.prompt is not None)
    typed_html = iter(highlighted(typed, language).split("\n"))
    shown = []
    for prompt, text in lines:
        if prompt is None:
            shown.append(_OUTPUT.format(text))
        else:
            shown.append(_PROMPT.format(prompt) + next(typed_html))
    button = _SESSION_BUTTON.format(typed) if typed else ""
    return _BLOCK.format(Markup("\n").join(shown), button)
