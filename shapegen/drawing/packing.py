"""Putting the drawings of a graph's components side by side."""

import math
from typing import NamedTuple

import numpy as np

from ..graph.arrays import Array
from .geometry import centre, extent

# The widths of row that are tried, as multiples of the least that could give a square.
_ROW_WIDTHS = (1, 1.15, 1.3, 1.5)


class _Box(NamedTuple):
    """The room that a drawing takes, with a margin."""

    width: float
    height: float


def side_by_side(drawings: list[Array]) -> list[Array]:
    """Move drawings whose edges are about 1 long into rows that fill a square.

    This is shelf packing, by next fit in order of decreasing height.
    """
    boxes = [_Box(np.ptp(points.real) + 1, np.ptp(points.imag) + 1) for points in drawings]
    widest = max(box.width for box in boxes)
    area = sum(box.width * box.height for box in boxes)
    least_width = max(widest, math.sqrt(area))
    packings = []
    for multiple in _ROW_WIDTHS:
        rows = _fill_rows(boxes, least_width * multiple)
        packings.append(_move_into_rows(drawings, boxes, rows))
    return min(packings, key=lambda moved: extent(np.hstack(moved)))


def _fill_rows(boxes: list[_Box], max_width: float) -> list[list[int]]:
    """The indices of the boxes in each row, the tallest first."""
    tallest_first = sorted(range(len(boxes)), key=lambda index: -round(boxes[index].height, 6))
    rows: list[list[int]] = [[]]
    width = 0.0
    for index in tallest_first:
        if rows[-1] and width + boxes[index].width > max_width + 1e-6:
            rows.append([])
            width = 0.0
        rows[-1].append(index)
        width += boxes[index].width
    return rows


def _move_into_rows(drawings: list[Array], boxes: list[_Box], rows: list[list[int]]) -> list[Array]:
    """The drawings in their own order, with each row centred below the one before."""
    moved = list(drawings)
    top = 0.0
    for row in rows:
        left = -sum(boxes[index].width for index in row) / 2
        height = boxes[row[0]].height
        for index in row:
            middle = complex(left + boxes[index].width / 2, top + height / 2)
            moved[index] = drawings[index] - centre(drawings[index]) + middle
            left += boxes[index].width
        top += height
    return moved
