"""Telling the format of a file from its content and its name."""

import re

from . import foreign
from .cells import COMMENT_MARKS
from .choices import Choices
from .declarations import FORMATS, Format, by_file_name
from .edge_list import has_our_header
from .matrix import is_matrix
from .source import Source

# Names such as graph.txt, graph.csv and graph.net are given to all kinds of files.
_VAGUELY_NAMED = ("edgelist", "konect", "csv", "pajek")
_DOT_START = r"(//.*\n\s*)*(strict\s+)?(di)?graph\b[^\n]*\{"
_GRAPH6_LINE = r"[?-~]+"
_CSV_ROW_OF_NUMBERS = r"\s*-?\d+\s*[,;]\s*-?\d+.*"


def recognise(source: Source) -> Format:
    """The format by its signature, or else by the file's name, or else a kind of table."""
    head = source.head()
    text = head.decode(source.text_encoding(head), "replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff \t\n")
    foreign.refuse_by_signature(source, head, text)
    for format in FORMATS.values():
        if format.signature and re.match(format.signature, text, re.IGNORECASE):
            return format

    named = by_file_name(source.name)
    if named and named.name not in _VAGUELY_NAMED:
        return named

    if re.match(_DOT_START, text):
        return FORMATS["dot"]
    foreign.refuse_if_binary(source, text)
    if source.choices.columns is None:
        foreign.refuse_by_extension(source)
        foreign.refuse_literal(source, text)
    return FORMATS[_kind_of_table(source, text, named)]


def _kind_of_table(source: Source, text: str, named: Format | None) -> str:
    """The name of the likeliest format of a text that has no signature."""
    lines = text.split("\n")
    if has_our_header(lines):
        return "edgelist"
    content = [line for line in lines if _is_content(line)]
    is_one_word = all(re.fullmatch(_GRAPH6_LINE, line.strip()) for line in content[:2])
    if content and is_one_word and named is None and source.choices == Choices():
        return "graph6"
    if source.choices.columns is None and is_matrix(source):
        return "matrix"
    if named and named.name == "csv":
        return "csv"
    if content and re.fullmatch(_CSV_ROW_OF_NUMBERS, content[0]):
        return "csv"
    return "edgelist"


def _is_content(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith(COMMENT_MARKS)
