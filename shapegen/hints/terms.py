"""From a name or a phrase to its terms: the words that carry its meaning, each in one spelling."""

import re
import unicodedata
from functools import cache, lru_cache

from ..resources import CATALOGUE

_WORD = re.compile(r"[^\W_]+")
_CAMEL_CASE_GAP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")


def words(text: str) -> list[str]:
    """The words in lower case and without accents. `ErdősRényi` has two."""
    decomposed = unicodedata.normalize("NFKD", text)
    plain = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return _WORD.findall(_CAMEL_CASE_GAP.sub(" ", plain).lower())


@lru_cache(maxsize=8192)
def squashed(text: str) -> str:
    """The letters and digits alone, so that `tree_width` and `Treewidth` are the same."""
    return "".join(words(text))


@lru_cache(maxsize=8192)
def terms(text: str) -> frozenset[str]:
    """The words with plurals and synonyms made alike, and without words such as "of" or "is"."""
    found: set[str] = set()
    replacements = _replacements()
    for word in map(singular, words(text)):
        found.update(replacements.get(word, [word]))
    return frozenset(found)


def singular(word: str) -> str:
    """A crude stem. It only has to be the same for a noun and its plural."""
    if len(word) <= 3 or word.endswith(("ss", "us", "is")):
        return word
    if word.endswith("ies"):
        return word[:-3] + "y"
    if word.endswith(("shes", "ches", "xes", "sses")):
        return word[:-2]
    return word.removesuffix("s")


def usual_names(phrase: str) -> list[str]:
    """The names, of any kind, that the table of synonyms gives for a phrase."""
    return [name for right in look_up("names", phrase) for name in right.split()]


def look_up(section: str, phrase: str) -> list[str]:
    """The right sides of the rows that have a phrase, and then of those with the same terms."""
    table = rows(section)
    exact = [right for left, right in table if squashed(phrase) in map(squashed, left)]
    if not terms(phrase):
        return exact
    alike = [right for left, right in table if terms(phrase) in map(terms, left)]
    return list(dict.fromkeys([*exact, *alike]))


@cache
def rows(section: str) -> list[tuple[list[str], str]]:
    """The rows of a section of the table: the phrases left of `=`, and the text right of it."""
    found = []
    current = ""
    for line in (CATALOGUE / "synonyms.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            current = line.strip("[]")
        elif current == section and line and not line.startswith("#"):
            left, _, right = line.partition(" = ")
            found.append((left.split(", "), right))
    return found


@cache
def listed(section: str) -> list[str]:
    """The words of a section that has no `=`."""
    return [word for (line,), _ in rows(section) for word in line.split()]


@cache
def _replacements() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {word: [] for word in listed("ignored")}
    for left, right in rows("words"):
        for word in left:
            found[singular(word)] = right.split()
    return found
