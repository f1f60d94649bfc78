"""The pool: the graphs that a function is tried on. They are the same on every run."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...arguments import whole_number
from ...collector import collector_paused
from ...registry.calls import Call
from . import large
from .harder import THRESHOLDS
from .ordinary import non_finite_specimens, ordinary_specimens, precedence
from .specimens import SWEPT_ORDER, Specimen

# The orders that the stress shapes are built at. The first is past Python's limit on recursion.
DEEP_ORDER = 1_100
STRESS_ORDER = 20_000
# Past 2**16, so that a node's number, a degree or a distance overflows two bytes.
WIDE_ORDER = THRESHOLDS[-1] + 4


class Reach(NamedTuple):
    """Which graphs are wanted.

    Attributes:
        max_order: The most nodes that a graph may have.
        effort: The number of levels of ordinary graphs.
        large_orders: The orders to build the stress shapes at, rising.
        at_scale: Whether the worst-case shapes are built at `max_order` too.
        non_finite: Whether to add graphs with NaN and infinite weights.
        limits_weights: Whether `where` may refuse the usual weights of a large graph.
    """

    max_order: int
    effort: int = 1
    large_orders: tuple[int, ...] = ()
    at_scale: bool = False
    non_finite: bool = False
    limits_weights: bool = False


def accept_effort(effort: int) -> int:
    return whole_number("effort", effort, 1, 100)


def usual_reach(max_order: int, effort: int) -> Reach:
    """For a question's own limit, which is `effort` times what it is at effort 1.

    The stress shapes double in size each time that the effort does, and keep their earlier sizes.
    """
    fitting = [order for order in (DEEP_ORDER, STRESS_ORDER) if order * effort <= max_order]
    if not fitting:
        return Reach(max_order, effort)
    orders = tuple(fitting[-1] << doublings for doublings in range(effort.bit_length()))
    return Reach(max_order, effort, orders)


def chosen_reach(max_order: int, effort: int) -> Reach:
    """For the user's own limit. Smaller sizes come first, so that a fault shows early."""
    if max_order <= SWEPT_ORDER:
        return Reach(max_order, effort)
    smaller = [order for order in (DEEP_ORDER, STRESS_ORDER) if 2 * order <= max_order]
    return Reach(max_order, effort, (*smaller, max_order), at_scale=True)


def kept_specimens(reach: Reach) -> list[Specimen]:
    """All but the large shapes."""
    with collector_paused():
        specimens = list(ordinary_specimens(reach.effort))
    if reach.non_finite:
        specimens += non_finite_specimens()
        specimens.sort(key=precedence)
    return [specimen for specimen in specimens if specimen.graph.order <= reach.max_order]


def large_specimens(reach: Reach, is_wanted: Callable[[Specimen], bool]) -> Iterator[Specimen]:
    """The large shapes, each plain and disguised. They are made one at a time, and not kept.

    A disguised graph is weighted and shuffled, or only shuffled if `is_wanted` refuses that.
    """
    for order in reach.large_orders:
        chosen = large.stress_shapes()
        if reach.at_scale and order == reach.max_order:
            chosen += large.worst_case_shapes()
        previous = None
        for call in large.large_calls(chosen, order):
            plain = Specimen(call)
            if plain.graph == previous:  # a switch that makes no difference here
                continue
            previous = plain.graph
            yield plain
            yield _wanted_disguise(call, reach, is_wanted)
    if reach.max_order >= WIDE_ORDER and not reach.at_scale:
        yield from _wide_trees()


def _wanted_disguise(call: Call, reach: Reach, is_wanted: Callable[[Specimen], bool]) -> Specimen:
    """With the heaviest weights that are wanted, or else with none."""
    bounds = [large.HEAVIEST]
    if reach.limits_weights:
        bounds += large.LIGHTER
    for heaviest in bounds:
        weighted = large.disguised(call, add_weights=True, heaviest=heaviest)
        if is_wanted(weighted):
            return weighted
    return large.disguised(call, add_weights=False)


def _wide_trees() -> Iterator[Specimen]:
    """A few trees are enough to overflow two bytes, and they keep a usual check quick."""
    for call in large.large_calls(large.stress_shapes(), WIDE_ORDER):
        specimen = Specimen(call)
        if specimen.extent == (WIDE_ORDER, WIDE_ORDER - 1) and not specimen.graph.directed:
            yield specimen


def pool(reach: Reach) -> Iterator[Specimen]:
    """Every graph within reach: the kept ones, and then the large shapes."""
    yield from kept_specimens(reach)
    yield from large_specimens(reach, is_wanted=lambda _: True)
