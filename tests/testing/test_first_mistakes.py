"""What `check` tells a new user who calls it wrongly, and how it names a counterexample."""

import networkx as nx
import pytest
from oracle_support import PLAIN, failure, reproduce
from support import refusal

import shapegen as sg
from shapegen.testing import check, growth


@pytest.mark.parametrize(
    ("where", "recipe"),
    [
        ("order == 0", "trivial.empty(directed=false)"),
        ("order == 1 and size == 0", "trivial.k1(directed=false)"),
        ("order == 2 and connected", "classic.complete(n=2, directed=false)"),
        ("triangles == 1", "classic.complete(n=3, directed=false)"),
        ("tree and diameter == 3", "classic.path(n=4, directed=false)"),
        ("connected and regular and girth == 4", "classic.cycle(n=4, directed=false)"),
    ],
)
def test_a_counterexample_has_its_textbook_name(where, recipe):
    def wrong(graph):
        return -1

    found = failure(wrong, "size", where=f"{PLAIN} and not weighted and {where}", max_order=4)
    assert (found.recipe, found.shrunk_from) == (recipe, None)
    assert sg.build(recipe) == found.graph
    assert reproduce(found, wrong=wrong) == -1


def test_a_textbook_graph_is_reported_only_if_it_fails_too():
    edges = sg.build("fan", n=2).edges.tolist()
    found = failure(lambda graph: graph.size + (graph.edges.tolist() == edges), "size", where=PLAIN)
    assert found.graph.edges.tolist() == edges


@pytest.mark.parametrize(
    ("function", "options", "advice"),
    [
        (nx.is_forest, {}, "leave out `convert`"),
        (nx.is_forest, {"convert": nx.Graph}, 'pass convert="networkx"'),
        (nx.has_path, {"convert": "networkx"}, "`given`"),
    ],
)
def test_a_function_that_is_called_wrongly_gets_advice(function, options, advice):
    assert advice in str(failure(function, max_order=5, **options))
    error = refusal(check, function, reference=function, max_order=2, **options)
    assert advice in error.message
    assert "effort" not in error.message


def test_a_fault_on_the_empty_graph_is_not_blamed_on_the_call():
    found = failure(lambda graph: 1 / graph.order, max_order=5)
    assert found.notes == ["to skip the graph with no nodes, add `order >= 1` to `where`"]


def test_a_condition_beyond_the_max_order_names_that_limit():
    assert "max order, which is 32" in refusal(check, id, where="order == 100000").message


@pytest.mark.parametrize(
    ("word", "formula"), [("undirected", "not directed"), ("dag", "directed and acyclic")]
)
def test_a_property_that_needs_a_formula_gets_it(word, formula):
    assert f"write `{formula}`" in refusal(check, id, where=word).message


def test_check_is_looked_for_in_the_wrong_module():
    with pytest.raises(AttributeError, match=r"from shapegen\.testing import check"):
        sg.check  # noqa: B018


@pytest.mark.slow
def test_a_wrapped_integer_on_a_large_graph_is_called_an_overflow():
    def wrapped(graph):
        return (graph.order**3 - graph.order) // 6 % 2**31

    where = "not directed and order > 300 and max_degree == 2 and size < order and connected"
    found = failure(wrapped, "wiener_index", where=where, max_order=5000)
    assert "overflow" in found.notes[0]


@pytest.mark.slow
@pytest.mark.parametrize("limit", [1000, 20])
def test_a_limit_on_the_weights_keeps_the_large_graphs(limit):
    where = f"order > 300 and max_weight <= {limit}"
    found = failure(lambda graph: 1 / (graph.order != 500), where=where, max_order=500)
    assert found.graph.order == 500
    assert 1 < found.graph.weights.max() <= limit
    assert sg.build(found.recipe) == found.graph


@pytest.mark.slow
def test_growth_times_the_stress_shapes_under_a_limit_on_the_weights():
    rows = growth(lambda graph: None, where="max_weight <= 100", max_order=200)
    assert any("classic.cycle" in row.recipe for row in rows)


@pytest.mark.parametrize(
    ("name", "mode", "word", "advice"),
    [
        ("mine", 0o755, "mine", "write ./mine"),
        ("cat", 0o755, "cat", "write ./cat"),
        ("mine.cpp", 0o644, "mine.cpp", "compile it first"),
        ("mine.py", 0o644, "./mine.py", "`python3 ./mine.py`"),
        ("mine", 0o644, "./mine", "chmod +x"),
        ("mine", 0o755, "./mine < in.txt", "without quotes"),
    ],
)
def test_a_program_that_is_named_wrongly_gets_advice(
    cli, tmp_path, monkeypatch, name, mode, word, advice
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / name).write_text("#!/bin/sh\necho 0\n")
    (tmp_path / name).chmod(mode)
    status, out, err = cli("check", "size", "-f", "contest", "--max-order", 2, "--", word)
    assert status != 0
    assert advice in out + err


@pytest.mark.parametrize("limit", ["2000", "2e3", "2,000"])
def test_the_max_order_is_read_in_its_usual_forms(cli, limit):
    err = cli("check", "size", "--where", "order < 0", "--max-order", limit, "--", "true").err
    assert "which is 2,000" in err
