from collections import Counter
from itertools import permutations
from random import Random

import pytest
from verdicts_support import PAW, RUBBISH, cycle, has_no_answer, path, rejects

import shapegen as sg
from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.pool.partners import partners
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.pool.variations import shuffled
from shapegen.testing.questions import QUESTIONS, isomorphism
from shapegen.testing.questions.algorithms.node_maps import are_isomorphic

MOVED_PAW = Graph(4, [(1, 2), (1, 3), (2, 3), (3, 0)])


def counted_edges(graph, edges):
    return Counter(tuple(edge if graph.directed else sorted(edge)) for edge in edges)


def maps_by_brute_force(graph, pattern, induced):
    found = 0
    for images in permutations(range(graph.order), pattern.order):
        moved = counted_edges(graph, [(images[u], images[v]) for u, v in pattern.edges.tolist()])
        inside = counted_edges(graph, [e for e in graph.edges.tolist() if set(e) <= set(images)])
        found += moved == inside if induced else moved <= inside
    return found


@pytest.mark.parametrize("directed", [False, True])
def test_each_answer_is_that_of_brute_force(directed):
    rng = Random(1)
    for _ in range(10):
        order = rng.randint(1, 5)
        edges = [rng.choices(range(order), k=2) for _ in range(rng.randint(0, 7))]
        graph = Graph(order, edges, directed=directed, multigraph=True)
        for other in partners(graph, rng):
            for prefix in ("", "induced_"):
                maps = maps_by_brute_force(graph, other, induced=bool(prefix))
                validate(graph, f"{prefix}subgraph_isomorphisms", maps, other=other)
                validate(graph, f"{prefix}subgraph_isomorphic", maps > 0, other=other)
            validate(graph, "isomorphic", maps > 0 and other.order == order, other=other)


def test_a_mapping():
    for answer in ([1, 2, 3, 0], {0: 2, 1: 1, 2: 3, 3: 0}, (True, [1, 2, 3, 0], None)):
        validate(PAW, "isomorphism", answer, other=MOVED_PAW)
    for answer, words in [
        ([0, 1, 2, 3], "edge (0, 1) goes to (0, 1)"),
        ([3, 0, 1, 2], "from the second graph"),
        ([1, 1, 3, 0], "twice"),
        (None, "are isomorphic"),
    ]:
        rejects(PAW, "isomorphism", answer, words, other=MOVED_PAW)
    for answer in (None, False, [], (False, None, None)):
        validate(PAW, "isomorphism", answer, other=cycle(4))
    rejects(PAW, "isomorphism", [0, 1, 2, 3], "not isomorphic", other=cycle(4))
    validate(Graph(0), "isomorphism", {}, other=Graph(0))


def test_listed_mappings_are_counted():
    name = "subgraph_isomorphisms"
    validate(path(2), name, [{0: 0, 1: 1}, {0: 1, 1: 0}], other=path(2))
    rejects(path(2), name, [{0: 0, 1: 1}, {1: 1, 0: 0}], "twice", other=path(2))
    rejects(path(2), name, [[0, 1]], "lists 1", other=path(2))


def test_another_convention_is_named():
    rejects(cycle(3), "subgraph_isomorphic", False, "has to be induced", other=path(3))
    rejects(cycle(3), "induced_subgraph_isomorphic", True, "need not be", other=path(3))
    rejects(PAW, "subgraph_isomorphisms", 4, "has to be induced", other=path(3))
    rejects(PAW, "subgraph_isomorphisms", 5, "automorphism", other=path(3))


@pytest.mark.parametrize("question", isomorphism.QUESTIONS, ids=lambda question: question.name)
def test_rubbish_is_only_wrong_and_directions_must_match(question):
    for answer in RUBBISH:
        rejects(PAW, question.name, answer, other=MOVED_PAW)
    has_no_answer(PAW, question.name, "directed", other=Graph(4, directed=True))


def test_near_twins_are_left_out_where_a_sound_search_is_slow():
    partner = QUESTIONS["isomorphic"].takes[0]
    for joined, isolated, has_near_twin in [
        (9, 1, True),
        (9, 2, False),
        (4, 6, True),
        (3, 7, False),
    ]:
        graph = Graph(joined + isolated, path(joined).edges)
        others = []
        for seed in range(5):
            others += partner.candidates(Specimen(graph), (), Random(seed))
        alike = [
            other for other in others if (other.order, other.size) == (graph.order, joined - 1)
        ]
        assert {are_isomorphic(graph, other) for other in alike} == {True, not has_near_twin}
        assert len(alike) < len(others)


def test_limits():
    has_no_answer(Graph(12), "subgraph_isomorphisms", "mappings", other=Graph(5))
    has_no_answer(path(3_000), "subgraph_isomorphic", "work limit", other=path(2))


@pytest.mark.slow
def test_twins_are_planted_rightly_and_keep_their_degrees():
    cases = QUESTIONS["isomorphic"].own_cases(40)
    for case in cases:
        other = case.arguments[0]
        assert case.graph.order <= 40
        assert sorted(sg.measure(case.graph, "degrees")) == sorted(sg.measure(other, "degrees"))
        assert are_isomorphic(case.graph, other) == case.planted
    unlike = {case.specimen.call.shape.name for case in cases if not case.planted}
    assert len(unlike) >= 6


@pytest.mark.slow
def test_a_larger_limit_gives_larger_twins():
    cases = QUESTIONS["isomorphic"].own_cases(1_000)
    assert max(case.graph.order for case in cases if not case.planted) > 900


def test_twins_keep_to_a_small_limit():
    cases = QUESTIONS["isomorphic"].own_cases(11)
    assert max(case.graph.order for case in cases) == 11


def test_a_partner_that_fails_does_not_end_the_search():
    def rings(lengths):
        edges = []
        for length in lengths:
            edges += (cycle(length).edges + len(edges)).tolist()
        return Graph(len(edges), edges)

    rng = Random(2)
    graph = rings([3, 3, 6, 12])
    for _ in range(5):
        assert are_isomorphic(shuffled(graph, rng), shuffled(graph, rng))
        assert not are_isomorphic(shuffled(graph, rng), rings([3, 4, 5, 12]))
