"""Set up a virtual environment in .venv, if need be, and run a task in it. It needs only Python.

Usage:
    python3 tools/run.py site           render the catalogue to site/, and verify it
    python3 tools/run.py test [ARGS]    run the tests; ARGS go to pytest
    python3 tools/run.py quick [ARGS]   run the tests that are not marked slow
    python3 tools/run.py lint           run ruff, mypy and import-linter
    python3 tools/run.py oldest         compare the goldens under the oldest NumPy allowed
"""

import hashlib
import os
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


PLAIN = ["--editable", "."]
DEVELOPMENT = ["--editable", ".[dev]"]
PYTEST = ["pytest", "-n", "auto", "--maxprocesses=4", "--dist=worksteal"]
LINTERS = [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"]]
TASKS = {
    "site": Task(".venv", PLAIN, [["shapegen", "docs", "site"], ["shapegen", "verify"]]),
    "test": Task(".venv", DEVELOPMENT, [PYTEST]),
    "quick": Task(".venv", DEVELOPMENT, [[*PYTEST, "-m", "not slow"]]),
    "lint": Task(".venv", DEVELOPMENT, LINTERS),
    "oldest": Task(".venv-oldest", [*PLAIN, "numpy==2.0.0"], [["shapegen", "goldens"]]),
}


def run(environment: Path, program: str, *arguments: str) -> None:
    """Run one of the environment's programs, and stop if it fails."""
    programs = environment / ("Scripts" if os.name == "nt" else "bin")
    # The tests already use every core, where OpenBLAS's own threads would only spin.
    variables = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
    command = [programs / program, *arguments]
    status = subprocess.run(command, cwd=ROOT, env=variables, check=False).returncode
    if status:
        sys.exit(status)


def set_up(environment: Path, requirements: list[str]) -> None:
    wanted = (ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{requirements}".encode()
    marker = environment / f"installed-{hashlib.sha256(wanted).hexdigest()[:16]}"
    if marker.exists():
        return
    print(f"Installing into {environment} ...", file=sys.stderr, flush=True)
    venv.create(environment, with_pip=True, symlinks=os.name != "nt")
    pip_install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    run(environment, "python", *pip_install, *requirements)
    marker.touch()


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


if __name__ == "__main__":
    main()
