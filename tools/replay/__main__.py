"""Run each bug's check on the release that has the bug, and on the one that mends it."""

import argparse
import sys
import warnings
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from shapegen import ShapegenError
from shapegen.testing import Mismatch, check
from shapegen.testing.cases import Case
from shapegen.testing.function_trials import function_trial
from shapegen.testing.pool.specimens import Specimen

from . import checks_of
from .bridge import Bridge
from .bugs import BUGS, WRONG
from .releases import CannotRun, Release

_TIMEOUT = 10


class Replay(NamedTuple):
    """What came of one bug. An outcome is a Mismatch, a pass's count of graphs, or an error.

    Attributes:
        faulty: The outcome on the faulty release.
        is_caught: Whether that has the bug's symptom, on a case that the fixed release gets right.
        control: The outcome on the fixed release.
    """

    faulty: object
    is_caught: bool
    control: object


def replay(bug, plan, settings):
    options = {"measure": plan.question, "convert": bug.library, "timeout": _TIMEOUT} | plan.options
    if plan.apart_from and not settings.every_fault:
        options["where"] = f"({options.get('where', 'true')}) and ({plan.apart_from})"
    with closing(Bridge(Release(bug.library, bug.faulty), settings.cache)) as bridge:
        faulty = outcome_of(bridge.function(bug.id), options, settings.max_order)
    with closing(Bridge(Release(bug.library, bug.fixed), settings.cache)) as bridge:
        fixed = bridge.function(bug.id)
        is_caught = symptom_of(faulty) == bug.symptom and gets_right(fixed, options, faulty)
        control = outcome_of(fixed, options, settings.control_order or settings.max_order)
    return Replay(faulty, is_caught, control)


def outcome_of(function, options, max_order):
    if max_order is not None:
        options = options | {"max_order": min(max_order, options.get("max_order", max_order))}
    try:
        return check(function, **options)
    except (Mismatch, ShapegenError) as outcome:
        return outcome


def symptom_of(outcome):
    if not isinstance(outcome, Mismatch):
        return None
    return type(outcome.got).__name__ if isinstance(outcome.got, BaseException) else WRONG


def gets_right(function, options, found):
    """Whether the function passes the case of a finding. A refusal that `raises` allows passes."""
    with function_trial(function, **options) as trial:
        case = Case(
            Specimen(found.graph), tuple(found.arguments), trial.tolerance, None, found.form
        )
        return trial.judges.examine(case, trial.timeout).finding is None


def row(bug, plan, result):
    kind = [f"`{plan.question}`"] if plan.question else []
    for option in ("reference", "holds", "invariant", "given", "forms"):
        if option in plan.options:
            kind.append(option)
    if result.is_caught:
        finding = f"{result.faulty.graph.order}, {result.faulty.graph.size}"
    elif isinstance(result.faulty, Mismatch):
        finding = "**another fault**"
    else:
        finding = "**missed**"
    control = "**fails**"
    if isinstance(result.control, int):
        control = f"passes {int(result.control):,}"
    name = f"{bug.id} †" if plan.apart_from else bug.id
    cells = [name, f"`{plan.title}`", ", ".join(kind), bug.faulty, finding, bug.fixed, control]
    return f"| {' | '.join(cells)} |"


def read_settings():
    parser = argparse.ArgumentParser(prog="python -m tools.replay", description=__doc__)
    parser.add_argument("ids", nargs="*", metavar="ID", help="a bug's id, or its beginning")
    parser.add_argument("--cache", type=Path, default=Path.home() / ".cache" / "shapegen-replay")
    parser.add_argument("--max-order", type=int, help="the most nodes, for a quick run")
    parser.add_argument("--control-order", type=int, help="the most nodes for the fixed release")
    parser.add_argument("--every-fault", action="store_true", help="step over no other fault")
    parser.add_argument("--verbose", action="store_true", help="print each finding in full")
    settings = parser.parse_args()
    settings.cache = settings.cache.resolve()
    for prefix in settings.ids:
        if not any(bug.id.startswith(prefix) for bug in BUGS):
            parser.error(f"no bug has an id that begins with {prefix!r}")
    return settings


def main():
    settings = read_settings()
    warnings.simplefilter("ignore")
    bugs = [bug for bug in BUGS if bug.id.startswith(tuple(settings.ids) or "")]
    print("| Bug | Function | Check | Faulty | Order, size | Fixed | Control |")
    print("|---|---|---|---|---|---|---|")
    caught = 0
    passing = 0
    for bug in bugs:
        plan = checks_of(bug.library)[bug.id]
        try:
            result = replay(bug, plan, settings)
        except CannotRun as error:
            print(f"{bug.id} is not run: {error}", file=sys.stderr)
            continue
        caught += result.is_caught
        passing += isinstance(result.control, int)
        print(row(bug, plan, result), flush=True)
        if settings.verbose or not result.is_caught:
            print(f"{bug.faulty}: {result.faulty}", file=sys.stderr)
        if not isinstance(result.control, int):
            print(f"{bug.fixed}: {result.control}", file=sys.stderr)
    print(f"\nOf {len(bugs)} bugs, {caught} are caught, and {passing} have a control that passes.")
    return 0 if caught == passing == len(bugs) else 1


if __name__ == "__main__":
    sys.exit(main())
