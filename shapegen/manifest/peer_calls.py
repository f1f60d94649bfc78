"""What a manifest's `peers` reveal about other libraries' names. The calls are parsed, never run.

A call such as `barabasi_albert_graph(n, k)` passes our knobs by position. The function's signature
gives the peer's own name for each position, and so shows that its `m` is our `k`.
"""

import ast
import inspect
import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..resources import CATALOGUE

SIGNATURES = CATALOGUE / "peer-signatures.txt"
# One call, with no other call among its arguments.
_PLAIN_CALL = re.compile(r"(?:\w+\.)*(\w+)\([^()]*\)")
_JULIA_CONDITIONAL = re.compile(r"(\w+) \? (.+) : (.+)")


class Argument(NamedTuple):
    """A parameter of a peer's function, the text passed for it, and the variables in that text."""

    name: str
    text: str
    variables: list[str]


def called_function(call: str) -> str | None:
    """The name of the function, if a peer builds the shape with one plain call."""
    found = _PLAIN_CALL.fullmatch(call)
    return found.group(1) if found else None


def arguments(library: str, call: str) -> Iterator[Argument]:
    """The arguments of a call whose names are known, and whose values are not other calls."""
    for node in outer_calls(call):
        parameters = _parameters(library, ast.unparse(node.func))
        named: list[tuple[str | None, ast.expr]] = list(zip(parameters, node.args, strict=False))
        named += [(keyword.arg, keyword.value) for keyword in node.keywords]
        for name, value in named:
            parts = list(ast.walk(value))
            if name and not any(isinstance(part, ast.Call) for part in parts):
                variables = [part.id for part in parts if isinstance(part, ast.Name)]
                yield Argument(name, ast.unparse(value), variables)


def outer_calls(call: str) -> list[ast.Call]:
    """The call of each branch of a conditional. In `f(x).simplify()` it is `f(x)`."""
    as_python = _JULIA_CONDITIONAL.sub(r"\2 if \1 else \3", call).replace(";", ",")
    try:
        pending = [ast.parse(as_python, mode="eval").body]
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return []  # a peer may be written in any language
    found = []
    while pending:
        match pending.pop():
            case ast.IfExp(body=first, orelse=second):
                pending += [first, second]
            case ast.Call(func=ast.Attribute(value=ast.Call() as inner)):
                pending.append(inner)
            case ast.Subscript(value=inner_value):
                pending.append(inner_value)
            case ast.Call() as node:
                found.append(node)
    return found


def _parameters(library: str, function: str) -> list[str]:
    """networkx is always installed, so it is asked. The other libraries are in a stored table."""
    if library != "networkx":
        return stored_signatures().get((library, function), [])
    import networkx

    return positional_parameters(networkx, function)


def positional_parameters(module: object, function: str) -> list[str]:
    """The names of a function's positional parameters, or none if they cannot be found."""
    found = module
    for name in function.split("."):
        found = None if name.startswith("_") else getattr(found, name, None)
    if not callable(found):
        return []
    try:
        parameters = inspect.signature(found).parameters.values()
    except (TypeError, ValueError):
        return []
    positional = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
    return [one.name for one in parameters if one.kind in positional and one.name != "self"]


@cache
def stored_signatures() -> dict[tuple[str, str], list[str]]:
    """The positional parameters, by library and function."""
    found = {}
    for line in SIGNATURES.read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            library, function, *parameters = line.split()
            found[library, function] = parameters
    return found
