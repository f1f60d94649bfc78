"""Handing millions of edges to another library as Python objects."""

from collections.abc import Iterator
from itertools import chain

from ..parallel import spans
from .arrays import Array

# Numbers that are made at a time: few enough to be still in the processor's cache when used.
_ENDS_PER_BATCH = 4096


def ends_of(edges: Array) -> Iterator[int]:
    """The first edge's tail and head, then the second's, and so on.

    `zip(ends, ends)` pairs them up, without the list for each edge that `tolist` would make.
    """
    ends = edges.ravel()
    if len(ends) <= _ENDS_PER_BATCH:
        return iter(ends.tolist())
    return chain.from_iterable(ends[span].tolist() for span in spans(len(ends), _ENDS_PER_BATCH))
