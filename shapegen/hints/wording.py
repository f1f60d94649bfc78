"""The text of a hint."""

from collections.abc import Sequence

from ..errors import did_you_mean
from . import KINDS, Entry, entries_of, matching
from .terms import squashed, terms, words

_MOST_OFFERED = 4
# No name is this long, so the rest of a longer text is not looked at.
LONGEST_PHRASE = 100
_LISTINGS = {
    "shape": "`shapegen list` shows all shapes, and `shapegen search WORDS` searches them",
    "measure": "`shapegen list --measures` shows all measures",
    "question": "`shapegen list --questions` shows all questions",
}
_DESCRIPTIONS = {
    "shape": "a shape",
    "measure": "a measure",
    "question": "a question for `check`",
    "format": "a file format",
    "family": "a family of shapes",
}


def hint_among(word: str, kind: str, entries: Sequence[Entry]) -> str:
    """Offer the names that a word could mean. Failing that, say where to find the valid ones."""
    phrase = _without_prefix(word[:LONGEST_PHRASE])
    offered = matching.by_name(phrase, entries)
    if offered:
        return _offer(offered, phrase, kind)

    other_kind = _of_another_kind(phrase, kind)
    if other_kind:
        return f"; {other_kind}{_listing(kind, entries)}"

    offered = matching.by_description(phrase, entries) or matching.by_spelling(phrase, entries)
    if offered:
        return _offer(offered, phrase, kind)
    return _listing(kind, entries)


def _without_prefix(word: str) -> str:
    """`nx.path_graph` and `classic.petersen` are looked up by their last part."""
    prefix, _, rest = word.rpartition(".")
    return rest if prefix and rest else word


def _offer(names: list[str], phrase: str, kind: str) -> str:
    text = did_you_mean(names[:_MOST_OFFERED])
    if kind == "shape" and len(names) >= _MOST_OFFERED:
        text += f" `shapegen search {' '.join(words(phrase))}` lists more"
    elif len(names) > _MOST_OFFERED and kind in _LISTINGS:
        text += f" {_LISTINGS[kind]}"
    return text


def _of_another_kind(phrase: str, kind: str) -> str:
    """As in "girth is a measure, not a shape", or nothing."""
    if not terms(phrase):
        return ""
    for find in (matching.same_name, matching.by_synonym):
        for other in KINDS:
            found = [] if other == kind else find(phrase, entries_of(other))
            if not found:
                continue
            what = f"{_DESCRIPTIONS[other]}, not {_DESCRIPTIONS[kind]}"
            if squashed(found[0]) == squashed(phrase):
                return f"{found[0]} is {what}"
            return f"you may mean {found[0]}, which is {what}"
    return ""


def _listing(kind: str, entries: Sequence[Entry]) -> str:
    if kind in _LISTINGS:
        return f"; {_LISTINGS[kind]}"
    plural = "families" if kind == "family" else f"{kind}s"
    return f"; the {plural} are {', '.join(entry.name for entry in entries)}"
