"""The rules of each format, on the smallest files that show them."""

import gzip
import io
import json

import numpy as np
import pyarrow
import pyarrow.parquet
import pytest
import zstandard
from support import noted, refusal, rows_of

import shapegen as sg
from shapegen.formats import source


def lists_of(data):
    return {name: column.tolist() for name, column in data.items()}


def npz(**arrays):
    file = io.BytesIO()
    np.savez(file, **arrays)
    return file.getvalue()


def npz_with_note(**changes):
    note = {"version": 1, "order": 2, "directed": True, "multigraph": False, "recipe": None}
    text = json.dumps(note | changes).encode()
    return npz(edges=[[0, 1]], shapegen=np.frombuffer(text, np.uint8))


def parquet(**columns):
    file = io.BytesIO()
    pyarrow.parquet.write_table(pyarrow.table(columns), file)
    return file.getvalue()


REFUSED = [
    ("g.txt", f"# Nodes: {2**62 + 1} (nodes 0 to\n", 0, "the limit is 2**62"),
    ("g.txt", f"1 2 {2**63}", 1, "does not fit 64 bits"),
    ("g.txt", f"1 2 {-(2**63) - 1}", 1, "does not fit 64 bits"),
    ("g.txt", f"-1 {2**63}", 1, "no integer type"),
    ("g.txt", "1 2\n".encode("utf-16")[:-1], 0, "not UTF-16"),
    ("g.txt", b"BZh91AY", 0, "only gzip and zstd"),
    ("g.txt", "digraph g {\n}", 0, "can write dot, but cannot read it"),
    ("g.csv", "", 1, "no header"),
    ("g.csv", "u,v,x,X\n", 0, "'x' twice"),
    ("g.csv", "u,v\n1,2,3", 2, "3 field(s)"),
    ("g.csv", "u,v\n1,2\nu,v", 3, "is repeated here"),
    ("g.csv", 'u,v,weight\n1,2,"0,5"', 2, "decimal point"),
    ("out.g", "% sym unweighted\n1 2 2", 1, "counts of edges"),
    ("out.g", "% sym positive\n1 2 0", 1, "counts of edges"),
    ("out.g", "% sym positive\n1 2 1.5", 1, "counts of edges"),
    ("out.g", "% sym \n1 2", 1, "a KONECT file begins"),
    ("g.mtx", "%%MatrixMarket matrix coordinate real\n", 1, "the first line"),
    ("g.mtx", "%%MatrixMarket vector coordinate real general\n", 1, "the first line"),
    ("g.mtx", "%%MatrixMarket matrix array real general\n", 1, "'array'"),
    ("g.mtx", "%%MatrixMarket matrix coordinate real hermitian\n", 1, "'hermitian'"),
    ("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2\n", 2, "rows columns entries"),
    ("g.col", "p edge 2 1\ne 1 2 3 4", 2, "more than two nodes and a weight"),
    ("g.col", "p edge 2 3\ne 1 2", 1, "promises 3 edge lines"),
    ("g.col", "p edge 2 0\nn 3 1", 2, "should be `e"),
    ("g.col", "p edge 2 0\nn 0 1", 2, "should be `e"),
    ("g.col", "p edge 2 0\ne", 2, "should be `e"),
    ("g.col", "p flow 2 0", 1, "p edge"),
    ("g.col", "q edge 2 0", 1, "p edge"),
    ("g.gr", "p sp 2 1\na 1 2", 2, "where 3 are expected"),
    ("g.graph", "2 1 2\n2\n1\n", 1, "fmt has up to three digits"),
    ("g.graph", "2 1 1 1\n2 1\n1 1\n", 1, "ncon needs the middle one"),
    ("g.graph", "0 0 10 1001\n", 1, "ncon"),
    ("g.graph", "2\n", 1, "nodes edges [fmt [ncon]]"),
    ("g.graph", "2 1 1\n2\n1 5\n", 2, "with fmt 001, this line has a number too few"),
    ("g.graph", "1 0 10\n\n", 2, "a number too few"),
    ("g.graph", "2 1\n2\n3\n", 3, "the neighbour 3"),
    ("g.graph", "2 1\n0\n1\n", 2, "the neighbour 0"),
    ("g.graph", "2 1\n2.0\n1\n", 2, "the neighbour 2.0"),
    ("g.graph", "2 2\n2\n1\n", 1, "promises 2 edges"),
    ("g.graph", "3 1\n\n3\n1 2\n", 4, "node 3 lists 1,"),
    ("g.g6", "", 0, "holds no graph"),
    ("g.g6", "~??", 1, "within its count"),
    ("g.g6", "AO", 1, "beyond the matrix"),
    ("g.json", '{"edges": []}', 0, "is an object with the lists"),
    ("g.json", '{"nodes": []}', 0, "is an object with the lists"),
    ("g.json", '{"edges": [], "nodes": [], "nodes": []}', 0, "'nodes' twice"),
    ("g.json", '{"nodes": [1], "edges": []}', 0, "node 0 of the list"),
    ("g.json", '{"nodes": [{}, {"id": 0}], "edges": []}', 0, "node 1 of the list"),
    ("g.json", '{"nodes": [{}], "edges": [{"source": 0}]}', 0, "edge 0 of the list is no"),
    ("g.json", '{"nodes": [{}], "edges": [{"target": 0}]}', 0, "edge 0 of the list is no"),
    ("g.json", '{"nodes": [], "edges": [], "directed": "no"}', 0, "true or false"),
    ("g.xml", "<graphml><graph></graph>", 1, "no element found"),
    ("g.xml", "<graphml><graph><node/></graph></graphml>", 1, "<node> has no id"),
    ("g.xml", '<graphml><node id="a"/></graphml>', 1, "is not allowed here"),
    ("g.xml", '<data key="a"/>', 1, "is not allowed here"),
    ("g.xml", b'<graphml a="\xe9"/>', 1, "accented letters"),
    ("g.xml", '<?xml version="1.0" encoding="nope"?><graphml/>', 1, "encoding cannot be read"),
    ("g.npz", npz(other=[1]), 0, "no array `edges`"),
    ("g.npz", npz(edges=[[0, 1, 2]]), 0, "no array `edges`"),
    ("g.npz", npz(edges=[[0.0, 1.0]]), 0, "no array `edges`"),
    ("g.npz", npz(edges=[[0, 1]], weights=[1, 2]), 0, "one number for each edge"),
    ("g.npz", npz(edges=[[0, 1]], weights=["a"]), 0, "one number for each edge"),
    ("g.npz", npz_with_note(version=2), 0, "upgrade shapegen"),
    ("g.npz", npz_with_note(version="x"), 0, "note about the graph is damaged"),
    ("g.parquet", parquet(source=[1], other=[2]), 0, "needs the columns"),
    ("g.parquet", parquet(source=[1, None], target=[2, 3]), 0, "a value in every row"),
]


@pytest.mark.parametrize(
    ("name", "data", "line", "words"), REFUSED, ids=[f"{row[0]}: {row[3]}" for row in REFUSED]
)
def test_what_is_refused(read, name, data, line, words):
    error = refusal(read, name, data, directed=True)
    assert words in error.message
    assert error.place.line == line


@pytest.mark.parametrize("weight", [2**31, -(2**31) - 1, 2**63 - 1, -(2**63)])
@pytest.mark.parametrize("ends", ["0 1", "a b"])
def test_whole_weights_are_exact(read, ends, weight):
    graph = read("g.txt", f"{ends} 1\n{ends} {weight}\n", directed=True)
    assert graph.weights.tolist() == [1, weight]


def test_further_columns_of_an_edge_list(read):
    graph = read("g.txt", "0 1 2 3 4\n", directed=True)
    assert (graph.weights.tolist(), lists_of(graph.edge_data)) == (
        [2],
        {"column4": [3], "column5": [4]},
    )
    graph = read("g.txt", "u v Time Weight\n0 1 2 3\n", directed=True)
    assert (graph.weights.tolist(), lists_of(graph.edge_data)) == ([3], {"time": [2]})


@pytest.mark.parametrize(
    ("rows", "is_warned"),
    [("1,2\n3,x", True), ("1,x", True), ("a,b\nc,1", False), ("a,b", False), ("007,08", False)],
)
def test_a_word_among_numbered_nodes_is_named_only_if_it_is_the_odd_one(read, rows, is_warned):
    with noted() as notes:
        read("g.csv", f"u,v\n{rows}", directed=True)
    assert len(notes) == int(is_warned)


def test_a_word_of_40_letters_is_shown_whole(read):
    with pytest.warns(sg.ShapegenWarning, match="'x{40}' is not"):
        read("g.csv", "u,v\n1," + "x" * 40, directed=True)


def test_opposite_arcs_merge_in_pairs(read):
    text = "0 1 nan\n1 0 nan\n1 2 3\n2 1 3\n2 1 3\n3 2 3\n3 3 3\n3 3 3\n"
    with pytest.warns(sg.ShapegenWarning, match="2 pair"):
        graph = read("g.txt", text, directed=False)
    assert graph.edges.tolist() == [[0, 1], [1, 2], [2, 1], [3, 2], [3, 3], [3, 3]]


def test_converting_the_direction_drops_the_recipe(read):
    text = "# Undirected graph\n# shapegen recipe: k2\n0 1\n"
    assert read("g.txt", text).recipe == "k2"
    assert read("g.txt", text, directed=True).recipe is None


def test_the_types_of_csv_columns(read):
    text = "u,v,flag,count,code,type,,\n0,1,true,1.5,007,road,x\n1,2,false,,8,rail,\n"
    assert lists_of(read("g.csv", text, directed=True).edge_data) == {
        "flag": [True, False],
        "count": [1.5, None],
        "code": ["007", "8"],
        "type": ["road", "rail"],
        "column7": ["x", None],
    }


def test_space_in_a_csv_cell_counts_only_within_quotes(read):
    graph = read("g.csv", 'u,v\n"a ",b\na ,b \n', directed=True)
    assert graph.node_data["id"].tolist() == ["a ", "b", "a"]


def test_a_csv_table_without_a_header_or_weights(read):
    assert rows_of(read("g.csv", "0;1\n", directed=True)) == {(0, 1, None): 1}


def test_konect_numbers_nodes_by_its_counts_only_where_they_fit(read):
    assert read("out.g", "% sym unweighted\n% 1 3 3\n1 2\n").order == 3
    graph = read("out.g", "% sym unweighted\n% 1 3 3\n0 2\n")
    assert (graph.order, lists_of(graph.node_data)) == (2, {"id": [0, 2]})
    assert not read("out.g", "% sym unweighted\n1 2\n").node_data
    with pytest.warns(sg.ShapegenWarning, match=":2: the header says 5 lines"):
        graph = read("out.g", "% bip unweighted\n% 5 2 2\n2 7\n")
    assert graph.edges.tolist() == [[1, 2]]
    assert lists_of(graph.node_data) == {"id": [1, 2, 7], "block_id": [0, 0, 1]}


def test_matrix_market_weights_have_the_banners_type(read):
    text = "%%MatrixMarket matrix coordinate {} general\n2 2 1\n1 2 3\n"
    assert read("g.mtx", text.format("real")).weights.dtype == np.float64
    assert read("g.mtx", text.format("integer")).weights.dtype == np.int64


def test_dimacs_weights_and_directions(read):
    assert rows_of(read("g.col", "p edge 2 1\ne 1 2 7\n")) == {(0, 1, 7): 1}
    both_ways = read("g.gr", "p sp 2 2\na 1 2 7\na 2 1 7\n")
    assert rows_of(both_ways) == {(0, 1, 7): 1, (1, 0, 7): 1}


def test_metis_comments_and_node_weights(read):
    graph = read("g.graph", "3 1 10\n% note\n5 2\n6 1\n7\n\n")
    assert (graph.edges.tolist(), lists_of(graph.node_data)) == ([[0, 1]], {"weight": [5, 6, 7]})


@pytest.mark.parametrize(
    ("order", "start"),
    [(62, b":}"), (63, b":~??~"), (258_047, b":~}~~"), (258_048, b":~~???~??")],
)
def test_the_forms_of_the_order_in_sparse6(read, order, start):
    file = io.BytesIO()
    sg.write(sg.Graph(order, []), file, format="sparse6")
    assert file.getvalue() == start + b"\n"
    assert read("g.s6", b">>sparse6<<" + start).order == order


def test_attribute_defaults_in_a_dtd_are_ignored(read):
    text = (
        '<!DOCTYPE graphml [<!ATTLIST graph edgedefault CDATA "undirected">]>'
        "<graphml><graph/></graphml>"
    )
    assert read("g.xml", text).directed


def test_sparse6_holds_fewer_than_2_to_the_36_nodes():
    sg.write(sg.Graph(2**36 - 1, []), io.BytesIO(), format="sparse6")
    error = refusal(sg.write, sg.Graph(2**36, []), io.BytesIO(), format="sparse6")
    assert error.code == "format-cannot-hold"


def test_a_file_of_several_graphs(read, tmp_path):
    with pytest.warns(sg.ShapegenWarning, match="several graphs"):
        assert read("g.g6", "A_\n\nBw\n").order == 2
    assert [graph.size for graph in sg.read_all(tmp_path / "g.g6")] == [1, 3]
    assert "at index 2" in refusal(sg.read, tmp_path / "g.g6", index=2).message


def test_graphalytics_properties(read, tmp_path):
    (tmp_path / "g.v.gz").write_bytes(gzip.compress(b"3\n1\n"))
    (tmp_path / "g.e").write_text("1 3 4 0.5\n")
    properties = (
        "! note\n\n"
        "graph.a.b.Directed = False\n"
        "graph.a.b.meta.edges = 2\n"
        "graph.a.b.edge-properties.names = age, cost\n"
        "graph.a.b.sssp.weight-property = cost\n"
    )
    with pytest.warns(sg.ShapegenWarning, match="meta.edges = 2, and there are 1"):
        graph = read("g.properties", properties)
    data = {"node_data": {"id": [1, 3]}, "edge_data": {"age": [4]}}
    assert graph == sg.Graph(2, [(0, 1)], weights=[0.5], **data)
    assert refusal(read, "g.properties", "graph.g.directed = maybe").message.startswith(
        "`directed`"
    )
    assert refusal(read, "g.properties", "\nwords").place.line == 2


@pytest.mark.parametrize(
    ("nodes", "edges", "words"),
    [
        ("1\n3\n", "1 2\n", "the node 2 is not listed"),
        ("1\n2\n", "1 3\n", "outside 1 to 2"),
        ("", "0 0\n", "outside"),
        ("2\n1\n2\n", "", "the node 2 is listed twice"),
    ],
)
def test_graphalytics_nodes_are_listed_once(read, tmp_path, nodes, edges, words):
    (tmp_path / "g.v").write_text(nodes)
    assert words in refusal(read, "g.e", edges, directed=True).message


GRAPHML = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:drawing">
<key id="on" for="node" attr.type="Boolean"><default>1</default></key>
<key id="w" for="edge" attr.name="weight" attr.type="float"/>
<key id="note"/>
<graph edgedefault="undirected"><desc>About it</desc><data key="note">Of the graph</data>
<y:Style><y:Fill/></y:Style>
<edge id="e" source="a" target="b" directed="true"><data key="w"> 2 </data></edge>
<edge source="b" target="c"><data key="w">3</data><data key="on">0</data></edge>
<node id="a"><data key="note"><y:Shape/></data></node>
<node id="b"><data key="on">False</data><data key="note">x</data></node>
<node id="c"><data key="on"> </data></node>
</graph>
<graph><node id="a"/></graph>
</graphml>"""


def test_graphml_defaults_foreign_elements_and_mixed_edges():
    with noted() as notes:
        first, second = sg.read_all(io.BytesIO(GRAPHML.encode()))
    assert first.edges.tolist() == [[0, 1], [1, 2], [2, 1]]
    assert (first.weights.dtype, first.weights.tolist()) == (np.float64, [2, 3, 3])
    assert lists_of(first.node_data) == {
        "id": ["a", "b", "c"],
        "on": [True, False, None],
        "note": [None, "x", None],
    }
    assert first.edge_data["id"].tolist() == ["e", None, None]
    assert (second.order, second.size, second.directed) == (1, 0, True)
    expected = [":6: another program's XML", "no <key> for edges", "as a whole (note)", "mixes"]
    for words, note in zip(expected, notes, strict=True):
        assert words in note


def test_node_link_as_networkx_writes_a_multigraph_of_tuples(read):
    document = {
        "directed": False,
        "multigraph": True,
        "graph": {"name": "g"},
        "nodes": [{"id": [0, 0]}, {"id": [0, 1]}],
        "edges": [{"source": [0, 0], "target": [0, 1], "key": 0}],
    }
    with pytest.warns(sg.ShapegenWarning, match=r"as a whole \(name\)"):
        graph = read("g.json", json.dumps(document))
    assert (graph.directed, graph.multigraph, dict(graph.edge_data)) == (False, True, {})
    assert graph.node_data["id"].tolist() == [(0, 0), (0, 1)]


@pytest.mark.parametrize(("dtype", "large"), [(np.uint8, 255), (np.uint64, 2**64 - 1)])
def test_an_npz_file_of_bare_arrays(read, dtype, large):
    graph = read("g.npz", npz(edges=np.array([[large, 5]], dtype), weights=[2.5]), directed=True)
    assert (rows_of(graph), graph.node_data["id"].tolist()) == ({(1, 0, 2.5): 1}, [5, large])


@pytest.mark.parametrize("pack", [bytes, gzip.compress, zstandard.compress])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le"])
def test_columns_widen_from_one_batch_to_the_next(read, monkeypatch, pack, encoding):
    monkeypatch.setattr(source, "BATCH_BYTES", 16)
    lines = [
        "0 1 1\n",
        "# only a comment, and a long one\n",
        f"1 {2**40} 2\n",
        f"1 {2**63} 0.5\n\x1a",
    ]
    data = b"".join(pack(line.encode(encoding)) for line in lines)
    graph = read("g.txt", data, directed=True)
    assert graph.node_data["id"].tolist() == [0, 1, 2**40, 2**63]
    assert graph.weights.tolist() == [1, 2, 0.5]


@pytest.mark.parametrize("ids", [(-1, 2**63), (2**63, -1)])
def test_negative_and_unsigned_ids_in_different_batches_are_refused(read, monkeypatch, ids):
    monkeypatch.setattr(source, "BATCH_BYTES", 16)
    text = f"0 {ids[0]}\n# a comment that is longer than a batch\n0 {ids[1]}\n"
    assert "no integer type" in refusal(read, "g.txt", text).message


def test_a_real_matrix_with_no_entries(read):
    graph = read("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 0\n")
    assert (graph.order, graph.weights.tolist()) == (2, [])
