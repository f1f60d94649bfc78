"""Small uses of the public calls. The recorder keeps their results, and the tests repeat them."""

import hashlib
import json
import tempfile
import warnings
from contextlib import contextmanager
from pathlib import Path

import shapegen as sg


def load_manifest(text):
    """The shape of a user's manifest, which is not trusted with code."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "probe.yaml")
        path.write_text(f"name: own.probe\nsummary: A probe.\n{text}\n", encoding="utf-8")
        return sg.load_shape(path)


def graph_digest(graph):
    """A short digest of all that makes two graphs equal."""
    digest = hashlib.sha256(graph.edges.astype("<i8").tobytes())
    rest = {
        "order": graph.order,
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "node_data": {name: column.tolist() for name, column in graph.node_data.items()},
        "edge_data": {name: column.tolist() for name, column in graph.edge_data.items()},
    }
    if graph.weights is not None:
        rest["weights"] = graph.weights.tolist()
    digest.update(json.dumps(rest, sort_keys=True, default=str).encode())
    return digest.hexdigest()[:12]


def formula_value(formula):
    """The number that a formula gives, where the graph knob `g` is a path of three nodes."""
    shape = load_manifest(
        "knobs: {g: {type: graph, default: path(n=3)}}\n"
        "build: {order: 1, edges: []}\n"
        f"node_data: {{value: {json.dumps(formula)}}}"
    )
    return round(float(sg.build(shape).node_data["value"][0]), 9)


def operator_digest(formula):
    return graph_digest(sg.build(load_manifest(f"build: {{graph: {json.dumps(formula)}}}")))


def binding_breaches(bindings):
    """A line for each `module:name` that a manifest cannot bind with all its arguments, or with the required ones."""
    for function, parameters in bindings.items():
        calls = [parameters["required"]]
        if parameters["optional"]:
            calls.append(parameters["required"] + parameters["optional"])
        for names in calls:
            build = {"function": function, "args": dict.fromkeys(names, 1)}
            try:
                load_manifest(f"build: {json.dumps(build)}")
            except sg.ShapegenError as error:
                yield f"binding {function} with ({', '.join(names)}) is refused: {error.code}"


def key_paths(value, prefix=""):
    """The keys of JSON data at every depth, as in `shapes.knobs.name`."""
    found = set()
    if isinstance(value, list):
        for item in value:
            found |= key_paths(item, prefix)
    elif isinstance(value, dict):
        for key, item in value.items():
            found.add(prefix + key)
            found |= key_paths(item, f"{prefix}{key}.")
    return found


@contextmanager
def losses_allowed():
    """Silences the warnings of formats that cannot hold a whole graph."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sg.ShapegenWarning)
        yield


@contextmanager
def small_catalogue():
    """Leaves only a few built-in shapes registered, so that a site or a corpus is quick to make."""
    kept = ("path", "petersen", "erdos-renyi-np", "shuffled", "weighted", "union-find-chain")
    removed = [shape for shape in sg.shapes() if shape.name.partition(".")[2] not in kept]
    for shape in removed:
        sg.unregister(shape.name)
    try:
        yield
    finally:
        for shape in removed:
            sg.register(shape)
