"""The registry: which shape a name means. Built-in manifests are read when they are first asked for."""

import os
import re
import threading
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..errors import ManifestError, ShapegenError, shorten, suggest
from ..manifest.loader import read_manifest
from ..manifest.model import NATIVE, Shape
from ..resources import CATALOGUE

lock = threading.RLock()
_registered: dict[str, Shape] = {}
_unregistered_builtins: set[str] = set()
_resolved: dict[str, Shape] = {}


@cache
def builtin_files() -> dict[str, str]:
    """The full name and file of each built-in shape. Only folders are listed: no manifest is opened."""
    found = {}
    for family in sorted(os.listdir(CATALOGUE)):
        if family != "datasets" and os.path.isdir(folder := os.path.join(CATALOGUE, family)):
            for file in sorted(os.listdir(folder)):
                stem, extension = os.path.splitext(file)
                if extension in (".yaml", ".yml") and not stem.startswith("."):
                    found[f"{family}.{stem}"] = os.path.join(folder, file)
    return found


@cache
def _builtin(name: str) -> Shape:
    """The schema check is left to `verify` and the tests: importing it takes longer than all the rest of a build."""
    path = Path(builtin_files()[name])
    with suppress(AttributeError, KeyError, TypeError, ValueError):
        quick = read_manifest(path, builtin=True, use_schema=False)
        if (
            quick.shape
            and not quick.faults
            and quick.shape.name == name
            and NATIVE in quick.shape.streams
        ):
            return quick.shape
    draft = read_manifest(path, builtin=True)
    place = draft.shape.place if draft.shape else None
    raise ManifestError(
        draft.faults
        or [ShapegenError("bad-name", f"to match its path, the name must be {name}", place)]
    )


def builtin_names() -> list[str]:
    return [name for name in builtin_files() if name not in _unregistered_builtins]


def _spelling(name: str) -> str:
    return name.strip().replace("_", "-")


def _matches(name: str) -> Iterator[list[Shape]]:
    """The shapes that a name could mean, the strongest claims first. A user's shape never hides a built-in one."""
    wanted, builtins, own = _spelling(name), builtin_names(), list(_registered.values())
    yield [shape for shape in own if _spelling(shape.name) == wanted]
    yield [_builtin(full) for full in builtins if wanted in (full, full.partition(".")[2])]
    # Searching the bytes first spares parsing the whole catalogue.
    pattern = re.compile(re.escape(wanted.encode(errors="replace")).replace(rb"\-", rb"[-_]"))
    likely = (_builtin(full) for full in builtins if pattern.search(_lines_of(full, "aliases")))
    yield [shape for shape in likely if wanted in map(_spelling, shape.aliases)]
    yield [shape for shape in own if wanted in map(_spelling, (shape.short_name, *shape.aliases))]


@cache
def _lines_of(name: str, key: str) -> bytes:
    """One top-level key of a built-in manifest, found without parsing."""
    with open(builtin_files()[name], "rb") as file:
        found = re.search(rb"^%b:.*(\n[\s#-].*)*" % key.encode(), file.read(), re.MULTILINE)
    return found.group() if found else b""


def _glance(name: str, key: str) -> Any:
    """That key's value, or None. It takes a fiftieth of the time of reading the manifest."""
    with suppress(yaml.YAMLError, TypeError):
        return yaml.load(_lines_of(name, key), getattr(yaml, "CBaseLoader", yaml.BaseLoader))[key]
    return None


def find(name: str) -> Shape | None:
    with lock:
        if name not in _resolved:
            found = next(filter(None, _matches(name)), None)
            if found is None:
                return None
            if len(found) > 1:
                names = " or ".join(sorted(shape.name for shape in found))
                raise ShapegenError(
                    "ambiguous-shape", f"'{name}' could be {names}; give the full name"
                )
            _resolved[name] = found[0]
        return _resolved[name]


def known_names() -> list[str]:
    with lock:
        aliases = {name: _glance(name, "aliases") or () for name in builtin_names()}
        aliases |= {name: found.aliases for name, found in _registered.items()}
    return [
        name for full, others in aliases.items() for name in (*others, full, full.partition(".")[2])
    ]


def shape(name: str) -> Shape:
    """The shape with this full name, short name or alias. `_` and `-` are the same in names."""
    if not isinstance(name, str):
        raise ShapegenError(
            "unknown-shape", f"a shape's name is text, not {shorten(repr(name), 60)}"
        )
    if (found := find(name)) is None:
        hint = suggest(name, known_names()) or "; `shapegen list` shows all shapes"
        raise ShapegenError("unknown-shape", f"unknown shape '{shorten(name, 80)}'{hint}")
    return found


def shapes() -> list[Shape]:
    """Every registered shape, in order of name."""
    with lock:
        return sorted(
            [*map(_builtin, builtin_names()), *_registered.values()], key=lambda found: found.name
        )


def registered() -> list[Shape]:
    """The shapes that were registered since the process began."""
    with lock:
        return list(_registered.values())


def register(shape: Shape) -> None:
    """Add a shape. A name that is already taken is refused with `duplicate-shape`."""
    if not isinstance(shape, Shape):
        raise ShapegenError(
            "not-a-shape",
            f"register takes a Shape, as load_shape gives, not {shorten(repr(shape))}",
        )
    with lock:
        wanted = _spelling(shape.name)
        owners = [
            str(other.place) for other in _registered.values() if _spelling(other.name) == wanted
        ]
        if owners or wanted in builtin_names():
            owner = owners[0] if owners else "a built-in shape"
            raise ShapegenError(
                "duplicate-shape",
                f"the name {shape.name} is taken by {owner}; choose another",
                shape.place,
            )
        if shape.builtin and shape.name in builtin_files() and shape is _builtin(shape.name):
            _unregistered_builtins.discard(shape.name)
        else:
            _registered[shape.name] = shape
        _resolved.clear()


def unregister(name: str) -> None:
    """Remove the shape with this name. If there is none, nothing happens."""
    with lock:
        if (found := find(name)) is not None and _registered.pop(found.name, None) is None:
            _unregistered_builtins.add(found.name)
        _resolved.clear()


def _names_in(family: str | None) -> list[str]:
    with lock:
        everything = sorted([*builtin_names(), *_registered])
    families = sorted({name.partition(".")[0] for name in everything})
    if family is not None and family not in families:
        raise ShapegenError(
            "unknown-family", f"unknown family '{family}'{suggest(family, families, 'families')}"
        )
    return [name for name in everything if family in (None, name.partition(".")[0])]


def of_family(family: str | None) -> list[Shape]:
    """All shapes if no family is given."""
    return [shape(name) for name in _names_in(family)]


def summaries(family: str | None) -> dict[str, str]:
    """By full name, without reading the built-in manifests whole."""
    return {
        name: (name not in _registered and _glance(name, "summary")) or shape(name).summary
        for name in _names_in(family)
    }
