"""Edge lists, as SNAP and KONECT have them: comments, then `tail head [weight]` on each line."""

import re
from collections.abc import Iterator

import numpy as np

from ..errors import shorten
from ..graph import Graph
from ..graph.arrays import MAX_ORDER, Array
from .csv_table import END_NAMES
from .raw_graph import RawGraph, distinct_ids, id_data, name_nodes, numbered, stated_recipe
from .source import Lines, Source
from .table import INTEGER, Layout, number, read_rows, whole_numbers
from .writing import edge_lines, integer_ids, plus_one, recipe_comment, spaced

KONECT_HEADER = re.compile(r"%\s*(sym|asym|bip)\s+(\w+)", re.IGNORECASE)
# SNAP's count is of the ids that occur. Ours goes on to say that the nodes are 0 to N-1, isolated ones included.
_COUNTS = re.compile(
    r"#\s*Nodes:\s*(\d{1,19})(?:\s+Edges:\s*(\d{1,19}))?(\s+\(nodes 0 to)?", re.IGNORECASE
)
_KONECT_MULTIPLE = ("positive", "multisigned", "multiweighted", "multiposweighted")
# networkx writes each edge's attributes as a dictionary.
_ATTRIBUTES = re.compile(r"[ \t]\{(?:'weight':( [^,{}]+))?\}")
_MAX_UNUSED_NODES = 10_000_000


def snap_header(
    order: int, size: int | None, directed: bool, multigraph: bool, is_numbered: bool = True
) -> bytes:
    """A graph that is streamed may not know its size beforehand."""
    edges = "" if size is None else f" Edges: {size}"
    kind = f"{'Directed' if directed else 'Undirected'} {'multigraph' if multigraph else 'graph'}"
    return (
        f"# {kind}\n# Nodes: {order}{edges}{f' (nodes 0 to {order - 1})' * is_numbered}\n".encode()
    )


def snap_lines(graph: Graph) -> Iterator[bytes]:
    ids = integer_ids(graph)
    return edge_lines(
        graph, lambda edges, weights: spaced(*(edges if ids is None else ids[edges]).T, *weights)
    )


def write_snap(graph: Graph) -> Iterator[bytes]:
    yield snap_header(
        graph.order, graph.size, graph.directed, graph.multigraph, integer_ids(graph) is None
    )
    yield recipe_comment(graph, "#")
    yield from snap_lines(graph)


def read_snap(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("#", "%", "//"))
    titles = _skip_titles(source, lines)
    comments += lines.comments(("#", "%", "//"))
    counts = next(filter(None, map(_COUNTS.match, comments)), None)
    kind = next(
        filter(
            None,
            (
                re.match(r"#\s*(un)?directed (multi)?graph", text, re.IGNORECASE)
                for text in comments
            ),
        ),
        None,
    )
    order = int(counts[1]) if counts and counts[3] else None
    if order is not None and order > MAX_ORDER:
        raise source.error(f"the header promises {order:,} nodes, and the limit is 2**62")

    first = lines.peek() or ""
    names: dict[str, int] | None = None if order is not None or _has_integer_ends(first) else {}
    blocks = lines.rest()
    if "{" in first:
        blocks = ((line, _ATTRIBUTES.sub(r"\1", text)) for line, text in blocks)
    layout = Layout("#", names=names) if order is None else Layout("#", low=0, high=order - 1)
    edges, columns = read_rows(source, blocks, layout)

    parsed = RawGraph(
        edges,
        order,
        kind and not kind[1],
        multigraph=bool(kind and kind[2]),
        recipe=stated_recipe(comments),
    )
    _name_columns(parsed, columns, titles[2:])
    if names is not None:
        name_nodes(source, parsed, names)
    if counts and counts[2] and int(counts[2]) != len(edges):
        problem = f"the header says {int(counts[2]):,} edges, and there are {len(edges):,}"
        if order is not None:
            raise source.error(
                f"{problem}; the file is cut short, or if it was edited, correct or remove the header"
            )
        source.warn(problem)
    return iter([parsed])


def _has_integer_ends(line: str) -> bool:
    return all(INTEGER.fullmatch(field) for field in line.split()[:2])


def _skip_titles(source: Source, lines: Lines) -> list[str]:
    """Pass over the column names, and a title above numbers. Returns the names."""
    ahead = [
        line.split()
        for line in lines.ahead(8)
        if line.strip() and not line.lstrip().startswith("#")
    ]
    if ahead and tuple(field.lower() for field in ahead[0][:2]) in END_NAMES:
        lines.skip()
        return [field.lower() for field in ahead[0]]
    below = [row for row in ahead[1:] if tuple(field.lower() for field in row[:2]) not in END_NAMES]
    if (
        not below
        or _has_integer_ends(" ".join(ahead[0]))
        or not all(_has_integer_ends(" ".join(row)) for row in below)
    ):
        return []
    line = shorten(" ".join(ahead[0]), 60)
    if number(ahead[0][0]) is not None:
        raise source.error(
            f"in `{line}`, a node is not a whole number; if this is a title, begin it with #",
            lines.number,
        )
    source.warn(f"`{line}` is passed over as a title", lines.number)
    lines.skip()
    lines.comments(("#",))
    return _skip_titles(source, lines) if len(below) < len(ahead) - 1 else []


def _name_columns(parsed: RawGraph, columns: list[Array], titles: list[str]) -> None:
    usual = ["weight", *(f"column{place}" for place in range(4, len(columns) + 3))]
    parsed.edge_data = dict(
        zip(titles if len(set(titles)) == len(columns) else usual, columns, strict=False)
    )
    parsed.weights = parsed.edge_data.pop("weight", None)


def write_konect(graph: Graph) -> Iterator[bytes]:
    if graph.weights is None:
        kind = "positive" if graph.multigraph else "unweighted"
    else:
        kind = ("multi" if graph.multigraph else "") + (
            "posweighted" if (graph.weights > 0).all() else "signed"
        )
    yield f"% {'asym' if graph.directed else 'sym'} {kind}\n% {graph.size} {graph.order} {graph.order}\n".encode()
    yield recipe_comment(graph, "%")
    yield from edge_lines(graph, lambda edges, weights: spaced(*plus_one(edges), *weights))


def read_konect(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("%",))
    if not comments or not (header := KONECT_HEADER.match(comments[0])):
        raise source.error(
            "a KONECT file begins with `% sym`, `% asym` or `% bip`, and then the kind of weights",
            1,
        )
    shape, kind = header[1].lower(), header[2].lower()
    if kind == "dynamic":
        raise source.error(
            "a dynamic network adds and removes edges over time, and is no single graph", 1
        )
    has_counts = len(comments) > 1 and re.fullmatch(r"%(\s*\d+){1}(\s+\d+){2}", comments[1])
    counts = (
        whole_numbers(source, comments[1][1:].split(), 2, "% lines n1 n2") if has_counts else None
    )
    edges, columns = read_rows(source, lines.rest(), Layout("%", low=0, high=2**63 - 1))
    if counts and counts[0] != len(edges):
        source.warn(f"the header says {counts[0]:,} lines, and there are {len(edges):,}", 2)

    parsed = RawGraph(
        edges,
        None,
        shape == "asym",
        multigraph=kind in _KONECT_MULTIPLE,
        recipe=stated_recipe(comments),
    )
    _name_columns(parsed, columns, ["weight", "time"])
    if parsed.weights is not None and kind in ("positive", "unweighted"):
        copies, parsed.weights = parsed.weights, None
        if (
            (copies < 1).any()
            or (copies % 1).any()
            or (kind == "unweighted" and (copies != 1).any())
        ):
            raise source.error(
                f"the weights are `{kind}`, but the third column does not hold counts of edges", 1
            )
        source.require_expansion(8 * int(copies.sum(dtype=np.float64)), source.path.stat().st_size)
        parsed.keep(np.arange(len(edges)).repeat(copies.astype(np.int64)))
    if shape == "bip":
        _number_sides(source, parsed, counts[1:] if counts else [0, 0])
    elif counts and (not len(edges) or 1 <= edges.min() <= edges.max() <= counts[1]):
        parsed.order = counts[1]
        parsed.edges -= 1
    else:
        ids = distinct_ids(parsed.edges)
        parsed.order, parsed.edges, parsed.node_data = (
            len(ids),
            numbered(parsed.edges, ids),
            id_data(ids, first=1),
        )
    return iter([parsed])


def _number_sides(source: Source, parsed: RawGraph, counts: list[int]) -> None:
    """The two columns are separate sets of ids. The first side's nodes come first."""
    if sum(counts) > parsed.edges.size + _MAX_UNUSED_NODES:
        raise source.error(
            f"the header promises {sum(counts):,} nodes, of which nearly none has an edge", 2
        )
    sides, ends = [], []
    for column, count in zip(parsed.edges.T, counts, strict=True):
        ids = distinct_ids(column)
        sides.append(
            np.arange(1, count + 1)
            if count and ids.min(initial=1) >= 1 and ids.max(initial=0) <= count
            else ids
        )
        ends.append(np.searchsorted(sides[-1], column))
    parsed.order, parsed.edges = (
        sum(map(len, sides)),
        np.stack([ends[0], ends[1] + len(sides[0])], axis=1),
    )
    parsed.node_data = {
        "id": np.concatenate(sides),
        "block_id": np.arange(2).repeat([len(side) for side in sides]),
    }
