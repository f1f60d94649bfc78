"""Evaluating a syntax tree on exact values."""

from collections.abc import Callable, Mapping
from typing import Any

from ..errors import shorten
from .functions import ARITHMETIC, COMPARISONS, FUNCTIONS
from .syntax import Node
from .values import (
    MAX_STEPS,
    NUMBER,
    STEPS_PER_GIVEN_ITEM,
    Budget,
    exact,
    formula_error,
    length,
    settle,
    show,
    whole,
)

# Calls a shape or an operator: (name, positional arguments, named arguments).
OutsideCall = Callable[[str, list[Any], dict[str, Any]], Any]


class Scope:
    """What formulas can read: knob values, and named sub-formulas. Each is worked out on first use."""

    __slots__ = ("_given", "_known", "_lets", "call", "steps")

    def __init__(
        self, given: Mapping[str, Any], lets: Mapping[str, Any], call: OutsideCall | None = None
    ) -> None:
        self._given = given
        self._lets = lets
        self._known: dict[str, Any] = {}
        self.call = call
        items = sum(map(_deep_length, given.values()))
        self.steps = MAX_STEPS + STEPS_PER_GIVEN_ITEM * items

    def read(self, name: str) -> Any:
        if name not in self._known:
            self._known[name] = (
                exact(self._given[name]) if name in self._given else self._lets[name].evaluate(self)
            )
        return self._known[name]


class Context:
    """One evaluation: its scope, its loop variables and its steps."""

    __slots__ = ("budget", "local", "scope")

    def __init__(self, scope: Scope, local: dict[str, Any], budget: Budget | None = None) -> None:
        self.scope = scope
        self.local = local
        self.budget = budget or Budget(scope.steps)


def evaluate(node: Node, context: Context) -> Any:
    return _BY_KIND[node.kind](node, context)


def _deep_length(value: Any) -> int:
    if type(value) is not list:
        return 0
    return len(value) + (sum(map(_deep_length, value)) if value and type(value[0]) is list else 0)


def _sequence(value: Any, role: str) -> Any:
    if type(value) not in (list, range):
        raise formula_error(f"{role} must be a list, not {shorten(show(value), 60)}")
    return value


def as_list(value: Any, budget: Budget, role: str) -> list[Any]:
    """A list or range as a list, paid for before it is written out."""
    budget.spend(length(_sequence(value, role)))
    return value if type(value) is list else list(value)


def _item(value: Any, budget: Budget) -> Any:
    """A value on its way into a list. Rows are paid for, and go no deeper, so no list hides a huge one."""
    if type(value) not in (list, range):
        return value
    row = as_list(value, budget, "a row")
    if any(type(entry) is list for entry in row):
        raise formula_error("lists nest two levels deep at most")
    return row


def _number(value: Any, role: str) -> Any:
    if not isinstance(value, NUMBER):
        raise formula_error(f"{role} must be a number, not {shorten(show(value), 60)}")
    return value


def _name(node: Node, context: Context) -> Any:
    return (
        context.local[node.value] if node.value in context.local else context.scope.read(node.value)
    )


def _arithmetic(node: Node, context: Context) -> Any:
    left, right = evaluate(node.parts[0], context), evaluate(node.parts[1], context)
    if isinstance(left, NUMBER) and isinstance(right, NUMBER):
        return settle(ARITHMETIC[node.value](left, right), context.budget)
    budget = context.budget
    if node.value == "+" and type(left) in (list, range):
        return as_list(left, budget, "a side of +") + as_list(
            right, budget, "what is added to a list"
        )
    if node.value == "*" and {type(left), type(right)} & {list, range}:
        items, times = (left, right) if type(left) in (list, range) else (right, left)
        items, times = (
            as_list(items, budget, "what is repeated"),
            max(0, whole(times, "a list's repeat count")),
        )
        budget.spend(times * sum(1 + _deep_length(item) for item in items))
        return items * times if items else []
    return _number(right if isinstance(left, NUMBER) else left, f"each side of {node.value}")


def _compare(node: Node, context: Context) -> bool:
    left = evaluate(node.parts[0], context)
    for sign, part in zip(node.value, node.parts[1:], strict=True):
        right = evaluate(part, context)
        if sign in ("in", "not in"):
            at_once = type(right) is range and type(left) is int
            items = right if at_once else as_list(right, context.budget, "what follows in")
            holds = (left in items) == (sign == "in")
        elif sign not in ("==", "!="):
            holds = COMPARISONS[sign](
                _number(left, f"each side of {sign}"), _number(right, f"each side of {sign}")
            )
        elif type(left) in (list, range) and type(right) in (list, range):
            holds = COMPARISONS[sign](
                *(as_list(side, context.budget, "a side") for side in (left, right))
            )
        else:
            holds = COMPARISONS[sign](left, right)
        if not holds:
            return False
        left = right
    return True


def _index(node: Node, context: Context) -> Any:
    items = _sequence(evaluate(node.parts[0], context), "what is indexed")
    index = whole(evaluate(node.parts[1], context), "an index")
    if not -length(items) <= index < length(items):
        raise formula_error(f"index {index} is outside a list of {length(items)} items")
    return items[index]


def _slice(node: Node, context: Context) -> Any:
    items, *ends = (evaluate(part, context) for part in node.parts)
    cut = _sequence(items, "what is sliced")[
        slice(*(end if end is None else whole(end, "an index") for end in ends))
    ]
    return as_list(cut, context.budget, "a slice")


def _attribute(node: Node, context: Context) -> Any:
    graph = evaluate(node.parts[0], context)
    if not hasattr(graph, "edges"):
        raise formula_error(
            f"only a graph has .{node.value}, and {shorten(show(graph), 60)} is none"
        )
    return getattr(graph, node.value)


def _comprehension(node: Node, context: Context) -> list[Any]:
    (name, body_is_a_clause), (source, condition, body) = node.value, node.parts
    inner = Context(context.scope, dict(context.local), context.budget)
    result: list[Any] = []
    for inner.local[name] in as_list(evaluate(source, context), context.budget, "what follows in"):
        if not condition.parts or evaluate(condition, inner):
            value = evaluate(body, inner)
            if body_is_a_clause:
                result += value
            else:
                result.append(_item(value, context.budget))
    return result


def _call(node: Node, context: Context) -> Any:
    name, labels = node.value
    arguments = [evaluate(part, context) for part in node.parts]
    budget = context.budget
    if (function := FUNCTIONS.get(name)) is None:
        if context.scope.call is None:
            raise formula_error(
                f"{name} is no function; shapes and operators belong in a graph build"
            )
        arguments = [
            as_list(value, budget, "") if type(value) is range else value for value in arguments
        ]
        split = len(arguments) - len(labels)
        return context.scope.call(
            name, arguments[:split], dict(zip(labels, arguments[split:], strict=True))
        )
    role = f"the argument of {name}"
    if function.takes == "numbers":
        numbers = [_number(value, role) for value in arguments]
        if function.steps:
            budget.spend(function.steps(*numbers))
        return settle(function.run(*numbers), budget)
    if name == "len":
        return function.run(_sequence(arguments[0], role))
    items = as_list(arguments if len(arguments) > 1 else arguments[0], budget, role)
    if not items and name in ("min", "max"):
        raise formula_error(f"{name} of an empty list has no value")
    return (
        function.run(budget, items)
        if function.takes == "fold"
        else settle(function.run(items), budget)
    )


_BY_KIND: dict[str, Callable[[Node, Context], Any]] = {
    "constant": lambda node, context: node.value,
    "name": _name,
    "arithmetic": _arithmetic,
    "compare": _compare,
    "not": lambda node, context: not evaluate(node.parts[0], context),
    "and": lambda node, context: all(evaluate(part, context) for part in node.parts),
    "or": lambda node, context: any(evaluate(part, context) for part in node.parts),
    "choice": lambda node, context: evaluate(
        node.parts[1 if evaluate(node.parts[0], context) else 2], context
    ),
    "list": lambda node, context: [
        _item(evaluate(part, context), context.budget) for part in node.parts
    ],
    "index": _index,
    "slice": _slice,
    "attribute": _attribute,
    "comprehension": _comprehension,
    "call": _call,
}
