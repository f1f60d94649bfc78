"""The command `search`.

`query` reads it, with the grammar in `conditions` and the tables in `phrases`. `by_text` ranks
shapes, and `by_value` finds graphs.
"""

from typing import NamedTuple

from ..hints import Entry, entries_of, matching
from ..registry import names
from . import by_text
from .query import Query, read_query

__all__ = ["Query", "Result", "read_query", "search"]


class Result(NamedTuple):
    """Something that a search found. `recipe` is a graph with the values asked for."""

    kind: str
    name: str
    summary: str
    recipe: str | None = None


def search(query: Query) -> list[Result]:
    """The shapes that match, best first, and then the measures, questions, formats and families."""
    shapes = by_text.searchable_shapes()
    results: dict[str, Result] = {}
    if query.may_be_text:
        results.update(_named_setting(query.text))
        for shape in by_text.ranked(query.text, shapes):
            results.setdefault(shape.full_name, _shape_result(shape))

    if query.where:
        from .by_value import smallest_matches

        among = by_text.ranked(query.other_words, shapes) if query.other_words else shapes
        by_name = {shape.full_name: shape for shape in among}
        recipes = smallest_matches(query.where, list(by_name))
        for name in by_name if query.other_words else recipes:
            if name in recipes:
                results[name] = _shape_result(by_name[name])._replace(recipe=recipes[name])

    if query.may_be_text:
        return [*results.values(), *_other_kinds(query.text)]
    return list(results.values())


def _shape_result(shape: by_text.Searchable) -> Result:
    return Result("shape", shape.full_name, shape.entry.summary)


def _named_setting(text: str) -> dict[str, Result]:
    """The shape behind a name such as `K5` or `king`."""
    found = names.find_if_clear(text)
    if found is None or found.setting is None:
        return {}
    from ..registry.building import prepare

    return {found.name: Result("shape", found.name, found.summary, prepare(found, {}).recipe())}


def _other_kinds(text: str) -> list[Result]:
    """Every measure is also a question, but is listed once."""
    results: dict[str, Result] = {}
    for kind in ("measure", "question", "format", "family"):
        entries: dict[str, Entry] = {entry.name: entry for entry in entries_of(kind)}
        listed = list(entries.values())
        found = matching.containing(text, listed)
        if kind != "family":
            found = [*matching.by_name(text, listed), *found]
        for name in found:
            results.setdefault(name, Result(kind, name, entries[name].summary))
    return list(results.values())
