import io
import pickle

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import edge_set, refusal, small_graphs

import shapegen as sg
from shapegen.formats.golden_text import golden_text
from shapegen.formats.numbers import format_rows


def test_a_graph_cannot_be_changed():
    source = np.array([[0, 1]], np.int32)
    graph = sg.Graph(2, source, weights=[1.5], node_data={"label": ["a", "b"]})
    source[0, 0] = 1
    assert graph.edges.tolist() == [[0, 1]]
    for array in (graph.edges, graph.weights, graph.node_data["label"]):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0
    with pytest.raises(AttributeError):
        graph.order = 3
    with pytest.raises(TypeError):
        graph.node_data["x"] = source


def test_equality_hash_and_pickle():
    graph = sg.build("petersen")
    copy = pickle.loads(pickle.dumps(graph))
    assert (copy, hash(copy), copy.recipe) == (graph, hash(graph), "specials.petersen()")
    assert graph != sg.Graph(10, graph.edges)
    assert sg.build("k2") == sg.build("path", n=2) != sg.build("k2", weighted=True)
    assert repr(graph) == "<Graph specials.petersen(): order 10, size 15, undirected>"


@pytest.mark.parametrize(
    ("arguments", "named", "code"),
    [
        ((-1,), {}, "bad-graph"),
        ((2, [(0, 2)]), {}, "edge-end-not-a-node"),
        ((2, [(0, 2**32 + 1)]), {}, "edge-end-not-a-node"),
        ((2, [(0, 1), (1, 0)]), {}, "repeated-edge"),
        ((2**40, [(2**39, v) for v in [*range(99), 5]]), {}, "repeated-edge"),
        ((2, [(0, 0.5)]), {}, "bad-graph"),
        ((2, [(0, 1), (1,)]), {}, "bad-graph"),
        ((2, [(0, 1)]), {"weights": [1, 2]}, "bad-graph"),
        ((2, [(0, 1)]), {"weights": ["heavy"]}, "bad-graph"),
        ((2,), {"node_data": {"x": [1]}}, "bad-graph"),
    ],
)
def test_the_constructor_checks_its_input(arguments, named, code):
    assert refusal(sg.Graph, *arguments, **named).code == code


@pytest.mark.slow
@given(small_graphs())
def test_conversions_agree(graph):
    theirs = graph.to_networkx()
    assert (list(theirs), theirs.is_directed()) == (list(range(graph.order)), graph.directed)
    assert edge_set(list(theirs.edges()), graph.directed) == edge_set(graph.edges, graph.directed)
    matrix = nx.to_numpy_array(theirs)
    assert np.array_equal(graph.to_scipy().toarray(), matrix)
    indptr, indices = graph.csr()
    for u, row in enumerate(matrix.astype(int)):
        assert (
            indices[indptr[u] : indptr[u + 1]].tolist()
            == np.repeat(np.arange(graph.order), row).tolist()
        )
    assert indptr[-1] == len(indices)


def test_neighbour_lists_of_a_large_graph():
    graph = sg.build("configuration", degrees=[3, 40] * 20_000)
    matrix = graph.to_scipy()
    indptr, indices = graph.csr()
    assert np.array_equal(indices, matrix.indices.repeat(matrix.data))
    assert np.array_equal(np.diff(indptr), matrix.sum(axis=1))


def test_conversions_keep_weights_and_data():
    graph = sg.Graph(
        3,
        [(0, 1), (1, 2)],
        weights=[0, -2],
        node_data={"label": "abc"},
        edge_data={"kind": ["x", "y"]},
    )
    theirs = graph.to_networkx()
    assert type(theirs) is nx.Graph
    assert theirs.nodes[2] == {"label": "c"}
    assert theirs.edges[1, 2] == {"kind": "y", "weight": -2}
    assert (graph.to_scipy().nnz, graph.to_scipy()[2, 1]) == (4, -2)


def test_golden_text():
    def text(*arguments, **named):
        return b"".join(golden_text(sg.Graph(*arguments, **named))).decode()

    assert text(0) == ""
    assert text(3, [(0, 1)], weights=[1]) == "0 -> 1 [1]\n1 -> 0 [1]\niso 2\n"
    assert (
        text(1, [(0, 0), (0, 0)], multigraph=True, weights=[10, -9]) == "0 -> 0 [-9]\n0 -> 0 [10]\n"
    )
    assert text(11, [(10, v) for v in range(10, -1, -1)], directed=True).endswith(
        "10 -> 9 [0]\n10 -> 10 [0]\n"
    )


@pytest.mark.slow
@given(st.lists(st.tuples(st.integers(-(2**63), 2**63 - 1), st.floats()), min_size=1))
def test_numbers_are_written_as_python_writes_them(rows):
    integers, reals = zip(*rows, strict=True)
    written = format_rows([np.array(integers, np.int64), b" ", np.array(reals), b"\n"])
    assert written.decode() == "".join(f"{a} {b!r}\n" for a, b in rows)


def test_a_long_edge_list_reads_back():
    graph = sg.build("grid", m=300, n=300)
    output = io.BytesIO()
    sg.write(graph, output)
    assert np.array_equal(np.loadtxt(io.BytesIO(output.getvalue()), int), graph.edges)
