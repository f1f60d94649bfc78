"""The tests that follow from the manifests. A new manifest adds its own, and none of them names a shape."""

import ast
import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from quick_sample import QUICK_SHAPES, for_shape
from support import ROOT, up_to_rounding

import shapegen as sg
from shapegen.manifest.model import NATIVE, FunctionBuild
from shapegen.models.common import caveats
from shapegen.registry.names import builtin_files, family_summaries, known_names, summaries
from shapegen.resources import GOLDENS
from shapegen.site.render import exact_facts
from shapegen.verify import case_counts, cases, goldens
from shapegen.verify.harness import Report, verify_shape
from shapegen.verify.one_case import check_case
from shapegen.verify.strategies import swept_knobs

NAMES = list(builtin_files())
each_shape = pytest.mark.parametrize("name", [for_shape(name, name) for name in NAMES])
# Of any other shape, `verify_shape` checks every case that could be drawn.
NOT_SWEPT_IN_FULL = [name for name in NAMES if not cases.is_swept_in_full(sg.shape(name))]


def test_the_catalogue_is_found():
    assert len(NAMES) >= 200
    assert exact_facts(sg.shapes()) >= 2000
    assert QUICK_SHAPES.issubset(NAMES)


def test_two_thirds_of_the_deterministic_shapes_need_no_python():
    builds = [shape.streams[NATIVE].build for shape in sg.shapes() if not shape.seeded]
    assert sum(isinstance(build, FunctionBuild) for build in builds) <= len(builds) / 3


def test_each_family_is_described():
    assert family_summaries().keys() == {shape.family for shape in sg.shapes()}


@each_shape
def test_the_manifest_is_valid_and_complete(name):
    shape = sg.load_shape(builtin_files()[name])
    assert shape.name == name
    assert shape.description, "say how the nodes are numbered"
    assert shape.references
    assert all(sg.shape(other).name != name for other in shape.related)
    assert bool(shape.law) == shape.seeded, "say whether the law is uniform"
    assert all(knob.summary for knob in shape.knobs.values())
    assert {"order", "size"} <= {claim.measure for claim in shape.invariants}


@each_shape
def test_invariants_hold_and_bad_knobs_are_refused(name):
    shape = sg.shape(name)
    report = verify_shape(shape)
    assert report.passed, "\n" + report.problems()
    assert not report.too_large, "narrow the sweeps"
    assert {item.that.text for item in shape.requires} <= report.broken_requirements, (
        "no case breaks a requirement"
    )
    remedy = f"the site's counts are stale; run: shapegen goldens --update {name}"
    assert case_counts.stored_counts([shape]).get(shape) == case_counts.counts_of(report), remedy


@pytest.mark.parametrize("name", [for_shape(name, name) for name in NOT_SWEPT_IN_FULL])
@settings(max_examples=25)
@given(data=st.data())
def test_invariants_hold_at_drawn_knobs(name, data):
    shape = sg.shape(name)
    stream = data.draw(st.sampled_from(list(shape.streams)))
    knobs = data.draw(swept_knobs(shape, stream))
    problems = check_case(shape, knobs, Report(shape)).problems
    assert not problems, "\n" + "\n".join(map(str, problems.values()))


@pytest.mark.slow
@each_shape
def test_the_output_matches_its_golden(name):
    shape = sg.shape(name)
    difference = goldens.difference(
        goldens.golden_path(GOLDENS, shape), goldens.render_golden(shape)
    )
    assert difference is None, "\n" + difference


@pytest.mark.slow
@each_shape
@caveats.muted()
def test_a_recipe_builds_its_graph_again(name):
    shape = sg.shape(name)
    for stream in shape.streams:
        for knobs in cases.pinned(shape, stream):
            graph = sg.build(name, **knobs)
            again = sg.build(graph.recipe)
            assert again == graph
            assert again.recipe == graph.recipe


@each_shape
def test_facts_are_what_is_measured(name):
    knobs = cases.pinned(sg.shape(name), NATIVE)[0]
    graph = sg.build(name, **knobs)
    for measure, value in sg.facts(name, **knobs).items():
        assert sg.measure(graph, measure) == up_to_rounding(value), measure


def test_each_name_and_alias_finds_its_own_shape():
    for shape in sg.shapes():
        assert all(
            sg.shape(name) is shape for name in (shape.name, shape.short_name, *shape.aliases)
        ), shape.name
    assert max(Counter(shape.short_name for shape in sg.shapes()).values()) == 1


def test_a_glance_at_the_manifests_gives_what_reading_them_does():
    assert summaries(None) == {shape.name: shape.summary for shape in sg.shapes()}
    expected = []
    for shape in map(sg.shape, NAMES):
        settings = [setting.name for setting in shape.settings if "{" not in setting.name]
        expected += [*shape.aliases, *settings, shape.name, shape.short_name]
    assert known_names() == expected


def test_each_golden_has_a_shape():
    assert set(GOLDENS.glob("*/*")) == {
        goldens.golden_path(GOLDENS, shape) for shape in sg.shapes()
    }


def test_most_deterministic_shapes_state_ten_invariants():
    fixed = [shape for shape in sg.shapes() if not shape.seeded]
    measures_stated = [len({claim.measure for claim in shape.invariants}) for shape in fixed]
    assert sum(count >= 10 for count in measures_stated) >= 0.9 * len(fixed)


def without_docstrings(path):
    """The text of a module, less its docstrings, whose examples have to name some shape."""
    text = path.read_text(encoding="utf-8")
    lines = text.split("\n")
    for node in ast.walk(ast.parse(text)):
        is_definition = isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef)
        if is_definition and ast.get_docstring(node) is not None:
            docstring = node.body[0]
            for number in range(docstring.lineno, docstring.end_lineno + 1):
                lines[number - 1] = ""
    return "\n".join(lines)


@pytest.mark.slow
def test_the_engine_names_no_shape():
    pattern = re.compile(rf"\b(?:{'|'.join(map(re.escape, NAMES))})\b")
    named = []
    for path in (ROOT / "shapegen").rglob("*.py"):
        if "models" not in path.parts and pattern.search(path.read_text(encoding="utf-8")):
            named += [(path.name, name) for name in pattern.findall(without_docstrings(path))]
    assert named == []
