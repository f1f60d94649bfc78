"""What the caller says about a file: the arguments `columns`, `header` and `encoding` of `read`."""

import codecs
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import KnobError, shorten

# A column by its title, or by its position from 0. None stands for no column.
Column = str | int | None
Columns = str | Sequence[Column] | Mapping[str, Column]

_NO_COLUMN = ("", "-", "_", "none", "skip", "ignore")
_FORMS = '"origin,destination", "0,2,1", "source,target,time" or "weight=cost"'


class Choices(NamedTuple):
    """None leaves the matter to the reader."""

    columns: list[Column] | dict[str, Column] | None = None
    header: bool | None = None

    def names(self) -> list[str]:
        """The words in `columns` that may be titles of the file."""
        if isinstance(self.columns, dict):
            columns = [*self.columns, *self.columns.values()]
        else:
            columns = self.columns or []
        return [column for column in columns if isinstance(column, str)]


def checked_choices(columns: object, header: object) -> Choices:
    """The arguments in their normal form."""
    # To pandas header=0 means that there is a header, and to Python that there is none.
    if header is not None and not isinstance(header, bool | np.bool_):
        message = f"header={shorten(repr(header), 40)}; give True if there is one, or False"
        raise KnobError("knob-wrong-type", message)
    return Choices(
        columns=None if columns is None else _checked_columns(columns),
        header=None if header is None else bool(header),
    )


def checked_encoding(encoding: str | None) -> str | None:
    """The standard name of a text encoding."""
    if encoding is None:
        return None
    try:
        "a".encode(encoding)  # unlike a look-up, this rejects codecs such as hex and zip
    except (LookupError, TypeError, ValueError):
        message = (
            f"encoding={shorten(repr(encoding), 40)} (--encoding) is not a known text encoding; "
            "common ones are cp1252, latin-1, cp1250, cp1251, mac-roman, shift-jis and gbk"
        )
        raise KnobError("knob-wrong-type", message) from None
    return codecs.lookup(encoding).name


def _checked_columns(columns: object) -> list[Column] | dict[str, Column]:
    shown = shorten(repr(columns), 60)
    if isinstance(columns, str):
        columns = _parsed(columns)
    if isinstance(columns, Mapping) and columns:
        return {str(key).strip(): _checked_column(value) for key, value in columns.items()}
    is_list = isinstance(columns, Sequence) and not isinstance(columns, bytes)
    if isinstance(columns, Sequence) and is_list and len(columns) >= 2:
        return [_checked_column(column) for column in columns]
    message = (
        f"columns={shown} (--columns) should name both ends of an edge, "
        f"with commas between the columns, as in {_FORMS}"
    )
    raise KnobError("knob-wrong-type", message)


def _parsed(text: str) -> list[str] | dict[str, str]:
    """The items of a text, which has commas between them, or else spaces."""
    items = text.split(",") if "," in text else text.split()
    if not all("=" in item for item in items):
        return items
    return dict(item.split("=", 1) for item in items)


def _checked_column(column: object) -> Column:
    if column is None or column is False:
        return None
    if isinstance(column, int | np.integer) and column is not True:
        return int(column)
    if not isinstance(column, str):
        message = f"a column is a title or a position from 0, not {shorten(repr(column), 40)}"
        raise KnobError("knob-wrong-type", message)
    text = column.strip()
    if re.fullmatch(r"-?[0-9]{1,9}", text):
        return int(text)
    return None if text.lower() in _NO_COLUMN else text


def columns_option(value: str) -> str:
    """How a message offers a value of `columns`, to a caller and to a user of the command."""
    return f'columns="{value}" (--columns)'


def header_option(value: bool) -> str:
    """How a message offers a value of `header`."""
    return "header=True (--header)" if value else "header=False (--no-header)"


def format_option(name: str) -> str:
    """How a message offers a format to read."""
    return f'format="{name}" (--from {name})'
