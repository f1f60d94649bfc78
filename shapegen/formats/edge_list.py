"""Edge lists as SNAP has them: comments, and then `tail head [weight]` on each line."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import MAX_ORDER, Array
from .numbers import Field
from .raw_graph import RawGraph, name_nodes, stated_recipe
from .source import Lines, Source
from .table import END_NAMES, INTEGER, Layout, default_titles, number, read_rows
from .writing import edge_lines, ends_by_id, integer_ids, recipe_comment, separated

_COMMENT_MARKS = ("#", "%", "//")
# SNAP counts the ids that occur. Our header goes on to say that the nodes are 0 to N-1, so its
# count includes the isolated ones.
_COUNTS = re.compile(
    r"#\s*Nodes:\s*(?P<order>\d{1,19})"
    r"(?:\s+Edges:\s*(?P<size>\d{1,19}))?"
    r"(?P<is_ours>\s+\(nodes 0 to)?",
    re.IGNORECASE,
)
_KIND = re.compile(r"#\s*(?P<un>un)?directed (?P<multi>multi)?graph", re.IGNORECASE)
# networkx writes each edge's attributes as a dictionary: {} or {'weight': 3}.
_ATTRIBUTES = re.compile(r"[ \t]\{(?:'weight':( [^,{}]+))?\}")
# How many lines are looked at to tell a title from an edge between named nodes.
_TITLE_LOOK_AHEAD = 8


def snap_header(
    order: int, size: int | None, directed: bool, multigraph: bool, is_numbered: bool = True
) -> bytes:
    """The two comment lines. A graph that is streamed may not know its size beforehand."""
    direction = "Directed" if directed else "Undirected"
    noun = "multigraph" if multigraph else "graph"
    counts = f"Nodes: {order}"
    if size is not None:
        counts += f" Edges: {size}"
    if is_numbered:
        counts += f" (nodes 0 to {order - 1})"
    return f"# {direction} {noun}\n# {counts}\n".encode()


def snap_lines(graph: Graph) -> Iterator[bytes]:
    ids = integer_ids(graph)

    def fields(edges: Array, weights: Array | None) -> list[Field]:
        return separated(*ends_by_id(edges, ids), weights)

    return edge_lines(graph, fields)


def write_snap(graph: Graph) -> Iterator[bytes]:
    is_numbered = integer_ids(graph) is None
    yield snap_header(graph.order, graph.size, graph.directed, graph.multigraph, is_numbered)
    yield recipe_comment(graph, "#")
    yield from snap_lines(graph)


class _Header(NamedTuple):
    """What the comments state. None stands for what they do not."""

    # Only from our own header, where the nodes are 0 to order-1.
    order: int | None
    size: int | None
    directed: bool | None
    multigraph: bool


def read_snap(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(_COMMENT_MARKS)
    titles = _skip_titles(source, lines)
    comments += lines.comments(_COMMENT_MARKS)
    header = _read_header(source, comments)

    first_row = lines.peek() or ""
    if header.order is not None:
        layout = Layout("#", low=0, high=header.order - 1)
    elif _has_integer_ends(first_row.split()):
        layout = Layout("#")
    else:
        layout = Layout("#", names={})
    batches = lines.rest()
    if "{" in first_row:
        batches = ((line, _ATTRIBUTES.sub(r"\1", text)) for line, text in batches)
    edges, columns = read_rows(source, batches, layout)

    raw = RawGraph(
        edges,
        header.order,
        header.directed,
        multigraph=header.multigraph,
        recipe=stated_recipe(comments),
    )
    name_columns(raw, columns, titles[2:])
    if layout.names is not None:
        name_nodes(source, raw, layout.names)
    _check_size(source, header, len(edges))
    return iter([raw])


def _read_header(source: Source, comments: list[str]) -> _Header:
    order = size = None
    counts = _first_match(_COUNTS, comments)
    if counts and counts["is_ours"]:
        order = int(counts["order"])
        if order > MAX_ORDER:
            raise source.error(f"the header promises {order:,} nodes, and the limit is 2**62")
    if counts and counts["size"]:
        size = int(counts["size"])

    kind = _first_match(_KIND, comments)
    if kind is None:
        return _Header(order, size, directed=None, multigraph=False)
    return _Header(order, size, directed=not kind["un"], multigraph=bool(kind["multi"]))


def _first_match(pattern: re.Pattern[str], comments: Iterable[str]) -> re.Match[str] | None:
    for comment in comments:
        match = pattern.match(comment)
        if match:
            return match
    return None


def _check_size(source: Source, header: _Header, size: int) -> None:
    """A wrong count is an error in our own header, and only a warning in another's."""
    if header.size is None or header.size == size:
        return
    problem = f"the header says {header.size:,} edges, and there are {size:,}"
    if header.order is not None:
        raise source.error(
            f"{problem}; the file is cut short, or if it was edited, correct or remove the header"
        )
    source.warn(problem)


def _has_integer_ends(fields: list[str]) -> bool:
    return all(INTEGER.fullmatch(field) for field in fields[:2])


def _is_column_titles(fields: list[str]) -> bool:
    return tuple(field.lower() for field in fields[:2]) in END_NAMES


def _skip_titles(source: Source, lines: Lines) -> list[str]:
    """Pass over a title of the file and the titles of its columns, and return the latter.

    A first line of words is the file's title only if the edges below it are between numbers.
    Otherwise it is an edge between named nodes.
    """
    rows = []
    for line in lines.ahead(_TITLE_LOOK_AHEAD):
        if line.strip() and not line.lstrip().startswith("#"):
            rows.append(line.split())
    if not rows:
        return []
    first, *below = rows
    if _is_column_titles(first):
        lines.skip()
        return [field.lower() for field in first]

    edge_rows = [row for row in below if not _is_column_titles(row)]
    has_numbers_below = bool(edge_rows) and all(map(_has_integer_ends, edge_rows))
    if _has_integer_ends(first) or not has_numbers_below:
        return []
    title = shorten(" ".join(first), 60)
    if number(first[0]) is not None:
        raise source.error(
            f"in `{title}`, a node is not a whole number; if this is a title, begin it with #",
            lines.number,
        )
    source.warn(f"`{title}` is passed over as a title", lines.number)
    lines.skip()
    lines.comments(("#",))
    has_column_titles = len(edge_rows) < len(below)
    return _skip_titles(source, lines) if has_column_titles else []


def name_columns(raw: RawGraph, columns: list[Array], titles: list[str]) -> None:
    """Make the columns after the ends the weights and edge data, by their titles if those fit."""
    if len(set(titles)) != len(columns):
        titles = default_titles(len(columns))
    raw.edge_data = dict(zip(titles, columns, strict=False))
    raw.weights = raw.edge_data.pop("weight", None)
