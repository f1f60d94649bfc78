"""The top of a table: its dialect, and the title, counts and header before its first edge.

All is judged from a sample of the first lines. What needs the whole table is in `doubts`.
"""

import re
from collections import Counter
from dataclasses import dataclass, field

from ..errors import shorten
from . import title_words as words
from .cells import (
    Dialect,
    SampleLine,
    best_dialect,
    dialects,
    has_integer_ends,
    is_missing,
    is_numeric,
    rows_from,
    sample_lines,
)
from .choices import header_option
from .edge_list import has_our_header
from .source import Source
from .table import number

# A header is looked for in this many lines that are neither blank nor comments.
_HEADER_WITHIN = 10
_LONGEST_COMMENT_HEADER = 2000
_LITTLE_WORDS = ("the", "of", "on", "at", "in", "by", "for", "with", "and", "is", "per", "no")
_COUNT = re.compile(r"[0-9]{1,18}")
_COMMENT_START = re.compile(r"[#%/]+\s*([\w ]+:\s+)?")


@dataclass
class Head:
    """What stands before the edges, and the first of them."""

    dialect: Dialect
    # The lines of the sample that are not yet accounted for. In the end they are all edges.
    sample: list[SampleLine]
    comments: list[str]
    # The file is called CSV, so a delimiter is taken where white space would also do.
    is_csv: bool
    titles: list[str] | None = None
    # The line of the titles. It is 0 if they stand in a comment.
    titles_line: int = 0
    # The numbers of a line of counts, and where it is.
    counts: list[int] = field(default_factory=list)
    counts_line: int = 0

    def rows(self) -> list[list[str]]:
        """The cells of the sample's lines."""
        return [self.dialect.filled(line.text) for line in self.sample]

    def width(self) -> int:
        """The number of cells that the rows have, not counting a dictionary."""
        widths = [len(row) for row in self.rows()]
        if self.dialect.delimiter is None:
            return max([2, *widths[:1]])
        # Cells at the end may be empty, so the first row may seem narrower than it is.
        first_widths = [len(self.dialect.split(line.text)) for line in self.sample[:1]]
        return max(2, min(max(widths, default=0), max(first_widths, default=0)))

    def drop_empty_rows(self) -> None:
        """A spreadsheet saves an empty row as a line of delimiters."""
        self.sample = [line for line in self.sample if any(self.dialect.split(line.text))]

    def take(self) -> SampleLine:
        """Account for the first line of the sample."""
        line = self.sample.pop(0)
        if self.sample:
            self.comments += self.sample[0].comments
        return line


def read_head(source: Source, is_csv: bool) -> Head:
    sample, last_comments = sample_lines(source)
    comments = list(sample[0].comments) if sample else last_comments
    head = Head(Dialect(), sample, comments, is_csv)
    if not sample:
        return head

    if source.choices.header is False or not _take_known_header(source, head):
        head.dialect = best_dialect([line.text for line in sample], prefers_delimiter=is_csv)
        head.drop_empty_rows()
        if source.choices.header is not False:
            _take_unknown_lines(source, head)
    if head.titles is None:
        head.titles = _comment_titles(source, head)
    else:
        _take_counts(source, head)
    return head


def _take_known_header(source: Source, head: Head) -> bool:
    """Look for titles that name the two ends, or that the caller has named."""
    texts = [line.text for line in head.sample]
    candidates = dialects(texts)
    # Between numbers, tabs are white space like any other, which is much faster to read.
    if not head.is_csv and _has_only_numbers(texts[1:]) and _fits_white_space(texts):
        candidates.reverse()
    for position in range(min(len(texts), _HEADER_WITHIN)):
        for dialect in candidates:
            if _is_known_header(source, dialect, texts, position):
                head.dialect = dialect
                for _ in range(position):
                    _pass_over_title(source, head)
                _take_titles(source, head)
                head.drop_empty_rows()
                return True
        if has_integer_ends(texts[position].split()) and len(texts[position].split()) > 1:
            break
    return False


def _has_only_numbers(texts: list[str]) -> bool:
    return all(number(word) is not None for text in texts for word in text.split())


def _fits_white_space(texts: list[str]) -> bool:
    """Whether no cell between tabs is empty or holds a space."""
    return all(text.split() == text.split("\t") for text in texts) and len(texts) > 1


def _is_known_header(source: Source, dialect: Dialect, texts: list[str], position: int) -> bool:
    cells = dialect.filled(texts[position])
    if len(cells) < 2:
        return False
    if _are_named_by_caller(source, cells):
        return True
    ends = words.titled_ends(cells)
    if ends is None:
        return False

    is_usual = words.usual_ends(cells) is not None
    if is_usual and (dialect.delimiter or (position == 0 and sorted(ends) == [0, 1])):
        return True
    # Otherwise it may be a sentence, or an edge between nodes that have such names.
    others = [dialect.filled(text) for text in texts[:position] + texts[position + 1 :]]
    above = others[:position]
    below = others[position:]
    if below and len(below[0]) - len(cells) not in (0, 1) and not dialect.delimiter:
        return False
    if any(map(is_numeric, cells)) or any(cells[end] in row for end in ends for row in others):
        return False
    are_numbered = bool(below) and all(map(has_integer_ends, below))
    return are_numbered or all(len(row) != len(cells) for row in above) or len(cells[ends[0]]) > 5


def _are_named_by_caller(source: Source, cells: list[str]) -> bool:
    names = {name.lower() for name in source.choices.names()}
    return len(names & {cell.lower() for cell in cells}) >= 2


def _take_titles(source: Source, head: Head) -> None:
    line = head.take()
    head.titles_line = line.number
    titles = head.dialect.split(line.text)
    if head.dialect.delimiter and line.text.count('"') % 2:  # a title may hold a line break
        _, titles = next(rows_from(source, line.number, head.dialect))
        head.sample = []
    if _lacks_title_of_index(head.dialect, line.text, head.sample):
        titles = ["", *titles]
    head.titles = [title.strip() for title in titles]


def _lacks_title_of_index(dialect: Dialect, header: str, below: list[SampleLine]) -> bool:
    """R writes no title above its row names, and between spaces that of pandas cannot be seen."""
    width = len(dialect.split(header)) + 1
    rows = [dialect.filled(line.text) for line in below]
    if not rows or width < 3 or any(len(row) != width for row in rows):
        return False
    if len({row[0] for row in rows}) < len(rows):
        return False
    first = below[0].text
    is_indented = header[:1].isspace() and not first[:1].isspace()
    is_from_r = header.startswith('"') and first.startswith('"')
    has_names = not any(is_numeric(row[2]) for row in rows)
    return is_indented or is_from_r or (has_names and counts_rows([row[0] for row in rows]))


def counts_rows(column: list[str]) -> bool:
    """Whether the cells count up from 0 or from 1."""
    start = 1 if column[:1] == ["1"] else 0
    return column == [str(count) for count in range(start, start + len(column))]


def _pass_over_title(source: Source, head: Head) -> None:
    line = head.take()
    if head.dialect.filled(line.text):
        title = shorten(" ".join(line.text.split()), 60)
        advice = f"if it is an edge, say {header_option(False)}"
        source.warn(f"`{title}` is skipped as a title; {advice}", line.number)


def _take_unknown_lines(source: Source, head: Head) -> None:
    """Account for a title, a line of counts, and a header whose titles we do not know."""
    for _ in range(_HEADER_WITHIN):
        if not _is_title(head):
            break
        _pass_over_title(source, head)
    _take_counts(source, head)
    if not head.sample or head.counts:
        return
    if source.choices.header:
        if _comment_titles(source, head) is None:
            _take_titles(source, head)
    elif _is_header(source, head):
        _take_titles(source, head)


def _usual_width(rows: list[list[str]]) -> int:
    return Counter(map(len, rows)).most_common(1)[0][0]


def _is_title(head: Head) -> bool:
    """Whether the first line is words that do not fit the columns below."""
    rows = head.rows()
    if len(rows) < 2 or is_numeric(rows[0][0]):
        return False
    first, *below = rows
    if _lacks_title_of_index(head.dialect, head.sample[0].text, head.sample[1:]):
        return False
    width = _usual_width(below[::-1])
    if width < 2:
        return False
    if head.dialect.delimiter:
        return len(first) == 1
    # A name that comes again below shows an edge with a field too many or too few.
    comes_again = any(word in row[:2] for word in first[:2] for row in below)
    is_regular = len(below) > 2 and all(len(row) == width for row in below)
    are_numbered = all(map(has_integer_ends, below[1:] or below))
    return len(first) != width and not comes_again and (are_numbered or is_regular)


def _take_counts(source: Source, head: Head) -> None:
    """Account for a line of whole numbers that cannot be an edge, or that the caller says is none.

    Some files have the nodes on one line and the edges on the next.
    """
    while len(head.sample) > 1 and len(head.counts) < 2:
        first, *below = head.rows()
        if not 1 <= len(first) <= 3 or not all(map(_COUNT.fullmatch, first)):
            return
        if len(below[-1]) < 2 and len(first) == 1:
            return
        # An empty cell at the end of `1,2,` is a missing weight.
        width = len(head.dialect.split(head.sample[0].text))
        is_misfit = len(first) == 1 or all(len(row) not in (width, len(first)) for row in below)
        if len(first) > 1 and (head.counts or head.titles):
            return
        are_default_titles = len(first) > 1 and counts_rows(first) and first[0] == "0"
        if are_default_titles or not (is_misfit or source.choices.header):
            return
        head.counts += map(int, first)
        head.counts_line = head.counts_line or head.sample[0].number
        head.take()


def _is_header(source: Source, head: Head) -> bool:
    """Whether a first line of unknown words is a header. It warns where that is a guess."""
    first, *below = head.rows()
    line = head.sample[0]
    shown = f"`{shorten(' '.join(line.text.split()), 60)}`"
    as_edge = f"if it is an edge, say {header_option(False)}"
    if not first[0] or _lacks_title_of_index(head.dialect, line.text, head.sample[1:]):
        return True
    if len(first) > 2 and "weight" in map(words.plain, first) and not any(map(is_numeric, first)):
        return True
    if not below or len(first) < 2 or has_integer_ends(first):
        return False

    are_numbered = all(map(has_integer_ends, below))
    if are_numbered and number(first[0]) is not None:
        if head.dialect.delimiter or number(first[1]) is not None:
            return False
        if any(first[1] in row for row in below):
            return False
        message = (
            f"in {shown}, a node is not a whole number; if this is a title, begin it with #, "
            f"and {as_edge}"
        )
        raise source.error(message, line.number)
    if any(map(is_numeric, first[:2])):
        return False
    if any(map(is_numeric, first)):
        if are_numbered:
            _pass_over_title(source, head)
        return False

    if _has_title_of_numbers(first, below):
        return True
    # A name such as n7 counts as coming again if n8 does.
    stems = {re.sub(r"\d+$", "0", cell) for row in below for cell in row}
    comes_again = any(re.sub(r"\d+$", "0", word) in stems for word in first[:2])
    if comes_again or not (are_numbered or head.dialect.delimiter in (",", ";", "|")):
        return False
    if not (are_numbered and words.could_title_ends(*first[:2])):
        advice = f"confirm it with {header_option(True)}, or {as_edge}"
        source.warn(f"{shown} is taken for the titles of the columns; {advice}", line.number)
    return True


def _has_title_of_numbers(first: list[str], below: list[list[str]]) -> bool:
    """Whether a word stands above a column of numbers, in a place where no name of a node can."""
    if len(first) < 3 or any(name in row for name in first[:2] for row in below):
        return False
    for position, title in enumerate(first):
        is_title = position >= 2 or words.is_amount(title) or words.is_time(title)
        if is_title and not is_missing(title):
            numbers = [row for row in below if position < len(row) and is_numeric(row[position])]
            if 2 * len(numbers) > len(below):
                return True
    return False


def _comment_titles(source: Source, head: Head) -> list[str] | None:
    """The words of the last comment that has one for each column, and some that we know."""
    if not head.sample or has_our_header(head.comments):
        return None
    width = head.width()
    for comment in reversed(head.comments):
        start = _COMMENT_START.match(comment)
        if start is None or len(comment) > _LONGEST_COMMENT_HEADER:
            continue
        for text in (comment[start.end() :], comment):
            for dialect in dialects([text]):
                titles = [title.strip("<>[]") for title in dialect.filled(text)]
                if len(titles) == width and _are_titles(source, titles, dialect):
                    return titles
    return None


def _are_titles(source: Source, titles: list[str], dialect: Dialect) -> bool:
    """Whether the words of a comment are titles of columns, and not a sentence."""
    if any(map(is_numeric, titles)) or len({title.lower() for title in titles}) < len(titles):
        return False
    if titles[0].startswith(("#", "%")) and titles[0] not in ("#", "%"):
        return False
    if titles[0] in ("#", "%") and dialect.delimiter != ",":
        return False
    if _are_named_by_caller(source, titles):
        return True

    def is_known(title: str) -> bool:
        return words.is_time(title) or words.is_amount(title) or words.is_index(title)

    ends = words.titled_ends(titles)
    if ends is None:
        is_data = [words.is_time(title) or words.is_amount(title) for title in titles]
        are_plain = all(re.fullmatch(r"[\w()-]+( \w+)?", title) for title in titles)
        is_prose = any(title.lower() in _LITTLE_WORDS for title in titles)
        return are_plain and not is_prose and any(is_data[2:]) and not any(is_data[:2])
    before = [title for position, title in enumerate(titles[: max(ends)]) if position not in ends]
    return dialect.delimiter is not None or all(map(is_known, before))
