"""The known names that a phrase could mean. Each function returns them with the best first."""

from collections.abc import Iterable, Sequence

from ..errors import nearest_spelling
from . import Entry
from .terms import singular, squashed, terms, usual_names, words

# A shorter word is the start of too many others.
_SHORTEST_PREFIX = 4


def names_of(entry: Entry) -> list[str]:
    return [entry.name, *entry.other_names]


def same_name(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those whose name differs from the phrase only in case, accents and separators."""
    wanted = squashed(phrase)
    if not wanted:
        return []
    return [entry.name for entry in entries if wanted in map(squashed, names_of(entry))]


def by_synonym(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those that the table of synonyms gives."""
    known = {entry.name for entry in entries}
    return [name for name in usual_names(phrase) if name in known]


def by_name(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those that the phrase names in other words, or whose names or tags have all its terms."""
    wanted = terms(phrase)
    found = same_name(phrase, entries) or by_synonym(phrase, entries)
    if found or not wanted:
        return _distinct(found)

    equal = [entry for entry in entries if wanted in map(terms, names_of(entry))]
    equal.sort(key=lambda entry: terms(entry.name) != wanted)
    of_peers = [entry for entry in entries if wanted in map(terms, entry.peer_names)]
    # `is_connected` means one name, where the single word `chromatic` could mean several.
    if (equal or of_peers) and len(words(phrase)) > 1:
        return _distinct(entry.name for entry in [*equal, *of_peers])

    wider = _with_terms_in_name(wanted, entries)
    named = [entry.name for entry in [*equal, *wider, *of_peers]]
    return _distinct([*named, *containing(phrase, entries)])


def containing(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those that have all the terms in one of their names, and then in their names and tags."""
    wanted = terms(phrase)
    if not wanted:
        return []
    tagged = [entry for entry in entries if wanted <= _terms_of_all([entry.name, *entry.tags])]
    return _distinct(entry.name for entry in [*_with_terms_in_name(wanted, entries), *tagged])


def _with_terms_in_name(wanted: frozenset[str], entries: Sequence[Entry]) -> list[Entry]:
    """A main name comes before an alias, and a short one before a long one."""
    found = [entry for entry in entries if _within_one(wanted, names_of(entry))]
    return sorted(found, key=lambda one: (not wanted <= terms(one.name), len(terms(one.name))))


def by_description(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those whose text has all the terms, or else whose name has most of them and no others."""
    wanted = terms(phrase)
    if not wanted:
        return []
    described = [entry for entry in entries if wanted <= all_terms(entry)]
    described.sort(key=lambda entry: (-len(wanted & terms(entry.name)), len(entry.summary)))
    if described:
        return [entry.name for entry in described]

    narrower = []
    for entry in entries:
        own = terms(entry.name)
        if own < wanted and 2 * len(own) > len(wanted):
            narrower.append(entry.name)
    if narrower:
        return narrower

    # In `single_source_dijkstra`, the word that no name or summary has is the telling one.
    vocabulary = vocabulary_of(entries)
    telling = [word for word in words(phrase) if not terms(word) <= vocabulary]
    return _distinct(name for word in telling for name in by_synonym(word, entries))


def by_spelling(phrase: str, entries: Sequence[Entry]) -> list[str]:
    """Those that the phrase names once its typing errors are corrected."""
    vocabulary = vocabulary_of(entries)
    # `minimum_clique` is near `maximum_clique`, but a phrase of real words is no typing error.
    if terms(phrase) <= vocabulary:
        return []
    owners = {name: entry.name for entry in entries for name in entry.other_names}
    owners.update({entry.name: entry.name for entry in entries})
    nearest = nearest_spelling(phrase, owners)
    if nearest:
        return [owners[nearest]]
    return by_name(corrected(phrase, entries), entries)


def corrected(phrase: str, entries: Sequence[Entry]) -> str:
    """The phrase, with each unknown word replaced by a word of a name or tag that is near it."""
    vocabulary = vocabulary_of(entries)
    texts = [text for entry in entries for text in (*names_of(entry), *entry.tags)]
    candidates = sorted({word for text in texts for word in words(text)}, key=_shortest_first)
    result = []
    for word in words(phrase):
        if terms(word) <= vocabulary or len(word) < _SHORTEST_PREFIX:
            result.append(word)
            continue
        completions = (other for other in candidates if other.startswith(singular(word)))
        result.append(nearest_spelling(word, candidates) or next(completions, word))
    return " ".join(result)


def all_terms(entry: Entry) -> frozenset[str]:
    return _terms_of_all([*names_of(entry), *entry.peer_names, *entry.tags, entry.summary])


def vocabulary_of(entries: Sequence[Entry]) -> frozenset[str]:
    return frozenset().union(*map(all_terms, entries))


def _terms_of_all(texts: Iterable[str]) -> frozenset[str]:
    return frozenset().union(*map(terms, texts))


def _within_one(wanted: frozenset[str], texts: Iterable[str]) -> bool:
    return any(wanted <= terms(text) for text in texts)


def _shortest_first(word: str) -> tuple[int, str]:
    return len(word), word


def _distinct(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))
