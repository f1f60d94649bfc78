"""Splitting a query into conditions and other words.

"snark girth 5" is the condition `girth == 5` and the word "snark". The site's search box reads the
same forms, in static/search/query.js.
"""

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from ..errors import ShapegenError, shorten
from ..expressions import Formula
from ..hints import hint
from ..hints.terms import rows, singular, squashed, terms, usual_names, words
from ..measures import MEASURES
from ..registry import names
from ..testing.known_values import NAMES, known_values

_MOST_TOKENS = 60
_LONGEST_NAME = 4
_NUMBER = r"-?\d+(?:\.\d+)?|inf"
_TOKEN = re.compile(r"(?<!\w)-?\d+(?:\.\d+)?(?![^\W_])|[^\W_]+|[<>=!]=|[<>=]")
_RANGE_MARK = re.compile(r"(?<=\d)(?:\.\.+|-)(?=\d)")
_THOUSANDS_MARK = re.compile(r"(?<=\d),(?=\d{3}\b)")
_SIGNS = {
    "==": ["=", "==", "equals", "exactly"],
    "!=": ["!="],
    "<": ["<", "less than", "fewer than", "below", "under"],
    "<=": ["<=", "at most", "up to"],
    ">": [">", "more than", "greater than", "above", "over"],
    ">=": [">=", "at least"],
}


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
    reader = _Reader(" ".join(argument for argument in arguments if argument not in formulas))
    reader.read_all()

    conditions = [*formulas, *reader.conditions]
    if len(conditions) > 1:
        conditions = [f"({one})" if " or " in one or " if " in one else one for one in conditions]
    has_values = bool(formulas) or reader.has_values
    may_be_text = not has_values or names.find_if_clear(text) is not None
    other_words = " ".join(word for word in reader.other_words if terms(word))
    return Query(text, " and ".join(conditions), other_words, may_be_text)


def _is_formula(text: str) -> bool:
    """Whether it has a comparison or brackets, and no names but those that `where` knows."""
    if not re.search(r"[<>=(]", text):
        return False
    try:
        return not Formula(text).unknown_names([*MEASURES, *NAMES])
    except ShapegenError:
        return False


class _Reader:
    """A parser with backtracking. A method that returns None may have consumed some tokens."""

    def __init__(self, text: str) -> None:
        text = _RANGE_MARK.sub(" to ", _THOUSANDS_MARK.sub("", text))
        self.tokens = _TOKEN.findall(text.lower())[:_MOST_TOKENS]
        self.position = 0
        self.conditions: list[str] = []
        self.other_words: list[str] = []
        # Whether some condition is more than a bare property, such as "planar".
        self.has_values = False

    def read_all(self) -> None:
        while self.position < len(self.tokens):
            condition = self._condition()
            if condition is None:
                self._read_other_words()
                continue
            while other := self._attempt(self._alternative):
                condition += f" or {other}"
                self.has_values = True
            self.conditions.append(condition)

    def _read_other_words(self) -> None:
        """A measure's name stays whole, so that the "tree" of "spanning tree" is no condition."""
        start = self.position
        if self.tokens[start][0] in "<>=!":
            raise self._stray_sign()
        if not self._attempt(self._quantity):
            self.position += 1
        self.other_words += self.tokens[start : self.position]

    def _stray_sign(self) -> ShapegenError:
        word = self.other_words[-1] if self.other_words else ""
        if word and _quantity_named(word) is None and not re.fullmatch(_NUMBER, word):
            message = f"unknown measure '{shorten(word, 60)}'{hint(word, 'measure')}"
            return ShapegenError("unknown-name", message)
        message = 'compare a measure with a number, as in "girth >= 5"'
        return ShapegenError("bad-where", message)

    def _attempt(self, read: Callable[[], str | None]) -> str | None:
        start = self.position
        found = read()
        if found is None:
            self.position = start
        return found

    def _take(self, *phrases: str) -> bool:
        """Consume the first of these phrases that comes next."""
        for phrase in phrases:
            wanted = phrase.split()
            if self.tokens[self.position : self.position + len(wanted)] == wanted:
                self.position += len(wanted)
                return True
        return False

    def _longest(self, meaning_of: Callable[[str], str | None]) -> str | None:
        """Consume the longest phrase that has a meaning, and return that."""
        for length in range(_LONGEST_NAME, 0, -1):
            phrase = self.tokens[self.position : self.position + length]
            if len(phrase) < length or not all(token[0].isalpha() for token in phrase):
                continue
            meaning = meaning_of(" ".join(phrase))
            if meaning:
                self.position += length
                return meaning
        return None

    def _alternative(self) -> str | None:
        return self._condition() if self._take("or") else None

    def _condition(self) -> str | None:
        for read in (self._measure_first, self._number_first, self._negation):
            found = self._attempt(read)
            if found:
                self.has_values = True
                return found
        return self._attempt(self._property)

    def _measure_first(self) -> str | None:
        """As in "girth 5", "girth is at least 5" or "degree 3"."""
        name = "degree" if self._take("degree") else self._quantity()
        if name is None:
            return None
        self._take("is", "of")
        comparison = self._attempt(self._comparison) or self._comparison_with_measure()
        return _about(name, comparison) if comparison else None

    def _comparison_with_measure(self) -> str | None:
        """As in "== diameter"."""
        sign = self._sign()
        other = self._quantity()
        return f"{{0}} {sign} {other}" if sign and other else None

    def _sign(self) -> str | None:
        return next((sign for sign, phrases in _SIGNS.items() if self._take(*phrases)), None)

    def _number_first(self) -> str | None:
        """As in "10 nodes", "at most 10 nodes" or "3-regular"."""
        start = self.position
        comparison = self._comparison()
        if comparison is None:
            return None
        if self.position == start + 1:
            numbered = self._attempt(lambda: self._longest(_numbered_property_named))
            if numbered:
                return numbered.replace("N", self.tokens[start])
        name = self._quantity()
        return _about(name, comparison) if name else None

    def _comparison(self) -> str | None:
        """As in "5", "> 5", "5 to 7" or "5 or 7". The result has `{0}` in place of the measure."""
        is_between = self._take("between")
        sign = self._sign() or "=="
        number = self._number()
        if number is None:
            return None
        last = self._attempt(lambda: self._number_after("and" if is_between else "to"))
        if last:
            return f"{number} <= {{0}} <= {last}"
        other = self._attempt(lambda: self._number_after("or"))
        if other:
            return f"{{0}} in [{number}, {other}]"
        if self._take("or more"):
            sign = ">="
        elif self._take("or less", "or fewer"):
            sign = "<="
        return f"{{0}} {sign} {number}"

    def _number_after(self, word: str) -> str | None:
        return self._number() if self._take(word) else None

    def _number(self) -> str | None:
        token = "".join(self.tokens[self.position : self.position + 1])
        if not re.fullmatch(_NUMBER, token, re.ASCII):
            return None
        self.position += 1
        return re.sub(r"^0+(?=\d)", "", token)

    def _negation(self) -> str | None:
        """As in "not planar", "nonplanar" or "no triangles"."""
        if not self._take("not", "non", "no", "without"):
            return self._longest(_negated_property_named)
        found = self._attempt(self._property)
        if found:
            return _negated(found)
        name = self._quantity()
        return f"{name} == 0" if name else None

    def _property(self) -> str | None:
        """As in "planar" or "planar = false"."""
        start = self.position
        self._attempt(self._quantity)
        end_of_quantity = self.position
        self.position = start
        found = self._longest(_property_named)
        # "perfect matchings" and "connected components" only begin like properties.
        if found is None or end_of_quantity > self.position:
            return None
        if self._take("false", "= false", "== false"):
            self.has_values = True
            return _negated(found)
        if self._take("true", "= true", "== true"):
            self.has_values = True
        return found

    def _quantity(self) -> str | None:
        return self._longest(_quantity_named)


def _about(name: str, comparison: str) -> str:
    """A comparison of "degree" is about every node's."""
    if name == "degree":
        return f"{comparison.format('min_degree')} and {comparison.format('max_degree')}"
    return comparison.format(name)


def _negated(condition: str) -> str:
    return f"not {condition}" if condition.isidentifier() else f"not ({condition})"


@cache
def _is_flag(name: str) -> bool:
    """Whether a measure is true or false. None declares that, so its first stored value decides."""
    for shape in names.builtin_names():
        for value in known_values(shape).values[name]:
            if value is not None:
                return isinstance(value, bool)
    return False


def _quantity_named(phrase: str) -> str | None:
    """The numeric measure that a phrase names, such as "chromatic number" or "vertices"."""
    parts = phrase.split()
    # Words such as "with" have no terms, but are no part of the name beside them.
    has_loose_end = any(not terms(end) and end != "number" for end in (parts[0], parts[-1]))
    if has_loose_end or "and" in parts or "or" in parts:
        return None
    alike = [name for name in NAMES if terms(name) == terms(phrase)]
    same = [name for name in NAMES if squashed(name) == squashed(phrase)]
    usual = [name for name in usual_names(phrase) if name in MEASURES]
    for name in [*same, *alike, *usual][:1]:
        if name in NAMES and not _is_flag(name):
            return name
    return None


def _property_named(phrase: str) -> str | None:
    """The formula for a phrase such as "planar" or "triangle free"."""
    for name in NAMES:
        if _spelling(name) == _spelling(phrase) and _is_flag(name):
            return name
    for phrases, formula in rows("properties"):
        if _spelling(phrase) in map(_spelling, phrases):
            return formula
    return None


def _numbered_property_named(phrase: str) -> str | None:
    """The formula, with N for the number, for the "regular" of "3-regular"."""
    return _property_named(f"N {phrase}")


def _negated_property_named(phrase: str) -> str | None:
    found = _property_named(phrase.removeprefix("non")) if phrase.startswith("non") else None
    return _negated(found) if found else None


def _spelling(phrase: str) -> str:
    return "".join(map(singular, words(phrase)))
