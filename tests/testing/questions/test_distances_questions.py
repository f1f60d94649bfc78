"""The questions about distances."""

import sys
from math import inf

import networkx as nx
import numpy as np
import pytest
from paths_support import graph_of, has_no_answer, random_graphs, rejects, solved

import shapegen as sg
from shapegen.testing import validate
from shapegen.testing.pool.specimens import NoMeaning, NotAsked
from shapegen.testing.questions.algorithms import sorted_arcs

PATH = graph_of("0-1:2 1-2:3 2-3:5")
ARC = graph_of("0>1:4")
ROUND = graph_of("0>1 1>2 2>3 3>0 0>2")


@pytest.mark.parametrize("mark", [inf, None, -1, 2**31 - 1, 2**64 - 1, sys.float_info.max])
def test_marks_of_an_unreached_node(mark):
    validate(ARC, "distances", [mark, 0], source=1)
    rejects(ARC, "distances", [0, mark], "node 1 is at 1")


def test_distances():
    validate(PATH, "distances", {0: 1, 1: 0, 2: 1.0, 3: 2}, source=1)
    validate(ARC, "distances", {1: 0}, source=1)
    rejects(ARC, "distances", [1, 0], "node 0 is at inf", source=1)
    rejects(ARC, "distances", [0, True], "node 1")
    rejects(ARC, "distances", [0], "one value for each")
    rejects(ARC, "distances", {1: 1}, "the source itself is left out")
    rejects(graph_of("0>1:-1e20"), "distances", [0, 2], "node 1")


def test_weighted_distances_are_compared_at_the_scale_of_the_weights():
    validate(graph_of("0-1:0.1 1-2:0.2"), "weighted_distances", [0, 0.1, 0.1 + 0.2])
    rejects(graph_of("0-1:1.5"), "weighted_distances", [0, 1.51], "node 1 is at 1.5")
    rejects(graph_of("0-1:1e-10 1-2:1e-10"), "weighted_distances", [0, 0, 0], "node 1")
    rejects(graph_of(f"0>1:{2**62} 1>2:1"), "weighted_distances", [0, 2**62, 2**62], "node 2")


def test_a_mark_is_no_number_that_could_be_a_distance():
    rejects(graph_of("0>1:-2", order=3), "weighted_distances", [0, -2, -1], "node 2")
    far = graph_of(f"0>1:{2**31 - 1}", order=3)
    rejects(far, "weighted_distances", [0, 2**31 - 1, 2**31 - 1], "node 2")


def test_only_a_negative_cycle_that_is_reached_is_an_obstacle():
    graph = graph_of("0>1:-1 2>3:-2 3>2:1 3>0:1")
    validate(graph, "weighted_distances", [0, -1, inf, inf])
    has_no_answer(graph, "weighted_distances", source=2)
    has_no_answer(graph_of("0-1:-1"), "weighted_distances")


def test_a_cycle_whose_sign_depends_on_rounding_is_not_asked():
    has_no_answer(graph_of("0>1:0.1 1>2:0.2 2>0:-0.3"), "weighted_distances", "rounding")
    has_no_answer(graph_of("0>1:0.1 1>0:-0.1000000000001"), "weighted_distances", "rounding")
    validate(graph_of("0>1:0.5 1>0:-0.5"), "weighted_distances", [0, 0.5])
    validate(graph_of("0>1:-0.1 1>1:0.0"), "weighted_distances", [0, -0.1])


def test_many_reals_are_read_as_binary_fractions(monkeypatch):
    monkeypatch.setattr(sorted_arcs, "_MOST_DECIMALS", 0)
    graph = graph_of("1>2:-3e-5 0>1:0.7 2>3:1e20")
    assert solved(graph, "weighted_distances", 0) == [0, 0.7, 0.7 - 3e-5, 1e20]


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("weights", [range(6), range(-1, 9), range(2**61, 2**61 + 5)])
def test_distances_agree_with_networkx(directed, weights):
    for graph in random_graphs(25, 8, directed, weights):
        theirs = graph.to_networkx()
        if nx.negative_edge_cycle(theirs):
            with pytest.raises(NoMeaning):
                solved(graph, "weighted_all_pairs_distances")
            continue
        for prefix, weight in (("weighted_", "weight"), ("", None)):
            found = dict(nx.all_pairs_bellman_ford_path_length(theirs, weight=weight))
            rows = [[found[u].get(v, inf) for v in theirs] for u in theirs]
            assert solved(graph, f"{prefix}all_pairs_distances") == rows
            assert solved(graph, f"{prefix}distances", 0) == rows[0]
            nearest = list(map(min, rows[0], rows[-1]))
            assert solved(graph, f"{prefix}multi_source_distances", {0, graph.order - 1}) == nearest


@pytest.mark.parametrize("weight", [2**24 + 1, 2**53 + 1])
def test_all_pairs_are_exact_past_the_precision_of_a_real(weight):
    assert solved(graph_of(f"0>1:{weight}"), "weighted_all_pairs_distances")[0] == [0, weight]


def test_all_pairs_are_exact_where_only_the_sums_are_large():
    weight = 2**23 - 101
    graph = graph_of(f"0>1:{weight} 1>2:{weight} 2>3:{weight}")
    assert solved(graph, "weighted_all_pairs_distances")[0][3] == 3 * weight


def test_several_sources():
    validate(PATH, "multi_source_distances", [0, 1, 1, 0], nodes={0, 3})
    rejects(PATH, "multi_source_distances", [0, 1, 2, 0], "node 2", nodes={0, 3})
    validate(PATH, "weighted_multi_source_distances", [0, 2, 5, 0], nodes={0, 3})
    rejects(PATH, "weighted_multi_source_distances", [0, 1, 1, 0], "node 1", nodes={0, 3})
    has_no_answer(PATH, "multi_source_distances", nodes=set())
    with pytest.raises(NotAsked):
        solved(PATH, "multi_source_distances", {4})
    with pytest.raises(NotAsked):
        solved(PATH, "distances", 4)


def test_all_pairs():
    validate(ARC, "all_pairs_distances", np.array([[0, 1], [inf, 0]]))
    validate(ARC, "all_pairs_distances", {0: {1: 1}, 1: {}})
    validate(
        ARC, "weighted_all_pairs_distances", nx.all_pairs_dijkstra_path_length(ARC.to_networkx())
    )
    rejects(ARC, "all_pairs_distances", [[0, 1], [1, 0]], "from node 1, node 0 is at inf")
    rejects(ARC, "all_pairs_distances", {0: {0: 1, 1: 1}, 1: {}}, "node 0 is at 0")
    rejects(ARC, "weighted_all_pairs_distances", [[0, 4], [0, 0]], "not reached is at 0")
    has_no_answer(sg.build("path", n=3000), "all_pairs_distances", "work limit")


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        ("eccentricities", [3, 2, 2, 3], [3, 2, 3, 3]),
        ("weighted_eccentricities", [10, 8, 5, 10], [3, 2, 2, 3]),
        ("weighted_diameter", 10, 8),
        ("weighted_radius", 5, 8),
        ("centre", {2, 1}, [1]),
        ("periphery", [3, 0], [0, 1, 3]),
        ("mean_distance", 10 / 6, 1.67),
        ("weighted_mean_distance", 33 / 6, 10 / 6),
    ],
)
def test_extremes_and_means(question, right, wrong):
    validate(PATH, question, right)
    rejects(PATH, question, wrong)
    has_no_answer(ARC, question)
    has_no_answer(graph_of("1>0:1"), question)


def test_corner_cases_of_extremes():
    validate(sg.Graph(1), "eccentricities", [0])
    validate(graph_of("0-1"), "mean_distance", 1)
    has_no_answer(sg.Graph(0), "eccentricities")
    has_no_answer(sg.Graph(1), "mean_distance")
    has_no_answer(graph_of("0>1:-1 1>0:2"), "weighted_radius", "not negative")
    rejects(graph_of("0-1:1e-10"), "weighted_diameter", 0)
    rejects(PATH, "centre", [1], "node 2 is missing")


def test_conventions_of_extremes_and_means():
    validate(ROUND, "eccentricities", [2, 3, 3, 2])
    rejects(ROUND, "eccentricities", [1, 2, 1, 2], "directions of arcs are ignored")
    rejects(ROUND, "eccentricities", [3, 3, 2, 2], "measured to the node")
    rejects(PATH, "mean_distance", 20 / 16, "paired with itself")
    rejects(PATH, "mean_distance", 10 / 12, "a factor of 2")
    rejects(PATH, "mean_distance", 20 / 6, "a factor of 2")
