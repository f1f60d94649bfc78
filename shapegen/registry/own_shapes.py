"""Advice for a user whose own shape was not found by the name that they typed."""

import os
import shlex

from ..errors import shorten
from ..expressions import show
from ..manifest.model import Shape

_ENDINGS = (".yaml", ".yml")
# The file of each shape that `load_shape` has read, by the names that could mean the shape.
_files_read: dict[str, str] = {}


def note_read(shape: Shape) -> None:
    """Remember a shape that was read and not registered."""
    for name in (shape.name, shape.short_name, *shape.aliases):
        _files_read[_spelling(name)] = shape.place.file


def loading_hint(name: str) -> str:
    """The end of a sentence about an unknown name, or "" if no manifest is known for it."""
    if name.lower().endswith(_ENDINGS):
        call = _load_call(shorten(name, 200))
        return f"; to use a manifest, call {call} and then use its shape's name"

    file = _files_read.get(_spelling(name))
    if file:
        return (
            "; load_shape does not register a shape, so pass the Shape that it returned in place "
            f"of the name, or call {_load_call(file)}"
        )

    # `shapegen new` names a file after its shape.
    short_name = name.rpartition(".")[2]
    for ending in _ENDINGS:
        file = short_name + ending
        if os.path.isfile(file):
            return (
                f"; if it is the shape in {file}, load that file with "
                f"`--catalogue {shlex.quote(file)}`, or in Python with {_load_call(file)}"
            )
    return ""


def _load_call(file: str) -> str:
    return f"sg.load_catalogue({show(file)})"


def _spelling(name: str) -> str:
    return name.strip().lower().replace("_", "-")
