"""Files from elsewhere: public samples, files as people save them, damaged files and hostile ones."""

import gzip
import io
import random
import re
import tracemalloc
import zipfile

import numpy as np
import pyarrow
import pyarrow.parquet
import pytest
import scipy.sparse
import zstandard
from support import SHARED, needs_shared, noted, refusal, rows_of

import shapegen as sg
from shapegen.formats import source
from shapegen.formats.declarations import FORMATS


def sample_rows():
    table = (SHARED / "samples/README.md").read_text(encoding="utf-8") if SHARED.is_dir() else ""
    return [
        [cell.strip() for cell in line.split("|")[1:-1]]
        for line in table.splitlines()
        if line.startswith("| `")
    ]


@needs_shared
@pytest.mark.parametrize("row", sample_rows(), ids=lambda row: row[0])
def test_each_sample_reads_to_its_answer(row):
    name, _, _, direction, orders, sizes, loops, notes = row
    path = SHARED / "samples" / name.split("`")[1].replace("*", ".properties")
    with noted():
        graphs = list(sg.read_all(path, directed=direction == "yes*" if "*" in direction else None))
    assert [graph.size for graph in graphs] == [int(size) for size in sizes.split(",")]
    assert {(graph.order, graph.directed) for graph in graphs} == {
        (int(re.match(r"\d+", orders)[0]), "yes" in direction)
    }
    assert sg.measure(graphs[0], "loops") == int(loops)
    if total := re.search(r"sum (\d+\.?\d*\d)", notes):
        assert graphs[0].weights.sum() == pytest.approx(float(total[1]), abs=1e-4)


@needs_shared
def test_a_directed_sample_made_undirected():
    with noted():
        assert sg.read(SHARED / "samples/snap/C-elegans-frontal.txt", directed=False).size == 687


@pytest.fixture
def read(tmp_path):
    def call(name, data, **options):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return sg.read(tmp_path / name, **options)

    return call


SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no final newline": lambda text: text.rstrip("\n"),
    "blank lines around": lambda text: f"\n{text}\n\n",
    "trailing spaces": lambda text: text.replace("\n", " \n"),
    "packed under a plain name": lambda text: gzip.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("form", SAVED)
@pytest.mark.parametrize(
    "name",
    [
        name
        for name, entry in FORMATS.items()
        if entry.write_text and entry.read and entry.extensions
    ],
)
def test_each_text_format_as_people_save_it(read, name, form):
    stream, file = io.BytesIO(), f"g{FORMATS[name].extensions[0]}"
    with noted():
        sg.write(sg.build("weighted", graph="wheel"), stream, format=name, lossy=True)
    assert read(file, SAVED[form](stream.getvalue().decode())) == read(file, stream.getvalue())


@pytest.mark.parametrize(
    ("name", "text", "note"),
    [
        ("g.csv", "SOURCE;TARGET;WEIGHT\n1;2;0,5\n\n;;\n2;7;3", ""),
        ("g.csv", "sep=;\nTarget; Weight; Source;\n2; 0.5; 1;\n7; 3; 2;", ""),
        ("g.csv", 'My network,,\n\n"from","to","weight"\n"1","2","0.5"\n2,7,3', "title"),
        ("g.csv", "1,2,0.5\n2,7,3", ""),
        ("g.txt", "1, 2, 0.5\n2, 7, 3", ""),
        ("g.tsv", "Source\tTarget\tWeight\n1\t2\t.5\n2\t7\t3e0", ""),
        ("g.txt", "FROM TO WEIGHT\n1 2 0.5\n\n# note\n  2\t7   3 # more", ""),
        ("g.txt", "My network 2024\n\nu v weight\n1 2 0.5\n2 7 3", "title"),
        ("g.txt", "1 2 {'weight': 0.5}\n2 7 {'weight': 3}", ""),
        ("g.txt", "# Nodes: 3 Edges: 9\n1 2 0.5\n% note\n2 7 3", "says 9 edges"),
        ("out.g", "% asym posweighted\n1 2 0.5\n2 7 3", ""),
    ],
)
def test_tables_as_people_type_them(read, name, text, note):
    with noted() as notes:
        graph = read(name, text, directed=True)
    assert graph == sg.Graph(
        3, [(0, 1), (1, 2)], directed=True, weights=[0.5, 3], node_data={"id": [1, 2, 7]}
    )
    assert [note in found for found in notes] == [True] * bool(note)


def test_whole_ids_that_went_through_reals(read):
    graph = read("g.csv", "source,target\n0,1.0\n1,2.0\n", directed=True)
    assert (graph.order, graph.edges.tolist(), dict(graph.node_data)) == (3, [[0, 1], [1, 2]], {})


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("g.csv", "source,target\n0,1\n1,n/a\n", "'n/a' is not"),
        ("g.txt", "", "is empty"),
        (
            "g.json",
            '{"nodes": [{"id": 0}], "links": [{"source": 0, "target": 0, "weight": "7"}]}',
            "kept as edge data",
        ),
    ],
)
def test_what_looks_like_an_accident_is_named(read, name, text, words):
    with pytest.warns(sg.ShapegenWarning, match=words):
        read(name, text, directed=True)


def test_direction(read):
    text = "0 1\n1 0\n0 1\n1 2\n"
    with noted() as notes:
        assert read("g.txt", text).directed
        assert rows_of(read("g.txt", text, directed=False)) == {(0, 1, None): 2, (1, 2, None): 1}
        assert read("g.csv", "Source,Target,Type\na,b,Directed\nb,c,UNDIRECTED").size == 3
    assert ["does not say" in notes[0], "1 pair(s)" in notes[1], "mixes" in notes[2]] == [True] * 3
    assert read("g.txt", "# Undirected graph\n0 1\n1 1", directed=True).edges.tolist() == [
        [0, 1],
        [1, 1],
        [1, 0],
    ]


def test_less_usual_content(read):
    assert read("g.txt", "bob al\nal 007\n", directed=True).node_data["id"].tolist() == [
        "bob",
        "al",
        "007",
    ]
    assert read("g.csv", "u,v\n7,007\n", directed=True).order == 2
    assert read("g.txt", "0 1 9007199254740993\n", directed=True).weights.tolist() == [2**53 + 1]
    graph = read("out.g", "% bip positive\n% 2 2 3\n1 1 2 1e9\n2 1 1 5\n")
    assert (graph.order, graph.edges.tolist(), graph.edge_data["time"].tolist()) == (
        5,
        [[0, 2], [0, 2], [1, 2]],
        [1e9, 1e9, 5],
    )
    skew = read("g.mtx", "%%MatrixMarket matrix coordinate integer skew-symmetric\n2 2 1\n2 1 4")
    assert rows_of(skew) == {(1, 0, 4): 1, (0, 1, -4): 1}
    metis = read("g.graph", "2 1 111 2\n1 2 3 2 9\n4 5 6 1 9\n")
    assert {name: column.tolist() for name, column in metis.node_data.items()} == {
        "size": [1, 4],
        "weight": [2, 5],
        "weight2": [3, 6],
    }
    assert read("g.col", "p col 2 1\nn 2 7\nc x\nE 1 2").node_data["value"].tolist() == [0, 7]
    assert read(
        "g.json", '{"nodes": [{}, {}], "links": [{"source": 1, "target": 0}]}', directed=True
    ).edges.tolist() == [[1, 0]]
    assert read("g.g6", "A_\nB?\n", index=1).order == 3


def test_binary_files_of_other_programs(tmp_path):
    graph = sg.build("weighted", graph="wheel")
    scipy.sparse.save_npz(tmp_path / "m.npz", graph.to_scipy())
    assert rows_of(sg.read(tmp_path / "m.npz")) == rows_of(graph)
    pyarrow.parquet.write_table(
        pyarrow.table({"Src": ["a", "b"], "Dst": ["b", "c"], "Weight": [1, None]}),
        tmp_path / "t.parquet",
    )
    table = sg.read(tmp_path / "t.parquet", directed=True)
    assert (table.node_data["id"].tolist(), str(table.weights.tolist())) == (
        ["a", "b", "c"],
        "[1.0, nan]",
    )


XML = '<graphml>\n<key id="w" for="edge" attr.name="weight" attr.type="int"/>\n<graph edgedefault="directed">\n<node id="a"/>\n{}</graph></graphml>'  # noqa: E501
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
    ("g.csv", "a,b\nc,d", 1, "Source and Target"),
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
    ("g.xml", XML.format('<edge source="a" target="a"><data key="w">x</data></edge>'), 5, "no int"),
    ("g.xml", XML.format('<node id="a"/>'), 5, "twice"),
    ("g.xml", XML.format("<hyperedge/>"), 5, "hyperedges"),
    ("g.xml", XML.format('<node id="b"><graph/></node>'), 5, "within nodes"),
    ("g.xml", XML.format("<node"), 5, "not valid XML"),
    ("g.xml", "<?xml version='1.0'?>\n<gexf/>", 2, "<gexf>"),
    ("g.dot", "graph {}", 0, "not read"),
    ("g.txt.gz", gzip.compress(b"1 2\n3 4\n")[:-9], 0, "cut short"),
    ("g.txt.zst", zstandard.compress(b"1 2\n3 4\n")[:-2], 0, "cut short"),
    ("g.npz", b"PK\x03\x04", 0, "damaged"),
    ("g.parquet", b"PAR1", 0, "damaged"),
    ("g.txt", b"\x89PNG\r\n\x1a\n\0\0", 0, "no graph file"),
]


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


def npz_with(header, zeros):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("edges.npy", "w") as member,
    ):
        np.lib.format.write_array_header_1_0(
            member, {"descr": "<i8", "fortran_order": False, "shape": header}
        )
        member.write(bytes(zeros))
    return stream.getvalue()


def parquet_of_zeros():
    stream, zeros = io.BytesIO(), pyarrow.array(np.zeros(10**7, np.int8))
    pyarrow.parquet.write_table(pyarrow.table({"source": zeros, "target": zeros}), stream)
    return stream.getvalue()


LAUGHS = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
HOSTILE = [
    ("g.mtx", lambda: MTX + "4000000000 4000000000 1\n1 2", 4 * 10**9),
    ("g.gr", lambda: "p sp 4000000000 1\na 1 2 3", 4 * 10**9),
    ("g.txt", lambda: "# Directed graph\n# Nodes: 4000000000 Edges: 1 (nodes 0 to\n1 2", 4 * 10**9),
    ("g.txt", lambda: "# Directed graph\n4000000000 2", 2),
    ("out.g", lambda: "% sym unweighted\n% 1 4000000000 4000000000\n1 2", 4 * 10**9),
    ("g.s6", lambda: ":~~~~~~~~", 2**36 - 1),
    ("g.mtx", lambda: MTX + "9 9 4000000000\n1 2", "bad-file"),
    ("g.graph", lambda: "4000000000 4000000000\n2\n1\n", "bad-file"),
    ("g.g6", lambda: "~~~~~~~~", "bad-file"),
    ("out.g", lambda: "% bip unweighted\n% 1 4000000000 4000000000\n1 2", "bad-file"),
    ("out.g", lambda: "% sym positive\n1 2 4000000000", "file-too-large"),
    ("g.col", lambda: "p edge 4000000000 0\nn 1 1", "file-too-large"),
    (
        "g.xml",
        lambda: f'<!DOCTYPE g [<!ENTITY e0 "ha">{LAUGHS}]><graphml>&e12;</graphml>',
        "bad-file",
    ),
    (
        "g.xml",
        lambda: '<!DOCTYPE g [<!ENTITY e SYSTEM "secret.txt">]><graphml>&e;</graphml>',
        "bad-file",
    ),
    ("g.txt.gz", lambda: gzip.compress(b"1" * 10**7) * 100, "file-too-large"),
    ("g.txt.zst", lambda: zstandard.compress(b"\n" * 10**8) * 10, "file-too-large"),
    ("g.json.gz", lambda: gzip.compress(b" " * 10**7) * 100, "file-too-large"),
    ("g.npz", lambda: npz_with((4 * 10**9, 2), 16), "bad-file"),
    ("g.npz", lambda: npz_with((2**22, 2), 2**26), "file-too-large"),
    ("g.parquet", parquet_of_zeros, "file-too-large"),
]


@pytest.mark.parametrize(
    ("name", "make", "outcome"), HOSTILE, ids=[f"{at}-{row[0]}" for at, row in enumerate(HOSTILE)]
)
def test_hostile_files_cost_little_memory(read, name, make, outcome):
    data = make()
    tracemalloc.start()
    found = read(name, data).order if isinstance(outcome, int) else refusal(read, name, data).code
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found == outcome
    assert peak < (64 << 20 if name.endswith((".gz", ".zst")) else 8 << 20)


def test_the_limit_on_expansion_can_be_raised(read):
    data = gzip.compress(b"#" + b" " * (40 << 20) + b"\n0 1\n")
    assert refusal(read, "g.gz", data).code == "file-too-large"
    assert read("g.gz", data, directed=True, max_bytes=10**8).size == 1


def test_a_large_edge_list_takes_bounded_extra_memory(tmp_path):
    graph = sg.build("shuffled", graph="gnm(n=10**5, m=3 * 10**6)", nodes=False)
    tracemalloc.start()
    sg.write(graph, tmp_path / "g.txt")
    written = tracemalloc.get_traced_memory()[1]
    back = sg.read(tmp_path / "g.txt")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert back == graph
    assert max(written, peak - graph.edges.nbytes) < 32 << 20
