"""Guessing, on shapes that are not in the catalogue."""

from pathlib import Path

import pytest
import yaml

import shapegen as sg
from shapegen.authoring.guessing.guesser import Guesser
from shapegen.expressions import Formula, Scope

pytestmark = pytest.mark.slow

HEAD = "name: my.shape\nsummary: A shape.\n"
# A path of n nodes, each with k leaves.
COMB = """
knobs:
  n: {type: int, min: 1, default: 3, sweep: [1, 4]}
  k: {type: int, min: 0, default: 2, sweep: [0, 3]}
build:
  order: n * (k + 1)
  edges:
    - {for: {i: range(n - 1)}, edge: [i, i + 1]}
    - {for: {i: range(n), j: range(k)}, edge: [i, n + i * k + j]}
"""
# Each node is joined to the next two.
STRIP = """
knobs:
  n: {type: int, min: 1, default: 4, sweep: [1, 7]}
  closed: {type: bool, default: false}
requires: [{that: n >= 5 or not closed}]
build:
  order: n
  edges:
    - {for: {i: range(n), d: [1, 2]}, if: closed or i + d < n, edge: [i, (i + d) % n]}
"""


def guesser(tmp_path, text):
    path = tmp_path / "shape.yaml"
    path.write_text(HEAD + text)
    return Guesser(sg.load_shape(path))


def value(guess, **knobs):
    scope = Scope(knobs, {})
    for claim in guess.claims:
        if not claim.when or Formula(claim.when).evaluate(scope):
            return Formula(claim.formula).evaluate(scope)
    return None


def assert_right(found, measures, cases):
    for measure in measures:
        guess = found.guess(measure)
        for knobs in cases:
            graph = sg.build(found.table.shape, **knobs)
            assert value(guess, **knobs) == sg.measure(graph, measure), (guess, knobs)


def test_two_knobs_hold_far_out_and_at_the_edges(tmp_path):
    found = guesser(tmp_path, COMB)
    cases = [{"n": n, "k": k} for n, k in [(1, 0), (2, 0), (71, 0), (1, 70), (2, 61), (23, 17)]]
    assert_right(found, ["size", "leaves", "diameter", "wiener_index", "matching_number"], cases)
    assert value(found.guess("automorphisms"), n=30, k=4) == 2 * 24**30
    assert found.guess("order").claims == [("n * (k + 1)", "", False)]
    assert found.guess("tree").claims == [("true", "", True)]


def test_switches_parities_recurrences_and_lists(tmp_path):
    found = guesser(tmp_path, STRIP)
    cases = [{"n": n, "closed": closed} for n in (50, 51, 52) for closed in (False, True)]
    measures = ["size", "planar", "chromatic_number", "diameter", "spanning_trees", "degrees"]
    assert_right(found, measures, cases)


def test_a_recurrence_without_a_name(tmp_path):
    found = guesser(
        tmp_path,
        "knobs: {n: {type: int, min: 1, default: 3}}\nbuild: {graph: 'cartesian(path(n=n), path(n=2))'}",
    )
    assert_right(found, ["spanning_trees", "perfect_matchings"], [{"n": 1}, {"n": 45}])


def test_lists_and_choices(tmp_path):
    found = guesser(
        tmp_path,
        """
knobs:
  parts: {type: ints, min: 1, min_length: 1, default: [2, 3], sweep: [1, 3], sweep_length: [1, 2]}
  kind: {type: choice, choices: [clique, path], default: path}
build:
  graph: union([complete(n=x) if kind == "clique" else path(n=x) for x in parts])
""",
    )
    cases = [{"parts": [40, 1, 7] * 6, "kind": kind} for kind in ("clique", "path")]
    assert_right(found, ["order", "size", "components", "isolated_nodes", "triangles"], cases)


def test_a_change_far_beyond_the_sweep_is_not_passed_over(tmp_path):
    found = guesser(
        tmp_path,
        """
knobs: {n: {type: int, min: 2, default: 4, sweep: [2, 6]}}
build:
  order: n
  edges:
    - {for: {i: range(n - 1)}, edge: [i, i + 1]}
    - {for: {i: [0]}, if: n > 500, edge: [0, n - 1]}
""",
    )
    assert value(found.guess("size"), n=900) in (None, 900)
    assert value(found.guess("tree"), n=900) in (None, False)
    assert value(found.guess("treewidth"), n=900) in (None, 2)
    assert value(found.guess("automorphisms"), n=900) in (None, 1800)


def test_irregular_values_are_shown_and_not_fitted(tmp_path):
    found = guesser(
        tmp_path,
        """
knobs: {n: {type: int, min: 1, default: 4}}
build:
  order: n
  edges: [{for: {u: range(n), v: range(u)}, if: (u + 1) % (v + 1) == 0, edge: [v, u]}]
""",
    )
    assert found.guess("size") == ("size", [], "no formula; at n=1..8: 0, 1, 2, 4, 5, 8, 9, 12")
    assert not found.guess("leaves").claims
    assert found.guess("sources") is None


def test_a_seeded_shape_gets_only_what_no_seed_changes(tmp_path):
    found = guesser(
        tmp_path,
        "seeded: true\nknobs: {n: {type: int, min: 2, default: 30, sweep: [20, 40]}}\n"
        "build: {graph: 'prufer(n=n, seed=seed)'}",
    )
    assert value(found.guess("size"), n=1000) == 999
    assert value(found.guess("tree"), n=1000) is True
    for measure in ("diameter", "leaves", "caterpillar", "hamiltonian_path"):
        assert found.guess(measure) == (measure, [], "it depends on the seed")


@pytest.mark.parametrize("least", [2, 30])
def test_what_is_merely_likely_is_not_claimed(tmp_path, least):
    found = guesser(
        tmp_path,
        f"seeded: true\nknobs: {{n: {{type: int, min: {least}, default: 30, sweep: [30, 40]}}}}\n"
        "build: {graph: 'gnp(n=n, p=0.97, seed=seed)'}",
    )
    assert not found.guess("connected").claims
    assert found.guess("loops").claims == [("0", "", True)]


def test_a_knob_with_few_values_gets_a_formula_too(tmp_path):
    found = guesser(
        tmp_path,
        "knobs: {n: {type: int, min: 2, max: 8, default: 3}}\nbuild: {graph: 'path(n=n)'}",
    )
    assert found.guess("size").claims == [("n - 1", "", True)]


def test_eigenvalues_and_quotients(tmp_path):
    found = guesser(
        tmp_path, "knobs: {n: {type: int, min: 2, default: 3}}\nbuild: {graph: 'path(n=n)'}"
    )
    assert found.guess("spectral_radius").claims == [("2 * cos(pi / (n + 1))", "", True)]
    assert found.guess("mean_degree").claims == [("2 * (n - 1) / n", "", True)]


def test_a_shape_that_grows_fast_is_not_built_large(tmp_path):
    found = guesser(
        tmp_path,
        "knobs: {d: {type: int, min: 1, default: 2, sweep: [1, 3]}}\nbuild: {graph: 'hypercube(d=d)'}",
    )
    assert value(found.guess("size"), d=50) == 50 * 2**49
    assert max(row.size for row in found.table.rows if row.view) < 100_000


def test_a_builder_without_a_guard_is_not_given_huge_knobs(tmp_path):
    (tmp_path / "words.py").write_text(
        "import math, shapegen as sg\n"
        "def words(n, k):\n"
        "    assert math.perm(n, k) < 10**7\n"
        "    return sg.Graph(math.perm(n, k), [])\n"
    )
    path = tmp_path / "shape.yaml"
    path.write_text(
        HEAD + "knobs: {n: {type: int, min: 1, default: 2}, k: {type: int, min: 1, default: 1}}\n"
        "requires: [{that: k <= n}]\nbuild: {function: 'words:words'}"
    )
    found = Guesser(sg.load_shape(path, trust_code=True))
    assert found.table.built > 30 and not found.table.failures


def test_a_knob_without_a_minimum_is_claimed_from_its_sweep_on(tmp_path):
    found = guesser(
        tmp_path,
        "knobs: {n: {type: int, default: 3, sweep: [2, 5]}}\nbuild: {graph: 'path(n=abs(n))'}",
    )
    assert found.guess("size").claims == [("n - 1", "n >= 2", True)]


def test_the_command_prints_yaml_and_ignores_stated_claims(cli):
    Path("comb.yaml").write_text(HEAD + COMB + "invariants: {size: 10**15}\n")
    status, out, _ = cli("guess", "comb.yaml", "size", "girth", "sinks")
    assert status == 0
    assert yaml.safe_load(out) == {
        "invariants": {
            "size": {"is": "k * n + n - 1", "conjecture": True},
            "girth": {"is": "inf", "conjecture": True},
        }
    }
    assert "# sinks: it is undefined" in out
    assert "unknown-measure" in cli("guess", "comb.yaml", "grith").err
    assert cli("guess", "missing.yaml").status == 2
    assert cli("guess", "petersen", "--write").status == 2
