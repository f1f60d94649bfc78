"""The subcommands, run as a user would."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from shapegen.formats import writing

TRIANGLE = "build: {order: 3, edges: [[0, 1], [1, 2], [2, 0]]}\ninvariants: {girth: 3}\n"


def test_list_show_and_facts(cli):
    assert "classic.wheel" in cli("list").out
    trees = json.loads(cli("list", "trees", "--json").out)
    assert {shape["name"].split(".")[0] for shape in trees} == {"trees"}
    shown = cli("show", "cycle").out
    for words in ("Number of nodes.", "cycle-too-small", "girth", "Graphs.jl"):
        assert words in shown
    assert json.loads(cli("show", "cycle", "--json").out)["knobs"][0]["default"] == 5
    facts = cli("facts", "hypercube", "d=100").out
    assert ["diameter", "100"] in [line.split() for line in facts.splitlines()]
    assert json.loads(cli("facts", "path(n=3)", "--json").out)["girth"] == "inf"


def test_build(cli):
    header = (
        "# Directed graph\n"
        "# Nodes: 3 Edges: 2 (nodes 0 to 2)\n"
        "# shapegen recipe: classic.path(n=3, directed=true)\n"
    )
    assert cli("build", "path", "n=3", "directed=yes") == (0, header + "0 1\n1 2\n", "")
    assert cli("build", "k2", "weighted=true", "--no-header").out == "0 1 1\n"
    assert cli("build", "path(directed=True)", "n=3", "-o", "out/g.txt") == (0, "", "")
    assert Path("out/g.txt").read_text() == header + "0 1\n1 2\n"


@pytest.mark.parametrize("text", ["1,2,3", "[1, 2, 3]", "range(1,4)", "1e0,4/2,3"])
def test_ways_to_write_a_list(cli, text):
    assert (
        "classic.multipartite(parts=[1, 2, 3])" in cli("build", "multipartite", f"parts={text}").out
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("build peterson", "did you mean 'petersen'?"),
        ("build spider leg_lenght=2", "did you mean 'leg_length'?"),
        ("build cycle n=2", "[cycle-too-small]"),
        ("build cycle n=2^4", "2**d"),
        ("build cycle 5 6", "name=value"),
        ("build hypercube d=50", "would need about"),
        ("build missing.yaml", "missing.yaml: error: cannot read"),
        ("facts cycle n=9**9**9", "limit"),
        ("list clasic", "did you mean 'classic'?"),
        ("list --catalogue nowhere", "nowhere: error"),
        ("verify .", "no .yaml or .yml file"),
        ("verify peterson", "did you mean"),
        ("new My.Shape", "lower-case"),
        ("new classic.path", "taken"),
        ("biuld", "No such command"),
    ],
)
def test_bad_input_exits_with_2(cli, arguments, words):
    status, _, err = cli(*arguments.split())
    assert status == 2
    assert words in err


def test_a_failed_write_leaves_the_old_file_and_nothing_else(cli, monkeypatch):
    def fill_the_disk(parts):
        raise OSError(28, "No space left on device")

    Path("g.txt").write_text("old")
    monkeypatch.setattr(writing, "format_rows", fill_the_disk)
    status, _, err = cli("build", "path", "-o", "g.txt")
    assert (status, "No space left" in err) == (2, True)
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"g.txt": "old"}


@pytest.mark.slow
def test_a_closed_pipe_ends_quietly():
    command = [sys.executable, "-m", "shapegen", "build", "path", "n=3000000"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_new_verifies_and_never_overwrites(cli):
    assert cli("new", "fan").status == 0
    assert cli("verify", "fan.yaml").status == 0
    assert "my.fan(n=2)" in cli("--catalogue", ".", "build", "my.fan", "n=2").out
    Path("fan.yaml").write_text("mine")
    assert cli("new", "fan").status == 2
    assert Path("fan.yaml").read_text() == "mine"


def test_verify_tells_a_false_claim_from_a_bad_file(cli, manifest):
    manifest(TRIANGLE, "own.good")
    assert cli("verify", ".").status == cli("verify", "--catalogue", ".").status == 0
    manifest(TRIANGLE.replace("girth: 3", "girth: 4"), "own.wrong")
    status, out, _ = cli("verify", ".", "--json")
    (failure,) = json.loads(out)["shapes"][1]["failures"]
    assert (status, failure["line"], failure["value"], failure["measured"]) == (1, 4, "4", "3")
    manifest("build: {ordre: 3}", "own.bad")
    status, out, err = cli("verify", ".")
    assert (status, "ok      own.good" in out, "FAILED  own.wrong" in out) == (2, True, True)
    assert err.startswith("bad.yaml:3: error:")


@pytest.mark.slow
def test_verify_takes_built_in_names_and_families(cli):
    status, out, _ = cli("verify", "trivial", "bull")
    assert (status, out.count("ok  ")) == (0, 8)


def test_goldens_compare_and_update(cli, manifest):
    path = manifest(TRIANGLE)
    assert cli("goldens", path).status == 1
    assert cli("goldens", path, "--update").status == cli("goldens", path).status == 0
    pinned = Path("goldens/own/shape.txt").read_text()
    assert pinned.endswith(
        "0 -> 1 [0]\n0 -> 2 [0]\n1 -> 0 [0]\n1 -> 2 [0]\n2 -> 0 [0]\n2 -> 1 [0]\n"
    )

    manifest(TRIANGLE.replace("[0, 1], [1, 2]", "[1, 2], [0, 1]"))
    status, out, _ = cli("goldens", path)
    assert (status, "edge order" in out, "of the text" in out) == (1, True, False)
    manifest(TRIANGLE.replace(", [2, 0]", ""))
    assert "-0 -> 2 [0]" in cli("goldens", path).out
    assert Path("goldens/own/shape.txt").read_text() == pinned


def test_a_large_golden_is_its_digests(cli, manifest):
    cli("goldens", manifest('build: {graph: "path(n=500)"}'), "--update", "--dir", "pins")
    assert len(Path("pins/own/shape.txt").read_text().splitlines()) == 4


def test_manifest_text_cannot_steer_the_terminal(cli, manifest):
    out = cli("show", manifest(TRIANGLE + 'description: "\\e[2J [bold]x"')).out
    assert "\\x1b[2J [bold]x" in out
