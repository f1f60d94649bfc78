"""Columns of numbers as lines of text, without a Python step for each integer."""

from collections.abc import Sequence

import numpy as np

from ..graph.arrays import Array


def format_rows(parts: Sequence[Array | bytes]) -> bytes:
    """Row after row of the parts. An array gives one number to each row, and bytes stand in every row."""
    rows = next(len(part) for part in parts if not isinstance(part, bytes))
    if not rows:
        return b""
    # Each row is first laid out at a fixed width, with zero bytes where it has no character.
    fields = [
        np.frombuffer(part, np.uint8)[:, None] if isinstance(part, bytes) else _characters(part)
        for part in parts
    ]
    table = np.empty((rows, sum(map(len, fields))), np.uint8)
    for place, characters in enumerate(characters for field in fields for characters in field):
        table[:, place] = characters
    return table.tobytes().translate(None, b"\0")


def _characters(numbers: Array) -> Array:
    """A row of this array for each character position, and a column for each number."""
    if numbers.dtype.kind == "f":  # repr is the shortest text that reads back to the same value
        return (
            np.array(list(map(repr, numbers.tolist())), "S")
            .view(np.uint8)
            .reshape(len(numbers), -1)
            .T
        )
    negative = numbers < 0
    rest = np.abs(numbers).view(f"u{numbers.itemsize}")
    has_sign = int(negative.any())
    characters = np.zeros((has_sign + len(str(rest.max())), len(numbers)), np.uint8)
    characters[0, negative] = ord("-")
    for place in reversed(range(has_sign, len(characters))):
        tens = rest // 10
        characters[place] = rest - tens * 10 + ord("0")
        if place < len(characters) - 1:
            characters[place] *= rest > 0
        rest = tens
    return characters
