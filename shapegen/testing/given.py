"""The arguments that a function takes after the graph, and the values that they are tried at."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from random import Random
from typing import Any
from zlib import crc32

from ..errors import ShapegenError, shorten, suggest
from ..graph import Graph
from .pool.partners import partners
from .pool.specimens import SMALL_ORDER, Specimen

Values = tuple[Any, ...]

# Lists of choices may raise the number of calls on one graph up to this.
_MOST_FOR_CHOICES = 24


class Role(Enum):
    """What an argument's value is, which says how it follows the nodes to other numbers."""

    NODE = auto()
    NODES = auto()  # a set of nodes
    GROUPS = auto()  # a list of sets of nodes
    BY_NODE = auto()  # a dictionary from each node to a value
    BY_EDGE = auto()  # a dictionary from each pair (u, v), as `edges` lists it, to a value
    GRAPH = auto()  # a second Graph, which also has to meet `where`
    WEIGHT_NAME = auto()
    CHOICE = auto()  # a value that has nothing to do with the graph


@dataclass(frozen=True)
class Argument:
    """One argument after the graph.

    Attributes:
        name: Its name in reports, in `validate`, and between braces in a program's command line.
        role: What its value is.
        candidates: From a graph, the values of the earlier arguments and a seeded generator, to
            the values to try. It gives none if the graph allows none.
        choices: All the values of an argument that has nothing to do with the graph.
        is_one_shot: Whether a set of nodes is handed over as an iterator.
    """

    name: str
    role: Role
    candidates: Callable[[Specimen, Values, Random], Sequence[Any]]
    choices: tuple[Any, ...] = ()
    is_one_shot: bool = False


def _earlier_nodes(earlier: Values, order: int) -> list[int]:
    return [value for value in earlier if type(value) is int and 0 <= value < order]


def _nodes(specimen: Specimen, earlier: Values, rng: Random) -> list[int]:
    """All of them in a tiny graph. Otherwise some, with an earlier argument's node now and then."""
    order = specimen.extent.order
    named_before = _earlier_nodes(earlier, order)
    if order <= 4:
        return list(range(order))
    if order > SMALL_ORDER:
        # A large shape's long paths and flows lead from its first node to its last.
        return [specimen.node_numbered(order - 1 if named_before else 0)]
    return sorted({0, order - 1, *rng.sample(range(order), 4), *named_before})


def _sets_of_nodes(specimen: Specimen, earlier: Values, rng: Random) -> list[set[int]]:
    """The empty set, all nodes, one node, some, and some with an earlier argument's node."""
    nodes = range(specimen.extent.order)
    if len(nodes) > SMALL_ORDER:
        return [set(rng.sample(nodes, 10))]
    sets = [set(), set(nodes)]
    for count in (1, 2, len(nodes) // 2, len(nodes) - 1):
        if 0 < count < len(nodes):
            sets.append(set(rng.sample(nodes, count)))
    named_before = _earlier_nodes(earlier, len(nodes))
    if named_before:
        sets.append({*named_before, rng.choice(nodes)})
    return [members for at, members in enumerate(sets) if members not in sets[:at]]


def _second_graphs(specimen: Specimen, _earlier: Values, rng: Random) -> list[Graph]:
    return partners(specimen.graph, rng)


SOURCE = Argument("source", Role.NODE, _nodes)
TARGET = Argument("target", Role.NODE, _nodes)
NODES = Argument("nodes", Role.NODES, _sets_of_nodes)
OTHER_GRAPH = Argument("other", Role.GRAPH, _second_graphs)
WEIGHT_NAME = "weight"

_BY_WORD = {
    "node": Argument("node", Role.NODE, _nodes),
    "nodes": NODES,
    "iterable": Argument("nodes", Role.NODES, _sets_of_nodes, is_one_shot=True),
    "graph": OTHER_GRAPH,
    "weight": Argument("weight", Role.WEIGHT_NAME, lambda *_: [WEIGHT_NAME]),
}


def one_of(name: str, values: Sequence[Any]) -> Argument:
    """An argument that takes each of some fixed values. The first is the simplest."""
    choices = tuple(values)
    return Argument(name, Role.CHOICE, lambda *_: choices, choices)


def read_given(given: object) -> tuple[Argument, ...]:
    """The arguments that the user's `given` describes."""
    if isinstance(given, str):
        given = [given]
    if not isinstance(given, list | tuple):
        message = f'`given` is a list such as ["node", [1, 2]], not {shorten(repr(given), 60)}'
        raise ShapegenError("bad-given", message)
    arguments = []
    for entry in given:
        if isinstance(entry, list | tuple | range) and len(entry) > 0:
            arguments.append(one_of("value", entry))
        elif isinstance(entry, str) and entry in _BY_WORD:
            arguments.append(_BY_WORD[entry])
        else:
            message = (
                f"{shorten(repr(entry), 60)} in `given` is neither a list of values to choose from "
                f"nor a kind of argument{suggest(str(entry), _BY_WORD, 'kinds')}"
            )
            raise ShapegenError("bad-given", message)
    return tuple(arguments)


def rng_of(graph: Graph) -> Random:
    """A generator that depends on the graph alone, so that a case is the same in every check."""
    checksum = crc32(graph.edges[:1000].tobytes(), graph.order % 2**32)
    if graph.weights is not None:
        checksum = crc32(graph.weights[:1000].tobytes(), checksum)
    return Random(checksum)


def draw_values(
    arguments: Sequence[Argument],
    specimen: Specimen,
    limit: int,
    admits: Callable[[Specimen], bool],
) -> list[Values]:
    """About `limit` ways to fill the arguments, and more where that gives each choice a turn."""
    if not arguments:
        return [()]
    rng = rng_of(specimen.graph)
    drawn: list[Values] = [()]
    for argument in arguments:
        extended = []
        for earlier in drawn:
            candidates = argument.candidates(specimen, earlier, rng)
            if argument.role is Role.GRAPH:
                candidates = [graph for graph in candidates if admits(Specimen(graph))]
            extended += [(*earlier, value) for value in candidates]
        if argument.role is Role.CHOICE and drawn:
            choices = len(extended) // len(drawn)
            limit = max(limit, min(len(extended), limit * choices, _MOST_FOR_CHOICES))
        if len(extended) > limit:
            kept = sorted(rng.sample(range(len(extended)), limit))
            extended = [extended[at] for at in kept]
        drawn = extended
    return drawn


def renumbered(role: Role, value: Any, numbers: Sequence[Any]) -> Any:
    """The value with each node u replaced by numbers[u]. Where that is None, the node is gone."""
    match role:
        case Role.NODE:
            return numbers[value]
        case Role.NODES:
            return {numbers[node] for node in value} - {None}
        case Role.GROUPS:
            groups = [renumbered(Role.NODES, group, numbers) for group in value]
            return [group for group in groups if group]
        case Role.BY_NODE:
            by_node = {numbers[node]: entry for node, entry in value.items()}
            by_node.pop(None, None)
            return by_node
        case Role.BY_EDGE:
            by_edge = {(numbers[u], numbers[v]): entry for (u, v), entry in value.items()}
            return {pair: entry for pair, entry in by_edge.items() if None not in pair}
    return value
