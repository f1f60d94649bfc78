"""Confirm each bug of docs/survey.md without shapegen: the library's own calls, beside a search by brute force.

python tools/confirm_bugs.py
"""

import multiprocessing
import random
from collections.abc import Iterator
from itertools import combinations
from typing import Any

import igraph
import networkit as nk
import networkx as nx
import rustworkx as rx

Edges = list[tuple[int, int]]


def subsets(items: Any) -> Iterator[tuple[Any, ...]]:
    return (chosen for count in range(len(items) + 1) for chosen in combinations(items, count))


def least_cut(order: int, edges: Edges) -> int:
    sides = (side for side in subsets(range(order)) if 0 < len(side) < order)
    return min(sum((u in side) != (v in side) for u, v in edges) for side in sides)


def independent(order: int, edges: Edges, loops_count: bool) -> int:
    free = (
        s
        for s in subsets(range(order))
        if not any(u in s and v in s and (loops_count or u != v) for u, v in edges)
    )
    return max(map(len, free))


def holds_k33(order: int, edges: Edges) -> bool:
    joined = set(map(frozenset, edges))
    sides = list(combinations(range(order), 3))
    return any(
        all({u, v} in joined for u in left for v in right) for left in sides for right in sides
    )


def is_too_small_to_cross(edges: Edges) -> bool:
    """A subdivision of K5 or K3,3 has at least nine edges between distinct nodes."""
    return len({frozenset(edge) for edge in edges if edge[0] != edge[1]}) < 9


def outcome(call: Any) -> Any:
    try:
        return call()
    except BaseException as error:  # as a panic in Rust is
        return type(error).__name__


def in_networkit(order: int, edges: Edges, directed: bool = False) -> Any:
    graph = nk.Graph(order, directed=directed)
    for edge in edges:
        graph.addEdge(*edge)
    graph.indexEdges()
    return graph


def networkit_planar(order: int, edges: Edges) -> bool:
    graph = in_networkit(order, edges)
    (test := nk.planarity.LeftRightPlanarityCheck(graph)).run()
    return test.isPlanar()


def try_looped_graphs() -> None:
    rng, pairs = random.Random(0), list(combinations(range(7), 2))
    for _ in range(100_000):
        networkit_planar(7, rng.sample([(2, 2), *rng.sample(pairs, 11)], 12))


def exit_status(work: Any) -> int | None:
    """None if it hangs. The process is a new one, as NetworKit's threads do not survive a fork."""
    (child := multiprocessing.get_context("spawn").Process(target=work, daemon=True)).start()
    child.join(60)
    return child.exitcode


def rustworkx_planar(edges: Edges) -> Any:
    (graph := rx.PyGraph()).extend_from_edge_list(edges)
    return outcome(lambda: rx.is_planar(graph))


def rows() -> Iterator[tuple[str, Any, Any]]:
    """What is asked, the library's answer, and the answers that could be right."""
    looped = [(0, 0), (0, 1), (1, 1)]
    yield (
        "networkx edge_connectivity",
        nx.edge_connectivity(nx.Graph(looped)),
        [least_cut(2, looped)],
    )
    # Removing one of two nodes leaves the trivial graph.
    yield "networkx node_connectivity", nx.node_connectivity(nx.Graph(looped)), [1]
    yield (
        "networkx node_connectivity, multigraph",
        nx.node_connectivity(nx.MultiGraph([(0, 1)] * 2)),
        [1],
    )
    yield (
        "networkx is_chordal",
        outcome(lambda: nx.is_chordal(nx.Graph([(v, v) for v in range(4)]))),
        [True],
    )
    star = [(0, 0), (0, 1), (0, 2)]
    either_way = [independent(3, star, loops_count) for loops_count in (False, True)]
    yield "igraph independence_number", igraph.Graph(3, star).independence_number(), either_way
    for edges in (
        [(4, 3), (4, 5), (0, 1), (2, 3), (2, 2), (3, 5), (2, 1), (4, 1), (5, 0)],
        [(1, 0), (3, 0), (2, 0), (1, 2), (0, 1)],
    ):
        yield "rustworkx is_planar", rustworkx_planar(edges), [is_too_small_to_cross(edges)]
    crossed = [
        (3, 5),
        (5, 1),
        (1, 3),
        (5, 4),
        (1, 0),
        (2, 0),
        (4, 2),
        (5, 0),
        (3, 4),
        (2, 3),
        (1, 4),
    ]
    yield "NetworKit planarity", networkit_planar(6, crossed), [not holds_k33(6, crossed)]
    triangle = [(0, 0), (0, 2), (1, 2), (0, 1)]
    yield (
        "NetworKit planarity, loop",
        networkit_planar(3, triangle),
        [is_too_small_to_cross(triangle)],
    )
    yield "NetworKit planarity, exit status after many loops", exit_status(try_looped_graphs), [0]
    pair, null, null_digraph = (
        in_networkit(2, [(0, 1), (1, 1)]),
        in_networkit(0, []),
        in_networkit(0, [], True),
    )
    yield (
        "NetworKit triangles on two nodes",
        nk.sparsification.TriangleEdgeScore(pair).run().scores(),
        [[0, 0]],
    )
    yield (
        "NetworKit components of no nodes",
        nk.components.ConnectedComponents(null).run().numberOfComponents(),
        [0],
    )
    for finder in (
        nk.components.WeaklyConnectedComponents,
        nk.components.StronglyConnectedComponents,
    ):
        yield (
            f"NetworKit {finder.__name__} of no nodes",
            finder(null_digraph).run().numberOfComponents(),
            [0],
        )
    yield (
        "NetworKit core of no nodes",
        nk.centrality.CoreDecomposition(null).run().maxCoreNumber(),
        [0],
    )


if __name__ == "__main__":
    for what, given, right in rows():
        print(
            f"{'fixed' if given in right else 'WRONG'}  {what}: {given}, where {right[0]} is right"
        )
