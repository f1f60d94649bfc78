"""Verifying in several processes prints and returns what one process does."""

import os
import signal
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

import shapegen as sg
from shapegen.verify import workers
from shapegen.verify.harness import verify_shape

pytestmark = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="needs fork")

EDGE = "build: {order: 2, edges: [[0, 1]]}\ninvariants: {size: %d}\n"
# Its fault shows only in a build.
FAULTY = """
knobs: {n: {type: int, min: 1, default: 2, sweep: [1, 3]}}
build: {order: n, edges: [{for: {i: range(1)}, edge: [i, 1]}]}
invariants: {size: 1}
"""


@pytest.fixture
def shapes(manifest):
    sizes = [1, 1, 5, 1, 1, 1, 7, 1]
    paths = [manifest(EDGE % size, f"own.s{number}") for number, size in enumerate(sizes)]
    return [sg.load_shape(path) for path in paths]


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(workers, "thread_count", lambda: 2)


@pytest.fixture
def forked(monkeypatch):
    """The process ids of the workers that have been started."""
    process_ids = []
    fork = os.fork

    def recording_fork():
        process_ids.append(fork())
        return process_ids[-1]

    monkeypatch.setattr(os, "fork", recording_fork)
    return process_ids


def reports_of(shapes, count):
    with workers.verifying(shapes, count) as coming:
        return list(coming)


def exists(process_id):
    return Path(f"/proc/{process_id}").exists()


def test_the_workers_do_the_work_and_give_the_same_reports(shapes, forked, monkeypatch):
    alone = [verify_shape(shape) for shape in shapes]
    done_here = []
    monkeypatch.setattr(
        workers, "verify_shape", lambda shape: done_here.append(shape) or verify_shape(shape)
    )
    assert reports_of(shapes, 2) == alone
    assert [report.passed for report in alone].count(False) == 2
    assert (len(forked), done_here) == (2, [])


@pytest.mark.parametrize("options", [(), ("--json",)])
def test_the_command_prints_the_same(cli, shapes, manifest, forked, monkeypatch, options):
    manifest(FAULTY, "own.s3-faulty")
    monkeypatch.setattr(workers, "thread_count", lambda: 1)
    alone = cli("verify", ".", *options)
    assert (alone.status, forked) == (2, [])
    assert "[edge-end-not-a-node]" in alone.err
    monkeypatch.setattr(workers, "thread_count", lambda: 2)
    assert cli("verify", ".", *options) == alone
    assert len(forked) == 2


@pytest.mark.usefixtures("two_cores")
def test_a_few_shapes_and_trusted_code_stay_in_one_process(cli, shapes, forked):
    assert cli("verify", "s0.yaml", "s1.yaml", "s3.yaml").status == 0
    assert cli("verify", ".", "--trust-code").status == 1
    assert not forked


def test_a_shape_whose_worker_dies_is_verified_here(shapes, monkeypatch):
    parent = os.getpid()

    def dying(shape):
        if os.getpid() != parent and shape in shapes[1:4]:
            os.kill(os.getpid(), signal.SIGKILL)
        return verify_shape(shape)

    monkeypatch.setattr(workers, "verify_shape", dying)
    assert reports_of(shapes, 2) == [verify_shape(shape) for shape in shapes]


def test_a_warning_and_an_error_reach_the_caller(shapes, forked, monkeypatch):
    def troubled(shape):
        if shape is shapes[1]:
            warnings.warn("take care", sg.ShapegenWarning, stacklevel=1)
        if shape is shapes[4]:
            raise MemoryError
        return verify_shape(shape)

    monkeypatch.setattr(workers, "verify_shape", troubled)
    with pytest.warns(sg.ShapegenWarning, match="take care"), pytest.raises(MemoryError):
        reports_of(shapes, 2)
    assert not any(map(exists, forked))


def test_a_system_that_refuses_processes(shapes, monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert reports_of(shapes, 2) == [verify_shape(shape) for shape in shapes]


@pytest.mark.slow
@pytest.mark.parametrize(("stop", "status"), [("ctrl-c", 130), ("term", 143), ("head", 141)])
def test_stopping_leaves_no_process(stop, status, manifest):
    targets = [manifest(EDGE % 1), "algebraic"]
    command = [sys.executable, "-m", "shapegen", "verify", *targets]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, start_new_session=True) as process:
        assert process.stdout.readline().startswith(b"ok")
        if stop == "ctrl-c":
            os.killpg(process.pid, signal.SIGINT)
        elif stop == "term":
            process.terminate()
        else:
            process.stdout.close()
        assert process.wait(120) == status
        assert process.stderr.read().strip() == b"Verifying 40 shapes ..."
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
