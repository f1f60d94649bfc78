"""Laws that follow from a function's signature, for every function that has such an argument."""

import inspect
from collections.abc import Iterator

import networkx as nx

from .calls import FIXED, Unfillable, kind_of, public_functions
from .laws import Law

SOME = "order == 5 and size <= 7 and loops == 0 and not multigraph"
# Their `weight` is of a node, their answers hold the attributes, or they are slow or random.
LEFT_OUT = ("max_weight_clique", "min_weighted_", "spanning_edges", "smallworld.", "_numpy", "hits")


def caller(function, names, **options):
    parameters = inspect.signature(function).parameters
    options |= {name: value for name, value in FIXED.items() if name in parameters}

    def call(graph, *values):
        if set() in values:
            raise NotImplementedError
        answer = function(graph, **dict(zip(names, values, strict=True)), **options)
        if isinstance(answer, Iterator):
            return list(answer)
        if isinstance(answer, nx.Graph):
            return list(answer.edges())  # as the attributes have other names
        return answer

    return call


def with_decoy(call):
    """The weights move to "cost", and "weight" gets numbers that must make no difference."""

    def call_renamed(graph, *values):
        for u, v, data in graph.edges(data=True):
            data["cost"] = data["weight"]
            data["weight"] = 1 + (3 * u + 5 * v) % 7
        return call(graph, *values)

    return call_renamed


def with_unit_weights(call):
    def call_unweighted(graph, *values):
        nx.set_edge_attributes(graph, 1, "weight")
        return call(graph, *values)

    return call_unweighted


def laws_of(name, function):
    _graph, *parameters = inspect.signature(function).parameters.values()
    required = []
    for parameter in parameters:
        if parameter.default is parameter.empty and parameter.kind is not parameter.VAR_KEYWORD:
            required.append(parameter.name)
    given = [kind_of(argument) for argument in required]
    weighted = {
        "given": given,
        "where": f"{SOME} and weighted and not real_weights",
        "weights": "positive",
        "max_order": 5,
    }
    for parameter in parameters:
        if parameter.name == "weight":
            usual = caller(function, required, weight="weight")
            renamed = with_decoy(caller(function, required, weight="cost"))
            yield Law(f"{name} with another name for the weight", renamed, usual, **weighted)
            unweighted = caller(function, required, weight=None)
            yield Law(
                f"{name} with weight=None", unweighted, with_unit_weights(unweighted), **weighted
            )
        if isinstance(parameter.default, bool):
            flipped = {parameter.name: not parameter.default}
            call = caller(function, required, **flipped)
            yield Law(f"{name} with {flipped}", call, given=given, where=SOME, max_order=5)


def all_laws():
    laws = []
    for name, function in public_functions().items():
        if not any(word in name for word in LEFT_OUT):
            try:
                laws += laws_of(name, function)
            except Unfillable:
                continue
    return laws


LAWS = all_laws()
