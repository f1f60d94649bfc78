"""A recipe whose knobs may be ranges, as in `gnp(n=10..20, p=0.1..0.4)`, and draws from it."""

from typing import NamedTuple

from ..errors import KnobError, shorten
from ..manifest.knobs import NUMBER_TYPES, Knob, find_knob
from ..manifest.model import Shape
from ..registry import calls, names, recipes
from ..sampling.rng import Rng

# Seeds stay exact in any reader of JSON, and reals stay short enough to read in a recipe.
_SEEDS = 2**48
_SIGNIFICANT_DIGITS = 6
_WIDEST_RANGE = 2**62


class Range(NamedTuple):
    """The numbers from `low` to `high`, both included. They are integers if both ends are."""

    low: float
    high: float

    def draw(self, rng: Rng) -> str:
        if isinstance(self.low, int) and isinstance(self.high, int):
            return str(self.low + int(rng.below(self.high - self.low + 1, 1)[0]))
        value = self.low + (self.high - self.low) * rng.real()
        rounded = float(f"{value:.{_SIGNIFICANT_DIGITS}g}")
        return repr(rounded if self.low <= rounded <= self.high else value)


class RangedRecipe:
    """A random shape gets a new seed in each draw, unless the recipe has one.

    The same goes for a recipe that is the value of a graph knob.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        self._name, texts = recipes.split(text)
        shape = names.shape(self._name)
        self._knobs = {name: _read_knob(shape, name, value) for name, value in texts.items()}
        if shape.seeded:
            self._knobs.setdefault("seed", Range(0, _SEEDS - 1))

    def draw(self, rng: Rng) -> str:
        """An ordinary recipe. The order in which the knobs were written does not matter."""
        items = []
        for name, value in sorted(self._knobs.items()):
            text = value if isinstance(value, str) else value.draw(rng)
            items.append(f"{name}={text}")
        return f"{self._name}({', '.join(items)})"


def _read_knob(shape: Shape, name: str, text: str) -> str | Range | RangedRecipe:
    if name == "stream":
        return text
    low_text, dots, high_text = text.partition("..")
    knobs = {**shape.parameters, **shape.setting.takes} if shape.setting else shape.parameters
    if name not in knobs:
        calls.parse_knobs(shape, {name: text})  # for its error, which names the shape
    knob = find_knob(knobs, name)
    if knob.type == "graph" and knob.parse(text) is not None and not recipes.is_literal(text):
        return RangedRecipe(text)
    if dots:
        return _read_range(knob, low_text, high_text)
    return text


def _read_range(knob: Knob, low_text: str, high_text: str) -> Range:
    written = shorten(f"{knob.name}={low_text}..{high_text}", 60)
    if knob.type not in NUMBER_TYPES:
        raise KnobError("knob-wrong-type", f"{written}: only a single number can be a range")
    low = knob.accept(knob.parse(low_text))
    high = knob.accept(knob.parse(high_text))
    if low is None or high is None:
        raise KnobError("knob-wrong-type", f"{written}: both ends of a range must be numbers")
    if low > high:
        raise KnobError("knob-out-of-range", f"{written}: write the smaller end first")
    if not high - low < _WIDEST_RANGE:
        raise KnobError("knob-out-of-range", f"{written}: the range is too wide")
    return Range(low, high)
