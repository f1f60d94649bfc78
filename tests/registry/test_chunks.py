"""Pieces join to the whole graph, and any can be made alone."""

import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
from support import noted, refusal

import shapegen as sg
from shapegen.manifest.model import RuleBuild
from shapegen.registry import chunking
from shapegen.verify.cases import pinned

pytestmark = pytest.mark.usefixtures("small_chunks")
STREAMED = [
    "grid(m=700, n=500, diagonals=true)",
    "torus(m=400, n=500)",
    "lattice(dims=[60, 70, 50], periodic=true)",
    "hypercube(d=16)",
    "complete(n=2200)",
    "complete(n=900, directed=true)",
    "complete-bipartite(m=3, n=200000)",
    "erdos-renyi-np(n=100000, p=0.0002, seed=1)",
    "erdos-renyi-nm(n=2**33, m=900000, directed=true)",
    "sbm(sizes=[30000, 50000], p=[[0.001, 0.0001], [0.0001, 0.0004]])",
    "planted-partition(k=40, block_size=2000, p_in=0.008, p_out=0.0001)",
    "rmat(scale=16)",
    "kronecker(scale=17, edge_factor=8)",
    "rgg(n=150000, radius=0.004, torus=true, weighted=true)",
]


def assert_joins_to(pieces, graph):
    assert np.array_equal(np.concatenate([piece.edges for piece in pieces]), graph.edges)
    assert {piece.edges.dtype for piece in pieces} == {graph.edges.dtype}
    if graph.weights is None:
        assert all(piece.weights is None for piece in pieces)
    else:
        assert np.array_equal(np.concatenate([piece.weights for piece in pieces]), graph.weights)


@pytest.mark.slow
@pytest.mark.parametrize("recipe", [*STREAMED, "barabasi-albert(n=100000, k=3)"])
def test_pieces_made_backward_join_to_the_graph(recipe):
    chunks = sg.chunks(recipe)
    pieces = [chunks[at] for at in reversed(range(len(chunks)))][::-1]
    assert sum(len(piece.edges) > 0 for piece in pieces) > 2
    assert_joins_to(pieces, sg.build(recipe))
    assert (chunking.chunked_graph(recipe, {}).whole is None) == (recipe in STREAMED)


@pytest.mark.slow
@pytest.mark.parametrize("shape", sg.shapes(), ids=lambda shape: shape.name)
def test_each_shape_in_pieces(shape, monkeypatch):
    if isinstance(shape.streams["native"].build, RuleBuild):
        monkeypatch.setattr(chunking, "SMALL", -1)
    for knobs in pinned(shape)[:2]:
        assert_joins_to(list(sg.chunks(shape.name, **knobs)), sg.build(shape, **knobs))


@pytest.mark.slow
@pytest.mark.parametrize(
    "recipe",
    [
        "rmat(scale=36)",
        "kronecker(scale=34)",
        "hypercube(d=40)",
        "complete(n=300000)",
        "rgg(n=10**10, radius=1e-5)",
    ],
)
def test_a_late_piece_of_a_huge_graph_takes_little_memory(recipe):
    tracemalloc.start()
    chunks = sg.chunks(recipe)
    middle = len(chunks) // 2
    edges = np.concatenate([chunks[at].edges for at in range(middle, middle + 4)])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert 0 <= edges.min() < edges.max() < chunks.order
    assert peak < 100 << 20


def test_what_chunks_returns_describes_its_graph():
    chunks = sg.chunks("path", n=100_000, directed=True)
    assert repr(chunks) == "<Chunks of classic.path(n=100000, directed=true): 2 chunk(s)>"
    assert (chunks.order, chunks.directed, len(chunks)) == (100_000, True, 2)
    assert_joins_to([chunks[-2], chunks[-1]], sg.build(chunks.recipe))
    with pytest.raises(IndexError):
        chunks[2]


def test_a_users_rule_with_weights(manifest):
    rule = "build:\n  order: 900\n  edges:\n  - {for: {u: range(900), v: range(u)}, edge: [v, u], weight: %s}"
    shape = sg.load_shape(manifest(rule % "u / 4"))
    assert_joins_to(list(sg.chunks(shape)), sg.build(shape))
    shape = sg.load_shape(manifest(rule % "0.5 if u == 899 else 1"))
    assert "float(...)" in str(refusal(list, sg.chunks(shape)))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["g.txt", "g.txt.gz", "g.csv", "g.parquet"])
@pytest.mark.parametrize("recipe", ["rmat(scale=14)", "grid(m=300, n=300)"])
def test_one_file_is_streamed(cli, name, recipe):
    assert cli("build", recipe, "-o", name).status == 0
    with noted():
        graph, found = sg.build(recipe), sg.read(name)
    ids = found.node_data.get("id", np.arange(found.order))
    assert np.array_equal(ids[found.edges], graph.edges)
    assert name == "g.csv" or (found.order, found.recipe) == (graph.order, graph.recipe)


@pytest.mark.slow
def test_a_closed_pipe_ends_quietly():
    command = [sys.executable, "-m", "shapegen", "build", "rmat", "scale=32"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert len(process.stdout.read(10**6)) == 10**6
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


def test_show_says_how_a_shape_is_made(cli):
    for recipe in STREAMED:
        assert "chunk by chunk" in cli("show", recipe.partition("(")[0]).out
    assert "built whole" in cli("show", "lfr").out
