"""`shapegen verify`: shapes, or folders of parts, against their invariants."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import Place, ShapegenError
from ..expressions.draws import SEE_GUIDE
from . import pipes
from .progress import with_progress
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    counted,
    json_option,
    say,
    say_json,
    targets_argument,
)

if TYPE_CHECKING:
    from ..large.checking import FolderReport
    from ..verify.harness import Report


@click.command("verify")
@targets_argument
@click.option(
    "--sample",
    type=click.IntRange(min=1),
    metavar="N",
    help="Check only N of the shapes, spread over their families. They are the same on every run.",
)
@json_option
@catalogue_options
@click.pass_obj
def verify(session: Session, targets: tuple[str, ...], sample: int | None, as_json: bool) -> int:
    """Check each invariant against graphs built at many knobs.

    With no target, this checks the shapes of --catalogue, or else all the built-in ones. For a
    folder that `build --parts` wrote, it checks the checksums, and the invariants that one pass can
    compute.

    \b
    Examples:
      shapegen verify my-shape.yaml
      shapegen verify petersen trees
      shapegen verify --sample 20
    """
    folders = [target for target in targets if _is_folder_of_parts(target)]
    if not folders:
        return _verify_shapes(session, targets, sample, as_json)
    if len(folders) < len(targets):
        raise click.UsageError("verify folders of parts apart from shapes")
    if sample:
        raise click.UsageError("--sample picks among shapes, so leave it out for a folder of parts")
    session.load()
    return _verify_folders(folders, as_json)


def _is_folder_of_parts(target: str) -> bool:
    if "://" not in target and not Path(target).is_dir():
        return False
    from ..large.checking import holds_parts

    return holds_parts(target)


def _verify_shapes(
    session: Session, targets: tuple[str, ...], sample: int | None, as_json: bool
) -> int:
    from ..verify.sample import sample_of
    from ..verify.workers import verifying, worker_count

    selected = session.select(targets)
    shapes = sample_of(selected, sample) if sample else selected
    # A user's own code may print, keep state or start threads, so it stays in this process.
    workers = 0 if session.trust_code else worker_count(shapes)
    reports: list[Report] = []
    with verifying(shapes, workers) as coming:
        for _shape in with_progress(shapes, "Verifying"):
            if pipes.reader_has_left():
                break
            report = next(coming)
            reports.append(report)
            if not as_json:
                _say_shape(report)
            session.note_faults(report.faults)

    all_passed = all(report.passed for report in reports)
    if len(reports) < len(shapes):
        return pipes.CUT_SHORT if all_passed else CHECK_FAILED
    if as_json:
        record = {
            "passed": all_passed and not session.faults,
            "shapes": [_shape_record(report) for report in reports],
            "faults": [_fault_record(fault) for fault in session.faults],
        }
        if sample:
            record["sampled_from"] = len(selected)
        say_json(record)
    else:
        _say_totals(reports, len(session.faults))
        if len(shapes) < len(selected):
            say(f"This was a sample: {len(shapes):,} of {counted(len(selected), 'shape')}.")
    return 0 if all_passed else CHECK_FAILED


def _say_shape(report: "Report") -> None:
    verdict = "ok" if report.passed else "FAILED"
    invariants = counted(len(report.shape.invariants), "invariant")
    line = f"{verdict:<6}  {report.shape.name}: {invariants} on {counted(report.cases, 'graph')}"
    if report.too_large:
        line += f", {counted(report.too_large, 'case')} too large to build"
    say(line)
    for failure in report.failures:
        say(f"{failure}\n")
    _point_to_guess(report)


def _point_to_guess(report: "Report") -> None:
    """For the wrong values of a user's own manifest."""
    headlines = {failure.headline for failure in report.failures}
    exact = [claim.measure for claim in report.shape.invariants if "is" in claim.parts]
    wrong = [measure for measure in dict.fromkeys(exact) if f"{measure} is wrong" in headlines]
    if wrong and not report.shape.builtin:
        words = ["shapegen", "guess", report.shape.place.file, *wrong]
        say(f"To fit formulas to the measured values: {shlex.join(words)}\n")
        if report.shape.seeded:
            say(f"If a value varies with the seed, state its mean or bounds. {SEE_GUIDE}.\n")


def _say_totals(reports: "list[Report]", fault_count: int) -> None:
    passed = sum(report.passed for report in reports)
    failed = len(reports) - passed
    checks = sum(_check_count(report) for report in reports)
    line = f"{counted(passed, 'shape')} passed and {failed} failed, in {counted(checks, 'check')}"
    if fault_count:
        line += f"; {counted(fault_count, 'fault')} in manifests"
    say(line)


def _check_count(report: "Report") -> int:
    return sum(report.checked.values())


def _shape_record(report: "Report") -> dict[str, Any]:
    failures = [
        {
            "message": failure.headline,
            **_place_fields(failure.place),
            "recipe": failure.recipe,
            **dict(failure.details),
        }
        for failure in report.failures
    ]
    return {
        "name": report.shape.name,
        "passed": report.passed,
        "graphs": report.cases,
        "checks": _check_count(report),
        "refusals": report.refusals,
        "failures": failures,
    }


def _fault_record(fault: ShapegenError) -> dict[str, Any]:
    return {"code": fault.code, "message": fault.message, **_place_fields(fault.place)}


def _place_fields(place: Place | None) -> dict[str, Any]:
    return place._asdict() if place else {}


def _verify_folders(folders: list[str], as_json: bool) -> int:
    from ..large.checking import verify_folder

    reports = [verify_folder(folder) for folder in folders]
    all_passed = not any(report.problems for report in reports)
    if as_json:
        say_json({"passed": all_passed, "folders": [report._asdict() for report in reports]})
    else:
        for report in reports:
            _say_folder(report)
    return 0 if all_passed else CHECK_FAILED


def _say_folder(report: "FolderReport") -> None:
    if report.problems:
        say(f"FAILED  {report.folder}")
        for problem in report.problems:
            say(problem)
        return
    checksums = counted(report.files, "checksum")
    measures = ", ".join(report.measures) or "no invariant"
    say(f"ok      {report.folder}: {checksums}; {measures} on {counted(report.edges, 'edge')}")
