import json
import tracemalloc

import numpy as np
import pytest
from support import refusal

import shapegen as sg
from shapegen import memory


@pytest.fixture
def build(manifest):
    def make(text, **knobs):
        return sg.build(
            sg.load_shape(manifest("knobs: {n: {type: int, min: 0, default: 0}}\n" + text)), **knobs
        )

    return make


@pytest.mark.slow
@pytest.mark.parametrize(
    ("outer", "inner", "n"),
    [
        ("range(n)", "range(i)", 600),
        ("range(n)", "range(n, i, -1)", 500),
        ("range(1, n)", "range(0, n, i)", 9000),
        ("range(n, 0, -3)", "range(i % 3, 7, 2)", 90_000),
        ("range(min(n, 3))", "range(i, n, 1 + i)", 150_000),
        ("range(n)", "range(i % 2 * 70000)", 5),
        ("range(n)", "range(2, 9, 2**40)", 5),
        ("range(n)", "[5, 3, 3]", 30_000),
        ("range(n)", "[i, i * i % 7]", 50),
        ("[x * x for x in range(n)]", "[y for y in range(i % 5)]", 40),
        ("range(2**40, 2**40 + n)", "range(i, i + 2)", 4),
        ("range(n)", "range(0)", 3),
    ],
)
def test_loops_run_as_python_runs_them(build, outer, inner, n):
    rule = {"for": {"i": outer, "j": inner}, "edge": ["i", "j"]}
    graph = build(
        f"directed: true\nmultigraph: true\nbuild: {{order: 2**41, edges: [{json.dumps(rule)}]}}",
        n=n,
    )
    assert graph.edges.tolist() == eval(f"[[i, j] for i in {outer} for j in {inner}]", {"n": n})


def test_literals_and_rules_keep_their_order_and_weights(build):
    graph = build("""
build:
  order: 9
  edges:
    - [8, 7, -2]
    - for: {i: range(3)}
      let: {next: i + 1}
      if: i != 1
      edges:
        - [i, next, i / 4]
        - {if: i > 0, edge: [6 // i, 8], weight: sqrt(i)}
    - [n, n + 8, 1e-5]
node_data: {half: node // 2, side: '"left" if node < 1 else "right"'}
""")
    assert graph.edges.tolist() == [[8, 7], [0, 1], [2, 3], [3, 8], [0, 8]]
    assert graph.weights.tolist() == [-2, 0, 0.5, 2**0.5, 1e-5]
    assert graph.node_data["half"].tolist() == [0, 0, 1, 1, 2, 2, 3, 3, 4]
    assert graph.node_data["side"].tolist() == ["left"] + ["right"] * 8


@pytest.mark.parametrize("stated", ["0", "n // 3", "3 * n"])
def test_a_wrong_size_does_not_change_the_graph(build, stated):
    rule = "{for: {i: range(n)}, edge: [i, i + 1]}"
    text = f"build: {{order: n + 1, edges: [{rule}]}}\ninvariants: {{size: {stated}}}"
    assert build(text, n=200_000) == sg.build("path", n=200_001)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edge", "code", "words"),
    [
        ("[i, i + 1]", "edge-end-not-a-node", "[99999, 100000] (at i=99999)"),
        ("[i - 1, i]", "edge-end-not-a-node", "[-1, 0]"),
        ("[i, i / 2]", "edge-end-not-a-node", "[1, 1/2]"),
        ("[i, i * 2**32]", "edge-end-not-a-node", "[1, 4294967296]"),
        ("[i, i * 2**64]", "edge-end-not-a-node", "[1, 18446744073709551616]"),
        ("[i, n - 1 - i]", "repeated-edge", "[50000, 49999]"),
        ("[i % 65536, 0]", "repeated-edge", "[0, 0]"),
        ("[0, 5 // (i - 70000)**2]", "bad-formula", "at i=70000: it divides by zero"),
        ("[i, 0, 2**63 + i]", "bad-formula", "64 bits"),
    ],
)
def test_a_wrong_edge_is_reported_with_its_line(build, edge, code, words):
    error = refusal(
        build,
        f"build:\n  order: n\n  edges:\n    - {{for: {{i: range(n)}}, edge: {edge}}}",
        n=100_000,
    )
    assert (error.code, error.faults[0].place.line) == (code, 7)
    assert words in str(error)


def test_weights_on_some_edges_only_are_refused(build):
    assert refusal(build, "build: {order: 3, edges: [[0, 1], [1, 2, 5]]}").code == "mixed-weights"


def test_ids_take_four_bytes_where_they_fit(build):
    text = "build: {order: n + 1, edges: [[0, n]]}"
    assert build(text, n=2**31 - 1).edges.dtype == np.int32
    assert build(text, n=2**31).edges.tolist() == [[0, 2**31]]


@pytest.mark.slow
@pytest.mark.parametrize("recipe", ["grid(m=2048, n=2048)", "hypercube(d=20)"])
def test_a_large_rule_needs_little_beyond_its_result(recipe):
    sg.shape(recipe.partition("(")[0])
    tracemalloc.start()
    graph = sg.build(recipe)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert graph.edges.nbytes == 8 * sg.facts(recipe)["size"]
    assert peak < 1.15 * graph.edges.nbytes


def test_a_build_that_cannot_fit_is_refused_before_anything_is_allocated(monkeypatch):
    monkeypatch.setattr(memory, "available", lambda: 2**30)
    sg.shape("complete")
    tracemalloc.start()
    error = refusal(sg.build, "complete", n=20_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert error.code == "out-of-memory"
    assert "199,990,000 edges would need about 1.5 GiB of memory, and 1.0 GiB is available" in str(
        error
    )
    assert peak < 2**20


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("{order: n, edges: [{for: {i: range(n), j: range(i)}, edge: [i, j]}]}", "rule-too-long"),
        ("{order: n, edges: [{for: {i: range(n)}, edge: [i, 0]}]}", "out-of-memory"),
        ("{order: n, edges: [{for: {i: range(n)}, if: i < 0, edge: [i, 0]}]}", "rule-too-long"),
        ("{order: n**2}", "too-many-nodes"),
        ('{graph: "complement(isolated(n=n))"}', "out-of-memory"),
        ('{graph: "copies(petersen(), n)"}', "out-of-memory"),
        ('{graph: "subdivide(petersen(), n)"}', "out-of-memory"),
    ],
)
def test_a_huge_build_with_no_size_formula_is_refused_too(build, text, code):
    assert refusal(build, f"build: {text}", n=10**13).code == code
