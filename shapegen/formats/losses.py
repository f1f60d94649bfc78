"""What a format cannot hold of a graph.

Losing direction, loops, parallel edges or weights needs consent. Any other loss gets a warning.
"""

from collections.abc import Iterator

import numpy as np

from ..errors import ShapegenError, warn
from ..graph import Graph
from ..graph.arrays import Array, edge_keys, first_repeat
from ..graph.core import adopt
from ..graph.neighbours import arcs
from .declarations import FORMATS, Format
from .dot import label_name
from .features import Feature, Loss
from .ids import distinct_ids
from .raw_graph import RawGraph
from .writing import integer_ids, text_ids

# The formats that a message may suggest, plainest first. The last ones hold any graph.
_SUGGESTED_IF_LOSSLESS = ("sparse6", "digraph6", "mtx", "edgelist")
_ALWAYS_LOSSLESS = ("graphml", "npz")
_WEIGHT_FEATURES = {Feature.WEIGHTS, Feature.REALS, Feature.NEGATIVES, Feature.ZEROS}


def losses(graph: Graph, format: Format) -> Iterator[Loss]:
    """Everything of the graph that a file in this format would not keep."""
    yield from _edge_losses(graph, format.holds)
    yield from _weight_losses(graph, format.holds)
    yield from _isolated_node_losses(graph, format)
    yield from _data_losses(graph, format.holds)
    if format.other_losses:
        yield from format.other_losses(graph)


def _edge_losses(graph: Graph, holds: frozenset[Feature]) -> Iterator[Loss]:
    if graph.directed and Feature.DIRECTED not in holds:
        yield Loss(Feature.DIRECTED, "direction", "the arcs become edges", needs_consent=True)
    if not graph.directed and Feature.UNDIRECTED not in holds:
        how = "once, as an arc" if Feature.ONE_WAY in holds else "as two arcs"
        yield Loss(Feature.UNDIRECTED, "undirected edges", f"each is written {how}")
    if Feature.LOOPS not in holds and (graph.edges[:, 0] == graph.edges[:, 1]).any():
        yield Loss(Feature.LOOPS, "loops", "they are dropped", needs_consent=True)
    if Feature.PARALLEL not in holds and _has_parallel_edges(graph):
        outcome = "the first of each is kept"
        yield Loss(Feature.PARALLEL, "parallel edges", outcome, needs_consent=True)


def _has_parallel_edges(graph: Graph) -> bool:
    return graph.multigraph and first_repeat(graph.order, graph.edges, graph.directed) is not None


def _weight_losses(graph: Graph, holds: frozenset[Feature]) -> Iterator[Loss]:
    """At most one loss, as any weight that does not fit makes all the weights go."""
    weights = graph.weights
    if not graph.size:
        return
    if weights is None:
        if Feature.UNWEIGHTED not in holds:
            yield Loss(Feature.UNWEIGHTED, "edges without weights", "each gets the weight 1")
    elif Feature.WEIGHTS not in holds:
        yield _dropped_weights(Feature.WEIGHTS, "weights")
    elif Feature.REALS not in holds and not _are_whole(weights):
        yield _dropped_weights(Feature.REALS, "weights that are not whole")
    elif Feature.NEGATIVES not in holds and not (weights >= 0).all():
        yield _dropped_weights(Feature.NEGATIVES, "negative weights")
    elif Feature.ZEROS not in holds and (weights == 0).any():
        yield _dropped_weights(Feature.ZEROS, "weights of 0")


def _dropped_weights(feature: Feature, what: str) -> Loss:
    return Loss(feature, what, "the weights are dropped", needs_consent=True)


def _are_whole(weights: Array) -> bool:
    """Whether they are whole numbers that fit a signed 64-bit integer."""
    return bool(((abs(weights) < 2**63) & (weights == np.floor(weights))).all())


def _isolated_node_losses(graph: Graph, format: Format) -> Iterator[Loss]:
    if Feature.ISOLATED in format.holds:
        return
    count = graph.order - len(distinct_ids(graph.edges))
    if not count:
        return
    if format.counts_nodes_in_comment and integer_ids(graph) is None:
        outcome = "only a comment, which other programs ignore, counts them"
    else:
        outcome = "they are left out"
    yield Loss(Feature.ISOLATED, f"isolated nodes (there are {count:,})", outcome)


def _data_losses(graph: Graph, holds: frozenset[Feature]) -> Iterator[Loss]:
    if Feature.NODE_DATA not in holds:
        kept = _kept_node_data(graph, holds)
        names = [name for name in graph.node_data if name not in kept]
        if names:
            outcome = "it is left out"
            if "id" in names:
                outcome += " and the nodes are renumbered"
            yield Loss(Feature.NODE_DATA, f"the node data {', '.join(names)}", outcome)
    if Feature.EDGE_DATA not in holds and graph.edge_data:
        what = f"the edge data {', '.join(graph.edge_data)}"
        yield Loss(Feature.EDGE_DATA, what, "it is left out")


def _kept_node_data(graph: Graph, holds: frozenset[Feature]) -> set[str | None]:
    """The columns that a format with no place for node data keeps as ids or as labels."""
    kept: set[str | None] = set()
    if Feature.INTEGER_IDS in holds and integer_ids(graph) is not None:
        kept.add("id")
    if Feature.TEXT_IDS in holds and text_ids(graph):
        kept.add("id")
    if Feature.LABEL in holds:
        kept.add(label_name(graph))
    return kept


def fitted(graph: Graph, format: Format, lossy: bool) -> Graph:
    """The graph as the format can hold it.

    Each loss is refused or warned of, in a message that names formats which avoid it.
    """
    found = list(losses(graph, format))
    serious = [loss for loss in found if loss.needs_consent]
    advice = " or ".join(_better_formats(graph, format, found)) if found else ""
    if serious and not lossy:
        refused = " or ".join(loss.what for loss in serious)
        raise ShapegenError(
            "format-cannot-hold",
            f"{format.name} cannot hold {refused}; "
            f"use {advice}, or allow the loss with lossy=True (--lossy)",
        )
    for loss in found:
        warn(
            f"{format.name} cannot hold {loss.what}, so {loss.outcome}; "
            f"use {advice} to keep everything"
        )
    return _reduced(graph, format.holds, lost={loss.feature for loss in serious})


def _better_formats(graph: Graph, format: Format, found: list[Loss]) -> Iterator[str]:
    """The names of some other formats that hold all of the graph."""
    needed = {loss.feature for loss in found}
    needed.add(Feature.DIRECTED if graph.directed else Feature.UNDIRECTED)
    if graph.weights is not None:
        needed.add(Feature.WEIGHTS)
    # CSV is the edge list that keeps the names of nodes.
    loses_names = Feature.NODE_DATA in needed and Feature.INTEGER_IDS in format.holds
    if loses_names and not any(losses(graph, FORMATS["csv"])):
        yield "csv"
    for name in _SUGGESTED_IF_LOSSLESS:
        other = FORMATS[name]
        # Comparing the sets first spares most of the passes over the edges.
        if other is not format and needed <= other.holds and not any(losses(graph, other)):
            yield name
    yield from _ALWAYS_LOSSLESS


def _reduced(graph: Graph, holds: frozenset[Feature], lost: set[Feature]) -> Graph:
    """The graph without the `lost` features, in the form that the format's writer takes."""
    weights = None if lost & _WEIGHT_FEATURES else graph.weights
    if weights is not None and Feature.REALS not in holds and graph.size:
        weights = weights.astype(np.int64)
    writes_edges_once = Feature.UNDIRECTED in holds or Feature.ONE_WAY in holds
    needs_two_arcs = not graph.directed and not writes_edges_once
    if not lost and not needs_two_arcs and weights is graph.weights:
        return graph

    directed = graph.directed and Feature.DIRECTED in holds
    kept = RawGraph(graph.edges, graph.order, directed, weights)
    if Feature.LOOPS in lost:
        kept.keep(graph.edges[:, 0] != graph.edges[:, 1])
    if Feature.DIRECTED in lost:
        kept.merge_reverses()
    # Dropping direction can make parallel edges where there were none.
    if lost and Feature.PARALLEL not in holds:
        keys = edge_keys(graph.order, kept.edges, directed)
        _, first_rows = np.unique(keys, return_index=True)
        kept.keep(np.sort(first_rows))

    result = adopt(
        graph.order,
        kept.edges,
        directed,
        graph.multigraph,
        kept.weights,
        graph.node_data,
        recipe=None if lost else graph.recipe,
    )
    if needs_two_arcs:
        pairs, arc_weights = arcs(result)
        return adopt(graph.order, pairs, True, graph.multigraph, arc_weights)
    return result
