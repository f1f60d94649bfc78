"""Plausible wrong algorithms are caught on small graphs, and right ones pass."""

import math
import pickle
import sys
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from support import refusal

import shapegen as sg
from shapegen.testing import Mismatch, check, survey, validate
from shapegen.testing.pool import Reach, pool, usual_reach

UNDIRECTED = "not directed"
PLAIN = "not directed and not multigraph and loops == 0"


def farthest(g, node):
    depths = nx.shortest_path_length(g, node)
    return max(depths, key=depths.get), max(depths.values())


def recursive_components(g):
    seen = set()

    def visit(u):
        seen.add(u)
        for v in g[u]:
            if v not in seen:
                visit(v)

    return sum(visit(u) is None for u in g if u not in seen)


def greedy_independent(g):
    g, count = nx.Graph(g), 0
    while g:
        node = min(g, key=g.degree)
        g.remove_nodes_from([node, *g[node]])
        count += 1
    return count


def depth_first_distances(g, source):
    return nx.shortest_path_length(nx.dfs_tree(g, source), source)


def settled_once(g, source):
    """Dijkstra's algorithm, which never looks at a node again."""
    done, seen = {}, {source: 0}
    while seen:
        u = min(seen, key=seen.get)
        done[u] = seen.pop(u)
        for _, v, weight in g.edges(u, data="weight"):
            if v not in done:
                seen[v] = min(seen.get(v, math.inf), done[u] + weight)
    return done


def cube_trace(g):
    return int(np.trace(np.linalg.matrix_power(nx.to_numpy_array(g, weight=None), 3))) // 6


# By name: the function, the question, where it is tried, and the order and size of the smallest graph that shows it.
WRONG = {
    "a loop counts once": (
        lambda g: [len(g[v]) for v in g],
        "degrees",
        "not directed and not multigraph",
        (1, 1),
    ),
    "parallel edges merge": (lambda g: nx.Graph(g).size(), "size", UNDIRECTED, (1, 2)),
    "a doubled edge is a bridge": (
        lambda g: len([*nx.bridges(nx.Graph(g))]),
        "bridges",
        UNDIRECTED,
        (2, 2),
    ),
    "no girth of two": (
        lambda g: nx.girth(nx.Graph(g)),
        "girth",
        "not directed and loops == 0",
        (2, 2),
    ),
    "loops make triangles": (cube_trace, "triangles", "not directed and not multigraph", (2, 3)),
    "no nodes are connected": (
        lambda g: nx.number_connected_components(g) < 2,
        "connected",
        UNDIRECTED,
        (0, 0),
    ),
    "no nodes raise": (lambda g: nx.is_connected(g), "connected", UNDIRECTED, (0, 0)),
    "one component only": (
        lambda g: nx.is_bipartite(g.subgraph(nx.node_connected_component(g, 0))),
        *("bipartite", f"{PLAIN} and order > 0", (4, 3)),
    ),
    "even degrees suffice": (
        lambda g: all(d % 2 == 0 for _, d in g.degree),
        "eulerian",
        f"{PLAIN} and size",
        (4, 3),
    ),
    "a count makes a tree": (lambda g: g.size() == len(g) - 1, "tree", PLAIN, (4, 3)),
    "double sweep": (
        lambda g: farthest(g, farthest(g, 0)[0])[1],
        "diameter",
        f"{PLAIN} and connected",
        (4, 5),
    ),
    "Euler's bound": (lambda g: len(g) < 3 or g.size() <= 3 * len(g) - 6, "planar", PLAIN, (6, 9)),
    "no triangle is bipartite": (
        lambda g: not any(nx.triangles(g).values()),
        "bipartite",
        PLAIN,
        (5, 5),
    ),
    "greedy colours": (
        lambda g: len(set(nx.greedy_color(g).values())),
        "chromatic_number",
        PLAIN,
        (6, 8),
    ),
    "greedy independent set": (greedy_independent, "independence_number", PLAIN, (7, 12)),
    "maximal for maximum": (nx.maximal_matching, "maximum_matching", PLAIN, (4, 3)),
    "the least degree cuts": (
        lambda g: min(d for _, d in g.degree),
        *("edge_connectivity", f"{PLAIN} and connected", (6, 7)),
    ),
    "weak for strong": (
        nx.weakly_connected_components,
        "strong_component_labels",
        "directed",
        (2, 1),
    ),
    "depth first": (depth_first_distances, "distances", PLAIN, (3, 3)),
    "the source is ignored": (
        lambda g, _: nx.shortest_path_length(g, 0),
        "distances",
        None,
        (2, 1),
    ),
    "negative weights": (settled_once, "weighted_distances", None, (3, 3)),
    "sorted by in-degree": (
        lambda g: sorted(g, key=g.in_degree),
        "topological_order",
        None,
        (3, 3),
    ),
    "one tree for a forest": (lambda g: nx.bfs_edges(g, 0), "spanning_tree", "order > 0", (3, 1)),
    "weights are ignored": (
        lambda g: nx.minimum_spanning_tree(g, "none"),
        "minimum_spanning_tree",
        PLAIN,
        (3, 3),
    ),
    "colours by parity": (lambda g: [v % 2 for v in g], "colouring", None, (3, 1)),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", WRONG)
def test_a_wrong_algorithm_is_caught_on_a_small_graph(name):
    function, measure, where, (order, size) = WRONG[name]
    with pytest.raises(Mismatch) as caught:
        check(function, measure, convert="networkx", where=where)
    found = caught.value
    assert (found.graph.order, found.graph.size) <= (order, size)
    assert sg.build(found.recipe) == found.graph
    names = {"function": function, function.__name__: function}
    *setting_up, call = found.reproduction
    exec("\n".join(setting_up), names)
    with pytest.raises(type(found.got) if isinstance(found.got, Exception) else Mismatch):
        validate(found.graph, measure, eval(call, names), source=found.source or 0)


@pytest.mark.slow
def test_recursion_is_caught_on_a_deep_graph():
    with pytest.raises(Mismatch, match="RecursionError") as caught:
        check(recursive_components, "components", convert="networkx", where=UNDIRECTED)
    assert 500 < caught.value.graph.order < 2500
    with pytest.raises(RecursionError):
        recursive_components(sg.build(caught.value.recipe).to_networkx())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "measure", "convert", "where"),
    [
        (lambda g: g.size, "size", None, None),
        (lambda g: g.diameter(), "diameter", "igraph", "connected and not directed"),
        (lambda g: g.components("weak").membership, "component_labels", "igraph", None),
        (lambda g: g.components(), "strong_component_labels", "igraph", None),
        (lambda g, source: g.distances(source)[0], "distances", sg.Graph.to_igraph, None),
        (nx.single_source_bellman_ford_path_length, "weighted_distances", "networkx", None),
        (lambda g: g.topological_sorting(), "topological_order", "igraph", None),
        (lambda g: g.spanning_tree(), "spanning_tree", "igraph", None),
        (nx.minimum_spanning_tree, "minimum_spanning_tree", "networkx", None),
        (nx.greedy_color, "coloring", "networkx", None),
        (nx.maximal_matching, "matching", "networkx", "not multigraph and order < 100"),
        (lambda g: nx.max_weight_matching(g, weight="none"), "maximum_matching", "networkx", PLAIN),
    ],
)
def test_a_right_algorithm_passes(function, measure, convert, where):
    assert check(function, measure, convert=convert, where=where, max_order=3) > 30


def test_what_the_pool_covers():
    graphs = [specimen.graph for specimen in pool(usual_reach(20_000, 1))]
    assert sg.build("path", n=20_000) in graphs

    def classes(directed, max_order):
        small = (g.to_igraph() for g in graphs if g.directed == directed and g.order <= max_order)
        forms = (g.permute_vertices(g.canonical_permutation()) for g in small if g.is_simple())
        distinct = {(g.vcount(), frozenset(g.get_edgelist())) for g in forms}
        return [count for _, count in sorted(Counter(order for order, _ in distinct).items())]

    assert classes(False, 6) == [1, 1, 2, 4, 11, 34, 156]
    assert classes(True, 4) == [1, 1, 3, 16, 218]


def test_the_report():
    with pytest.raises(AssertionError) as caught:
        check(
            lambda g: 3,
            "girth",
            where="order == 10 and regular and girth == 5 and not weighted and size == 15",
        )
    found = pickle.loads(pickle.dumps(caught.value))
    assert (found.recipe, found.expected, found.got) == ("specials.petersen()", 5, 3)
    assert "girth = 5, in the manifest of specials.petersen" in str(found)


@pytest.mark.slow
def test_survey_gives_every_disagreement_each_time():
    first, again = (survey(lambda g: 0, "loops", where="order < 4") for _ in range(2))
    specimens = sorted(pool(Reach(3)), key=lambda item: item.extent)
    looped = [item.recipe for item in specimens if sg.measure(item.graph, "loops")]
    assert [found.recipe for found in first] == [found.recipe for found in again] == looped
    assert len(looped) > 50


def test_even_an_exit_is_a_finding():
    with pytest.raises(Mismatch, match="SystemExit: 3"):
        check(lambda _: sys.exit(3), "size")


def test_a_function_that_never_ends_is_a_finding():
    def spin(graph):
        while graph.size:
            try:
                sum(range(1000))
            except Exception:
                continue
        return 0

    (found,) = survey(spin, "size", timeout=0.5)
    assert (found.graph.size, "no answer in 0.5 s" in str(found)) == (1, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"where": "tree and girth == 3"}, "nothing-matches"),
        ({"where": "conected"}, "unknown-name"),
        ({"where": len}, "bad-where"),
        ({"convert": "networks"}, "unknown-library"),
        ({"measure": "diametre"}, "unknown-measure"),
        ({"effort": 0}, "knob-out-of-range"),
        ({"function": "size"}, "bad-function"),
    ],
)
def test_bad_requests(options, code):
    assert refusal(check, **{"function": len, "measure": "size", **options}).code == code


@pytest.mark.parametrize(
    ("measure", "right", "wrongs"),
    [
        ("size", np.float64(4), [4.4, "4", None, [4]]),
        ("components", 1, [True]),
        (
            "distances",
            {0: 0, 1: 1, 2: 2, 3: 1},
            [[0, 1, 2], [0, 1, -1, 1], {0: 0, 1: 1, 2: 2, 3: 1, 4: 0}, 7],
        ),
        (
            "component_labels",
            ["a"] * 4,
            [[0, 0, 0, 1], [[0, 1, 2]], [[0, 1, 2, 3], []], [None] * 4],
        ),
        (
            "spanning_tree",
            [(1, 0), (1, 2), (2, 3)],
            [[(0, 1)], [(0, 1), (0, 1), (2, 3)], [(0, 2), (0, 1), (0, 3)], 3],
        ),
        ("minimum_colouring", [{0, 2}, {1, 3}], [[0, 1, 0, 2], [0, 0, 1, 1]]),
        ("matching", {0: 1, 1: 0, 2: 3}, [[], [(0, 1), (1, 2)], [(0, 2), (1, 3)], [(0, 9)]]),
    ],
)
def test_validate(measure, right, wrongs):
    square = sg.build("cycle", n=4)
    validate(square, measure, right)
    for wrong in wrongs:
        with pytest.raises(Mismatch):
            validate(square, measure, wrong)
    assert refusal(validate, square, "topological_order", []).code == "no-answer"


@pytest.mark.slow
def test_find(cli):
    where = "planar and not hamiltonian and min_degree >= 3"
    recipes = sg.find(where)
    assert {"specials.goldner-harary()", "specials.tutte()"} <= set(recipes)
    graphs = list(map(sg.build, recipes))
    assert all(a.order <= b.order for a, b in combinations(graphs, 2))
    for graph in graphs:
        assert (nx.is_planar(graph.to_networkx()), sg.measure(graph, "min_degree") >= 3) == (
            True,
            True,
        )
    assert [
        line.split(maxsplit=4)[4] for line in cli("list", "--where", where).out.splitlines()
    ] == recipes
    assert (
        cli("list", "specials", "--where", "girth == 6 and order < 15").out.split()[-1]
        == "specials.heawood()"
    )
    assert cli("build", "Graph(order=2, edges=[[1, 0]])", "--no-header").out == "1 0\n"
