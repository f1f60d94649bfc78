"""The dictionary of attributes that networkx writes at the end of each line of an edge list."""

import ast
import math
import re
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

from ..errors import shorten
from ..graph.core import data_column
from ..graph.records import take_weights
from .raw_graph import RawGraph
from .source import LineBatch, Source

# The two usual forms, {} and {'weight': 3}, which need no parser.
_AT_MOST_A_WEIGHT = re.compile(r"[ \t]\{(?:'weight':( [^,{}]+))?\}")
_MAX_LENGTH = 100_000
# What repr and JSON spell as a bare word.
_CONSTANTS = {"inf": math.inf, "nan": math.nan, "true": True, "false": False, "null": None}
# Each key costs memory for every edge, whether that has it or not.
_BYTES_PER_VALUE = 8


def with_bare_weights(batches: Iterable[LineBatch]) -> Iterator[LineBatch]:
    """The lines, with a dictionary of the usual forms replaced by its weight."""
    for line, text in batches:
        yield line, _AT_MOST_A_WEIGHT.sub(r"\1", text)


def parse_dictionary(source: Source, text: str, line: int) -> dict[str, Any]:
    """The attributes. The text is parsed, and never run."""
    if text in ("", "{}"):
        return {}
    try:
        if len(text) > _MAX_LENGTH:
            raise ValueError("too long")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Python warns of unknown escapes
            tree = ast.parse(text, mode="eval").body
        if not isinstance(tree, ast.Dict):
            raise ValueError("no dictionary")
        pairs = zip(tree.keys, tree.values, strict=True)
        return {str(_value(key)): _value(value) for key, value in pairs}
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        message = f"`{shorten(text, 60)}` is not a dictionary of plain values"
        raise source.error(message, line) from None


def _value(node: ast.expr | None) -> Any:
    """A literal, or one of the numbers that repr does not write as one: inf, np.float64(2)."""
    match node:
        case None:
            raise ValueError("no key")
        case ast.Call(func=ast.Attribute(value=ast.Name(id="np")), args=[argument]):
            return _value(argument)
        case ast.Name(id=name) if name in _CONSTANTS:
            return _CONSTANTS[name]
        case ast.UnaryOp(op=ast.USub(), operand=ast.Name(id="inf")):
            return -math.inf
    return ast.literal_eval(node)


def add_attributes(source: Source, raw: RawGraph, records: list[dict[str, Any]]) -> None:
    """Make each key a column of edge data, or the weights."""
    names = dict.fromkeys(name for record in records for name in record)
    source.require_expansion(_BYTES_PER_VALUE * len(names) * len(records))
    for name in names:
        raw.edge_data[name] = data_column(record.get(name) for record in records)
    if raw.weights is None:
        raw.weights = take_weights(raw.edge_data)
