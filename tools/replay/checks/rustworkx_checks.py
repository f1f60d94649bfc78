"""Checks of rustworkx."""

import rustworkx as rx

from .. import Check


def simple_paths(graph, source, target):
    return sorted(map(list, rx.all_simple_paths(graph, source, target)))


def simple_paths_by_search(graph, source, target):
    """From a node to itself rustworkx means to give its loop, and no longer cycle."""
    if source == target:
        return [[source, source]] if graph.has_edge(source, source) else []
    found = []
    unfinished = [[source]]
    while unfinished:
        path = unfinished.pop()
        for node in graph.neighbors(path[-1]):
            if node == target:
                found.append([*path, node])
            elif node not in path:
                unfinished.append([*path, node])
    return sorted(found)


CHECKS = {
    "rx-1181": Check(
        "digraph_find_cycle",
        lambda graph: list(rx.digraph_find_cycle(graph)),
        "find_cycle",
        where="directed",
        max_order=32,
        apart_from="order > 0",
    ),
    "rx-1617": Check(
        "all_simple_paths",
        simple_paths,
        reference=simple_paths_by_search,
        given=["node", "node"],
        where="directed and not multigraph",
        max_order=7,
    ),
    "rx-1651": Check(
        "dag_longest_path_length",
        lambda graph: rx.dag_longest_path_length(graph),
        "longest_path",
        where="directed and acyclic",
        forms=True,
    ),
}
