"""The formats that number their nodes from 1 under a header of counts: Matrix Market, DIMACS and METIS."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..errors import shorten, warn
from ..graph import Graph
from ..graph.arrays import BATCH, Array, require_room
from ..graph.neighbours import arcs
from ..parallel import spans
from .raw_graph import RawGraph, stated_recipe
from .source import Lines, Source
from .table import INTEGER, Growing, Layout, checked_number, read_rows, whole_numbers
from .writing import edge_lines, plus_one, recipe_comment, spaced


def _require_count(source: Source, promised: int, found: int, noun: str, line: int) -> None:
    if promised != found:
        cause = (
            "the file is cut short, or the header is wrong"
            if found < promised
            else "correct the header"
        )
        raise source.error(
            f"the header promises {promised:,} {noun}, and there are {found:,}; {cause}", line
        )


def write_matrix_market(graph: Graph) -> Iterator[bytes]:
    kind = (
        "pattern"
        if graph.weights is None
        else "real"
        if graph.weights.dtype.kind == "f"
        else "integer"
    )
    yield f"%%MatrixMarket matrix coordinate {kind} {'general' if graph.directed else 'symmetric'}\n".encode()
    yield recipe_comment(graph, "%") + f"{graph.order} {graph.order} {graph.size}\n".encode()
    # A symmetric matrix stores its lower triangle.
    yield from edge_lines(
        graph,
        lambda edges, weights: spaced(
            *plus_one(edges if graph.directed else np.sort(edges)[:, ::-1]), *weights
        ),
    )


def read_matrix_market(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("%",))
    banner = comments[0].lower().split() if comments else []
    if len(banner) != 5 or banner[:2] != ["%%matrixmarket", "matrix"]:
        raise source.error(
            "the first line should be `%%MatrixMarket matrix coordinate <values> <symmetry>`", 1
        )
    allowed = (
        ("coordinate",),
        ("pattern", "integer", "real", "double"),
        ("general", "symmetric", "skew-symmetric"),
    )
    for word, options in zip(banner[2:], allowed, strict=True):
        if word not in options:
            raise source.error(
                f"the matrix is '{word}', and a graph is read from {' or '.join(options)} only", 1
            )
    line, fields = lines.number, (lines.peek() or "").split()
    rows, columns, entries = whole_numbers(
        source, fields if len(fields) == 3 else [""], line, "rows columns entries"
    )
    if rows != columns:
        raise source.error(
            f"an adjacency matrix is square, and this one is {rows:,} by {columns:,}", line
        )
    lines.skip()
    edges, values = read_rows(
        source, lines.rest(), Layout("%", 2 if banner[3] == "pattern" else 3, 1, rows)
    )
    _require_count(source, entries, len(edges), "entries", line)
    edges -= 1
    weights = None if banner[3] == "pattern" else values[0] if values else np.empty(0, np.int64)
    weights = (
        weights.astype(np.float64) if weights is not None and banner[3] != "integer" else weights
    )
    parsed = RawGraph(
        edges, rows, banner[4] != "symmetric", weights, recipe=stated_recipe(comments)
    )
    if banner[4] == "skew-symmetric":
        parsed.add_reverses()
        if parsed.weights is not None:
            parsed.weights[entries:] *= -1
    return iter([parsed])


def write_dimacs_arcs(graph: Graph) -> Iterator[bytes]:
    def parts(edges: Array, weights: list[Array]) -> list[Array | bytes]:
        return [b"a ", *spaced(*plus_one(edges), *(weights or [np.ones(len(edges), np.int8)]))]

    yield recipe_comment(graph, "c") + f"p sp {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, parts)


def write_dimacs_edges(graph: Graph) -> Iterator[bytes]:
    yield recipe_comment(graph, "c") + f"p edge {graph.order} {graph.size}\n".encode()
    yield from edge_lines(graph, lambda edges, _: [b"e ", *spaced(*plus_one(edges))])


def read_dimacs(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("c", "C"))
    line, fields = lines.number, (lines.peek() or "").lower().split()
    if len(fields) != 4 or fields[0] != "p" or fields[1] not in ("sp", "edge", "edges", "col"):
        raise source.error(
            "after the comments should come `p sp nodes arcs` or `p edge nodes edges`", line
        )
    order, size = whole_numbers(source, fields[2:], line, f"p {fields[1]} nodes edges")
    lines.skip()
    tag, node_values = "a" if fields[1] == "sp" else "e", {}

    def without_tags() -> Iterator[tuple[int, str]]:
        for first, text in lines.rest():
            if text.count(f"\n{tag} ") + text.startswith(f"{tag} ") == text.count("\n"):
                yield first, text[1:].replace(f"\n{tag} ", "\n")
                continue
            rows = [row.split() for row in text.split("\n")]
            for number, row in enumerate(rows, first):
                kind = row[0].lower() if row else "c"
                if (
                    kind == "n"
                    and len(row) == 3
                    and INTEGER.fullmatch(row[1])
                    and 1 <= int(row[1]) <= order
                ):
                    node_values[int(row[1]) - 1] = checked_number(source, row[2], number)
                elif (kind != tag or len(row) == 1) and not kind.startswith("c"):
                    raise source.error(
                        f"`{shorten(' '.join(row), 60)}` should be `{tag} tail head`, or a comment",
                        number,
                    )
            yield (
                first,
                "\n".join(
                    " ".join(row[1:]) if row and row[0].lower() == tag else "" for row in rows
                ),
            )

    edges, values = read_rows(
        source, without_tags(), Layout("#", 3 if tag == "a" else None, 1, order)
    )
    if len(values) > 1:
        raise source.error("an edge line has more than two nodes and a weight", line + 1)
    edges -= 1
    parsed = RawGraph(
        edges, order, tag == "a", values[0] if values else None, recipe=stated_recipe(comments)
    )
    if tag == "e":
        parsed.merge_reverses()  # the standard benchmarks list each edge both ways
    if size != len(parsed.edges):
        _require_count(source, size, len(edges), "edge lines", line)
    if node_values:
        source.require_expansion(8 * order, source.path.stat().st_size)
        parsed.node_data["value"] = np.zeros(order, np.array(list(node_values.values())).dtype)
        parsed.node_data["value"][list(node_values)] = list(node_values.values())
    return iter([parsed])


def write_metis(graph: Graph) -> Iterator[bytes]:
    if not graph.size:
        warn("the METIS programs refuse a graph with no edges")
    require_room(graph.order, graph.size, extra_per_edge=80, per_node=16)
    pairs, weights = arcs(graph)
    ascending = np.lexsort((pairs[:, 1], pairs[:, 0]))
    bounds = np.searchsorted(pairs[ascending, 0], np.arange(graph.order + 1))
    heads = pairs[ascending, 1].astype(np.int64) + 1
    numbers = (
        heads[:, None]
        if weights is None
        else np.stack([heads, weights[ascending].astype(np.int64)], axis=1)
    )
    yield (
        f"{graph.order} {graph.size}{'' if weights is None else ' 1'}\n".encode()
        + recipe_comment(graph, "%")
    )
    for span in spans(graph.order, BATCH // 16):
        rows = (
            numbers[start:stop].ravel().tolist()
            for start, stop in pairwise(bounds[span.start : span.stop + 1])
        )
        yield "".join(" ".join(map(str, row)) + "\n" for row in rows).encode()


def read_metis(source: Source) -> Iterator[RawGraph]:
    lines = Lines(source)
    comments = lines.comments(("%",))
    header_line, fields = lines.number, (lines.peek() or "").split()
    counts = whole_numbers(
        source, fields if 2 <= len(fields) <= 4 else [""], header_line, "nodes edges [fmt [ncon]]"
    )
    order, size, code, given = [*counts, 0, 0][:4]
    if not re.fullmatch("[01]{3}", f"{code:03}") or (given and not code // 10 % 10) or given > 1000:
        raise source.error(
            "fmt has up to three digits, each 0 or 1, and ncon needs the middle one", header_line
        )
    lines.skip()
    titles = ["size"] * (code // 100) + [
        f"weight{at + 1 if at else ''}" for at in range(code // 10 % 10 * max(given, 1))
    ]
    step, heads, weights, per_node = 1 + code % 10, Growing(), Growing(), Growing(2 + len(titles))
    for first, text in lines.rest():
        block: tuple[list[int], list[float], list[list[float]]] = [], [], []
        for line, row in enumerate(text.split("\n")[:-1], first):
            if row.lstrip().startswith("%"):
                comments += [row] * (len(comments) < 100)
            elif per_node.size + len(block[2]) < order:
                values = [checked_number(source, field, line) for field in row.split()]
                own, around = values[: len(titles)], values[len(titles) :]
                if len(own) < len(titles) or len(around) % step:
                    raise source.error(f"with fmt {code:03}, this line has a number too few", line)
                if stray := [
                    v for v in around[::step] if type(v) is not int or not 1 <= v <= order
                ]:
                    raise source.error(
                        f"the neighbour {stray[0]} is not a node from 1 to {order}", line
                    )
                block[0].extend(map(int, around[::step]))
                block[1].extend(around[1::2] if step == 2 else ())
                block[2].append([line, len(around) // step, *own])
            elif row.strip():
                raise source.error(
                    f"the header promises {order:,} nodes, and this line would be one more", line
                )
        for target, part in zip((heads, weights, per_node), block, strict=True):
            if part:
                target.add(np.array(part))
    table = per_node.numbers()
    _require_count(source, order, len(table), "node lines (a blank line is a node)", header_line)
    edges = np.stack(
        [np.arange(order).repeat(table[:, 1].astype(np.int64)), heads.numbers() - 1], axis=1
    )
    parsed = RawGraph(
        edges,
        order,
        False,
        weights.numbers() if step == 2 else None,
        recipe=stated_recipe(comments),
    )
    _require_both_ways(source, parsed, table[:, 0])
    parsed.keep(np.flatnonzero(edges[:, 0] < edges[:, 1]))
    _require_count(source, size, len(parsed.edges), "edges", header_line)
    parsed.node_data = {title: table[:, 2 + at].copy() for at, title in enumerate(titles)}
    return iter([parsed])


def _require_both_ways(source: Source, parsed: RawGraph, lines: Array) -> None:
    tails, heads = parsed.edges.T
    weights = np.zeros(len(tails)) if parsed.weights is None else parsed.weights
    out, back = np.lexsort((weights, heads, tails)), np.lexsort((weights, tails, heads))
    if (tails == heads).any():
        node = int(tails[(tails == heads).argmax()])
        raise source.error(
            f"node {node + 1} lists itself, and METIS has no loops", int(lines[node])
        )
    if (
        differs := (tails[out] != heads[back])
        | (heads[out] != tails[back])
        | (weights[out] != weights[back])
    ).any():
        one, other = out[differs.argmax()], back[differs.argmax()]
        u, v = parsed.edges[
            one if (tails[one], heads[one]) <= (heads[other], tails[other]) else other
        ].tolist()
        raise source.error(
            f"node {u + 1} lists {v + 1}, which does not list it back with the same weight",
            int(lines[u]),
        )
