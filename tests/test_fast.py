"""When kernels are compiled, and that every failure of the compiler leaves the right answer."""

import runpy
import sys

import numpy as np
import pytest

from shapegen import fast

LONG = 100.0
SOURCE = """
from shapegen.fast import kernel

@kernel
def weight(value):
    return {factor} * value
"""


@fast.kernel
def square(value):
    return value * value


@fast.kernel
def sum_of_squares(values):
    total = 0
    for value in values:
        total += square(value)
    return total


@pytest.fixture(autouse=True)
def fresh(monkeypatch):
    monkeypatch.delenv("SHAPEGEN_FAST", raising=False)
    monkeypatch.setattr(fast, "_LOADED", {})
    fast._numba.cache_clear()
    yield
    fast._numba.cache_clear()


@pytest.fixture
def numba(monkeypatch, tmp_path):
    module = pytest.importorskip("numba")
    monkeypatch.setattr(module.config, "CACHE_DIR", str(tmp_path))
    return module


def answer(seconds=LONG):
    kernel = fast.compiled(sum_of_squares, seconds) or sum_of_squares
    return kernel(np.arange(4))


def test_small_work_does_not_ask_for_numba():
    assert answer(seconds=0.01) == 14
    assert fast._numba.cache_info().misses == 0


def test_the_variable_turns_it_off(monkeypatch):
    monkeypatch.setenv("SHAPEGEN_FAST", "0")
    assert fast.compiled(sum_of_squares, LONG) is None
    assert answer() == 14


def test_little_memory_turns_it_off(monkeypatch):
    monkeypatch.setattr(fast.memory, "available", lambda: 1 << 20)
    assert fast.compiled(sum_of_squares, LONG) is None


@pytest.mark.parametrize("failure", ["ImportError", "OSError"])
def test_a_numba_that_does_not_load_is_passed_over(monkeypatch, tmp_path, failure):
    (tmp_path / "numba.py").write_text(f"raise {failure}")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "numba", raising=False)
    assert fast.compiled(sum_of_squares, LONG) is None
    assert answer() == 14


@pytest.mark.slow
def test_a_kernel_is_cached_and_a_damaged_cache_does_no_harm(numba, tmp_path):
    assert answer() == 14
    assert fast.compiled(sum_of_squares, 0.01) is not None  # once loaded, it pays sooner
    fast._LOADED.clear()
    assert answer() == 14
    assert fast._LOADED[sum_of_squares]._cached_dispatcher.stats.cache_hits

    for file in tmp_path.rglob("*.nb?"):
        file.write_bytes(b"damaged")
    fast._LOADED.clear()
    assert answer() == 14
    assert fast.compiled(sum_of_squares, LONG) is not None
    assert all(file.read_bytes() != b"damaged" for file in tmp_path.rglob("*.nbi"))


@pytest.mark.slow
def test_without_a_writable_folder_only_long_work_is_compiled(numba, monkeypatch):
    def refuse(self):
        raise PermissionError

    monkeypatch.setattr(numba.core.caching._CacheLocator, "ensure_cache_path", refuse)
    assert fast.compiled(sum_of_squares, 1.0) is None
    assert answer() == 14
    assert fast.compiled(sum_of_squares, LONG) is not None


@pytest.mark.slow
def test_a_kernel_that_does_not_compile_runs_plain(numba):
    @fast.kernel
    def listed(values):
        return values.tolist()

    assert fast.compiled(listed, LONG)(np.arange(2)) == [0, 1]
    assert fast.compiled(listed, LONG) is None


def test_a_change_to_a_called_kernel_changes_the_name_in_the_cache(monkeypatch, tmp_path):
    names = set()
    for factor in (2, 3):
        file = tmp_path / "weights.py"
        file.write_text(SOURCE.format(factor=factor))
        monkeypatch.setitem(globals(), "square", runpy.run_path(str(file))["weight"])
        names.add(fast._named_by_sources(sum_of_squares).__qualname__)
    assert len(names) == 2
