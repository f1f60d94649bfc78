"""The registry: which shape a name means.

A built-in manifest is read only when its shape is first asked for, so that start-up does not grow
with the catalogue. Names come from the files' paths, and aliases and summaries from a search of the
files' bytes.
"""

import os
import re
import threading
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..errors import ManifestError, ShapegenError, shorten, warn
from ..hints import hint
from ..manifest.loader import read_manifest
from ..manifest.model import NATIVE, Shape
from ..manifest.settings import at_setting, is_pattern, knobs_in_name
from ..name_types import ShapeName
from ..resources import CATALOGUE
from .own_shapes import loading_hint

# Guards the tables below.
lock = threading.RLock()
# The users' shapes, by full name.
_registered: dict[str, Shape] = {}
_unregistered_builtins: set[str] = set()
_read_builtins: dict[str, Shape] = {}
# The answers of `find`, until the registry next changes.
_resolved: dict[str, Shape] = {}
# A name as people write it, with spaces, apostrophes or dashes. A file's path is not one.
_RESPELLABLE = re.compile(r"[\w .'\u2013-]{1,200}")


def shape(name: ShapeName) -> Shape:
    """Look up a shape.

    Args:
        name: Its full name (`family.name`), its short name or an alias. Case and separators do not
            matter. A name for certain knob values, such as `K5`, returns the shape with those
            values as its defaults.

    Returns:
        The shape, with its `summary`, its `knobs` and the rest of its manifest.

    Raises:
        ShapegenError: `unknown-shape`, or `ambiguous-shape` if the name fits several.

    Example:
        >>> import shapegen as sg
        >>> list(sg.shape("hypercube").knobs)
        ['d']
        >>> sg.shape("complete_bipartite") is sg.shape("complete-bipartite")
        True
    """
    if not isinstance(name, str):
        raise not_a_name(name)
    found = find(name)
    if found is None:
        message = f"unknown shape '{shorten(name, 80)}'{unknown_shape_hint(name)}"
        raise ShapegenError("unknown-shape", message)
    return found


def unknown_shape_hint(name: str) -> str:
    """How to load the user's manifest of this name, or else which known names it resembles."""
    return loading_hint(name) or hint(name, "shape")


def typed_shape(name: str) -> Shape:
    """`shape`, with a warning if the name is reserved and a user's shape has it too.

    Only the command uses this. Programs and manifests use reserved names on purpose.
    """
    found = shape(name)
    wanted = _normalized(name).lower()
    for own in registered():
        if found.builtin and _is_among(wanted, (own.short_name, *own.aliases)):
            advice = f"for your own shape, write {own.name}"
            warn(f"'{name}' means the built-in {found.name}; {advice}")
    return found


def shapes() -> list[Shape]:
    """List the shapes, both built-in and registered. The first call reads the whole catalogue.

    Returns:
        The shapes, in the order of their full names.

    Example:
        >>> import shapegen as sg
        >>> sg.shape("petersen") in sg.shapes()
        True
        >>> "wheel" in [shape.short_name for shape in sg.shapes() if shape.family == "classic"]
        True
    """
    with lock:
        everything = [*map(_builtin, builtin_names()), *_registered.values()]
    return sorted(everything, key=lambda found: found.name)


def shapes_mentioning(key: str, text: str) -> list[Shape]:
    """`shapes`, but for the built-in ones that lack this text under a top-level key.

    Those are never parsed, so this is a quick first step of a search.
    """
    with lock:
        mentioning = [name for name in builtin_names() if text.encode() in _text_of_key(name, key)]
        found = [*map(_builtin, mentioning), *_registered.values()]
    return sorted(found, key=lambda one: one.name)


def tagged(tag: str) -> list[Shape]:
    """The shapes that have a tag, in the order of their full names."""
    return [found for found in shapes_mentioning("tags", tag) if tag in found.tags]


def register(shape: Shape) -> None:
    r"""Add a shape to this process's registry, so that recipes and other shapes can name it.

    Args:
        shape: A shape, as returned by `load_shape`.

    Raises:
        ShapegenError: `duplicate-shape` if its full name is taken, or `not-a-shape`.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> text = "name: my.vee\nsummary: Two edges.\nbuild: {order: 3, edges: [[0, 1], [0, 2]]}"
        >>> _ = Path("vee.yaml").write_text(text)
        >>> sg.register(sg.load_shape("vee.yaml"))
        >>> sg.build("vee").recipe
        'my.vee()'
    """
    if not isinstance(shape, Shape):
        message = f"register takes a Shape, as load_shape gives, not {shorten(repr(shape))}"
        raise ShapegenError("not-a-shape", message)
    with lock:
        owner = _owner_of(shape.name)
        if owner is not None:
            message = f"the name {shape.name} is taken by {owner}; choose another"
            raise ShapegenError("duplicate-shape", message, shape.place)
        if shape.builtin and shape.name in builtin_files() and shape is _builtin(shape.name):
            _unregistered_builtins.discard(shape.name)
        else:
            _registered[shape.name] = shape
        _resolved.clear()


def unregister(name: str) -> None:
    """Remove a shape from this process's registry. If there is no such shape, nothing happens.

    Args:
        name: Its full name, its short name or an alias, in the exact case. A built-in shape can be
            removed too.

    Raises:
        ShapegenError: `ambiguous-shape` if the name fits several shapes.

    Example:
        >>> import shapegen as sg
        >>> bull = sg.shape("bull")
        >>> sg.unregister("bull")
        >>> bull in sg.shapes()
        False
        >>> sg.register(bull)
    """
    with lock:
        found = _find_as_spelt(name)
        if found is None or found.setting:
            return
        if found.name in _registered:
            del _registered[found.name]
        else:
            _unregistered_builtins.add(found.name)
        _resolved.clear()


def not_a_name(value: object) -> ShapegenError:
    return ShapegenError("unknown-shape", f"a shape's name is text, not {shorten(repr(value), 60)}")


def _owner_of(full_name: str) -> str | None:
    """What has this name already, as a message says it."""
    wanted = _normalized(full_name)
    for other in _registered.values():
        if _normalized(other.name) == wanted:
            return str(other.place)
    if wanted in builtin_names():
        return "a built-in shape"
    return None


def find(name: str) -> Shape | None:
    """The shape that a name means, or None."""
    with lock:
        if name not in _resolved:
            found = _find_as_spelt(name) or _find_respelt(name)
            if found is None:
                return None
            _resolved[name] = found
        return _resolved[name]


def find_if_clear(name: str) -> Shape | None:
    """`find`, but None if the name fits several shapes, or spells a knob that is out of range."""
    try:
        return find(name)
    except ShapegenError:
        return None


def _find_as_spelt(name: str) -> Shape | None:
    for matches in _matches_by_rank(_normalized(name)):
        if len(matches) > 1:
            choices = " or ".join(sorted(match.name for match in matches))
            message = f"'{name}' could be {choices}; give the full name"
            raise ShapegenError("ambiguous-shape", message)
        if matches:
            return matches[0]
    return None


def _find_respelt(name: str) -> Shape | None:
    """The one shape whose name differs only in case, or else also in accents and separators."""
    if not _RESPELLABLE.fullmatch(name):
        return None
    letters = _letters(name)
    same_letters = [other for other in known_names() if _letters(other) == letters]
    wanted = _normalized(name).lower()
    same_but_case = [other for other in same_letters if _normalized(other).lower() == wanted]

    matches = {}
    for spelling in same_but_case or same_letters:
        found = _find_as_spelt(spelling)
        if found:
            matches[found.name] = found
    # As with exact names, a new shape in the catalogue must not displace a user's.
    chosen = [found for found in matches.values() if not found.builtin] or list(matches.values())
    return chosen[0] if len(chosen) == 1 else None


def _letters(name: str) -> list[str]:
    """Dots count, so that the file `path.graph` is not taken for the alias `path_graph`."""
    from ..hints.terms import squashed

    return [squashed(part) for part in name.split(".")]


def _matches_by_rank(wanted: str) -> Iterator[list[Shape]]:
    """The shapes that a name could mean, in ranks. The first rank that has any wins.

    A user's full name comes first, as no built-in shape can have it. The reserved names come next,
    and then the users' short names and aliases. The other built-in names follow those, so that a
    new shape in the catalogue never changes what a user's program builds. Settings come last,
    except that a user's setting keeps its name against the aliases that were added later.
    """
    users = list(_registered.values())
    builtins = builtin_names()
    yield [found for found in users if _normalized(found.name) == wanted]
    own = [found for found in users if _is_among(wanted, (found.short_name, *found.aliases))]
    if own and wanted not in reserved_names():
        yield own
    yield [_builtin(name) for name in builtins if wanted in (name, _short_name(name))]
    if wanted in _names_in_file("yielding-aliases.txt"):
        yield _at_setting(wanted, users)
    yield _builtins_with_alias(wanted, builtins)
    yield own
    yield _at_setting(wanted, users)
    yield _at_setting(wanted, [_builtin(name) for name in builtins if _has_setting(name, wanted)])


def reserved_names() -> frozenset[str]:
    """The short names and aliases that mean a built-in shape even if a user's shape has them."""
    return _names_in_file("reserved-names.txt")


@cache
def _names_in_file(file_name: str) -> frozenset[str]:
    lines = (CATALOGUE / file_name).read_text(encoding="utf-8").splitlines()
    return frozenset(word for line in lines if not line.startswith("#") for word in line.split())


def _setting_names(name: str) -> list[str]:
    if not _text_of_key(name, "settings"):
        return []
    return [setting["name"] for setting in value_of_key(name, "settings") or ()]


def setting_names() -> list[str]:
    """The names of all settings but patterns such as `K{n}`. No manifest is parsed whole."""
    found = [known for name in builtin_names() for known in _setting_names(name)]
    found += [setting.name for owner in registered() for setting in owner.settings]
    return [name for name in found if not is_pattern(name)]


def _has_setting(name: str, wanted: str) -> bool:
    return any(knobs_in_name(known, wanted) is not None for known in _setting_names(name))


def _at_setting(wanted: str, owners: list[Shape]) -> list[Shape]:
    matches = []
    for owner in owners:
        for setting in owner.settings:
            from_name = knobs_in_name(setting.name, wanted)
            if from_name is not None:
                matches.append(at_setting(owner, setting, from_name))
                break
    return matches


def _builtins_with_alias(wanted: str, builtins: list[str]) -> list[Shape]:
    """Only a manifest whose `aliases` hold the name's bytes is parsed."""
    escaped = re.escape(wanted.encode(errors="replace"))
    pattern = re.compile(escaped.replace(rb"\-", rb"[-_]"))
    matches = []
    for name in builtins:
        if pattern.search(_text_of_key(name, "aliases")):
            candidate = _builtin(name)
            if _is_among(wanted, candidate.aliases):
                matches.append(candidate)
    return matches


def _normalized(name: str) -> str:
    return name.strip().replace("_", "-")


def _is_among(wanted: str, names: tuple[str, ...]) -> bool:
    return wanted in map(_normalized, names)


def _family(full_name: str) -> str:
    return full_name.partition(".")[0]


def _short_name(full_name: str) -> str:
    return full_name.partition(".")[2]


def builtin_names() -> list[str]:
    """The full names of the built-in shapes that have not been unregistered."""
    return [name for name in builtin_files() if name not in _unregistered_builtins]


def registered() -> list[Shape]:
    """The shapes that were registered since the process began."""
    with lock:
        return list(_registered.values())


def known_names() -> list[str]:
    """Every alias, full name and short name, and the settings' names that have no number."""
    aliases_by_name = {}
    with lock:
        for name in builtin_names():
            aliases_by_name[name] = [*(value_of_key(name, "aliases") or ()), *_setting_names(name)]
        for name, found in _registered.items():
            aliases_by_name[name] = [*found.aliases, *(one.name for one in found.settings)]
    known = []
    for name, aliases in aliases_by_name.items():
        known += [*aliases, name, _short_name(name)]
    return [name for name in known if not is_pattern(name)]


def of_family(family: str | None) -> list[Shape]:
    """The shapes of a family, or all shapes if it is None."""
    return [shape(name) for name in _names_in(family)]


def summaries(family: str | None) -> dict[str, str]:
    """The summaries of those shapes by full name, without parsing the built-in manifests whole."""
    found = {}
    for name in _names_in(family):
        summary = None if name in _registered else value_of_key(name, "summary")
        found[name] = summary or shape(name).summary
    return found


def full_names() -> list[str]:
    """The names of all shapes: the built-in ones, and then the user's."""
    with lock:
        return [*builtin_names(), *_registered]


def families() -> list[str]:
    return sorted(set(map(_family, full_names())))


def family_summaries() -> dict[str, str]:
    """The summary of each built-in family, in the order of catalogue/families.txt."""
    found = {}
    for line in (CATALOGUE / "families.txt").read_text(encoding="utf-8").splitlines():
        if ": " in line and not line.startswith("#"):
            family, summary = line.split(": ", 1)
            found[family] = summary
    return found


def _names_in(family: str | None) -> list[str]:
    everything = sorted(full_names())
    if family is None:
        return everything
    known = families()
    if family not in known and _normalized(family).lower() in known:
        family = _normalized(family).lower()
    if family not in known:
        message = f"unknown family '{shorten(family, 80)}'{hint(family, 'family')}"
        raise ShapegenError("unknown-family", message)
    return [name for name in everything if _family(name) == family]


@cache
def builtin_files() -> dict[str, str]:
    """The file of each built-in shape, by full name. No manifest is opened."""
    found = {}
    for family in sorted(os.listdir(CATALOGUE)):
        folder = os.path.join(CATALOGUE, family)
        if family == "datasets" or not os.path.isdir(folder):
            continue
        for file in sorted(os.listdir(folder)):
            stem, extension = os.path.splitext(file)
            if extension in (".yaml", ".yml") and not stem.startswith("."):
                found[f"{family}.{stem}"] = os.path.join(folder, file)
    return found


def adopt_builtin(name: str, checked: Shape | None) -> Shape:
    """The built-in shape of this name. If it is unread, one just read from its file will serve."""
    with lock:
        if checked and (checked.name, checked.place.file) == (name, builtin_files()[name]):
            _read_builtins.setdefault(name, checked)
        return shape(name)


def _builtin(name: str) -> Shape:
    with lock:
        if name not in _read_builtins:
            _read_builtins[name] = _read_builtin(name)
        return _read_builtins[name]


def _read_builtin(name: str) -> Shape:
    """Read a built-in manifest.

    The schema check is left to `verify` and the tests, as importing it takes longer than all the
    rest of a build. Only a manifest that turns out wrong is read again with it, to report faults.
    """
    path = Path(builtin_files()[name])
    # Without the schema, a malformed manifest can raise any of these.
    with suppress(AttributeError, KeyError, TypeError, ValueError):
        draft = read_manifest(path, builtin=True, use_schema=False)
        found = draft.shape
        if found and not draft.faults and found.name == name and NATIVE in found.streams:
            return found

    draft = read_manifest(path, builtin=True)
    if draft.faults:
        raise ManifestError(draft.faults)
    place = draft.shape.place if draft.shape else None
    message = f"to match its path, the name must be {name}"
    raise ManifestError([ShapegenError("bad-name", message, place)])


@cache
def _text_of_key(name: str, key: str) -> bytes:
    """The lines of one top-level key of a built-in manifest, found without parsing."""
    # The key's own line, and each next one that begins with a space, a comment or a list item.
    pattern = rb"\n(%b:.*(\n[\s#-].*)*)" % key.encode()
    with open(builtin_files()[name], "rb") as file:
        found = re.search(pattern, b"\n" + file.read())
    return found.group(1) if found else b""


@cache
def value_of_key(name: str, key: str) -> Any:
    """That key's value, or None. It takes a fiftieth of the time of reading the manifest."""
    if not _text_of_key(name, key):
        return None
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        return yaml.load(_text_of_key(name, key), loader)[key]
    except (yaml.YAMLError, TypeError):
        return None
