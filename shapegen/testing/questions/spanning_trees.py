"""Spanning trees, arborescences and Steiner trees."""

from collections.abc import Callable
from functools import partial
from random import Random
from typing import Any

import numpy as np

from ...graph import Graph
from ...graph.arrays import Array
from ..cases import Case
from ..given import SOURCE, Argument, Role, Values
from ..pool.specimens import NoMeaning, Specimen
from .algorithms.connected_parts import component_numbers, count_of, first_forest
from .algorithms.lightest_trees import arborescence_weight, steiner_weight
from .declaration import (
    LINEAR,
    MIDDLING,
    QUADRATIC,
    AnswerForm,
    Convention,
    Direction,
    Question,
    Weights,
    Wrong,
    scaled,
)
from .edge_answers import by_weight, read_edge_rows, read_tree_rows, spell_pair
from .exact import exact_weights, lightest_edges
from .optima import (
    Amount,
    exact_capacities,
    expects_witness,
    read_claim,
    require_best,
    require_moderate_size,
    residual_scale,
    total_weight,
)
from .optimum_graphs import cases_from, tree_with_back_arcs

# The exact Steiner tree takes time 3^k for k terminals.
_MOST_TERMINALS = 5


def _require_forest(order: int, edges: Array) -> Array:
    """Gives the number of each node's tree."""
    trees = component_numbers(order, edges)
    if len(edges) + count_of(trees) > order:
        closing = edges[first_forest(order, edges).argmin()]
        raise Wrong(f"its edges contain a cycle, which {spell_pair(closing)} closes")
    return trees


def _require_spanning_forest(graph: Graph, rows: Array) -> None:
    trees = _require_forest(graph.order, graph.edges[rows])
    between = trees[graph.edges]
    joins_trees = between[:, 0] != between[:, 1]
    if joins_trees.any():
        missing = count_of(trees) - count_of(component_numbers(count_of(trees), between))
        example = spell_pair(graph.edges[joins_trees.argmax()])
        raise Wrong(f"it needs {missing} more edge(s) to span each component, such as {example}")


def _judge_forest(case: Case, _expected: None, got: Any) -> None:
    _require_spanning_forest(case.graph, read_tree_rows(case.graph, got))


def _forest_weight(case: Case, heaviest: bool = False) -> Amount:
    graph = case.graph
    rows = by_weight(graph, heaviest)
    return total_weight(graph, rows[first_forest(graph.order, graph.edges[rows])])


def _judge_forest_weight(case: Case, least: Amount, got: Any) -> None:
    if not case.agrees(least, got, case.sum_scale()):
        raise Wrong


def _judge_best_forest(case: Case, best: Amount, got: Any, heaviest: bool = False) -> None:
    claim = read_claim(got)
    rows = read_tree_rows(case.graph, claim.witness, heaviest)
    _require_spanning_forest(case.graph, rows)
    require_best(case, best, total_weight(case.graph, rows), case.sum_scale())
    claim.require_value(case, best, case.sum_scale())


def _rooted_weight(case: Case) -> Amount | None:
    require_moderate_size(case.graph)
    weights = exact_weights(case.graph)
    arcs = lightest_edges(case.graph, weights.values)
    total = arborescence_weight(case.graph.order, arcs, root=case.arguments[0])
    return None if total is None else weights.amount(total)


def _least_branching(graph: Graph, values: list[int], root_cost: int) -> int:
    """The least weight of a branching, if each root costs this much.

    That is an arborescence from a new node, which has an arc of this weight to each other.
    """
    arcs = lightest_edges(graph, values)
    arcs.update({(graph.order, node): root_cost for node in range(graph.order)})
    total = arborescence_weight(graph.order + 1, arcs, root=graph.order)
    assert total is not None
    return total


def _unrooted_weight(case: Case, heaviest: bool = False) -> Amount | None:
    if case.graph.order == 0:
        raise NoMeaning
    require_moderate_size(case.graph)
    weights = exact_weights(case.graph)
    sign = -1 if heaviest else 1
    bound = sum(map(abs, weights.values))
    root_cost = 2 * bound + 1  # more than any choice of arcs can make up for
    values = [sign * value for value in weights.values]
    total = _least_branching(case.graph, values, root_cost) - root_cost
    if total > bound:  # it took a second root
        return None
    return weights.amount(sign * total)


def _branching_weight(case: Case) -> Amount:
    require_moderate_size(case.graph)
    weights = exact_weights(case.graph)
    return weights.amount(-_least_branching(case.graph, [-value for value in weights.values], 0))


def _judge_branching(case: Case, best: Amount, got: Any, heaviest: bool, is_one_tree: bool) -> None:
    graph = case.graph
    claim = read_claim(got)
    rows = read_tree_rows(graph, claim.witness, heaviest)
    arcs_in = np.bincount(graph.edges[rows, 1], minlength=graph.order)
    if (arcs_in > 1).any():
        raise Wrong(f"more than one of its arcs leads to node {arcs_in.argmax()}")
    _require_forest(graph.order, graph.edges[rows])
    roots = np.flatnonzero(arcs_in == 0)
    if is_one_tree and len(roots) > 1:
        raise Wrong(f"none of its arcs leads to node {roots[0]}, and none to node {roots[1]}")
    if case.arguments and roots[0] != case.arguments[0]:
        raise Wrong(f"its root is node {roots[0]}")
    require_best(case, best, total_weight(graph, rows), residual_scale(case))
    claim.require_value(case, best, residual_scale(case))


def _judge_arborescence(case: Case, best: Amount | None, got: Any, heaviest: bool = False) -> None:
    if case.graph.order == 1 and got == [None]:  # the one node's parent, and not a printed "none"
        got = []
    if expects_witness(best, got, "spanning arborescence"):
        assert best is not None
        _judge_branching(case, best, got, heaviest, is_one_tree=True)


def _terminal_sets(specimen: Specimen, _earlier: Values, rng: Random) -> list[set[int]]:
    nodes = range(specimen.extent.order)
    counts = range(1, min(len(nodes), _MOST_TERMINALS) + 1)
    return [set(rng.sample(nodes, count)) for count in counts[-3:]]


def _steiner_weight(case: Case) -> Amount:
    graph = case.graph
    terminals = sorted(case.arguments[0])
    weights = exact_capacities(graph)
    if len(set(component_numbers(graph.order, graph.edges)[terminals].tolist())) != 1:
        raise NoMeaning("there are no terminals, or they are not connected")
    edges = lightest_edges(graph, weights.values)
    return weights.amount(steiner_weight(graph.order, edges, terminals))


def _judge_steiner_tree(case: Case, least: Amount, got: Any) -> None:
    graph = case.graph
    first, *others = sorted(case.arguments[0])
    rows = read_edge_rows(graph, got)
    trees = _require_forest(graph.order, graph.edges[rows])
    for node in others + graph.edges[rows, 0].tolist():
        if trees[node] != trees[first]:
            raise Wrong(f"it does not connect the nodes {first} and {node}")
    total = total_weight(graph, rows)
    if total > 2 * least and not case.agrees(2 * least, float(total), case.sum_scale()):
        raise Wrong(f"it weighs {total}, which is more than twice the least, {least}")


def _opposite(solve: Callable[..., Any], heaviest: bool) -> tuple[Convention]:
    extreme = "greatest" if heaviest else "least"
    return (Convention(f"the weight is the {extreme}", lambda case, _: solve(case, heaviest)),)


_undirected = partial(Question, form=AnswerForm.PAIRS, direction=Direction.UNDIRECTED)
_directed = partial(
    Question,
    form=AnswerForm.PAIRS,
    max_order=MIDDLING,
    direction=Direction.DIRECTED,
    weights=Weights.USED,
    own_cases=cases_from(tree_with_back_arcs),
)

QUESTIONS = (
    _undirected(
        name="spanning_tree",
        returns=(
            "A spanning forest, with one tree for each component. Return its edges as pairs, as "
            "a graph or as edge indices, or return each node's parent."
        ),
        solve=lambda _: None,
        judge=_judge_forest,
        max_order=LINEAR,
        has_value=False,
    ),
    _undirected(
        name="minimum_spanning_tree",
        returns="A `spanning_tree` of minimum total weight.",
        solve=_forest_weight,
        judge=_judge_best_forest,
        max_order=QUADRATIC,
        weights=Weights.REQUIRED,
        conventions=_opposite(_forest_weight, heaviest=True),
    ),
    _undirected(
        name="minimum_spanning_weight",
        returns="The total weight of a minimum spanning forest, which has one tree for each "
        "component.",
        form=AnswerForm.VALUE,
        solve=_forest_weight,
        judge=_judge_forest_weight,
        max_order=QUADRATIC,
        weights=Weights.REQUIRED,
        conventions=(scaled("each edge counts from both ends, a factor of 2", lambda _: 2),),
    ),
    _undirected(
        name="maximum_spanning_tree",
        returns="A `spanning_tree` of maximum total weight.",
        solve=partial(_forest_weight, heaviest=True),
        judge=partial(_judge_best_forest, heaviest=True),
        max_order=QUADRATIC,
        weights=Weights.REQUIRED,
        conventions=_opposite(_forest_weight, heaviest=False),
    ),
    _directed(
        name="rooted_minimum_arborescence",
        returns=(
            "A minimum-weight directed tree that leads from the source to every node, written as "
            "in `spanning_tree`. Return `None` if there is none."
        ),
        solve=_rooted_weight,
        judge=_judge_arborescence,
        takes=(SOURCE,),
        own_cases=cases_from(tree_with_back_arcs, SOURCE),
    ),
    _directed(
        name="minimum_arborescence",
        returns="Like `rooted_minimum_arborescence`, using whichever root gives the smallest "
        "weight.",
        solve=_unrooted_weight,
        judge=_judge_arborescence,
    ),
    _directed(
        name="maximum_arborescence",
        returns="Like `minimum_arborescence`, but with maximum total weight.",
        solve=partial(_unrooted_weight, heaviest=True),
        judge=partial(_judge_arborescence, heaviest=True),
    ),
    _directed(
        name="maximum_branching",
        returns="The edges of a maximum-weight forest in which each node has at most one "
        "incoming edge.",
        solve=_branching_weight,
        judge=partial(_judge_branching, heaviest=True, is_one_tree=False),
    ),
    _undirected(
        name="approximate_steiner_tree",
        returns=(
            "The edges of a tree that connects the given terminals and weighs at most twice the "
            "optimum. The terminals are all in one component. Weights are never negative."
        ),
        solve=_steiner_weight,
        judge=_judge_steiner_tree,
        max_order=MIDDLING,
        takes=(Argument("terminals", Role.NODES, _terminal_sets),),
        weights=Weights.USED,
    ),
)
