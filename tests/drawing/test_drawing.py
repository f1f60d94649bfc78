"""Pictures: where the nodes go, and that all of a graph shows."""

import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import refusal, small_graphs

import shapegen as sg
from shapegen.drawing import picture
from shapegen.drawing.layouts import lay_out
from shapegen.manifest.schema import shape_schema
from shapegen.verify.harness import verify_shape

LAYOUTS = shape_schema()["properties"]["drawing"]["properties"]["layout"]["enum"]


def found(svg, tag):
    return list(ElementTree.fromstring(svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def centres(svg):
    return np.array(
        [complex(float(node.get("cx")), float(node.get("cy"))) for node in found(svg, "circle")]
    )


def curves(svg):
    """The edges' paths, and the arrowheads'."""
    paths = [re.findall("M[^M]+", path.get("d")) for path in found(svg, "path")]
    edges = paths[0] if paths else []
    arrowheads = paths[1] if len(paths) > 1 else []
    return edges, arrowheads


def crossings(graph, points):
    def is_between(edge, other):
        sides = ((points[other] - points[edge[0]]) / (points[edge[1]] - points[edge[0]])).imag
        return sides[0] * sides[1] < -1e-9

    return sum(is_between(a, b) and is_between(b, a) for a, b in combinations(graph.edges, 2))


@pytest.mark.slow
@settings(max_examples=60)
@given(small_graphs())
def test_every_node_edge_and_arrow_shows_within_the_frame(graph):
    svg = picture(graph)
    points = centres(svg)
    edges, heads = curves(svg)
    assert len(set(points)) == graph.order
    assert len(set(edges)) == graph.size
    assert len(heads) == (graph.size if graph.directed else 0)
    assert all(0 < z.real < 360 and 0 < z.imag < 360 for z in points)
    assert "nan" not in svg


@pytest.mark.slow
@settings(max_examples=150)
@given(small_graphs(), st.sampled_from(LAYOUTS), st.booleans())
def test_each_layout_keeps_the_nodes_of_any_graph_apart(graph, layout, is_grouped):
    points = lay_out(graph, layout, np.arange(graph.order) % 2 if is_grouped else None)
    assert np.isfinite(points).all()
    assert len(set(points.round(4))) == graph.order


@pytest.mark.slow
@pytest.mark.parametrize(
    "recipe", ["dodecahedral", "tutte", "goldner-harary", "grid(m=4, n=5)", "theta"]
)
def test_the_planar_layout_has_no_crossing(recipe):
    graph = sg.build(recipe)
    assert crossings(graph, lay_out(graph, "planar", None)) == 0
    assert crossings(graph, lay_out(graph, "circle", None)) > 0


def test_petersen_is_found_to_be_a_pentagon_round_a_pentagram():
    graph = sg.build("shuffled", graph="petersen", seed=3)
    points = lay_out(graph, "symmetric", None)
    assert np.unique(abs(points - points.mean()).round(6), return_counts=True)[1].tolist() == [5, 5]
    assert crossings(graph, points) == 5


def test_arcs_of_a_dag_point_down_and_a_tree_has_no_crossing():
    dag = sg.build("build-dep")
    tree = sg.build("prufer", n=30)
    heights = lay_out(dag, None, None).imag[dag.edges]
    assert (heights[:, 0] < heights[:, 1]).all()
    assert crossings(tree, lay_out(tree, None, None)) == 0


def test_coordinates_and_communities_are_used():
    graph = sg.build("rgg", n=20)
    points = centres(picture(graph))
    assert np.corrcoef(points.real, graph.node_data["x"])[0, 1] > 0.9999
    assert np.corrcoef(points.imag, graph.node_data["y"])[0, 1] < -0.9999
    fills = [
        node.get("fill")
        for node in found(picture(sg.build("sbm", sizes=[4, 3], p=[[1, 0], [0, 1]])), "circle")
    ]
    assert (len(set(fills[:4])), len(set(fills[4:])), len(set(fills))) == (1, 1, 2)


def test_an_edge_bends_round_a_node_in_its_way(manifest):
    sg.load_catalogue(
        manifest("build: {order: 3, edges: [[0, 1], [0, 2]]}\ndrawing: {layout: line}")
    )
    assert ["Q" in curve for curve in curves(picture(sg.build("own.shape")))[0]] == [False, True]


OWN = """
knobs: {n: {type: int, min: 1, default: 4, samples: [1, 3, 100]}}
build: {order: n}
invariants: {order: n}
"""


def test_a_manifest_places_and_colours_its_nodes(manifest):
    drawing = "drawing: {let: {turn: node / n}, polar: [1, turn], when: n == 4, group: node // 2}"
    sg.load_catalogue(manifest(OWN + drawing))
    svg = picture(sg.build("own.shape"))
    points = centres(svg) - (180 + 180j)
    assert np.allclose(points / abs(points), [-1j, 1, 1j, -1])
    assert len({node.get("fill") for node in found(svg, "circle")}) == 2
    assert len(set(centres(picture(sg.build("own.shape", n=3))))) == 3


@pytest.mark.parametrize(
    ("drawing", "words"),
    [
        ("{position: [node, 1 / (n - 1)]}", "divides by zero"),
        ("{position: node}", "two finite numbers"),
        ("{position: [node, inf]}", "two finite numbers"),
        ("{group: node / 2}", "whole number"),
        ("{group: '([0] * 90)[node]'}", "outside a list"),
    ],
)
def test_verify_finds_a_drawing_that_fails_at_some_knobs(manifest, drawing, words):
    problems = verify_shape(sg.load_shape(manifest(f"{OWN}drawing: {drawing}"))).problems()
    assert words in problems
    assert "shape.yaml:6" in problems


@pytest.mark.parametrize(
    ("drawing", "words"),
    [
        ("{layout: cirle}", "circle"),
        ("{layout: line, polar: [1, node]}", "at most one"),
        ("{position: [nod, 0]}", "unknown name 'nod'"),
        ("{knobs: {n: 0}}", "n=0"),
    ],
)
def test_a_faulty_drawing_is_refused(manifest, drawing, words):
    assert words in str(refusal(sg.load_shape, manifest(f"{OWN}drawing: {drawing}")))


def test_labels_stay_text_and_weights_show():
    label = '</title><script>alert("&")</script>\0'
    svg = picture(sg.Graph(2, [[0, 1]], weights=[-2.5], node_data={"label": [label, "b"]}))
    assert not found(svg, "script")
    assert found(svg, "title")[1].text == f"0: {label[:-1]}\ufffd"
    assert "-2.5" in [text.text for text in found(svg, "text")]


def test_a_file_and_a_notebook_show_the_same_picture(cli, tmp_path):
    assert cli("build", "grid", "m=4", "-o", "g.svg") == (0, "", "")
    assert (tmp_path / "g.svg").read_text(encoding="utf-8") == sg.build("grid", m=4)._repr_svg_()


def test_a_large_graph_is_not_drawn(cli, tmp_path):
    assert sg.build("path", n=1001)._repr_svg_() is None
    assert (
        refusal(sg.write, sg.build("complete", n=200), tmp_path / "g.svg").code
        == "too-large-to-draw"
    )
    assert "too-large-to-draw" in cli("build", "hypercube", "d=40", "-o", "g.svg").err
    assert "has 5,000 nodes;" in cli("build", "gnp", "n=5000", "-o", "g.svg").err
    assert "svg is a picture" in cli("corpus", "graphs", "-f", "svg").err
    assert not list(tmp_path.iterdir())
