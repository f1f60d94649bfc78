"""The names that Python code can use today, with their arguments."""

import inspect
import pkgutil

import shapegen as sg

MODULES = (
    "shapegen",
    "shapegen.adversarial",
    "shapegen.blockmodel",
    "shapegen.datasets",
    "shapegen.testing",
)
OTHER_NAMES = ("shapegen.testing.findings.Mismatch",)
# Users are handed these, and never call them.
MADE_BY_SHAPEGEN = ("Knob", "ManifestError", "Mismatch", "Shape")


def python_names():
    """Each dotted name, with what `describe` says of it."""
    dotted_names = list(OTHER_NAMES)
    for module in MODULES:
        for name in pkgutil.resolve_name(module).__all__:
            dotted_names.append(f"{module}.{name}")

    found = {}
    for name in dotted_names:
        try:
            found[name] = describe(pkgutil.resolve_name(name))
        except (AttributeError, ImportError):
            continue
    for label, sample, members in samples():
        for member in members:
            if hasattr(sample, member):
                found[f"{label}.{member}"] = describe_member(getattr(sample, member))
    return found


def samples():
    """An object of each public kind, with its public members. Where these are listed, the docs name no others."""
    graph = sg.build("path", n=3)
    adjlist = graph.to_adjlist()
    property_graph = graph.to_property_graph()
    mix = sg.adversarial.Mix()
    shape = sg.shape("path")
    chunks = sg.chunks("path", n=3)
    fault = sg.ShapegenError("a-code", "A message.")
    mismatch = mismatch_on(graph)
    container = ["__contains__", "__iter__", "__len__"]

    yield "Graph", graph, public_members(graph)
    yield "AdjList", adjlist, public_members(adjlist) + container
    yield "PropertyGraph", property_graph, public_members(property_graph) + container
    yield "Mix", mix, public_members(mix)
    yield "Graph.csr()", graph.csr(), ["indptr", "indices"]
    yield "AdjList.mapper", adjlist.mapper, ["lookup", "resolve"]
    yield (
        "AdjList.entry()",
        adjlist.entry(adjlist.mapper.lookup(0)),
        ["neighbours", "weights", "handles"],
    )
    yield "AdjList.edges()[0]", next(adjlist.edges()), ["source", "target", "weight", "handle"]
    yield "Shape", shape, ["name", "summary", "description", "aliases", "tags", "knobs"]
    yield "Knob", shape.knobs["n"], ["type", "default", "min", "max", "sweep", "choices", "summary"]
    yield (
        "chunks()",
        chunks,
        ["order", "directed", "recipe", "__getitem__", "__iter__", "__len__", "__next__"],
    )
    yield "chunks()[0]", chunks[0], ["edges", "weights"]
    yield "ShapegenError", fault, ["code", "message", "place"]
    yield "ManifestError", sg.ManifestError([fault]), ["code", "faults"]
    yield "Mismatch", mismatch, ["recipe", "graph", "expected", "got", "reason", "source"]


def mismatch_on(graph):
    try:
        sg.testing.validate(graph, "order", graph.order + 1)
    except sg.testing.Mismatch as mismatch:
        return mismatch
    raise AssertionError("validate accepted a wrong answer")


def public_members(sample):
    return [name for name in dir(sample) if not name.startswith("_")]


def describe(value):
    if inspect.ismodule(value):
        return {"kind": "module"}
    if not inspect.isclass(value):
        return {"kind": "function", "parameters": parameters_of(value)}
    description = {"kind": "class", "bases": public_bases(value)}
    if value.__name__ not in MADE_BY_SHAPEGEN and not issubclass(value, Warning):
        description["parameters"] = parameters_of(value)
    return description


def describe_member(value):
    if not callable(value):
        return {"kind": "attribute"}
    if value.__name__.startswith("__"):
        return {"kind": "method"}
    return {"kind": "method", "parameters": parameters_of(value)}


def public_bases(cls):
    bases = []
    for base in cls.__mro__[1:-1]:
        if base.__module__ == "builtins" or base.__name__ in sg.__all__:
            bases.append(base.__name__)
    return bases


def parameters_of(function):
    found = {}
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        entry = {"kind": parameter.kind.name.lower()}
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            entry["position"] = position
        if parameter.default is not parameter.empty:
            entry["default"] = repr(parameter.default)
        found[parameter.name] = entry
    return found
