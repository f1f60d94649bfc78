"""Cycles, cycle bases and Euler trails."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..pool.specimens import Known, NoMeaning, NotAsked, TooCostly
from .algorithms import path_listing
from .algorithms.lightest_paths import has_negative_cycle
from .algorithms.path_listing import Listing
from .algorithms.sorted_arcs import SortedArcs
from .algorithms.traversals import UNREACHED, count_components, generations, levels_from
from .algorithms.work_limit import WorkLimit
from .cycle_bases import QUESTIONS as CYCLE_BASES
from .declaration import (
    EXPONENTIAL,
    LINEAR,
    QUADRATIC,
    AnswerForm,
    Convention,
    Direction,
    Question,
    Weights,
    Wrong,
)
from .walks import (
    is_witness_due,
    read_cycle,
    read_walk,
    read_walks,
    require_listing,
    successors_on,
    without_closing_node,
)

_LISTING_STEPS = 50_000
_HAMILTONIAN_STEPS = 500_000


def _has_negative_cycle(case: Case) -> bool:
    if case.graph.order == 0:
        return False
    return has_negative_cycle(SortedArcs(case.graph, by_weight=True))


def _judge_negative_cycle(case: Case, exists: bool, got: Any) -> None:
    if not is_witness_due(exists, got, "a negative cycle"):
        return
    arcs = SortedArcs(case.graph, by_weight=True)
    cycle = read_cycle(arcs, got)
    total = sum(arcs.weights_between(cycle, successors_on(cycle)))
    if total >= 0:
        raise Wrong(f"the cycle weighs {arcs.weights.amount(total)}, which is not negative")


def _has_cycle(case: Case) -> bool:
    graph = case.graph
    stated = case.specimen.stated("acyclic")
    if stated:
        return not stated.value
    if graph.directed:
        return UNREACHED in generations(SortedArcs(graph))
    return graph.size > graph.order - count_components(SortedArcs(graph))


def _judge_cycle(case: Case, exists: bool, got: Any) -> None:
    if not is_witness_due(exists, got, "a cycle"):
        return
    arcs = SortedArcs(case.graph)
    cycle = read_cycle(arcs, got)
    is_there_and_back = len(cycle) == 2 and not case.graph.directed
    if is_there_and_back and arcs.counts(cycle[:1], cycle[1:])[0] == 1:
        raise Wrong(f"it takes the edge between {cycle[0]} and {cycle[1]} twice")


def _simple_cycles(case: Case) -> Listing:
    graph = case.graph
    if graph.order + graph.size > _LISTING_STEPS:
        raise TooCostly
    counts = path_listing.arc_counts(SortedArcs(graph))
    return path_listing.simple_cycles(counts, graph.directed, WorkLimit(_LISTING_STEPS))


def _judge_simple_cycles(case: Case, ways: Listing, got: Any) -> None:
    cycles = map(without_closing_node, read_walks(case.graph, got))
    listed = [path_listing.standard_cycle(cycle, case.graph.directed) for cycle in cycles]
    require_listing(ways, listed, "a simple cycle")


def _at_least(length: int) -> Callable[[Case, Listing], Any]:
    return lambda _, ways: [(cycle, count) for cycle, count in ways if len(cycle) >= length]


def _is_hamiltonian(case: Case) -> Known | bool:
    graph = case.graph
    if graph.order < 3:
        raise NotAsked("definitions of a Hamiltonian cycle differ below three nodes")
    stated = case.specimen.stated("hamiltonian")
    if stated:
        return stated
    if graph.order + graph.size > _LISTING_STEPS:
        raise TooCostly
    counts = path_listing.arc_counts(SortedArcs(graph))
    return path_listing.has_hamiltonian_cycle(counts, WorkLimit(_HAMILTONIAN_STEPS))


def _judge_hamiltonian(case: Case, exists: bool, got: Any) -> None:
    if is_witness_due(exists, got, "a Hamiltonian cycle"):
        missed = set(range(case.graph.order)).difference(read_cycle(SortedArcs(case.graph), got))
        if missed:
            raise Wrong(f"it misses node {min(missed)}")


def _has_euler_trail(case: Case, closed: bool) -> bool:
    """Euler's theorem: the edges are connected, and only the two ends may be out of balance."""
    graph = case.graph
    if graph.size == 0:
        raise NoMeaning
    leaving = np.bincount(graph.edges[:, 0], minlength=graph.order)
    entering = np.bincount(graph.edges[:, 1], minlength=graph.order)
    surplus = leaving - entering
    if not graph.directed:
        surplus %= 2
    ends_allowed = 0 if closed else 2
    if np.abs(surplus).sum() > ends_allowed:
        return False
    start = surplus.argmax() if surplus.any() else graph.edges[0, 0]
    levels = np.array(levels_from(SortedArcs(graph), [int(start)]))
    return UNREACHED not in levels[graph.edges]


def _edge_keys(graph: Graph, tails: Array, heads: Array) -> Array:
    """A number for each pair, which is the same for parallel edges, in ascending order."""
    if not graph.directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    return np.sort(tails.astype(np.int64) * graph.order + heads)


def _judge_euler_trail(case: Case, exists: bool, got: Any, closed: bool) -> None:
    graph = case.graph
    if not is_witness_due(exists, got, "an Euler circuit" if closed else "an Euler trail"):
        return
    walk = read_walk(graph, got)
    if closed and len(walk) == graph.size:
        walk = [*walk, walk[0]]
    if len(walk) != graph.size + 1:
        raise Wrong(f"it takes {len(walk) - 1} steps, and there are {graph.size} edges")
    if closed and walk[0] != walk[-1]:
        raise Wrong(f"it starts at {walk[0]} and ends at {walk[-1]}")
    nodes = np.array(walk)
    taken = _edge_keys(graph, nodes[:-1], nodes[1:])
    present = _edge_keys(graph, graph.edges[:, 0], graph.edges[:, 1])
    differences = np.flatnonzero(taken != present)
    if len(differences):
        key = int(min(taken[differences[0]], present[differences[0]]))
        u, v = divmod(key, graph.order)
        times = f"{np.count_nonzero(taken == key)} time(s), not {np.count_nonzero(present == key)}"
        raise Wrong(f"it takes an edge from {u} to {v} {times}")
    if not exists:
        raise Wrong  # under a stricter convention, as the trail is its own proof


def _period(case: Case) -> int:
    """The gcd of the amounts by which the arcs depart from the levels of a search."""
    graph = case.graph
    if graph.size == 0:
        raise NoMeaning
    arcs = SortedArcs(graph)
    levels = np.array(levels_from(arcs, [0]))
    if UNREACHED in levels or UNREACHED in levels_from(SortedArcs(graph, backward=True), [0]):
        raise NoMeaning
    return int(np.gcd.reduce(levels[arcs.tails] + 1 - levels[arcs.heads]))


_VISITS_EVERY_NODE = Convention(
    "the walk also has to visit every node, so that an isolated node rules it out",
    lambda case, exists: exists and len(np.unique(case.graph.edges)) == case.graph.order,
)

QUESTIONS = (
    Question(
        name="negative_cycle",
        returns="The nodes of any negative-weight cycle in order, or `None` or `[]` if there is "
        "none. You may repeat the first node at the end. A negative self-loop counts as such a "
        "cycle, and so does going back and forth on a negative undirected edge.",
        form=AnswerForm.NODES,
        solve=_has_negative_cycle,
        judge=_judge_negative_cycle,
        max_order=QUADRATIC,
        weights=Weights.REQUIRED,
    ),
    Question(
        name="has_negative_cycle",
        returns="Whether the graph has a `negative_cycle`.",
        form=AnswerForm.VALUE,
        solve=_has_negative_cycle,
        max_order=QUADRATIC,
        weights=Weights.REQUIRED,
    ),
    Question(
        name="find_cycle",
        returns="The nodes or edges of any cycle in order, or `None` or `[]` if there is none. "
        "You may repeat the first node at the end. A self-loop is a cycle, and so is a pair of "
        "parallel undirected edges.",
        form=AnswerForm.NODES,
        solve=_has_cycle,
        judge=_judge_cycle,
        max_order=LINEAR,
    ),
    Question(
        name="simple_cycles",
        returns="Every cycle with no repeated node, in any order, each written as in "
        "`find_cycle`. List each cycle either once, or once for each choice of parallel edges. "
        "An undirected cycle and its reverse are the same cycle.",
        form=AnswerForm.GROUPS,
        solve=_simple_cycles,
        judge=_judge_simple_cycles,
        max_order=EXPONENTIAL,
        has_value=False,
        conventions=(
            Convention("a loop is not a cycle", _at_least(2)),
            Convention("a cycle has three nodes or more", _at_least(3)),
        ),
    ),
    *CYCLE_BASES,
    Question(
        name="hamiltonian_cycle",
        returns="A cycle that visits every node once, written as in `find_cycle`, or `None` or "
        "`[]` if there is none. The graph has at least three nodes.",
        form=AnswerForm.NODES,
        solve=_is_hamiltonian,
        judge=_judge_hamiltonian,
        max_order=EXPONENTIAL,
    ),
    Question(
        name="euler_trail",
        returns="The nodes or edges, in order, of a walk that uses every edge exactly once, or "
        "`None` or `[]` if there is none. The walk may be open or closed. Isolated nodes are "
        "ignored. The answer is undefined if there are no edges.",
        form=AnswerForm.NODES,
        solve=partial(_has_euler_trail, closed=False),
        judge=partial(_judge_euler_trail, closed=False),
        max_order=LINEAR,
        conventions=(_VISITS_EVERY_NODE,),
    ),
    Question(
        name="has_euler_trail",
        returns="Whether the graph has an `euler_trail`.",
        form=AnswerForm.VALUE,
        solve=partial(_has_euler_trail, closed=False),
        max_order=LINEAR,
        conventions=(
            _VISITS_EVERY_NODE,
            Convention(
                "the trail has to be open",
                lambda case, exists: exists and not _has_euler_trail(case, closed=True),
            ),
        ),
    ),
    Question(
        name="euler_circuit",
        returns="Like `euler_trail`, but the walk must end where it starts. You may omit the "
        "final return to the first node.",
        form=AnswerForm.NODES,
        solve=partial(_has_euler_trail, closed=True),
        judge=partial(_judge_euler_trail, closed=True),
        max_order=LINEAR,
        conventions=(_VISITS_EVERY_NODE,),
    ),
    Question(
        name="period",
        returns="The greatest common divisor of the cycle lengths. The answer is undefined "
        "unless the graph is strongly connected and has at least one edge.",
        form=AnswerForm.VALUE,
        solve=_period,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
    ),
    Question(
        name="aperiodic",
        returns="Whether the `period` is 1.",
        form=AnswerForm.VALUE,
        solve=lambda case: _period(case) == 1,
        max_order=LINEAR,
        direction=Direction.DIRECTED,
    ),
)
