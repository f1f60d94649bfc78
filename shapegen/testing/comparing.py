"""Whether two answers are the same."""

import cmath
import math
from numbers import Complex, Integral, Real
from typing import Any

from ..errors import shorten
from .answers import EdgeList, Unordered

DEFAULT_TOLERANCE = 1e-9
# Below this, a real that is meant as a whole number has no excuse for being nearer to another.
_EXACT_IN_A_REAL = 1e13


def agree(expected: Any, got: Any, tolerance: float | None = None, scale: float = 1) -> bool:
    """Whether an answer matches a right value, or a list of them.

    Reals agree within `tolerance` times the larger of the right value and `scale`. Unless the user
    gave a tolerance, whole numbers have to be exact.
    """
    if isinstance(expected, list):
        if isinstance(got, dict) and len(got) <= len(expected):
            if not got.keys() <= set(range(len(expected))):
                return False
            got = [got.get(node) for node in range(len(expected))]
        if not isinstance(got, list) or len(got) != len(expected):
            return False
        for right, value in zip(expected, got, strict=True):
            is_plainly_same = right == value and type(right) is type(value)
            if not is_plainly_same and not agree(right, value, tolerance, scale):
                return False
        return True
    if expected is None or not isinstance(got, Real):
        return got is expected
    if isinstance(got, bool) and not isinstance(expected, bool):
        return False
    if isinstance(expected, bool):
        return bool(expected == got)
    return _are_close(expected, got, tolerance, scale)


def _are_close(expected: Any, got: Any, tolerance: float | None, scale: float = 1) -> bool:
    if expected == got or (expected != expected and got != got):  # NaN agrees with NaN
        return True
    try:
        if tolerance is not None:
            return cmath.isclose(expected, got, rel_tol=tolerance, abs_tol=tolerance * scale)
        if isinstance(expected, Integral) and isinstance(got, Integral):
            return False
        is_small_whole = isinstance(expected, int) and abs(expected) < _EXACT_IN_A_REAL
        if is_small_whole and scale < _EXACT_IN_A_REAL and abs(got - expected) >= 0.5:
            return False
        return _are_close(expected, got, DEFAULT_TOLERANCE, scale)
    except OverflowError:
        return False


def difference(expected: Any, got: Any, tolerance: float | None) -> str | None:
    """Where two settled answers first differ, at any depth, or None if they do not."""
    found = _difference(expected, got, tolerance, "")
    if found and _is_reordering(expected, got, tolerance):
        return "they contain the same items in another order; if order does not matter, sort both"
    return found


def _is_reordering(expected: Any, got: Any, tolerance: float | None) -> bool:
    if not isinstance(expected, list) or not isinstance(got, list):
        return False
    if isinstance(expected, EdgeList):
        return False  # whose order never counts
    if all(isinstance(item, Real) for item in expected):
        return False  # more likely values by node, which are in the wrong places
    return _difference(Unordered(expected), got, tolerance, "") is None


def _difference(expected: Any, got: Any, tolerance: float | None, path: str) -> str | None:
    place = f"at {path}, " if path else ""
    if isinstance(expected, EdgeList) and isinstance(got, EdgeList):
        return _difference(_parts(expected), _parts(got), tolerance, path)
    if isinstance(expected, dict) and isinstance(got, list):
        got = dict(enumerate(got))
    if isinstance(expected, list) and isinstance(got, dict):
        expected = dict(enumerate(expected))

    if isinstance(expected, dict) and isinstance(got, dict):
        for key in got:
            if key not in expected:
                return f"{place}the key {_brief(key)} is not expected"
        for key in expected:
            if key not in got:
                return f"{place}the key {_brief(key)} is missing"
        entries = [(key, expected[key], got[key]) for key in expected]
    elif isinstance(expected, list) and isinstance(got, list):
        if len(expected) != len(got):
            return f"{place}there are {len(got)} items, not {len(expected)}"
        if isinstance(expected, Unordered) or isinstance(got, Unordered):
            expected = sorted(expected, key=_sort_key)
            got = sorted(got, key=_sort_key)
        entries = list(zip(range(len(got)), expected, got, strict=True))
    elif _are_same(expected, got, tolerance):
        return None
    else:
        return f"{place}got {_brief(got)} instead of {_brief(expected)}"

    for key, right, value in entries:
        if type(right) in (int, float, str) and right == value:
            continue
        found = _difference(right, value, tolerance, f"{path}[{key!r}]")
        if found:
            return found
    return None


def _are_same(expected: Any, got: Any, tolerance: float | None) -> bool:
    if isinstance(expected, Complex) and isinstance(got, Complex):
        return _are_close(expected, got, tolerance)
    return bool(expected == got)


def _parts(graph: EdgeList) -> dict[str, Any]:
    """A returned graph in a form where neither the order of its edges nor of their ends counts."""
    edges = Unordered()
    for row, pair in enumerate(graph):
        ends = pair[:2] if graph.directed else sorted(pair[:2], key=_sort_key)
        edges.append([*ends, *pair[2:], *graph.weights[row : row + 1]])
    return {"directed": graph.directed, "nodes": Unordered(graph.nodes), "edges": edges}


def _sort_key(item: Any) -> tuple[Any, ...]:
    """An order on settled values of any types."""
    if isinstance(item, Real) and item == item:
        return ("number", item)
    if isinstance(item, Unordered):
        return ("list", sorted(map(_sort_key, item)))
    if isinstance(item, list):
        return ("list", list(map(_sort_key, item)))
    return ("other", repr(item))


def _brief(value: Any) -> str:
    return shorten(repr(value), 60)


def holds_nan(answer: Any) -> bool:
    """Whether a settled answer has a NaN at any depth."""
    if isinstance(answer, float):
        return math.isnan(answer)
    if isinstance(answer, complex):
        return cmath.isnan(answer)
    if isinstance(answer, dict):
        return any(map(holds_nan, answer.values()))
    if isinstance(answer, EdgeList):
        return holds_nan(answer.weights)
    if isinstance(answer, list):
        return any(map(holds_nan, answer))
    return False
