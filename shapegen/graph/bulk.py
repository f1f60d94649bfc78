"""Handing millions of edges to another library as Python objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

from ..parallel import spans
from .arrays import Array

# Numbers that are made at a time: few enough to be still in the processor's cache when used.
_ENDS_PER_BATCH = 4096


@contextmanager
def collector_paused() -> Iterator[None]:
    """Hold off the garbage collector, which would walk the new objects again and again in vain."""
    was_enabled = gc.isenabled()
    try:
        gc.disable()
        yield
    finally:
        if was_enabled:
            gc.enable()


def ends_of(edges: Array) -> Iterator[int]:
    """The first edge's tail and head, then the second's, and so on.

    `zip(ends, ends)` pairs them up, without the list for each edge that `tolist` would make.
    """
    ends = edges.ravel()
    if len(ends) <= _ENDS_PER_BATCH:
        return iter(ends.tolist())
    return chain.from_iterable(ends[span].tolist() for span in spans(len(ends), _ENDS_PER_BATCH))
