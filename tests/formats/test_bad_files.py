"""Damaged files are refused, with the line at fault."""

import gzip
import io
import random

import pytest
import zstandard
from support import noted, refusal

import shapegen as sg
from shapegen.formats import source
from shapegen.formats.declarations import FORMATS

XML = '<graphml>\n<key id="w" for="edge" attr.name="weight" attr.type="int"/>\n<graph edgedefault="directed">\n<node id="a"/>\n{}</graph></graphml>'
MTX = "%%MatrixMarket matrix coordinate pattern general\n"
LONG = "1 2\n" * 400_000
BAD_LINES = [
    ("g.txt", "1 2\n2 x\n3 4", 2, "'x' is not a whole number"),
    ("g.txt", "1 x\n2 3\n3 4", 1, "not a whole number"),
    ("g.txt", "1 2\n\n3", 3, "1 field(s)"),
    ("g.txt", "1 2\n2.5 3", 2, "'2.5'"),
    ("g.txt", "1 2 3\n2 3 1,5", 2, "decimal point"),
    ("g.txt", "1 2 3\n2 3 1e999", 2, "too large"),
    ("g.txt", "1 2\n1 99999999999999999999", 2, "outside"),
    ("g.txt", LONG + "1 2 3\n", 400_001, "3 field(s)"),
    ("g.txt", LONG.encode() + b"1 \xe9\n", 400_001, "UTF-8"),
    ("g.txt", "# Nodes: 2 Edges: 1 (nodes 0 to 1)\n0 2", 2, "outside 0 to 1"),
    ("g.txt", "# Nodes: 2 Edges: 2 (nodes 0 to 1)\n0 1", 0, "cut short"),
    ("g.csv", "1,2\n2,3\n2,3,4", 3, "3 field(s)"),
    ("g.csv", 'source,target\n"a\nb",c\nd', 4, "1 field(s)"),
    ("g.csv", 'source,target\na,b\n"c,d', 3, "quotes"),
    ("g.csv", "source,target,weight\na,b,heavy", 2, "'heavy'"),
    ("g.csv", "source,target\na,b\n,c", 3, "no source"),
    ("out.g", "% sym dynamic\n1 2 1 0", 1, "over time"),
    ("g.mtx", MTX + "2 2 1\n1 3", 3, "outside 1 to 2"),
    ("g.mtx", MTX + "2 3 0", 2, "square"),
    ("g.mtx", MTX + "2 2 2\n1 1", 2, "cut short"),
    ("g.mtx", MTX.replace("pattern", "complex"), 1, "'complex'"),
    ("g.gr", "p sp 2 1\nc x\ne 1 2", 3, "should be `a"),
    ("g.gr", "p sp 2 1\na 0 1 5", 2, "outside"),
    ("g.col", "c only", 2, "p edge"),
    ("g.graph", "3 2\n2\n1 3\n\n", 3, "node 2 lists 3"),
    ("g.graph", "2 1 1\n2 5\n1 6\n", 2, "same weight"),
    ("g.graph", "2 1\n2\n1\n1\n", 4, "one more"),
    ("g.graph", "1 1\n1\n", 2, "itself"),
    ("g.g6", "A_\nD?\n", 2, "need 2 more"),
    ("g.g6", "A 1", 1, "' '"),
    ("g.s6", ":An\n;A", 2, "incremental"),
    ("g.golden", "0 -> 1 [0]\n1 - 0", 2, "should be"),
    ("g.json", '{\n"nodes": [,]}', 2, "not valid JSON"),
    ("g.json", '{"nodes": [], "edges": [{"source": 1, "target": 1}]}', 0, "edge 0"),
    ("g.json", "[" * 200_000, 0, "too deeply"),
    ("g.xml", XML.format('<edge source="a" target="b"/>'), 5, "'b', which is not declared"),
    (
        "g.xml",
        XML.format('<edge source="a" target="a"><data key="w">x</data></edge>'),
        5,
        "not a valid int",
    ),
    ("g.xml", XML.format('<node id="a"/>'), 5, "twice"),
    ("g.xml", XML.format("<hyperedge/>"), 5, "hyperedges"),
    ("g.xml", XML.format('<edge source="a" target="a"><graph/></edge>'), 5, "within edges"),
    ("g.xml", XML.format("<node"), 5, "not valid XML"),
    ("g.xml", "<?xml version='1.0'?>\n<svg/>", 2, "<svg>"),
    ("g.dot", "graph {}", 0, "not read"),
    ("g.txt.gz", gzip.compress(b"1 2\n3 4\n")[:-9], 0, "cut short"),
    ("g.txt.zst", zstandard.compress(b"1 2\n3 4\n")[:-2], 0, "cut short"),
    ("g.npz", b"PK\x03\x04", 0, "damaged"),
    ("g.parquet", b"PAR1", 0, "damaged"),
    ("g.txt", b"\x89PNG\r\n\x1a\n\0\0", 0, "no graph file"),
]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "data", "line", "words"),
    BAD_LINES,
    ids=[f"{at}-{row[0]}" for at, row in enumerate(BAD_LINES)],
)
def test_a_bad_line_is_reported_with_its_number(read, tmp_path, name, data, line, words):
    error = refusal(read, name, data, directed=True)
    assert error.place == (str(tmp_path / name), line)
    assert words in error.message


def test_graphalytics_edges_must_name_listed_nodes(read, tmp_path):
    (tmp_path / "g.v").write_text("1\n5\n9\n")
    error = refusal(read, "g.e", "1 5\n5 7\n", directed=True)
    assert (error.place.line, "7 is not listed" in error.message) == (2, True)


def test_a_line_end_may_straddle_two_blocks(read):
    text = "#" * (source.BATCH_BYTES - 1) + "\r\n1 x\r\n1 2\r\n"
    assert refusal(read, "g.txt", text).place.line == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", [name for name, entry in FORMATS.items() if entry.read and not entry.write_files]
)
def test_no_damage_crashes_a_reader(name):
    stream, rng = io.BytesIO(), random.Random(name)
    with noted():
        sg.write(sg.build("weighted", graph="moser-spindle"), stream, format=name, lossy=True)
        refused = 0
        for _ in range(250):
            data, at = bytearray(stream.getvalue()), rng.randrange(stream.tell())
            data[at : at + rng.choice([0, 1, 1, 5, 999])] = rng.choice(
                [b"", b"\n", b" ", b"-", b"9" * 25, b"x", b'"', b"\xff", b"0"]
            )
            try:
                graph = sg.read(io.BytesIO(data), format=name)
                sg.Graph(
                    graph.order,
                    graph.edges,
                    multigraph=True,
                    weights=graph.weights,
                    node_data=graph.node_data,
                )
            except sg.ShapegenError:
                refused += 1
    assert refused > 20
