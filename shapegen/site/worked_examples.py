"""A small example of each question, with an answer that the question's judge has accepted.

Most answers are computed. Where many answers are right, a question can only judge one, so
`_CHOICES` proposes it. An answer that the judge rejects is never shown.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from ..errors import ShapegenError
from ..graph import Graph
from ..testing import Mismatch, validate
from ..testing.cases import Case
from ..testing.judging import right_value
from ..testing.pool.specimens import Specimen, Unknown
from ..testing.questions.declaration import Direction, Question, Weights

_DIGITS = 4
# It allows for rounding to that many digits.
_TOLERANCE = 0.001


class _Outline(NamedTuple):
    """A graph: its edges, with their weights if the question uses any, and where its nodes go."""

    name: str
    weights: dict[tuple[int, int], int]
    positions: list[tuple[int, int]]


_KITE = _Outline(
    "kite",
    {(0, 1): 2, (0, 2): 5, (1, 2): 1, (1, 3): 4, (2, 3): 2, (3, 4): 3},
    [(0, 2), (2, 4), (2, 0), (4, 2), (6, 2)],
)
_DIAMOND = _Outline(
    "diamond",
    {(0, 1): 2, (0, 2): 5, (1, 2): 1, (1, 3): 3, (2, 3): 2},
    [(0, 2), (3, 4), (3, 0), (6, 2)],
)
_HOUSE = _Outline(
    "house",
    {(0, 1): 2, (1, 2): 1, (2, 3): 2, (3, 4): 3, (4, 0): 1, (1, 3): 4},
    [(0, 0), (0, 3), (2, 5), (4, 3), (4, 0)],
)
_NEGATIVE_CYCLE = _Outline(
    "negative",
    {(0, 1): 2, (1, 2): 1, (2, 3): -4, (3, 1): 2, (3, 4): 3},
    [(0, 0), (2, 0), (3, 2), (4, 0), (6, 0)],
)
_BOWTIE = _Outline(
    "bowtie",
    {(0, 1): 2, (1, 2): 1, (2, 0): 5, (2, 3): 2, (3, 4): 3, (4, 2): 4},
    [(0, 0), (0, 4), (3, 2), (6, 4), (6, 0)],
)
_TREE = _Outline(
    "tree",
    {(0, 1): 2, (0, 2): 5, (1, 3): 4, (1, 4): 3},
    [(4, 4), (2, 2), (6, 2), (0, 0), (4, 0)],
)
_LADDER = _Outline(
    "ladder",
    {(0, 1): 2, (1, 2): 1, (3, 4): 4, (4, 5): 3, (0, 3): 1, (1, 4): 6, (2, 5): 2},
    [(0, 3), (3, 3), (6, 3), (0, 0), (3, 0), (6, 0)],
)
_TWO_PARTS = _Outline(
    "parts",
    {(0, 1): 2, (1, 2): 1, (2, 0): 5, (3, 4): 3},
    [(0, 0), (2, 3), (4, 0), (6, 3), (6, 0)],
)
_BARBELL = _Outline(
    "barbell",
    {(0, 1): 1, (1, 2): 1, (2, 0): 1, (2, 3): 1, (3, 4): 1, (4, 5): 1, (5, 3): 1},
    [(0, 0), (0, 4), (2, 2), (4, 2), (6, 4), (6, 0)],
)

_ARGUMENTS: dict[str, Any] = {
    "source": 0,
    "target": 3,
    "first": 3,
    "second": 4,
    "k": 2,
    "nodes": {0, 4},
    "terminals": {0, 2, 4},
    "side": {0, 2, 4},
    "communities": [{0, 1, 2}, {3, 4, 5}],
    "capacities": dict.fromkeys(_KITE.weights, 2),
    "supplies": {0: 3, 1: 0, 2: 0, 3: -2, 4: -1},
    "other": Graph(3, [(0, 1), (1, 2), (2, 0)]),
}
_RENUMBERED_KITE = Graph(5, [(4, 3), (4, 2), (3, 2), (3, 1), (2, 1), (1, 0)])


@dataclass(frozen=True)
class _Choice:
    """What a question's example has in place of the usual graph, arguments and computed answer."""

    answer: Any = None
    outline: _Outline = _KITE
    directed: bool = False
    arguments: dict[str, Any] = field(default_factory=dict)


_CHOICES = {
    "shortest_path": _Choice([0, 1, 2, 3]),
    "all_shortest_paths": _Choice([[0, 1, 2, 3], [0, 1, 3]], _DIAMOND),
    "k_shortest_paths": _Choice([[0, 1, 2, 3], [0, 1, 3]]),
    "all_simple_paths": _Choice([[0, 1, 3], [0, 2, 3], [0, 1, 2, 3], [0, 2, 1, 3]]),
    "dag_longest_path": _Choice([0, 2, 3, 4]),
    "negative_cycle": _Choice([1, 2, 3], _NEGATIVE_CYCLE, directed=True),
    "has_negative_cycle": _Choice(outline=_NEGATIVE_CYCLE, directed=True),
    "find_cycle": _Choice([0, 1, 2]),
    "simple_cycles": _Choice([[0, 1, 2], [1, 2, 3], [0, 1, 3, 2]]),
    "cycle_basis": _Choice([[0, 1, 2], [1, 2, 3]]),
    "minimum_cycle_basis": _Choice([[0, 1, 2], [1, 2, 3]]),
    "hamiltonian_cycle": _Choice([0, 1, 2, 3, 4], _HOUSE),
    "euler_trail": _Choice([1, 0, 4, 3, 2, 1, 3], _HOUSE),
    "has_euler_trail": _Choice(outline=_HOUSE),
    "euler_circuit": _Choice([0, 1, 2, 3, 4, 2, 0], _BOWTIE),
    "period": _Choice(outline=_BOWTIE),
    "aperiodic": _Choice(outline=_HOUSE),
    "breadth_first_tree": _Choice([None, 0, 0, 1, 3]),
    "breadth_first_order": _Choice([0, 2, 1, 3, 4]),
    "depth_first_tree": _Choice([None, 0, 1, 2, 3]),
    "depth_first_order": _Choice([0, 1, 3, 4, 2]),
    "shortest_path_tree": _Choice([None, 0, 1, 2, 3]),
    "topological_order": _Choice([0, 2, 1, 4, 3], _TREE),
    "topological_generations": _Choice(outline=_TREE),
    "reachable_nodes": _Choice(directed=True, arguments={"source": 2}),
    "transitive_closure": _Choice(outline=_TREE),
    "lowest_common_ancestor": _Choice(1, _TREE),
    "tree_lowest_common_ancestor": _Choice(1, _TREE),
    "component_labels": _Choice(outline=_TWO_PARTS),
    "strong_component_labels": _Choice(outline=_NEGATIVE_CYCLE, directed=True),
    "sorted_strong_components": _Choice(outline=_NEGATIVE_CYCLE, directed=True),
    "biconnected_components": _Choice([[0, 1, 2, 3], [3, 4]]),
    "min_cut": _Choice([4]),
    "min_st_cut": _Choice([0, 2]),
    "minimum_edge_cut": _Choice([(3, 4)]),
    "minimum_node_cut": _Choice([3]),
    "minimum_st_node_cut": _Choice([1, 2]),
    "directed_edge_connectivity": _Choice(outline=_HOUSE),
    "directed_node_connectivity": _Choice(outline=_HOUSE),
    "edge_disjoint_paths": _Choice([[0, 1, 3], [0, 2, 3]]),
    "node_disjoint_paths": _Choice([[0, 1, 3], [0, 2, 3]]),
    "gomory_hu_tree": _Choice([(0, 2), (1, 2), (1, 3), (3, 4)]),
    "maximum_flow_value": _Choice(directed=True),
    "maximum_flow": _Choice([2, 2, 0, 2, 2, 0], directed=True),
    "min_cost_flow": _Choice([2, 1, 1, 1, 2, 1]),
    "min_cost_max_flow": _Choice([2, 2, 0, 2, 2, 0]),
    "spanning_tree": _Choice([(0, 1), (0, 2), (1, 3), (3, 4)]),
    "minimum_spanning_tree": _Choice([(0, 1), (1, 2), (2, 3), (3, 4)]),
    "maximum_spanning_tree": _Choice([(0, 1), (0, 2), (1, 3), (3, 4)]),
    "rooted_minimum_arborescence": _Choice([(0, 1), (1, 2), (2, 3), (3, 4)]),
    "minimum_arborescence": _Choice([(0, 1), (1, 2), (2, 3), (3, 4)]),
    "maximum_arborescence": _Choice([(0, 1), (0, 2), (1, 3), (3, 4)]),
    "maximum_branching": _Choice([(0, 1), (0, 2), (1, 3), (3, 4)]),
    "approximate_steiner_tree": _Choice([(0, 1), (1, 2), (2, 3), (3, 4)]),
    "matching": _Choice([(1, 2), (3, 4)]),
    "maximum_matching": _Choice([(0, 1), (2, 3)]),
    "maximum_weight_matching": _Choice([(0, 2), (1, 3)]),
    "maximum_weight_maximum_matching": _Choice([(0, 3), (1, 4), (2, 5)], _LADDER),
    "minimum_weight_perfect_matching": _Choice([(0, 3), (1, 2), (4, 5)], _LADDER),
    "bipartition": _Choice([0, 1, 0, 1, 0, 1], _LADDER),
    "maximum_bipartite_matching": _Choice([(0, 3), (1, 4), (2, 5)], _LADDER),
    "assignment": _Choice([(0, 3), (1, 2), (4, 5)], _LADDER),
    "minimum_edge_cover": _Choice([(0, 1), (0, 2), (3, 4)]),
    "maximum_clique": _Choice([0, 1, 2]),
    "maximum_independent_set": _Choice([0, 3]),
    "maximal_independent_set": _Choice([1, 4]),
    "minimum_vertex_cover": _Choice([1, 2, 3]),
    "approximate_vertex_cover": _Choice([0, 1, 2, 3]),
    "dominating_set": _Choice([0, 2, 4]),
    "minimum_dominating_set": _Choice([0, 3]),
    "perfect_elimination_order": _Choice([0, 1, 2, 3, 4]),
    "colouring": _Choice([0, 1, 2, 0, 1]),
    "minimum_colouring": _Choice([0, 1, 2, 0, 1]),
    "edge_colouring": _Choice([0, 1, 2, 1, 0, 2]),
    "vizing_edge_colouring": _Choice([0, 1, 2, 1, 0, 2]),
    "isomorphic": _Choice(arguments={"other": _RENUMBERED_KITE}),
    "isomorphism": _Choice([4, 3, 2, 1, 0], arguments={"other": _RENUMBERED_KITE}),
    "modularity": _Choice(outline=_BARBELL),
    "communities": _Choice([0, 0, 0, 1, 1, 1], _BARBELL),
    "communities_with_modularity": _Choice(([0, 0, 0, 1, 1, 1], 5 / 14), _BARBELL),
}


class WorkedExample(NamedTuple):
    """A case of a question, with a right answer.

    Attributes:
        picture: Where the graph's picture goes in the site. Many examples share one.
        graph: The graph.
        arguments: The values after the graph, by name.
        answer: One that the judge accepts.
        tolerance: What the judge has to allow because the answer is rounded, or None.
    """

    picture: str
    graph: Graph
    arguments: dict[str, Any]
    answer: Any
    tolerance: float | None


@cache
def worked_example(question: Question) -> WorkedExample | None:
    """None for a question that has no answer on these graphs, or none that can be computed."""
    choice = _CHOICES.get(question.name, _Choice())
    directed = choice.directed or question.direction is Direction.DIRECTED
    weighted = question.weights in (Weights.USED, Weights.REQUIRED)
    graph = _graph(choice.outline, directed, weighted)
    known_arguments = _ARGUMENTS | choice.arguments
    if any(argument.name not in known_arguments for argument in question.takes):
        return None
    arguments = {argument.name: known_arguments[argument.name] for argument in question.takes}

    try:
        exact = choice.answer
        if exact is None:
            exact = right_value(question, Case(Specimen(graph), tuple(arguments.values()))).value
        answer = _rounded(exact)
        tolerance = None if answer == exact else _TOLERANCE
        validate(graph, question.name, answer, tolerance=tolerance, **arguments)
    except (Unknown, Mismatch, ShapegenError):
        return None
    words = [choice.outline.name]
    if directed:
        words.append("directed")
    if weighted:
        words.append("weighted")
    return WorkedExample(f"questions/{'-'.join(words)}.svg", graph, arguments, answer, tolerance)


def _graph(outline: _Outline, directed: bool, weighted: bool) -> Graph:
    weights = list(outline.weights.values()) if weighted else None
    x, y = zip(*outline.positions, strict=True)
    edges = list(outline.weights)
    return Graph(len(x), edges, directed=directed, weights=weights, node_data={"x": x, "y": y})


def _rounded(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return type(value)(_rounded(item) for item in value)
    if isinstance(value, float):
        return round(float(value), _DIGITS) + 0.0  # the addition turns -0.0 into 0.0
    return value
