"""Reading GML: keys, each followed by a number, a text in quotes, or a list of more in [ ].

The lists are followed with a stack and not by recursion, so deep nesting is a plain error.
"""

import re
from collections.abc import Hashable, Iterator
from html.entities import name2codepoint
from typing import Any, NamedTuple

from .. import memory
from ..errors import shorten
from .gml import IDS_COMMENT
from .listing import ListedEdge, Listing, PassedOver, Record, typed_names
from .raw_graph import RawGraph, stated_recipe
from .source import MAX_COMMENTS, Source
from .table import checked_number, number

_MAX_DEPTH = 32
# Every value within a list repeats the keys around it, so long ones would multiply the file.
_MAX_PATH_LENGTH = 254
# What a byte of GML costs once it is Python objects.
_BYTES_PER_BYTE = 12
# A line end, a comment, a text (which lacks its last quote at the file's end), a bracket or a word.
_TOKEN = re.compile(r'\n|#.*|"[^"]*"?|[\[\]]|[^\s"\[\]]+')
_KEY = re.compile(r"[^\W\d][\w.-]{0,253}")
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w{1,10}));")
_BOOLEANS = {"1": True, "true": True, "0": False, "false": False}
# networkx repeats a key for each item of a list, and begins a list of one item with this.
_LIST_START = "_networkx_list_start"


class _Entry(NamedTuple):
    key: str
    # A number, a text or a list of entries.
    value: Any
    line: int


def read_gml(source: Source) -> Iterator[RawGraph]:
    comments: list[str] = []
    passed_over = PassedOver(source)
    for entry in _parse(source, comments):
        if entry.key.lower() == "graph" and isinstance(entry.value, list):
            yield _read_graph(source, entry.value, comments, passed_over)


def _tokens(source: Source, comments: list[str]) -> Iterator[tuple[int, str]]:
    """Each token with its line. Comments go to `comments`."""
    text = "".join(text for _, text in source.line_batches())
    memory.require(_BYTES_PER_BYTE * len(text), f"the GML of {source.name}")
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token[0] == "#":
            if len(comments) < MAX_COMMENTS:
                comments.append(token.strip())
        else:
            yield line, token
            line += token.count("\n")


def _parse(source: Source, comments: list[str]) -> list[_Entry]:
    """The entries at the top of the file."""
    top = _Entry("", [], 0)
    open_lists = [top]
    tokens = _tokens(source, comments)
    for line, key in tokens:
        if key == "]" and len(open_lists) > 1:
            open_lists.pop()
            continue
        if not _KEY.fullmatch(key):
            raise source.error(f"`{shorten(key, 40)}` appears where GML needs a key", line)
        _, token = next(tokens, (line, "]"))
        if token == "]":
            raise source.error(f"the key `{shorten(key, 40)}` has no value", line)
        entry = _Entry(key, [] if token == "[" else _plain_value(source, token, line), line)
        open_lists[-1].value.append(entry)
        if token == "[":
            open_lists.append(entry)
        if len(open_lists) > _MAX_DEPTH:
            raise source.error(f"the lists nest too deeply, beyond {_MAX_DEPTH} levels", line)

    innermost = open_lists[-1]
    if innermost is not top:
        message = f"`{shorten(innermost.key, 40)} [` is never closed; the file may be cut short"
        raise source.error(message, innermost.line)
    entries: list[_Entry] = top.value
    return entries


def _plain_value(source: Source, token: str, line: int) -> int | float | str:
    if token[0] == '"':
        if len(token) == 1 or token[-1] != '"':
            raise source.error("this quote is never closed; the file may be cut short", line)
        return _ENTITY.sub(_character, token[1:-1])
    value = number(token)
    if isinstance(value, int):
        return value
    # GML has no bare words, but files do.
    if value is None and not re.fullmatch(r"[-+0-9.,]+", token):
        return token
    return checked_number(source, token, line)


def _character(entity: re.Match[str]) -> str:
    """What an entity stands for. An unknown one stays as it is."""
    decimal, hexadecimal, name = entity.groups()
    if name:
        code = ord("'") if name == "apos" else name2codepoint.get(name)
    else:
        code = int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > 0x10FFFF else chr(code)


def _read_graph(
    source: Source, entries: list[_Entry], comments: list[str], passed_over: PassedOver
) -> RawGraph:
    listing = Listing(source)
    flags = {"directed": False, "multigraph": False}
    others: list[_Entry] = []
    for entry in entries:
        key = entry.key.lower()
        if key == "node":
            data = _record(source, entry)
            listing.add_node(_take_node(source, data, "id", entry), data, entry.line)
        elif key == "edge":
            data = _record(source, entry)
            tail = _take_node(source, data, "source", entry)
            head = _take_node(source, data, "target", entry)
            listing.edges.append(ListedEdge(tail, head, data, entry.line))
        elif key in flags:
            flags[key] = _flag(source, entry)
        elif entry.value != "":
            others.append(entry)
    if others:
        keys = shorten(", ".join(dict.fromkeys(entry.key for entry in others)), 80)
        passed_over.note(f"the data of the graph as a whole ({keys})", others[0].line)

    if flags["multigraph"]:
        for edge in listing.edges:
            if type(edge.data.get("key")) is int:
                del edge.data["key"]  # networkx's own numbering of parallel edges
    _name_nodes(listing, comments)
    raw = listing.raw_graph(flags["directed"], stated_recipe(comments))
    raw.multigraph = flags["multigraph"]
    return raw


def _flag(source: Source, entry: _Entry) -> bool:
    word = str(entry.value).lower()
    if word not in _BOOLEANS:
        raise source.error(f"`{entry.key}` should be 0 or 1", entry.line)
    return _BOOLEANS[word]


def _record(source: Source, owner: _Entry) -> Record:
    """The data of a node or an edge. A key that repeats has a list of values."""
    if not isinstance(owner.value, list):
        raise source.error(f"`{owner.key}` should be followed by [", owner.line)
    values: dict[str, list[Any]] = {}
    for key, value in _flattened(owner.value, prefix=""):
        if len(key) > _MAX_PATH_LENGTH:
            raise source.error(f"the path of keys `{shorten(key, 40)}` is too long", owner.line)
        values.setdefault(key, []).append(value)
    record = {}
    for key, found in values.items():
        if len(found) == 1:
            record[key] = found[0]
        else:
            record[key] = [value for value in found if value != _LIST_START]
    return record


def _flattened(entries: list[_Entry], prefix: str) -> Iterator[tuple[str, Any]]:
    """The plain values by their paths, so that `graphics [ x 1 ]` gives `graphics.x`."""
    for key, value, _ in entries:
        if isinstance(value, list):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _take_node(source: Source, data: Record, key: str, owner: _Entry) -> str:
    """Remove the id that a key gives, and return it as text, as 3 and "3" are one node."""
    if key not in data and key.upper() in data:
        key = key.upper()
    value = data.pop(key, None)
    if value is None or isinstance(value, list):
        raise source.error(f"this {owner.key} needs exactly one `{key}`", owner.line)
    return str(value)


def _name_nodes(listing: Listing, comments: list[str]) -> None:
    """As in networkx, distinct labels name the nodes, unless the ids do more than count them."""
    ids_key = "label"
    for comment in comments:
        if comment.startswith(IDS_COMMENT):
            ids_key = comment.removeprefix(IDS_COMMENT)

    names: list[Hashable] = typed_names(listing.nodes)
    labels = [data.get(ids_key) for data in listing.nodes.values()]
    are_plain = all(isinstance(label, int | str) for label in labels)
    texts = [str(label) for label in labels]
    ids_count = set(names) in (set(range(len(names))), set(range(1, len(names) + 1)))
    labels_repeat_ids = texts == list(listing.nodes)
    if are_plain and len(set(texts)) == len(texts) and (ids_count or labels_repeat_ids):
        names = typed_names(texts)
        for data in listing.nodes.values():
            del data[ids_key]
    listing.rename(names)
