"""A formula as MathML, which browsers lay out by themselves.

This is a pretty-printer with operator precedence: each node gives its markup and how tightly that
binds, and its parent adds brackets only where they are needed.
"""

import math
from collections.abc import Callable
from html import escape

from . import idioms, mathml
from .idioms import Loop, Span, is_integer, is_list, span_of
from .mathml import (
    AND,
    ATOM,
    BITS,
    CASES,
    FRACTION,
    LARGE,
    MINUS,
    NOT,
    OR,
    POWER,
    PRODUCT,
    RELATION,
    SUM,
    Markup,
    element,
    fenced,
    identifier,
    infix,
    joined,
    listed,
    words,
)
from .syntax import Node
from .values import show

_RELATIONS = {
    "==": "=",
    "!=": "≠",
    "<": "&lt;",
    "<=": "≤",
    ">": "&gt;",
    ">=": "≥",
    "in": "∈",
    "not in": "∉",
}
_FENCES = {"floor": "⌊⌋", "ceil": "⌈⌉", "abs": "||", "len": "||"}
_LARGE_OPERATORS = {
    "sum": "∑",
    "prod": "∏",
    "min": "min",
    "max": "max",
    "all": "\N{N-ARY LOGICAL AND}",
    "any": "\N{N-ARY LOGICAL OR}",
}
# A list that is written out is cut short after this many entries.
_MAX_ENTRIES = 100
# The characters that fit in one row of a table of cases.
_MAX_CASE_WIDTH = 70


def typeset(tree: Node) -> str:
    """Several `math` elements in a row, as a browser breaks no line inside one."""
    segments = _markup(tree).segments
    return "<wbr>".join(f'<math displaystyle="true">{segment}</math>' for segment in segments)


def typeset_name(name: str) -> str:
    return f"<math>{identifier(name)}</math>"


def _markup(node: Node) -> Markup:
    if is_list(node):
        return _sequence(node)
    return _BY_KIND[node.kind](node)


def _operand(node: Node, precedence: int) -> Markup:
    """A node in a place that needs this precedence, with brackets if its own is lower."""
    if node.kind == "choice" and precedence > CASES:
        # A table of cases within a line would be hard to read.
        condition, if_true, if_false = (_operand(part, OR) for part in node.parts)
        return fenced(f"{if_true}{words(' if ')}{condition}{words(', else ')}{if_false}")
    markup = _markup(node)
    return markup if markup.precedence >= precedence else fenced(markup)


def _numeric(node: Node, precedence: int) -> Markup:
    """`_operand`, in a place that takes a number. A condition there gets Iverson brackets."""
    if node.kind in ("compare", "and", "or", "not"):
        return fenced(_markup(node), "[]")
    return _operand(node, precedence)


def _constant(node: Node) -> Markup:
    value = node.value
    if isinstance(value, float):  # every other real is held as a fraction
        symbol = "π" if value == math.pi else "∞"
        return element("mi", symbol, attributes=' mathvariant="normal"')
    if isinstance(value, bool | str) or value is None:
        return Markup([words(show(value))])
    return mathml.number(value)


def _name(node: Node) -> Markup:
    return identifier(node.value)


# Arithmetic


def _arithmetic(node: Node) -> Markup:
    sign = node.value
    left, right = node.parts
    if sign == "+":
        return _sum(left, right)
    if sign == "-":
        return _difference(left, right)
    if sign == "*":
        return mathml.product(_numeric(left, PRODUCT), _numeric(right, PRODUCT))
    if sign == "**":
        return element("msup", _numeric(left, ATOM), _numeric(right, CASES), precedence=POWER)
    if sign == "/":
        return _fraction(left, right)
    if sign == "//":
        return fenced(_fraction(left, right), _FENCES["floor"])
    if sign in ("<<", ">>"):
        return _markup(idioms.without_shift(node))
    if sign == "%":
        return joined([_numeric(left, PRODUCT), _numeric(right, POWER)], infix("mod"), BITS)
    return _bitwise(escape(sign), node.parts)


def _sum(left: Node, right: Node) -> Markup:
    addend = _numeric(right, SUM)
    if is_integer(left, 0):  # the tree holds +x as 0 + x
        return addend
    return joined([_numeric(left, SUM), addend], infix("+"), SUM)


def _difference(left: Node, right: Node) -> Markup:
    subtrahend = _numeric(right, LARGE)
    if is_integer(left, 0):  # the tree holds -x as 0 - x
        return element("mrow", f'<mo form="prefix">{MINUS}</mo>', subtrahend, precedence=SUM)
    return joined([_numeric(left, SUM), subtrahend], infix(MINUS), SUM)


def _fraction(numerator: Node, denominator: Node) -> Markup:
    above = _numeric(numerator, CASES)
    below = _numeric(denominator, CASES)
    return element("mfrac", above, below, precedence=FRACTION)


def _bitwise(symbol: str, operands: tuple[Node, ...]) -> Markup:
    return joined([_numeric(operand, POWER) for operand in operands], infix(symbol), BITS)


# Conditions


def _compare(node: Node) -> Markup:
    first, *others = node.parts
    if idioms.is_parity_test(node):
        dividend, _ = first.parts
        is_odd = is_integer(others[0], 1)
        return _predicate(dividend, " is odd" if is_odd else " is even")
    chain = _operand(first, BITS)
    for sign, other in zip(node.value, others, strict=True):
        if sign in ("in", "not in") and other.kind == "list":
            members = [_markup(member) for member in other.parts]
            side = fenced(listed(members), "{}")
        else:
            side = _operand(other, BITS)
        chain = joined([chain, side], infix(_RELATIONS[sign]), RELATION)
    return chain


def _predicate(subject: Node, text: str) -> Markup:
    return element("mrow", _numeric(subject, SUM), words(text), precedence=RELATION)


def _not(node: Node) -> Markup:
    return element("mrow", words("not "), _operand(node.parts[0], BITS), precedence=NOT)


def _connective(node: Node) -> Markup:
    operands = [_operand(part, NOT) for part in node.parts]
    precedence = AND if node.kind == "and" else OR
    return joined(operands, words(f" {node.kind} "), precedence)


def _choice(node: Node) -> Markup:
    """A chain of `a if c else ...` as a definition by cases."""
    cases = []
    while node.kind == "choice":
        condition_node, if_true, if_false = node.parts
        cases.append((_markup(if_true), words("if ") + str(_operand(condition_node, OR))))
        node = if_false
    cases.append((_markup(node), words("otherwise")))

    widest = max(mathml.visible_length(f"{value}{condition}") for value, condition in cases)
    if widest > _MAX_CASE_WIDTH:
        # A table cannot wrap, so long cases run on as a sentence.
        phrases = [
            joined([value, Markup([condition])], words(" "), CASES) for value, condition in cases
        ]
        return joined(phrases, words(";  "), CASES)
    rows = [f"<mtr><mtd>{value}</mtd><mtd>{condition}</mtd></mtr>" for value, condition in cases]
    return element("mrow", '<mo form="prefix">{</mo>', element("mtable", *rows), precedence=CASES)


# Lists


def _sequence(node: Node) -> Markup:
    """A list in round brackets. Unlike `fenced`, this lets a line break between the entries."""
    segments = listed(_entries(node)).segments or [""]
    segments[0] = '<mo stretchy="false">(</mo>' + segments[0]
    segments[-1] += '<mo stretchy="false">)</mo>'
    return Markup(segments)


def _entries(node: Node) -> list[Markup]:
    """What stands between the brackets of a list."""
    if node.kind == "list":
        return _written_entries(node.parts)
    if node.kind == "comprehension":
        return [_comprehension(node)]
    if not is_list(node):  # such as a name that is added to a list
        return [element("mrow", words("each of "), _operand(node, ATOM))]
    left, right = node.parts
    if node.value == "+":
        return _entries(left) + _entries(right)
    if is_list(left):
        return [_repetition(left, times=right)]
    return [_repetition(right, times=left)]


def _written_entries(items: tuple[Node, ...]) -> list[Markup]:
    entries = [_operand(item, OR) for item in items[:_MAX_ENTRIES]]
    left_out = len(items) - _MAX_ENTRIES
    if left_out > 0:
        entries.append(Markup([words(f"… and {left_out:,} more")]))
    return entries


def _repetition(items: Node, times: Node) -> Markup:
    """`[x] * n` as "x, …, x", with a brace below it that says "n times"."""
    once = listed(_entries(items))
    braced = element("munder", mathml.elided(once, once), "<mo>⏟</mo>")
    count = element("mrow", _numeric(times, SUM), words(" times"))
    return element("munder", braced, count)


def _index(node: Node) -> Markup:
    items, index = node.parts
    return element("msub", _operand(items, ATOM), _numeric(index, CASES))


def _slice(node: Node) -> Markup:
    items, start, stop, step = node.parts
    ends = [_slice_end(start), _slice_end(stop)]
    if not _is_left_out(step):
        ends.append(_slice_end(step))
    return element("msub", _operand(items, ATOM), joined(ends, "<mo>:</mo>", OR))


def _slice_end(end: Node) -> Markup:
    return Markup([""]) if _is_left_out(end) else _operand(end, SUM)


def _is_left_out(end: Node) -> bool:
    return end.kind == "constant" and end.value is None


# Loops


def _comprehension(node: Node) -> Markup:
    """As in "f(i) for i = 0, …, n with i > k"."""
    body, loops = idioms.body_and_loops(node)
    clauses = [joined([_domain(loop), *_conditions(loop)], words(" with "), OR) for loop in loops]
    return joined([_operand(body, OR), listed(clauses)], words(" for "), CASES)


def _domain(loop: Loop) -> Markup:
    """As in "i = 0, …, n" or "x ∈ xs"."""
    variable = identifier(loop.variable)
    span = span_of(loop.source)
    if span is None:
        return element("mrow", variable, infix("∈"), _operand(loop.source, BITS))
    return element("mrow", variable, infix("="), _span(span))


def _span(span: Span) -> Markup:
    return mathml.elided(_markup(span.first), _markup(span.last))


def _conditions(loop: Loop) -> list[Markup]:
    return [_operand(condition, AND) for condition in loop.conditions]


def _large_operator(name: str, comprehension: Node) -> Markup:
    """`sum(... for ...)` and its like, with one sign for each loop."""
    body, loops = idioms.body_and_loops(comprehension)
    signs = [_sign_with_limits(name, loop) for loop in loops]
    if name in ("all", "any"):
        term = _operand(body, LARGE)
    else:
        term = _numeric(body, LARGE)
    return element("mrow", *signs, term, precedence=LARGE)


def _sign_with_limits(name: str, loop: Loop) -> Markup:
    sign = f'<mo movablelimits="false" rspace="0.15em">{_LARGE_OPERATORS[name]}</mo>'
    conditions = _conditions(loop)
    span = span_of(loop.source)
    if span is None or name in ("min", "max"):  # a word takes no limit above it
        return element("munder", sign, listed([_domain(loop), *conditions]))
    start = element("mrow", identifier(loop.variable), infix("="), _markup(span.first))
    return element("munderover", sign, listed([start, *conditions]), _markup(span.last))


# Calls


def _call(node: Node) -> Markup:
    name = node.value.name
    arguments = node.parts
    if name in _LARGE_OPERATORS and len(arguments) == 1 and arguments[0].kind == "comprehension":
        return _large_operator(name, arguments[0])
    span = span_of(node)
    if span is not None:
        return fenced(_span(span))
    if name in _FENCES:
        return fenced(_numeric(arguments[0], CASES), _FENCES[name])
    if name == "binomial":
        n, k = (_numeric(argument, CASES) for argument in arguments)
        return fenced(element("mfrac", n, k, attributes=' linethickness="0"'))
    if name == "factorial":
        mark = '<mo form="postfix" lspace="0">!</mo>'
        return element("mrow", _numeric(arguments[0], ATOM), mark, precedence=POWER)
    if name in ("sqrt", "isqrt"):
        root = element("msqrt", _markup(arguments[0]), precedence=POWER)
        return root if name == "sqrt" else fenced(root, _FENCES["floor"])
    if name == "fibonacci":
        return element("msub", "<mi>Fib</mi>", _markup(arguments[0]))
    if name == "is_prime":
        return _predicate(arguments[0], " is prime")
    if name == "xor":
        return _bitwise("⊕", arguments)
    if name == "log2":
        return _applied("<msub><mi>log</mi><mn>2</mn></msub>", arguments)
    return _applied(f"<mi>{escape(name)}</mi>", arguments)


def _attribute(node: Node) -> Markup:
    return _applied(f"<mi>{node.value}</mi>", node.parts)


def _applied(function: str, arguments: tuple[Node, ...]) -> Markup:
    """The usual f(x, y). A list as the only argument gets no second pair of brackets."""
    if len(arguments) == 1 and is_list(arguments[0]):
        entries = _entries(arguments[0])
    else:
        entries = [_operand(argument, OR) for argument in arguments]
    return element("mrow", function, fenced(listed(entries)), precedence=POWER)


_BY_KIND: dict[str, Callable[[Node], Markup]] = {
    "constant": _constant,
    "name": _name,
    "arithmetic": _arithmetic,
    "compare": _compare,
    "and": _connective,
    "or": _connective,
    "not": _not,
    "choice": _choice,
    "index": _index,
    "slice": _slice,
    "attribute": _attribute,
    "call": _call,
}
