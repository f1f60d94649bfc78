"""Recognising the idioms of formulas that mathematics has a notation of its own for."""

from typing import NamedTuple

from .syntax import Node, compound, constant


class Span(NamedTuple):
    """Consecutive integers, with both ends included."""

    first: Node
    last: Node


class Loop(NamedTuple):
    """One `for` of a comprehension, with the `if`s that follow it."""

    variable: str
    source: Node
    conditions: tuple[Node, ...]


def is_integer(node: Node, number: int | None = None) -> bool:
    """Whether a node is an integer written out, and this `number` if one is given."""
    if node.kind != "constant" or type(node.value) is not int:
        return False
    return number is None or node.value == number


def is_list(node: Node) -> bool:
    """Whether a node can be seen to be a list, without the values of its names."""
    if node.kind == "arithmetic" and node.value in ("+", "*"):
        return any(map(is_list, node.parts))
    return node.kind in ("list", "comprehension")


def is_parity_test(comparison: Node) -> bool:
    """Whether a comparison is `x % 2 == 0` or `x % 2 == 1`."""
    if comparison.value != ("==",):
        return False
    left, right = comparison.parts
    if left.kind != "arithmetic" or left.value != "%":
        return False
    _, modulus = left.parts
    return is_integer(modulus, 2) and (is_integer(right, 0) or is_integer(right, 1))


def without_shift(shift: Node) -> Node:
    """`x << k` as `x * 2**k`, `1 << k` as `2**k`, and `x >> k` as `x // 2**k`."""
    value, places = shift.parts
    power = compound("arithmetic", "**", constant(2), places)
    if shift.value == ">>":
        return compound("arithmetic", "//", value, power)
    if is_integer(value, 1):
        return power
    return compound("arithmetic", "*", value, power)


def span_of(node: Node) -> Span | None:
    """The ends of a call of `range` that has no step. Any other node gives None."""
    if node.kind != "call" or node.value.name != "range":
        return None
    match node.parts:
        case [stop]:
            return Span(constant(0), _minus_one(stop))
        case [start, stop]:
            return Span(start, _minus_one(stop))
    return None


def _minus_one(node: Node) -> Node:
    """node - 1, with constants folded: 5 gives 4, n + 1 gives n, and n - 1 gives n - 2."""
    if is_integer(node):
        return constant(node.value - 1)
    base = node
    offset = -1
    if node.kind == "arithmetic" and node.value in ("+", "-"):
        left, right = node.parts
        if is_integer(right):
            base = left
            offset += right.value if node.value == "+" else -right.value
    if offset == 0:
        return base
    sign = "+" if offset > 0 else "-"
    return compound("arithmetic", sign, base, constant(abs(offset)))


def body_and_loops(comprehension: Node) -> tuple[Node, list[Loop]]:
    """A comprehension as it was written: its body, and its loops from the outermost."""
    loops = []
    node = comprehension
    while True:
        source, condition, body = node.parts
        loops.append(Loop(node.value.variable, source, condition.parts))
        if node.value.is_last:
            return body, loops
        node = body
