"""The stored values are those that `find` sees, and a search does without them."""

import math

import pytest

import shapegen as sg
from shapegen.registry import names
from shapegen.testing import known_values as stored
from shapegen.testing.known_values import NAMES, known_values, measured_values
from shapegen.testing.search import matching

REMEDY = "run: shapegen goldens --update"


@pytest.fixture
def values_file(monkeypatch, tmp_path):
    """An empty file in place of goldens/values.txt."""
    file = tmp_path / "values.txt"
    monkeypatch.setattr(stored, "VALUES_FILE", file)
    stored._packed_rows.cache_clear()
    yield file
    stored._packed_rows.cache_clear()


def test_the_file_is_nearly_up_to_date():
    """An old row costs a second or two when the site is rendered, so a few do no harm."""
    assert sum(not stored.is_stored(name) for name in names.builtin_files()) <= 10, REMEDY


@pytest.mark.slow
@pytest.mark.parametrize("name", ["petersen", "wheel", "prufer"])
def test_the_stored_values_are_those_that_are_measured(name):
    shape = sg.shape(name)
    assert known_values(shape.name) == measured_values(shape), REMEDY


@pytest.mark.slow
def test_a_value_that_is_not_stated_is_measured(manifest):
    shape = sg.load_shape(manifest("""
        knobs: {n: {type: int, min: 1, default: 3, sweep: [1, 5]}}
        build: {graph: complete(n=n)}
        invariants: {order: n}
    """))  # fmt: skip
    recipes, values = known_values(shape)
    assert recipes == [f"own.shape(n={n})" for n in range(1, 6)]
    assert values["girth"] == [math.inf, math.inf, 3, 3, 3]
    assert values["planar"] == [True, True, True, True, False]
    assert values["sources"] == [None] * 5  # it has no meaning without direction
    assert [found.recipe for found in matching("not planar", None, 1, [shape])] == recipes[4:]


def test_a_graph_that_is_too_large_for_find_is_covered():
    recipes, values = known_values("specials.cell-120")
    assert (recipes, values["order"], values["girth"]) == (["specials.cell-120()"], [600], [5])


@pytest.mark.slow
def test_a_row_is_ignored_if_its_manifest_changed_or_it_is_damaged(values_file, monkeypatch):
    shapes = [sg.shape("k1"), sg.shape("k2")]
    assert not stored.is_stored("trivial.k1")
    stored.store(shapes)
    assert stored.is_stored("trivial.k1")
    assert stored.is_stored("trivial.k2")

    values_file.write_text(values_file.read_text()[:-20])
    stored._packed_rows.cache_clear()
    assert stored.is_stored("trivial.k1")
    assert not stored.is_stored("trivial.k2")
    assert known_values("trivial.k2").values["order"] == [2] * 4

    edited = values_file.with_name("k1.yaml")
    with open(names.builtin_files()["trivial.k1"], encoding="utf-8") as original:
        edited.write_text(original.read().replace("invariants:", "invariants:  # edited"))
    monkeypatch.setattr(names, "builtin_files", lambda: {"trivial.k1": edited})
    assert not stored.is_stored("trivial.k1")


@pytest.mark.slow
def test_a_new_measure_is_added_to_an_older_row(values_file, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(stored, "NAMES", ("order",))
        stored.store([sg.shape("k2")])
    assert not stored.is_stored("trivial.k2")
    values = known_values("trivial.k2").values
    assert tuple(values) == NAMES
    assert values == measured_values(sg.shape("k2")).values
