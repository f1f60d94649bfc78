"""`shapegen guess`: formulas for a shape's invariants, fitted to its graphs."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import ShapegenError, shorten
from ..hints import hint
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    counted,
    is_manifest_file,
    say,
    say_aside,
    with_progress,
)

if TYPE_CHECKING:
    from ..authoring.guessing.saving import Saved


@click.command("guess")
@click.argument("file")
@click.argument("measures", nargs=-1, metavar="[MEASURE]...")
@click.option("--write", is_flag=True, help="Add the claims to FILE, beside those that it has.")
@catalogue_options
@click.pass_obj
def guess(session: Session, file: str, measures: tuple[str, ...], write: bool) -> int:
    """Find formulas for the invariants of a manifest, and print them as YAML.

    It measures the shape at many knobs, fits the simplest formula, and keeps it only if it also
    holds at larger and lopsided knobs. Where nothing fits, a comment shows the values. Without a
    MEASURE it tries all of them; one that is named gets more work.
    """
    from ..authoring.guessing import saving
    from ..authoring.guessing.guesser import Guess, Guesser
    from ..authoring.guessing.writing import as_yaml
    from ..measures import MEASURES

    for name in measures:
        if name not in MEASURES:
            message = f"unknown measure '{shorten(name, 60)}'{hint(name, 'measure')}"
            raise ShapegenError("unknown-measure", message)
    if write and not is_manifest_file(file):
        raise click.UsageError("--write needs a manifest's file, whose name ends in .yaml")
    shape, knobs = session.call(file)
    if knobs:
        raise click.UsageError("guess studies a shape at all of its knobs, so leave them out")
    path = Path(file)
    original = b""
    if write:
        saving.require_writable(path)
        original = path.read_bytes()

    guesser = Guesser(shape)
    if guesser.table.failures:
        say_aside(f"warning: some allowed knob values fail to build: {guesser.table.failures[0]}")
    guesses = []
    for name in with_progress(list(dict.fromkeys(measures) or MEASURES), "Guessing"):
        found = guesser.guess(name, is_named=bool(measures))
        if found:
            guesses.append(found)
    if not write:
        say(as_yaml(guesses))
        return 0

    saved = saving.save(path, original, shape, guesses)
    standing = [found for found in guesses if found.measure not in saved.refuted]
    refuted = [Guess(name, [], "verify refuted the formula") for name in saved.refuted]
    say(as_yaml(standing + refuted))
    return _report(path, saved)


def _report(path: Path, saved: "Saved") -> int:
    say_aside(
        f"Added {counted(len(saved.added), 'invariant')} to {path}. Nothing else was changed."
    )
    if saved.report.passed:
        return 0
    say_aside(saved.report.problems())
    say_aside(f"{path} does not verify. To replace a false claim, delete it and run this again.")
    return CHECK_FAILED
