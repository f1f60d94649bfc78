"""The harness must object to wrong manifests and wrong builders, and say why."""

import dataclasses
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shapegen as sg
from shapegen.expressions import Formula
from shapegen.manifest.knobs import Knob
from shapegen.registry.building import prepare
from shapegen.registry.calls import Call
from shapegen.verify import cases, laws
from shapegen.verify.harness import verify_shape
from shapegen.verify.strategies import swept_knobs

ROW = """\
knobs:
  n: {type: int, min: 1, max: 500, default: 6, sweep: [1, 12]}
build:
  graph: path(n=n)
invariants:
"""


@pytest.fixture
def verify(manifest):
    return lambda text: verify_shape(sg.load_shape(manifest(text), trust_code=True))


def test_a_true_manifest_passes_on_every_value_of_a_small_sweep(verify):
    report = verify(ROW + "  size: n - 1")
    assert report.passed
    assert (report.cases, report.refusals, sum(report.checked.values())) == (12, 2, 12)


def test_a_failure_stands_alone(verify, tmp_path):
    (failure,) = verify(ROW + "  order: n\n  diameter: min(n - 1, 7)").failures
    assert str(failure).splitlines() == [
        f"{tmp_path / 'shape.yaml'}:9: diameter is wrong",
        "    recipe    own.shape(n=9)",
        "    formula   min(n - 1, 7)",
        "    value     7",
        "    measured  8",
    ]


@pytest.mark.parametrize(
    ("invariant", "n"),
    [
        ("leaves: 2", 1),
        ("size: n - 1 if n != 11 else 0", 11),
        ("size: {min: 1}", 1),
        ("size: {max: 10}", 12),
        ("size: n - 1 + 1 / 10**30", 1),
        ("size: n - 1 + sqrt(2) / 1000", 1),
        ("tree: 1", 1),
        ("components: true", 1),
        ("girth: 10**400", 1),
        ("degrees: {max: 1}", 3),
        ('degrees: "[1] + [2] * (n - 2) + [1]"', 1),
        ("min_weight: 0", 1),
        ("min_weight: none", 1),
        ("size: (n - 1) * (n - 3) / (n - 3)", 3),
        ("size: [{min: 0}, {is: n, when: n > 4}]", 5),
    ],
)
def test_a_false_invariant_fails_at_its_smallest_case(verify, invariant, n):
    (failure,) = verify(f"{ROW}  {invariant}").failures
    assert (failure.recipe, failure.place.line) == (f"own.shape(n={n})", 8)


def test_a_failure_in_a_wide_sweep_is_shrunk(verify):
    (failure,) = verify("""
        knobs:
          a: {type: int, min: 0, default: 1, sweep: [0, 900]}
          b: {type: ints, min: 0, default: [], sweep: [0, 50], sweep_length: [0, 6]}
        build: {order: a + sum(b)}
        invariants:
          order: a + sum(b) + (a > 136 and len(b) > 1)
    """).failures
    assert failure.recipe == "own.shape(a=137, b=[0, 0])"


def test_an_invariant_whose_condition_never_holds_fails(verify):
    (failure,) = verify(ROW + "  size: {is: n - 1, when: n > 100}").failures
    assert "never checked" in failure.headline
    assert "`when` did not hold" in str(failure)
    assert verify(ROW + "  size: {is: n - 1, when: n > 100}\nexamples: [{n: 101}]").passed


def test_an_invariant_whose_measure_is_always_over_its_limit_fails(verify):
    (failure,) = verify(
        'build: {graph: "complete(n=12)"}\ninvariants: {crossing_number: 150}'
    ).failures
    assert "over its work limit" in str(failure)


def test_a_manifest_without_invariants_fails(verify):
    assert "states no invariant" in verify("build: {order: 1}").problems()


def test_a_rule_that_is_wrong_only_at_a_corner_is_a_fault(verify):
    (fault,) = verify("""
        knobs:
          n: {type: int, min: 1, default: 5}
        build:
          order: n
          edges:
            - for: {i: range(n)}
              edge: [i, (i + 1) % n]
        invariants: {size: n}
    """).faults
    assert (fault.code, fault.place.line) == ("repeated-edge", 8)
    assert "own.shape(n=2)" in fault.message


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("return Graph(n, row)", ""),
        ("return Graph(n, row[:-1] if n == 7 else row)", "own.shape(n=7)"),
        ("return Graph(n + 1, row)", "order is wrong"),
        ("return Graph(n, [(0, v) for _, v in row])", "diameter is wrong"),
        ("return Graph(n, row, directed=True)", "make `directed` agree"),
        ("return Graph(n, row + row, multigraph=True)", "made twice"),
        ("return Graph(n, [*row, (0, n)])", "no node"),
        ("return row", "must return a shapegen.Graph"),
        ("return Graph(n + 0 // (n - 4), row)", "ZeroDivisionError"),
    ],
)
def test_a_wrong_builder_is_caught(verify, tmp_path, body, expected):
    source = f"from shapegen import Graph\ndef row(n):\n    row = [(i, i + 1) for i in range(n - 1)]\n    {body}\n"
    (tmp_path / "mine.py").write_text(source)
    report = verify(
        ROW.replace("graph: path(n=n)", "function: mine:row") + "  order: n\n  diameter: n - 1"
    )
    assert report.passed == (not expected)
    assert expected in report.problems()


def test_a_bound_that_is_not_enforced_is_caught(verify, monkeypatch):
    monkeypatch.setattr(Knob, "_check_bounds", lambda self, number, given: None)
    problems = verify(ROW + "  size: n - 1").problems()
    assert "{'n': 0}" in problems
    assert "{'n': 501}" in problems


def test_a_requirement_that_is_not_enforced_is_caught(verify, monkeypatch):
    text = ROW + "  size: n - 1\nrequires: [{that: n % 2 == 0, code: odd}]"
    assert verify(text).passed
    monkeypatch.setattr(Call, "require", lambda self: None)
    assert "should have refused these knobs with odd" in verify(text).problems()


def test_wide_sweeps_still_cover_every_corner():
    knobs = {name: Knob(name, "int", 5, 0, 999, (2, 700)) for name in "abc"}
    shape = dataclasses.replace(sg.shapes()[0], knobs=knobs, seeded=False)
    found = {tuple(case.values()) for case in cases.swept(shape)}
    assert {(a, b, c) for a in (2, 700) for b in (2, 700) for c in (2, 700)} <= found
    assert cases.swept(shape) == cases.swept(shape)


SMALL_SWEEPS = {
    "n": Knob("n", "int", 5, 0, 999, (2, 4)),
    "flag": Knob("flag", "bool", False),
}


@given(data=st.data())
def test_a_shape_that_is_swept_in_full_has_no_other_case_to_draw(data):
    shape = dataclasses.replace(sg.shape("path"), knobs=SMALL_SWEEPS)
    assert cases.is_swept_in_full(shape)
    assert data.draw(swept_knobs(shape)) in cases.swept(shape)


def test_a_seed_a_real_or_a_wide_sweep_leaves_cases_to_draw():
    shape = dataclasses.replace(sg.shape("path"), knobs=SMALL_SWEEPS)
    assert not cases.is_swept_in_full(dataclasses.replace(shape, seeded=True))
    for knob in (Knob("x", "real", 0.5, 0, 1, (0, 1)), Knob("x", "int", 5, 0, 999, (0, 99))):
        knobs = {**SMALL_SWEEPS, "x": knob}
        assert not cases.is_swept_in_full(dataclasses.replace(shape, knobs=knobs))


def test_reals_just_outside_their_bounds_are_tried():
    assert list(cases.out_of_bounds(Knob("p", "probability", 0.5, 0, 1))) == [
        -5e-324,
        math.nextafter(1, 2),
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    "shape", [shape for shape in sg.shapes() if not shape.parameters], ids=lambda shape: shape.name
)
def test_each_invariant_of_a_named_graph_can_fail(shape):
    facts = sg.facts(shape)

    def spoiled(claim):
        value = facts[claim.measure]
        if isinstance(value, bool):
            wrong = "not ({})"
        elif isinstance(value, list):
            wrong = "{} + [0]"
        else:
            wrong = "min({}, 1e9) + 1"
        return claim._replace(parts={"is": Formula(wrong.format(claim.parts["is"]), claim.place)})

    report = verify_shape(
        dataclasses.replace(shape, invariants=tuple(map(spoiled, shape.invariants)))
    )
    assert [failure.place for failure in report.failures] == [
        claim.place for claim in shape.invariants
    ]


COINS = """\
seeded: true
knobs:
  n: {type: int, min: 0, default: 50, sweep: [0, 40]}
  p: {type: probability, default: 0.1, sweep: [0, 0.9]}
let: {pairs: "binomial(n, 2)"}
build: {function: "erdos_renyi:gnp", args: {n: n, p: BIAS * p}}
invariants:
  size: {mean: pairs * p, SPREAD}
"""
VARIANCE = "variance: pairs * p * (1 - p)"


def test_a_sample_has_the_graphs_of_build_even_if_formulas_read_the_seed(manifest):
    text = """
        seeded: true
        let: {n: 5 + seed}
        build: {function: "erdos_renyi:gnp", args: {n: n, p: 0.5}}
        invariants: {order: n}
    """
    shape = sg.load_shape(manifest(text))
    sample = laws.Sample(prepare(shape, {}))
    for seed in range(4):
        expected = sg.build(shape, seed=seed)
        assert sample.graph(seed) == expected
        assert sample.graph(seed).recipe == expected.recipe


@pytest.mark.slow
@pytest.mark.parametrize("spread", [VARIANCE, "within: 0"])
@pytest.mark.parametrize("bias", [0.95, 1, 1.05])
def test_a_builder_with_a_bias_of_five_percent_fails(verify, bias, spread):
    report = verify(COINS.replace("BIAS", str(bias)).replace("SPREAD", spread))
    assert [failure.headline for failure in report.failures] == (
        [] if bias == 1 else ["the mean of size is wrong"]
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    "spread", ["variance: 1000 * pairs", "variance: pairs * p / 4", "variance: -1"]
)
def test_a_wrong_variance_fails(verify, spread):
    assert (
        "the variance of size is wrong"
        in verify(COINS.replace("BIAS", "1").replace("SPREAD", spread)).problems()
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("law", "words"),
    [
        ("uniform: true, trials: [{knobs: {n: 3, p: 0.5}, graphs: 8}]", ""),
        ("uniform: true, trials: [{knobs: {n: 3, p: 0.42}, graphs: 8}]", "chi-squared is"),
        ("uniform: true, trials: [{knobs: {n: 3, p: 0.5}, graphs: 9}]", "8 different graphs"),
        ("uniform: p == 1, trials: [{knobs: {n: 3, p: 0.5}, graphs: 8}]", "tests nothing"),
        ("uniform: p == 0.5", "never checked"),
    ],
)
def test_a_claim_of_uniformity_is_tested(verify, law, words):
    # A mean would take thousands of seeds, and has no bearing on this.
    without_mean = COINS.replace("size: {mean: pairs * p, SPREAD}", "order: n")
    report = verify(without_mean.replace("BIAS", "1") + f"law: {{summary: x, {law}}}")
    assert report.passed == (not words)
    assert words in report.problems()
