"""The data that the scripts of static/search/ work on.

It is written as scripts and not as JSON files, since a page that is opened from a folder may load
a script but may not fetch a file.
"""

import json
from collections.abc import Iterator, Sequence
from importlib.resources import files as package_files
from itertools import takewhile
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from .. import datasets
from ..formats.declarations import FORMATS
from ..hints import terms
from ..measures import MEASURES
from ..searching.phrases import flag_names, phrase_tables
from .manual import ManualPage, manual_pages
from .markdown import codes_in, plain_text
from .pages import Page
from .search_entries import search_entries

_STATIC_FILES = ("words.js", "conditions.js", "query.js", "matching.js", "results.js", "search.css")

# JavaScript's numbers are exact up to here.
_MAX_SAFE_INTEGER = 2**53


class Place(NamedTuple):
    """Something other than a shape that the search can find. Shapes are read from the gallery.

    The first five attributes are those of `SearchEntry`. `aliases` are other names for it.
    """

    kind: str
    title: str
    path: str
    text: str
    context: str = ""
    aliases: Sequence[str] = ()


def search_files(pages: list[Page]) -> dict[str, bytes]:
    """The search's scripts and its style sheet, by their paths in the site."""
    files = {}
    for name in _STATIC_FILES:
        source = package_files(__package__).joinpath("static", "search", name)
        files[f"search/{name}"] = source.read_bytes()

    places = [place._asdict() for place in _places(pages)]
    files["search/places.js"] = _script(
        PLACES=places, WORD_SYNONYMS=terms.rows("words"), USUAL_NAMES=terms.rows("names")
    )

    files["search/phrases.js"] = _script(
        PHRASES=phrase_tables(),
        FLAG_NAMES=flag_names(),
        COUNTS_OF_FEATURES=terms.listed("features"),
        FILLER_WORDS=terms.listed("filler"),
    )
    values = {page.shape.name: _value_record(*page.known) for page in pages}
    files["search/values.js"] = _script(VALUES=values)
    return files


def _script(**constants: Any) -> bytes:
    """JSON is JavaScript, and so is the `Infinity` that Python writes into it."""
    lines = []
    for name, value in constants.items():
        lines.append(f"const {name} = {json.dumps(value, separators=(',', ':'))};\n")
    return "".join(lines).encode()


def _value_record(recipes: list[str], values: dict[str, list[Any]]) -> dict[str, Any]:
    """The recipes, and a column for each measure. A constant column is cut to one entry."""
    columns = {}
    for name, column in values.items():
        if all(value is None for value in column):
            continue
        if all(value == column[0] for value in column):
            column = column[:1]
        columns[name] = [_for_javascript(value) for value in column]
    return {"recipes": recipes, "columns": columns}


def _for_javascript(value: Any) -> Any:
    """A long integer becomes text, for `BigInt`. A truth value becomes 0 or 1, which is shorter.

    The only lists are the parameters of strongly regular and distance-regular graphs. They stand
    for true.
    """
    if isinstance(value, bool | list):
        return int(bool(value))
    if isinstance(value, int) and abs(value) > _MAX_SAFE_INTEGER:
        return str(value)
    return value


def _places(pages: list[Page]) -> Iterator[Place]:
    for name, measure in MEASURES.items():
        yield Place("measure", name, f"measures/{name}.html", measure.meaning)
    for name in datasets.names():
        dataset = datasets.info(name)
        yield Place("dataset", name, f"datasets.html#{name}", dataset.summary, dataset.credit)
    yield from _formats()
    yield from _error_codes()
    yield from _requirement_codes(pages)
    for entry in search_entries():
        place = Place(entry.kind, entry.title, entry.path, entry.text, entry.context)
        yield place._replace(aliases=_aliases(place))


def _aliases(place: Place) -> list[str]:
    """A page of the manual is also known by its file's name, and a method by its last name."""
    if place.kind == "manual" and "#" not in place.path:
        return [PurePosixPath(place.path).stem]
    if place.kind == "api" and place.context:
        return [place.title.rpartition(".")[2], f"{place.context}.{place.title}"]
    return []


def _formats() -> Iterator[Place]:
    """Each format leads to its own section of the manual, or else to its row in the table."""
    page = manual_pages()["formats.md"]
    rows: dict[str, _TableRow] = {}
    for row in _table_rows(page):
        rows.setdefault(row.codes[0], row)
    sections = {section.title.lower(): section.anchor for section in page.sections}
    for name, format in FORMATS.items():
        row = rows[name]
        uses = "reads and writes" if format.read else "writes"
        files = f" ({', '.join(format.extensions)})" if format.extensions else ""
        text = f"shapegen {uses} this format{files}. {row.cells[-1]}"
        path = f"{page.path}#{sections.get(name, row.anchor)}"
        yield Place("format", name, path, text, aliases=(*format.other_names, *format.extensions))


def _error_codes() -> Iterator[Place]:
    """The rows of the manual's tables of codes. Those of its table of classes have capitals."""
    page = manual_pages()["errors.md"]
    for row in _table_rows(page):
        for code in row.codes:
            if code.islower():
                yield Place("error", code, f"{page.path}#{row.anchor}", " ".join(row.cells[1:]))


def _requirement_codes(pages: list[Page]) -> Iterator[Place]:
    """The codes that shapes add with `requires`."""
    for page in pages:
        by_code = {requirement.code: requirement for requirement in page.shape.requirements()}
        for code, requirement in by_code.items():
            text = requirement.message or f"The shape requires {requirement.that}."
            yield Place("error", code, f"{page.path}#requires", text, page.shape.short_name)


class _TableRow(NamedTuple):
    anchor: str
    # The code spans of the first cell.
    codes: list[str]
    cells: list[str]


def _table_rows(page: ManualPage) -> list[_TableRow]:
    """The rows whose first cell has a code span."""
    rows = []
    for position, token in enumerate(page.tokens):
        if token.type != "tr_open" or "id" not in token.attrs:
            continue
        inside = takewhile(lambda later: later.type != "tr_close", page.tokens[position:])
        cells = [part for part in inside if part.type == "inline"]
        texts = [plain_text(cell) for cell in cells]
        rows.append(_TableRow(str(token.attrs["id"]), codes_in(cells[0]), texts))
    return rows
