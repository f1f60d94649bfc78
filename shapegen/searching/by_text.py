"""Ranking shapes by the words of their manifests."""

from typing import NamedTuple

from ..hints import Entry, matching
from ..hints.terms import terms, words
from ..registry import glances, names


class Searchable(NamedTuple):
    """A shape with its text. `details` is its description and the algorithms that it slows down."""

    full_name: str
    entry: Entry
    details: str


def searchable_shapes() -> list[Searchable]:
    found = []
    for name in names.builtin_names():
        algorithms = [harm["algorithm"] for harm in names.value_of_key(name, "hurts") or ()]
        details = " ".join([*algorithms, names.value_of_key(name, "description") or ""])
        found.append(Searchable(name, glances.builtin_entry(name), details))
    for shape in names.registered():
        details = " ".join([*(harm.algorithm for harm in shape.hurts), shape.description])
        found.append(Searchable(shape.name, glances.registered_entry(shape), details))
    return found


def ranked(phrase: str, shapes: list[Searchable]) -> list[Searchable]:
    """The shapes that have all the words, best first. If none has, typing errors are corrected."""
    entries = [shape.entry for shape in shapes]
    return _ranked(phrase, shapes) or _ranked(matching.corrected(phrase, entries), shapes)


def _ranked(phrase: str, shapes: list[Searchable]) -> list[Searchable]:
    """Names count most, then synonyms, tags, summaries and details, in that order."""
    entries = [shape.entry for shape in shapes]
    # In "grid 3 4" the numbers are knob values.
    without_numbers = " ".join(word for word in words(phrase) if not word.isdigit())
    found = [
        *matching.same_name(phrase, entries),
        *matching.same_name(without_numbers, entries),
        *matching.by_synonym(phrase, entries),
        *matching.by_name(phrase, entries),
        *matching.containing(phrase, entries),
    ]
    wanted = terms(phrase)
    if wanted:
        found += [entry.name for entry in entries if wanted <= matching.all_terms(entry)]
        for shape in shapes:
            if wanted <= matching.all_terms(shape.entry) | terms(shape.details):
                found.append(shape.entry.name)
    by_name = {shape.entry.name: shape for shape in shapes}
    return [by_name[name] for name in dict.fromkeys(found)]
