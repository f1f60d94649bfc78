"""The errors that shapegen raises, and helpers for wording their messages."""

import importlib
import re
import sys
import warnings
from collections.abc import Iterable, Sequence
from types import FrameType
from typing import Any, NamedTuple

# With more known names than this, a list of them would swamp the message.
# All but the tab and the newline.
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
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
        code: A short name for the kind of error. It is stable between releases, so compare this and
            not the message.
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
    """A knob or argument is unknown, has the wrong type or range, or breaks a requirement.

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
    """The work would exceed a limit on memory, steps or the size of a value.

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
    """An AdjList cannot add an edge, because a shard has reached `max_shard_capacity`.

    Args:
        code: Always `shard-full`.
        message: Which shard is full, and which node did not fit.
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

    It offers a known name that the word misspells or begins, or else lists the known names if they
    are few. For shapes, measures and the like, `hints.hint` also goes by meaning.
    """
    names = list(dict.fromkeys(known))
    nearest = nearest_spelling(word, names)
    if nearest:
        return did_you_mean([nearest])
    completions = [name for name in names if name.lower().startswith(word.lower())]
    if len(word) >= 3 and 0 < len(completions) <= 3:
        return did_you_mean(completions)
    if 0 < len(names) <= _MOST_NAMES_LISTED:
        return f"; the {noun} are {', '.join(names)}"
    return ""


def did_you_mean(names: Sequence[str]) -> str:
    """As in "; did you mean 'a', 'b' or 'c'?"."""
    *others, last = [f"'{name}'" for name in names]
    choices = f"{', '.join(others)} or {last}" if others else last
    return f"; did you mean {choices}?"


def nearest_spelling(word: str, known: Iterable[str]) -> str | None:
    """The known name of which the word is most likely a typing error, if there is one."""
    typed = word[:100].lower().replace("-", "_")
    # One slip is allowed in any word, two from 7 letters on, and three from 14 on.
    fewest_edits = min(len(typed) // 7, 2) + 2
    nearest = None
    for name in known:
        meant = name.lower().replace("-", "_")
        # Each letter that only one of them has takes an edit, which rules most names out quickly.
        least_edits = max(abs(len(typed) - len(meant)), len(set(typed) - set(meant)))
        if least_edits >= fewest_edits or not _could_be_slip(typed, meant):
            continue
        edits = _edit_distance(typed, meant)
        if edits < fewest_edits:
            fewest_edits = edits
            nearest = name
    return nearest


def _could_be_slip(typed: str, meant: str) -> bool:
    """Short words are alike by accident: `m` is no slip for `n`, nor `wing` for `ring`."""
    if set(typed) == set(meant):
        return True
    if min(len(typed), len(meant)) <= 2:
        return False
    return len(typed) > 7 or typed[0] == meant[0] or typed == meant[1:]


def _edit_distance(first: str, second: str) -> int:
    """The fewest insertions, deletions, replacements and swaps of adjacent letters.

    This is the optimal string alignment distance. `table[i][j]` is for the first i and j letters.
    """
    table = [list(range(len(second) + 1))]
    for i, letter in enumerate(first, 1):
        row = [i]
        for j, other in enumerate(second, 1):
            by_replacing = table[i - 1][j - 1] + (letter != other)
            edits = min(by_replacing, table[i - 1][j] + 1, row[j - 1] + 1)
            if i > 1 and j > 1 and letter == second[j - 2] and other == first[i - 2]:
                edits = min(edits, table[i - 2][j - 2] + 1)
            row.append(edits)
        table.append(row)
    return table[-1][-1]


def printable(text: str) -> str:
    """Escape control characters, so that a manifest's text cannot steer the terminal."""
    return _CONTROL_CHARACTERS.sub(lambda found: f"\\x{ord(found.group()):02x}", text)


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
