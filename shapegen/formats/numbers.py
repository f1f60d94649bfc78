"""Columns of numbers as lines of text, without a Python step for each integer."""

from collections.abc import Sequence

import numpy as np

from ..graph.arrays import Array

# An array gives one number to each row. Bytes stand unchanged in every row.
Field = Array | bytes


def format_rows(fields: Sequence[Field]) -> bytes:
    """The text of all the rows. At least one field must be an array.

    The rows are first laid out at a fixed width, with a zero byte wherever a short number has no
    character. The zero bytes are then deleted in one pass.
    """
    arrays = [field for field in fields if not isinstance(field, bytes)]
    row_count = len(arrays[0])
    if not row_count:
        return b""
    positions: list[Array] = []
    for field in fields:
        positions.extend(_characters(field))
    table = np.empty((row_count, len(positions)), np.uint8)
    for position, characters in enumerate(positions):
        table[:, position] = characters
    return table.tobytes().translate(None, b"\0")


def _characters(field: Field) -> Array:
    """A matrix with a row for each character position, and a column for each number."""
    if isinstance(field, bytes):
        return np.frombuffer(field, np.uint8)[:, None]
    if field.dtype.kind == "f":
        return _real_characters(field)
    return _integer_characters(field)


def _real_characters(numbers: Array) -> Array:
    # repr gives the shortest text that reads back as the same value.
    texts = np.array(list(map(repr, numbers.tolist())), "S")
    return texts.view(np.uint8).reshape(len(numbers), -1).T


def _integer_characters(numbers: Array) -> Array:
    """Decimal digits by repeated division by ten, last digit first."""
    is_negative = numbers < 0
    # Seen as unsigned, the absolute value is right for the most negative integer too.
    rest = np.abs(numbers).view(f"u{numbers.itemsize}")
    sign_width = 1 if is_negative.any() else 0
    width = sign_width + len(str(rest.max()))
    characters = np.zeros((width, len(numbers)), np.uint8)
    characters[0, is_negative] = ord("-")
    for position in reversed(range(sign_width, width)):
        tens = rest // 10
        characters[position] = rest - tens * 10 + ord("0")
        if position < width - 1:
            characters[position] *= rest > 0  # blanks out leading zeros
        rest = tens
    return characters
