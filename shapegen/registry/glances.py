"""Shapes and families as entries for hints, made without parsing the built-in manifests whole."""

from collections.abc import Iterable

from ..hints import Entry
from ..manifest.peer_calls import called_function
from ..manifest.settings import is_pattern
from . import names


def shape_entries() -> list[Entry]:
    """An entry for each shape under its shortest sure name, and one for each named setting."""
    entries = []
    with names.lock:
        for name in names.builtin_names():
            entries += _builtin_entries(name)
        for shape in names.registered():
            tags = [shape.family, *shape.tags]
            other_names = [shape.short_name, *shape.aliases]
            peer_names = _functions(peer.call for peer in shape.peers)
            entries.append(Entry(shape.name, other_names, tags, shape.summary, peer_names))
            entries += [Entry(one.name) for one in shape.settings if not is_pattern(one.name)]
    return entries


def family_entries() -> list[Entry]:
    with names.lock:
        everything = [*names.builtin_names(), *(shape.name for shape in names.registered())]
    return [Entry(family) for family in sorted({name.partition(".")[0] for name in everything})]


def _builtin_entries(name: str) -> list[Entry]:
    family, _, short_name = name.partition(".")
    other_names = names.value_of_key(name, "aliases") or ()
    peers = (names.value_of_key(name, "peers") or {}).values()
    peer_names = _functions(peer if isinstance(peer, str) else peer["call"] for peer in peers)
    tags = [family, *(names.value_of_key(name, "tags") or ())]
    if "directed" in (names.value_of_key(name, "knobs") or ()):
        tags.append("directed")
    summary = names.value_of_key(name, "summary") or ""
    setting_names = [setting["name"] for setting in names.value_of_key(name, "settings") or ()]
    settings = [Entry(one) for one in setting_names if not is_pattern(one)]
    return [Entry(short_name, other_names, tags, summary, peer_names), *settings]


def _functions(calls: Iterable[str]) -> list[str]:
    """The functions of those peers that build the shape with one plain call."""
    return [function for function in map(called_function, calls) if function]
