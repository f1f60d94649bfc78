"""`shapegen list`: the shapes, the recipes that have some properties, or the other names in use.

A module named `list` would hide the built-in type in the package's `__init__`.
"""

import click

from ..errors import ShapegenError, nearest_spelling, shorten
from ..registry import names
from . import completers, vocabulary
from .check import effort_option
from .session import (
    Session,
    catalogue_options,
    counted,
    json_option,
    say_aside,
    say_json,
    say_table,
)


@click.command("list")
@click.argument("family", required=False, shell_complete=completers.for_list)
@click.option("--families", "table", flag_value="families", help="List the families of shapes.")
@click.option("--measures", "table", flag_value="measures", help="List what `measure` computes.")
@click.option("--questions", "table", flag_value="questions", help="List what `check` can ask.")
@click.option("--formats", "table", flag_value="formats", help="List the file formats.")
@click.option("--layouts", "table", flag_value="layouts", help="List the layouts of `draw`.")
@click.option(
    "--where",
    metavar="FORMULA",
    help='List recipes with these properties, as in "planar and girth > 4".',
)
@click.option(
    "--per-shape",
    type=int,
    default=1,
    show_default=True,
    help="With --where, the most recipes from one shape.",
)
@effort_option
@json_option
@catalogue_options
@click.pass_obj
def list_shapes(
    session: Session,
    family: str | None,
    table: str | None,
    where: str | None,
    per_shape: int,
    effort: int,
    as_json: bool,
) -> None:
    """List the shapes, or the families, measures, questions, formats or layouts.

    With --where it lists recipes of graphs that have some properties, the smallest first. The
    formula may use any measure.

    \b
    Examples:
      shapegen list
      shapegen list trees
      shapegen list measures
      shapegen list --where "planar and girth > 4"
    """
    session.load()
    if str(family).lower() not in names.families():  # a user's family may have any name
        if family in vocabulary.TABLES and table is None:
            family, table = None, family
        elif family in ("shapes", "all"):
            family = None
        elif family is not None:
            _refuse_other_names(family)

    if table is not None:
        if family is not None or where is not None:
            raise click.UsageError(f"the list of {table} takes no family and no --where")
        _list_table(table, as_json)
    elif where is not None:
        _list_recipes(family, where, per_shape, effort, as_json)
    elif as_json:
        records = [
            {"name": shape.name, "summary": shape.summary, "knobs": list(shape.parameters)}
            for shape in names.of_family(family)
        ]
        say_json(records)
    else:
        say_table(list(names.summaries(family).items()))


def _refuse_other_names(word: str) -> None:
    """Refuse a word that is no family, if it is meant for another list or command."""
    if word in ("dataset", "datasets"):
        hint = "; `shapegen dataset list` prints the datasets"
    elif word in (name.partition(".")[2] for name in names.builtin_names()):
        hint = f"; it is a shape, which `shapegen show {word}` describes"
    elif nearest := nearest_spelling(word, vocabulary.TABLES):
        hint = f"; did you mean `shapegen list {nearest}`?"
    else:
        return
    raise ShapegenError("unknown-family", f"unknown family '{shorten(word, 60)}'{hint}")


def _list_table(table: str, as_json: bool) -> None:
    records = vocabulary.TABLES[table]()
    if as_json:
        say_json(records)
        return
    rows = []
    for record in records:
        details = []
        if table == "families":
            details = [counted(record["shapes"], "shape")]
        elif table == "formats":
            details = ["read, write" if record["read"] else "write", " ".join(record["endings"])]
        rows.append([record["name"], *details, record["summary"]])
    say_table(rows)


def _list_recipes(
    family: str | None, where: str, per_shape: int, effort: int, as_json: bool
) -> None:
    from ..testing.search import matching

    records = []
    rows = []
    for found in matching(where, per_shape, effort, names.of_family(family)):
        order, size = found.extent
        records.append({"recipe": found.recipe, "order": order, "size": size})
        rows.append((counted(order, "node"), counted(size, "edge"), found.recipe))

    if as_json:
        say_json(records)
    elif rows:
        say_table(rows)
    else:
        say_aside("No recipe that was tried has these properties; --effort tries more.")
