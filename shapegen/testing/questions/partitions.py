"""Partitions into communities, and their modularity."""

from collections.abc import Iterable
from random import Random
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..given import Argument, Role, Values
from ..pool.specimens import SMALL_ORDER, NoMeaning, NotAsked, Specimen
from .algorithms.counting_rules import LOOPS_ONCE, LOOPS_TWICE, NO_LOOPS, Arcs, arcs_of
from .declaration import MIDDLING, QUADRATIC, AnswerForm, Convention, Question, Weights, Wrong
from .reading import brief, in_order_of_appearance, read_labels
from .scores import is_number

# The largest unsigned number is a library's mark for a node that is in no community.
_NO_COMMUNITY = 2**64 - 1


def _partitions(specimen: Specimen, _earlier: Values, rng: Random) -> list[list[set[int]]]:
    """Random groups; and in a small graph also one group, and each node alone."""
    order = specimen.extent.order
    labellings = [rng.choices(range(count), k=order) for count in (2, 3, 1 + order // 3)]
    if order <= SMALL_ORDER:
        labellings += [[0] * order, list(range(order))]
    partitions = []
    for labels in labellings:
        groups: dict[int, set[int]] = {}
        for node, label in enumerate(labels):
            groups.setdefault(label, set()).add(node)
        if list(groups.values()) not in partitions:
            partitions.append(list(groups.values()))
    return partitions


COMMUNITIES = Argument("communities", Role.GROUPS, _partitions)


def _read_partition(graph: Graph, got: Any) -> Array:
    """Each node's community, numbered from 0."""
    labels = read_labels(graph, got)
    if _NO_COMMUNITY in labels:
        raise Wrong(f"node {labels.index(_NO_COMMUNITY)} is in no community")
    try:
        return np.array(in_order_of_appearance(labels), np.int64)
    except TypeError:
        raise Wrong("a label should be a number or a text") from None


def _given_partition(case: Case) -> Array:
    groups = case.arguments[0]
    refusal = NotAsked("the communities are not a partition of the nodes")
    if not isinstance(groups, list | tuple) or not all(isinstance(g, Iterable) for g in groups):
        raise refusal
    try:
        return _read_partition(case.graph, [list(group) for group in groups])
    except Wrong:
        raise refusal from None


def _modularity(arcs: Arcs, labels: Array) -> float:
    """Leicht and Newman's, for arcs: the share of weight inside, less what chance would give."""
    shares = arcs.weights / arcs.weights.sum()
    tails = labels[arcs.tails]
    heads = labels[arcs.heads]
    leaving = np.bincount(tails, shares, arcs.order)
    entering = np.bincount(heads, shares, arcs.order)
    return float(shares[tails == heads].sum() - leaving @ entering)


def _require_communities(case: Case) -> None:
    weights = case.graph.weights
    if weights is not None and (weights < 0).any():
        raise NotAsked("the question is for weights of 0 or more")
    is_weightless = weights is not None and case.graph.size > 0 and not weights.any()
    if case.graph.order == 0 or is_weightless:
        raise NoMeaning


def _require_modularity(case: Case) -> None:
    _require_communities(case)
    if case.graph.size == 0:
        raise NoMeaning


def _arcs(graph: Graph) -> Arcs:
    return arcs_of(graph, LOOPS_TWICE, weighted=True)


def _given_modularity(case: Case) -> float:
    labels = _given_partition(case)
    _require_modularity(case)
    return _modularity(_arcs(case.graph), labels)


_VARIANTS = {
    "weights are ignored": lambda graph: arcs_of(graph, LOOPS_TWICE),
    "direction is ignored": lambda graph: _arcs(graph).both_ways(),
    "a loop adds to its node's degree once": lambda graph: arcs_of(graph, LOOPS_ONCE, True),
    "loops are ignored": lambda graph: arcs_of(graph, NO_LOOPS, True),
}


def _variant(description: str) -> Convention:
    def expected(case: Case, _ours: float) -> float:
        arcs = _VARIANTS[description](case.graph)
        if not arcs.weights.any():
            raise NoMeaning
        return _modularity(arcs, _given_partition(case))

    return Convention(description, expected)


def _judge_communities(case: Case, _expected: None, got: Any) -> None:
    _read_partition(case.graph, got)


def _partition_and_value(got: Any) -> tuple[Any, Any]:
    if not isinstance(got, list) or len(got) < 2:
        raise Wrong("it should be a partition and its modularity")
    if len(got) == 2 and isinstance(got[0], list | dict):
        return got[0], got[1]
    if len(got) == 2 and isinstance(got[1], list | dict):
        return got[1], got[0]
    return got[:-1], got[-1]


def _judge_claim(case: Case, _expected: None, got: Any) -> None:
    partition, claimed = _partition_and_value(got)
    labels = _read_partition(case.graph, partition)
    if not is_number(claimed):
        raise Wrong(f"the modularity {brief(claimed)} is not a finite number")
    actual = _modularity(_arcs(case.graph), labels)
    if not case.agrees(actual, claimed):
        raise Wrong(f"the modularity of this partition is {actual}, not {claimed}")


QUESTIONS = (
    Question(
        name="modularity",
        returns="The modularity, at resolution 1, of the given communities, which are a list of "
        "sets of nodes. Weights are never negative. Each parallel edge counts, and an undirected "
        "self-loop adds twice to its node's degree. Directed graphs use the definition of Leicht "
        "and Newman.",
        form=AnswerForm.VALUE,
        solve=_given_modularity,
        max_order=QUADRATIC,
        takes=(COMMUNITIES,),
        weights=Weights.USED,
        conventions=tuple(map(_variant, _VARIANTS)),
    ),
    Question(
        name="communities",
        returns="Any partition of the nodes, as a label for each node or as a list of non-empty "
        "groups. Weights are never negative, and not all of them are 0.",
        form=AnswerForm.LABELS,
        solve=_require_communities,
        judge=_judge_communities,
        max_order=MIDDLING,
        weights=Weights.USED,
        has_value=False,
    ),
    Question(
        name="communities_with_modularity",
        returns="A pair: any `communities`, and their correct `modularity`. A program prints a "
        "label for each node, followed by the modularity.",
        form=AnswerForm.LIST,
        solve=_require_modularity,
        judge=_judge_claim,
        max_order=MIDDLING,
        weights=Weights.USED,
        has_value=False,
        allows_other_ids=False,
    ),
)
