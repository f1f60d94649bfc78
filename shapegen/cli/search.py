"""`shapegen search`: shapes by their words or their values."""

from typing import TYPE_CHECKING

import click

from .session import (
    Session,
    catalogue_options,
    json_option,
    say,
    say_aside,
    say_json,
    say_table,
)

if TYPE_CHECKING:
    from ..searching import Result

_HEADINGS = {
    "measure": "Measures",
    "question": "Questions for `shapegen check`",
    "format": "File formats",
    "family": "Families",
}


@click.command("search", context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, required=True)
@json_option
@catalogue_options
@click.pass_obj
def search(session: Session, words: tuple[str, ...], as_json: bool) -> None:
    """Search the shapes by words or by values, best match first.

    Words are looked for in names, tags and descriptions, and in the algorithms that a shape slows
    down. A measure with a value finds the shapes that can have it, each with the recipe of a small
    graph that does. Quote a comparison, so that the shell does not act on < or >.

    \b
    Examples:
      shapegen search snark
      shapegen search small world
      shapegen search dijkstra
      shapegen search girth 5
      shapegen search "girth >= 5" planar 3-regular
    """
    from .. import searching

    # Unknown options are let through for the sake of negative numbers, as in `least_eigenvalue -2`.
    for word in words:
        if word.startswith("-") and word.lstrip("-")[:1].isalpha():
            raise click.NoSuchOption(word)
    session.load()
    query = searching.read_query(words)
    results = searching.search(query)
    if as_json:
        say_json([result._asdict() for result in results])
        return

    if query.where:
        say_aside(f"Each recipe is a graph where {query.where}.")
    if results:
        _say_results(results)
    elif query.where:
        say_aside("No known graph matches. `shapegen list --where FORMULA --effort 3` tries more.")
    else:
        say_aside("Nothing matches. Try fewer words, or `shapegen list` for all shapes.")


def _say_results(results: "list[Result]") -> None:
    shapes = [result for result in results if result.kind == "shape"]
    say_table([(result.name, result.recipe or result.summary) for result in shapes])
    gap = "\n" if shapes else ""
    for kind, heading in _HEADINGS.items():
        rows = [(result.name, result.summary) for result in results if result.kind == kind]
        if rows:
            say(gap + heading)
            gap = "\n"
            say_table(rows, indent="  ")
