"""The released recipes, measures, questions, formats, formulas and datasets still mean what they did."""

from contextlib import suppress

import pytest

import shapegen as sg

from .probes import formula_value, graph_digest, losses_allowed, operator_digest
from .records import PINNED, folder_digest, recorded

pytestmark = pytest.mark.parametrize("release", PINNED)


@pytest.mark.slow
def test_recipes_build_the_same_graphs(release):
    digests = recorded(release, "graphs")
    assert {recipe: graph_digest(sg.build(recipe)) for recipe in digests} == digests


def test_measures(release):
    graph = sg.build("path", n=3)
    for name in recorded(release, "vocabulary")["measures"]:
        sg.measure(graph, name)


def test_questions(release):
    vocabulary = recorded(release, "vocabulary")
    first = recorded("e855fbe", "vocabulary")
    graph = sg.build("path", n=3)
    for name in vocabulary["measures"] + vocabulary["questions"]:
        try:
            with suppress(sg.testing.Mismatch):
                sg.testing.validate(graph, name, [])
        except sg.ShapegenError as error:
            # Some questions are not asked of this graph, but each is known.
            # Only those that came after the first release may need an argument.
            is_later = name not in first["measures"] + first["questions"]
            assert error.code == "no-answer" or (is_later and error.code == "bad-given"), name


def test_formats_keep_their_names_and_extensions(release, tmp_path_factory):
    graph = sg.build("path", n=3)

    def written(file, format=None):
        folder = tmp_path_factory.mktemp("format")
        with losses_allowed():
            sg.write(graph, folder / file, format=format, lossy=True)
        return folder_digest(folder)

    for name, format in recorded(release, "vocabulary")["formats"].items():
        by_name = written("graph", name)
        for other_name in format["other_names"]:
            assert written("graph", other_name) == by_name, other_name
        for extension in format["extensions"]:
            assert written(f"graph{extension}") == written(f"graph{extension}", name), extension


@pytest.mark.slow
def test_formulas(release):
    values = recorded(release, "vocabulary")["formulas"]
    assert {formula: formula_value(formula) for formula in values} == values


def test_operators(release):
    digests = recorded(release, "vocabulary")["operators"]
    assert {formula: operator_digest(formula) for formula in digests} == digests


def test_datasets(release):
    for name in recorded(release, "vocabulary")["datasets"]:
        assert name in sg.datasets.names()
        assert sg.datasets.info(name).name == name
