"""The `chance` of an edge: its value in each row, and the coin that is flipped with it."""

from typing import Any

import numpy as np

from ..errors import ShapegenError, shorten
from ..expressions import Formula, arrays, draws, reals, show
from ..expressions.arrays import Frame, as_column
from ..expressions.columns import NoArrayForm
from ..expressions.formula import spell_variables
from ..expressions.values import NUMBER
from ..graph.arrays import Array


def coin_salt(index: int) -> int:
    """What tells the coins of a rule's edge from its other draws."""
    return draws.word_of(f"edge/{index}/coin")


def kept_column(index: int) -> str:
    """The column in which a frame that skips rows has the coins of an edge, already flipped."""
    return f"#kept {index}"


def flip_coins(chance: Formula, index: int, frame: Frame, wanted: Any) -> Any:
    """The mask of the rows, among the `wanted` ones, that keep a rule's edge of this index."""
    if kept_column(index) in frame.columns:
        return frame.columns[kept_column(index)].values & wanted
    if wanted is True:
        return _coins(chance, index, frame)
    positions = np.flatnonzero(wanted)
    mask = np.zeros(frame.rows, bool)
    mask[positions] = _coins(chance, index, frame.take(positions))
    return mask


def _coins(chance: Formula, index: int, frame: Frame) -> Array:
    words = draws.words_at(frame.columns[draws.ROW_KEY].values, coin_salt(index))
    return draws.unit_reals(words) < chances(chance, frame)


def chances(chance: Formula, frame: Frame) -> Array:
    """The nearest float to the chance in each row, or an array of one if all rows share it."""
    value = arrays.evaluate(chance, frame)
    try:
        rounded = np.atleast_1d(reals.rounded(value))
        if rounded.min() >= 0 and rounded.max() <= 1:
            return rounded
    except NoArrayForm:
        pass
    raise _bad_chance(chance, frame, as_column(value, frame.rows).values.tolist())


def _bad_chance(chance: Formula, frame: Frame, values: list[Any]) -> ShapegenError:
    """The error for the first row whose value is no chance."""
    is_chance = [isinstance(value, NUMBER) and 0 <= value <= 1 for value in values]
    row = is_chance.index(False)
    value = values[row]
    advice = "Write it as a number, such as 0.25"
    if isinstance(value, NUMBER):
        advice = "Bound the knobs, or write min(1, ...)"
        if value < 0:
            advice = "Bound the knobs, or write max(0, ...)"
    message = (
        f"a chance must be from 0 to 1, not {shorten(show(value), 60)}. {advice}. {draws.SEE_GUIDE}"
    )
    variables = frame.variables_at(row)
    read = {name: variables[name] for name in variables if name in chance.tree.names}
    return chance.located(ShapegenError("bad-chance", message), spell_variables(read))
