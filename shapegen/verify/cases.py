"""The knob values that a shape is tested at."""

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import Any

from ..manifest.knobs import LIST_TYPES, Knob
from ..manifest.model import NATIVE, Shape

Knobs = dict[str, Any]

# Up to this many combinations, all are tested. Beyond it, this many corners at most, and some draws.
MAX_COMBINATIONS = 260
DRAWS = 60
_CORNER_SEEDS = (0, 2**64 - 1, 42)


def pinned(shape: Shape, stream: str = NATIVE) -> list[Knobs]:
    """The defaults and the examples. A stream with examples of its own has just those."""
    own = shape.streams[stream].examples
    examples = own if own else shape.examples if stream == NATIVE else ()
    found = [*([] if own else [{}]), *(dict(example.knobs) for example in examples)]
    return distinct(complete(shape, knobs, stream) for knobs in found)


def complete(shape: Shape, knobs: Mapping[str, Any], stream: str) -> Knobs:
    defaults = {name: knob.default for name, knob in shape.parameters.items()}
    return {**defaults, **knobs} if stream == NATIVE else {**defaults, **knobs, "stream": stream}


def distinct(cases: Any) -> list[Knobs]:
    return list({repr(case): case for case in cases}.values())


def swept(shape: Shape, stream: str = NATIVE) -> list[Knobs]:
    """Every combination if there are few. Otherwise the corners of the sweeps, and draws that depend on the name."""
    knobs = list(shape.knobs.values())
    rng = random.Random(shape.name)
    everything = [_all_values(knob) for knob in knobs]
    if all(everything) and math.prod(map(len, everything)) <= MAX_COMBINATIONS:
        rows: list[Sequence[Any]] = list(product(*everything))
    else:
        corners = [corner_values(knob) for knob in knobs]
        if math.prod(map(len, corners)) <= MAX_COMBINATIONS:
            rows = list(product(*corners))
        else:
            rows = [[values[0] for values in corners], [values[-1] for values in corners]]
            rows += [[rng.choice(values) for values in corners] for _ in range(MAX_COMBINATIONS)]
        # One knob at a time through its whole sweep, so that a fault at a single value is always met.
        for place, values in enumerate(everything):
            rows += [
                [value if at == place else knob.default for at, knob in enumerate(knobs)]
                for value in values[:64]
            ]
        rows += [[draw(knob, rng) for knob in knobs] for _ in range(DRAWS)]
    cases = distinct(dict(zip(shape.knobs, row, strict=True)) for row in rows)
    if shape.seeded:
        cases *= math.ceil(DRAWS / len(cases))
        seeds = [*_CORNER_SEEDS, *(rng.getrandbits(32) for _ in cases)]
        cases = [{**case, "seed": seed} for case, seed in zip(cases, seeds, strict=False)]
    return [complete(shape, case, stream) for case in cases]


def listed_values(knob: Knob) -> list[Any]:
    """The values of a knob that has no range to sweep. Empty for one that has."""
    if knob.samples or knob.type == "graph":
        return list(knob.samples) or [knob.default]
    return [False, True] if knob.type == "bool" else list(knob.choices)


def _with_none(knob: Knob, values: list[Any]) -> list[Any]:
    return [None, *values] if knob.optional and values and None not in values else values


def _all_values(knob: Knob) -> list[Any]:
    """Empty if there are too many."""
    values = listed_values(knob)
    if not values and knob.sweep and knob.type in ("int", "ints"):
        entries = range(knob.sweep[0], knob.sweep[1] + 1)[: MAX_COMBINATIONS + 1]
        every: Iterator[Any] = iter(entries)
        if knob.sweep_length:
            lengths = range(knob.sweep_length[0], knob.sweep_length[1] + 1)
            every = (list(items) for length in lengths for items in product(entries, repeat=length))
        values = list(islice(every, MAX_COMBINATIONS + 1))
    return _with_none(knob, values) if len(values) <= MAX_COMBINATIONS else []


def corner_values(knob: Knob) -> list[Any]:
    values = listed_values(knob)
    if not values and knob.sweep:
        low, high = knob.sweep
        values = [low, min(low + 1, high), high] if knob.type == "int" else [low, high]
        if knob.type in LIST_TYPES and knob.sweep_length:
            is_matrix = knob.type == "matrix"
            values = [
                [[end] * n if is_matrix else end] * n for n in knob.sweep_length for end in values
            ]
    return _with_none(knob, list({repr(value): value for value in values}.values()))


def draw(knob: Knob, rng: random.Random) -> Any:
    if knob.optional and rng.random() < 0.3:
        return None
    if listed := listed_values(knob):
        return rng.choice(listed)
    assert knob.sweep
    low, high = knob.sweep

    def entry() -> Any:
        # Two decimals keep recipes short, and make ties and round values likely.
        return (
            rng.randint(low, high)
            if knob.type in ("int", "ints")
            else min(max(_round(rng, low, high), low), high)
        )

    if not knob.sweep_length:
        return entry()
    length = rng.randint(*knob.sweep_length)
    if knob.type != "matrix":
        return [entry() for _ in range(length)]
    width = rng.choice([length, rng.randint(*knob.sweep_length)])
    return [[entry() for _ in range(width)] for _ in range(length)]


def _round(rng: random.Random, low: float, high: float) -> float:
    value = rng.uniform(low, high)
    return round(value, 2) if high - low >= 0.1 else value


def out_of_bounds(knob: Knob) -> Iterator[Any]:
    """Values just outside what the knob accepts."""
    if knob.type == "choice":
        yield "-".join([*knob.choices, "other"])
    if knob.type == "bool":
        yield 2
    is_whole = knob.type in ("int", "ints")
    entries = [
        end + side if is_whole else math.nextafter(end, side * math.inf)
        for end, side in ((knob.min, -1), (knob.max, 1))
        if end is not None and abs(end) != math.inf
    ]
    if knob.type not in LIST_TYPES:
        yield from entries
        return
    assert knob.sweep
    lengths = [knob.min_length - 1, *([] if knob.max_length is None else [knob.max_length + 1])]
    lists = [(entry, max(1, knob.min_length)) for entry in entries]
    for entry, length in lists + [
        (knob.sweep[0], length) for length in lengths if 0 <= length <= 10_000
    ]:
        yield [[entry] if knob.type == "matrix" else entry] * length


def simpler(knob: Knob, value: Any) -> Iterator[Any]:
    """Accepted values that are smaller than this one, the smallest first."""
    if listed := listed_values(knob):
        yield from listed[: listed.index(value) if value in listed else None]
    elif isinstance(value, list):
        if len(value) > knob.min_length:
            yield from (value[:at] + value[at + 1 :] for at in range(min(len(value), 20)))
        for at, entry in enumerate(value[:20] if knob.type != "matrix" else ()):
            yield from (
                [*value[:at], less, *value[at + 1 :]] for less in _smaller_numbers(knob, entry)
            )
    elif value is not None:
        yield from _smaller_numbers(knob, value)


def _smaller_numbers(knob: Knob, value: Any) -> Iterator[Any]:
    low = knob.sweep[0] if knob.sweep else 0
    if isinstance(value, int):
        steps = {*range(low, low + 12), (low + value) // 2, value - 2, value - 1}
    else:
        steps = {float(low), *(round(value, digits) for digits in (0, 1) if math.isfinite(value))}
    return (less for less in sorted(steps) if low <= less < value)
