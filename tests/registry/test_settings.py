"""Well-known settings answer to their names, and new names never hide a user's."""

import networkx as nx
import pytest
from support import refusal

import shapegen as sg
from shapegen.expressions.syntax import outside_calls
from shapegen.manifest.model import GraphBuild
from shapegen.registry import names
from shapegen.registry.building import callee

KNOWN = {
    "K5": nx.complete_graph(5),
    "k_5": nx.complete_graph(5),
    "K3,3": nx.complete_bipartite_graph(3, 3),
    "K_{2,12}": nx.complete_bipartite_graph(2, 12),
    "utility": nx.complete_bipartite_graph(3, 3),
    "C7": nx.cycle_graph(7),
    "P4": nx.path_graph(4),
    "Q3": nx.cubical_graph(),
    "nauru": nx.LCF_graph(24, [5, -9, 7, -7, 9, -5], 4),
    "wagner": nx.LCF_graph(8, [4], 8),
    "king": nx.strong_product(nx.path_graph(8), nx.path_graph(8)),
    "claw": nx.star_graph(3),
    "gem": nx.complement(nx.disjoint_union(nx.path_graph(4), nx.path_graph(1))),
    "bowtie": nx.windmill_graph(2, 3),
    "paw": nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3)]),
    "net": nx.corona_product(nx.cycle_graph(3), nx.path_graph(1)),
    "cocktail-party": nx.octahedral_graph(),
    "cocktail_party(n=4)": nx.complete_multipartite_graph(2, 2, 2, 2),
}
# A hexagon, two triangles inside it, and spokes.
KNOWN["durer"] = nx.Graph(
    edge for i in range(6) for edge in [(i, (i + 1) % 6), (i, i + 6), (i + 6, (i + 2) % 6 + 6)]
)


@pytest.mark.parametrize("name", KNOWN)
def test_a_setting_is_the_graph_of_that_name(name):
    graph = sg.build(name)
    assert nx.is_isomorphic(graph.to_networkx(), KNOWN[name])
    assert sg.build(graph.recipe) == graph
    assert sg.facts(name)["size"] == graph.size


def test_a_setting_stands_wherever_a_name_can(cli, manifest):
    assert sg.build(sg.shape("nauru")).order == 24
    assert sg.build("K4", directed=True).size == 12
    assert sg.build("shuffled", graph="wagner").size == 12
    own = manifest('build: {graph: "union(K5(), cocktail_party(n=2))"}')
    assert sg.build(sg.load_shape(own)).size == 14
    assert "Nodes: 10 Edges: 40" in cli("build", "cocktail-party", "n=5").out
    assert "nauru (n=12, k=5)" in cli("show", "generalized-petersen").out


@pytest.mark.parametrize(
    ("recipe", "code", "words"),
    [
        ("K99999999999999999999", "knob-out-of-range", "n="),
        ("cocktail-party(parts=[1, 2])", "unknown-knob", "give n"),
        ("cocktail-party(n=-1)", "knob-out-of-range", "n=-1"),
        ("naru", "unknown-shape", "nauru"),
    ],
)
def test_a_bad_setting_is_refused(recipe, code, words):
    error = refusal(sg.build, recipe)
    assert error.code == code
    assert words in error.message


RING = """
knobs:
  n: {type: int, min: 3, default: 4}
  closed: {type: bool, default: true}
build: {graph: cycle(n=n)}
settings:
  - %s
"""


@pytest.mark.parametrize(
    ("setting", "code"),
    [
        ("{name: tiny, knobs: {n: 2}}", "knob-out-of-range"),
        ("{name: tiny, knobs: {m: 4}}", "unknown-knob"),
        ('{name: "R{m}"}', "unknown-knob"),
        ('{name: "R{closed}"}', "bad-name"),
        ("{name: even, takes: {k: 1}, knobs: {n: 2 * k}}", "knob-out-of-range"),
        ("{name: even, takes: {k: 2}, knobs: {n: k * n}}", "unknown-name"),
    ],
)
def test_a_faulty_setting_is_refused_at_its_line(setting, code, manifest):
    error = refusal(sg.load_shape, manifest(RING % setting))
    assert (error.code, error.faults[0].place.line) == (code, 8)


def test_a_users_setting_comes_before_ours(manifest):
    sg.load_catalogue(manifest(RING % "{name: gem, knobs: {n: 9}}"))
    assert sg.build("gem").recipe == "own.shape(n=9, closed=true)"


def test_only_a_reserved_name_is_kept_from_a_users_shape(manifest, monkeypatch):
    monkeypatch.setattr(names, "reserved_names", lambda: {"wheel"})
    for short_name in ("wheel", "helm", "claw"):
        sg.load_catalogue(manifest("build: {order: 1, edges: []}", f"own.{short_name}"))
    found = [sg.shape(name).name for name in ("wheel", "helm", "claw", "classic.helm")]
    assert found == ["classic.wheel", "own.helm", "own.claw", "classic.helm"]


@pytest.mark.slow
def test_no_users_shape_can_change_a_built_in_one():
    """So a built-in manifest calls a shape by a reserved name, or else by its full name."""
    for shape in sg.shapes():
        used = []
        for stream in shape.streams.values():
            if isinstance(stream.build, GraphBuild):
                called = [node.value.name for node in outside_calls(stream.build.formula.tree)]
                used += [name for name in called if isinstance(callee(name), sg.Shape)]
        for knob in shape.knobs.values():
            if knob.type == "graph" and knob.default:
                used.append(knob.default.partition("(")[0])
        for name in used:
            assert "." in name or name.replace("_", "-") in names.reserved_names(), shape.name
