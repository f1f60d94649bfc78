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
            "A global minimum cut. Return the nodes on one side, or both sides, optionally "
            "preceded by the cut's weight. Weights are never negative, and parallel edges add "
            "up. In an unweighted graph each edge has weight 1."
        ),
        form=AnswerForm.NODES,
        solve=_min_cut_value,
        judge=judge_cut,
        max_order=MIDDLING,
    ),
    _weighted_undirected(
        name="min_cut_value",
        returns="The weight of a `min_cut`. It is 0 for a disconnected graph.",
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
            "Like `min_cut`, but the cut must separate the source from the target. In a directed "
            "graph, only the edges that leave the source's side count."
        ),
        form=AnswerForm.NODES,
        solve=max_flow_value,
        judge=judge_cut,
        weights=Weights.USED,
    ),
    Question(
        name="minimum_edge_cut",
        returns=(
            "A smallest set of edges whose removal leaves some node unable to reach another, as "
            "pairs or as edge indices. Listing an edge also removes the edges parallel to it, "
            "and all of them count towards the size."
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
            "A smallest set of nodes whose removal leaves some node unable to reach another. The "
            "set is empty if that is already the case. The answer is undefined for a complete "
            "graph."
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
            "A smallest set of other nodes whose removal destroys every path from the source to "
            "the target. There is no edge from the source to the target."
        ),
        form=AnswerForm.NODES,
        solve=_local_node_connectivity,
        judge=judge_node_cut,
    ),
    _between_two(
        name="local_edge_connectivity",
        returns="The maximum number of edge-disjoint paths from the source to the target. "
        "Parallel edges count separately.",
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
            "The maximum number of paths from the source to the target that share no other node. "
            "There is no edge from the source to the target."
        ),
        form=AnswerForm.VALUE,
        solve=_local_node_connectivity,
        conventions=(ignoring_direction(_local_node_connectivity),),
    ),
    _of_digraph(
        name="directed_edge_connectivity",
        returns=(
            "The minimum number of edges to remove so that the graph is not strongly connected. "
            "The graph has at least two nodes. Parallel edges count separately."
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
            "The minimum number of nodes to remove so that the graph is not strongly connected. "
            "The graph has at least two nodes. For a complete directed graph with n nodes, the "
            "answer is n - 1."
        ),
        solve=_node_connectivity,
        max_order=CUBIC,
        conventions=(ignoring_direction(_node_connectivity),),
    ),
    _between_two(
        name="edge_disjoint_paths",
        returns=(
            "A largest set of edge-disjoint paths from the source to the target, each as a list "
            "of nodes. A path may revisit a node. You may return `None` if there is no path."
        ),
        form=AnswerForm.GROUPS,
        solve=_local_edge_connectivity,
        judge=judge_edge_disjoint_paths,
        conventions=(merging_parallel_edges(_local_edge_connectivity),),
    ),
    _between_two(
        name="node_disjoint_paths",
        returns="The paths that `local_node_connectivity` counts, each as a list of nodes. You "
        "may return `None` if there is no path.",
        form=AnswerForm.GROUPS,
        solve=_local_node_connectivity,
        judge=judge_node_disjoint_paths,
    ),
    _weighted_undirected(
        name="gomory_hu_tree",
        returns=(
            "A tree on all the nodes, as pairs or a graph. Removing any tree edge must split the "
            "nodes into a minimum cut between that edge's endpoints. If the tree has weights, "
            "each must equal the weight of its cut."
        ),
        form=AnswerForm.PAIRS,
        solve=_all_cut_values,
        judge=judge_cut_tree,
        max_order=_FLOW_FOR_EACH_NODE,
    ),
)
