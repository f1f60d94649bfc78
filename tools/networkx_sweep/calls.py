"""Every public algorithm of networkx that takes a graph, with arguments filled in by name."""

import inspect
import sys
import traceback
from collections.abc import Iterator
from numbers import Number
from pathlib import Path
from typing import NamedTuple

import networkx as nx

GRAPH_NAMES = {"G", "B", "T", "G1", "flowG", "t1"}
NAMES_OF_KIND = {
    "node": "source target s t _s _t u v n node node1 node2 start root root1 x y",
    "nodes": "S C z nodes nbunch nbunch1 sources targets center_nodes terminal_nodes row_order",
    "graph": "H G2 t2",
}
NUMBERS = {
    "k": [1, 2, 3],
    "l": [1, 2],
    "distance": [0, 2],
    "max_size": [2, 3],
    "num_colors": [3, 5],
    "number_of_sets": [1, 2],
    "sample_size": [2],
    "stretch": [1, 3],
    "threshold": [2],
    "walk_length": [0, 3],
}
# Optional arguments that keep a call quick and repeatable.
FIXED = {"seed": 1, "trials": 20, "niter": 1, "nrand": 1, "Q": 2, "eps": 0.5, "epsilon": 2}
# A graph of the pool has one number on each edge, and it serves as any of these.
WEIGHT_NAMES = ("weight", "distance", "capacity")
CHANGES_ITS_GRAPH = {"connected_double_edge_swap", "directed_edge_swap", "double_edge_swap"}


class Algorithm(NamedTuple):
    """`function` takes a graph, and then the arguments that `given` describes."""

    name: str
    function: object
    given: list
    takes_weights: bool


class Unfillable(Exception):
    """A required argument is of no kind that `given` can supply."""


def public_functions():
    """Each function whose first argument is a graph, by its module and name."""
    functions = {}
    for module_name, module in list(sys.modules.items()):
        if not module_name.startswith(("networkx.algorithms", "networkx.linalg")):
            continue
        for name in getattr(module, "__all__", []):
            function = getattr(module, name)
            if not inspect.isroutine(function) and not hasattr(function, "orig_func"):
                continue
            if next(iter(inspect.signature(function).parameters)) in GRAPH_NAMES:
                home = function.__module__.removeprefix("networkx.").removeprefix("algorithms.")
                functions[f"{home}.{name}"] = function
    return dict(sorted(functions.items()))


def kind_of(name):
    if name in NUMBERS:
        return NUMBERS[name]
    for kind, names in NAMES_OF_KIND.items():
        if name in names.split():
            return kind
    raise Unfillable(name)


def contents(graph):
    edges = [(u, v, dict(data)) for u, v, data in graph.edges(data=True)]
    return edges, [(node, dict(data)) for node, data in graph.nodes(data=True)]


def is_deliberate(error):
    """Whether a `raise` statement of networkx made it."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return "networkx" in Path(frame.filename).parts and frame.line.startswith("raise")


def filled(name, function):
    _graph, *parameters = inspect.signature(function).parameters.values()
    given = {}
    fixed = {}
    for parameter in parameters:
        if parameter.kind is parameter.VAR_KEYWORD:
            continue
        if parameter.default is parameter.empty:
            given[parameter.name] = kind_of(parameter.name)
        elif parameter.name in WEIGHT_NAMES and "weight" not in given.values():
            given[parameter.name] = "weight"
        elif parameter.name in FIXED:
            fixed[parameter.name] = FIXED[parameter.name]

    def call(graph, *values):
        if set() in values:
            raise NotImplementedError("few of these functions have a meaning for no nodes")
        before = contents(graph)
        try:
            answer = function(graph, **dict(zip(given, values, strict=True)), **fixed)
            if isinstance(answer, Iterator):
                answer = list(answer)
        except ValueError as error:
            if is_deliberate(error):
                raise nx.NetworkXError(error) from error
            raise
        if function.__name__ not in CHANGES_ITS_GRAPH:
            assert contents(graph) == before, "it changed its graph"
        return answer

    call.__name__ = function.__name__
    return Algorithm(name, call, list(given.values()), "weight" in given.values())


def invariant_of(algorithm):
    """The `invariant` that suits its answer on a plain graph, or None."""
    graphs = [nx.bull_graph(), nx.path_graph(5), nx.cycle_graph(5, nx.DiGraph)]
    graphs.append(nx.path_graph(5, nx.DiGraph))
    for graph in graphs:
        nx.set_edge_attributes(graph, 1, "weight")
        nodes = iter([0, 2, 4])
        values = []
        for kind in algorithm.given:
            if kind == "node":
                values.append(next(nodes))
            elif isinstance(kind, list):
                values.append(kind[-1])
            else:
                values.append({"nodes": {0, 2, 4}, "graph": graph, "weight": "weight"}[kind])
        try:
            answer = algorithm.function(graph, *values)
        except Exception:  # the sweep itself reports it
            continue
        if isinstance(answer, Number):
            return "value"
        is_by_node = isinstance(answer, dict) and answer.keys() == set(graph)
        if is_by_node and all(isinstance(value, Number) for value in answer.values()):
            return "per-node"
        return None
    return None
