"""`shapegen guess`: formulas for a shape's invariants, fitted to its graphs."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from . import completers
from .progress import with_progress
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    counted,
    is_manifest_file,
    say,
    say_aside,
)
from .shape_command import ShapeCommand, word_arguments
from .words import read_shape

if TYPE_CHECKING:
    from ..authoring.guessing.saving import Saved


@click.command("guess", cls=ShapeCommand)
@word_arguments("FILE", "[MEASURE]...", completers.for_guess)
@click.option("--write", is_flag=True, help="Add the formulas to the invariants in FILE.")
@catalogue_options
@click.pass_obj
def guess(session: Session, words: list[str], write: bool) -> int:
    """Find formulas for the invariants of your shape.

    FILE is its manifest. The command measures the shape at many knobs and fits the simplest
    formula. It keeps a formula only if it is also right at larger and lopsided knobs, and prints
    it as YAML. Where no formula fits, a comment shows the values.

    It tries every measure, unless you name some. It searches longer for one that you name.

    \b
    Examples:
      shapegen guess my-shape.yaml
      shapegen guess my-shape.yaml diameter --write
    """
    from ..authoring.guessing import saving
    from ..authoring.guessing.guesser import Guess, Guesser
    from ..authoring.guessing.writing import as_yaml
    from ..measures import MEASURES

    shape, request = read_shape(session, words, takes_measures=True)
    file, measures = request.text, request.measures
    if write and not is_manifest_file(file):
        raise click.UsageError("--write needs a manifest's file, whose name ends in .yaml")
    if request.knobs:
        raise click.UsageError("guess studies a shape at all of its knobs, so leave them out")
    path = Path(file)
    original = b""
    if write:
        saving.require_writable(path)
        original = path.read_bytes()

    say_aside(f"Building {shape.name} at many knobs ...")
    guesser = Guesser(shape)
    if guesser.table.failures:
        say_aside(f"warning: some allowed knob values fail to build: {guesser.table.failures[0]}")
    guesses = []
    for name in with_progress(list(dict.fromkeys(measures) or MEASURES), "Guessing", "measure"):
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
