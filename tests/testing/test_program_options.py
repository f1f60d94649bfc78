"""The options of `shapegen check`, as a user meets them, and the programs in examples/."""

import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import ROOT

import shapegen as sg
from shapegen.testing.cases import Case
from shapegen.testing.given import OTHER_GRAPH, SOURCE
from shapegen.testing.pool.conditions import Condition
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.program_trials import program_reach
from shapegen.testing.questions import question_named
from shapegen.testing.running.batch import BatchRunner

pytestmark = pytest.mark.slow

BATCH = [sys.executable, "-S", str(ROOT / "tests/testing/batch_program.py")]
DIJKSTRA = ["weighted_distances", "-f", "contest", "--max-order", 4]
DIJKSTRA += ["--where", "directed and min_weight >= 0 and max_weight < 2**31"]
TINY = ["-f", "contest", "--max-order", 2, "--where", "not multigraph and loops == 0"]


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    if not shutil.which("g++"):
        pytest.skip("there is no g++")
    folder = tmp_path_factory.mktemp("examples")

    def compile_example(name, old="", new=""):
        source = (ROOT / f"examples/{name}.cpp").read_text()
        assert old in source
        path = folder / (f"{name}-changed" if old else name)
        if old or not path.exists():
            command = ["g++", "-std=c++17", "-x", "c++", "-", "-o", path]
            subprocess.run(command, input=source.replace(old, new), text=True, check=True)
        return path

    return compile_example


def test_the_dijkstra_example_is_right_and_needs_its_first_node(cli, compiled):
    command = ["--", compiled("dijkstra"), "{source}"]
    status, out, _ = cli("check", *DIJKSTRA, "--first-node", 1, *command)
    assert (status, "with sums past 31 bits\n" in out) == (0, True), out
    assert "contest cannot hold weights that are not whole" in out
    status, out, _ = cli("check", *DIJKSTRA, *command)
    assert (status, "passes this graph with --first-node 1" in out) == (1, True), out


def test_a_dijkstra_that_adds_in_32_bits_is_caught(cli, compiled):
    narrow = compiled("dijkstra", "using Distance = long long", "using Distance = int")
    options = ["--first-node", 1, "--keep", "bad.in"]
    status, out, _ = cli("check", *DIJKSTRA, *options, "--", narrow, "{source}")
    assert (status, "the graphs are directed and weighted" in out) == (1, True), out
    kept = sg.read("bad.in", format="contest", directed=True)
    assert kept.size == 2 and kept.weights.sum() >= 2**31


def test_the_bridge_examples_agree_with_each_other_and_the_question(cli, compiled):
    options = ["--reference", compiled("bridges_slow"), "-f", "contest", "--max-order", 4]
    status, out, _ = cli("check", "bridges", *options, "--", compiled("bridges"))
    assert (status, 'test these with --where "directed"' in out) == (0, True), out

    by_parent = "stack.size() > 1 && v == stack[stack.size() - 2].node"
    faulty = compiled("bridges", "edge == visit.edge_in", by_parent)
    status, out, _ = cli("check", *options, "--", faulty)
    assert (status, "differs from the reference" in out) == (1, True), out
    kept = sg.read("failing-bridges-changed.txt", format="contest", directed=False)
    assert (kept.order, kept.size, kept.multigraph) == (2, 2, True)


@pytest.mark.skipif(not shutil.which("node"), reason="there is no node")
def test_the_javascript_example_is_right(cli):
    command = ["node", ROOT / "examples/distances.js"]
    status, out, _ = cli("check", "distances", "--batch", "--max-order", 4, "--", *command)
    assert (status, "the max order is 4" in out) == (0, True), out


def test_tolerance(cli):
    options = [*TINY, "--reference", "echo 1.0"]
    assert cli("check", *options, "--", "echo", "1.05").status == 1
    status, out, _ = cli("check", *options, "--tolerance", 0.1, "--", "echo", "1.05")
    assert (status, "echo agrees with the reference" in out) == (0, True)


def test_without_a_question_the_placeholders_are_the_arguments(cli):
    options = [
        "-f",
        "contest",
        "--max-order",
        3,
        "--first-node",
        1,
        "--reference",
        "echo {target} {source}",
    ]
    status, out, _ = cli("check", *options, "--", "echo", "{source}", "{target}")
    assert status == 1
    nodes = set(out.splitlines()[-1].split()[1:3])
    assert len(nodes) == 2 and nodes < {"1", "2", "3"}


def test_a_second_graph_is_kept_beside_the_first(cli):
    compare = ["sh", "-c", "cmp -s $0 $1 && echo yes || echo no", "{}", "{other}"]
    options = ["-f", "contest", "--max-order", 3, "--keep", "g.in"]
    status, out, _ = cli("check", "isomorphic", *options, "--", *compare)
    assert status == 1
    again = subprocess.run(shlex.split(out.splitlines()[-1]), capture_output=True, text=True)
    assert again.stdout == "no\n"
    assert sg.read("g-other.in", format="contest", directed=False).size >= 1


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("-- cat", "name a question before --"),
        ("size --", "name the program"),
        ("bridgs --reference cat -- cat", "did you mean 'bridges'"),
        ("size --batch -f contest -- cat", "lines of JSON"),
        ("size --batch --first-node 1 -- cat", "numbered from 0"),
        ("--reference false --max-order 0 -- cat", "the reference raised"),
        ("--reference cat --max-order 0 -- bridges", "cannot run bridges"),
    ],
)
def test_bad_command_lines(cli, words, complaint):
    status, _, err = cli("check", *words.split())
    assert (status, complaint in err) == (2, True), err


def test_a_failure_on_the_first_graph_points_at_the_format(cli):
    assert "use --format" in cli("check", "size", "--", "false").out


def test_a_program_gets_large_graphs_only_if_asked():
    question = question_named("components")
    assert program_reach(question, Condition(None), 1, None).max_order == 20_000
    assert program_reach(question, Condition(None), 1, 10**6).large_orders[-1] == 10**6


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("abort", "Crash: it was killed"),
        ("exit", "it exited with 1: out of range"),
        ("quit", "it ended without an answer"),
        ("rubbish", r"'\x1b[2J'"),
        ("error", "ErrorExit: too hard"),
        ("twice", "several lines for one graph"),
    ],
)
def test_a_faulty_batch_program(cli, fault, words):
    status, out, _ = cli("check", "size", "--batch", "--max-order", 2, "--", *BATCH, fault)
    assert (status, words in out, "new process" in out) == (1, True, False), out
    assert len(json.loads(Path("failing-size.jsonl").read_text())["edges"]) == 2


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("hang", "if it is only slow"),
        ("unflushed", "does it flush"),
        ("unended", "end with a newline"),
        ("blank", "an empty answer is []"),
    ],
)
def test_a_batch_program_that_does_not_answer(fault, words):
    runner = BatchRunner([*BATCH, fault], (), None, Path("unused"))
    if fault != "unflushed":
        assert runner.run(Case(Specimen(sg.build("path", n=2))), 60).answer == 1
    outcome = runner.run(Case(Specimen(sg.build("path", n=3))), 0.5)
    assert outcome.is_fatal and words in str(outcome.error)


def test_state_that_outlives_a_graph_is_pointed_out(cli):
    status, out, _ = cli("check", "size", "--batch", "--max-order", 2, "--", *BATCH, "stateful")
    assert (status, "a new process passes this graph" in out) == (1, True), out


def test_a_batch_line_is_strict_json():
    graph = sg.Graph(2, [(0, 1), (1, 1), (0, 0)], weights=[0.5, float("nan"), float("-inf")])
    runner = BatchRunner(BATCH, (SOURCE, OTHER_GRAPH), None, Path("kept"))
    line = runner.kept_files(Case(Specimen(graph), (1, sg.Graph(1, []))))[Path("kept")]
    assert json.loads(line) == {
        "order": 2,
        "edges": [[0, 1], [1, 1], [0, 0]],
        "directed": False,
        "weights": [0.5, "NaN", "-Infinity"],
        "arguments": [1, {"order": 1, "edges": [], "directed": False, "weights": None}],
    }


def test_junit_says_why_each_graph_failed(cli):
    options = ["--batch", "--max-order", 2, "--junit", "report.xml"]
    status, out, _ = cli("check", "size", *options, "--", *BATCH, "error")
    failures = list(ElementTree.parse("report.xml").iter("failure"))
    assert (status, "To see it again" in out, len(failures) > 1) == (1, True, True)
    assert {failure.get("message") for failure in failures} == {"too hard"}
    assert not any("To see it again" in failure.text for failure in failures)


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a terminal and process groups")
@pytest.mark.parametrize("words", ["check size --max-order 1", "bench --batch --max-order 32"])
def test_a_terminal_shows_progress_and_an_interrupt_leaves_no_process(tmp_path, words):
    ours, theirs = os.openpty()
    # The program's child keeps this pipe open for as long as it lives.
    os.mkfifo(tmp_path / "alive")
    alive = os.open(tmp_path / "alive", os.O_RDONLY | os.O_NONBLOCK)
    program = ["sh", "-c", "(echo started; exec sleep 600) > alive & wait"]
    process = subprocess.Popen(
        [sys.executable, "-m", "shapegen", *words.split(), "--timeout", "600", "--", *program],
        cwd=tmp_path,
        stderr=theirs,
        env=os.environ | {"TERM": "xterm", "PYTHONPATH": str(ROOT)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(theirs)
    os.set_blocking(ours, False)
    shown = b""
    while not read_some(alive) and process.poll() is None:
        shown += read_some(ours)
        time.sleep(0.02)
    process.send_signal(signal.SIGINT)
    while process.poll() is None:
        shown += read_some(ours)
        time.sleep(0.02)
    os.set_blocking(alive, True)
    assert (process.returncode, os.read(alive, 1)) == (130, b"")
    assert b"Checking size" in shown or b"Timing sh" in shown
    os.close(ours)
    os.close(alive)


def read_some(descriptor):
    try:
        return os.read(descriptor, 1 << 16)
    except OSError:
        return b""


def test_a_crash_that_needs_a_large_graph_gets_a_hint(cli):
    options = ["size", "-f", "contest", "--max-order", 400, "--where"]
    crash_if_large = 'read n m; [ "$n" -gt 300 ] && kill -SEGV $$; echo "$m"'
    out = cli("check", *options, "order < 2 or order > 300", "--", "sh", "-c", crash_if_large).out
    assert "look for deep recursion" in out
    out = cli("check", *options, "order < 2", "--", "sh", "-c", "kill -SEGV $$").out
    assert "Segmentation fault" in out
    assert "look for deep recursion" not in out
