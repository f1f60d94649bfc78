"""The errors that shapegen raises, and helpers for wording their messages."""

import importlib
import sys
import warnings
from collections.abc import Iterable, Sequence
from types import FrameType
from typing import Any, NamedTuple

# With more known names than this, a list of them would swamp the message.
_MOST_NAMES_LISTED = 25


class Place(NamedTuple):
    """A line of a file. Line 0 stands for the file as a whole."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class ShapegenError(Exception):
    """The base class of every error of this package.

    Args:
        code: A short name for the kind of error. It is stable between releases, so test this.
        message: What went wrong, for people to read. Its wording may change.
        place: The `file` and `line` that the error is about, if there is one.

    Each argument is kept as an attribute of the same name.

    Example:
        >>> import shapegen as sg
        >>> try:
        ...     sg.build("no-such-shape")
        ... except sg.ShapegenError as error:
        ...     print(error.code)
        unknown-shape
    """

    def __init__(self, code: str, message: str, place: Place | None = None) -> None:
        super().__init__(code, message, place)
        self.code = code
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class KnobError(ShapegenError, ValueError):
    """A knob or argument is unknown, of the wrong type, out of bounds or against a requirement.

    Args:
        code: `unknown-knob`, `unknown-stream`, `knob-wrong-type`, `knob-out-of-range`, or a code
            from the shape's `requires`, such as `cycle-too-small`.
        message: What was passed, and what is accepted.
        place: The line of a file that the error is about, if there is one.

    Example:
        >>> import shapegen as sg
        >>> try:
        ...     sg.build("path", n=-1)
        ... except sg.KnobError as error:
        ...     print(error.code)
        knob-out-of-range
    """


class LimitError(ShapegenError):
    """The work would pass a stated limit on memory, steps or the size of a value.

    Args:
        code: The limit, such as `out-of-memory`, `too-many-nodes` or `work-limit`.
        message: What was asked for, and what the limit is.
        place: The line of a file that the error is about, if there is one.

    Example:
        >>> import shapegen as sg
        >>> try:
        ...     sg.build("hypercube", d=50)
        ... except sg.LimitError as error:
        ...     print(error.code)
        out-of-memory
    """


class ShardFullError(ShapegenError):
    """An edge of an AdjList would need a place in a shard that has reached `max_shard_capacity`.

    Args:
        code: Always `shard-full`.
        message: Which shard is full, and which node it refused.
        place: Always None.

    Example:
        >>> import shapegen as sg
        >>> graph = sg.AdjList(max_shard_capacity=1)
        >>> first, second = sg.adversarial.shard_zero_keys(2)
        >>> try:
        ...     graph.add_edge(first, second)
        ... except sg.ShardFullError as error:
        ...     print(error.code)
        shard-full
    """


class ManifestError(ShapegenError):
    """One or more manifests are faulty.

    Its `code` is that of the first fault, and its `message` has a line for each fault.

    Args:
        faults: At least one fault, each with its own `code`, `message` and `place`. They are kept
            as the attribute `faults`.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> _ = Path("dot.yaml").write_text('''name: my.dot
        ... summary: One node.
        ... build: {order: 1, edges: []}
        ... colour: red
        ... ''')
        >>> try:
        ...     sg.load_shape("dot.yaml")
        ... except sg.ManifestError as error:
        ...     for fault in error.faults:
        ...         print(fault.code, "on line", fault.place.line)
        unknown-key on line 4
    """

    def __init__(self, faults: Sequence[ShapegenError]) -> None:
        super().__init__(faults[0].code, "\n".join(map(str, faults)))
        self.faults = list(faults)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.faults,)


class ShapegenWarning(UserWarning):
    """Something was left out or assumed, in reading, writing or converting a graph.

    Example:
        >>> import shapegen as sg
        >>> import warnings
        >>> graph = sg.Graph(2, [(0, 1), (0, 1)], multigraph=True, weights=[2, 3])
        >>> with warnings.catch_warnings(record=True) as caught:
        ...     warnings.simplefilter("always", sg.ShapegenWarning)
        ...     matrix = graph.to_scipy()
        >>> print(caught[-1].message)
        a matrix has one entry for each pair, so the weights of parallel edges are added up
    """


def manifest_error(code: str, message: str, place: Place | None) -> ManifestError:
    """A ManifestError of one fault."""
    return ManifestError([ShapegenError(code, message, place)])


def warn(message: str) -> None:
    """Issue a ShapegenWarning that points at the first caller outside this package."""
    frame = sys._getframe()
    level = 1
    while frame.f_back and _is_internal(frame):
        frame = frame.f_back
        level += 1
    warnings.warn(message, ShapegenWarning, stacklevel=level)


def _is_internal(frame: FrameType) -> bool:
    """Frames of contextlib count too, as they stand between our context managers and their user."""
    module: str = frame.f_globals.get("__name__", "")
    return module.startswith(("shapegen.", "contextlib"))


def import_extra(module: str, extra: str | None = None) -> Any:
    """Import a library that shapegen does not always install, or raise `missing-extra`.

    `extra` is the extra of shapegen that brings the library, if there is one.
    """
    try:
        return importlib.import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        advice = f"run `pip install {package}`"
        if extra:
            advice = f'install shapegen with its extra "{extra}", or {advice}'
        raise ShapegenError("missing-extra", f"this needs {package}: {advice}") from error


def suggest(word: str, known: Iterable[str], noun: str = "names") -> str:
    """The end of a sentence about an unknown name.

    It offers the nearest known name, or else lists the known names if they are few.
    """
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    nearest = get_close_matches(word[:100].lower(), by_lower_case, n=1)
    if nearest:
        return f"; did you mean '{by_lower_case[nearest[0]]}'?"
    if 0 < len(by_lower_case) <= _MOST_NAMES_LISTED:
        return f"; the {noun} are {', '.join(by_lower_case.values())}"
    return ""


def shorten(text: str, width: int = 200) -> str:
    """The text, with its middle left out if it would swamp a message."""
    if len(text) <= width:
        return text
    ending = f" ... {text[-25:]}"
    return text[: width - 30] + ending


def show_count(count: int) -> str:
    """A count for people to read, however large."""
    from decimal import Decimal

    if abs(count) < 10**15:
        return f"{count:,}"
    return f"{Decimal(count):.2e}"  # a float would overflow
