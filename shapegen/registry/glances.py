"""Shapes as entries for hints, made without parsing the built-in manifests whole."""

from collections.abc import Iterable

from ..hints import Entry
from ..manifest.model import Shape
from ..manifest.peer_calls import called_function
from ..manifest.settings import is_pattern
from . import names


def shape_entries() -> list[Entry]:
    """An entry for each shape, and one for each setting that has a plain name."""
    entries = []
    settings = []
    with names.lock:
        for name in names.builtin_names():
            entries.append(builtin_entry(name))
            settings += [one["name"] for one in names.value_of_key(name, "settings") or ()]
        for shape in names.registered():
            entries.append(registered_entry(shape))
            settings += [one.name for one in shape.settings]
    return [*entries, *(Entry(name) for name in settings if not is_pattern(name))]


def builtin_entry(name: str) -> Entry:
    """A built-in shape is offered by its short name."""
    family, _, short_name = name.partition(".")
    aliases = names.value_of_key(name, "aliases") or ()
    tags = [family, *(names.value_of_key(name, "tags") or ())]
    if names.value_of_key(name, "directed") not in (None, "false"):
        tags.append("directed")
    summary = names.value_of_key(name, "summary") or ""
    peers = (names.value_of_key(name, "peers") or {}).values()
    peer_names = _functions(peer if isinstance(peer, str) else peer["call"] for peer in peers)
    return Entry(short_name, aliases, tags, summary, peer_names)


def registered_entry(shape: Shape) -> Entry:
    """A user's shape is offered by its full name, as a built-in one may have its short name."""
    other_names = [shape.short_name, *shape.aliases]
    peer_names = _functions(peer.call for peer in shape.peers)
    return Entry(shape.name, other_names, [shape.family, *shape.tags], shape.summary, peer_names)


def _functions(calls: Iterable[str]) -> list[str]:
    """The functions of those peers that build the shape with one plain call."""
    return [function for function in map(called_function, calls) if function]
