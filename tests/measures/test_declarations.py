"""The declarations of the measures, and the files that are generated from the code."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, cwd=ROOT)


def test_no_generated_file_is_stale():
    result = python("tools/generate.py", "--check")
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.slow
def test_the_declarations_are_read_without_scipy_or_networkx():
    result = python("-c", "import sys, shapegen.measures; print(*sys.modules)")
    modules = set(result.stdout.split())
    assert "shapegen.measures" in modules
    assert not modules & {"scipy", "networkx"}


@pytest.mark.slow
def test_a_build_does_not_import_the_measures():
    program = "import sys, shapegen; shapegen.build('cycle', n=5); print(*sys.modules)"
    modules = set(python("-c", program).stdout.split())
    assert "shapegen" in modules
    assert "shapegen.measures" not in modules
