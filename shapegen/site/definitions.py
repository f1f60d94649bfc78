"""What the names in a page's formulas mean: knobs, named sub-formulas and functions."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..expressions.formula import Formula, lets_read_by
from ..expressions.syntax import Node
from ..manifest.knobs import Knob
from ..manifest.model import Shape

# The functions that a reader cannot be expected to know, each as it is typeset and in words.
FUNCTION_MEANINGS = {
    "bit_length": ("bit_length(n)", "The number of binary digits of n."),
    "coefficients": (
        "coefficients(values)",
        "The coefficients, from the constant term up, of the polynomial that has these values at "
        "0, 1, 2 and so on.",
    ),
    "fibonacci": ("Fib", "The Fibonacci numbers. Those with subscripts 1 and 2 are both 1."),
    "float": ("float(x)", "The floating-point number that is nearest to x."),
    "graphical": ("graphical(degrees)", "Whether some simple graph has these degrees."),
    "int": ("int(x)", "x rounded towards zero. True is 1 and false is 0."),
    "modinv": ("modinv(a, m)", "The inverse of a modulo m, or 0 if there is none."),
    "modpow": ("modpow(a, e, m)", "a to the power e, modulo m."),
    "offsets": ("offsets(list)", "The running sums of the list, starting with 0."),
    "popcount": ("popcount(n)", "The number of ones among the binary digits of n."),
    "sorted": ("sorted(list)", "The list in ascending order."),
    "unique": ("unique(list)", "The list in ascending order, without repeats."),
    "xor": ("⊕", "Bitwise exclusive or."),
    "zeckendorf": (
        "zeckendorf(n)",
        "The number whose binary digits mark the terms of n as a sum of Fibonacci numbers, no two "
        "of them consecutive.",
    ),
}
# What a formula can read from a knob that is itself a graph.
ATTRIBUTE_MEANINGS = {
    "order": ("order(G)", "The number of nodes of the graph G."),
    "size": ("size(G)", "The number of edges of the graph G."),
    "directed": ("directed(G)", "Whether the graph G is directed."),
    "multigraph": ("multigraph(G)", "Whether the graph G may have parallel edges."),
}


class Definitions(NamedTuple):
    """All that some formulas name, directly or through one another."""

    knobs: list[Knob]
    lets: dict[str, Formula]
    # The meaning of each function, by its notation.
    functions: dict[str, str]


def definitions(shape: Shape, formulas: Iterable[Formula | None]) -> Definitions:
    shown = [formula for formula in formulas if formula]
    lets = lets_read_by(shown, shape.lets)
    names: set[str] = set()
    functions: dict[str, str] = {}
    for formula in (*shown, *lets.values()):
        names |= formula.tree.names
        functions.update(_functions_in(formula.tree))
    knobs = [knob for name, knob in shape.parameters.items() if name in names]
    return Definitions(knobs, lets, functions)


def _functions_in(node: Node) -> Iterator[tuple[str, str]]:
    if node.kind == "call" and node.value.name in FUNCTION_MEANINGS:
        yield FUNCTION_MEANINGS[node.value.name]
    if node.kind == "attribute":
        yield ATTRIBUTE_MEANINGS[node.value]
    for part in node.parts:
        yield from _functions_in(part)
