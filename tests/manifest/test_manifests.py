"""Manifests as people write and save them, right and wrong."""

import codecs
import os
import pickle
import re
import sys

import pytest
from jsonschema import Draft202012Validator
from support import refusal

import shapegen as sg
from shapegen.manifest.schema import shape_schema

ORDER = "build: {order: 3}\n"
KNOB = "knobs:\n  d: {type: int, min: 0, max: 9, default: 3}\n"
# A "billion laughs" file: each line repeats the one before it nine times.
BOMB = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(
    f"a{i}: &a{i} [{f'*a{i - 1}, ' * 9}]\n" for i in range(1, 12)
)

# The text from line 3 on, the line of its one fault, the code, and words of the message.
FAULTS = [
    (ORDER + "invarients: {}", 4, "unknown-key", "did you mean 'invariants'?"),
    ("biuld: {order: 3}", 3, "unknown-key", "did you mean 'build'?"),
    ("params: {n: {type: int}}\nbuild: {order: n + 1}", 3, "unknown-key", "mean 'knobs'?"),
    (
        "knbos: {n: {type: int}}\nbuild: {order: n}\nexamples: [{n: 2}]",
        3,
        "unknown-key",
        "'knobs'?",
    ),
    ("vars: {n: 3}\nbuild: {order: n}", 3, "unknown-key", "did you mean 'let'?"),
    ("build: {nodes: 3}", 3, "unknown-key", "did you mean 'order'?"),
    (ORDER + "random: true", 4, "unknown-key", "did you mean 'seeded'?"),
    (ORDER + "invariants: {size: {expected: 1}}", 4, "unknown-key", "did you mean 'mean'?"),
    (ORDER + "invariants: {size: {is: 0, if: true}}", 4, "unknown-key", "did you mean 'when'?"),
    (ORDER + "knobs: {p: {type: float, default: 1}}", 4, "bad-value", "did you mean 'real'?"),
    (ORDER + "knobs: {n: {type: int, value: 1}}", 4, "unknown-key", "did you mean 'default'?"),
    (
        "build: {order: 3, edges: [{for: i in range(2), edge: [i, 2]}]}",
        3,
        "bad-value",
        "as in `for: {i: range(n)}`",
    ),
    ("description: x", 1, "missing-key", "needs the key 'build'"),
    (ORDER + "invariants:\n  diamter: 1", 5, "unknown-measure", "did you mean 'diameter'?"),
    (KNOB + ORDER + "invariants:\n  size: dd", 7, "unknown-name", "did you mean 'd'?"),
    (KNOB + ORDER + "examples:\n  - {dd: 1}", 7, "unknown-knob", "did you mean 'd'?"),
    (KNOB + ORDER + "examples:\n  - {d: 10}", 7, "knob-out-of-range", "from 0 to 9"),
    (
        KNOB + ORDER + "requires: [{that: d < 5}]\nexamples:\n  - {d: 7}",
        8,
        "bad-example",
        "needs d < 5",
    ),
    (KNOB + ORDER + "requires: [{that: d > 5}]", 1, "bad-example", "the defaults are refused"),
    ("build:\n  graph: peterson()", 4, "unknown-shape", "did you mean 'petersen'?"),
    ("build:\n  graph: path(m=3)", 4, "unknown-knob", "the knobs are n, directed"),
    ("build:\n  graph: copies(k2())", 4, "bad-arguments", "copies takes (graph, count)"),
    ("build:\n  function: subsets:knesser", 4, "unknown-builder", "did you mean 'kneser'?"),
    ("build:\n  function: subsets:comb", 4, "unknown-builder", "no builder 'comb'"),
    ("build:\n  function: subsets:kneser", 4, "bad-arguments", "takes (n, k)"),
    ("build:\n  function: os:getcwd", 4, "untrusted-code", "--trust-code"),
    ("build: {order: 3, graph: k2()}", 3, "bad-value", "exactly one of"),
    (ORDER + "invariants:\n  size: 0\n  size: 0", 6, "repeated-key", "first on line 5"),
    (KNOB.replace("3", "12") + ORDER, 4, "bad-knob", "d=12 is too large"),
    (KNOB.replace("3", "3, sweep: [0, 10]") + ORDER, 4, "bad-knob", "sweep"),
    (KNOB.replace("3", "3, sweep: [5, 2]") + ORDER, 4, "bad-knob", "[low, high]"),
    (KNOB.replace("min: 0", "min: 10") + ORDER, 4, "bad-knob", "above max"),
    (KNOB.replace("3", "true") + ORDER, 4, "bad-knob", "wrong type"),
    (KNOB.replace("d:", "seed:") + ORDER, 4, "bad-name", "reserved"),
    (KNOB.replace("d:", "a-b:") + ORDER, 4, "bad-name", "letters, digits and _"),
    ("knobs:\n  c: {type: choice, default: a}\n" + ORDER, 4, "missing-key", "'choices'"),
    ("knobs:\n  c: {type: bool, default: true, max: 1}\n" + ORDER, 4, "bad-knob", "no meaning"),
    (KNOB + "build:\n  order: 2^d", 6, "bad-formula", "2**d"),
    (
        KNOB + ORDER + "invariants:\n  size: {is: binomial(d, 2), when: d > 1}",
        7,
        "split-formula",
        "in quotes",
    ),
    ("build:\n  order: 3\n  edges:\n    - [0, min(1, 2)]", 6, "split-formula", "in quotes"),
    (KNOB.replace("3", "3, summary: Rows, at least one") + ORDER, 4, "unknown-key", "in quotes"),
    (
        "build:\n  order: 3\n  edges:\n    - [0, 1]\n    - [1, 3]",
        7,
        "edge-end-not-a-node",
        "nodes are 0 to 2",
    ),
    (
        "build:\n  order: 3\n  edges:\n    - [0, 1]\n    - [1, 0]",
        7,
        "repeated-edge",
        "multigraph: true",
    ),
    ("build:\n  order: 3\n  edges:\n    - [0]", 6, "bad-value", "[tail, head]"),
    (
        "build:\n  order: 3\n  edges:\n    - {for: {i: 3}, edge: [i, 0]}",
        6,
        "bad-formula",
        "a range or a list",
    ),
    (
        "build:\n  order: 3\n  edges:\n    - {fro: {i: range(3)}, edge: [i, 0]}",
        6,
        "unknown-key",
        "'for'",
    ),
    ("build: {order: 3 / 2}", 3, "bad-formula", "whole number"),
    (ORDER + "directed: 1", 4, "bad-formula", "true or false"),
    (ORDER + "let:\n  a: b\n  b: 1", 5, "unknown-name", "'b'"),
    (ORDER + "node_data:\n  label: [a, b]", 5, "bad-node-data", "2 values for 3 nodes"),
    (ORDER + "invariants:\n  size: {when: true}", 5, "bad-value", "at least one of"),
    (ORDER + "invariants:\n  size: {mean: 0, variance: 0}", 5, "bad-value", "seeded: true"),
    (ORDER + "invariants:\n  size: 9**9**9", 5, "value-too-large", "14,000 bits"),
    (
        ORDER + "invariants:\n  size: sum(0 for i in range(10**10))",
        5,
        "value-too-large",
        "500,000 items",
    ),
    (ORDER + "invariants:\n  size: " + "9" * 5000, 5, "value-too-large", "1,000 digits"),
    (ORDER + "invariants:\n  degrees: [0] * 3", 5, "bad-yaml", "needs quotes"),
    (ORDER + "references:\n  - {title: x, url: 'javascript:x()'}", 5, "bad-value", "https://"),
    (ORDER + "version: 2", 4, "unknown-version", "upgrade"),
    (ORDER + "---\nname: b", 5, "bad-yaml", "one shape in each file"),
    (ORDER + "tags: !!python/object/apply:os.getcwd []", 4, "bad-yaml", "plain data"),
    (ORDER + "tags: &a [*a]", 4, "bad-yaml", "no finished anchor"),
    ("build:\n\torder: 3", 4, "bad-yaml", "spaces, not tabs"),
    (ORDER + "description: \x07", 4, "bad-yaml", "control character"),
    (BOMB, 8, "file-too-large", "100,000 values"),
    ("tags: " + "[" * 50_000 + "]" * 50_000, 3, "file-too-deep", "20 levels"),
    ("#" * 2**20, 0, "file-too-large", "1,048,576 bytes"),
]
FAULT_IDS = [f"{number}-{code}" for number, (_, _, code, _) in enumerate(FAULTS)]


@pytest.mark.parametrize(("text", "line", "code", "words"), FAULTS, ids=FAULT_IDS)
def test_a_fault_is_reported_once_with_its_line_and_remedy(manifest, text, line, code, words):
    path = manifest(text)
    (fault,) = refusal(sg.load_shape, path).faults
    assert (fault.place, fault.code) == ((str(path), line), code)
    assert words in fault.message


def test_all_faults_of_a_file_come_together(manifest):
    path = manifest("""
        knobs:
          d: {type: int, max: 9, default: 12, sumary: x}
        build:
          graph: jion(k1(), k2())
        invariants:
          diamter: 1
          order: 2^d
          size: e
          girth: 3
          girth: 4
    """)
    error = refusal(sg.load_shape, path)
    assert [fault.place.line for fault in error.faults] == [4, 4, 6, 8, 9, 10, 12]
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


WRONG_VALUES = [
    "",
    "[]",
    "{}",
    "3",
    "x",
    "true",
    "[[]]",
    "[{}]",
    "{a: b}",
    "[null]",
    "-1",
    "{is: {}}",
]
# A sound manifest. Each <value> is a slot, into which the wrong values are put in turn.
FULL = """\
name: own.full
summary: <Everything.>
description: <Text.>
aliases: <[other]>
tags: <[a]>
version: <1>
seeded: <true>
knobs:
  n: {type: <int>, min: <1>, max: <9>, default: <3>, sweep: <[1, 4]>, summary: <x>}
  m: <{type: ints, default: [1]}>
  c: {type: choice, choices: <[a]>, default: <a>, samples: <[a]>}
requires: [{that: <n != 0>, code: <a>, message: <b>}, <{that: true}>]
let: <{k: n}>
directed: <false>
build:
  order: <n + 1>
  edges:
    - <[0, 0]>
    - {for: <{i: range(n)}>, let: <{j: i}>, if: <true>, edge: <[i, n]>}
    - {edges: <[{if: false, edge: [0, 1]}]>}
node_data: <{x: node}>
streams: {other: <{order: n}>, more: {order: 1, waives: <{order: why}>, examples: <[{n: 1}]>}}
invariants: <{order: n + 1}>
examples: <[{n: 2}]>
references: [<{title: a}>, {title: <a>, authors: <[b]>, year: <1>}]
"""


def full_manifest(slot=None, value=None):
    """The text of FULL, with a value in place of the one in a slot."""
    # The slots are at the odd positions.
    texts = re.split("[<>]", FULL)
    if slot is not None:
        texts[2 * slot + 1] = value
    return "".join(texts)


def test_the_full_manifest_is_sound(tmp_path):
    path = tmp_path / "full.yaml"
    path.write_text(full_manifest())
    assert sg.build(sg.load_shape(path)).size == 4


@pytest.mark.slow
@pytest.mark.parametrize("slot", range(FULL.count("<")))
def test_no_wrong_value_in_any_place_crashes_the_loader(tmp_path, slot):
    path = tmp_path / "full.yaml"
    refused_with_lines = 0
    for wrong in WRONG_VALUES:
        path.write_text(full_manifest(slot, wrong))
        try:
            sg.load_shape(path)
        except sg.ManifestError as error:
            if all(fault.place.line for fault in error.faults):
                refused_with_lines += 1
    assert refused_with_lines >= 3


SAVED = """\
name: own.saved
summary: Erdős
knobs:
  p: {type: real, min: 1e-5, max: 1_000, default: 2.5E-3}
  n: &size {type: int, max: 1e6, default: 010}
  m: {<<: *size, default: 1_000}
  y: {type: bool, default: yes}
  q: {type: probability, default: 10%}
build:
  order: >
    n
    + m
"""
FORMS = {
    "plain": SAVED.encode(),
    "bom": SAVED.encode("utf-8-sig"),
    "utf-16": SAVED.encode("utf-16"),
    "utf-16-be": codecs.BOM_UTF16_BE + SAVED.encode("utf-16-be"),
    "utf-16 without a mark": SAVED.encode("utf-16-le"),
    "utf-32": SAVED.encode("utf-32"),
    "crlf": SAVED.replace("\n", "\r\n").encode(),
    "cr": SAVED.replace("\n", "\r").encode(),
    "no-break spaces": SAVED.replace(" ", "\u00a0").encode(),
    "markers": f"---\n{SAVED}---\n".encode(),
    "no final newline": SAVED.rstrip().encode(),
}


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("extension", ["yaml", "yml", "YAML"])
def test_manifests_load_as_people_save_them(tmp_path, form, extension):
    (tmp_path / f"saved.{extension}").write_bytes(FORMS[form])
    (shape,) = sg.load_catalogue(tmp_path)
    assert (shape.summary, shape.knobs["p"].min, shape.knobs["n"].max) == ("Erdős", 1e-5, 10**6)
    assert sg.build("own.saved").recipe == "own.saved(p=0.0025, n=10, m=1000, y=true, q=0.1)"
    assert sg.build("own.saved").order == 1010


def test_a_legacy_encoding_is_not_guessed(tmp_path):
    (tmp_path / "old.yaml").write_bytes(SAVED.encode("cp1250"))
    (fault,) = refusal(sg.load_catalogue, tmp_path).faults
    assert (fault.code, fault.place.line) == ("bad-encoding", 2)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
def test_a_pipe_is_not_waited_for(tmp_path):
    os.mkfifo(tmp_path / "pipe.yaml")
    assert refusal(sg.load_catalogue, tmp_path).code == "unreadable-file"


def test_code_is_imported_only_when_trusted(manifest, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    mark = tmp_path / "imported"
    source = (
        "import shapegen\n"
        f"open({str(mark)!r}, 'w').close()\n"
        "def make(k):\n"
        "    return shapegen.Graph(k)\n"
    )
    (tmp_path / "mine.py").write_text(source)
    path = manifest("build: {function: 'mine:make', args: {k: 2 + 2}}")
    assert refusal(sg.load_shape, path).code == "untrusted-code"
    assert not mark.exists()
    assert "mine" not in sys.modules
    assert sg.build(sg.load_shape(path, trust_code=True)).order == 4


def fields(schema):
    """The name and the schema of every property, however deep."""
    if isinstance(schema, dict):
        yield from schema.get("properties", {}).items()
        for child in schema.values():
            yield from fields(child)
    elif isinstance(schema, list):
        for child in schema:
            yield from fields(child)


def test_the_schema_is_valid_and_describes_every_field():
    Draft202012Validator.check_schema(shape_schema())
    found = list(fields(shape_schema()))
    assert len(found) > 100
    assert [name for name, field in found if not field.get("description")] == []
