"""Splitting a query into conditions and other words.

"snark girth 5" is the condition `girth == 5` and the word "snark".
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import ShapegenError, shorten
from ..expressions import Formula
from ..hints import hint
from ..hints.terms import listed, terms
from ..measures import MEASURES
from ..registry import names
from ..testing.known_values import NAMES
from .conditions import read_disjunction
from .tokens import Tokens


class Query(NamedTuple):
    """A query, read.

    Attributes:
        text: The whole of it.
        where: Its conditions as one formula, or "" if it has none.
        other_words: The words that are no part of a condition.
        may_be_text: Whether it also makes sense as words alone, as "binary tree" does.
    """

    text: str
    where: str
    other_words: str
    may_be_text: bool


def read_query(arguments: Sequence[str]) -> Query:
    """Read the words of a command line. One that is a formula, as for `where`, is kept whole."""
    text = " ".join(arguments)
    if _is_formula(text):
        return Query(text, text, "", may_be_text=False)
    formulas = [argument for argument in arguments if _is_formula(argument)]
    tokens = Tokens(" ".join(argument for argument in arguments if argument not in formulas))
    has_values = bool(formulas)
    parts = [f"({one})" if " or " in one or " if " in one else one for one in formulas]
    other_words = []
    while tokens.position < len(tokens.texts):
        condition = read_disjunction(tokens)
        if condition is None:
            other_words += _read_words(tokens)
        else:
            parts.append(condition.formula)
            has_values |= not condition.may_be_text

    may_be_text = not has_values or names.find_if_clear(text) is not None
    meaningful = [word for word in other_words if terms(word) and word not in listed("filler")]
    return Query(text, " and ".join(parts), " ".join(meaningful), may_be_text)


def _is_formula(text: str) -> bool:
    """Whether it has a comparison or brackets, and no names but those that `where` knows."""
    if not re.search(r"[<>=(]", text):
        return False
    try:
        return not Formula(text).unknown_names([*MEASURES, *NAMES])
    except ShapegenError:
        return False


def _read_words(tokens: Tokens) -> list[str]:
    """A measure's name stays whole, so that the "tree" of "spanning tree" is no condition."""
    start = tokens.position
    if re.search("[<>=≤≥≠]", tokens.peek()):
        raise _stray_sign(tokens)
    if tokens.phrase("quantities") is None:
        tokens.position += 1
    return tokens.texts[start : tokens.position]


def _stray_sign(tokens: Tokens) -> ShapegenError:
    """The error for a comparison that is part of no condition."""
    word = tokens.texts[tokens.position - 1] if tokens.position else ""
    starts = range(tokens.position)
    ends = [start + tokens.phrase_at(start, "quantities")[0] for start in starts]
    if word.isalpha() and tokens.position not in ends:
        message = f"unknown measure '{shorten(word, 60)}'{hint(word, 'measure')}"
        return ShapegenError("unknown-name", message)
    return ShapegenError("bad-where", 'compare a measure with a number, as in "girth >= 5"')
