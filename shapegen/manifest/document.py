"""YAML text to plain data that remembers its lines.

PyYAML parses, and the data is put together here from its events. That gives every value a line,
checks the limits before the work is done, and reads numbers as people write them (1e-5, 1_000).
"""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ..errors import Place, ShapegenError, shorten
from ..files import read_text

MAX_BYTES = 1 << 20
MAX_VALUES = 100_000
MAX_NESTING = 20
MAX_DIGITS = 1_000
# Below this, a float holds every integer exactly.
EXACT_FLOAT_LIMIT = 2**53

# The path to a value: the keys of mappings and the indices of lists, from the top down.
Keys = tuple[str | int, ...]

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STRING_TAG = "tag:yaml.org,2002:str"
_MERGE_KEY = "<<"
_WORDS = {
    "true": True,
    "yes": True,
    "false": False,
    "no": False,
    "null": None,
    "~": None,
    "": None,
    ".inf": math.inf,
    "+.inf": math.inf,
    "-.inf": -math.inf,
}
_LONGEST_WORD = max(map(len, _WORDS))
_INTEGER = re.compile(r"[-+]?[0-9]+(_[0-9]+)*")
_REAL = re.compile(r"[-+]?([0-9]+(_[0-9]+)*(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_TOO_DEEP = f"it nests deeper than the limit of {MAX_NESTING} levels"


@dataclass
class Document:
    """The data of one file, with the faults that have been found in it so far.

    Attributes:
        file: The file's path.
        data: Mappings, lists and scalars.
        lines: The line on which each value begins.
        faults: What is wrong with the file.
        broken: Where the data is known to be wrong, so that later checks do not report the same
            mistake in other words.
        unknown: Those of `broken` that are only unknown keys, and so explain no other fault.
    """

    file: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)
    faults: list[ShapegenError] = field(default_factory=list)
    broken: set[Keys] = field(default_factory=set)
    unknown: set[Keys] = field(default_factory=set)

    def place(self, *keys: str | int) -> Place:
        """The line of a value, or of the nearest thing around it that has one."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return Place(self.file, self.lines.get(keys, 1))


def is_within(inner: Keys, outer: Keys) -> bool:
    """Whether `inner` leads to the value at `outer`, or to something inside it."""
    return inner[: len(outer)] == outer


def whole_as_int(number: Any) -> Any:
    """A float that stands exactly for an integer as an int, and anything else as it is."""
    if isinstance(number, float) and number.is_integer() and abs(number) < EXACT_FLOAT_LIMIT:
        return int(number)
    return number


def read_document(path: Path) -> Document:
    """Read a YAML file. A fault that ends the reading is raised, and the others are collected."""
    # Text pasted from a web page has no-break spaces, which YAML does not take for spaces.
    text = read_text(path, MAX_BYTES).replace("\u00a0", " ")
    composer = _Composer(Document(str(path)))
    try:
        for event in yaml.parse(text, _Loader):
            composer.take(event)
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, str(path)) from None
    return composer.document


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> ShapegenError:
    """PyYAML's error as ours, with a guess at what to change."""
    lines = text.split("\n")
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        place = Place(file, _first_unprintable_line(lines))
        return ShapegenError("bad-yaml", "this line holds a control character; remove it", place)

    number = min(error.problem_mark.line + 1, len(lines))
    problem = str(error.problem)
    if "nesting depth" in problem:
        # The parser reads ahead, and may meet its own limit before we meet ours.
        return ShapegenError("file-too-deep", _TOO_DEEP, Place(file, number))

    line = lines[number - 1]
    context = error.context or ""
    opened_on = error.context_mark.line + 1 if error.context_mark else number
    if re.match(r" *\t", line):
        hint = "indent with spaces, not tabs"
    elif line.startswith("```"):
        hint = "remove the Markdown fence around the manifest"
    elif "flow" in context:
        hint = (
            f"close the bracket opened on line {opened_on}, "
            "or quote any formula in it that holds [ ] or a comma"
        )
    elif "quoted" in context:
        hint = "close the quotes"
        number = opened_on
    elif re.search(r":\s+\[.*\]\s*\S", line):
        hint = "a formula that begins with [ needs quotes around it"
    elif "mapping values" in problem:
        hint = "check the indentation, and put quotes around text that holds ': '"
    else:
        hint = (
            "check the indentation, "
            "and put quotes around text that begins with a sign such as * & ! % @"
        )
    message = f"this is not valid YAML ({problem}); {hint}"
    return ShapegenError("bad-yaml", message, Place(file, number))


def _first_unprintable_line(lines: list[str]) -> int:
    for number, line in enumerate(lines, 1):
        if not line.replace("\t", "").isprintable():
            return number
    return 1


@dataclass
class _Collection:
    """A list or mapping that is being read."""

    data: Any
    keys: Keys
    is_flow: bool  # whether it is written in [...] or {...}
    anchor: str | None
    values_before: int  # how many values the document held when it began
    pending_key: str | None = None  # in a mapping, the key whose value comes next
    merges: list[Any] = field(default_factory=list)  # what stands under its merge keys
    open_brackets: int = 0  # round brackets that its scalars have opened and not closed
    depth: int = 1


class _Anchored(NamedTuple):
    """A value that an alias can repeat, with what each repeat counts towards the limits."""

    data: Any
    values: int
    depth: int


class _Composer:
    """Puts the parser's events together into data, with a stack of the open collections."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.stack: list[_Collection] = []
        self.anchors: dict[str, _Anchored] = {}
        self.values = 0
        self.line = 1

    def error(self, code: str, message: str) -> ShapegenError:
        return ShapegenError(code, message, Place(self.document.file, self.line))

    def take(self, event: Any) -> None:
        self.line = event.start_mark.line + 1
        if getattr(event, "tag", None) not in (None, _STRING_TAG):
            raise self.error("bad-yaml", f"a manifest is plain data; remove the tag {event.tag}")
        if isinstance(event, yaml.ScalarEvent):
            self.scalar(event)
        elif isinstance(event, yaml.CollectionStartEvent):
            self.open_collection(event)
        elif isinstance(event, yaml.CollectionEndEvent):
            self.close_collection()
        elif isinstance(event, yaml.AliasEvent):
            self.alias(event.anchor)

    def scalar(self, event: Any) -> None:
        parent = self.stack[-1] if self.stack else None
        is_unquoted = event.implicit[0] and event.tag is None
        if parent and parent.is_flow and is_unquoted:
            self.check_split_formula(parent, event.value)
        if parent and isinstance(parent.data, dict) and parent.pending_key is None:
            self.key(parent, event.value)
            return
        value = self.resolve(event.value) if is_unquoted else event.value
        # A closing `---` begins an empty document, which does no harm.
        is_empty_document = parent is None and value is None
        if not is_empty_document:
            self.begin_value()
            self.check_limits(values=1, depth=0)
            self.store(value, depth=0)
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(value, values=1, depth=0)

    def key(self, mapping: _Collection, key: str) -> None:
        mapping.pending_key = key
        if key in mapping.data:
            first = self.document.place(*mapping.keys, key).line
            message = f"the key '{shorten(key, 60)}' is repeated (first on line {first}); keep one"
            self.document.faults.append(self.error("repeated-key", message))
        self.document.lines[(*mapping.keys, key)] = self.line

    def open_collection(self, event: Any) -> None:
        collection = _Collection(
            data={} if isinstance(event, yaml.MappingStartEvent) else [],
            keys=self.begin_value(),
            is_flow=bool(event.flow_style),
            anchor=event.anchor,
            values_before=self.values,
        )
        self.stack.append(collection)
        self.check_limits(values=1, depth=0)

    def close_collection(self) -> None:
        collection = self.stack.pop()
        data = collection.data
        for merged in collection.merges:
            if not isinstance(merged, dict):
                raise self.error("bad-yaml", "<< takes a mapping, or a list of them")
            data = {**merged, **data}
        if collection.anchor:
            values = self.values - collection.values_before
            self.anchors[collection.anchor] = _Anchored(data, values, collection.depth)
        self.store(data, collection.depth)

    def alias(self, anchor: str | None) -> None:
        if anchor not in self.anchors:
            message = f"*{anchor} names no finished anchor; quote text that begins with *"
            raise self.error("bad-yaml", message)
        anchored = self.anchors[anchor]
        self.begin_value()
        self.check_limits(anchored.values, anchored.depth)
        self.store(anchored.data, anchored.depth)

    def begin_value(self) -> Keys:
        """Note the line of the value that begins here, and return its keys."""
        if not self.stack:
            if self.document.data is not None:
                message = "a second document begins here; keep one shape in each file"
                raise self.error("bad-yaml", message)
            self.document.lines[()] = self.line
            return ()
        parent = self.stack[-1]
        if isinstance(parent.data, list):
            keys = (*parent.keys, len(parent.data))
            self.document.lines[keys] = self.line
            return keys
        if parent.pending_key is None:
            message = "a key must be plain text; quote any formula that holds [ ] or { }"
            raise self.error("bad-yaml", message)
        # A value in a mapping has the line of its key.
        return (*parent.keys, parent.pending_key)

    def check_limits(self, values: int, depth: int) -> None:
        """Count some more values. Aliases count in full, which stops a "billion laughs" file."""
        self.values += values
        if self.values > MAX_VALUES:
            message = f"with aliases expanded, it passes the limit of {MAX_VALUES:,} values"
            raise self.error("file-too-large", message)
        if len(self.stack) + depth > MAX_NESTING:
            raise self.error("file-too-deep", _TOO_DEEP)

    def store(self, value: Any, depth: int) -> None:
        """Put a finished value into the collection around it."""
        if not self.stack:
            self.document.data = value
            return
        parent = self.stack[-1]
        parent.depth = max(parent.depth, depth + 1)
        if isinstance(parent.data, list):
            parent.data.append(value)
        elif parent.pending_key != _MERGE_KEY:
            parent.data[parent.pending_key] = value
        elif isinstance(value, list):
            parent.merges.extend(value)
        else:
            parent.merges.append(value)
        parent.pending_key = None

    def check_split_formula(self, parent: _Collection, text: str) -> None:
        """Report a formula that YAML has split at a comma, as in `[0, min(a, b)]`.

        Its end shows as a scalar that closes a bracket which an earlier scalar opened.
        """
        balance = text.count("(") - text.count(")")
        if parent.open_brackets > 0 and balance < 0 and parent.keys not in self.document.broken:
            message = (
                f"the formula that ends in `{shorten(text, 60)}` was split at its comma; "
                'inside {...} or [...] YAML splits at each comma, so put it in quotes: "min(a, b)"'
            )
            self.document.faults.append(self.error("split-formula", message))
            self.document.broken.add(parent.keys)
        parent.open_brackets += balance

    def resolve(self, text: str) -> Any:
        """The value of an unquoted scalar."""
        if len(text) <= _LONGEST_WORD and text.lower() in _WORDS:
            return _WORDS[text.lower()]
        if _INTEGER.fullmatch(text):
            if len(text) > MAX_DIGITS:
                message = f"this number passes the limit of {MAX_DIGITS:,} digits"
                raise self.error("value-too-large", message)
            return int(text)
        if _REAL.fullmatch(text):
            if "e" in text.lower():  # people write 1e6 for a count
                return whole_as_int(float(text))
            return float(text)
        return text
