"""The hint for an unknown knob."""

from collections.abc import Mapping, Sequence

from ..errors import did_you_mean, nearest_spelling
from ..hints import entries_of
from ..hints.terms import look_up, singular, squashed, terms, words
from ..hints.wording import LONGEST_PHRASE
from . import peer_calls
from .knobs import Knob
from .model import Peer

_MOST_OFFERED = 3


def knob_hint(word: str, knobs: Mapping[str, Knob], peers: Sequence[Peer]) -> str:
    """The end of a sentence about an unknown knob."""
    word = word[:LONGEST_PHRASE]
    listing = f"the knobs are {', '.join(knobs)}" if knobs else "this shape has no knobs"
    for peer in peers:
        for argument in peer_calls.arguments(peer.library, peer.call):
            ours = [name for name in knobs if name in argument.variables]
            if argument.name == word and ours:
                return f"{did_you_mean(ours)} ({_translation(peer, argument)}; {listing})"

    offered = [name for name in knobs if squashed(name) == squashed(word)]
    offered = offered or _by_meaning(word, knobs)
    if not offered:
        if word == "seed":
            return f"; this shape is not random; {listing}"
        if any(word == entry.name for entry in entries_of("measure")):
            return f"; {word} is a measure, not a knob; {listing}"
        offered = _by_spelling(word, knobs)

    if 0 < len(offered) <= _MOST_OFFERED:
        return f"{did_you_mean(offered)} ({listing})"
    return f"; {listing}"


def _translation(peer: Peer, argument: peer_calls.Argument) -> str:
    if argument.text in argument.variables:
        return f"{peer.library} calls it {argument.name}"
    return f"{peer.library}'s {argument.name} is {argument.text}"


def _by_spelling(word: str, knobs: Mapping[str, Knob]) -> list[str]:
    """The knob that the word misspells, or those that it contains, as `initial_graph` does."""
    nearest = nearest_spelling(word, knobs)
    if nearest:
        return [nearest]
    return [name for name in knobs if len(name) > 1 and name in words(word)]


def _by_meaning(word: str, knobs: Mapping[str, Knob]) -> list[str]:
    """The knobs that have the word, or a synonym of it, in their names or summaries."""
    wanted = terms(word)
    equal = [name for name in knobs if wanted and terms(name) == wanted]
    if equal:
        return equal

    by_synonym = []
    for row in look_up("knobs", word):
        by_synonym += _first_described(row.split(", "), knobs)
    if by_synonym:
        return list(dict.fromkeys(by_synonym))

    # A single letter in a summary is a variable, and not a description.
    wanted = frozenset(term for term in wanted if len(term) > 1)
    if not wanted:
        return []
    described = [name for name, knob in knobs.items() if wanted <= _terms_of(knob)]
    # "Number of rows" is about rows, where "Length of the chain on each row" only mentions them.
    leading = [name for name in described if wanted & _leading_terms(knobs[name])]
    if leading or wanted in ({"node"}, {"edge"}):
        return leading
    return described


def _first_described(phrases: list[str], knobs: Mapping[str, Knob]) -> list[str]:
    """The knobs of the first phrase that describes any."""
    for phrase in phrases:
        found = [name for name, knob in knobs.items() if _is_described_as(knob, phrase)]
        if found:
            return found
    return []


def _is_described_as(knob: Knob, phrase: str) -> bool:
    text = " ".join(map(singular, words(f"{knob.name} {knob.summary}")))
    return f" {' '.join(map(singular, words(phrase)))} " in f" {text} "


def _terms_of(knob: Knob) -> frozenset[str]:
    kind = "probability" if knob.type == "probability" else ""
    return terms(f"{knob.name} {kind} {knob.summary}")


def _leading_terms(knob: Knob) -> frozenset[str]:
    """The terms of the name, and the first one of the summary."""
    first = next((word for word in words(knob.summary) if terms(word)), "")
    return terms(f"{knob.name} {first}")
