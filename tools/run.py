"""Set up a virtual environment in .venv, if need be, and run a task in it. It needs nothing but Python.

python3 tools/run.py site          verify the catalogue, and render it to site/
python3 tools/run.py test [ARGS]   run the tests; ARGS go to pytest
python3 tools/run.py lint          run ruff and mypy
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# For each task, the extras that it needs and the modules that it runs.
TASKS = {
    "site": ("", [["shapegen", "verify"], ["shapegen", "docs", "site"]]),
    "test": ("[dev]", [["pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal"]]),
    "lint": ("[dev]", [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"]]),
}


def run(*arguments: str) -> None:
    if status := subprocess.run([str(PYTHON), "-m", *arguments], cwd=ROOT, check=False).returncode:
        sys.exit(status)


def set_up(extras: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + f"{ROOT}{extras}".encode()).hexdigest()
    done = ENVIRONMENT / f"installed-{wanted[:16]}"
    if not done.exists():
        print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr, flush=True)
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        run("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}")
        done.touch()


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] not in TASKS:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    extras, commands = TASKS[sys.argv[1]]
    set_up(extras)
    for command in commands:
        run(*command, *(sys.argv[2:] if command is commands[-1] else []))


if __name__ == "__main__":
    main()
