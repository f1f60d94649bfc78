"""Which columns of a table are the source, the target, the weight and other data."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ..errors import ShapegenError, shorten, suggest
from . import title_words as words
from .cells import has_integer_ends, is_missing, is_numeric
from .choices import Column, columns_option, format_option
from .source import Source
from .table_head import Head, counts_rows

_ROLES = ("source", "target", "weight")
_ARROWS = {"->": True, "-->": True, "=>": True, "--": False}
_DATE = re.compile(r"\d{4}[-/]\d\d?[-/]\d|\d\d?[/.]\d\d?[/.]\d{4}|\d\d?:\d\d")


class Roles(NamedTuple):
    """The positions of a table's columns."""

    source: int
    target: int
    weight: int | None
    # The name of each column that becomes edge data.
    data: dict[int, str]
    # What an arrow between the ends says.
    directed: bool | None = None


def roles_in_table(source: Source, head: Head) -> Roles:
    """The caller's choice, or else what the titles say, or else what the cells show."""
    rows = head.rows()
    titles = head.titles
    if titles is not None and head.dialect.delimiter is None:
        titles = _fitted_titles(source, head, titles)
    if titles and _is_snap_like(head, titles):
        titles = [title.lower() for title in titles]
    width = len(titles) if titles else head.width()
    if source.choices.columns is not None:
        return chosen_roles(source, titles, width)
    if titles:
        return _titled_roles(source, head, titles, rows)
    return _untitled_roles(source, head, width, rows)


def _is_snap_like(head: Head, titles: list[str]) -> bool:
    """Edge data is named in lower case in such an edge list, and as it is titled in CSV and TSV."""
    if head.is_csv or words.usual_ends(titles) != (0, 1) or not head.sample:
        return False
    if "\t" in head.sample[0].text:
        return any(comment.startswith("#") for comment in head.comments[:1])
    return head.dialect.delimiter is None


def _fitted_titles(source: Source, head: Head, titles: list[str]) -> list[str] | None:
    """Between white space, a header may have more or fewer titles than there are columns."""
    if not head.sample or len(titles) == head.width():
        return titles
    is_short = len(titles) == head.width() - 1
    if is_short and source.choices.columns is None and counts_rows([r[0] for r in head.rows()]):
        other = columns_option(",".join(["-", *titles]))
        source.warn(
            "the header has a title too few, and the first two columns are read as the ends; "
            f"if the first only numbers the rows, say {other}",
            head.titles_line,
        )
    return None


def _roles(titles: Sequence[str | None], ends: tuple[int, int], weight: int | None) -> Roles:
    """All other columns are edge data, but for those whose title is None."""
    data = {}
    for position, title in enumerate(titles):
        if position in ends or position == weight or title is None:
            continue
        name = title or f"column{position + 1}"
        data[position] = "weight_data" if name == "weight" else name
    return Roles(*ends, weight, data)


def _titled_weight(titles: Sequence[str | None]) -> int | None:
    for position, title in enumerate(titles):
        if title and words.plain(title) == "weight":
            return position
    return None


def _cells(rows: list[list[str]], position: int) -> list[str]:
    return [row[position] for row in rows if position < len(row)]


def _is_text(cells: list[str]) -> bool:
    """Whether a column holds words, and nothing that is meant as a number."""
    return not any(map(is_numeric, cells)) and not all(map(is_missing, cells))


def _titled_roles(source: Source, head: Head, titles: list[str], rows: list[list[str]]) -> Roles:
    plain_titles = [words.plain(title) for title in titles]
    ends = words.titled_ends(titles) or _guessed_ends(source, head, titles, rows)
    if len(set(plain_titles)) < len(titles):
        _refuse_repeated_title(source, plain_titles, ends)
    weight = _titled_weight(titles)
    if weight is None and len(titles) > 2:
        weight = _untitled_weight(source, head, titles, ends, rows)
    return _roles(titles, ends, weight)


def _refuse_repeated_title(source: Source, titles: list[str], ends: tuple[int, int]) -> None:
    seen = {titles[ends[0]]}
    for position, title in enumerate(titles):
        if position == ends[0]:
            continue
        # The two ends may share a title, as in SNAP's `NodeId NodeId`.
        if title and title in seen and position != ends[1]:
            raise source.error(f"the header names the column '{shorten(title, 40)}' twice")
        seen.add(title)


def _guessed_ends(
    source: Source, head: Head, titles: list[str], rows: list[list[str]]
) -> tuple[int, int]:
    """The first two columns that are no row index, time or weight."""
    candidates = [
        position
        for position, title in enumerate(titles)
        if title and not words.is_time(title) and not words.is_amount(title)
    ]
    has_index = words.is_index(titles[0]) and counts_rows(_cells(rows, 0))
    if has_index and len(candidates) > 2 and candidates[0] == 0:
        del candidates[0]
    if len(candidates) < 2 and _titled_weight(titles) is None:
        candidates = [position for position, title in enumerate(titles) if title]
    if len(candidates) < 2:
        message = "the header does not have two columns that could be the source and the target"
        raise source.error(message, head.titles_line)

    tail, tip = candidates[:2]
    is_first_pair = (tail, tip) == (0, 1)
    is_usual = len(titles) == 2 or head.dialect.delimiter is None or not head.titles_line
    if not (is_first_pair and is_usual) and not words.are_paired_titles(titles[tail], titles[tip]):
        pair = shorten(f"{titles[tail]},{titles[tip]}", 60)
        # A title that is a number would be taken for a position.
        are_words = re.fullmatch(r"[^\W\d][\w ]*,[^\W\d][\w ]*", pair)
        option = columns_option(pair if are_words else f"{tail},{tip}")
        source.warn(
            f"no columns are titled source and target, so `{pair}` are read as those; "
            f"confirm it with {option}, or name others",
            head.titles_line,
        )
    return tail, tip


def _untitled_weight(
    source: Source, head: Head, titles: list[str], ends: tuple[int, int], rows: list[list[str]]
) -> int | None:
    """Where no column is titled `weight`, the third of a plain edge list may still be it."""
    is_spaced = head.dialect.delimiter is None
    has_free_titles = words.usual_ends(titles) is None and all(map(has_integer_ends, rows))
    is_plain_list = not head.titles_line or (is_spaced and has_free_titles)
    if not is_plain_list or sorted(ends) != [0, 1] or _is_text(_cells(rows, 2)):
        candidates = [
            title
            for position, title in enumerate(titles)
            if position not in ends and _could_be_weight(title, _cells(rows, position))
        ]
        is_gephis = "type" in map(words.plain, titles)
        if candidates and not is_gephis:
            _warn_of_data(source, head, candidates[0])
        return None

    for position in range(2, len(titles)):
        if words.is_like_weight(titles[position]):
            return position
    title = titles[2]
    if words.is_time(title):
        # A time of travel is a weight, and only its cells tell it from a time of day.
        if title.lower() in ("t", "time") and any(len(cell) < 9 for cell in _cells(rows, 2)):
            _warn_of_data(source, head, title)
        return None
    if not words.is_amount(title):
        source.warn(
            f"the column `{shorten(title, 40)}` is read as the weights; "
            f"if it is other data, say {columns_option('weight=none')}",
            head.titles_line,
        )
    return 2


def _could_be_weight(title: str, cells: list[str]) -> bool:
    return words.is_like_weight(title) or (words.is_amount(title) and not _is_text(cells))


def _warn_of_data(source: Source, head: Head, title: str) -> None:
    title = shorten(title, 40)
    source.warn(
        f"the column `{title}` is kept as edge data; "
        f"if it holds the weights, say {columns_option(f'weight={title}')}",
        head.titles_line,
    )


def _untitled_roles(source: Source, head: Head, width: int, rows: list[list[str]]) -> Roles:
    """Source, target and weight, unless the cells rule that out."""
    titles: list[str | None] = [""] * width
    if width == 2:
        return _roles(titles, (0, 1), None)
    first, second, third = (_cells(rows, position) for position in range(3))
    if len(set(second)) == 1 and second[0] in _ARROWS:
        titles[1] = None
        has_weight = width > 3 and not _is_text(_cells(rows, 3))
        roles = _roles(titles, (0, 2), 3 if has_weight else None)
        return roles._replace(directed=_ARROWS[second[0]])
    if not _is_text(third):
        return _roles(titles, (0, 1), 2)

    if len(rows) > 1 and counts_rows(first) and _is_text(second):
        has_weight = width > 3 and not _is_text(_cells(rows, 3))
        return _roles(titles, (1, 2), 3 if has_weight else None)
    is_regular = all(len(row) == width for row in rows) or head.dialect.delimiter is not None
    if is_regular and not all(map(_DATE.match, third)):
        other = 'say which columns are the ends, as in "source,type,target"'
        if set(second + third) <= set(first) and len(set(first)) == len(first):
            other = f"if this is an adjacency list, say {format_option('adjlist')}"
        source.warn(
            "the third column is not numbers, so it is kept as edge data; "
            f"confirm it with {columns_option('source,target,label')}, or {other}",
            head.sample[0].number,
        )
    return _roles(titles, (0, 1), None)


def chosen_roles(source: Source, titles: list[str] | None, width: int) -> Roles:
    """The roles by the caller's `columns`, in a table that may have titles of its own."""
    columns = source.choices.columns
    assert columns is not None
    table = _Titles(source, titles or [""] * width)
    if isinstance(columns, dict):
        return _roles_by_mapping(table, columns)

    are_all_found = all(table.find(column) is not None for column in columns[:2])
    names = [column for column in columns if isinstance(column, str)]
    has_unknown_name = any(table.find(name) is None for name in names)
    retitles = [column if isinstance(column, str) else "" for column in columns]
    if words.titled_ends(retitles) and (has_unknown_name or None in columns[:-1]):
        return _roles_by_new_titles(table, columns)
    if not are_all_found and titles is None and len(names) == len(columns):
        return _roles_by_new_titles(table, columns)
    return _roles_by_picking(table, columns)


class _Titles(NamedTuple):
    """The columns of a file, for the caller to pick from. One without a title has ""."""

    source: Source
    titles: list[str]

    def find(self, column: Column) -> int | None:
        width = len(self.titles)
        if column is None:
            return None
        if isinstance(column, int):
            return column % width if -width <= column < width else None
        if column in self.titles:
            return self.titles.index(column)
        for position, title in enumerate(self.titles):
            if column.lower() == (title.lower() or f"column{position + 1}"):
                return position
        return None

    def position(self, column: Column) -> int:
        position = self.find(column)
        if position is not None:
            return position
        width = len(self.titles)
        if isinstance(column, int):
            problem = f"there is no column {column}, as the positions are 0 to {width - 1}"
        elif column is None:
            problem = "an edge needs both a source and a target"
        elif any(self.titles):
            hint = suggest(column, filter(None, self.titles), "titles")
            problem = f"no column is titled '{shorten(column, 40)}'{hint}"
        else:
            problem = (
                f"no header with the title '{shorten(column, 40)}' was found; "
                f"give its position, from 0 to {width - 1}"
            )
        raise self.error(problem)

    def error(self, problem: str) -> ShapegenError:
        return self.source.error(f"in `columns` (--columns), {problem}", code="bad-columns")

    def roles(
        self, titles: Sequence[str | None], ends: tuple[int, int], weight: int | None
    ) -> Roles:
        if len({*ends, weight}) < 3:
            raise self.error("the source, the target and the weight must be different columns")
        roles = _roles(titles, ends, weight)
        if len(set(roles.data.values())) < len(roles.data):
            raise self.error("two columns of data have the same title")
        return roles

    def titled_weight(self, ends: tuple[int, int]) -> int | None:
        weight = _titled_weight(self.titles)
        return None if weight in ends else weight


def _roles_by_mapping(table: _Titles, columns: dict[str, Column]) -> Roles:
    """As in source=origin,weight=count. A key that is no role gives a column of data its name."""
    by_role: dict[str, Column] = {}
    for key, column in columns.items():
        # The other way round is taken too, as pandas renames columns.
        if key.lower() not in _ROLES and isinstance(column, str) and column.lower() in _ROLES:
            by_role[column.lower()] = int(key) if key.isdecimal() else key
        else:
            by_role[key.lower() if key.lower() in _ROLES else key] = column

    titles: list[str | None] = list(table.titles)
    for name, column in by_role.items():
        if name not in _ROLES:
            if get_close_matches(name.lower(), _ROLES, cutoff=0.75):
                raise table.error(f"'{name}' is not a role{suggest(name, _ROLES)}")
            titles[table.position(column)] = name

    has_index = any(table.titles) and not table.titles[0] and len(titles) > 2
    tail, tip = words.titled_ends(table.titles) or ((1, 2) if has_index else (0, 1))
    ends = (
        table.position(by_role.get("source", tail)),
        table.position(by_role.get("target", tip)),
    )
    if "weight" not in by_role:
        return table.roles(titles, ends, table.titled_weight(ends))
    if by_role["weight"] is None:
        return table.roles(titles, ends, None)
    return table.roles(titles, ends, table.position(by_role["weight"]))


def _roles_by_new_titles(table: _Titles, columns: list[Column]) -> Roles:
    """As in -,source,target,time: a title for each column from the left."""
    if len(columns) > len(table.titles):
        count = len(table.titles)
        raise table.error(f"there are {len(columns)} titles, and the table has {count} columns")
    titles = [None if column is None else str(column) for column in columns]
    ends = words.titled_ends([title or "" for title in titles]) or (0, 1)
    _refuse_slips(table, titles, ends)
    titles += table.titles[len(columns) :]
    return table.roles(titles, ends, _titled_weight(titles))


def _refuse_slips(table: _Titles, titles: list[str | None], ends: tuple[int, int]) -> None:
    """New titles may be meant as the file's own, with one of them misspelled or not there."""
    own_ends = tuple(table.find(titles[end]) for end in ends)
    if None in own_ends:
        return
    own_titles = [title.lower() for title in table.titles]
    for title in filter(None, titles):
        is_misspelled = bool(get_close_matches(title.lower(), own_titles, cutoff=0.75))
        if own_ends != ends or (is_misspelled and title.lower() not in _ROLES):
            table.position(title)  # raises if the file has no such title


def _roles_by_picking(table: _Titles, columns: list[Column]) -> Roles:
    """As in origin,destination,count or 0,2: the source, the target, and then the weight."""
    says_no_weight = len(columns) == 3 and columns[2] is None
    if says_no_weight:
        columns = columns[:2]
    picked = [table.position(column) for column in columns]
    picked_titles = [column if isinstance(column, str) else "" for column in columns]
    # A list of all the titles, such as time,source,target, has the ends where it names them.
    first, second = sorted(words.usual_ends(picked_titles) or (0, 1))
    ends = (picked[first], picked[second])
    are_positions = all(isinstance(column, int) for column in columns[:2])
    if are_positions and words.titled_ends(table.titles) == (ends[0] - 1, ends[1] - 1):
        chosen = shorten(f"{table.titles[ends[0]]},{table.titles[ends[1]]}", 60)
        table.source.warn(f"positions count from 0, so `{chosen}` are read as the ends")
    if says_no_weight:
        return table.roles(table.titles, ends, None)

    weight = table.titled_weight(ends)
    has_third = len(picked) > 2 and second == 1 and weight not in picked
    if has_third and not words.is_time(picked_titles[2]):
        weight = picked[2]
    return table.roles(table.titles, ends, weight)
