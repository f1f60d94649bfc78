"""`shapegen sample`: ranges in recipes, labels, and the removal of isomorphic graphs."""

import gzip
import json
from pathlib import Path

import networkx as nx
import pytest

import shapegen as sg
from shapegen.testing import labelled
from shapegen.testing.distinct_graphs import DistinctGraphs


@pytest.fixture
def sample(cli):
    def run(*arguments):
        status, out, err = cli("sample", *arguments)
        assert status == 0, err
        return [json.loads(line) for line in out.splitlines()]

    return run


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(labelled, "MAX_MISSES", 150)


def test_the_labels_and_recipes_belong_to_the_edges(sample):
    rows = sample("gnp(n=5..8, p=20%..0.6)", "cycle(n=3..30)", "-n", 30, "-l", "triangles")
    assert [row["class"] for row in rows] == [0, 1] * 15
    assert {row["order"] for row in rows[::2]} == {5, 6, 7, 8}
    for row in rows:
        assert sg.build(row["recipe"]).edges.tolist() == row["edges"]
        triangles = sum(nx.triangles(nx.Graph(row["edges"])).values()) // 3
        assert row["labels"] == {"triangles": triangles}


def test_the_seed_chooses_the_sample_and_the_count_only_extends_it(sample):
    first = sample("gnp(n=8..9, p=0.3..0.5)", "-n", 5)
    assert sample("gnp(p=0.3..0.5, n=8..9)", "-n", 8)[:5] == first
    assert sample("gnp(n=8..9, p=0.3..0.5)", "-n", 5, "--seed", 1) != first


@pytest.mark.slow
@pytest.mark.parametrize(
    ("recipe", "classes"),
    [
        ("gnp(n=4, p=0.5)", 11),
        ("regular(n=6, d=2..3)", 4),
        ("gnp(n=0..2, p=0.5, directed=true)", 5),
    ],
)
def test_it_finds_each_isomorphism_class_once(sample, cli, impatient, recipe, classes):
    assert len(sample(recipe, "-n", classes)) == classes
    status, _, err = cli("sample", recipe, "-n", classes + 1, "-o", "more.jsonl")
    assert (status, f"ran out of graphs after {classes}:" in err) == (2, True)
    assert not Path("more.jsonl").exists()


def test_duplicates_are_sought_across_classes_unless_allowed(sample, cli):
    recipes = ("cycle(n=4)", "grid(m=2, n=2)", "-n", 2)
    assert "--allow-duplicates" in cli("sample", *recipes).err
    assert len(sample(*recipes, "--allow-duplicates")) == 2


@pytest.mark.slow
def test_graphs_that_no_hash_separates_are_kept_apart():
    twins = [sg.build("rook", n=4), sg.build("shrikhande")]
    copies = [sg.build("shuffled", graph=graph, seed=1) for graph in twins]
    distinct = DistinctGraphs()
    assert [distinct.add(graph) for graph in twins + copies] == [True, True, False, False]


def test_an_inner_recipe_gets_its_own_ranges_and_seeds(sample):
    inner = "planted-partition(k=2, block_size=4..5, p_in=0.7, p_out=0.2)"
    rows = sample(f"weighted(graph=shuffled(graph={inner}))", "-n", 10)
    assert {row["order"] for row in rows} == {8, 10}
    for row in rows:
        assert len(row["weights"]) == len(row["edges"])
        assert sum(row["node_data"]["block_id"]) == row["order"] // 2


def test_where_and_requirements_reject_draws(cli):
    arguments = ("regular(n=8..15, d=3)", "--where", "triangles > 0", "-n", 12, "-l", "triangles")
    status, out, err = cli("sample", *arguments, "-o", "g.jsonl")
    assert (status, out, "had invalid knobs" in err) == (0, "Wrote 12 graphs to g.jsonl\n", True)
    rows = [json.loads(line) for line in Path("g.jsonl").read_text().splitlines()]
    assert min(row["labels"]["triangles"] for row in rows) > 0


def test_knobs_may_be_separate_words(sample):
    words = ("gnp", "n=8..9", "p=0.5", "multipartite", "parts=2,3", "-n", 2)
    assert sample(*words) == sample("gnp(n=8..9, p=0.5)", "multipartite(parts=[2, 3])", "-n", 2)


def test_infinity_is_text(sample):
    assert sample("isolated(n=2)", "-n", 1, "-l", "diameter")[0]["labels"] == {"diameter": "inf"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["gnp(n=9..5)"], "smaller end first"),
        (["gnp(p=0.5..2)"], "knob-out-of-range"),
        (["gnp(n=1.5..3)"], "knob-wrong-type"),
        (["gnp(n=5..)"], "knob-wrong-type"),
        (["gnp(seed=0..2**64-1)"], "too wide"),
        (["gnp(directed=0..1)"], "only a single number"),
        (["gnp(q=1..2)"], "unknown-knob"),
        (["regular(n=5, d=3)"], "regular(n=5, d=3"),
        (["gnp(n=5)", "-l", "diamter"], "unknown-measure"),
        (["path(n=3..9)", "--where", "triangles > 0"], "loosen --where"),
    ],
)
def test_bad_input_is_explained(cli, impatient, arguments, words):
    status, out, err = cli("sample", *arguments)
    assert (status, out, words in err) == (2, "", True), err


def test_a_label_beyond_the_work_limit_stops_the_run(cli, monkeypatch):
    monkeypatch.setattr(labelled, "DEFAULT_LIMIT", 1)
    err = cli("sample", "petersen", "-n", 1, "-l", "chromatic_number").err
    assert "specials.petersen()" in err
    assert "[work-limit]" in err


def test_balance_makes_a_formula_true_for_half_of_each_class(sample):
    recipes = ["gnp(n=8, p=0.25)", "gnm(n=9, m=12)"]
    rows = sample(*recipes, "-n", 20, "--balance", "connected", "-l", "connected,size")
    assert [row["labels"]["connected"] for row in rows] == [True, True, False, False] * 5
    for row in rows:
        graph = nx.empty_graph(row["order"])
        graph.add_edges_from(row["edges"])
        assert row["labels"] == {"connected": nx.is_connected(graph), "size": graph.size()}


def test_balance_reports_a_recipe_that_has_only_one_side(cli, impatient):
    status, _, err = cli("sample", "prufer(n=9)", "--balance", "connected")
    assert status == 2
    assert "often true and often false" in err


def test_the_file_is_what_its_name_says(cli, sample):
    cli("sample", "prufer(n=9)", "-n", 3, "-o", "trees.jsonl.gz")
    with gzip.open("trees.jsonl.gz") as file:
        assert [json.loads(line) for line in file] == sample("prufer(n=9)", "-n", 3)
    assert "a line's `recipe`" in cli("measure", "trees.jsonl.gz")[2]

    status, _, err = cli("sample", "prufer(n=9)", "-n", 3, "-o", "trees.csv")
    assert (status, "JSON Lines, not csv" in err) == (2, True)
    assert not Path("trees.csv").exists()
