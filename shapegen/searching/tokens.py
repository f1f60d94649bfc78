"""A query as numbers, words and signs, with a position that a parser can move and take back."""

import re
from collections.abc import Callable
from functools import cache
from typing import TypeVar

from ..hints.terms import squashed
from .phrases import phrase_tables

Found = TypeVar("Found")

_NUMBER = r"-?(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]*\.[0-9]+|[0-9]+)"
_WORD = r"(?:[^\W_]|[\u0300-\u036f])+"
_SIGN = r"[<>=!]=|=[<>]|[<>=≤≥≠∞!+()]"
_TOKEN = re.compile(rf"(?<![^\W_]){_NUMBER}(?![^\W_])|{_WORD}|{_SIGN}")
_RANGE_MARK = re.compile(r"(?<=\d)\s*(?:\.\.+|-|\u2013)\s*(?=\d)")
# The parser recurses, so a pasted page of text is cut short.
_MAX_TOKENS = 60
_NUMBER_WORDS = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
]  # fmt: skip


class Tokens:
    def __init__(self, query: str) -> None:
        texts = _TOKEN.findall(_RANGE_MARK.sub(" to ", query))[:_MAX_TOKENS]
        self.texts = [squashed(text) if any(map(str.isalpha, text)) else text for text in texts]
        self.position = 0

    def peek(self) -> str:
        """The next token, or "" at the end."""
        return self.texts[self.position] if self.position < len(self.texts) else ""

    def attempt(self, read: Callable[["Tokens"], Found | None]) -> Found | None:
        """Call `read`, and put the tokens back if it returns None."""
        start = self.position
        found = read(self)
        if found is None:
            self.position = start
        return found

    def take(self, *choices: str) -> bool:
        """Consume the next token if it is one of these."""
        is_there = self.peek() in choices
        if is_there:
            self.position += 1
        return is_there

    def phrase(self, table: str) -> str | None:
        """Consume the longest phrase of one of the `phrase_tables`, and return its meaning."""
        length, meaning = self.phrase_at(self.position, table)
        self.position += length
        return meaning

    def phrase_at(self, start: int, table: str) -> tuple[int, str | None]:
        """The length and the meaning of the longest phrase that begins there."""
        coming = [_stem(text) for text in self.texts[start:]]
        for stems, meaning in _longest_first(table):
            if coming[: len(stems)] == stems:
                return len(stems), meaning
        return 0, None

    def number(self) -> str | None:
        """Consume a number, and return it as a formula has it."""
        text = self.peek()
        if self.take("inf", "infinite", "infinity", "∞"):
            return "inf"
        if self.take(*_NUMBER_WORDS):
            return str(_NUMBER_WORDS.index(text))
        if not re.fullmatch(_NUMBER, text):
            return None
        self.position += 1
        sign = "-" if text.startswith("-") else ""
        whole, point, decimals = text.lstrip("-").replace(",", "").partition(".")
        return sign + (whole.lstrip("0") or "0") + point + decimals


@cache
def _longest_first(table: str) -> list[tuple[list[str], str]]:
    """The stems and the meaning of each phrase, so that "edge connectivity" beats "edge"."""
    entries = []
    for meaning, phrases in phrase_tables()[table].items():
        for phrase in phrases:
            entries.append(([_stem(word) for word in re.split("[ _]", phrase)], meaning))
    return sorted(entries, key=lambda entry: -len(entry[0]))


def _stem(word: str) -> str:
    """The same as `stemOf` in the site's words.js."""
    return word.removesuffix("s") if len(word) > 3 and not word.endswith("ss") else word
