"""From shapes to the files of the site."""

from collections import defaultdict
from collections.abc import Iterable
from importlib.resources import files as package_files
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.data import YamlLexer

from .. import datasets, describe
from ..errors import shorten
from ..expressions import show
from ..expressions.typeset import typeset, typeset_name
from ..manifest.model import NATIVE, Shape
from ..manifest.schema import measure_descriptions
from ..resources import CATALOGUE
from ..verify.case_counts import tallies
from . import values
from .figures import DOWNLOADS
from .folder import write_files
from .pages import Page, Row, make_pages

EXPORT_VERSION = 1
_STATIC = ("style.css", "site.js", "gallery.js")


def render_site(shapes: Iterable[Shape], folder: Path) -> Path:
    """Write the site into a folder, and return its front page."""
    summaries = family_summaries()
    order = {family: at for at, family in enumerate(summaries)}
    shapes = sorted(shapes, key=lambda shape: (order.get(shape.family, -1), shape.name))
    counts = tallies(shapes)
    pages = make_pages({shape: counts[shape] for shape in shapes})
    families: dict[str, list[Page]] = defaultdict(list)
    statements: dict[str, list[tuple[Page, Row]]] = {
        measure: [] for measure in measure_descriptions()
    }
    for page in pages:
        families[page.shape.family].append(page)
        for row in page.rows:
            statements[row.claim.measure].append((page, row))
    published = [datasets.info(name) for name in datasets.names()]
    environment = _environment()
    files = {
        name: package_files(__package__).joinpath("static", name).read_bytes() for name in _STATIC
    }

    def render(path: str, template: str, **values: Any) -> None:
        text = (
            environment.get_template(template).render(root="../" * path.count("/"), **values) + "\n"
        )
        files[path] = text.encode(errors="replace")

    render(
        "index.html",
        "index.html",
        families=families,
        summaries=summaries,
        count=len(pages),
        facts=exact_facts(shapes),
    )
    stating = {measure: len({page for page, _ in rows}) for measure, rows in statements.items()}
    render("measures.html", "measures.html", stating=stating)
    render("datasets.html", "datasets.html", datasets=published)
    for measure, rows in statements.items():
        render(
            f"measures/{measure}.html",
            "measure.html",
            measure=measure,
            rows=rows,
            stating=stating[measure],
        )
    for page in pages:
        render(page.path, "shape.html", page=page, shape=page.shape)
        files[page.manifest_path] = page.manifest.encode()
        for figure in page.figures:
            files |= figure.files()
    export = {
        "version": EXPORT_VERSION,
        "shapes": [page.record() for page in pages],
        "measures": dict(measure_descriptions()),
        "datasets": [
            item._asdict() | {"addresses": [a._asdict() for a in item.addresses]}
            for item in published
        ],
    }
    files["catalogue.json"] = describe.as_json(export).encode() + b"\n"
    write_files(folder, files)
    return folder / "index.html"


def exact_facts(shapes: Iterable[Shape]) -> int:
    """A shape and a measure whose exact value it states count once, however many cases the statement has."""
    return sum(
        len({claim.measure for claim in shape.invariants if "is" in claim.parts})
        for shape in shapes
    )


def family_summaries() -> dict[str, str]:
    lines = (CATALOGUE / "families.txt").read_text(encoding="utf-8").splitlines()
    return dict(line.split(": ", 1) for line in lines if ": " in line and not line.startswith("#"))


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    lexer, formatter = YamlLexer(stripnl=False), HtmlFormatter(nowrap=True)
    environment.filters |= {
        "math": lambda tree: Markup(typeset(tree)),
        "math_name": lambda name: Markup(typeset_name(name)),
        "yaml": lambda text: Markup(highlight(text, lexer, formatter)),
        "show": show,
        "shorten": shorten,
        "thousands": "{:,}".format,
        "telling_knobs": values.telling_knobs,
    }
    environment.globals |= {
        "describe": describe,
        "meanings": measure_descriptions(),
        "downloads": DOWNLOADS,
        "kinds": values.KINDS,
        "properties": values.PROPERTIES,
        "native": NATIVE,
    }
    return environment
