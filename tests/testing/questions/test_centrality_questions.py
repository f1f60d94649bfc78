import math
from functools import partial

import networkx as nx
import pytest
from verdicts_support import PAW, RUBBISH, cycle, has_no_answer, path, random_graphs, rejects

from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.cases import Case
from shapegen.testing.findings import Mismatch
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.questions import QUESTIONS, centrality

DANGLING = Graph(4, [(0, 1), (1, 2), (2, 0), (0, 2), (2, 3)], directed=True)
STRONG = Graph(4, [*DANGLING.edges.tolist(), (3, 1)], directed=True)
DOUBLED_SQUARE = Graph(4, [(0, 1), (0, 1), (1, 2), (2, 3), (3, 0)], multigraph=True)
plain_betweenness = partial(nx.betweenness_centrality, normalized=False)
NETWORKX = {
    "pagerank": nx.pagerank,
    "weighted_pagerank": nx.pagerank,
    "katz_centrality": nx.katz_centrality,
    "betweenness": plain_betweenness,
    "weighted_betweenness": partial(plain_betweenness, weight="weight"),
    "edge_betweenness": partial(nx.edge_betweenness_centrality, normalized=False),
    "closeness": nx.closeness_centrality,
    "weighted_closeness": partial(nx.closeness_centrality, distance="weight"),
    "harmonic_centrality": nx.harmonic_centrality,
}


@pytest.mark.slow
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("name", NETWORKX)
def test_networkx_is_right_and_one_changed_value_is_not(name, directed):
    for graph in random_graphs(12, directed=directed, weighted="weighted" in name):
        answer = NETWORKX[name](graph.to_networkx())
        validate(graph, name, answer)
        key = max(answer)
        rejects(graph, name, answer | {key: answer[key] + 0.001}, "has")


@pytest.mark.parametrize("question", centrality.QUESTIONS, ids=lambda question: question.name)
def test_rubbish_is_only_wrong(question):
    graph = Graph(4, PAW.edges, weights=[1, 2, 3, 4]) if "weighted" in question.name else PAW
    for answer in [*RUBBISH, [1e308] * 4, [math.nan] * 4, [0] * 4]:
        rejects(graph, question.name, answer)


def backwards(function):
    return lambda graph: function(graph.reverse())


def times(factor, function):
    return lambda graph: {key: factor * value for key, value in function(graph).items()}


def leaking_pagerank(graph):
    ranks = dict.fromkeys(graph, 0)
    for _ in range(200):
        shares = {u: ranks[u] / max(1, graph.out_degree[u]) for u in graph}
        ranks = {v: 0.15 / 4 + 0.85 * sum(shares[u] for u in graph.pred[v]) for v in graph}
    return ranks


def katz_less_one(graph):
    return [value - 1 for value in nx.katz_centrality_numpy(graph, normalized=False).values()]


@pytest.mark.parametrize(
    ("graph", "name", "function", "words"),
    [
        (DANGLING, "pagerank", partial(nx.pagerank, alpha=0.8), "damping is 0.8"),
        (DANGLING, "pagerank", partial(nx.pagerank, alpha=0.9), "damping is 0.9"),
        (DANGLING, "pagerank", partial(nx.pagerank, alpha=0.15), "damping is 0.15"),
        (DANGLING, "pagerank", partial(nx.pagerank, alpha=0.849), "node"),
        (DANGLING, "pagerank", leaking_pagerank, "loses its share"),
        (DANGLING, "pagerank", times(4, partial(nx.pagerank, tol=1e-9)), "mean 1"),
        (DANGLING, "pagerank", backwards(nx.pagerank), "backwards"),
        (STRONG, "eigenvector_centrality", backwards(nx.eigenvector_centrality), "leave it"),
        (STRONG, "eigenvector_centrality", times(-1, nx.eigenvector_centrality), "opposite sign"),
        (DANGLING, "katz_centrality", backwards(nx.katz_centrality), "leave it"),
        (DANGLING, "katz_centrality", katz_less_one, "no edges"),
        (PAW, "betweenness", times(2, plain_betweenness), "both orders"),
        (DANGLING, "betweenness", times(0.5, plain_betweenness), "halved"),
        (path(3), "betweenness", lambda _: [0, 1 / 3, 0], "all pairs"),
        (PAW, "betweenness", nx.betweenness_centrality, "pairs of other nodes"),
        (DANGLING, "betweenness", nx.betweenness_centrality, "pairs of other nodes"),
        (DANGLING, "betweenness", partial(plain_betweenness, endpoints=True), "its ends"),
        (PAW, "betweenness", partial(plain_betweenness, endpoints=True), "its ends"),
        (PAW, "edge_betweenness", nx.edge_betweenness_centrality, "all pairs"),
        (DANGLING, "closeness", backwards(nx.closeness_centrality), "from the node"),
        (PAW, "closeness", times(1 / 3, nx.closeness_centrality), "without normalisation"),
        (PAW, "harmonic_centrality", times(1 / 3, nx.harmonic_centrality), "normalisation"),
        (DANGLING, "harmonic_centrality", backwards(nx.harmonic_centrality), "from the node"),
    ],
)
def test_another_convention_is_named(graph, name, function, words):
    rejects(graph, name, function(graph.to_networkx()), words)


def test_half_of_an_undirected_value_is_no_convention():
    with pytest.raises(Mismatch) as caught:
        validate(path(3), "betweenness", [0, 1 / 4, 0])
    assert "convention" not in caught.value.reason


def test_an_undirected_loop_counts_once_or_twice():
    graph = Graph(3, [(0, 0), (0, 1), (1, 2)])
    functions = {
        "pagerank": nx.pagerank,
        "katz_centrality": partial(nx.katz_centrality_numpy, weight="weight"),
        "eigenvector_centrality": partial(nx.eigenvector_centrality, weight="weight"),
    }
    for name, function in functions.items():
        answers = []
        for arcs in (1, 2, 3):
            looped = graph.to_networkx()
            looped[0][0]["weight"] = arcs
            answers.append(function(looped))
        validate(graph, name, answers[0])
        validate(graph, name, answers[1])
        rejects(graph, name, answers[2])


@pytest.mark.slow
def test_pagerank_of_a_large_graph_may_stop_early_but_not_be_wrong():
    graph = path(6_000)
    plain = graph.to_networkx()
    early = nx.pagerank(plain)
    validate(graph, "pagerank", early)
    validate(graph, "pagerank", nx.pagerank(plain, tol=1e-14, max_iter=500), tolerance=1e-9)
    rejects(graph, "pagerank", early, tolerance=1e-9)
    rejects(graph, "pagerank", nx.pagerank(plain, alpha=0.82))
    rejects(graph, "pagerank", [1 / 6_000] * 6_000)


def test_pagerank_may_be_the_ranks_before_the_step_that_converged():
    arcs = [(0, 0), (1, 1), (1, 5), (1, 7), (1, 8), (2, 1), (3, 5), (5, 1), (7, 4), (8, 3)]
    graph = Graph(9, arcs, directed=True)
    step = nx.google_matrix(graph.to_networkx()).T
    ranks = step.dot([1 / 9] * 9)
    while abs(step @ ranks - ranks).mean() >= 1e-6:
        ranks = step @ ranks
    validate(graph, "pagerank", ranks)
    rejects(graph, "pagerank", ranks, tolerance=6e-6)


def test_arcs_of_weight_zero_leave_a_node_dangling():
    graph = Graph(2, [(0, 1)], directed=True, weights=[0])
    validate(graph, "weighted_pagerank", [0.5, 0.5])
    has_no_answer(Graph(3, path(3).edges, weights=[1, -1]), "weighted_pagerank", "0 or more")


def test_an_eigenvector_has_any_scale_and_is_the_positive_one():
    validate(path(3), "eigenvector_centrality", [5, 5 * math.sqrt(2), 5])
    validate(STRONG, "eigenvector_centrality", nx.eigenvector_centrality(STRONG.to_networkx()))
    slow = nx.eigenvector_centrality(path(60).to_networkx(), max_iter=9_999)
    validate(path(60), "eigenvector_centrality", slow)
    rejects(path(3), "eigenvector_centrality", [1, 0, -1], "negative")
    rejects(path(3), "eigenvector_centrality", [1, 1.4, 1], "node 1")


def test_katz_centrality_without_edges():
    validate(Graph(2), "katz_centrality", [1, 1])
    rejects(Graph(2), "katz_centrality", [1, 2], "node 0")


def test_what_is_not_asked():
    has_no_answer(Graph(0), "pagerank")
    has_no_answer(DANGLING, "eigenvector_centrality", "reaches")
    has_no_answer(Graph(2, [(1, 0)], directed=True), "eigenvector_centrality", "reaches")
    has_no_answer(Graph(1), "eigenvector_centrality", "an edge")
    has_no_answer(Graph(2, [(0, 1)] * 9, multigraph=True), "katz_centrality", "diverges")
    has_no_answer(Graph(3, path(3).edges, weights=[1, 0]), "weighted_closeness", "positive")
    for name in ("betweenness", "closeness", "katz_centrality", "eigenvector_centrality"):
        has_no_answer(cycle(2_000), name, "work limit")


def test_a_tie_is_asked_only_if_no_sum_rounds():
    triangle = [(0, 1), (1, 2), (0, 2)]
    validate(Graph(3, triangle, weights=[0.25, 0.5, 0.75]), "weighted_betweenness", [0, 0.5, 0])
    validate(Graph(3, triangle, weights=[0.1, 0.2, 0.4]), "weighted_betweenness", [0, 1, 0])
    for weights in ([0.1, 0.2, 0.3], [2**60, 2**60, 2**61 + 1], [1e-10, 1e10, 3e10]):
        has_no_answer(Graph(3, triangle, weights=weights), "weighted_betweenness", "rounding")
    tiny_loop = Graph(2, [(0, 0), (0, 1)], weights=[1e-10, 1e10])
    has_no_answer(tiny_loop, "weighted_betweenness", "rounding")


def test_parallel_edges_make_one_path_or_several():
    validate(DOUBLED_SQUARE, "betweenness", [0.5] * 4)
    validate(DOUBLED_SQUARE, "betweenness", [2 / 3, 2 / 3, 1 / 3, 1 / 3])
    rejects(DOUBLED_SQUARE, "betweenness", [2 / 3, 0.5, 0.5, 1 / 3])
    validate(DOUBLED_SQUARE, "edge_betweenness", [1, 1, 2, 2, 2])
    validate(DOUBLED_SQUARE, "edge_betweenness", [7 / 6, 7 / 6, 2, 5 / 3, 2])
    rejects(DOUBLED_SQUARE, "edge_betweenness", [2, 0, 2, 2, 2], "edge (0, 1)")


def test_the_forms_of_a_value_for_each_edge():
    for answer in ([3, 4, 3], {2: 3, 1: 4, 0: 3}, [(2, 1, 4), (0, 1, 3), (3, 2, 3)]):
        validate(path(4), "edge_betweenness", answer)
    rejects(path(4), "edge_betweenness", [(0, 1, 3), (1, 0, 3), (2, 3, 3)], "(1, 2) has no value")
    rejects(path(4), "edge_betweenness", [3, 4], "each of the 3 edges")


def test_closeness_where_not_all_nodes_are_reached():
    graph = Graph(3, [(0, 1)])
    for answer in ([0.5, 0.5, 0], [1, 1, math.nan], [1, 1, None]):
        validate(graph, "closeness", answer)
    rejects(graph, "closeness", [1, 0.5, 0])
    rejects(graph, "closeness", [math.nan, 1, 0])


def test_tiny_closeness_is_not_taken_for_zero():
    graph = Graph(2, [(0, 1), (0, 1)], multigraph=True, weights=[2**61, 2**60])
    validate(graph, "weighted_closeness", [2**-60] * 2)
    rejects(graph, "weighted_closeness", [2**-61] * 2)


def test_some_cases_have_more_shortest_paths_than_fit_eight_bytes():
    question = QUESTIONS["betweenness"]
    graph = next(iter(question.own_cases(question.max_order))).graph
    plain = graph.to_networkx()
    paths = {0: 1}
    for node, before in nx.predecessor(plain, 0).items():
        paths[node] = sum(paths[other] for other in before) or 1
    assert max(paths.values()) > 2**64
    ours = question.solve(Case(Specimen(graph)))
    assert ours == pytest.approx(list(plain_betweenness(plain).values()))
    assert not list(question.own_cases(10))
