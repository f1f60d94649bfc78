"""A formula as MathML, which browsers set by themselves."""

import math
import re
from collections.abc import Callable
from fractions import Fraction
from html import escape
from typing import NamedTuple

from .syntax import Node
from .values import show

# How tightly a construct binds. An operand that binds less tightly than its place asks for gets brackets.
CASES, OR, AND, NOT, RELATION, BITS, SUM, LARGE, PRODUCT, FRACTION, POWER, ATOM = range(12)

_GREEK = dict(
    zip(
        ["alpha", "beta", "gamma", "delta", "lam", "mu", "rho", "sigma", "tau", "theta"],
        "αβγδλμρστθ",
        strict=True,
    )
)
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
_LARGE_OPERATORS = {"sum": "∑", "prod": "∏", "min": "min", "max": "max", "all": "⋀", "any": "⋁"}  # noqa: RUF001
_MAX_ENTRIES = 100
_MAX_CASE_WIDTH = 70
_MINUS, _DOTS = "\N{MINUS SIGN}", "<mo>…</mo>"


class Set(NamedTuple):
    """Something that has been set. A line may break between its pieces."""

    pieces: list[str]
    binding: int = ATOM

    def __str__(self) -> str:
        return f"<mrow>{''.join(self.pieces)}</mrow>"


def typeset(tree: Node) -> str:
    """Several `math` elements in a row, as a browser breaks no line inside one."""
    return "<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in _set(tree).pieces)


def typeset_name(name: str) -> str:
    return f"<math>{_name(name)}</math>"


def _set(node: Node) -> Set:
    return _sequence(node) if _is_list(node) else _BY_KIND[node.kind](node)


def _tag(name: str, *children: object, binding: int = ATOM, attributes: str = "") -> Set:
    return Set([f"<{name}{attributes}>{''.join(map(str, children))}</{name}>"], binding)


def _sign(text: str) -> str:
    return f'<mo form="infix">{text}</mo>'


def _words(text: str) -> str:
    return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"


def _fenced(inner: object, fences: str = "()") -> Set:
    # Brackets grow only round what is tall, as grown ones are set wider.
    grows = str(any(tag in str(inner) for tag in ("<mfrac", "<mtable", "<munder"))).lower()
    left, right = (f'<mo stretchy="{grows}" lspace="0" rspace="0">{fence}</mo>' for fence in fences)
    return _tag("mrow", left, inner, right)


def _operand(node: Node, least: int) -> Set:
    if node.kind == "choice" and least > CASES:  # a brace within a line would be hard to read
        condition, value, otherwise = (_operand(part, OR) for part in node.parts)
        return _fenced(f"{value}{_words(' if ')}{condition}{_words(', else ')}{otherwise}")
    found = _set(node)
    return found if found.binding >= least else _fenced(found)


def _number(node: Node, least: int) -> Set:
    """A truth that is used as a number stands in Iverson's brackets."""
    return (
        _fenced(_set(node), "[]")
        if node.kind in ("compare", "and", "or", "not")
        else _operand(node, least)
    )


def _joined(parts: list[Set], between: str, binding: int) -> Set:
    pieces = [
        piece for part in parts[:-1] for piece in (*part.pieces[:-1], part.pieces[-1] + between)
    ]
    return Set([*pieces, *(parts[-1].pieces if parts else ())], binding)


def _listed(parts: list[Set]) -> Set:
    return _joined(parts, '<mo form="infix" separator="true">,</mo>', CASES)


def _constant(node: Node) -> Set:
    value = node.value
    if isinstance(value, float):
        return _tag("mi", "π" if value == math.pi else "∞", attributes=' mathvariant="normal"')
    if isinstance(value, bool | str) or value is None:
        return Set([_words(show(value))])
    text = (
        f"{float(value):.15g}"
        if isinstance(value, Fraction)
        else f"{value:,}"
        if abs(value) > 9999
        else str(value)
    )
    return _tag(
        "mn", text.replace(",", "&#8239;").replace("-", _MINUS), binding=ATOM if value >= 0 else SUM
    )


def _name(name: str) -> Set:
    if (
        found := re.fullmatch(rf"([A-Za-z]|{'|'.join(_GREEK)})(?:(\d+)|_([A-Za-z0-9]+))?", name)
    ) is None:
        return _tag("mi", escape(name), attributes=' class="word"')
    letter, below = _tag("mi", _GREEK.get(found[1], found[1])), found[2] or found[3]
    return _tag("msub", letter, _words(below)) if below else letter


def _arithmetic(node: Node) -> Set:
    sign, (left, right) = node.value, node.parts
    if sign in "+-":
        after = _number(right, SUM if sign == "+" else LARGE)
        if _is(left, 0):
            return (
                _tag("mrow", f'<mo form="prefix">{_MINUS}</mo>', after, binding=SUM)
                if sign == "-"
                else after
            )
        return _joined([_number(left, SUM), after], _sign("+" if sign == "+" else _MINUS), SUM)
    if sign == "*":
        return _product(_number(left, PRODUCT), right)
    if sign == "**":
        return _tag("msup", _number(left, ATOM), _number(right, CASES), binding=POWER)
    if sign in ("/", "//"):
        fraction = _tag("mfrac", _number(left, CASES), _number(right, CASES), binding=FRACTION)
        return fraction if sign == "/" else _fenced(fraction, "⌊⌋")
    if sign in ("<<", ">>"):
        power = Node("arithmetic", "**", (_literal(2), right), right.names)
        scaled = Node("arithmetic", "*" if sign == "<<" else "//", (left, power), node.names)
        return _set(power if sign == "<<" and _is(left, 1) else scaled)
    word = {"%": "mod", "&": "&amp;", "|": "|"}[sign]
    return _joined(
        [_number(left, PRODUCT if sign == "%" else POWER), _number(right, POWER)], _sign(word), BITS
    )


def _product(before: Set, right: Node) -> Set:
    """Factors stand side by side, unless they would then read as one number, one word or a function's call."""
    after = _number(right, PRODUCT)
    ending, opening = (
        re.findall(r">([^<>]+)<", str(part))[at] for part, at in ((before, -1), (after, 0))
    )
    is_clear = not opening[0].isdigit() and "<mfrac>" not in str(after)[:30] and len(opening) == 1
    is_clear &= len(ending) == 1 or ending.isdigit()
    gap = (
        '<mo form="infix" lspace="0.05em" rspace="0.05em">&#8290;</mo>' if is_clear else _sign("⋅")
    )
    return _joined([before, after], gap, PRODUCT)


def _literal(value: int) -> Node:
    return Node("constant", value, (), frozenset())


def _is(node: Node, number: int) -> bool:
    return node.kind == "constant" and type(node.value) is int and node.value == number


def _compare(node: Node) -> Set:
    left, right = node.parts[0], node.parts[-1]
    is_parity = (
        node.value == ("==",)
        and (left.kind, left.value) == ("arithmetic", "%")
        and _is(left.parts[1], 2)
    )
    if is_parity and (_is(right, 0) or _is(right, 1)):
        return _tag(
            "mrow",
            _number(left.parts[0], SUM),
            _words(" is odd" if right.value else " is even"),
            binding=RELATION,
        )
    found = _operand(left, BITS)
    for sign, part in zip(node.value, node.parts[1:], strict=True):
        is_set = sign.endswith("in") and part.kind == "list"
        side = (
            _fenced(_listed(list(map(_set, part.parts))), "{}") if is_set else _operand(part, BITS)
        )
        found = _joined([found, side], _sign(_RELATIONS[sign]), RELATION)
    return found


def _logic(node: Node) -> Set:
    if node.kind == "not":
        return _tag("mrow", _words("not "), _operand(node.parts[0], BITS), binding=NOT)
    return _joined(
        [_operand(part, NOT) for part in node.parts],
        _words(f" {node.kind} "),
        AND if node.kind == "and" else OR,
    )


def _choice(node: Node) -> Set:
    rows = []
    while node.kind == "choice":
        condition, value, node = node.parts
        rows.append((_set(value), _words("if ") + str(_operand(condition, OR))))
    rows.append((_set(node), _words("otherwise")))
    if any(
        len(re.sub(r"<[^>]*>|&[^;]*(?=;)", "", f"{value}{condition}")) > _MAX_CASE_WIDTH
        for value, condition in rows
    ):
        # A table cannot wrap, so long cases run on as a sentence.
        cases = [
            _joined([value, Set([condition])], _words(" "), CASES) for value, condition in rows
        ]
        return _joined(cases, _words(";  "), CASES)
    table = _tag(
        "mtable",
        *(f"<mtr><mtd>{value}</mtd><mtd>{condition}</mtd></mtr>" for value, condition in rows),
    )
    return _tag("mrow", '<mo form="prefix">{</mo>', table, binding=CASES)


def _is_list(node: Node) -> bool:
    is_joined = (
        node.kind == "arithmetic" and node.value in ("+", "*") and any(map(_is_list, node.parts))
    )
    return is_joined or node.kind in ("list", "comprehension")


def _sequence(node: Node) -> Set:
    pieces = _listed(_entries(node)).pieces or [""]
    pieces[0] = '<mo stretchy="false">(</mo>' + pieces[0]
    pieces[-1] += '<mo stretchy="false">)</mo>'
    return Set(pieces)


def _entries(node: Node) -> list[Set]:
    """What a list holds. A run of equal entries has its length below it."""
    if node.kind == "list":
        rest = (
            [Set([_words(f"… and {len(node.parts) - _MAX_ENTRIES:,} more")])]
            if node.parts[_MAX_ENTRIES:]
            else []
        )
        return [*(_operand(part, OR) for part in node.parts[:_MAX_ENTRIES]), *rest]
    if node.kind == "comprehension":
        body, clauses = _clauses(node)
        limits = _listed(
            [
                _joined([_bounds(clause), *conditions], _words(" with "), OR)
                for clause, conditions in clauses
            ]
        )
        return [_joined([_operand(body, OR), limits], _words(" for "), CASES)]
    if not _is_list(node):
        return [_tag("mrow", _words("each of "), _operand(node, ATOM))]
    if node.value == "+":
        return [entry for part in node.parts for entry in _entries(part)]
    run, times = node.parts if _is_list(node.parts[0]) else node.parts[::-1]
    once = _listed(_entries(run))
    repeated = _listed([once, Set([_DOTS]), once])
    return [
        _tag(
            "munder",
            _tag("munder", repeated, "<mo>⏟</mo>"),
            _tag("mrow", _number(times, SUM), _words(" times")),
        )
    ]


def _clauses(node: Node) -> tuple[Node, list[tuple[Node, list[Set]]]]:
    """A comprehension's body, and each of its loops with its conditions."""
    clauses: list[tuple[Node, list[Set]]] = []
    while node.kind == "comprehension" and (not clauses or clauses[-1][0].value[1]):
        clauses.append((node, [_operand(test, AND) for test in node.parts[1].parts]))
        node = node.parts[2]
    return node, clauses


def _ends(source: Node) -> tuple[Set, Set] | None:
    """The first and last value of a range that goes up by one."""
    if source.kind != "call" or source.value[0] != "range" or len(source.parts) > 2:
        return None
    first, stop = source.parts if len(source.parts) == 2 else (_literal(0), *source.parts)
    base, offset = stop, -1
    if stop.kind == "constant" and type(stop.value) is int:
        return _set(first), _set(_literal(stop.value - 1))
    if stop.kind == "arithmetic" and stop.value in "+-" and type(stop.parts[1].value) is int:
        base, offset = stop.parts[0], stop.parts[1].value * (1 if stop.value == "+" else -1) - 1
    last = Node("arithmetic", "+" if offset > 0 else "-", (base, _literal(abs(offset))), base.names)
    return _set(first), _set(last if offset else base)


def _bounds(clause: Node) -> Set:
    variable, ends = _name(clause.value[0]), _ends(clause.parts[0])
    if ends is None:
        return _tag("mrow", variable, _sign("∈"), _operand(clause.parts[0], BITS))
    return _tag("mrow", variable, _sign("="), _listed([ends[0], Set([_DOTS]), ends[1]]))


def _large_operator(sign: str, node: Node) -> Set:
    body, clauses = _clauses(node)
    signs = []
    for clause, conditions in clauses:
        ends, operator = (
            _ends(clause.parts[0]),
            f'<mo movablelimits="false" rspace="0.15em">{sign}</mo>',
        )
        if ends is None or len(sign) > 1:
            signs.append(_tag("munder", operator, _listed([_bounds(clause), *conditions])))
        else:
            start = _tag("mrow", _name(clause.value[0]), _sign("="), ends[0])
            signs.append(_tag("munderover", operator, _listed([start, *conditions]), ends[1]))
    term = (
        _operand(body, LARGE)
        if sign in (_LARGE_OPERATORS["all"], _LARGE_OPERATORS["any"])
        else _number(body, LARGE)
    )
    return _tag("mrow", *signs, term, binding=LARGE)


def _call(node: Node) -> Set:
    name, parts = node.value[0], node.parts
    if name in _LARGE_OPERATORS and len(parts) == 1 and parts[0].kind == "comprehension":
        return _large_operator(_LARGE_OPERATORS[name], parts[0])
    if ends := _ends(node):
        return _fenced(_listed([ends[0], Set([_DOTS]), ends[1]]))
    if name in _FENCES:
        return _fenced(_number(parts[0], CASES), _FENCES[name])
    if name == "binomial":
        return _fenced(
            _tag(
                "mfrac", *(_number(part, CASES) for part in parts), attributes=' linethickness="0"'
            )
        )
    if name == "factorial":
        return _tag(
            "mrow", _number(parts[0], ATOM), '<mo form="postfix" lspace="0">!</mo>', binding=POWER
        )
    if name in ("sqrt", "isqrt"):
        root = _tag("msqrt", _set(parts[0]), binding=POWER)
        return root if name == "sqrt" else _fenced(root, "⌊⌋")
    if name == "fibonacci":
        return _tag("msub", "<mi>Fib</mi>", _set(parts[0]))
    if name == "is_prime":
        return _tag("mrow", _number(parts[0], SUM), _words(" is prime"), binding=RELATION)
    if name == "xor":
        return _joined([_number(part, POWER) for part in parts], _sign("⊕"), BITS)
    return _applied(
        "<msub><mi>log</mi><mn>2</mn></msub>" if name == "log2" else f"<mi>{escape(name)}</mi>",
        parts,
    )


def _applied(function: str, parts: tuple[Node, ...]) -> Set:
    is_of_list = len(parts) == 1 and _is_list(parts[0])
    arguments = _entries(parts[0]) if is_of_list else [_operand(part, OR) for part in parts]
    return _tag("mrow", function, _fenced(_listed(arguments)), binding=POWER)


def _slice(node: Node) -> Set:
    ends = [
        Set([""]) if part.kind == "constant" and part.value is None else _operand(part, SUM)
        for part in node.parts[1:]
    ]
    return _tag(
        "msub",
        _operand(node.parts[0], ATOM),
        _joined(ends if any(ends[2].pieces) else ends[:2], "<mo>:</mo>", OR),
    )


_BY_KIND: dict[str, Callable[[Node], Set]] = {
    "constant": _constant,
    "name": lambda node: _name(node.value),
    "arithmetic": _arithmetic,
    "compare": _compare,
    "and": _logic,
    "or": _logic,
    "not": _logic,
    "choice": _choice,
    "index": lambda node: _tag(
        "msub", _operand(node.parts[0], ATOM), _number(node.parts[1], CASES)
    ),
    "slice": _slice,
    "attribute": lambda node: _applied(f"<mi>{node.value}</mi>", node.parts),
    "call": _call,
}
