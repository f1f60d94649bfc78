"""Hypothesis strategies over the sweeps of a shape. Importing this needs the `test` extra."""

from typing import Any

from hypothesis import strategies as st

from ..manifest.knobs import Knob
from ..manifest.model import NATIVE, Shape
from .cases import Knobs, complete, listed_values


def swept_knobs(shape: Shape, stream: str = NATIVE) -> st.SearchStrategy[Knobs]:
    """Knobs within their sweeps. They may break a requirement, as a refusal is tested too."""
    by_name = {name: knob_values(knob) for name, knob in shape.parameters.items()}
    return st.fixed_dictionaries(by_name).map(lambda knobs: complete(shape, knobs, stream))


def knob_values(knob: Knob) -> st.SearchStrategy[Any]:
    """The values in one knob's sweep, and None if the knob is optional."""
    values = _present_values(knob)
    if knob.optional:
        return st.none() | values
    return values


def _present_values(knob: Knob) -> st.SearchStrategy[Any]:
    listed = listed_values(knob)
    if listed:
        return st.sampled_from(listed)
    low, high = knob.sweep or (knob.min, knob.max)
    numbers = st.integers(low, high) if knob.type in ("int", "ints") else st.floats(low, high)
    if not knob.sweep_length:
        return numbers
    shortest, longest = knob.sweep_length
    if knob.type != "matrix":
        return st.lists(numbers, min_size=shortest, max_size=longest)

    def matrices(width: int) -> st.SearchStrategy[Any]:
        rows = st.lists(numbers, min_size=width, max_size=width)
        return st.lists(rows, min_size=shortest, max_size=longest)

    return st.integers(shortest, longest).flatmap(matrices)
