"""The grammar of one condition, such as "girth at least 5" or "not planar".

This is a recursive descent parser with backtracking. Each `_read...` function consumes the tokens
of what it returns. If it returns None, `Tokens.attempt` puts the tokens back.

The site's search box cannot run Python, so site/static/search/query.js has the same functions.
tests/search_queries.py lists the queries that both must read alike.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from ..hints.terms import listed
from .tokens import Tokens

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Condition(NamedTuple):
    formula: str
    # A word that stands alone may be meant as text, as the "tree" of "binary tree" is.
    may_be_text: bool = False


# From a measure's name to a condition on it.
Amount = Callable[[str], Condition]


def read_disjunction(tokens: Tokens) -> Condition | None:
    """As in a formula, "and" binds more tightly than "or"."""
    parts = _read_series(tokens, _read_conjunction, "or")
    return _any_of(*parts) if parts else None


def _read_conjunction(tokens: Tokens) -> Condition | None:
    parts = _read_series(tokens, _read_condition, "and")
    return _all_of(*parts) if parts else None


def _read_series(
    tokens: Tokens, read_part: Callable[[Tokens], Condition | None], word: str
) -> list[Condition]:
    """The parts that have a word between them."""
    parts = []
    part = tokens.attempt(read_part)
    while part:
        parts.append(part)
        part = tokens.attempt(lambda _: read_part(tokens) if tokens.take(word) else None)
    return parts


def _read_condition(tokens: Tokens) -> Condition | None:
    readers = (
        _read_measure_first,
        _read_numbered_property,
        _read_amount_first,
        _read_chain,
        _read_absence,
        _read_presence,
        _read_negation,
        _read_property,
        _read_bracketed,
    )
    for read in readers:
        condition = tokens.attempt(read)
        if condition:
            return condition
    return None


def _read_measure_first(tokens: Tokens) -> Condition | None:
    """As in "girth 5", "girth is at least 5" or "radius == diameter"."""
    name = _read_quantity(tokens)
    if name is None:
        return None
    tokens.take("is", "of")
    amount = tokens.attempt(_read_amount)
    if amount:
        return amount(name)
    sign = tokens.phrase("signs")
    other = _read_quantity(tokens)
    if sign is None or other is None or "degree" in (name, other):
        return None
    return _compare(name, sign, other)


def _read_numbered_property(tokens: Tokens) -> Condition | None:
    """As in "3-regular"."""
    number = tokens.number()
    formula = tokens.phrase("numbered_properties")
    return Condition(formula.replace("N", number)) if number and formula else None


def _read_amount_first(tokens: Tokens) -> Condition | None:
    """As in "10 nodes" or "at most 10 nodes"."""
    amount = _read_amount(tokens)
    name = _read_quantity(tokens)
    return amount(name) if amount and name else None


def _read_chain(tokens: Tokens) -> Condition | None:
    """As in "5 < girth" or "5 < girth <= 8"."""
    number = tokens.number()
    sign = tokens.phrase("signs")
    start = tokens.position
    upper = tokens.attempt(_read_measure_first)
    end = tokens.position
    tokens.position = start
    name = _read_quantity(tokens)
    if number is None or sign is None or name is None:
        return None
    lower = _compare(name, _MIRRORED[sign], number)
    if upper is None:
        return lower
    tokens.position = end
    return _all_of(lower, upper)


def _read_absence(tokens: Tokens) -> Condition | None:
    """As in "no triangles"."""
    name = _read_quantity(tokens) if tokens.take("no", "without") else None
    return _compare(name, "==", "0") if name else None


def _read_presence(tokens: Tokens) -> Condition | None:
    """As in "with bridges", unless it goes on as in "with bridges >= 2"."""
    if not tokens.take("with", "has", "having") or tokens.attempt(_read_measure_first) is not None:
        return None
    name = tokens.phrase("quantities")
    return Condition(f"{name} > 0", may_be_text=True) if name in listed("features") else None


def _read_negation(tokens: Tokens) -> Condition | None:
    if not tokens.take("not", "non", "no", "without", "!"):
        return None
    tokens.take("a", "an")
    condition = _read_condition(tokens)
    return _not(condition) if condition else None


def _read_property(tokens: Tokens) -> Condition | None:
    """As in "planar", "nonplanar" or "planar = false"."""
    start = tokens.position
    if formula := tokens.phrase("properties"):
        condition = Condition(formula)
    elif formula := tokens.phrase("negated_properties"):
        condition = _not(Condition(formula))
    else:
        return None
    # "perfect matchings" and "connected components" only begin like properties.
    quantity_length, _ = tokens.phrase_at(start, "quantities")
    if start + quantity_length > tokens.position:
        return None
    stated = tokens.attempt(lambda _: _read_truth(tokens, condition))
    return stated or condition._replace(may_be_text=True)


def _read_truth(tokens: Tokens, condition: Condition) -> Condition | None:
    has_sign = tokens.take("=", "==", "is")
    if tokens.take("true", "yes"):
        return condition
    if tokens.take("false") or (has_sign and tokens.take("no")):
        return _not(condition)
    return None


def _read_bracketed(tokens: Tokens) -> Condition | None:
    condition = read_disjunction(tokens) if tokens.take("(") else None
    return condition if tokens.take(")") else None


def _read_quantity(tokens: Tokens) -> str | None:
    tokens.attempt(lambda _: (tokens.take("number") and tokens.take("of")) or None)
    return tokens.phrase("quantities")


def _read_amount(tokens: Tokens) -> Amount | None:
    """As in "5", ">= 5", "5 or more", "5 to 7", "between 5 and 7" or "5 or 7"."""
    range_words = ("to", "and") if tokens.take("between", "from") else ("to",)
    stated_sign = tokens.phrase("signs")
    first = tokens.number()
    if first is None:
        return None

    last = tokens.attempt(lambda _: tokens.number() if tokens.take(*range_words) else None)
    if last:
        return lambda name: _all_of(_compare(name, ">=", first), _compare(name, "<=", last))

    sign = stated_sign or tokens.phrase("signs_after_number") or "=="
    other = tokens.attempt(_read_alternative) if sign == "==" else None
    if other:
        return lambda name: _any_of(_compare(name, "==", first), other(name))
    return lambda name: _compare(name, sign, first)


def _read_alternative(tokens: Tokens) -> Amount | None:
    return _read_amount(tokens) if tokens.take("or") else None


def _compare(name: str, sign: str, other: str) -> Condition:
    """A condition on "degree", which is no measure, is one on every node."""
    if name != "degree":
        return Condition(f"{name} {sign} {other}")
    if sign.startswith("<"):
        return Condition(f"max_degree {sign} {other}")
    if sign.startswith(">"):
        return Condition(f"min_degree {sign} {other}")
    regular = Condition(f"min_degree == {other} and max_degree == {other}")
    return regular if sign == "==" else _not(regular)


def _not(condition: Condition) -> Condition:
    is_one_term = re.fullmatch(r"\w+|\([^()]*\)", condition.formula)
    return Condition(f"not {condition.formula}" if is_one_term else f"not ({condition.formula})")


def _all_of(*parts: Condition) -> Condition:
    if len(parts) == 1:
        return parts[0]
    return Condition(" and ".join(part.formula for part in parts))


def _any_of(*parts: Condition) -> Condition:
    if len(parts) == 1:
        return parts[0]
    return Condition("(" + " or ".join(part.formula for part in parts) + ")")
