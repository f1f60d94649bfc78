"""YAML text to plain data that remembers its lines.

PyYAML parses; the data is put together here from its events. That gives every value a line, keeps the limits ahead of
the work, and reads numbers as people write them (1e-5, 1_000).
"""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from ..errors import Place, ShapegenError, shorten
from ..files import read_text

MAX_BYTES = 1 << 20
MAX_VALUES = 100_000
MAX_NESTING = 20
MAX_DIGITS = 1_000

Keys = tuple[str | int, ...]

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {
    **dict.fromkeys(("true", "yes"), True),
    **dict.fromkeys(("false", "no"), False),
    **dict.fromkeys(("null", "~", ""), None),
    **dict.fromkeys((".inf", "+.inf"), math.inf),
    "-.inf": -math.inf,
}
_INTEGER = re.compile(r"[-+]?[0-9]+(_[0-9]+)*")
_REAL = re.compile(r"[-+]?([0-9]+(_[0-9]+)*(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_TOO_DEEP = f"it nests deeper than the limit of {MAX_NESTING} levels"
_QUOTE_HINT = 'inside {...} or [...] YAML splits at each comma, so put it in quotes: "min(a, b)"'


@dataclass
class Document:
    file: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)
    faults: list[ShapegenError] = field(default_factory=list)
    # Where the data is known to be wrong, so that later checks do not report the same mistake in other words.
    broken: set[Keys] = field(default_factory=set)
    unknown: set[Keys] = field(default_factory=set)

    def place(self, *keys: str | int) -> Place:
        """The line of a value, or of the nearest thing around it that has one."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return Place(self.file, self.lines.get(keys, 1))


@dataclass
class _Open:
    """A list or mapping that is being read."""

    data: Any
    keys: Keys
    flow: bool
    anchor: str | None
    count_before: int
    key: str | None = None
    merges: list[Any] = field(default_factory=list)
    open_brackets: int = 0
    depth: int = 1


def read_document(path: Path) -> Document:
    """Raises a fault that ends the reading; collects the others in `faults`."""
    # Text pasted from a web page has no-break spaces, which YAML does not take for the spaces that they look like.
    text = read_text(path, MAX_BYTES).replace("\u00a0", " ")
    reader = _Reader(Document(str(path)))
    try:
        for event in yaml.parse(text, _Loader):
            reader.take(event)
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, str(path)) from None
    return reader.document


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> ShapegenError:
    lines = text.split("\n")
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        number = next(
            (i for i, line in enumerate(lines, 1) if not line.replace("\t", "").isprintable()), 1
        )
        return ShapegenError(
            "bad-yaml", "this line holds a control character; remove it", Place(file, number)
        )
    number = min(error.problem_mark.line + 1, len(lines))
    opened = error.context_mark.line + 1 if error.context_mark else number
    line, context = lines[number - 1], error.context or ""
    if "nesting depth" in str(
        error.problem
    ):  # the parser reads ahead, and may meet its own limit before we meet ours
        return ShapegenError("file-too-deep", _TOO_DEEP, Place(file, number))
    if re.match(r" *\t", line):
        hint = "indent with spaces, not tabs"
    elif line.startswith("```"):
        hint = "remove the Markdown fence around the manifest"
    elif "flow" in context:
        hint = f"close the bracket opened on line {opened}, or quote any formula in it that holds [ ] or a comma"
    elif "quoted" in context:
        number, hint = opened, "close the quotes"
    elif re.search(r":\s+\[.*\]\s*\S", line):
        hint = "a formula that begins with [ needs quotes around it"
    elif "mapping values" in str(error.problem):
        hint = "check the indentation, and put quotes around text that holds ': '"
    else:
        hint = "check the indentation, and put quotes around text that begins with a sign such as * & ! % @"
    return ShapegenError(
        "bad-yaml", f"this is not valid YAML ({error.problem}); {hint}", Place(file, number)
    )


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.stack: list[_Open] = []
        self.anchors: dict[
            str, tuple[Any, int, int]
        ] = {}  # the value, how many values it holds, and its depth
        self.count = 0
        self.line = 1

    def error(self, code: str, message: str) -> ShapegenError:
        return ShapegenError(code, message, Place(self.document.file, self.line))

    def take(self, event: Any) -> None:
        self.line = event.start_mark.line + 1
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise self.error("bad-yaml", f"a manifest is plain data; remove the tag {event.tag}")
        if isinstance(event, yaml.ScalarEvent):
            self.scalar(event)
        elif isinstance(event, yaml.CollectionStartEvent):
            data: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
            self.stack.append(
                _Open(data, self.next_keys(), bool(event.flow_style), event.anchor, self.count)
            )
            self.grow(1, 0)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.close(self.stack.pop())
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(
                    "bad-yaml",
                    f"*{event.anchor} names no finished anchor; quote text that begins with *",
                )
            value, count, depth = self.anchors[event.anchor]
            self.next_keys()
            self.grow(count, depth)
            self.store(value, depth)

    def grow(self, count: int, depth: int) -> None:
        self.count += count
        if self.count > MAX_VALUES:
            raise self.error(
                "file-too-large",
                f"with aliases expanded, it passes the limit of {MAX_VALUES:,} values",
            )
        if len(self.stack) + depth > MAX_NESTING:
            raise self.error("file-too-deep", _TOO_DEEP)

    def next_keys(self) -> Keys:
        """The keys of the value that begins here."""
        if not self.stack:
            if self.document.data is not None:
                raise self.error(
                    "bad-yaml", "a second document begins here; keep one shape in each file"
                )
            self.document.lines[()] = self.line
            return ()
        top = self.stack[-1]
        if isinstance(top.data, list):
            self.document.lines[(*top.keys, len(top.data))] = self.line
            return (*top.keys, len(top.data))
        if top.key is None:
            raise self.error(
                "bad-yaml", "a key must be plain text; quote any formula that holds [ ] or { }"
            )
        return (*top.keys, top.key)

    def scalar(self, event: Any) -> None:
        top = self.stack[-1] if self.stack else None
        is_plain = event.implicit[0] and event.tag is None
        if top and top.flow and is_plain:
            self.watch_for_split(top, event.value)
        if top and isinstance(top.data, dict) and top.key is None:
            top.key = key = event.value
            if key in top.data:
                first = self.document.place(*top.keys, key).line
                message = (
                    f"the key '{shorten(key, 60)}' is repeated (first on line {first}); keep one"
                )
                self.document.faults.append(self.error("repeated-key", message))
            self.document.lines[(*top.keys, key)] = self.line
            return
        value = self.resolve(event.value) if is_plain else event.value
        if top or value is not None:
            self.next_keys()
            self.grow(1, 0)
            self.store(value, 0)
        if event.anchor:
            self.anchors[event.anchor] = value, 1, 0

    def watch_for_split(self, top: _Open, text: str) -> None:
        """A piece that closes a bracket which an earlier piece opened is the rest of one formula."""
        balance = text.count("(") - text.count(")")
        if top.open_brackets > 0 and balance < 0 and top.keys not in self.document.broken:
            message = f"the formula that ends in `{shorten(text, 60)}` was split at its comma; {_QUOTE_HINT}"
            self.document.faults.append(self.error("split-formula", message))
            self.document.broken.add(top.keys)
        top.open_brackets += balance

    def resolve(self, text: str) -> Any:
        if len(text) < 6 and text.lower() in _WORDS:
            return _WORDS[text.lower()]
        if _INTEGER.fullmatch(text):
            if len(text) > MAX_DIGITS:
                raise self.error(
                    "value-too-large", f"this number passes the limit of {MAX_DIGITS:,} digits"
                )
            return int(text)
        if _REAL.fullmatch(text):
            value = float(text)
            return (
                int(value)
                if "e" in text.lower() and value.is_integer() and abs(value) < 2**53
                else value
            )
        return text

    def close(self, done: _Open) -> None:
        for merge in done.merges:
            if not isinstance(merge, dict):
                raise self.error("bad-yaml", "<< takes a mapping, or a list of them")
            done.data = {**merge, **done.data}
        if done.anchor:
            self.anchors[done.anchor] = done.data, self.count - done.count_before, done.depth
        self.store(done.data, done.depth)

    def store(self, value: Any, depth: int) -> None:
        if not self.stack:
            self.document.data = value
            return
        top = self.stack[-1]
        top.depth = max(top.depth, depth + 1)
        if isinstance(top.data, list):
            top.data.append(value)
        elif top.key == "<<":
            top.merges += value if isinstance(value, list) else [value]
        else:
            top.data[top.key] = value
        top.key = None
