"""The other forms in which a library can hold the same graph. `forms=True` tries them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...graph import Graph

Converter = Callable[[Graph], Any]
OTHER_WEIGHT_NAME = "cost"
# This one is a form of the caller and not of the graph. It finds a generator that goes on using
# what it has yielded.
EMPTYING = "the caller empties each list or set that is yielded"


@dataclass(frozen=True)
class Presentation:
    """One form of a graph.

    Attributes:
        name: Its name in reports.
        present: From a graph and the plain conversion to the library's graph in this form.
        code: The same as the body of a function of `graph`, for a reproduction. `{converted}`
            stands for the plain conversion.
        ids: From the order to what the function knows each node by, if not by its number.
        suits: Whether a graph can be held in this form without a change of meaning.
        renames_weight: Whether the weights go by another name, which the function must be given.
    """

    name: str
    present: Callable[[Graph, Converter], Any]
    code: tuple[str, ...]
    ids: Callable[[int], Sequence[Any]] | None = None
    suits: Callable[[Graph], bool] = lambda _: True
    renames_weight: bool = False


# Labels sort as the numbers do, so an answer in sorted order is still in node order.
def _text_labels(order: int) -> list[str]:
    return [f"v{node:0{len(str(order))}}" for node in range(order)]


def _tuple_labels(order: int) -> list[tuple[str, int]]:
    return [("node", node) for node in range(order)]


_LABELS: dict[str, tuple[Callable[[int], Sequence[Any]], str]] = {
    "text labels": (_text_labels, '[f"v{u:0{len(str(graph.order))}}" for u in range(graph.order)]'),
    "tuple labels": (_tuple_labels, '[("node", u) for u in range(graph.order)]'),
}


def _relabelled(ids: Callable[[int], Sequence[Any]], graph: Graph, convert: Converter) -> Any:
    import networkx as nx

    return nx.relabel_nodes(convert(graph), dict(enumerate(ids(graph.order))))


def _with_ids(ids: Callable[[int], Sequence[Any]], graph: Graph, convert: Converter) -> Any:
    return convert(_remade(graph, graph.order, graph.edges, {"id": ids(graph.order)}))


def _remade(graph: Graph, order: int, edges: Any, node_data: dict[str, Any]) -> Graph:
    return Graph(
        order,
        edges,
        directed=graph.directed,
        multigraph=graph.multigraph,
        weights=graph.weights,
        node_data=node_data,
    )


_SAME_KIND = "directed=graph.directed, multigraph=graph.multigraph, weights=graph.weights"


def _networkx_labels() -> list[Presentation]:
    presentations = []
    for name, (ids, labels) in _LABELS.items():
        code = (
            "import networkx as nx",
            f"labels = {labels}",
            "return nx.relabel_nodes({converted}, dict(enumerate(labels)))",
        )
        presentations.append(Presentation(name, partial(_relabelled, ids), code, ids))
    return presentations


def _mutable_labels() -> list[Presentation]:
    presentations = []
    for name, (ids, labels) in _LABELS.items():
        code = (
            f"data = dict(id={labels})",
            f"graph = sg.Graph(graph.order, graph.edges, {_SAME_KIND}, node_data=data)",
            "return {converted}",
        )
        presentations.append(Presentation(name, partial(_with_ids, ids), code, ids))
    return presentations


def _gaps(method: str) -> Presentation:
    """Node u becomes 2u + 1, and the even nodes are removed by the library's own method."""

    def present(graph: Graph, convert: Converter) -> Any:
        spread = _remade(graph, 2 * graph.order + 1, 2 * graph.edges + 1, {})
        result = convert(spread)
        for node in range(0, spread.order, 2):
            getattr(result, method)(node)
        return result

    code = (
        f"graph = sg.Graph(2 * graph.order + 1, 2 * graph.edges + 1, {_SAME_KIND})",
        "result = {converted}",
        "for node in range(0, graph.order, 2):",
        f"    result.{method}(node)",
        "return result",
    )
    return Presentation("ids with gaps", present, code, lambda order: range(1, 2 * order, 2))


def _changed(
    name: str, change: Callable[[Any], Any], code: Sequence[str], **fields: Any
) -> Presentation:
    """A form that is made from the plain conversion, which `code` knows as `result`."""

    def present(graph: Graph, convert: Converter) -> Any:
        return change(convert(graph))

    return Presentation(name, present, ("result = {converted}", *code), **fields)


def _renamed_weight(records_of: Callable[[Any], Any], records_code: str) -> Presentation:
    """For libraries that keep an edge's weight in a dictionary."""

    def change(result: Any) -> Any:
        for record in records_of(result):
            if isinstance(record, dict) and "weight" in record:
                record[OTHER_WEIGHT_NAME] = record.pop("weight")
        return result

    code = (
        f"for record in {records_code}:",
        f'    record["{OTHER_WEIGHT_NAME}"] = record.pop("weight")',
        "return result",
    )
    return _changed("another name for the weight", change, code, renames_weight=True)


def _rename_igraph_weight(result: Any) -> Any:
    if result.is_weighted():
        result.es[OTHER_WEIGHT_NAME] = result.es["weight"]
        del result.es["weight"]
    return result


def _wide_indices(matrix: Any) -> Any:
    matrix = matrix.tocsr()
    matrix.indices = matrix.indices.astype(np.int64)
    matrix.indptr = matrix.indptr.astype(np.int64)
    return matrix


def _as_matrix(array: Any) -> Any:
    from scipy.sparse import csr_matrix

    return csr_matrix(array)


def _has_no_zero(graph: Graph) -> bool:
    """Some layouts cannot tell an edge of weight 0 from no edge. Parallel edges may add up to 0."""
    if graph.weights is None:
        return True
    return bool(graph.weights.all()) and not (graph.multigraph and (graph.weights < 0).any())


def _suits_blocks(graph: Graph) -> bool:
    return graph.order > 0 and graph.order % 2 == 0 and _has_no_zero(graph)


def _layout(name: str, suits: Callable[[Graph], bool] = lambda _: True) -> Presentation:
    code = (f'return result.asformat("{name}")',)
    return _changed(
        f"{name.upper()} layout", lambda matrix: matrix.asformat(name), code, suits=suits
    )


PRESENTATIONS: dict[str, list[Presentation]] = {
    "networkx": [
        *_networkx_labels(),
        _renamed_weight(
            lambda result: [record for *_, record in result.edges(data=True)],
            "[record for *_, record in result.edges(data=True)]",
        ),
    ],
    "igraph": [
        _changed(
            "another name for the weight",
            _rename_igraph_weight,
            (
                f'result.es["{OTHER_WEIGHT_NAME}"] = result.es["weight"]',
                'del result.es["weight"]',
                "return result",
            ),
            renames_weight=True,
        )
    ],
    "rustworkx": [
        _gaps("remove_node"),
        _renamed_weight(lambda result: result.edges(), "result.edges()"),
    ],
    "networkit": [_gaps("removeNode")],
    "scipy": [
        _changed(
            "64-bit indices",
            _wide_indices,
            (
                "result = result.tocsr()",
                'result.indices = result.indices.astype("int64")',
                'result.indptr = result.indptr.astype("int64")',
                "return result",
            ),
        ),
        _changed(
            "csr_matrix",
            _as_matrix,
            ("import scipy.sparse", "return scipy.sparse.csr_matrix(result)"),
        ),
        _layout("csc"),
        _layout("coo"),
        _layout("lil", _has_no_zero),
        _layout("dok", _has_no_zero),
        _changed(
            "BSR layout",
            lambda matrix: matrix.tobsr(blocksize=(2, 2)),
            ("return result.tobsr(blocksize=(2, 2))",),
            suits=_suits_blocks,
        ),
    ],
    "adjlist": _mutable_labels(),
    "property_graph": _mutable_labels(),
}
