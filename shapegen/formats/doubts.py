"""Other ways in which a table could have been meant.

The usual reading is kept. A warning names the other one, and the option that picks it. Each test
here asks for strong signs, as an ordinary edge list must pass without a word.
"""

import re
import warnings
from contextlib import suppress

import numpy as np

from ..errors import ShapegenError, shorten
from ..graph.arrays import Array
from . import title_words as words
from .cells import has_integer_ends, is_numeric
from .choices import columns_option, format_option, header_option
from .columns import Roles
from .ids import distinct_ids
from .matrix import could_be_matrix
from .metis import read_metis
from .raw_graph import RawGraph
from .source import Source
from .table import INTEGER
from .table_head import Head, counts_rows

# From 1995 to 2039, in seconds since 1970.
_UNIX_TIMES = (8 * 10**8, 22 * 10**8)
_TICKS_PER_SECOND = (1, 10**3, 10**6, 10**9)
_YEARS = (1900, 2040)
# With fewer edges, it is no surprise that the first stands apart from the others.
_MANY_EDGES = 5
# No table of edges has so many untitled columns and only two or three rows.
_LONG_ROW = 8


def refuse_other_layouts(source: Source, head: Head) -> None:
    """Refuse rows that are plainly not one edge each, unless the caller has said that they are."""
    rows = head.rows()
    if not rows or source.choices.columns is not None:
        return
    line = head.sample[0].number
    if head.titles and words.are_titles_of_nodes(head.titles):
        message = (
            "this looks like a table of nodes; read the table of edges, "
            "or say with `columns` (--columns) which are the source and the target"
        )
        raise source.error(message, head.titles_line)
    as_edges = f"If each row is an edge, say {columns_option('source,target')}"
    if all(row and row[0].endswith(":") for row in rows) and not head.titles:
        message = f"this looks like an adjacency list, which {format_option('adjlist')} reads"
        raise source.error(f"{message}. {as_edges}", line)

    has_corner = head.titles and not head.titles[0] and not words.titled_ends(head.titles)
    is_grid = all(len(row) > 2 and all(map(is_numeric, row[1:])) for row in rows)
    if has_corner and is_grid and not any(is_numeric(row[0]) for row in rows):
        message = (
            "this looks like a matrix, but not an adjacency matrix, as its rows and its columns "
            f"have different labels. If each row is an edge, say {columns_option('1,2')}"
        )
        raise source.error(message, head.titles_line)

    width = len(rows[0])
    are_whole = all(len(row) == width and all(map(INTEGER.fullmatch, row)) for row in rows)
    if head.titles or head.counts or not are_whole or width < 4 or len(rows) < 2:
        return
    is_long = len(rows) <= 3 and width >= _LONG_ROW
    if is_long or (width > 4 and _could_be_rows_of_ends(rows)):
        message = "the sources and the targets seem to be long rows, not columns; transpose them"
        raise source.error(f"{message}. {as_edges}", line)
    are_bits = len(rows) > 2 and all(set(row) <= {"0", "1"} for row in rows)
    if are_bits and not could_be_matrix(source):
        message = "this looks like a matrix, but not an adjacency matrix, as it is not square"
        raise source.error(f"{message}. {as_edges}", line)


def _could_be_rows_of_ends(rows: list[list[str]]) -> bool:
    """Whether the table may be a row of sources above a row of targets, as in PyTorch Geometric."""
    if len(rows) != 2 or len(rows[0]) < 4:
        return False
    cells = rows[0] + rows[1]
    return all(INTEGER.fullmatch(cell) and 0 <= int(cell) <= len(cells) for cell in cells)


def with_other_formats(source: Source, head: Head, error: ShapegenError) -> ShapegenError:
    """The error, with the format that would explain rows of different lengths, if there is one."""
    rows = head.rows()
    is_about_widths = "field(s)" in error.message or "line of counts" in error.message
    if not is_about_widths or head.titles_line or not rows:
        return error
    if _is_metis(source):
        advice = f"this looks like a METIS file, which {format_option('metis')} reads"
    elif len({tuple(row[:1]) for row in rows}) == len(rows) and any(len(row) > 1 for row in rows):
        advice = f"if this is an adjacency list, say {format_option('adjlist')}"
    else:
        return error
    return ShapegenError(error.code, f"{error.message}; {advice}", error.place)


def _is_metis(source: Source) -> bool:
    with suppress(ShapegenError), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        next(read_metis(source))
        return True
    return False


def counted_order(counts: list[int], raw: RawGraph) -> int | None:
    """The order that a line of counts gives, 0 if it counts only edges, or None if it is no fit.

    It may be `nodes edges`, `rows columns entries`, or one of the counts alone.
    """
    size = len(raw.edges)
    if len(counts) == 1:
        if _holds_nodes(counts[0], raw):
            return counts[0]
        return 0 if counts[0] == size else None
    readings = [(counts[0], counts[1])]
    if len(counts) == 3:
        readings.insert(0, (max(counts[:2]), counts[2]))
    for order, edge_count in readings:
        if edge_count == size and _holds_nodes(order, raw):
            return order
    return None


def _holds_nodes(order: int, raw: RawGraph) -> bool:
    if raw.order is not None:
        return raw.order <= order
    return _are_numbered_within(raw.edges, order)


def _are_numbered_within(edges: Array, order: int) -> bool:
    """Whether the ids are from 0 to order-1, or from 1 to order."""
    if not len(edges):
        return False
    lowest = int(edges.min())
    return lowest >= 0 and int(edges.max()) < order + min(lowest, 1)


def warn_of_other_readings(source: Source, head: Head, roles: Roles, raw: RawGraph) -> None:
    """Give the likeliest doubt about the first line, and that about the columns."""
    if not head.sample or not len(raw.edges):
        return
    line = head.sample[0].number
    if source.choices.columns is None and not head.titles:
        doubt = _doubt_about_layout(source, head, raw)
        if doubt:
            source.warn(doubt, line)
            return
        doubt = _doubt_about_columns(head, roles, raw)
        if doubt:
            source.warn(doubt, line)
    if source.choices.header is None:
        if head.titles_line:
            _warn_if_header_is_an_edge(source, head, roles, raw)
        elif not head.counts:
            _warn_if_edge_is_a_header(source, head, raw)


def _doubt_about_layout(source: Source, head: Head, raw: RawGraph) -> str | None:
    rows = head.rows()
    usual = "source,target,weight" if len(rows[0]) > 2 else "source,target"
    if could_be_matrix(source):
        other = f"an adjacency matrix, say {format_option('matrix')}"
    elif _has_metis_header(rows[0], raw) and _is_metis(source):
        other = f"a METIS file, say {format_option('metis')}"
    elif _could_be_adjacency_list(raw):
        other = f"an adjacency list, say {format_option('adjlist')}"
    elif _could_be_rows_of_ends(rows):
        other = "a row of sources above a row of targets, transpose it"
    else:
        return None
    return (
        f"each row is read as an edge, which {columns_option(usual)} confirms; if this is {other}"
    )


def _has_metis_header(first: list[str], raw: RawGraph) -> bool:
    """Whether the first number counts the other rows, and is the greatest id in them."""
    order = len(raw.edges) - 1
    return order > 2 and first[0] == str(order) and _are_numbered_within(raw.edges[1:], order)


def _could_be_adjacency_list(raw: RawGraph) -> bool:
    """Whether each node begins one row, and the rest of that row is other nodes, none twice."""
    if raw.weights is None or raw.order is not None or len(raw.edges) < 4:
        return False
    further = [raw.weights, *raw.edge_data.values()]
    if any(column.dtype.kind != "i" for column in further):
        return False
    # A few rows rule out nearly every edge list, before any time goes into all of them.
    first_tails = raw.edges[:1000, 0]
    if len(np.unique(first_tails)) < len(first_tails):
        return False
    if any(column.max() > raw.edges.max() for column in further):
        return False
    table = np.column_stack([raw.edges.astype(np.int64), *further])
    nodes = distinct_ids(table)
    if len(nodes) != len(table) or len(distinct_ids(table[:, 0])) != len(table):
        return False
    # The weights of a cycle may happen to be nodes, but seldom so many different ones.
    is_varied = len(further) > 1 or len(distinct_ids(raw.weights)) >= max(3, len(nodes) / 2)
    return is_varied and bool(np.diff(np.sort(table)).all())


def _doubt_about_columns(head: Head, roles: Roles, raw: RawGraph) -> str | None:
    if roles.weight != 2 or raw.weights is None:
        return None
    if _are_times(raw.weights):
        return (
            "the third column is read as the weights, but looks like times; "
            f'say {columns_option("source,target,time")} if it is, or "source,target,weight"'
        )
    tails, heads = raw.edges[:1000].T
    if raw.order is None and _are_unix_times(tails) and not _are_unix_times(heads):
        return (
            "the first column is read as the sources, but looks like times; "
            f'say {columns_option("time,source,target")} if it is, or "source,target,weight"'
        )
    if _could_be_triples(head.rows()):
        return (
            "the second column is read as the targets; if it is the type of each edge, "
            f"as in SIF, say {columns_option('source,type,target')}"
        )
    return None


def _could_be_triples(rows: list[list[str]]) -> bool:
    """Whether a few words stand between numbered nodes."""
    if not all(len(row) == 3 and has_integer_ends(row[::2]) for row in rows):
        return False
    firsts, middles, lasts = map(set, zip(*rows, strict=True))
    are_types = len(middles) < len(rows) and not any(map(is_numeric, middles))
    return are_types and 2 * len(firsts & lasts) >= len(lasts)


def _are_unix_times(values: Array) -> bool:
    least = float(values.min())
    most = float(values.max())
    earliest, latest = _UNIX_TIMES
    return any(earliest * ticks <= least and most < latest * ticks for ticks in _TICKS_PER_SECOND)


def _are_times(values: Array) -> bool:
    """Whether they are all Unix times, or all years, or all dates such as 20240131."""
    first_year, last_year = _YEARS
    if _are_unix_times(values):
        # A round billion is a favourite large weight.
        return bool((values[:1000] % 10**9).any())
    if values.dtype.kind != "i" or values.min() == values.max():
        return False
    if first_year <= values.min() and values.max() <= last_year:
        return True
    if not (first_year * 10**4 <= values.min() and values.max() <= last_year * 10**4):
        return False
    return bool((values // 100 % 100 <= 12).all() and (values % 100 <= 31).all())


def _warn_if_header_is_an_edge(source: Source, head: Head, roles: Roles, raw: RawGraph) -> None:
    """Nodes may be called u and v, or node1 and node2."""
    if raw.order is None or "id" not in raw.node_data or not head.titles:
        return
    end_titles = {head.titles[0], *head.titles[1:2]}
    if len(head.titles) == 2 and not end_titles.isdisjoint(raw.node_data["id"].tolist()):
        source.warn(
            "this line is taken for the titles of the columns, but a node below has such a name; "
            f"if it is an edge, say {header_option(False)}",
            head.titles_line,
        )


def _warn_if_edge_is_a_header(source: Source, head: Head, raw: RawGraph) -> None:
    first = head.rows()[0]
    if _could_be_counts(first, raw):
        other = "a line of counts, of the nodes and of the edges"
    elif _could_be_titles(head, raw):
        other = "a header, with the titles of the columns"
    else:
        return
    source.warn(
        f"`{shorten(' '.join(first), 60)}` is read as an edge, but looks like {other}; "
        f"say {header_option(True)} if it is, or {header_option(False)}",
        head.sample[0].number,
    )


def _could_be_counts(first: list[str], raw: RawGraph) -> bool:
    if len(first) > 3 or not all(map(INTEGER.fullmatch, first)) or len(raw.edges) < 3:
        return False
    order, *others = map(int, first)
    size = len(raw.edges) - 1
    is_matrix_market = others == [order, size]
    if others[0] != size and not is_matrix_market:
        return False
    if raw.order is not None:
        return raw.order - 2 <= order
    return _are_numbered_within(raw.edges[1:], order)


def _could_be_titles(head: Head, raw: RawGraph) -> bool:
    """Whether the first edge touches no other, and is unlike the others."""
    first, *below = head.rows()
    # These are the titles that pandas gives to columns that have none.
    are_positions = head.dialect.delimiter is not None and first[0] == "0" and counts_rows(first)
    are_words = not any(map(is_numeric, first))
    if not below or not (are_positions or are_words):
        return False
    if np.isin(raw.edges[0], raw.edges[1:]).any():
        return False

    spellings = {_spelling(name) for row in below for name in row[:2]}
    if are_words and words.could_title_ends(*first[:2]):
        numbered_alike = {re.sub(r"\d+|.$", "", name) for name in first[:2] + below[0][:2]}
        return len(numbered_alike) > 1
    if len(below) > 1 and spellings.isdisjoint(map(_spelling, first[:2])):
        return True
    if are_words and not all(len(name) > 2 for name in first[:2]):
        return False
    _, node_of_end, degrees = np.unique(raw.edges, return_inverse=True, return_counts=True)
    is_lone_edge = (degrees[node_of_end].reshape(-1, 2) == 1).all(axis=1)
    has_enough = len(raw.edges) >= _MANY_EDGES or (are_positions and len(below) > 2)
    return has_enough and int(is_lone_edge.sum()) == 1


def _spelling(name: str) -> tuple[bool, bool, bool]:
    """Whether it has digits, capitals and small letters."""
    return (any(map(str.isdigit, name)), any(map(str.isupper, name)), any(map(str.islower, name)))
