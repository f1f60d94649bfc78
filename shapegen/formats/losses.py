"""What a format cannot hold of a graph. Losing part of the graph itself needs consent; the rest gets a warning."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..errors import ShapegenError, warn
from ..graph import Graph
from ..graph.arrays import edge_keys, first_repeat
from ..graph.core import adopt
from ..graph.neighbours import arcs
from .declarations import FORMATS, Format
from .dot import label_name
from .raw_graph import RawGraph, distinct_ids, parsed_graph
from .writing import integer_ids, text_ids

_SUGGESTED = ("sparse6", "digraph6", "mtx", "edgelist", "graphml", "npz")


class Loss(NamedTuple):
    # The word that a format would need in `holds`.
    feature: str
    what: str
    outcome: str
    needs_consent: bool


def losses(graph: Graph, format: Format) -> Iterator[Loss]:
    holds, weights = format.holds.split(), graph.weights
    if graph.directed and "directed" not in holds:
        yield Loss("directed", "direction", "the arcs become edges", True)
    if not graph.directed and "undirected" not in holds:
        outcome = (
            "each is written once, as an arc"
            if "one_way" in holds
            else "each is written as two arcs"
        )
        yield Loss("undirected", "undirected edges", outcome, False)
    if "loops" not in holds and (graph.edges[:, 0] == graph.edges[:, 1]).any():
        yield Loss("loops", "loops", "they are dropped", True)
    if (
        "parallel" not in holds
        and graph.multigraph
        and first_repeat(graph.order, graph.edges, graph.directed) is not None
    ):
        yield Loss("parallel", "parallel edges", "the first of each is kept", True)
    if weights is None and "unweighted" not in holds and graph.size:
        yield Loss("unweighted", "edges without weights", "each gets the weight 1", False)
    if weights is not None and graph.size:
        kinds: dict[str, tuple[str, Callable[[], object]]] = {
            "weights": ("weights", lambda: True),
            "reals": (
                "weights that are not whole",
                lambda: not ((abs(weights) < 2**63) & (weights == np.floor(weights))).all(),
            ),
            "negatives": ("negative weights", lambda: not (weights >= 0).all()),
            "zeros": ("weights of 0", lambda: (weights == 0).any()),
        }
        found = (
            (feature, what)
            for feature, (what, applies) in kinds.items()
            if feature not in holds and applies()
        )
        if unheld := next(found, None):
            yield Loss(*unheld, "the weights are dropped", True)
    if "isolated" not in holds and (count := graph.order - len(distinct_ids(graph.edges))):
        is_counted = format.name == "edgelist" and integer_ids(graph) is None
        outcome = (
            "only a comment, which other programs ignore, counts them"
            if is_counted
            else "they are left out"
        )
        yield Loss("isolated", f"isolated nodes (there are {count:,})", outcome, False)
    kept = {
        "id"
        if ("integer_ids" in holds and integer_ids(graph) is not None)
        or ("text_ids" in holds and text_ids(graph))
        else "",
        label_name(graph) if "label" in holds else "",
    }
    for feature, names in (
        ("node_data", [name for name in graph.node_data if name not in kept]),
        ("edge_data", graph.edge_data),
    ):
        if names and feature not in holds:
            yield Loss(
                feature,
                f"the {feature.replace('_', ' ')} {', '.join(names)}",
                "it is left out",
                False,
            )
    if format.name == "golden" and graph.directed and parsed_graph(graph, None).is_symmetric():
        yield Loss(
            "directed", "the direction of a symmetric digraph", "read it with directed=True", False
        )
    if format.name == "golden" and weights is not None and graph.size and not weights.any():
        yield Loss("zeros", "weights that are all 0", "they read back as no weights", False)


def fitted(graph: Graph, format: Format, lossy: bool) -> Graph:
    """The graph as the format can hold it. Each loss is refused or warned of, with the formats that avoid it."""
    found = list(losses(graph, format))
    needed = {loss.feature for loss in found} | {"directed" if graph.directed else "undirected"}
    needed |= set() if graph.weights is None else {"weights"}
    able = [
        name
        for name in _SUGGESTED
        if needed <= {*FORMATS[name].holds.split()} and name != format.name
    ]
    advice = " or ".join(
        name for name in able if name in ("graphml", "npz") or not any(losses(graph, FORMATS[name]))
    )
    if not lossy and (refused := [loss.what for loss in found if loss.needs_consent]):
        message = f"{format.name} cannot hold {' or '.join(refused)}; use {advice}, or allow the loss with lossy (--lossy)"
        raise ShapegenError("format-cannot-hold", message)
    for loss in found:
        warn(f"{format.name} cannot hold {loss.what}, so {loss.outcome}; use {advice} to keep all")
    return _reduced(graph, format, {loss.feature for loss in found if loss.needs_consent})


def _reduced(graph: Graph, format: Format, lost: set[str]) -> Graph:
    holds = format.holds.split()
    weights = None if lost & {"weights", "reals", "negatives", "zeros"} else graph.weights
    weights = (
        weights.astype(np.int64)
        if weights is not None and "reals" not in holds and graph.size
        else weights
    )
    both_ways = not graph.directed and not {"undirected", "one_way"} & {*holds}
    if not lost and not both_ways and weights is graph.weights:
        return graph
    directed = graph.directed and "directed" in holds
    part = RawGraph(graph.edges, graph.order, directed, weights)
    if "loops" in lost:
        part.keep(graph.edges[:, 0] != graph.edges[:, 1])
    if "directed" in lost:
        part.merge_reverses()
    if "parallel" not in holds and lost:
        part.keep(
            np.sort(np.unique(edge_keys(graph.order, part.edges, directed), return_index=True)[1])
        )
    recipe = None if lost or both_ways else graph.recipe
    result = adopt(
        graph.order,
        part.edges,
        directed,
        graph.multigraph,
        part.weights,
        graph.node_data,
        recipe=recipe,
    )
    return (
        adopt(graph.order, arcs(result)[0], True, graph.multigraph, arcs(result)[1])
        if both_ways
        else result
    )
