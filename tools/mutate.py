"""Mutation testing: plant single faults in source files, and see which the tests let through.

    python tools/mutate.py shapegen/measures -n 50 --seed 1 -- tests/measures
    python tools/mutate.py shapegen/measures -n 50 --seed 1 --only 7 31 -- tests/measures

What follows `--` goes to pytest. Each fault is planted in a temporary copy of the project. A fault
is caught if a test fails, crashes or runs out of time. One that survives is either a hole in the
tests or an equivalent change, which only reading can tell. The same seed and sources give the same
numbered faults, so `--only` can try the survivors again.

To save time, each run is a fork of this process, stops at its first failure, and begins with the
quickest tests that reach the faulty line. It is written for Linux.
"""

import argparse
import ast
import copy
import gc
import json
import multiprocessing
import os
import random
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import FrameType
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
NOT_COPIED = (".git", ".venv*", ".*_cache", ".hypothesis")

# A test is stopped when it has taken this many times its usual CPU time, and some seconds more.
SLOWDOWN = 3
SPARE_SECONDS = 5
# A fault can make a loop that fills the memory.
MAX_BYTES = 4 << 30

OTHER_OPERATOR: dict[type, type] = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Is: ast.IsNot,
    ast.IsNot: ast.Is,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
    ast.LShift: ast.RShift,
    ast.RShift: ast.LShift,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.BitXor: ast.BitOr,
    ast.And: ast.Or,
    ast.Or: ast.And,
}
OTHER_FUNCTION = {
    "min": "max",
    "max": "min",
    "minimum": "maximum",
    "maximum": "minimum",
    "argmin": "argmax",
    "argmax": "argmin",
    "any": "all",
    "all": "any",
}


class Fault(NamedTuple):
    """A piece of a source file, and the text that takes its place."""

    path: Path  # from the root of the project
    node: ast.expr | ast.stmt
    replacement: str

    def planted_in(self, source: bytes) -> bytes:
        lines = source.splitlines(keepends=True)
        before = b"".join(lines[: self.node.lineno - 1])
        before += lines[self.node.lineno - 1][: self.node.col_offset]
        after = lines[self.node.end_lineno - 1][self.node.end_col_offset :]
        after += b"".join(lines[self.node.end_lineno :])
        if isinstance(self.node, ast.expr):
            return before + f"({self.replacement})".encode() + after
        return before + self.replacement.encode() + after

    def __str__(self) -> str:
        change = f"{ast.unparse(self.node)[:90]}  ->  {self.replacement[:90]}"
        return f"{self.path}:{self.node.lineno}  {change}"


# Finding the faults


def code_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """The nodes of a syntax tree, without messages, annotations and the aliases of types."""
    if isinstance(node, ast.JoinedStr):
        return
    if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        return
    if isinstance(node, ast.Assign):
        target = ast.unparse(node.targets[0])
        is_alias = target.isalpha() and target[0].isupper() and not target.isupper()
        if is_alias or target == "message":
            return
    yield node
    if isinstance(node, ast.Raise):
        return
    for field, value in ast.iter_fields(node):
        if field in ("annotation", "returns"):
            continue
        children = value if isinstance(value, list) else [value]
        for child in children:
            if isinstance(child, ast.AST):
                yield from code_nodes(child)


def changed(node: ast.AST, **fields: object) -> str:
    """The source of a node with other values in some fields."""
    other = copy.copy(node)
    vars(other).update(fields)
    return ast.unparse(other)


def operator_changes(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Compare):
        for index, operator in enumerate(node.ops):
            operators = list(node.ops)
            operators[index] = OTHER_OPERATOR[type(operator)]()
            yield changed(node, ops=operators)
    elif isinstance(node, ast.BinOp | ast.BoolOp | ast.AugAssign):
        if type(node.op) in OTHER_OPERATOR:
            yield changed(node, op=OTHER_OPERATOR[type(node.op)]())
    elif isinstance(node, ast.UnaryOp):
        yield ast.unparse(node.operand)


def value_changes(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant):
        if isinstance(node.value, bool):
            yield repr(not node.value)
        elif isinstance(node.value, int | float):
            yield repr(node.value + 1)
            if node.value >= 1:
                yield repr(node.value - 1)
    elif isinstance(node, ast.Call):
        function = node.func
        if isinstance(function, ast.Name) and function.id in OTHER_FUNCTION:
            yield changed(node, func=ast.Name(OTHER_FUNCTION[function.id]))
        elif isinstance(function, ast.Attribute) and function.attr in OTHER_FUNCTION:
            yield changed(node, func=ast.Attribute(function.value, OTHER_FUNCTION[function.attr]))


def can_be_dropped(node: ast.AST) -> bool:
    """Whether this is a statement that acts. Without a definition, any test would fail."""
    if isinstance(node, ast.Expr):
        return not isinstance(node.value, ast.Constant)
    if isinstance(node, ast.Assign):
        return isinstance(node.targets[0], ast.Subscript)
    return isinstance(node, ast.AugAssign | ast.Break | ast.Continue | ast.Raise | ast.Delete)


def faults_in(path: Path) -> Iterator[Fault]:
    for node in code_nodes(ast.parse((ROOT / path).read_bytes())):
        for replacement in (*operator_changes(node), *value_changes(node)):
            yield Fault(path, node, replacement)
        if can_be_dropped(node):
            yield Fault(path, node, "pass")
        if isinstance(node, ast.If | ast.IfExp):
            yield Fault(path, node.test, f"not ({ast.unparse(node.test)})")
            yield Fault(path, node.test, "False")
        if isinstance(node, ast.comprehension):
            for condition in node.ifs:
                yield Fault(path, condition, "True")
        if isinstance(node, ast.BoolOp):
            for index in range(len(node.values)):
                others = node.values[:index] + node.values[index + 1 :]
                yield Fault(path, node, changed(node, values=others))


# Running the tests


class Recorder:
    """A pytest plugin that writes down the CPU time of each test, and the lines that it reaches."""

    def __init__(self, sources: list[Path], output: Path) -> None:
        self.sources = {str(output.parent / path): str(path) for path in sources}
        self.output = output
        self.tests: dict[str, dict] = {}
        self.reached: set[tuple[str, int]] = set()

    def trace_call(self, frame: FrameType, event: str, argument: object) -> object:
        return self.trace_line if frame.f_code.co_filename in self.sources else None

    def trace_line(self, frame: FrameType, event: str, argument: object) -> object:
        self.reached.add((frame.f_code.co_filename, frame.f_lineno))
        return self.trace_line

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Iterator[None]:
        self.reached = set()
        start = time.process_time()
        sys.settrace(self.trace_call)
        try:
            return (yield)
        finally:
            sys.settrace(None)
            lines = [f"{self.sources[file]}:{line}" for file, line in self.reached]
            self.tests[item.nodeid] = {"seconds": time.process_time() - start, "lines": lines}

    def pytest_sessionfinish(self) -> None:
        self.output.write_text(json.dumps(self.tests), encoding="utf-8")


class Scheduler:
    """A pytest plugin that runs the likeliest tests first, each with a limit on its CPU time."""

    def __init__(self, fault: Fault, tests: dict[str, dict], only_reaching: bool) -> None:
        lines = range(fault.node.lineno, fault.node.end_lineno + 1)
        places = {f"{fault.path}:{line}" for line in lines}
        self.reaching = {name for name, test in tests.items() if places.intersection(test["lines"])}
        self.seconds = {name: test["seconds"] for name, test in tests.items()}
        self.only_reaching = only_reaching

    def usual_seconds(self, item: pytest.Item) -> float:
        return self.seconds.get(item.nodeid, 0)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items.sort(key=lambda item: (item.nodeid not in self.reaching, self.usual_seconds(item)))
        # A line that no test reaches may still run on import, and then any test can catch it.
        if self.only_reaching and self.reaching:
            items[:] = [item for item in items if item.nodeid in self.reaching]

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        # This timer's signal has no handler, so it ends the process, even inside compiled code.
        signal.setitimer(signal.ITIMER_PROF, SLOWDOWN * self.usual_seconds(item) + SPARE_SECONDS)


def import_libraries() -> None:
    """Import the slow libraries once, for all forks. The project itself must not be imported."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    import hypothesis
    import igraph  # noqa: F401
    import networkx  # noqa: F401
    import scipy.sparse.csgraph  # noqa: F401

    # Only the failure matters, so no time goes into shrinking it.
    phases = [hypothesis.Phase.explicit, hypothesis.Phase.generate]
    hypothesis.settings.register_profile("mutate", phases=phases, report_multiple_bugs=False)
    hypothesis.settings.load_profile("mutate")
    # The forks compile the project once between them, and their collections skip the libraries.
    sys.dont_write_bytecode = False
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    gc.freeze()


def run_pytest(project: Path, arguments: list[str], plugin: object) -> None:
    """The body of a fork."""
    os.setpgid(0, 0)
    os.chdir(project)
    sys.path.insert(0, str(project))
    os.environ["PYTHONPATH"] = str(project)
    resource.setrlimit(resource.RLIMIT_DATA, (MAX_BYTES, MAX_BYTES))
    if isinstance(plugin, Scheduler):
        signal.setitimer(signal.ITIMER_PROF, 6 * SPARE_SECONDS)  # for collecting the tests
        arguments = ["--tb=no", *arguments]
    with open(project / "pytest.log", "wb") as log:
        os.dup2(log.fileno(), sys.stdout.fileno())
        os.dup2(log.fileno(), sys.stderr.fileno())
    options = ["-x", "-q", "-p", "no:cacheprovider", f"--basetemp={project.parent / 'tests'}"]
    sys.exit(int(pytest.main([*options, *arguments], plugins=[plugin])))


def tests_pass(project: Path, arguments: list[str], plugin: object, seconds: float | None) -> bool:
    fork = multiprocessing.get_context("fork").Process(
        target=run_pytest, args=(project, arguments, plugin)
    )
    fork.start()
    try:
        fork.join(seconds)
        return fork.exitcode == 0
    finally:
        with suppress(ProcessLookupError):
            os.killpg(fork.pid, signal.SIGKILL)  # the fork, and whatever its tests started
        fork.join()


def write_source(path: Path, source: bytes) -> None:
    path.write_bytes(source)
    # Python takes a file of the same size and second to be the one that it has compiled.
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*"):
        compiled.unlink()


def find_survivors(
    project: Path, faults: dict[int, Fault], arguments: list[str], only_reaching: bool
) -> list[int]:
    """Try the faults one at a time, and print each that survives."""
    recorder = Recorder([fault.path for fault in faults.values()], project / "tests.json")
    start = time.monotonic()
    if not tests_pass(project, arguments, recorder, seconds=None):
        log = (project / "pytest.log").read_text(encoding="utf-8")
        sys.exit(f"{log}\nthe tests fail with no fault planted")
    # This limit by the clock is for a test that waits, or whose subprocess hangs.
    seconds = SLOWDOWN * (time.monotonic() - start) + 60
    tests = json.loads(recorder.output.read_text(encoding="utf-8"))

    survivors = []
    for number, fault in faults.items():
        source = (project / fault.path).read_bytes()
        write_source(project / fault.path, fault.planted_in(source))
        if tests_pass(project, arguments, Scheduler(fault, tests, only_reaching), seconds):
            survivors.append(number)
            print(f"survived {number:3}  {fault}", flush=True)
        write_source(project / fault.path, source)
    return survivors


# The command


def parse_options(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sources", nargs="+", type=Path, help="Python files, or folders of them")
    parser.add_argument("-n", "--count", type=int, default=30, help="how many faults to draw")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", nargs="+", type=int, help="try only these faults of the sample")
    parser.add_argument("--list", action="store_true", help="print the faults, and run nothing")
    parser.add_argument(
        "--reaching",
        action="store_true",
        help="run only the tests that reach the faulty line; quicker, but a fault that shows only "
        "through a subprocess, a thread, a cache or a shared fixture may seem to survive",
    )
    return parser.parse_args(words)


def sample_faults(sources: list[Path], count: int, seed: int) -> list[Fault]:
    faults: list[Fault] = []
    for source in sources:
        paths = sorted(source.rglob("*.py")) if source.is_dir() else [source]
        for path in paths:
            faults.extend(faults_in(path.resolve().relative_to(ROOT)))
    sample = random.Random(seed).sample(faults, min(count, len(faults)))
    print(f"drew {len(sample)} of {len(faults):,} possible faults with seed {seed}", flush=True)
    return sample


def main() -> None:
    words = sys.argv[1:]
    split = words.index("--") if "--" in words else len(words)
    options = parse_options(words[:split])
    pytest_arguments = words[split + 1 :]

    faults = dict(enumerate(sample_faults(options.sources, options.count, options.seed), 1))
    if options.only:
        faults = {number: fault for number, fault in faults.items() if number in options.only}
    if not faults:
        sys.exit("there is no fault to try")
    if options.list:
        for number, fault in faults.items():
            print(f"{number:3}  {fault}")
        return

    import_libraries()
    with tempfile.TemporaryDirectory(prefix="mutate-") as folder:
        project = Path(folder).resolve() / "project"
        shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(*NOT_COPIED))
        survivors = find_survivors(project, faults, pytest_arguments, options.reaching)
    caught = len(faults) - len(survivors)
    print(f"caught {caught} of {len(faults)} ({caught / len(faults):.0%})")


if __name__ == "__main__":
    main()
