"""Tab completion: the words that are offered, and the scripts in real shells."""

import os
import select
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

from shapegen.cli import command
from shapegen.cli.completion import Zsh
from shapegen.registry import names


def offered(line):
    """The words for a Tab at the end of a command line. `<file>` stands for the files."""
    *words, incomplete = line.split(" ")
    items = Zsh(command, {}, "shapegen", "_SHAPEGEN_COMPLETE").get_completions(words, incomplete)
    return [item.value if item.type == "plain" else f"<{item.type}>" for item in items]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("dr", ["draw"]),
        ("build hyperc", ["hypercube"]),
        ("build naur", ["nauru"]),
        ("build classic.whe", ["classic.wheel"]),
        ("build grid ", ["m=", "n=", "diagonals="]),
        ("build grid m=3 -o g.txt ", ["n=", "diagonals="]),
        ("build grid --dia", ["--diagonals"]),
        ("build grid diagonals=", ["diagonals=true", "diagonals=false"]),
        ("build weighted kind=r", ["kind=real"]),
        ("build weighted --kind ", ["int", "real"]),
        ("build weighted --kind=i", ["--kind=int"]),
        ("build weighted graph=hyperc", ["graph=hypercube"]),
        ("build grid -f graphm", ["graphml"]),
        ("build grid --format=spa", ["--format=sparse6"]),
        ("build grid -o ", ["<file>"]),
        ("build nonsense ", []),
        ("facts grid 3 4 dia", ["diagonals=", "diameter"]),
        ("measure hyperc", ["hypercube", "<file>"]),
        ("measure g.txt gir", ["girth"]),
        ("draw petersen --layout ci", ["circle"]),
        ("convert g.txt ", ["<file>"]),
        ("check topological_g", ["topological_generations"]),
        ("check girth -- ", ["<file>"]),
        ("bench topological_g", ["topological_generations"]),
        ("sample gnp 9 cycle ", ["n=", "directed="]),
        ("list me", ["measures"]),
        ("show betw", ["betweenness"]),
        ("help conv", ["convert"]),
    ],
)
def test_what_is_offered(line, words):
    assert offered(line) == words


def test_a_users_shapes_are_offered_and_their_faults_are_not_printed(manifest, capfd):
    folder = manifest("build: {order: 1, edges: []}", "own.zigzag-dot").parent
    manifest("build: {ordre: 1}", "own.bad")
    assert offered(f"build -c {folder} zigzag-d") == ["zigzag-dot"]
    assert offered(f"-c {folder} show zigzag-d") == ["zigzag-dot"]
    assert capfd.readouterr() == ("", "")


def test_a_tab_parses_only_the_manifest_that_it_needs(monkeypatch):
    monkeypatch.setattr(names, "_read_builtins", {})
    monkeypatch.setattr(names, "_resolved", {})
    assert len(offered("build ")) > 400
    offered("build grid ")
    assert list(names._read_builtins) == ["structured.grid"]


@pytest.fixture
def environment(tmp_path):
    """Has this checkout on the PATH as `shapegen`."""
    program = tmp_path / "bin" / "shapegen"
    program.parent.mkdir()
    program.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m shapegen "$@"\n')
    program.chmod(0o755)
    path = f"{program.parent}{os.pathsep}{os.environ['PATH']}"
    return {"PATH": path, "PYTHONPATH": str(ROOT), "HOME": str(tmp_path), "TERM": "dumb"}


def screen_after(shell, keys, environment):
    """Type at a shell on a pseudo-terminal, and return all that it shows before it exits."""
    import pty

    ours, theirs = pty.openpty()
    streams = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
    home = environment["HOME"]
    with subprocess.Popen(
        shell, env=environment, cwd=home, start_new_session=True, **streams
    ) as process:
        os.close(theirs)
        os.write(ours, keys.encode())
        screen = b""
        try:
            while select.select([ours], [], [], 60)[0] and (more := os.read(ours, 4096)):
                screen += more
        except OSError:  # Linux reports the end of a terminal in this way
            pass
        process.kill()
    os.close(ours)
    return screen.decode()


@pytest.mark.slow
@pytest.mark.parametrize("shell", ["bash --norc -i", "zsh -f -i"])
def test_the_tab_key_in_a_real_shell(shell, environment):
    name = shell.split()[0]
    if os.name != "posix" or not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    Path(environment["HOME"], "zz roads.txt").touch()
    # Ctrl-A goes to the start of the completed line, so that it is printed and not run.
    lines = ["build weighted kin\tr\t-n 3", "measure zz\t"]
    keys = f'eval "$(shapegen completion {name})"\n'
    for line in lines:
        keys += f"shapegen {line}\x01printf '<%s>' \n"
    screen = screen_after(shell.split(), keys + "exit\n", environment)
    assert "<build><weighted><kind=real><-n><3>" in screen
    assert "<measure><zz roads.txt>" in screen


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("fish"), reason="fish is not installed")
def test_completion_in_fish(environment):
    script = "shapegen completion fish | source; complete -C 'shapegen build weighted kind='"
    done = subprocess.run(["fish", "-c", script], env=environment, capture_output=True, text=True)
    assert done.stdout.split() == ["kind=int", "kind=real"]


@pytest.mark.parametrize("incomplete", ["n", "--n"])
def test_a_knobs_summary_is_one_plain_line(manifest, incomplete):
    path = manifest(r"""
        knobs: {n: {type: int, default: 1, summary: "one\nplain\n$(two) \e[2J"}}
        build: {order: n}
    """)
    zsh = Zsh(command, {}, "shapegen", "_SHAPEGEN_COMPLETE")
    *_, item = zsh.get_completions(["build", str(path)], incomplete)
    assert item.help == r"one plain $(two) \x1b[2J"
