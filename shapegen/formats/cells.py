"""Cutting the lines of a table into cells, and telling what separates them."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .source import Lines, Source
from .table import INTEGER, checked_number, number

# Where two would do, the earlier is taken: commas are the likeliest to stand within a cell.
DELIMITERS = "\t;|,"
# Excel may name the delimiter in a first line, `sep=;`.
COMMENT_MARKS = ("#", "%", "//", "sep=")

_SAMPLE_ROWS = 100
_SAMPLE_CHARACTERS = 1 << 18
_LEAST_SAMPLE_ROWS = 4
_MAX_CELL_LENGTH = 1 << 24
# A quoted name, a tuple as networkx writes the nodes of a grid, or a word.
_GROUPED_FIELD = re.compile(r'"(?:[^"\\]|\\.|"")*+"(?!\S)|\([^()]*+\)(?!\S)|\S+')
_GROUP_START = re.compile(r'(^|\s)("|\([^()]*, )')
_NUMBER_WITH_SEPARATORS = re.compile(r"[-+]?[0-9][0-9.,']*")
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+([eE][-+]?\d+)?")
_THOUSANDS_AND_DECIMAL_COMMA = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+")
_THOUSANDS_POINT = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")
_DICTIONARY_START = re.compile(r"""[\s,;|]\{\s*(['"]|\}$)""")

# The number of a row's first line, and its cells.
Row = tuple[int, list[str]]


class SampleLine(NamedTuple):
    number: int
    text: str
    # Those that stand between it and the line before.
    comments: list[str]


class Dialect(NamedTuple):
    # None stands for any white space.
    delimiter: str | None = None
    # Between white space, quotes or brackets hold a name together.
    has_groups: bool = False
    # Lines end in a dictionary of attributes, as networkx writes them.
    has_dictionaries: bool = False

    def split(self, text: str) -> list[str]:
        """The cells of one line, without its dictionary."""
        if self.has_dictionaries:
            text, _ = split_off_dictionary(text)
        if self.delimiter is None:
            return self._spaced_cells(text)
        _allow_long_cells()
        try:
            cells = next(csv.reader([text], delimiter=self.delimiter, skipinitialspace=True), [])
        except csv.Error:
            cells = text.split(self.delimiter)
        return [cell.strip() for cell in cells]

    def filled(self, text: str) -> list[str]:
        """The cells, without the empty ones that a spreadsheet saves at the end."""
        cells = self.split(text)
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _spaced_cells(self, text: str) -> list[str]:
        if "#" in text:
            text = _without_comment(text)
        if self.has_groups:
            return [_unquoted(field) for field in _GROUPED_FIELD.findall(text)]
        return text.split()


def _without_comment(text: str) -> str:
    """A name may hold a #, so after names only one that stands alone begins a comment."""
    before, _, after = text.partition("#")
    fields = before.split()
    stands_alone = before[-1:].isspace() and not after[:1].strip()
    is_in_quotes = before.count('"') % 2 == 1
    if len(fields) >= 2 and not is_in_quotes and (stands_alone or has_integer_ends(fields)):
        return before
    return text


def _unquoted(field: str) -> str:
    if len(field) < 2 or field[0] != '"' or field[-1] != '"':
        return field
    return field[1:-1].replace('\\"', '"').replace('""', '"')


def split_off_dictionary(text: str) -> tuple[str, str]:
    """The line before its dictionary, and the dictionary, which is "" if there is none."""
    text = text.rstrip()
    start = _DICTIONARY_START.search(text)
    if start is None or not text.endswith("}"):
        return text, ""
    return text[: start.start()], text[start.start() + 1 :]


def has_integer_ends(cells: Sequence[str]) -> bool:
    return all(INTEGER.fullmatch(cell) for cell in cells[:2])


def is_numeric(cell: str) -> bool:
    """Whether it is meant as a number, though perhaps with a decimal comma."""
    return number(cell) is not None or bool(_NUMBER_WITH_SEPARATORS.fullmatch(cell))


def is_missing(cell: str) -> bool:
    """Whether it is a common way to say that there is no value."""
    return cell.lower() in ("", "na", "n/a", "null", "none", "?", "-")


class NumberReader:
    """Reads the numbers of one table. Files with semicolons may have decimal commas."""

    def __init__(self, source: Source, dialect: Dialect) -> None:
        self._source = source
        self._allows_commas = dialect.delimiter == ";"
        self._has_seen_comma = False
        # The first cell such as 1.200, and its line. Beside decimal commas it is likely 1200.
        self._grouped: tuple[str, int] | None = None

    def read(self, cell: str, line: int) -> int | float:
        if not self._allows_commas:
            return checked_number(self._source, cell, line, prefix="the weight ")
        if _THOUSANDS_AND_DECIMAL_COMMA.fullmatch(cell):
            cell = cell.replace(".", "")
        if _DECIMAL_COMMA.fullmatch(cell):
            self._has_seen_comma = True
            cell = cell.replace(",", ".")
        elif self._grouped is None and _THOUSANDS_POINT.fullmatch(cell):
            self._grouped = (cell, line)
        if self._has_seen_comma and self._grouped:
            cell, line = self._grouped
            message = (
                f"the point in {cell} may mark thousands, as other numbers have a decimal comma; "
                "write it without the point, or with a comma"
            )
            raise self._source.error(message, line)
        return checked_number(self._source, cell, line, prefix="the weight ")


def sample_lines(source: Source) -> tuple[list[SampleLine], list[str]]:
    """The first lines that are neither blank nor comments, and the comments after the last."""
    lines = Lines(source)
    sample: list[SampleLine] = []
    characters = 0
    while True:
        comments = lines.comments(COMMENT_MARKS)
        text = lines.peek()
        is_long = characters > _SAMPLE_CHARACTERS and len(sample) >= _LEAST_SAMPLE_ROWS
        if text is None or is_long or len(sample) == _SAMPLE_ROWS:
            return sample, comments
        sample.append(SampleLine(lines.number, text, comments))
        characters += len(text)
        lines.skip()


def dialects(texts: Sequence[str]) -> list[Dialect]:
    """Those that could cut these lines. The last is that of white space."""
    has_dictionaries = any(split_off_dictionary(text)[1] for text in texts)
    found = []
    for delimiter in DELIMITERS:
        if any(delimiter in text for text in texts):
            found.append(Dialect(delimiter, has_dictionaries=has_dictionaries))
    if has_dictionaries:
        texts = [split_off_dictionary(text)[0] for text in texts]
    has_groups = any(map(_GROUP_START.search, texts))
    return [*found, Dialect(None, has_groups, has_dictionaries)]


def best_dialect(texts: Sequence[str], prefers_delimiter: bool) -> Dialect:
    """The one that cuts the most lines into rows of one width."""
    *delimited, spaced = dialects(texts)
    # The first line may be a title.
    body = texts[1:] or texts
    if not prefers_delimiter and _is_spaced_edge_list([spaced.split(text) for text in body]):
        return spaced

    def merit(dialect: Dialect) -> tuple[int, int, int]:
        rows = [dialect.filled(text) for text in body]
        if dialect.delimiter and any(map(_has_unsplit_numbers, rows)):
            return (-1, 0, 0)
        widths = Counter(len(row) for row in rows if len(row) >= 2)
        if not widths:
            return (0, 0, 0)
        # Names may hold any number of spaces, so more cells speak only for a delimiter.
        width, _ = widths.most_common(1)[0]
        is_delimited = dialect.delimiter is not None
        return (widths.total(), is_delimited, width)

    return max([spaced, *delimited], key=merit)


def _is_spaced_edge_list(rows: list[list[str]]) -> bool:
    """Whether white space gives two ends and then only numbers, as many in each row."""
    if len({len(row) for row in rows}) != 1 or len(rows[0]) < 2:
        return False
    for row in rows:
        if any(cell[-1:] in tuple(DELIMITERS) for cell in row[:-1]):
            return False
        if not all(map(is_numeric, row[2:])):
            return False
    return True


def _has_unsplit_numbers(cells: list[str]) -> bool:
    """Whether an end would be several numbers with spaces between, as in `1 2 0,5`."""
    ends = [cell.split() for cell in cells[:2]]
    return any(len(words) > 1 and all(map(is_numeric, words)) for words in ends)


def _allow_long_cells() -> None:
    csv.field_size_limit(max(csv.field_size_limit(), _MAX_CELL_LENGTH))


def rows_from(source: Source, first_line: int, dialect: Dialect) -> Iterator[Row]:
    """Each row from `first_line` on that is not empty. A dictionary is its last cell."""
    if dialect.delimiter and not dialect.has_dictionaries:
        return _csv_rows(source, first_line, dialect.delimiter)
    return _line_rows(source, first_line, dialect)


def _line_rows(source: Source, first_line: int, dialect: Dialect) -> Iterator[Row]:
    for line, text in source.lines():
        if line < first_line or not text.strip() or text.lstrip().startswith(("#", "%")):
            continue
        cells = dialect.split(text)
        if dialect.has_dictionaries:
            cells.append(split_off_dictionary(text)[1])
        yield line, cells


def _csv_rows(source: Source, first_line: int, delimiter: str) -> Iterator[Row]:
    """Space around a cell is stripped, unless the row has quotes, within which space is content.

    The csv module does not say which cells were quoted, so the lines are watched on their way.
    """
    has_quotes = False

    def watched_lines() -> Iterator[str]:
        nonlocal has_quotes
        for line, text in source.lines():
            if line >= first_line:
                has_quotes |= '"' in text
                yield f"{text}\n"

    _allow_long_cells()
    reader = csv.reader(watched_lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for row in reader:
            stripped = [cell.strip() for cell in row]
            # A row of several cells that begins with # is an edge, as between hashtags.
            is_comment = len(row) == 1 and stripped[0].startswith(COMMENT_MARKS)
            if any(stripped) and not is_comment:
                yield line, (row if has_quotes else stripped)
            line = first_line + reader.line_num
            has_quotes = False
    except csv.Error as error:
        raise source.error(f"the quotes of this row are not valid CSV ({error})", line) from None
