"""`shapegen goldens`: the output of each shape's examples against its golden file."""

from pathlib import Path

import click

from ..errors import ShapegenError
from ..files import write_text
from ..manifest.model import Shape
from ..resources import GOLDENS, IS_CHECKOUT
from .progress import with_progress
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    counted,
    say,
    targets_argument,
)


@click.command("goldens")
@targets_argument
@click.option("--update", is_flag=True, help="Write the goldens that differ or are missing.")
@click.option(
    "--dir",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the goldens are. The default is shapegen's own folder for built-in shapes, "
    "and ./goldens for yours.",
)
@catalogue_options
@click.pass_obj
def goldens(session: Session, targets: tuple[str, ...], update: bool, folder: Path | None) -> int:
    """Check that shapes still build the graphs that were recorded.

    With no target, this takes the shapes of --catalogue, or else all the built-in ones. For
    built-in shapes --update also renews the site's counts of checked cases: those of the targets,
    or else of each manifest that changed. It renews the values that search uses too.

    \b
    Examples:
      shapegen goldens my-shape.yaml --update
      shapegen goldens --catalogue shapes
    """
    shapes = session.select(targets)
    builtin_shapes = [shape for shape in shapes if shape.builtin]
    updates_in_place = update and not folder
    if updates_in_place and builtin_shapes and not IS_CHECKOUT:
        raise ShapegenError(
            "installed-goldens",
            "the installed goldens are never rewritten; name a folder with --dir",
        )

    changed = _compare(session, shapes, folder, update)
    if updates_in_place:
        _renew_case_counts(builtin_shapes, only_stale=not targets)
        _renew_search_values(builtin_shapes)

    # A golden is known to have no shape only if every built-in shape was loaded.
    has_all_builtin_shapes = not targets and not session.catalogues and not session.faults
    strays = []
    if has_all_builtin_shapes and not folder:
        strays = _stray_goldens(shapes)
    for stray in strays:
        say(f"{stray}: no shape has this golden; remove it")

    say(_totals(len(shapes) - changed, changed, update))
    if strays or (changed and not update):
        return CHECK_FAILED
    return 0


def _golden_file(shape: Shape, folder: Path | None) -> Path:
    from ..verify.goldens import golden_path

    if folder is None:
        folder = GOLDENS if shape.builtin else Path("goldens")
    return golden_path(folder, shape)


def _compare(session: Session, shapes: list[Shape], folder: Path | None, update: bool) -> int:
    """Print how each golden differs, or with `update` rewrite it. Returns how many differ."""
    from ..verify.goldens import difference, render_golden

    changed = 0
    for shape in with_progress(shapes, "Building"):
        file = _golden_file(shape, folder)
        try:
            current = render_golden(shape)
            message = difference(file, current)
        except ShapegenError as error:
            session.note_faults([error])
            continue
        if message is None:
            continue
        changed += 1
        if update:
            write_text(file, current)
            say(f"wrote {file}")
        else:
            say(message)
    return changed


def _renew_case_counts(shapes: list[Shape], only_stale: bool) -> None:
    """Verify built-in shapes, and store on how many cases each invariant was checked."""
    from ..verify import case_counts
    from ..verify.workers import verifying, worker_count

    if only_stale:
        up_to_date = case_counts.stored_counts(shapes)
        shapes = [shape for shape in shapes if shape not in up_to_date]
    if shapes:
        with verifying(shapes, worker_count(shapes)) as coming:
            reports = [next(coming) for _shape in with_progress(shapes, "Verifying")]
        case_counts.store(reports)
        say(f"wrote {case_counts.COUNTS_FILE}")


def _renew_search_values(shapes: list[Shape]) -> None:
    """Measure the built-in shapes whose stored values are out of date, and store the new ones."""
    from ..testing import known_values

    stale = [shape for shape in shapes if not known_values.is_stored(shape.name)]
    if stale:
        known_values.store(with_progress(stale, "Measuring"))
        say(f"wrote {known_values.VALUES_FILE}")


def _stray_goldens(shapes: list[Shape]) -> list[Path]:
    """The files in shapegen's own folder of goldens that belong to none of these shapes."""
    expected = {_golden_file(shape, None) for shape in shapes}
    return sorted(set(GOLDENS.glob("*/*.txt")) - expected)


def _totals(unchanged: int, changed: int, update: bool) -> str:
    start = f"{counted(unchanged, 'golden')} unchanged, {changed}"
    if update:
        return f"{start} written"
    if changed:
        return f"{start} different or missing; if the change is meant, run again with --update"
    return f"{start} different or missing"
