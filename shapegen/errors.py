"""The errors that shapegen raises, and the pieces their messages share."""

import importlib
import sys
import warnings
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple


class Place(NamedTuple):
    """A line of a file. Line 0 stands for the file as a whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class ShapegenError(Exception):
    """Every error of this package. `code` is stable between releases; the wording is not."""

    def __init__(self, code: str, message: str, place: Place | None = None) -> None:
        super().__init__(code, message, place)
        self.code = code
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class KnobError(ShapegenError, ValueError):
    """A knob is unknown, has the wrong type, is out of bounds or breaks a requirement."""


class LimitError(ShapegenError):
    """The work would pass a stated limit on memory, steps or the size of a value."""


class ShardFullError(ShapegenError):
    """An edge would need a place in a shard that has reached `max_shard_capacity`."""


class ShapegenWarning(UserWarning):
    """Something was left out or assumed, in reading, writing or converting a graph."""


def warn(message: str) -> None:
    """Warn, at the first caller outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(
        ("shapegen.", "contextlib")
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ShapegenWarning, stacklevel=level)


def import_extra(module: str, extra: str | None = None) -> Any:
    """Import a library that shapegen does not always install."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        how = f'install shapegen with its extra "{extra}", or ' if extra else ""
        package = module.partition(".")[0]
        raise ShapegenError(
            "missing-extra", f"this needs {package}: {how}run `pip install {package}`"
        ) from error


class ManifestError(ShapegenError):
    """One or more manifests are faulty. `faults` holds each fault, and `code` is that of the first."""

    def __init__(self, faults: Sequence[ShapegenError]) -> None:
        super().__init__(faults[0].code, "\n".join(map(str, faults)))
        self.faults = list(faults)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.faults,)


def manifest_error(code: str, message: str, place: Place | None) -> ManifestError:
    """A ManifestError of one fault."""
    return ManifestError([ShapegenError(code, message, place)])


def suggest(word: str, known: Iterable[str], noun: str = "names") -> str:
    """The end of a sentence about an unknown name: the nearest known name, or else a short list of them."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    near = get_close_matches(word[:100].lower(), by_lower_case, n=1)
    if near:
        return f"; did you mean '{by_lower_case[near[0]]}'?"
    if 0 < len(by_lower_case) <= 25:
        return f"; the {noun} are {', '.join(by_lower_case.values())}"
    return ""


def shorten(text: str, width: int = 200) -> str:
    """The text, with its middle left out if it would swamp a message."""
    return text if len(text) <= width else f"{text[: width - 30]} ... {text[-25:]}"


def show_count(count: int) -> str:
    """A count for people to read, however large."""
    from decimal import Decimal

    return f"{count:,}" if abs(count) < 10**15 else f"{Decimal(count):.2e}"
