"""Set up a virtual environment in .venv, if need be, and run a task in it. It needs only Python.

Usage:
    python3 tools/run.py site           render the site to site/, and verify a sample of its shapes
    python3 tools/run.py verify [ARGS]  verify every shape; ARGS go to `shapegen verify`
    python3 tools/run.py test [ARGS]    run the tests; ARGS go to pytest
    python3 tools/run.py quick [ARGS]   run the tests that are not marked slow
    python3 tools/run.py lint           run ruff, mypy and import-linter
    python3 tools/run.py oldest         compare the goldens under the oldest NumPy allowed
"""

import hashlib
import os
import shlex
import subprocess
import sys
import venv
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Task(NamedTuple):
    environment: str
    requirements: list[str]
    commands: list[list[str]]
    closing_words: str = ""


PLAIN = ["--editable", "."]
DEVELOPMENT = ["--editable", ".[dev]"]
PYTEST = ["pytest", "-n", "auto", "--maxprocesses=4", "--dist=worksteal"]
LINTERS = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]
# The sample has a shape of each family, and is small enough to keep the whole task within a minute.
SITE = [["shapegen", "docs", "site"], ["shapegen", "verify", "--sample", "20"]]
SITE_IS_READY = f"""
The site is ready. Open this address in a browser:
    {(ROOT / "site" / "index.html").as_uri()}
To verify every shape, which takes a few minutes, run:
    python3 tools/run.py verify"""
TASKS = {
    "site": Task(".venv", PLAIN, SITE, SITE_IS_READY),
    "verify": Task(".venv", PLAIN, [["shapegen", "verify"]]),
    "test": Task(".venv", DEVELOPMENT, [PYTEST]),
    "quick": Task(".venv", DEVELOPMENT, [[*PYTEST, "-m", "not slow"]]),
    "lint": Task(".venv", DEVELOPMENT, LINTERS),
    "oldest": Task(".venv-oldest", [*PLAIN, "numpy==2.0.0"], [["shapegen", "goldens"]]),
}


def announce(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def program_path(environment: Path, program: str) -> Path:
    return environment / ("Scripts" if os.name == "nt" else "bin") / program


def run(environment: Path, program: str, *arguments: str) -> None:
    """Run one of the environment's programs, and stop if it fails."""
    # The tests already use every core, where OpenBLAS's own threads would only spin.
    variables = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
    announce(f"Running {shlex.join([program, *arguments])}")
    command = [program_path(environment, program), *arguments]
    status = subprocess.run(command, cwd=ROOT, env=variables, check=False).returncode
    if status:
        sys.exit(status)


def set_up(environment: Path, requirements: list[str]) -> None:
    wanted = (ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{requirements}".encode()
    marker = environment / f"installed-{hashlib.sha256(wanted).hexdigest()[:16]}"
    if marker.exists():
        return
    announce(f"Installing shapegen and its dependencies into {environment} ...")
    venv.create(environment, with_pip=True, symlinks=os.name != "nt")
    install(environment, requirements)
    marker.touch()


def install(environment: Path, requirements: list[str]) -> None:
    """Run pip, and show its errors and a short line for each step. Stop if it fails."""
    command = [program_path(environment, "python"), "-u", "-m", "pip", "install"]
    command += ["--disable-pip-version-check", *requirements]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, text=True, errors="replace"
    ) as pip:
        for line in pip.stdout:
            if line.startswith(("Collecting ", "Processing ")):
                announce("  " + line.partition(" (from ")[0].rstrip())
            elif line.startswith("Installing collected packages"):
                announce("  Unpacking and compiling the packages")
    if pip.returncode:
        sys.exit(pip.returncode)


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] not in TASKS:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    task = TASKS[sys.argv[1]]
    environment = ROOT / task.environment
    set_up(environment, task.requirements)
    *earlier, last = task.commands
    for command in earlier:
        run(environment, *command)
    run(environment, *last, *sys.argv[2:])
    if task.closing_words:
        print(task.closing_words)


if __name__ == "__main__":
    main()
