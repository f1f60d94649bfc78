"""Hypothesis strategies over the sweeps of a shape. Importing this needs the `test` extra."""

from typing import Any

from hypothesis import strategies as st

from ..manifest.knobs import Knob
from ..manifest.model import NATIVE, Shape
from .cases import Knobs, complete, listed_values


def knob_values(knob: Knob) -> st.SearchStrategy[Any]:
    values = _present_values(knob)
    return st.none() | values if knob.optional else values


def _present_values(knob: Knob) -> st.SearchStrategy[Any]:
    if listed := listed_values(knob):
        return st.sampled_from(listed)
    low, high = knob.sweep or (knob.min, knob.max)
    entries = st.integers(low, high) if knob.type in ("int", "ints") else st.floats(low, high)
    if not knob.sweep_length:
        return entries
    shortest, longest = knob.sweep_length
    if knob.type != "matrix":
        return st.lists(entries, min_size=shortest, max_size=longest)
    widths = st.integers(shortest, longest)
    return widths.flatmap(
        lambda n: st.lists(
            st.lists(entries, min_size=n, max_size=n), min_size=shortest, max_size=longest
        )
    )


def swept_knobs(shape: Shape, stream: str = NATIVE) -> st.SearchStrategy[Knobs]:
    """Knobs within their sweeps. They may break a requirement, as the refusal has to be tested too."""
    values = st.fixed_dictionaries(
        {name: knob_values(knob) for name, knob in shape.parameters.items()}
    )
    return values.map(lambda knobs: complete(shape, knobs, stream))
