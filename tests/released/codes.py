"""The error codes that today's source can raise."""

import ast
from pathlib import Path

import shapegen as sg

from .probes import load_manifest


def source_nodes():
    """Every node of the syntax trees of the package."""
    for path in sorted(Path(sg.__file__).parent.rglob("*.py")):
        yield from ast.walk(ast.parse(path.read_bytes()))


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def possible_codes():
    """Every string of the source but its docstrings, so that a code is found however it reaches its error."""
    docstrings = set()
    found = provoked_codes()
    for node in source_nodes():
        # The walk comes to a statement before the string in it.
        if isinstance(node, ast.Expr):
            docstrings.add(node.value)
        elif is_text(node) and node not in docstrings:
            found.add(node.value)
    return found


def provoked_codes():
    """Codes that the source puts together from pieces, or fills in as a default. Faulty manifests show them."""
    faults = (
        "no_such_key: 1",
        "invariants: {no_such_measure: 1}",
    )
    found = set()
    for fault in faults:
        try:
            load_manifest(f"build: {{order: 1, edges: []}}\n{fault}")
        except sg.ManifestError as error:
            found.add(error.code)

    shape = load_manifest(
        "knobs: {n: {type: int, default: 1}}\nrequires: [{that: n == 1}]\nbuild: {order: 1, edges: []}"
    )
    try:
        sg.build(shape, n=2)
    except sg.KnobError as error:
        found.add(error.code)
    return found
