"""Merging repeated edges into one: the argument `merge` of `read`."""

import numpy as np

from ..errors import KnobError, shorten
from ..graph.arrays import Array
from .source import Source

MERGE_RULES = ("sum", "min", "max", "first", "count")


def require_merge_rule(rule: object) -> None:
    if rule is not None and rule not in MERGE_RULES:
        message = (
            f"merge={shorten(repr(rule), 40)} (--merge) should name the weight of a merged edge: "
            f"{', '.join(MERGE_RULES)}"
        )
        raise KnobError("knob-wrong-type", message)


def merged_edges(
    source: Source, keys: Array, weights: Array | None, rule: str
) -> tuple[Array, Array | None]:
    """One row for each group of edges with the same key, in the file's order, and its weight.

    The row is the group's first. With `min` and `max`, it is the first that has the chosen weight,
    so that the edge's other data belongs to that weight.
    """
    if not len(keys):
        return np.arange(0), weights
    if weights is None and rule not in ("first", "count"):
        message = (
            f'merge="{rule}" (--merge) needs weights, and the edges have none; '
            "choose a weight column with `columns` (--columns), or merge by first or count"
        )
        raise source.error(message, code="bad-columns")

    # Both sorts are stable. They put NaN, a missing weight, last in its group.
    if weights is None or rule not in ("min", "max"):
        rows = np.argsort(keys, kind="stable")
    else:
        rows = np.lexsort((weights if rule == "min" else _in_reverse_order(weights), keys))
    sorted_keys = keys[rows]
    starts = np.flatnonzero(np.append(True, sorted_keys[1:] != sorted_keys[:-1]))
    kept = rows[starts]
    file_order = np.argsort(kept)

    merged: Array
    if rule == "count":
        merged = np.diff(starts, append=len(rows))
    elif weights is None:
        return kept[file_order], None
    elif rule == "sum":
        merged = _sums(source, weights[rows], starts)
    else:
        merged = weights[kept]
    return kept[file_order], merged[file_order]


def _in_reverse_order(weights: Array) -> Array:
    """Values that sort the other way. Negating an integer can overflow, and inverting cannot."""
    return -weights if weights.dtype.kind == "f" else ~weights


def _sums(source: Source, weights: Array, starts: Array) -> Array:
    """The sum of each run of weights. Integers are added exactly."""
    if weights.dtype.kind == "f":
        return np.add.reduceat(weights, starts)
    try:
        return np.add.reduceat(weights.astype(object), starts).astype(np.int64)
    except OverflowError:
        raise source.error("the sum of a repeated edge's weights does not fit 64 bits") from None
