"""`shapegen facts`: a shape's exact invariants, from its manifest alone."""

import shlex

import click

from ..errors import ShapegenError, shorten
from ..expressions import show
from ..registry.building import prepare
from ..registry.calls import Call
from ..registry.facts import facts_of
from . import completers
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    is_manifest_file,
    json_option,
    report,
    say_aside,
    say_json,
    say_measures,
)
from .shape_command import ShapeCommand, word_arguments
from .words import Request, read_shape


@click.command("facts", cls=ShapeCommand)
@word_arguments("SHAPE", "[KNOB]... [MEASURE]...", completers.for_facts)
@click.option(
    "--conjectures/--no-conjectures",
    default=True,
    help="Include the formulas that were fitted to measurements and not proved. On by default.",
)
@json_option
@catalogue_options
@click.pass_obj
def facts(session: Session, words: list[str], conjectures: bool, as_json: bool) -> int:
    """Print a shape's known properties, without building it.

    The values come from the formulas in the shape's manifest, so the graph may be of any size.
    Name measures to print only those; `shapegen list measures` prints the choices. Long values are
    shortened, except with --json.

    \b
    Examples:
      shapegen facts petersen
      shapegen facts petersen diameter girth
      shapegen facts hypercube 100 order
      shapegen facts grid m=3 n=4 --json
    """
    shape, request = read_shape(session, words, takes_measures=True)
    call = prepare(shape, request.knobs)
    stated = facts_of(call, conjectures)
    missing = [measure for measure in request.measures if measure not in stated]
    if request.measures:
        stated = {measure: stated[measure] for measure in request.measures if measure in stated}
    if as_json:
        say_json(stated)
    else:
        say_measures(stated)

    if not stated and not missing:
        say_aside(f"The manifest states no exact value. {_advice(session, request, [])}")
        for claim in shape.claims(call.stream):
            if "is" not in claim.parts and claim.when is None:
                say_aside(f"It states that {claim.measure} {claim.statement()}.")
    for measure in missing:
        reason = _why_not_stated(call, measure, conjectures)
        advice = _advice(session, request, [measure])
        report(ShapegenError("fact-not-stated", f"{reason}. {advice}"))
    return CHECK_FAILED if missing else 0


def _why_not_stated(call: Call, measure: str, conjectures: bool) -> str:
    claims = [claim for claim in call.shape.claims(call.stream) if claim.measure == measure]
    start = f"the manifest of {call.shape.name} does not state {measure}"
    if not claims:
        return start
    applying = [claim for claim in claims if call.applies(claim)]
    exact = [claim for claim in applying if "is" in claim.parts]
    if any(conjectures or not claim.conjecture for claim in exact):
        return f"{measure} is too large to write down at these knobs"
    if exact:
        return f"{start}, except as a conjecture"
    if applying:
        statements = " and ".join(claim.statement() for claim in applying)
        return f"{start} exactly, only that {measure} {statements}"
    return f"{start} at these knobs"


def _advice(session: Session, request: Request, measures: list[str]) -> str:
    """The `measure` command for the same graph."""
    words = ["shapegen", "measure", request.text.partition("(")[0].strip()]
    if is_manifest_file(request.text):
        words[-1] = request.text
    for name, value in request.knobs.items():
        words.append(f"{name}={value if isinstance(value, str) else show(value)}")
    for folder in session.catalogues:
        words += ["--catalogue", str(folder)]
    if session.trust_code:
        words.append("--trust-code")
    return f"To measure the graph, run `{shorten(shlex.join([*words, *measures]))}`"
