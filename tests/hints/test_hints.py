"""Hints for unknown names go by meaning before spelling, and names are found in any case."""

import re

import pytest
from support import refusal

import shapegen as sg
from shapegen.errors import nearest_spelling
from shapegen.formats.declarations import by_name
from shapegen.hints import KINDS, entries_of
from shapegen.hints.terms import rows
from shapegen.manifest import peer_calls
from shapegen.registry.names import of_family
from shapegen.testing.pool.conditions import Condition
from shapegen.testing.questions import question_named

LOOK_UPS = {
    "shape": (sg.shape, "unknown-shape"),
    "measure": (lambda name: sg.measure(sg.build("k1"), name), "unknown-measure"),
    "where": (Condition, "unknown-name"),
    "question": (question_named, "unknown-measure"),
    "format": (by_name, "unknown-format"),
    "family": (of_family, "unknown-family"),
}


def offered(error):
    found = re.search(r"did you mean ([^?]*)\?", str(error))
    return re.findall(r"'([^']*)'", found[1]) if found else []


@pytest.mark.parametrize(
    ("kind", "word", "first"),
    [
        ("shape", "tree", "prufer"),
        ("shape", "erdos", "erdos-renyi-np"),
        ("shape", "scale-free", "barabasi-albert"),
        ("shape", "small world", "watts-strogatz"),
        ("shape", "nx.star_graph", "star"),
        ("shape", "dags", "dag-np"),
        ("shape", "barabsi", "barabasi-albert"),
        ("shape", "gird", "grid"),
        ("measure", "dag", "acyclic"),
        ("measure", "vertices", "order"),
        ("measure", "edges", "size"),
        ("measure", "number_of_edges", "size"),
        ("measure", "is_connected", "connected"),
        ("measure", "chromatic", "chromatic_number"),
        ("measure", "avg_degree", "mean_degree"),
        ("measure", "vertex_connectivity", "node_connectivity"),
        ("measure", "dag", "acyclic"),
        ("where", "is_directed", "directed"),
        ("question", "mst", "minimum_spanning_tree"),
        ("question", "scc", "strong_components"),
        ("question", "toposort", "topological_order"),
        ("question", "single_source_dijkstra", "weighted_distances"),
        ("format", "graphviz", "dot"),
        ("family", "tree", "trees"),
    ],
)
def test_the_first_name_offered(kind, word, first):
    look_up, code = LOOK_UPS[kind]
    error = refusal(look_up, word)
    assert (error.code, offered(error)[:1]) == (code, [first])


@pytest.mark.parametrize(
    ("kind", "word", "text"),
    [
        ("shape", "girth", "girth is a measure"),
        ("shape", "graphml", "graphml is a file format"),
        ("measure", "king", "king is a shape"),
        ("measure", "apsp", "all_pairs_distances, which is a question"),
        ("shape", "banana", "`shapegen list`"),
        ("measure", "height", "`shapegen list --measures`"),
        ("question", "minimum_clique", "`shapegen list --questions`"),
    ],
)
def test_no_name_is_offered_for_its_spelling_alone(kind, word, text):
    error = refusal(LOOK_UPS[kind][0], word)
    assert text in str(error)
    assert not offered(error)


def test_short_words_are_not_taken_for_typing_errors():
    assert nearest_spelling("king", ["ring"]) is None
    assert nearest_spelling("m", ["n"]) is None
    assert nearest_spelling("rnig", ["king", "ring"]) == "ring"


@pytest.mark.parametrize(
    ("shape", "word", "knobs"),
    [
        ("barabasi_albert_graph", "m", ["k"]),
        ("watts_strogatz_graph", "p", ["beta"]),
        ("watts-strogatz", "nei", ["k"]),
        ("balanced_tree", "h", ["depth"]),
        ("lfr", "tau2", ["beta"]),
        ("forest-fire", "fw_prob", ["forward"]),
        ("rmat", "edgeFactor", ["edge_factor"]),
        ("grid", "rows", ["m"]),
        ("grid", "cols", ["n"]),
        ("grid", "nodes", []),
        ("gnp", "prob", ["p"]),
        ("gnp", "num_vertices", ["n"]),
        ("gnp", "m", []),
        ("regular", "degree", ["d"]),
    ],
)
def test_another_name_for_a_knob(shape, word, knobs):
    error = refusal(sg.build, shape, **{word: 1})
    assert (error.code, offered(error)) == ("unknown-knob", knobs)


def test_a_users_peers_translate_knobs_too(tmp_path):
    path = tmp_path / "loop.yaml"
    path.write_text(
        "name: my.loop\nsummary: A ring.\nknobs: {beads: {type: int, default: 3, sweep: [3, 5]}}\n"
        "build: {graph: cycle(n=beads)}\n"
        "peers: {other: 'not ( Python', networkx: cycle_graph(beads)}"
    )
    assert "networkx calls it n" in str(refusal(sg.build, sg.load_shape(path), n=4))


def test_both_branches_of_a_julia_call_are_read():
    found = peer_calls.arguments("Graphs.jl", "directed ? f(a=n) : g(b; c=k + 1)")
    assert {(one.name, one.text) for one in found} == {("a", "n"), ("c", "k + 1")}


def test_the_synonyms_lead_to_names_that_exist():
    known = {entry.name for kind in KINDS for entry in entries_of(kind)} | {"directed"}
    targets = {name for _, right in rows("names") for name in right.split()}
    assert targets
    assert targets - known == set()


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("BA", "random.barabasi-albert"),
        ("ws", "random.watts-strogatz"),
        ("Erdős\u2013Rényi", "random.erdos-renyi-np"),
        ("Classic.WHEEL", "classic.wheel"),
        ("King", "structured.grid"),
        ("hoffman singleton", "specials.hoffman-singleton"),
        ("k1", "trivial.k1"),
        ("K1", "classic.complete"),
        ("Empty_Graph", "trivial.isolated"),
        ("emptygraph", "trivial.empty"),
    ],
)
def test_names_are_found_however_they_are_written(name, meant):
    assert sg.shape(name).name == meant


def test_a_file_name_is_not_taken_for_a_shape():
    assert refusal(sg.shape, "path.graph").code == "unknown-shape"


def test_a_users_names_keep_their_meaning(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "name: my.own\nsummary: A node.\naliases: [er, WHEEL, wheel, gosset]\n"
        "settings: [{name: ba}, {name: erdos-renyi}]\nbuild: {order: 1, edges: []}"
    )
    sg.load_catalogue(tmp_path)
    try:
        for name in ("er", "ER", "ba", "erdos_renyi", "WHEEL", "Gosset", "OWN"):
            assert sg.shape(name).name == "my.own", name
        assert sg.shape("wheel").builtin
    finally:
        sg.unregister("my.own")
