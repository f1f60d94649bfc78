"""Text to syntax tree. Python's parser reads the text; only the constructs named here pass."""

import ast
import re
from typing import Any, NamedTuple

from ..errors import LimitError, suggest
from .functions import CONSTANTS, FUNCTIONS, GRAPH_ATTRIBUTES
from .values import exact, formula_error, require_bits

MAX_CHARACTERS = 20_000
MAX_DEPTH = 100

_BINARY = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%", ast.Pow: "**",
    ast.LShift: "<<", ast.RShift: ">>", ast.BitAnd: "&", ast.BitOr: "|",
}  # fmt: skip
_COMPARE = {
    ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
_SPELLING_HINTS = (
    (r"[^\x00-\x7f]", "it holds the character {found!r}; write formulas in plain ASCII"),
    (r"&&|\|\|", "write and, or in place of {found}"),
    (r"(?<![=!<>])=(?!=)", "write == to compare"),
    (r"!(?!=)", "write factorial(n) for n!, and not for negation"),
    (r"\b\d+(?=[A-Za-z(])|\)\s*\(", "write * for every product, as in 2*n"),
    (r"\?", "write a choice as: a if condition else b"),
    (r"^(?!.*\b(else|for)\b).*\bif\b", "a choice needs both parts: a if condition else b"),
)


class Node(NamedTuple):
    """One construct: its kind, what is particular to it, its operands, and the variables that it reads."""

    kind: str
    value: Any
    parts: tuple["Node", ...]
    names: frozenset[str]


def _node(kind: str, value: Any, *parts: Node) -> Node:
    return Node(kind, value, parts, frozenset().union(*(part.names for part in parts)))


def parse(text: str) -> Node:
    if len(text) > MAX_CHARACTERS:
        raise LimitError(
            "formula-too-large", f"it is longer than the limit of {MAX_CHARACTERS:,} characters"
        )
    if "#" in text:
        raise formula_error(
            "a comment cannot stand inside a formula; put it on a line of its own above the key"
        )
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval")
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except (SyntaxError, ValueError) as error:
        if "too many nested" in str(error):
            raise _too_deep() from None
        for pattern, hint in _SPELLING_HINTS:
            if found := re.search(pattern, text):
                raise formula_error(hint.format(found=found.group())) from None
        raise formula_error(
            f"it does not parse: {error.args[0]}" if text.strip() else "it is empty"
        ) from None
    return _convert(tree.body, 0)


def _too_deep() -> LimitError:
    return LimitError("formula-too-large", f"it nests deeper than the limit of {MAX_DEPTH} levels")


def _convert(tree: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise _too_deep()

    def part(child: ast.expr | None) -> Node:
        return _node("constant", None) if child is None else _convert(child, depth + 1)

    match tree:
        case ast.Constant(value) if value is None or isinstance(value, int | float | str):
            require_bits(value.bit_length() if isinstance(value, int) else 0)
            return _node("constant", exact(value))
        case ast.Name(name) if name in CONSTANTS:
            return _node("constant", CONSTANTS[name])
        case ast.Name(name):
            return Node("name", name, (), frozenset([name]))
        case ast.BinOp(op=ast.BitXor()):
            raise formula_error(
                "^ is not a power here: write ** for a power, as in 2**d, or xor(a, b) for the bits"
            )
        case ast.BinOp(left, op, right) if type(op) in _BINARY:
            return _node("arithmetic", _BINARY[type(op)], part(left), part(right))
        case ast.UnaryOp(ast.Not(), operand):
            return _node("not", None, part(operand))
        case ast.UnaryOp(op, operand):
            start, sign = {ast.USub: (0, "-"), ast.UAdd: (0, "+"), ast.Invert: (-1, "-")}[type(op)]
            return _node("arithmetic", sign, _node("constant", start), part(operand))
        case ast.BoolOp(op, operands):
            return _node("and" if isinstance(op, ast.And) else "or", None, *map(part, operands))
        case ast.Compare(left, ops, others) if all(type(op) in _COMPARE for op in ops):
            sides = [part(side) for side in (left, *others)]
            return _node("compare", tuple(_COMPARE[type(op)] for op in ops), *sides)
        case ast.Compare():
            raise formula_error("write == or != in place of is")
        case ast.IfExp(test, body, orelse):
            return _node("choice", None, part(test), part(body), part(orelse))
        case ast.List(items):
            return _node("list", None, *map(part, items))
        case ast.Subscript(value, ast.Slice(lower, upper, step)):
            return _node("slice", None, part(value), part(lower), part(upper), part(step))
        case ast.Subscript(value, index):
            return _node("index", None, part(value), part(index))
        case ast.Attribute(value, name):
            if name not in GRAPH_ATTRIBUTES:
                raise formula_error(
                    f"'.{name}' is not allowed{suggest(name, GRAPH_ATTRIBUTES, 'attributes')}"
                )
            return _node("attribute", name, part(value))
        case ast.ListComp(item, clauses) | ast.GeneratorExp(item, clauses):
            if depth + len(clauses) > MAX_DEPTH:
                raise _too_deep()
            return _comprehension(item, clauses, depth + len(clauses))
        case ast.Call(callee, positional, keywords) if all(keyword.arg for keyword in keywords):
            name, labels = _dotted_name(callee), tuple(keyword.arg for keyword in keywords)
            _check_arguments(name, len(positional), labels)
            return _node(
                "call",
                (name, labels),
                *map(part, positional),
                *(part(item.value) for item in keywords),
            )
        case ast.Tuple():
            raise formula_error(
                "a comma stands outside a call or list; write a list as [a, b], and 1000 as 1_000"
            )
    raise formula_error(f"{type(tree).__name__} expressions are not part of the formula language")


def _comprehension(item: ast.expr, clauses: list[ast.comprehension], depth: int) -> Node:
    """Each clause becomes a node of (source, condition, body), with the next clause as its body."""
    body = _convert(item, depth + 1)
    for position, clause in enumerate(reversed(clauses)):
        if (
            not isinstance(clause.target, ast.Name)
            or clause.target.id in CONSTANTS
            or clause.is_async
        ):
            raise formula_error("a comprehension takes one new name after each for")
        source = _convert(clause.iter, depth + 1)
        condition = _node("and", None, *(_convert(test, depth + 1) for test in clause.ifs))
        names = source.names | ((condition.names | body.names) - {clause.target.id})
        body = Node(
            "comprehension", (clause.target.id, position > 0), (source, condition, body), names
        )
    return body


def _dotted_name(callee: ast.expr) -> str:
    match callee:
        case ast.Name(name):
            return name
        case ast.Attribute(ast.Name(family), name):
            return f"{family}.{name}"
    raise formula_error("only a named function can be called; write * for a product")


def _check_arguments(name: str, count: int, labels: tuple[str | None, ...]) -> None:
    if len(set(labels)) < len(labels):
        raise formula_error(f"{name} is given the same argument twice")
    if (function := FUNCTIONS.get(name)) is None:
        return
    if labels:
        raise formula_error(f"{name} takes no named arguments")
    if not function.fewest <= count <= function.most:
        wanted = (
            str(function.fewest)
            if function.fewest == function.most
            else f"{function.fewest} to {function.most}"
        )
        raise formula_error(f"{name} takes {wanted} argument(s), not {count}")


def outside_calls(node: Node) -> list[Node]:
    """The calls of anything but the language's own functions."""
    found = [call for part in node.parts for call in outside_calls(part)]
    return [node, *found] if node.kind == "call" and node.value[0] not in FUNCTIONS else found
