"""A fixed sample of shapes, for a quick check of a catalogue."""

import hashlib
from collections import Counter
from collections.abc import Sequence

from ..manifest.model import Shape


def sample_of(shapes: Sequence[Shape], count: int) -> list[Shape]:
    """At most `count` of the shapes, in their order. The families take turns to supply one.

    Within a family the digests of the names decide. So the sample is the same on every machine, and
    a larger one contains every smaller one.
    """
    taken: Counter[str] = Counter()
    turns = {}
    for shape in sorted(shapes, key=lambda shape: hashlib.sha256(shape.name.encode()).digest()):
        turns[shape] = taken[shape.family]
        taken[shape.family] += 1
    chosen = set(sorted(turns, key=turns.__getitem__)[:count])
    return [shape for shape in shapes if shape in chosen]
