"""GML, GEXF, Pajek and adjacency lists, beside networkx and igraph and as files really are."""

import io
import math
import tracemalloc
import warnings

import igraph
import networkx as nx
import pytest
from support import noted, refusal, rows_of

import shapegen as sg

FORMATS = ["gml", "gexf", "pajek", "adjlist"]
AWKWARD = [
    'say "hi"',
    "a\\",
    "\\\\",
    "two\nlines\r",
    " é\U0001f600 ",
    "&amp; &#34;",
    "] # <b>",
    "*Arcs",
]
EDGES = [(0, 1), (0, 1), (1, 0), (2, 2), (3, 1)]


def written(graph, format):
    file = io.BytesIO()
    sg.write(graph, file, format=format)
    return io.BytesIO(file.getvalue())


def lists_of(columns):
    return {name: column.tolist() for name, column in columns.items()}


def named_edges(graph):
    names = graph.node_data["id"].tolist() if "id" in graph.node_data else range(graph.order)
    return canonical([(names[u], names[v]) for u, v in graph.edges.tolist()], graph.directed)


def canonical(edges, directed):
    pairs = [[str(u), str(v)] for u, v in edges]
    return sorted(pairs if directed else map(sorted, pairs))


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("ids", [None, list("edcba"), [-4, 0, 7, 8, 2**40]])
@pytest.mark.parametrize("format", FORMATS)
def test_loops_repeats_isolated_nodes_and_ids_come_back(format, ids, directed):
    data = {"id": ids} if ids else {}
    graph = sg.Graph(5, EDGES, directed=directed, multigraph=True, node_data=data)
    assert sg.read(written(graph, format)) == graph


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("order", [0, 1])
def test_graphs_without_edges_come_back(format, directed, order):
    graph = sg.Graph(order, directed=directed)
    assert sg.read(written(graph, format)) == graph


@pytest.mark.parametrize("format", ["gml", "gexf", "pajek"])
@pytest.mark.parametrize("name", ["id", "label"])
@pytest.mark.parametrize("weights", [[1, 1], [-3, 2**63 - 1], [1e300, -math.inf], [1.0, math.nan]])
def test_awkward_text_and_weights_come_back(format, name, weights):
    graph = sg.Graph(8, [(0, 1), (7, 6)], weights=weights, node_data={name: AWKWARD})
    assert sg.read(written(graph, format)) == graph


@pytest.mark.parametrize("format", ["gml", "gexf"])
def test_ids_labels_and_data_come_back_together(format):
    nodes = {"id": ["p", "q"], "label": ["same", "same"], "name": [None, ""], "x": [0.5, 1e-9]}
    edges = {"id": ["e"], "label": ["road"], "lanes": [2**62]}
    graph = sg.Graph(2, [(1, 0)], node_data=nodes, edge_data=edges)
    assert sg.read(written(graph, format)) == graph


@pytest.mark.parametrize(
    ("format", "data", "words"),
    [
        ("gml", {"a b": [1, 2]}, "'a b' is written as 'a_b'"),
        ("gml", {"ok": [True, False]}, "no booleans"),
        ("gexf", {"label": ["\x01", ""]}, "control characters"),
        ("pajek", {"label": ["a", "b"], "id": [5, 6]}, "node data id"),
        ("pajek", {"label": [1, 2]}, "labels are text"),
        ("adjlist", {"id": ["a b", "c"]}, "ids with spaces"),
        ("adjlist", {"id": ["a:", "c"]}, "ids with spaces"),
        ("adjlist", {"label": ["a", "c"]}, "node data label"),
    ],
)
def test_a_loss_is_named(format, data, words):
    with pytest.warns(sg.ShapegenWarning, match=words):
        file = written(sg.Graph(2, [(0, 1)], node_data=data), format)
    assert sg.read(file).edges.tolist() == [[0, 1]]


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("format", FORMATS)
def test_networkx_both_ways(format, directed):
    graph = sg.Graph(5, EDGES, directed=directed, multigraph=True, node_data={"id": list("edcba")})
    kind = nx.MultiDiGraph if directed else nx.MultiGraph
    options = {"create_using": kind} if format == "adjlist" else {}
    theirs = getattr(nx, f"read_{format}")(written(graph, format), **options)
    assert (sorted(theirs), theirs.is_directed()) == (list("abcde"), directed)
    assert canonical(theirs.edges(), directed) == named_edges(graph)

    file = io.BytesIO()
    getattr(nx, f"write_{format}")(kind(theirs), file)
    back = sg.read(io.BytesIO(file.getvalue()), directed=directed)
    assert (back.order, named_edges(back)) == (5, named_edges(graph))
    assert set(back.edge_data) == set()


@pytest.mark.parametrize("format", ["gml", "gexf"])
def test_networkx_reads_our_awkward_text(format):
    graph = sg.Graph(8, [(0, 1)], weights=[1e300], node_data={"id": AWKWARD, "n": range(8)})
    theirs = getattr(nx, f"read_{format}")(written(graph, format))
    assert list(theirs.nodes(data="n")) == list(zip(AWKWARD, range(8), strict=True))
    assert theirs.size(weight="weight") == 1e300


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("format", ["gml", "pajek"])
def test_igraph_both_ways(tmp_path, format, directed):
    weights = [1.5, -2, 0, 1e300, 1]
    graph = sg.Graph(5, EDGES, directed=directed, multigraph=True, weights=weights)
    path = str(tmp_path / "graph")
    sg.write(graph, path, format=format)
    theirs = igraph.read(path, format=format)
    assert (theirs.vcount(), theirs.is_directed()) == (5, directed)
    assert rows_of(sg.from_igraph(theirs)) == rows_of(graph)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        theirs.write(path, format=format)
    back = sg.read(path)
    assert (back.order, back.directed, rows_of(back)) == (5, directed, rows_of(graph))


GML = """Creator "someone [1]"
graph
[ comment "two
lines" directed 1
  edge [ source 20 target 10 value 2 weight 3 ]  # before its nodes
  edge [ source 20 target "10" ]
  node [ id 10 label "Zo&euml; &#x41;&c" graphics [ x 1.5 fill "#ff0000" ] tag 1 tag 2 ]
  node [ id 20 label bare ]
]
graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] ]
"""


def test_gml_as_others_write_it():
    with noted() as notes:
        first, second = sg.read_all(io.BytesIO(GML.encode()))
    assert (first.directed, first.edges.tolist()) == (True, [[1, 0], [1, 0]])
    assert lists_of(first.node_data) == {
        "id": [10, 20],
        "label": ["Zoë A&c", "bare"],
        "graphics.x": [1.5, None],
        "graphics.fill": ["#ff0000", None],
        "tag": [[1, 2], None],
    }
    assert "(comment)" in notes[0]
    assert ":6: 1 of the 2 edges have no weight" in notes[1]
    assert (second.directed, lists_of(second.node_data)) == (False, {"id": ["a", "b"]})


GEXF = """<?xml version="1.0"?><!-- <graphml> -->
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<meta><creator>Gephi</creator></meta>
<graph defaultedgetype="directed">
<attributes class="node">
<attribute id="0" title="rank" type="integer"><default>7</default></attribute></attributes>
<nodes>
<node id="a" label="Ash"><viz:position x="1" y="2"/><viz:size value="3"/>
  <nodes><node id="b"><attvalues><attvalue for="0" value="1"/></attvalues></node></nodes></node>
<node id="c" pid="a"/>
</nodes>
<edges>
<edge id="x" source="a" target="b" weight="2.5" start="1999"/>
<edge source="b" target="c" type="mutual"/>
<edge source="c" target="a" type="undirected" weight="4"/>
</edges></graph></gexf>"""


def test_gexf_as_others_write_it(read):
    with noted() as notes:
        graph = read("graph", GEXF)
    assert set(rows_of(graph)) == {(0, 1, 2.5), (1, 2, 1), (2, 1, 1), (2, 0, 4), (0, 2, 4)}
    assert lists_of(graph.node_data) == {
        "id": ["a", "b", "c"],
        "rank": [7, 1, 7],
        "label": ["Ash", None, None],
        "x": [1, None, None],
        "y": [2, None, None],
        "parent": [None, "a", "a"],
    }
    assert (graph.edge_data["id"][0], graph.edge_data["start"][0]) == ("x", 1999)
    for words, note in zip(["drawing data", "groups", "mixes"], notes, strict=True):
        assert words in note


@pytest.mark.parametrize(
    ("text", "directed", "rows"),
    [
        ("*Vertices 3\n*Arcs\n*Edges\n1 2 5\n3 2\n", False, {(0, 1, 5), (1, 2, 1)}),
        ("*Network it's \"x\n*VERTICES 3\n*arcs\n2 1\n*edges\n", True, {(1, 0, None)}),
        ("% c\n*Vertices 3\n*Arcslist\n1 2 3\n2\n", True, {(0, 1, None), (0, 2, None)}),
        ("*Vertices 3\n*Edgeslist\n3 1\n", False, {(0, 2, None)}),
        ("*Vertices 3\n*Matrix\n0 1 0\n0 0\n-2\n0 0 0\n", True, {(0, 1, 1), (1, 2, -2)}),
        ("*Vertices 3 1\n*Matrix\n0 1\n", False, {(0, 2, None)}),
        (
            "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n",
            True,
            {(0, 1, None), (1, 2, None), (2, 1, None)},
        ),
        ("*Vertices 3\n*Arcs\n1 2\n*Partition p\n*Vertices 3\n1\n1\n2\n", True, {(0, 1, None)}),
    ],
)
def test_the_sections_of_pajek(read, text, directed, rows):
    with noted():
        graph = read("graph", text)
    assert (graph.order, graph.directed, set(rows_of(graph))) == (3, directed, rows)


def test_an_edge_list_may_be_named_as_pajek_files_are(read):
    assert read("g.net", "0 1\n1 2\n", directed=True).edges.tolist() == [[0, 1], [1, 2]]


def test_the_data_of_pajek(read):
    text = (
        '*Vertices 3 2\n1 "a b" 0.5 1 box ic Red\n2 "a b"\n*Edges :1 "likes"\n1 3 2 l "x y" w 3\n'
    )
    graph = read("g.net", text)
    assert lists_of(graph.edge_data) == {"l": ["x y"], "w": [3], "relation": ["likes"]}
    nodes = lists_of(graph.node_data)
    assert (nodes["label"], nodes["block_id"]) == (["a b", "a b", None], [0, 0, 1])
    assert [nodes[name][0] for name in ("x", "y", "shape", "ic")] == [0.5, 1, "box", "Red"]


@pytest.mark.parametrize(
    "text",
    [
        "1 2 3 # note\n2 3\n9\n",
        "9:\n2: 3\n1: 2 3\n",
        "1: 2, 3\n2: 3\n9:\n",
        "1;2;3\n2;3;\n9;;\n",
        "1 -> 2 3\n2 -> 3\n9 ->\n",
        "# Undirected graph\n1 2 3\n2 1 3\n3 1 2\n9\n",
    ],
)
def test_the_spellings_of_adjacency_lists(read, text):
    graph = read("g.adjlist", text, directed=False)
    assert graph.node_data["id"].tolist() == [1, 2, 3, 9]
    assert sorted(graph.edges.tolist()) == [[0, 1], [0, 2], [1, 2]]


def test_a_comma_may_be_part_of_a_name(read):
    graph = read("g.adjlist", "a,b c\n", directed=True)
    assert graph.node_data["id"].tolist() == ["a,b", "c"]


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("g.gml", "graph [\nnode [ id 0 ]\nnode [ id 0 ] ]", 3, "twice"),
        ("g.gml", "graph [\nnode [ id 0 ]\nedge [ source 0 target 1 ] ]", 3, "'1', which is not"),
        ("g.gml", "graph [\nedge [ source 0 ] ]", 2, "one `target`"),
        ("g.gml", "graph [\nnode [ id 0 ]\n", 1, "cut short"),
        ("g.gml", 'graph [\nnode [ label "a ] ]', 2, "quote"),
        ("g.gml", "graph [ ]\n]", 2, "needs a key"),
        ("g.gml", "graph [\ndirected 2 ]", 2, "0 or 1"),
        ("g.gml", "graph [\nnode [ id 0 x 1,5 ] ]", 2, "decimal point"),
        ("g.gexf", '<gexf><graph>\n<node id="a"/>', 2, "is not allowed here"),
        ("g.gexf", '<gexf><graph><edges>\n<edge source="a"/>', 2, "no target"),
        ("g.gexf", '<gexf>\n<graph defaultedgetype="both">', 2, "'both'"),
        ("g.net", "*Vertices 2\n*Edges\n0 1", 3, "from 1 to 2"),
        ("g.net", "*Vertices 2\n*Edges\n1 2 1,5", 3, "decimal point"),
        ("g.net", "*Vertices 2\n*Edges\n1", 3, "tail head"),
        ("g.net", "*Vertices 2\n1 a\n1 b", 3, "twice"),
        ("g.net", '*Vertices 2\n1 "a', 2, "quote"),
        ("g.net", "*Vertices 2\n*Matrix\n0 1 0", 2, "cut short"),
        ("g.net", "*Vertices 2\n*Events", 2, "*Events"),
        ("g.adjlist", "0 1\n1 {'weight': 2}", 2, "no data"),
        ("g.adjlist", "1 2,10 3,20", 1, "no data"),
    ],
)
def test_a_bad_line_is_named(read, name, text, line, words):
    error = refusal(read, name, text)
    assert (error.code, error.place.line, words in error.message) == ("bad-file", line, True)


BOMB = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(12))
OWN_KEYS = "".join(f"node [ id {node} k{node} 1 ]" for node in range(4000))
DEFAULTS = "".join(f'<key id="{key}"><default>1</default></key>' for key in range(4000))
NODES = "".join(f'<node id="{node}"/>' for node in range(4000))
HOSTILE = {
    "entities": (f'<!DOCTYPE g [<!ENTITY e0 "ha">{BOMB}]><gexf>&e12;</gexf>', "bad-file"),
    "deep lists": ("graph [ " + "a [ " * 50_000, "bad-file"),
    "long keys": (
        "graph [ node [ id 0 " + f"{'k' * 250} [ " * 25 + "a 1 " * 9 + "] " * 27,
        "bad-file",
    ),
    "deep elements": ("<gexf><graph>" + "<a>" * 20_000, "bad-file"),
    "a key for each node": (f"graph [ {OWN_KEYS} ]", "file-too-large"),
    "many defaults": (f"<graphml>{DEFAULTS}<graph>{NODES}</graph></graphml>", "file-too-large"),
    "promised nodes": ("*Vertices 4000000000\n*Edges\n1 2", 4 * 10**9),
    "promised labels": ('*Vertices 4000000000\n1 "a"', "file-too-large"),
    "promised sides": ("*Vertices 4000000000 2", "file-too-large"),
    "promised matrix": ("*Vertices 4000000000\n*Matrix\n1 1", "bad-file"),
    "promised terminals": ("p max 4000000000 0\nn 1 s", "file-too-large"),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", HOSTILE)
def test_a_hostile_file_costs_little_memory(read, case):
    text, outcome = HOSTILE[case]
    read("small", "graph [ ]")  # so that imports are not counted
    tracemalloc.start()
    with noted():
        found = read("g", text).order if isinstance(outcome, int) else refusal(read, "g", text).code
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (found, peak < 16 << 20) == (outcome, True)
