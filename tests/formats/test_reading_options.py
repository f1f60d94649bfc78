"""The arguments `encoding` and `merge` of `read`."""

import io
from pathlib import Path

import pytest

import shapegen as sg

TRIPS = "source,target,weight\na,b,5\nb,c,1\nb,a,5\na,b,2\nc,c,4\nc,c,6\n"


def read(content, **options):
    if isinstance(content, str):
        content = content.encode()
    return sg.read(io.BytesIO(content), **options)


@pytest.mark.parametrize("format", ["csv", "graphml", "json", "pajek", "gexf"])
@pytest.mark.parametrize(
    ("encoding", "names"), [("cp1252", ["Köln", "Œuf"]), ("shift-jis", ["東京", "表"])]
)
def test_a_named_encoding_is_read(format, encoding, names):
    file = io.BytesIO()
    sg.write(sg.Graph(2, [(0, 1)], node_data={"id": names}), file, format=format)
    graph = read(file.getvalue().decode().encode(encoding), encoding=encoding)
    assert graph.node_data["id"].tolist() == names


@pytest.mark.parametrize("actual", ["utf-8-sig", "utf-16"])
def test_a_byte_order_mark_overrides_the_encoding(actual):
    graph = read("Köln Bonn\n".encode(actual), encoding="cp1252", directed=True)
    assert graph.node_data["id"].tolist() == ["Köln", "Bonn"]


@pytest.mark.parametrize("encoding", [None, "ascii", "UTF8"])
def test_a_wrong_encoding_names_the_option(encoding):
    with pytest.raises(sg.ShapegenError, match="--encoding cp1252") as caught:
        read("Köln Bonn\n".encode("cp1252"), encoding=encoding)
    assert caught.value.code == "bad-encoding"


@pytest.mark.parametrize("encoding", ["excel", "hex", "", 1252])
def test_an_unknown_encoding_is_refused(encoding):
    with pytest.raises(sg.KnobError, match="not a known text encoding"):
        read("0 1\n", encoding=encoding)


@pytest.mark.parametrize(
    ("rule", "directed", "expected"),
    [
        ("sum", False, [([0, 1], 12), ([1, 2], 1), ([2, 2], 10)]),
        ("sum", True, [([0, 1], 7), ([1, 2], 1), ([1, 0], 5), ([2, 2], 10)]),
        ("count", False, [([0, 1], 3), ([1, 2], 1), ([2, 2], 2)]),
        ("first", False, [([0, 1], 5), ([1, 2], 1), ([2, 2], 4)]),
        ("min", False, [([1, 2], 1), ([0, 1], 2), ([2, 2], 4)]),
        ("max", False, [([0, 1], 5), ([1, 2], 1), ([2, 2], 6)]),
    ],
)
def test_repeated_edges_are_merged(rule, directed, expected):
    graph = read(TRIPS, directed=directed, merge=rule)
    assert list(zip(graph.edges.tolist(), graph.weights.tolist(), strict=True)) == expected
    assert not graph.multigraph


@pytest.mark.parametrize(("rule", "by"), [("min", "rail"), ("max", "bus"), ("first", "air")])
def test_a_merged_edge_has_the_data_of_the_chosen_row(rule, by):
    text = "source,target,weight,by\na,b,nan,air\na,b,2.5,bus\na,b,1.5,rail\n"
    with pytest.warns(sg.ShapegenWarning, match="only one of its rows"):
        assert read(text, directed=True, merge=rule).edge_data["by"].tolist() == [by]


def test_merging_edges_without_weights():
    assert read("0 1\n0 1\n", directed=True, merge="first").weights is None
    assert read("0 1\n0 1\n", directed=True, merge="count").weights.tolist() == [2]
    with pytest.raises(sg.ShapegenError, match="needs weights"):
        read("0 1\n0 1\n", directed=True, merge="sum")
    with pytest.raises(sg.KnobError, match="sum, min, max"):
        read("0 1\n", merge=True)


def test_a_sum_never_wraps_around():
    with pytest.raises(sg.ShapegenError, match="does not fit 64 bits"):
        read(f"0 1 {2**62}\n0 1 {2**62}\n", directed=True, merge="sum")


def test_the_command_has_both_options_and_suggests_csv_for_names(cli):
    Path("in.csv").write_bytes("from;to\nKöln;Bonn\nBonn;Köln\n".encode("cp1252"))
    options = ["--undirected", "--encoding", "latin1", "--merge", "count"]
    status, _, err = cli("convert", "in.csv", "out.txt", *options)
    assert status == 0
    assert Path("out.txt").read_text().endswith("0 1 2\n")
    assert "renumbered; use csv or" in err
