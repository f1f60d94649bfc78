"""The cases of a shape: the knob values that it is verified at.

The pinned cases are the defaults and the examples. The swept cases come from each knob's sweep.
They depend only on the manifest, as their random draws are seeded with the shape's name.
"""

import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, product
from typing import Any, TypeVar

from ..manifest.knobs import LIST_TYPES, Knob
from ..manifest.model import NATIVE, Shape

Knobs = dict[str, Any]
# A value for each knob, in the manifest's order.
Row = Sequence[Any]
Value = TypeVar("Value")

# Up to this many combinations, all are tested. Beyond it, about this many corners at most.
MAX_COMBINATIONS = 260
# The number of random cases of a wide sweep, and the least number of cases of a seeded shape.
DRAWS = 60
_CORNER_SEEDS = (0, 2**64 - 1, 42)
_MAX_VALUES_OF_ONE_KNOB = 64
_CHANCE_OF_NONE = 0.3
_WHOLE_TYPES = ("int", "ints")
# No longer list is made in order to be refused.
_MAX_REFUSED_LENGTH = 10_000
# Shrinking tries this many entries of a list, and this many of a knob's lowest values.
_SHRUNK_ENTRIES = 20
_LOWEST_VALUES = 12


def pinned(shape: Shape, stream: str = NATIVE) -> list[Knobs]:
    """The defaults and the examples.

    A stream with examples of its own has just those. The shape's examples are the native stream's.
    """
    own_examples = shape.streams[stream].examples
    given: list[Mapping[str, Any]]
    if own_examples:
        given = [example.knobs for example in own_examples]
    elif stream == NATIVE:
        given = [{}, *(example.knobs for example in shape.examples)]
    else:
        given = [{}]
    return distinct(complete(shape, knobs, stream) for knobs in given)


def complete(shape: Shape, knobs: Mapping[str, Any], stream: str) -> Knobs:
    """The knobs with the defaults filled in, and with the stream unless it is the native one."""
    case = {name: knob.default for name, knob in shape.parameters.items()}
    case.update(knobs)
    if stream != NATIVE:
        case["stream"] = stream
    return case


def distinct(values: Iterable[Value]) -> list[Value]:
    """The values in order, without repeats. They are compared as text, so need not be hashable."""
    return list({repr(value): value for value in values}.values())


def swept(shape: Shape, stream: str = NATIVE) -> list[Knobs]:
    """Every combination of the knobs' sweeps if there are few, and otherwise a selection."""
    knobs = list(shape.knobs.values())
    rng = random.Random(shape.name)
    sweeps = [_all_values(knob) for knob in knobs]
    rows: list[Row]
    if _has_few_combinations(sweeps):
        rows = list(product(*sweeps))
    else:
        rows = _corner_rows(knobs, rng)
        rows += _one_knob_at_a_time(knobs, sweeps)
        for _ in range(DRAWS):
            rows.append([_draw(knob, rng) for knob in knobs])
    cases = distinct(dict(zip(shape.knobs, row, strict=True)) for row in rows)
    if shape.seeded:
        cases = _with_seeds(cases, rng)
    return [complete(shape, case, stream) for case in cases]


def is_swept_in_full(shape: Shape) -> bool:
    """Whether `swept` gives every case within the sweeps, so that none is left to draw."""
    sweeps = [_all_values(knob) for knob in shape.knobs.values()]
    return not shape.seeded and _has_few_combinations(sweeps)


def _has_few_combinations(value_lists: list[list[Any]]) -> bool:
    """An empty list stands for too many values."""
    return 0 < math.prod(map(len, value_lists)) <= MAX_COMBINATIONS


def _corner_rows(knobs: list[Knob], rng: random.Random) -> list[Row]:
    """Every combination of corner values, or else the lowest, the highest and some at random."""
    corners = [_corner_values(knob) for knob in knobs]
    if math.prod(map(len, corners)) <= MAX_COMBINATIONS:
        return list(product(*corners))
    lowest = [values[0] for values in corners]
    highest = [values[-1] for values in corners]
    rows: list[Row] = [lowest, highest]
    for _ in range(MAX_COMBINATIONS):
        rows.append([rng.choice(values) for values in corners])
    return rows


def _one_knob_at_a_time(knobs: list[Knob], sweeps: list[list[Any]]) -> Iterator[Row]:
    """Each knob through its sweep with the others at their defaults.

    So a fault at a single value of one knob is always met.
    """
    for index, values in enumerate(sweeps):
        for value in values[:_MAX_VALUES_OF_ONE_KNOB]:
            row = [knob.default for knob in knobs]
            row[index] = value
            yield row


def _with_seeds(cases: list[Knobs], rng: random.Random) -> list[Knobs]:
    """Repeat the cases until there are at least DRAWS, and give each a seed."""
    repeated = cases * math.ceil(DRAWS / len(cases))
    seeds = [*_CORNER_SEEDS, *(rng.getrandbits(32) for _ in repeated)]
    return [{**case, "seed": seed} for case, seed in zip(repeated, seeds, strict=False)]


def listed_values(knob: Knob) -> list[Any]:
    """The values of a knob that has no range to sweep. Empty for one that has."""
    if knob.samples:
        return list(knob.samples)
    if knob.type == "graph":
        return [knob.default]
    if knob.type == "bool":
        return [False, True]
    return list(knob.choices)


def _with_none(knob: Knob, values: list[Any]) -> list[Any]:
    if knob.optional and values and None not in values:
        return [None, *values]
    return values


def _all_values(knob: Knob) -> list[Any]:
    """Every value in a knob's sweep. Empty if there are too many."""
    values = listed_values(knob)
    if not values and knob.sweep and knob.type in _WHOLE_TYPES:
        values = list(islice(_whole_values(knob), MAX_COMBINATIONS + 1))
    if len(values) > MAX_COMBINATIONS:
        return []
    return _with_none(knob, values)


def _whole_values(knob: Knob) -> Iterator[Any]:
    """The integers in a knob's sweep, or the lists of them, the shortest first."""
    assert knob.sweep
    low, high = knob.sweep
    # `product` would write out the whole range, and this many are too many already.
    entries = range(low, high + 1)[: MAX_COMBINATIONS + 1]
    if not knob.sweep_length:
        yield from entries
        return
    shortest, longest = knob.sweep_length
    for length in range(shortest, longest + 1):
        yield from map(list, product(entries, repeat=length))


def _corner_values(knob: Knob) -> list[Any]:
    return _with_none(knob, distinct(listed_values(knob) or _ends_of_sweep(knob)))


def _ends_of_sweep(knob: Knob) -> list[Any]:
    """For a list, the shortest and the longest that hold only one end. A matrix is square."""
    if not knob.sweep:
        return []
    low, high = knob.sweep
    if knob.type == "int":
        return [low, min(low + 1, high), high]
    if knob.type not in LIST_TYPES or not knob.sweep_length:
        return [low, high]
    lists = []
    for length in knob.sweep_length:
        for end in (low, high):
            entry = [end] * length if knob.type == "matrix" else end
            lists.append([entry] * length)
    return lists


def _draw(knob: Knob, rng: random.Random) -> Any:
    """A random value in a knob's sweep."""
    if knob.optional and rng.random() < _CHANCE_OF_NONE:
        return None
    listed = listed_values(knob)
    if listed:
        return rng.choice(listed)
    if not knob.sweep_length:
        return _draw_number(knob, rng)

    def draw_list(length: int) -> list[Any]:
        return [_draw_number(knob, rng) for _ in range(length)]

    length = rng.randint(*knob.sweep_length)
    if knob.type != "matrix":
        return draw_list(length)
    # At least half of the matrices are square.
    width = rng.choice([length, rng.randint(*knob.sweep_length)])
    return [draw_list(width) for _ in range(length)]


def _draw_number(knob: Knob, rng: random.Random) -> Any:
    assert knob.sweep
    low, high = knob.sweep
    if knob.type in _WHOLE_TYPES:
        return rng.randint(low, high)
    value = rng.uniform(low, high)
    if high - low >= 0.1:
        # Two decimals keep recipes short, and make ties and round values likely.
        value = round(value, 2)
    return min(max(value, low), high)


def out_of_bounds(knob: Knob) -> Iterator[Any]:
    """Values just outside what the knob accepts."""
    if knob.type == "choice":
        yield "-".join([*knob.choices, "other"])
    if knob.type == "bool":
        yield 2
    if knob.type not in LIST_TYPES:
        yield from _numbers_out_of_bounds(knob)
        return

    def filled(number: Any, length: int) -> list[Any]:
        entry = [number] if knob.type == "matrix" else number
        return [entry] * length

    for number in _numbers_out_of_bounds(knob):
        yield filled(number, max(1, knob.min_length))
    assert knob.sweep
    wrong_lengths = [knob.min_length - 1]
    if knob.max_length is not None:
        wrong_lengths.append(knob.max_length + 1)
    for length in wrong_lengths:
        if 0 <= length <= _MAX_REFUSED_LENGTH:
            yield filled(knob.sweep[0], length)


def _numbers_out_of_bounds(knob: Knob) -> Iterator[Any]:
    """The next number beyond each finite bound."""
    for bound, direction in ((knob.min, -1), (knob.max, 1)):
        if bound is None or abs(bound) == math.inf:
            continue
        if knob.type in _WHOLE_TYPES:
            yield bound + direction
        else:
            yield math.nextafter(bound, direction * math.inf)


def simpler(knob: Knob, value: Any) -> Iterator[Any]:
    """Accepted values that are smaller than this one, the smallest first, for shrinking."""
    listed = listed_values(knob)
    if listed:
        stop = listed.index(value) if value in listed else len(listed)
        yield from listed[:stop]
    elif isinstance(value, list):
        yield from _simpler_lists(knob, value)
    elif value is not None:
        yield from _smaller_numbers(knob, value)


def _simpler_lists(knob: Knob, items: list[Any]) -> Iterator[list[Any]]:
    """The list with one entry dropped, and then with one entry lowered."""
    indices = range(min(len(items), _SHRUNK_ENTRIES))
    if len(items) > knob.min_length:
        for index in indices:
            yield items[:index] + items[index + 1 :]
    if knob.type == "matrix":
        return
    for index in indices:
        for smaller in _smaller_numbers(knob, items[index]):
            yield [*items[:index], smaller, *items[index + 1 :]]


def _smaller_numbers(knob: Knob, value: Any) -> list[Any]:
    low = knob.sweep[0] if knob.sweep else 0
    candidates: set[Any]
    if isinstance(value, int):
        candidates = set(range(low, low + _LOWEST_VALUES))
        candidates.update([(low + value) // 2, value - 2, value - 1])
    else:
        candidates = {float(low)}
        if math.isfinite(value):
            candidates.update([round(value, 0), round(value, 1)])
    return [number for number in sorted(candidates) if low <= number < value]
