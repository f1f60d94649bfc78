"""Minimum cuts, connectivity and disjoint paths."""

from functools import partial

from ...graph import Graph
from ..cases import Case
from ..given import SOURCE, TARGET
from ..pool.specimens import NoMeaning, NotAsked
from .algorithms.max_flows import (
    NodeNetwork,
    all_cut_values,
    edge_network,
    fewest_cut_arcs,
    lightest_cut_weight,
)
from .cut_judges import (
    judge_cut,
    judge_cut_tree,
    judge_edge_cut,
    judge_edge_disjoint_paths,
    judge_node_cut,
    judge_node_disjoint_paths,
)
from .declaration import CUBIC, MIDDLING, AnswerForm, Direction, Question, Weights, scaled
from .flows import max_flow_value
from .optima import Amount, exact_capacities, require_moderate_size, same_amount, two_ends
from .optimum_graphs import cases_from, chain_of_cliques, directed_chain_of_cliques
from .overlooking import ignoring_direction, ignoring_weights, merging_parallel_edges

# The `max_order` of questions that take a maximum flow for each node.
_FLOW_FOR_EACH_NODE = 48


def _require_two_nodes(graph: Graph) -> None:
    if graph.order < 2:
        raise NoMeaning("a cut needs two nodes")
    require_moderate_size(graph)


def _min_cut_value(case: Case) -> Amount:
    _require_two_nodes(case.graph)
    weights = exact_capacities(case.graph)
    return weights.amount(lightest_cut_weight(case.graph, weights.values))


def _edge_connectivity(case: Case) -> int:
    graph = case.graph
    _require_two_nodes(graph)
    if graph.directed:
        return fewest_cut_arcs(graph)
    return lightest_cut_weight(graph, [1] * graph.size)


def _node_connectivity(case: Case) -> int:
    _require_two_nodes(case.graph)
    return NodeNetwork(case.graph).connectivity()


def _node_cut_size(case: Case) -> int:
    size = _node_connectivity(case)
    if size == case.graph.order - 1:
        raise NoMeaning("no nodes separate a complete graph")
    return size


def _local_edge_connectivity(case: Case) -> int:
    source, target = two_ends(case)
    return edge_network(case.graph).max_flow(source, target)


def _local_node_connectivity(case: Case) -> int:
    source, target = two_ends(case)
    network = NodeNetwork(case.graph)
    if (source, target) in network.arcs:
        raise NotAsked("an edge leads from the source to the target, where libraries differ")
    return network.paths(source, target)


def _all_cut_values(case: Case) -> list[list[Amount]]:
    if case.graph.order == 0:
        raise NoMeaning
    weights = exact_capacities(case.graph)
    rows = all_cut_values(case.graph, weights.values)
    return [[weights.amount(value) for value in row] for row in rows]


_weighted_undirected = partial(
    Question,
    direction=Direction.UNDIRECTED,
    weights=Weights.USED,
    own_cases=cases_from(chain_of_cliques),
)
_between_two = partial(
    Question,
    max_order=MIDDLING,
    takes=(SOURCE, TARGET),
    own_cases=cases_from(chain_of_cliques, SOURCE, TARGET),
)
_of_digraph = partial(
    Question,
    form=AnswerForm.VALUE,
    direction=Direction.DIRECTED,
    own_cases=cases_from(directed_chain_of_cliques),
)

QUESTIONS = (
    _weighted_undirected(
        name="min_cut",
        returns=(
            "One side of a lightest cut, or both sides, alone or after the cut's weight. No weight "
            "is negative, parallel edges add up, and without weights each edge weighs 1."
        ),
        form=AnswerForm.NODES,
        solve=_min_cut_value,
        judge=judge_cut,
        max_order=MIDDLING,
    ),
    _weighted_undirected(
        name="min_cut_value",
        returns="The weight of a `min_cut`, which is 0 if the graph is not connected.",
        form=AnswerForm.VALUE,
        solve=_min_cut_value,
        judge=same_amount,
        max_order=MIDDLING,
        conventions=(
            ignoring_weights(_min_cut_value),
            scaled("each edge counts in both directions, a factor of 2", lambda _: 2),
        ),
    ),
    _between_two(
        name="min_st_cut",
        returns=(
            "As `min_cut`, of the cuts that separate a source from a target. In a digraph only the "
            "arcs that leave the source's side count."
        ),
        form=AnswerForm.NODES,
        solve=max_flow_value,
        judge=judge_cut,
        weights=Weights.USED,
    ),
    Question(
        name="minimum_edge_cut",
        returns=(
            "The fewest edges without which some node cannot reach another, as pairs or by their "
            "numbers. Each takes its parallel edges with it, and they all count."
        ),
        form=AnswerForm.PAIRS,
        solve=_edge_connectivity,
        judge=judge_edge_cut,
        max_order=_FLOW_FOR_EACH_NODE,
        own_cases=cases_from(chain_of_cliques),
    ),
    Question(
        name="minimum_node_cut",
        returns=(
            "The fewest nodes without which some node cannot reach another. That is none if it is "
            "so already, and a complete graph has no answer."
        ),
        form=AnswerForm.NODES,
        solve=_node_cut_size,
        judge=judge_node_cut,
        max_order=CUBIC,
        own_cases=cases_from(chain_of_cliques),
    ),
    _between_two(
        name="minimum_st_node_cut",
        returns=(
            "For a source with no edge to the target, the fewest other nodes without which no path "
            "leads there."
        ),
        form=AnswerForm.NODES,
        solve=_local_node_connectivity,
        judge=judge_node_cut,
    ),
    _between_two(
        name="local_edge_connectivity",
        returns="The most edge-disjoint paths from a source to a target. Parallel edges count.",
        form=AnswerForm.VALUE,
        solve=_local_edge_connectivity,
        conventions=(
            merging_parallel_edges(_local_edge_connectivity),
            ignoring_direction(_local_edge_connectivity),
        ),
    ),
    _between_two(
        name="local_node_connectivity",
        returns=(
            "For a source with no edge to the target, the most paths between them that share no "
            "other node."
        ),
        form=AnswerForm.VALUE,
        solve=_local_node_connectivity,
        conventions=(ignoring_direction(_local_node_connectivity),),
    ),
    _of_digraph(
        name="directed_edge_connectivity",
        returns=(
            "The fewest arcs without which a digraph of two nodes or more is not strongly "
            "connected. Parallel arcs count."
        ),
        solve=_edge_connectivity,
        max_order=_FLOW_FOR_EACH_NODE,
        conventions=(
            merging_parallel_edges(_edge_connectivity),
            ignoring_direction(_edge_connectivity),
        ),
    ),
    _of_digraph(
        name="directed_node_connectivity",
        returns=(
            "The fewest nodes without which a digraph of two nodes or more is not strongly "
            "connected, or the order less 1 if it is complete."
        ),
        solve=_node_connectivity,
        max_order=CUBIC,
        conventions=(ignoring_direction(_node_connectivity),),
    ),
    _between_two(
        name="edge_disjoint_paths",
        returns=(
            "The nodes of as many paths as can lead from a source to a target without sharing an "
            "edge. A path may come back to a node, and `None` stands for no path."
        ),
        form=AnswerForm.GROUPS,
        solve=_local_edge_connectivity,
        judge=judge_edge_disjoint_paths,
        conventions=(merging_parallel_edges(_local_edge_connectivity),),
    ),
    _between_two(
        name="node_disjoint_paths",
        returns="The nodes of the paths that `local_node_connectivity` counts, or `None` for none.",
        form=AnswerForm.GROUPS,
        solve=_local_node_connectivity,
        judge=judge_node_disjoint_paths,
    ),
    _weighted_undirected(
        name="gomory_hu_tree",
        returns=(
            "A tree on all the nodes, as pairs or as a graph, in which each edge divides them into "
            "a lightest cut between its ends. If its edges have weights, they are those cuts'."
        ),
        form=AnswerForm.PAIRS,
        solve=_all_cut_values,
        judge=judge_cut_tree,
        max_order=_FLOW_FOR_EACH_NODE,
    ),
)
