"""`guess --write` adds claims, and leaves all else as it is."""

import difflib
from pathlib import Path

import pytest
import yaml

import shapegen as sg
from shapegen.authoring.guessing.guesser import Guess, Proposal
from shapegen.authoring.guessing.saving import save
from shapegen.authoring.guessing.writing import as_yaml

HEAD = "# Mine, é.\nname: my.vee  # a name\nsummary: Two edges.\n"
BUILD = "build:\n  order: 3\n  edges:\n    - [0, 1]\n    - [0, 2]  # the last\n"
SIZE = Guess("size", [Proposal("min(2, 3)", "", True)])
GIRTH = Guess("girth", [Proposal("inf", "true", True), Proposal("3", "true", True)])


def saved(tmp_path, content, guesses=(SIZE,)):
    path = tmp_path / "vee.yaml"
    path.write_bytes(content)
    return save(path, content, sg.load_shape(path), guesses), path


@pytest.mark.parametrize(
    "text",
    [
        HEAD + BUILD,
        HEAD + BUILD.rstrip(),
        HEAD + BUILD + "\n# About the tags.\ntags: [a]\n...\n",
        HEAD + BUILD + "invariants:\n# None yet.\n",
        HEAD + BUILD + "invariants:\n    order: 3  # why\n# About the tags.\ntags: [a]\n",
        HEAD + BUILD + "invariants:\n  order:\n    is: >-\n      3\ntags: [a]\n",
        HEAD + BUILD + "invariants:\n  order:\n  - is: 3\n    note: |\n      Three.",
        HEAD + "invariants: {order: 3}  # flow\n" + BUILD,
        "{name: my.vee, summary: Two., build: {order: 3, edges: [[0, 1], [0, 2]]}}",
        "  name: my.vee\n  summary: Two.\n  build: {order: 3, edges: [[0, 1], [0, 2]]}\n",
    ],
)
def test_every_layout_only_gains_text(tmp_path, text):
    result, path = saved(tmp_path, text.encode())
    assert result.added == ["size"] and result.report.passed
    assert sg.facts(sg.load_shape(path))["size"] == 2
    edits = difflib.SequenceMatcher(None, text, path.read_text("utf-8"), autojunk=False)
    assert {tag for tag, *_ in edits.get_opcodes()} == {"equal", "insert"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_the_encoding_and_the_line_ends_stay(tmp_path, encoding):
    text = (HEAD + BUILD).replace("\n", "\r\n")
    _, path = saved(tmp_path, text.encode(encoding))
    added = 'invariants:\r\n  size: {is: "min(2, 3)", conjecture: true}\r\n'
    assert path.read_bytes() == (text + added).encode(encoding)


def test_an_empty_mapping_gives_way(tmp_path):
    _, path = saved(tmp_path, f"{HEAD}invariants: {{}}  # soon\n{BUILD}".encode())
    assert "invariants:  # soon\n  size: {" in path.read_text("utf-8")


def test_a_false_guess_is_left_out_and_a_stated_claim_is_kept(tmp_path):
    order = Guess("order", [Proposal("1 + 2", "", False)])
    content = f"{HEAD}{BUILD}invariants:\n  order: {{min: 1}}\n".encode()
    result, path = saved(tmp_path, content, [order, GIRTH, SIZE])
    assert (result.added, result.refuted) == (["size"], ["girth"])
    assert [claim.statement() for claim in sg.load_shape(path).invariants] == [
        ">= 1",
        "= min(2, 3)",
    ]


def test_a_file_that_changed_meanwhile_is_not_replaced(tmp_path):
    path = tmp_path / "vee.yaml"
    content = (HEAD + BUILD).encode()
    path.write_bytes(content + b"# Just typed.\n")
    with pytest.raises(sg.ShapegenError, match="changed while"):
        save(path, content, sg.load_shape(path), [SIZE])
    assert path.read_bytes().endswith(b"typed.\n")


def test_an_edit_that_would_reach_through_an_anchor_is_refused(tmp_path):
    content = f"{HEAD}{BUILD}invariants: &same\n  order: 3\nlet: *same\n".encode()
    with pytest.raises(sg.ShapegenError, match="paste"):
        saved(tmp_path, content)
    assert (tmp_path / "vee.yaml").read_bytes() == content


@pytest.mark.parametrize("formula", ['kind == "a, b"', "[1] * n", "no", "-n", "a == 'it\"s'"])
def test_formulas_are_quoted_where_yaml_needs_it(formula):
    for when in ("", formula):
        text = as_yaml(
            [Guess("size", [Proposal(formula, when, False)]), Guess("girth", [], "a\nb")]
        )
        claim = {"is": formula, "when": when} if when else formula
        assert yaml.safe_load(text) == {"invariants": {"size": claim}}


def test_a_wrong_claim_leads_to_guess_and_stays_in_the_file(cli):
    Path("vee.yaml").write_text(f"{HEAD}{BUILD}invariants:\n  size: 7\n", "utf-8")
    assert "shapegen guess vee.yaml size" in cli("verify", "vee.yaml").out
    status, _, err = cli("guess", "vee.yaml", "size", "tree", "--write")
    assert status == 1 and "size is wrong" in err
    assert Path("vee.yaml").read_text("utf-8").endswith("  size: 7\n  tree: true\n")


def test_new_leads_to_guess_and_writes_no_path(cli):
    assert "shapegen guess fan.yaml" in cli("new", "fan").out
    assert "schema.json" not in Path("fan.yaml").read_text()


def test_a_wrong_exact_claim_about_a_random_shape_suggests_a_mean(cli, manifest):
    path = manifest("""
        seeded: true
        build:
          order: 4
          edges: [{for: {i: range(3)}, edge: [i, 3], chance: 0.5}]
        invariants: {size: 1.5}
    """)
    assert "state its mean" in cli("verify", path).out
