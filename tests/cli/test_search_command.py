"""`shapegen search`, by words and by values."""

import json

import pytest
from search_queries import UNDERSTOOD

import shapegen as sg
from shapegen.cli import run
from shapegen.hints.terms import rows
from shapegen.searching import read_query
from shapegen.searching.by_value import smallest_matches
from shapegen.testing.pool.conditions import Condition
from shapegen.testing.search import matching


@pytest.fixture
def search(capsys):
    def results(*words):
        assert run(["search", *words, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return results


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("small world", "random.watts-strogatz"),
        ("Petersen", "specials.petersen"),
        ("barabsi", "random.barabasi-albert"),
        ("grid 3 4", "structured.grid"),
        ("K5", "classic.complete"),
        ("graphviz", "dot"),
    ],
)
def test_the_best_match_comes_first(search, words, first):
    assert search(*words.split())[0]["name"] == first


def test_an_algorithm_finds_its_worst_cases_and_its_questions(search):
    found = {(result["kind"], result["name"]) for result in search("dijkstra")}
    assert {("shape", "worst-case.dijkstra-reopening"), ("question", "weighted_distances")} <= found


@pytest.mark.parametrize(
    ("words", "where", "other_words"),
    [
        (["girth", "5"], "girth == 5", ""),
        (["girth == 5", "planar"], "girth == 5 and planar", ""),
        (["girth=5 snark"], "girth == 5", "snark"),
        (["snarks with at most 1,000 vertices"], "order <= 1000", "snarks"),
        (["chromatic number 4 triangle-free"], "chromatic_number == 4 and triangles == 0", ""),
        (["3-regular nonplanar"], "min_degree == 3 and max_degree == 3 and not planar", ""),
        (["diameter 2-4 no bridges"], "diameter >= 2 and diameter <= 4 and bridges == 0", ""),
        (["show me all shapes that have girth 5"], "girth == 5", ""),
        (["planar or chordal", "10 nodes"], "(planar or chordal) and order == 10", ""),
        (["least_eigenvalue", "-2"], "least_eigenvalue == -2", ""),
        (["connected components 2"], "components == 2", ""),
        (["planar radius == diameter"], "planar and radius == diameter", ""),
        (["planar=false"], "not planar", ""),
        (["spanning tree"], "", "spanning tree"),
    ],
)
def test_how_a_query_is_read(words, where, other_words):
    query = read_query(words)
    assert (query.where, query.other_words) == (where, other_words)


def test_it_reads_what_the_sites_search_reads():
    assert {query: read_query(query.split()).where for query in UNDERSTOOD} == UNDERSTOOD


def test_the_properties_in_the_table_are_valid_formulas():
    formulas = [formula.replace("N", "3") for _, formula in rows("properties")]
    assert all(Condition(formula).names for formula in formulas)


@pytest.mark.parametrize(
    ("phrase", "found"),
    [("distance regular", ["specials.petersen"]), ("not cubic", ["specials.bull"])],
)
def test_a_property_from_the_table(phrase, found):
    matches = smallest_matches(read_query([phrase]).where, ["specials.bull", "specials.petersen"])
    assert list(matches) == found


def test_each_recipe_has_the_values(search):
    results = search("snark", "girth", "5", "order < 21")
    assert "specials.blanusa-first" in [result["name"] for result in results]
    for result in results:
        graph = sg.build(result["recipe"])
        assert (sg.measure(graph, "girth"), graph.order < 21) == (5, True)


@pytest.mark.parametrize("where", ["girth == 4 and not planar", "max(degrees) == 3 and order > 7"])
def test_it_finds_what_list_where_finds(where):
    shapes = [sg.shape(name) for name in ("andrasfai", "circulant", "bubble-sort", "petersen")]
    listed = {one.recipe.partition("(")[0] for one in matching(where, 1, 1, shapes)}
    assert listed
    assert listed <= set(smallest_matches(where, [shape.name for shape in shapes]))


@pytest.mark.parametrize(
    ("words", "text"),
    [
        (["grith == 5"], "did you mean 'girth'?"),
        (["girth >"], "compare a measure with a number"),
        (["snark", "--jsn"], "--jsn"),
    ],
)
def test_a_query_that_cannot_be_read(capsys, words, text):
    assert run(["search", *words]) == 2
    assert text in capsys.readouterr().err
