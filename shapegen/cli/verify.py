"""The subcommands that check shapes: against their invariants, and against their goldens."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import ShapegenError
from ..files import write_text
from ..manifest.model import Shape
from ..resources import GOLDENS, IS_CHECKOUT
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    counted,
    json_option,
    say,
    say_json,
    with_progress,
)

if TYPE_CHECKING:
    from ..verify.harness import Report

_TARGETS = click.argument("targets", nargs=-1, metavar="[SHAPE|FAMILY|FILE|DIR]...")


@click.command("verify")
@_TARGETS
@json_option
@catalogue_options
@click.pass_obj
def verify(session: Session, targets: tuple[str, ...], as_json: bool) -> int:
    """Check each invariant against graphs built at many knobs.

    With no target, this checks the shapes of --catalogue, or else all the built-in ones. For a folder that
    `build --parts` wrote, it checks the checksums, and the invariants that one pass can compute.
    """
    from ..large.checking import holds_parts
    from ..verify.harness import verify_shape

    if folders := [
        target
        for target in targets
        if ("://" in target or Path(target).is_dir()) and holds_parts(target)
    ]:
        if len(folders) < len(targets):
            raise click.UsageError("verify folders of parts apart from shapes")
        session.load()
        return _verify_parts(folders, as_json)

    reports = []
    for shape in with_progress(session.select(targets), "Verifying"):
        reports.append(report := verify_shape(shape))
        if not as_json:
            work = (
                f"{counted(len(shape.invariants), 'invariant')} on {counted(report.cases, 'graph')}"
            )
            skipped = (
                f", {counted(report.too_large, 'case')} too large to build"
                if report.too_large
                else ""
            )
            say(f"{'ok' if report.passed else 'FAILED':<6}  {shape.name}: {work}{skipped}")
            for failure in report.failures:
                say(f"{failure}\n")
        session.note_faults(report.faults)
    failed = sum(not report.passed for report in reports)
    if as_json:
        faults = [
            {"code": fault.code, "message": fault.message, **_place(fault)}
            for fault in session.faults
        ]
        say_json(
            {
                "passed": not failed and not faults,
                "shapes": list(map(_record, reports)),
                "faults": faults,
            }
        )
    else:
        checks = sum(sum(report.checked.values()) for report in reports)
        faults_note = (
            f"; {counted(len(session.faults), 'fault')} in manifests" if session.faults else ""
        )
        passed = counted(len(reports) - failed, "shape")
        say(f"{passed} passed and {failed} failed, in {counted(checks, 'check')}{faults_note}")
    return CHECK_FAILED if failed else 0


def _verify_parts(folders: list[str], as_json: bool) -> int:
    from ..large.checking import verify_folder

    outcomes = list(map(verify_folder, folders))
    passed = not any(outcome.problems for outcome in outcomes)
    if as_json:
        say_json({"passed": passed, "folders": [outcome._asdict() for outcome in outcomes]})
    for folder, files, edges, measures, problems in () if as_json else outcomes:
        work = f"{counted(files, 'checksum')}; {', '.join(measures) or 'no invariant'} on {counted(edges, 'edge')}"
        say(
            "\n".join([f"FAILED  {folder}", *problems]) if problems else f"ok      {folder}: {work}"
        )
    return 0 if passed else CHECK_FAILED


def _place(problem: Any) -> dict[str, Any]:
    return dict(problem.place._asdict()) if problem.place else {}


def _record(report: "Report") -> dict[str, Any]:
    failures = [
        {
            "message": failure.headline,
            **_place(failure),
            "recipe": failure.recipe,
            **dict(failure.details),
        }
        for failure in report.failures
    ]
    counts = {
        "graphs": report.cases,
        "checks": sum(report.checked.values()),
        "refusals": report.refusals,
    }
    return {"name": report.shape.name, "passed": report.passed, **counts, "failures": failures}


@click.command("goldens")
@_TARGETS
@click.option("--update", is_flag=True, help="Write the goldens that differ or are missing.")
@click.option(
    "--dir",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the goldens are. The default is shapegen's own folder for built-in shapes, and ./goldens for yours.",
)
@catalogue_options
@click.pass_obj
def goldens(session: Session, targets: tuple[str, ...], update: bool, folder: Path | None) -> int:
    """Compare the output of each shape's examples with what was pinned.

    With no target, this takes the shapes of --catalogue, or else all the built-in ones. For built-in shapes --update
    also renews the site's counts of checked cases: those of the targets, or else of each manifest that changed.
    """
    from ..verify.goldens import difference, golden_path, render_golden

    def path_of(shape: Shape) -> Path:
        return golden_path(folder or (GOLDENS if shape.builtin else Path("goldens")), shape)

    shapes = session.select(targets)
    if update and not folder and not IS_CHECKOUT and any(shape.builtin for shape in shapes):
        raise ShapegenError(
            "installed-goldens",
            "the installed goldens are never rewritten; name a folder with --dir",
        )
    changed = 0
    for shape in with_progress(shapes, "Building"):
        try:
            current = render_golden(shape)
            message = difference(path_of(shape), current)
        except ShapegenError as error:
            session.note_faults([error])
            continue
        changed += message is not None
        if message and update:
            write_text(path_of(shape), current)
        if message:
            say(f"wrote {path_of(shape)}" if update else message)
    if update and not folder:
        _renew_tallies(shapes, only_stale=not targets)
    strays = []
    if not targets and not session.catalogues and not folder and not session.faults:
        strays = sorted(set(GOLDENS.glob("*/*.txt")) - set(map(path_of, shapes)))
    for stray in strays:
        say(f"{stray}: no shape has this golden; remove it")
    outcome = "written" if update else "different or missing"
    advice = "; if the change is meant, run again with --update" if changed and not update else ""
    say(f"{counted(len(shapes) - changed, 'golden')} unchanged, {changed} {outcome}{advice}")
    return CHECK_FAILED if strays or (changed and not update) else 0


def _renew_tallies(shapes: list[Shape], only_stale: bool) -> None:
    from ..verify import case_counts
    from ..verify.harness import verify_shape

    current = case_counts.stored_counts(shapes) if only_stale else {}
    if stale := [shape for shape in shapes if shape.builtin and shape not in current]:
        case_counts.store(list(map(verify_shape, with_progress(stale, "Counting checks"))))
        say(f"wrote {case_counts.COUNTS_FILE}")


COMMANDS = (verify, goldens)
