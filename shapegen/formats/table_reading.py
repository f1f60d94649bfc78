"""The one reader of tables of edges: edge lists, CSV and TSV.

It recognises first and then reads. `table_head` finds the dialect and what stands before the
edges, `columns` the role of each column, and `table_body` reads the rows. `doubts` then names any
other way in which the file could have been meant.
"""

from collections.abc import Iterator

import numpy as np

from ..errors import ShapegenError
from . import doubts
from .choices import header_option
from .columns import roles_in_table
from .edge_list import check_size, has_our_header, read_statements
from .raw_graph import RawGraph, stated_recipe
from .source import Source
from .table_body import read_body
from .table_head import Head, read_head

_BYTES_PER_ID = 8


def read_edge_list(source: Source) -> Iterator[RawGraph]:
    return iter([_read_table(source, read_head(source, is_csv=False))])


def read_pairs(source: Source) -> Iterator[RawGraph]:
    """To name this format is to say that the file is a plain edge list, so nothing is doubted."""
    head = read_head(source, is_csv=False)
    return iter([_read_table(source, head, is_plain=True)])


def read_csv(source: Source) -> Iterator[RawGraph]:
    head = read_head(source, is_csv=True)
    if not head.sample and not head.titles:
        raise source.error("there is no header and no edge", 1)
    return iter([_read_table(source, head)])


def _read_table(source: Source, head: Head, is_plain: bool = False) -> RawGraph:
    stated = read_statements(source, head.comments)
    is_plain = is_plain or has_our_header(head.comments)
    if not is_plain:
        doubts.refuse_other_layouts(source, head)
    roles = roles_in_table(source, head)
    try:
        raw = read_body(source, head, roles, stated.order)
        if _has_header_in_comment(source, head, raw):
            source.choices = source.choices._replace(header=False)
            return _read_table(source, read_head(source, head.is_csv), is_plain)
        if head.counts:
            _apply_counts(source, head, raw)
    except ShapegenError as error:
        raise doubts.with_other_formats(source, head, error) from None

    check_size(source, stated, len(raw.edges))
    if raw.directed is None:
        raw.directed = stated.directed
    raw.multigraph = stated.multigraph
    raw.recipe = stated_recipe(head.comments)
    if not is_plain:
        doubts.warn_of_other_readings(source, head, roles, raw)
    return raw


def _has_header_in_comment(source: Source, head: Head, raw: RawGraph) -> bool:
    """Whether header=True meant a comment, so that what was taken for counts is an edge."""
    if not source.choices.header or len(head.counts) != head.width() or not head.comments:
        return False
    has_titles = head.titles or len(head.dialect.filled(head.comments[-1][1:])) == head.width()
    return bool(has_titles) and doubts.counted_order(head.counts, raw) is None


def _apply_counts(source: Source, head: Head, raw: RawGraph) -> None:
    """Check the line of counts against the edges, and add the nodes that have none."""
    shown = " ".join(map(str, head.counts))
    order = doubts.counted_order(head.counts, raw)
    if order is None:
        if source.choices.header:
            return
        raise source.error(
            f"`{shown}` is not an edge like the {len(raw.edges):,} below, whose rows have "
            f"{head.width()} fields, and as a line of counts it does not fit them; "
            f"correct it, or skip it with {header_option(True)}",
            head.counts_line,
        )
    if len(head.counts) == 1 and not source.choices.header:
        source.warn(
            f"`{shown}` is taken for a line of counts; confirm it with {header_option(True)}",
            head.counts_line,
        )
    if raw.order is not None or not order:
        return
    raw.order = order
    if raw.edges.max() == order or (raw.edges.min() > 0 and order <= 2 * raw.edges.size):
        source.require_expansion(_BYTES_PER_ID * order)
        raw.edges -= 1
        raw.node_data = {"id": np.arange(1, order + 1)}
