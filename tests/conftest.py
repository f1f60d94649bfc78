import gc
import textwrap
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import shapegen as sg
from shapegen import fast
from shapegen.cli import run
from shapegen.registry import chunking, names

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("repeatable")


def pytest_collection_finish():
    """Thousands of collected tests never become garbage, so the collector need not visit them."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


@pytest.fixture(autouse=True)
def tidy_registry():
    yield
    for shape in names.registered():
        sg.unregister(shape.name)


@pytest.fixture
def manifest(tmp_path):
    """Writes a manifest. Its name is on line 1 and its summary on line 2, so the given text begins on line 3."""

    def write(text, name="own.shape"):
        path = tmp_path / f"{name.partition('.')[2]}.yaml"
        path.write_text(
            f"name: {name}\nsummary: A test.\n{textwrap.dedent(text).lstrip()}", encoding="utf-8"
        )
        return path

    return write


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capfd, tmp_path, monkeypatch):
    """Runs the command in an empty folder, with a registry as fresh as a new process would have."""
    monkeypatch.chdir(tmp_path)
    # What is printed must not depend on the speed of the machine.
    monkeypatch.setattr("shapegen.cli.progress._SECONDS_BETWEEN_LOG_LINES", float("inf"))

    def call(*arguments):
        status = run(list(map(str, arguments)))
        for shape in names.registered():
            sg.unregister(shape.name)
        return Outcome(status, *capfd.readouterr())

    return call


@pytest.fixture
def small_chunks(monkeypatch):
    """Has graphs of a test's size made chunk by chunk."""
    monkeypatch.setattr(chunking, "SMALL", 1000)
    monkeypatch.setattr(chunking, "JOINED_EDGES", 1 << 16)


@pytest.fixture
def both_paths(monkeypatch):
    """Gives the results of a call without compiled kernels, and then with them at any size."""
    pytest.importorskip("numba")

    def call(work):
        with monkeypatch.context() as patch:
            patch.setenv("SHAPEGEN_FAST", "0")
            plain = work()
            patch.delenv("SHAPEGEN_FAST")
            patch.setattr(fast, "_CALL_SECONDS", 0)
            patch.setattr(fast, "_LOAD_SECONDS", 0)
            patch.setattr(fast, "_COMPILE_SECONDS", 0)
            patch.setattr(fast, "_LOADED", {})
            compiled = work()
            assert fast._LOADED, "no kernel was asked for"
            for loaded in fast._LOADED.values():
                assert not loaded.is_broken, f"{loaded.function.__name__} does not compile"
        return plain, compiled

    return call
