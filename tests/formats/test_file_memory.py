"""Memory follows what a file holds, and never what it promises."""

import gzip
import io
import tracemalloc
import zipfile

import numpy as np
import pyarrow
import pyarrow.parquet
import pytest
import zstandard
from support import refusal

import shapegen as sg
from shapegen.formats import ids, source, writing
from shapegen.graph import arrays

MTX = "%%MatrixMarket matrix coordinate pattern general\n"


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


@pytest.mark.slow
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


@pytest.mark.slow
def test_the_limit_on_expansion_can_be_raised(read):
    data = gzip.compress(b"#" + b" " * (40 << 20) + b"\n0 1\n")
    assert refusal(read, "g.gz", data).code == "file-too-large"
    assert read("g.gz", data, directed=True, max_bytes=10**8).size == 1


@pytest.mark.slow
def test_a_large_edge_list_takes_bounded_extra_memory(tmp_path, monkeypatch):
    """3 million edges within 32 MiB, with the graph, the batches and the bound all scaled down."""
    scale = 32
    monkeypatch.setattr(source, "BATCH_BYTES", source.BATCH_BYTES // scale)
    for module in (arrays, ids, writing):
        monkeypatch.setattr(module, "BATCH", module.BATCH // scale)
    monkeypatch.setattr(arrays, "_MOST_EDGES_IN_ONE_PASS", arrays._MOST_EDGES_IN_ONE_PASS // scale)
    recipe = f"gnm(n={10**5 // scale}, m={3 * 10**6 // scale})"
    graph = sg.build("shuffled", graph=recipe, nodes=False)
    path = tmp_path / "g.txt"
    sg.write(sg.Graph(2, [(0, 1)]), path)  # so that imports are not counted
    sg.read(path)

    tracemalloc.start()
    sg.write(graph, path)
    _, writing_peak = tracemalloc.get_traced_memory()
    back = sg.read(path)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert back == graph
    assert writing_peak < (32 << 20) // scale
    assert peak - graph.edges.nbytes < (32 << 20) // scale
