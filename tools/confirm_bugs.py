"""Run each bug report of docs/bugs/, and see whether its library still prints what the report says.

    python tools/confirm_bugs.py [LIBRARY...]

A page, docs/bugs/LIBRARY.md, has a `## ` section for each bug. The heading names the function and
the fault. The section has one `python` or `js` block, which uses the library alone, and one `text`
block with what it prints. If the code does not end normally, the last line of that block is:

    KeyError: 0           the exception, without its traceback
    killed by SIGSEGV     a crash
    no end in 10 s        a hang

Each block runs in a process of its own, in which shapegen cannot be imported. JavaScript loads its
packages with `require`, so set NODE_PATH to the node_modules that holds them. The exit status is 1
if any report is not confirmed.
"""

import argparse
import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

PAGES = Path(__file__).resolve().parent.parent / "docs" / "bugs"
SECONDS = 10
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A None in sys.modules makes the import fail.
WITHOUT_SHAPEGEN = "import sys; sys.modules['shapegen'] = None\n"


class Report(NamedTuple):
    title: str
    language: str
    code: str
    prints: str


def reports_in(page):
    _opening, *sections = re.split(r"^## ", page.read_text(encoding="utf-8"), flags=re.MULTILINE)
    reports = []
    for section in sections:
        title = section.splitlines()[0]
        blocks = BLOCK.findall(section)
        if [language for language, _ in blocks] not in (["python", "text"], ["js", "text"]):
            sys.exit(f"{page.name}: '{title}' needs one python or js block, then one text block")
        (language, code), (_, prints) = blocks
        reports.append(Report(title, language, code, prints))
    return reports


def command_for(report):
    if report.language == "js":
        return ["node", "--eval", report.code]
    # Unbuffered, so that what is printed before a crash or a hang is kept.
    return [sys.executable, "-u", "-c", WITHOUT_SHAPEGEN + report.code]


def exception_in(errors, language):
    lines = errors.strip().splitlines()
    if language == "js":
        # Node prints the exception above its stack, and its own version last.
        lines = [line for line in lines if re.match(r"\w*Error\b", line)] or lines
    return lines[-1] if lines else "failed without a message"


def output_of(report):
    """What the report's code prints, with a last line for an exception, a crash or a hang."""
    one_thread = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryDirectory() as folder:
        try:
            run = subprocess.run(
                command_for(report),
                cwd=folder,
                env=one_thread,
                capture_output=True,
                timeout=SECONDS,
                check=False,
            )
        except subprocess.TimeoutExpired as hang:
            return (hang.stdout or b"").decode() + f"no end in {SECONDS} s"
        except FileNotFoundError as missing:
            return f"{missing.filename} is not installed"
    printed = run.stdout.decode()
    if run.returncode < 0:
        return printed + f"killed by {signal.Signals(-run.returncode).name}"
    if run.returncode > 0:
        return printed + exception_in(run.stderr.decode(), report.language)
    return printed


def lines_of(text):
    return [line.rstrip() for line in text.strip().splitlines()]


def is_confirmed(library, report):
    printed = lines_of(output_of(report))
    if printed == lines_of(report.prints):
        return True
    print(f"{library}: {report.title}")
    print(f"  the report says {lines_of(report.prints)}")
    print(f"  but it prints   {printed}", flush=True)
    return False


def main():
    known = sorted(page.stem for page in PAGES.glob("*.md") if page.stem != "README")
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("libraries", nargs="*", metavar="LIBRARY", help=", ".join(known))
    libraries = parser.parse_args().libraries or known
    for library in libraries:
        if library not in known:
            parser.error(f"no page for {library}; there are {', '.join(known)}")
    confirmed_in_all = 0
    reported_in_all = 0
    for library in libraries:
        reports = reports_in(PAGES / f"{library}.md")
        confirmed = sum(is_confirmed(library, report) for report in reports)
        print(f"{library}: {confirmed} of {len(reports)} confirmed", flush=True)
        confirmed_in_all += confirmed
        reported_in_all += len(reports)
    print(f"in all: {confirmed_in_all} of {reported_in_all} confirmed")
    if confirmed_in_all < reported_in_all:
        sys.exit(1)


if __name__ == "__main__":
    main()
