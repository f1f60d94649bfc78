"""forms=True: the same graph with other labels, ids, names and layouts."""

import networkx as nx
import pytest
import rustworkx as rx
from oracle_support import failure, reproduce

import shapegen as sg
from shapegen.testing import check
from shapegen.testing.answers import settled
from shapegen.testing.questions.declaration import AnswerForm
from shapegen.testing.running.conversions import Conversion
from shapegen.testing.running.mapping_back import mapped_back
from shapegen.testing.running.presentations import PRESENTATIONS

TINY = {"forms": True, "max_order": 3, "where": "not directed and not weighted"}


def test_code_that_counts_on_numbers_fails_only_with_forms():
    def degrees(graph):
        return [graph.degree[node] for node in range(len(graph))]

    assert check(degrees, "degrees", convert="networkx", max_order=2) > 0
    found = failure(degrees, "degrees", convert="networkx", **TINY)
    assert (found.form, found.graph.order) == ("text labels", 1)
    with pytest.raises(KeyError):
        reproduce(found, degrees=degrees)


@pytest.mark.slow
def test_an_ignored_name_of_the_weight():
    def total(graph, weight):
        return graph.size(weight="weight")

    options = {"given": ["weight"], "invariant": "value", "convert": "networkx", "forms": True}
    assert failure(total, **options).form == "another name for the weight"
    assert check(lambda graph, weight: graph.size(weight), max_order=2, **options) > 0


def test_a_generator_that_goes_on_using_what_it_yielded():
    def careless(graph):
        seen = set()
        for node in graph:
            if node not in seen:
                component = nx.node_connected_component(graph, node)
                yield component
                seen |= component

    found = failure(careless, "component_labels", convert="networkx", **TINY)
    assert (found.graph.order, "empties" in found.form) == (2, True)
    assert reproduce(found, careless=careless) == [{0, 1}, {0, 1}]
    assert check(nx.connected_components, reference=careless, convert="networkx", **TINY) > 0


def test_an_iterable_that_is_walked_twice():
    def twice(graph, nodes):
        return len(list(nodes)) - len(list(nodes))

    found = failure(twice, holds=lambda graph, answer, nodes: answer == 0, given=["iterable"])
    assert (found.arguments, reproduce(found, twice=twice)) == (({0},), 1)


def test_gaps_in_the_ids():
    def degrees(graph):
        return [graph.degree(node) for node in range(len(graph))]

    assert failure(degrees, "degrees", convert="rustworkx", **TINY).form == "ids with gaps"


def networkit_labels(graph):
    import networkit

    return (
        networkit.components.ConnectedComponents(graph).run().getComponents()
        if graph.numberOfNodes()
        else []
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "question", "convert"),
    [
        (nx.single_source_shortest_path_length, "distances", "networkx"),
        (nx.connected_components, "component_labels", sg.Graph.to_networkx),
        (nx.minimum_spanning_tree, "spanning_tree", "networkx"),
        (lambda graph: nx.immediate_dominators(graph.to_directed(), 0), "dominators", "networkx"),
        (rx.connected_components, "component_labels", "rustworkx"),
        (rx.minimum_spanning_edges, "spanning_tree", "rustworkx"),
        (rx.graph_greedy_color, "colouring", "rustworkx"),
        (networkit_labels, "component_labels", "networkit"),
    ],
)
def test_right_answers_are_mapped_back(function, question, convert):
    covered = check(function, question, convert=convert, **TINY)
    has_other_forms = question != "dominators"  # which is about node 0
    assert ("forms       none" not in str(covered)) == has_other_forms


@pytest.mark.parametrize(
    ("form", "answer", "expected"),
    [
        (AnswerForm.VALUE, 3, 3),
        (AnswerForm.PER_NODE, [0, 7, 0, 3, 0], [7, 3]),
        (AnswerForm.PER_NODE, [7, 3], [7, 3]),
        (AnswerForm.PER_NODE, {3: 1, 2: 1}, {1: 1, "<id 2>": 1}),
        (AnswerForm.NODE_PER_NODE, {1: -1, 3: 1}, {0: -1, 1: 0}),
        (AnswerForm.LABELS, [[3], [1]], [[1], [0]]),
        (AnswerForm.LABELS, {1: 3, 3: 3}, {0: 3, 1: 3}),
        (AnswerForm.NODES, [3, 1], [1, 0]),
        (AnswerForm.NODES, [3, [3]], [3, [1]]),
        (AnswerForm.GROUPS, {(1, 3): 3}, {(0, 1): 3}),
        (AnswerForm.PAIRS, [[1, 3, 3]], [[0, 1, 3]]),
        (AnswerForm.PAIRS, {1: 3}, {0: 1}),
        (AnswerForm.PER_EDGE, {(1, 3): 3}, {(0, 1): 3}),
        (AnswerForm.PER_EDGE, {1: 0.5}, {1: 0.5}),
        (AnswerForm.PER_PAIR, {1: {3: 3}}, {0: {1: 3}}),
        (AnswerForm.PER_PAIR, [[9] * 4, [9, 0, 9, 3], [9] * 4, [9, 4, 9, 0]], [[0, 3], [4, 0]]),
    ],
)
def test_ids_with_gaps_are_mapped_by_the_form_of_the_answer(form, answer, expected):
    assert mapped_back(answer, [1, 3], form) == expected


def contents(converted):
    if isinstance(converted, sg.AdjList):
        return converted.freeze()
    answer = settled(converted)
    indices = getattr(converted, "indices", None)
    return type(converted), answer, vars(answer), getattr(indices, "dtype", None)


@pytest.mark.parametrize("library", PRESENTATIONS)
def test_the_code_in_a_reproduction_makes_the_same_form(library):
    graph = sg.Graph(4, [(0, 1), (3, 1)], weights=[5, 7])
    conversion = Conversion(library)
    for presentation in PRESENTATIONS[library]:
        body = "\n    ".join(presentation.code).replace("{converted}", conversion.code("graph"))
        names = {"sg": sg}
        exec(f"def present(graph):\n    {body}", names)
        presented = contents(presentation.present(graph, conversion))
        assert contents(names["present"](graph)) == presented, presentation.name
        assert presented != contents(conversion(graph)), presentation.name
