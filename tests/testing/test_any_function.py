"""check without a built-in question: reference, holds, invariant, raises, given and tolerance."""

import json
import math
import pickle

import networkx as nx
import pytest
from oracle_support import PLAIN, failure, reproduce
from support import refusal

import shapegen as sg
from shapegen.testing import check, survey


def test_a_reference_finds_the_least_disagreement():
    def fast(graph):
        return graph.size() == len(graph) - 1

    found = failure(fast, reference=nx.is_tree, convert="networkx", where=PLAIN)
    assert (found.graph.order, found.graph.size, found.expected, found.got) == (4, 3, False, True)
    assert reproduce(found, fast=fast, is_tree=nx.is_tree) is True


@pytest.mark.slow
def test_the_reference_gets_its_own_graph_and_arguments():
    def destroy(graph, nodes):
        answer = (len(graph), len(nodes))
        graph.clear()
        nodes.clear()
        return answer

    assert check(destroy, reference=destroy, given=["nodes"], convert="networkx", max_order=2) > 20


def test_a_case_that_the_reference_refuses_is_passed_over():
    def slow(graph):
        return 6 // graph.size

    covered = check(lambda graph: 6 // max(graph.size, 1), reference=slow, max_order=3)
    assert "the reference raised ZeroDivisionError" in str(covered)
    error = refusal(check, len, reference=lambda _: 1 / 0, max_order=2)
    assert (error.code, "division by zero" in error.message) == ("nothing-matches", True)


def test_a_reference_that_runs_out_of_time_is_not_asked_again():
    def slow(graph):
        while graph.order > 2:
            pass
        return 1

    assert "timed out" in str(check(lambda _: 1, reference=slow, timeout=0.2))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ({"a": [1.0, (2, 3)]}, {"a": [1 + 1e-12, [2, 3]]}),
        ({10, 9, 100}, [100, 10, 9]),
        ([5, 6], {0: 5, 1: 6}),
        (math.nan, math.nan),
        ({None, "a", 2, (1, 2)}, [[1, 2], 2, "a", None]),
        (nx.path_graph(3), nx.Graph([(2, 1), (1, 0)])),
        (1j, 1j + 1e-13),
    ],
)
def test_answers_that_agree(ours, theirs):
    assert check(lambda _: ours, reference=lambda _: theirs, max_order=0) > 0


@pytest.mark.parametrize(
    ("ours", "theirs", "words"),
    [
        ({"a": [1.0, (2, 3)]}, {"a": [1.0, (2, 3.001)]}, "at ['a'][1][1]"),
        ({"a": 1}, {"a": 1, "b": 2}, "'b' is missing"),
        ({"a": 1, "b": 2}, {"a": 1}, "'b' is not expected"),
        ([1, 2], [1, 2, 3], "2 items, not 3"),
        ([{1}, {2}], [{2}, {1}], "another order"),
        (2**60, 2**60 + 1, "instead of"),
        (math.nan, 0.0, "got nan instead"),
        (None, 0, "got None instead of 0"),
        ([[1]], 7, "instead of 7"),
        (nx.path_graph(3), nx.path_graph(3, nx.DiGraph), "directed"),
        (nx.empty_graph(2), nx.empty_graph(3), "nodes"),
        (
            nx.Graph([(0, 1, {"weight": 2})]),
            nx.Graph([(0, 1, {"weight": 3})]),
            "got 2 instead of 3",
        ),
    ],
)
def test_answers_that_differ(ours, theirs, words):
    assert words in failure(lambda _: ours, reference=lambda _: theirs, max_order=0).reason


def test_generators_are_drained_as_they_yield():
    def reusing(graph):
        path = []
        for node in range(graph.order):
            path.append(node)
            yield path

    def copying(graph):
        return [list(range(node + 1)) for node in range(graph.order)]

    assert check(reusing, reference=copying, max_order=3) > 0


def test_tolerance():
    def rough(graph):
        return [graph.size + 1e-4]

    def exact(graph):
        return [graph.size]

    assert check(rough, reference=exact, tolerance=1e-3, max_order=2) > 0
    failure(rough, reference=exact, tolerance=1e-6, max_order=2)
    assert check(lambda graph: graph.size + 1e-4, "size", tolerance=1e-3, max_order=2) > 0
    failure(lambda graph: graph.size + 1e-4, "size", max_order=2)


def test_holds_gets_the_graph_as_it_was_and_the_answer_as_it_came():
    def consume(graph, node):
        graph.remove_node(node)
        return (other for other in graph)

    def is_the_rest(graph, answer, node):
        assert isinstance(graph, nx.Graph)
        assert {*answer, node} == set(graph)

    assert check(consume, holds=is_the_rest, given=["node"], convert="networkx", max_order=2) > 20


@pytest.mark.parametrize(
    ("holds", "words"),
    [
        (lambda graph, answer: answer < 3, "is false"),
        (lambda graph, answer: [1, 1, 1][answer], "raised IndexError"),
    ],
)
def test_a_property_that_fails(holds, words):
    found = failure(lambda graph: graph.size, holds=holds)
    assert (found.graph.size, words in found.reason) == (3, True)


def test_holds_stands_beside_a_question():
    def is_even(graph, answer):
        assert answer % 2 == 0, "odd"

    assert "odd" in failure(lambda graph: graph.size, "size", holds=is_even).reason


@pytest.mark.slow
def test_a_value_that_depends_on_the_numbering():
    def greedy(graph):
        return len(nx.maximal_matching(graph))

    found = failure(greedy, invariant="value", convert="networkx", where=PLAIN)
    assert (found.graph.order, found.graph.size) == (4, 3)
    assert reproduce(found, greedy=greedy) == found.got != found.expected


def test_a_value_that_depends_on_the_order_of_the_edges():
    def first_weight(graph):
        return graph.weights[0]

    assert failure(first_weight, invariant="value", where="weighted and size").graph.size == 2


@pytest.mark.slow
def test_invariants_that_hold():
    options = {"convert": "networkx", "max_order": 3, "where": "size < 3 and not weighted"}
    assert check(lambda graph: dict(graph.degree), invariant="per-node", **options) > 30
    assert check(nx.has_path, invariant="value", given=["node", "node"], **options) > 30
    assert check(len, invariant="per-node", **options) > 30  # no value by node, so none to map
    failure(lambda graph: dict(graph.degree), invariant="value", **options)
    failure(lambda graph: list(range(len(graph))), invariant="per-node", **options)


def test_with_no_judge_an_exception_or_a_nan_is_a_finding():
    def mean_degree(graph):
        return 2 * graph.size / graph.order

    assert isinstance(failure(mean_degree).got, ZeroDivisionError)
    assert "allows" in str(check(mean_degree, raises=(ZeroDivisionError,), max_order=2))
    assert "NaN" in failure(lambda graph: {"a": [math.nan if graph.size else 0]}).reason
    assert refusal(check, lambda _: 1 / 0, raises=ArithmeticError, max_order=2).code == (
        "nothing-matches"
    )


@pytest.mark.slow
def test_without_a_question_graphs_have_up_to_32_nodes():
    orders = set()
    check(lambda graph: orders.add(graph.order))
    assert max(orders) == 32


def calls_with(given, **options):
    calls = []
    check(lambda *inputs: calls.append(inputs), given=given, max_order=4, **options)
    return calls


def test_given_nodes_include_the_awkward_ones():
    calls = calls_with(["node", "node", "nodes"], where="order == 4 and not weighted")
    assert all({u, v, *nodes} <= set(range(4)) for _, u, v, nodes in calls)
    assert {u == v for _, u, v, _ in calls} == {True, False}
    assert {u in nodes for _, u, _, nodes in calls} == {True, False}
    assert {len(nodes) for *_, nodes in calls} == {0, 1, 2, 3, 4}


def test_each_choice_gets_a_turn_on_a_graph():
    calls = calls_with([[0, 1, 2], ["a", "b"], "weight"], where="order == 4 and size == 12")
    first_graph = calls[0][0]
    values = [tuple(values) for graph, *values in calls if graph is first_graph]
    assert values == [(number, letter, "weight") for number in range(3) for letter in "ab"]


@pytest.mark.slow
def test_a_second_graph_meets_where_and_is_often_a_copy_or_a_twin():
    where = f"{PLAIN} and connected and not weighted"
    calls = calls_with(["graph"], where=where, convert="networkx")
    assert all(nx.is_connected(other) and type(other) is nx.Graph for _, other in calls)
    copies = [(one, other) for one, other in calls if nx.is_isomorphic(one, other)]
    assert any(set(one.edges) != set(other.edges) for one, other in copies)
    assert any(len(other) < len(one) for one, other in calls)


def test_arguments_shrink():
    def function(graph, node, nodes, other, choice):
        assert not (len(nodes) > 1 and node in nodes and other.size > 1 and choice > 4)

    given = ["node", "nodes", "graph", [1, 5, 9]]
    found = failure(function, given=given, where="order > 6 and not directed")
    node, nodes, other, choice = found.arguments
    assert (found.graph.order, found.graph.size, other.size) == (7, 0, 2)
    assert (len(nodes), node in nodes, choice) == (2, True, 5)
    with pytest.raises(AssertionError):
        reproduce(found, function=function)


@pytest.mark.slow
def test_the_time_limit_does_not_cut_an_import_short(tmp_path, monkeypatch):
    (tmp_path / "slow_to_import.py").write_text("import time\ntime.sleep(0.5)\nVALUE = 0\n")
    monkeypatch.syspath_prepend(tmp_path)

    def lazy(graph):
        import slow_to_import

        return slow_to_import.VALUE

    assert check(lazy, "size", timeout=0.2, max_order=0) > 0


def test_survey_takes_the_same_judges():
    found = survey(lambda graph: graph.size, reference=lambda _: 0, max_order=1)
    assert found and all(one.got == one.graph.size > 0 for one in found)


def test_a_pass_is_a_number_that_says_what_it_covered():
    graphs = []
    covered = check(graphs.append, where="not directed", max_order=5)
    assert covered == len(graphs)
    assert (f"{covered}", json.dumps(covered)) == (str(len(graphs)), str(len(graphs)))
    text = str(pickle.loads(pickle.dumps(covered)))
    looped = sum(sg.measure(graph, "loops") > 0 for graph in graphs)
    assert f"{looped} with loops" in text
    assert "largest     5 nodes" in text
    assert "not tried   directed" in text
    assert "excluded by `where`" in text


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"given": ["nod"]}, "bad-given"),
        ({"given": [[]]}, "bad-given"),
        ({"given": 3}, "bad-given"),
        ({"invariant": True}, "bad-invariant"),
        ({"reference": "slow"}, "bad-function"),
        ({"holds": 1}, "bad-function"),
        ({"raises": ["ValueError"]}, "bad-function"),
        ({"measure": len}, "unknown-measure"),
        ({"max_order": -1}, "knob-out-of-range"),
        ({"tolerance": "small"}, "knob-wrong-type"),
    ],
)
def test_bad_arguments(options, code):
    assert refusal(check, len, **options).code == code
