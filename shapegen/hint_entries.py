"""The names of every kind, with the text that hints and `shapegen search` find them by."""

from .hints import Entry
from .registry import glances, names


def entries_of(kind: str) -> list[Entry]:
    """Everything of one of `hints.KINDS`. Only the package that declares that kind is imported."""
    if kind == "shape":
        return glances.shape_entries()
    if kind == "family":
        return [Entry(family) for family in names.families()]
    if kind == "measure":
        from .measures import MEASURES

        return [Entry(name, summary=measure.meaning) for name, measure in MEASURES.items()]
    if kind == "question":
        from .testing.questions import QUESTIONS

        return [Entry(name, summary=question.returns) for name, question in QUESTIONS.items()]

    from .formats.declarations import FORMATS

    entries = []
    for name, format in FORMATS.items():
        entries.append(Entry(name, [*format.other_names, *format.extensions]))
    return entries
