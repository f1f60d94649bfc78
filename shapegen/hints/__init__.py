"""Hints for unknown names, by meaning first and by spelling last.

`terms` turns a name into words that can be compared, with the help of catalogue/synonyms.txt.
`matching` finds the names that those words could mean, and `wording` writes the hint.

A hint needs the names of every kind, so that it can say "girth is a measure" to someone who asked
for a shape. Most of those are declared in higher packages. So this package only keeps a place for
the function that lists them, and `shapegen/__init__.py` fills it.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

KINDS = ("shape", "measure", "question", "format", "family")


class Entry(NamedTuple):
    """Something that has a name, with the text that it can be found by."""

    name: str
    other_names: Sequence[str] = ()
    tags: Sequence[str] = ()
    summary: str = ""
    # What other libraries call it. These count for less, as igraph's `Tree` is just one tree.
    peer_names: Sequence[str] = ()


_listers: list[Callable[[str], list[Entry]]] = []


def set_lister(lister: Callable[[str], list[Entry]]) -> None:
    _listers[:] = [lister]


def entries_of(kind: str) -> list[Entry]:
    """Everything of one of the `KINDS`."""
    return _listers[0](kind)


def hint(word: str, kind: str, also: Iterable[str] = ()) -> str:
    """The end of a sentence about an unknown name of one of the `KINDS`. It begins with "; ".

    `also` has further names that are valid in the same place.
    """
    from .wording import hint_among  # a first build has no need of it

    return hint_among(word, kind, [*entries_of(kind), *map(Entry, also)])
