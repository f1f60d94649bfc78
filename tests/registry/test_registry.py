import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from support import python, refusal

import shapegen as sg


def test_a_shape_answers_to_its_names_and_recipes():
    graph = sg.build("structured.hypercube", d=4)
    assert graph.recipe == "structured.hypercube(d=4)"
    for target in (
        "hypercube(d=4)",
        " hypercube ( d = 2**2, ) ",
        "hypercube_graph(d=4)",
        graph.recipe,
    ):
        assert sg.build(target) == graph
    assert sg.build("hypercube(d=9)", d=4) == sg.build(sg.shape("hypercube"), d=np.int8(4)) == graph
    assert sg.shape("complete_bipartite") is sg.shape("complete-bipartite")


@pytest.mark.parametrize(
    ("target", "knobs", "code", "words"),
    [
        ("hypercub", {}, "unknown-shape", "did you mean 'hypercube'?"),
        ("../classic/path", {}, "unknown-shape", "unknown shape"),
        (3, {}, "unknown-shape", "is text"),
        ("hypercube", {"dim": 2}, "unknown-knob", "the knobs are d"),
        ("hypercube", {"seed": 2}, "unknown-knob", "'seed'"),
        ("hypercube", {"stream": "gograph"}, "unknown-stream", "native"),
        (
            "hypercube",
            {"d": -1},
            "knob-out-of-range",
            "d=-1 is too small; d is a whole number from 0 to 1000",
        ),
        ("hypercube", {"d": 10**5000}, "knob-out-of-range", "too large"),
        ("hypercube", {"d": 2.5}, "knob-wrong-type", "not whole"),
        ("hypercube", {"d": True}, "knob-wrong-type", "wrong type"),
        ("hypercube", {"d": "3"}, "knob-wrong-type", "wrong type"),
        ("hypercube", {"d": math.nan}, "knob-out-of-range", "finite"),
        ("hypercube", {"threads": 0}, "knob-out-of-range", "threads=0"),
        ("path", {"directed": 1}, "knob-wrong-type", "true or false"),
        ("multipartite", {"parts": [1, -2]}, "knob-out-of-range", "holds -2"),
        ("multipartite", {"parts": 3}, "knob-wrong-type", "a list"),
        ("lattice", {"dims": []}, "knob-out-of-range", "has 0 entries"),
        ("dodecahedral", {"numbering": "lfc"}, "knob-out-of-range", "did you mean 'lcf'?"),
        ("cycle", {"n": 2}, "cycle-too-small", "n=2"),
        ("path(3)", {}, "bad-recipe", "name=value"),
        ("path(n=3", {}, "bad-recipe", "name(knob=value"),
        ("path(n=3, n=4)", {}, "bad-recipe", "twice"),
        ("path(n=__import__('os'))", {}, "knob-wrong-type", "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_calls(target, knobs, code, words):
    error = refusal(sg.build, target, **knobs)
    assert (error.code, pickle.loads(pickle.dumps(error)).code) == (code, code)
    assert words in str(error)
    assert isinstance(error, ValueError) or "knob" not in code


def test_a_recipe_holds_every_type_of_knob(manifest):
    sg.load_catalogue(manifest("""
        knobs:
          x: {type: real, default: 1}
          xs: {type: reals, default: []}
          rows: {type: matrix, default: [[1]]}
          mode: {type: choice, choices: [a, b-c], default: a}
          maybe: {type: int, default: null}
          base: {type: graph, default: "path(n=2)"}
        build:
          graph: copies(base, 1 if maybe == none else maybe)
    """))  # fmt: skip
    handmade = sg.Graph(3, [(0, 1), (1, 0)], multigraph=True, weights=[0.5, 2])
    for base in ("cycle(n=4)", sg.build("own.shape"), handmade):
        graph = sg.build(
            "own.shape",
            x=Fraction(1, 3),
            xs=(1e-300, 2),
            rows=np.eye(2),
            mode="b-c",
            maybe=2,
            base=base,
        )
        assert (sg.build(graph.recipe), sg.build(graph.recipe).recipe) == (graph, graph.recipe)
    assert sg.build("own.shape").recipe == (
        'own.shape(x=1.0, xs=[], rows=[[1.0]], mode="a", maybe=none, base=classic.path(n=2, directed=false))'
    )


def test_facts_need_no_graph_and_leave_out_what_is_too_large():
    facts = sg.facts("hypercube", d=100)
    assert (facts["diameter"], facts["size"]) == (100, 100 * 2**99)
    assert "spanning_trees" not in facts
    assert "degrees" not in sg.facts("path", n=10**12)
    assert "diameter" not in sg.facts("path", n=0)
    assert refusal(sg.facts, "cycle", n=2).code == "cycle-too-small"


def test_changing_a_list_after_a_build_changes_nothing():
    parts = [1, 2]
    graph = sg.build("multipartite", parts=parts)
    parts.append(3)
    sg.facts("multipartite")["degrees"].append(0)
    assert graph.recipe == "classic.multipartite(parts=[1, 2])"
    assert len(sg.facts("multipartite")["degrees"]) == 6


def test_register_and_unregister(manifest):
    shape = sg.load_shape(manifest("build: {order: 2}"))
    assert refusal(sg.shape, "own.shape").code == "unknown-shape"
    sg.register(shape)
    assert sg.shape("own.shape") is sg.shape("shape") is shape
    assert shape in sg.shapes()
    assert (
        refusal(sg.register, shape).code
        == refusal(sg.register, sg.shape("path")).code
        == "duplicate-shape"
    )
    sg.unregister("own.shape")
    sg.unregister("own.shape")
    assert refusal(sg.shape, "shape").code == "unknown-shape"


def test_a_built_in_shape_can_be_taken_out_and_put_back():
    shape = sg.shape("bull")
    sg.unregister("bull")
    try:
        assert refusal(sg.build, "bull").code == "unknown-shape"
    finally:
        sg.register(shape)
    assert sg.shape("bull_graph") is shape


def test_a_users_shape_never_hides_another(manifest, tmp_path):
    manifest("build: {order: 2}\naliases: [petersen_graph]", "own.path")
    manifest("build: {order: 2}", "one.twin").rename(tmp_path / "first.yaml")
    manifest("build: {order: 2}", "two.twin")
    sg.load_catalogue(tmp_path)
    assert (sg.shape("path").name, sg.shape("petersen_graph").name) == (
        "classic.path",
        "specials.petersen",
    )
    assert sg.build("own.path").order == 2
    assert refusal(sg.shape, "twin").code == "ambiguous-shape"


def test_one_bad_file_does_not_hide_the_others(manifest, tmp_path):
    manifest("build: {graph: own.z_last()}", "own.a-first")
    manifest("build: {order: 2^2}", "own.bad")
    manifest("build: {order: 1}", "classic.path")
    manifest("build: {order: 4}", "own.z-last")
    (tmp_path / ".hidden").mkdir()
    (tmp_path / ".hidden" / "workflow.yml").write_text("on: push")
    assert [fault.code for fault in refusal(sg.load_catalogue, tmp_path).faults] == [
        "bad-formula",
        "duplicate-shape",
    ]
    assert sg.build("own.a-first").order == 4
    assert refusal(sg.shape, "own.bad").code == "unknown-shape"


def test_loading_an_edited_file_again_replaces_its_shape(manifest):
    for order in (1, 2):
        sg.load_catalogue(manifest(f"build: {{order: {order}}}"))
        assert sg.build("own.shape").order == order


@pytest.mark.slow
@pytest.mark.parametrize(
    "formula", ["shape(n=n)", "k1() if n == 0 else union([shape(n=n - 1) for i in range(9)])"]
)
def test_shapes_that_call_themselves_without_end_are_stopped(manifest, formula):
    sg.load_catalogue(
        manifest(f"knobs: {{n: {{type: int, default: 1}}}}\nbuild:\n  graph: {formula}")
    )
    assert refusal(sg.build, "own.shape", n=12).code == "nesting-too-deep"


@pytest.mark.slow
def test_many_threads_at_once(manifest):
    shapes = [sg.load_shape(manifest("build: {order: 1}", f"own.s{i}")) for i in range(20)]
    expected = {shape.name: sg.build(shape) for shape in sg.shapes()}

    def work(_):
        won = 0
        for shape, name in zip(shapes * 4, expected, strict=False):
            try:
                sg.register(shape)
                won += 1
            except sg.ShapegenError as error:
                assert error.code == "duplicate-shape"
            assert sg.build(name) == expected[name]
        return won

    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(work, range(8))) == len(shapes)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["petersen", "hypercube_graph"])
def test_a_first_build_parses_one_manifest_and_imports_nothing_heavy(name):
    script = f"""
import sys, shapegen
shapegen.build({name!r})
print(len(shapegen.registry.names._read_builtins))
print(*sorted({{"networkx", "scipy", "jsonschema", "jinja2", "click", "rich", "hypothesis"}} & sys.modules.keys()))
"""
    assert python("-c", script).split() == ["1"]
