"""Ladders: one shape at rising sizes, with arguments that mean the same at every size."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from random import Random
from typing import NamedTuple

from ..graph import Graph
from ..manifest.model import Shape
from .cases import Case
from .given import NODES, OTHER_GRAPH, SOURCE, Argument, Values, draw_values
from .pool import large
from .pool.specimens import Specimen

Admits = Callable[[Specimen], bool]

# An exponential algorithm goes from quick to endless within one doubling of a small graph.
FINE_ORDERS = (8, 10, 12, 14, 16, 19, 22, 26, 32, 38, 45, 54, 64)
# For a program, which pays for its start at every size.
COARSE_ORDERS = (16, 32, 64)
# A ladder is left out unless one of its graphs up to this order is admitted.
_PROBED_ORDER = 2_500
_NODES_IN_A_SET = 10


class Ladder(NamedTuple):
    """A shape with its boolean knobs set, and what is done to each of its graphs."""

    shape: Shape
    settings: tuple[bool, ...]
    is_shuffled: bool = False
    adds_weights: bool = False
    heaviest: int = large.HEAVIEST

    def rungs(self, orders: Sequence[int]) -> Iterator[Specimen]:
        """The largest graph within each order, if it is larger than the one before."""
        last_size = 0
        for order in orders:
            call = large.largest_call(self.shape, self.settings, order)
            if call is None:
                continue
            specimen = Specimen(call)
            if self.is_shuffled:
                specimen = large.disguised(call, self.adds_weights, self.heaviest)
            if size_of(specimen) > last_size:
                last_size = size_of(specimen)
                yield specimen

    def label(self, specimen: Specimen) -> str:
        """A short form of a rung's recipe, without the family and the knobs that are false."""
        assert specimen.call
        knobs = []
        for name, value in specimen.call.values.items():
            if value is True:
                knobs.append(name)
            elif value is not False and value is not None:
                knobs.append(f"{name}={value}")
        label = f"{self.shape.short_name}({', '.join(knobs)})"
        if self.adds_weights:
            label += ", weighted"
        if self.is_shuffled:
            label += ", shuffled"
        return label


def size_of(specimen: Specimen) -> int:
    """Nodes plus edges."""
    return sum(specimen.extent)


def orders_up_to(max_order: int, small_orders: Sequence[int]) -> list[int]:
    """The small orders, and then doublings that end at `max_order`."""
    orders = {order for order in small_orders if order < max_order}
    orders.add(max_order)
    order = max_order // 2
    while order > 1.4 * small_orders[-1]:
        orders.add(order)
        order //= 2
    return sorted(orders)


def admitted_ladders(orders: Sequence[int], admits: Admits) -> list[Ladder]:
    """Each stress shape plain and disguised, and each worst case plain.

    A disguise is a shuffle, with weights if they are admitted. The order of its nodes and edges is
    part of a worst case, so that is disguised only if it is refused as it is.
    """
    probes = [order for order in orders if order <= _PROBED_ORDER]

    def is_admitted(ladder: Ladder) -> bool:
        return any(map(admits, ladder.rungs(probes)))

    ladders = []
    for plain in _plain_ladders(probes):
        if is_admitted(plain):
            ladders.append(plain)
            if large.STRESS_TAG not in plain.shape.tags:
                continue
        shuffled = plain._replace(is_shuffled=True)
        lacks_weights = next(plain.rungs(probes)).graph.weights is None
        weighted = shuffled._replace(adds_weights=True)
        if lacks_weights and is_admitted(weighted):
            ladders.append(weighted)
        elif is_admitted(shuffled):
            ladders.append(shuffled)
        elif lacks_weights:
            lighter = (weighted._replace(heaviest=heaviest) for heaviest in large.LIGHTER)
            ladders += islice(filter(is_admitted, lighter), 1)
    return ladders


def _plain_ladders(orders: Sequence[int]) -> Iterator[Ladder]:
    """Those that grow. Of two settings that give the same graphs, only the first."""
    for shape in large.stress_shapes() + large.worst_case_shapes():
        seen: list[Graph] = []
        for settings in large.switch_settings(shape):
            ladder = Ladder(shape, settings)
            rungs = list(ladder.rungs(orders))
            if len(rungs) > 1 and rungs[1].graph not in seen:
                seen.append(rungs[1].graph)
                yield ladder


def cases_of(specimen: Specimen, arguments: Sequence[Argument], admits: Admits) -> list[Case]:
    """One case, or one for each choice among listed values."""
    steady = [_steady(argument) for argument in arguments]
    return [Case(specimen, values) for values in draw_values(steady, specimen, 1, admits)]


def _steady(argument: Argument) -> Argument:
    """A check varies an argument from graph to graph, which here would blur the times."""
    if argument.candidates is SOURCE.candidates:
        return replace(argument, candidates=_first_or_last_node)
    if argument.candidates is NODES.candidates:
        return replace(argument, candidates=_some_nodes)
    if argument.candidates is OTHER_GRAPH.candidates:
        return replace(argument, candidates=_shuffled_copy)
    return argument


def _first_or_last_node(specimen: Specimen, earlier: Values, _rng: Random) -> list[int]:
    """A shape's long paths and flows lead from its first node to its last."""
    first = specimen.node_numbered(0)
    if any(type(value) is int and value == first for value in earlier):
        return [specimen.node_numbered(specimen.extent.order - 1)]
    return [first]


def _some_nodes(specimen: Specimen, _earlier: Values, rng: Random) -> list[set[int]]:
    order = specimen.extent.order
    return [set(rng.sample(range(order), min(_NODES_IN_A_SET, order // 2)))]


def _shuffled_copy(specimen: Specimen, _earlier: Values, _rng: Random) -> list[Graph]:
    return [large.shuffled_graph(specimen.graph, seed=1)]
