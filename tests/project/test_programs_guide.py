"""The programs of docs/programs.md behave as that page says."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

pytestmark = pytest.mark.slow
SMALL = ("--format", "contest", "--max-order", 3)


def blocks(language):
    page = (ROOT / "docs/programs.md").read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)


def compile_as(name, source):
    subprocess.run(["g++", "-x", "c++", "-", "-o", name], input=source, text=True, check=True)


def patched(source, diff):
    lines = diff.splitlines(keepends=True)
    old = "".join(line[1:] for line in lines if line.startswith("-"))
    new = "".join(line[1:] for line in lines if line.startswith("+"))
    assert old in source
    return source.replace(old, new)


@pytest.mark.skipif(not shutil.which("g++"), reason="there is no g++")
def test_the_bug_is_found_and_the_fix_passes(cli):
    faulty, slow = blocks("cpp")
    compile_as("bridges", faulty)
    compile_as("slow", slow)
    status, out, _ = cli("check", "bridges", *SMALL, "--", "./bridges")
    assert (status, out) == (1, blocks("text")[0])
    status, out, _ = cli("check", "--reference", "./slow", *SMALL, "--", "./bridges")
    assert (status, "[[0, 1], [0, 1]]" in out) == (1, True)

    compile_as("bridges", patched(faulty, blocks("diff")[0]))
    status, out, _ = cli("check", "bridges", "--reference", "./slow", *SMALL, "--", "./bridges")
    assert status == 0, out


def test_the_batch_program_passes(cli):
    Path("count_loops.py").write_text(blocks("python")[0])
    command = ("--", sys.executable, "count_loops.py")
    status, out, _ = cli("check", "loops", "--batch", "--max-order", 3, *command)
    assert status == 0, out
