"""From shapes to the files of the site, through the Jinja templates."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from importlib.resources import files as package_files
from itertools import pairwise
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.data import YamlLexer

from .. import datasets, describe
from ..drawing import picture
from ..errors import shorten
from ..expressions import show
from ..expressions.typeset import typeset, typeset_name
from ..manifest.model import NATIVE, Shape
from ..manifest.schema import measure_descriptions
from ..registry.names import family_summaries
from ..verify.case_counts import case_counts_of
from . import docstrings, filters, manual
from .api import public_modules
from .bugs import bugs_found_by, bugs_replayed_by
from .code_blocks import code_block, highlighted
from .export import catalogue_json
from .figures import DOWNLOADS, caption_knobs
from .folder import write_files
from .links import Links, shipped_files
from .markdown import anchor_of
from .measure_pages import measure_pages
from .pages import Page, make_pages
from .prose import inline_html, manual_html, text_renderer
from .questions import QuestionPage, question_pages, question_path
from .search_index import search_files

_STATIC_FILES = ("style.css", "reading.css", "site.js", "gallery.js")

Track = Callable[[Sequence[Any], str], Iterable[Any]]


class _Site:
    """The site's files, gathered in memory by their paths."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self._environment = _template_environment()

    def render(self, path: str, template: str, **values: Any) -> None:
        # Links are relative, so that the site works from any folder or address.
        root = "../" * path.count("/")
        text = self._environment.get_template(template).render(root=root, path=path, **values)
        self.files[path] = (text + "\n").encode(errors="replace")


def _without_progress(items: Sequence[Any], _description: str) -> Iterable[Any]:
    return items


def render_site(
    shapes: Iterable[Shape],
    folder: Path,
    *,
    track: Track = _without_progress,
    preview: bool = False,
) -> Path:
    """Write a static site for some shapes, as `shapegen docs` does for all.

    Args:
        shapes: The shapes that get a page. A user's shape is verified for its page.
        folder: Where the site goes. An earlier site there is replaced, and other files stay.
        track: Shows the progress. It gets the items of each long step and the step's name, and
            yields the items.
        preview: Whether to save time by letting the search by value cover only the defaults and
            examples of a user's shape. The pages are the same.

    Returns:
        The path of the front page.

    Raises:
        ShapegenError: `folder-in-use` if a file that shapegen did not write is in the way.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> from shapegen.site import render_site
        >>> render_site([sg.shape("petersen")], Path("site")).as_posix()
        'site/index.html'
    """
    ordered = _in_gallery_order(shapes)
    case_counts = zip(track(ordered, "Describing"), case_counts_of(ordered), strict=True)
    pages = make_pages(case_counts, preview)

    site = _Site()
    for name in _STATIC_FILES:
        site.files[name] = package_files(__package__).joinpath("static", name).read_bytes()
    _add_gallery(site, pages)
    _add_measure_pages(site, pages)
    _add_shape_pages(site, track(pages, "Drawing"))
    links = Links(pages)
    _add_manual(site, links)
    _add_api_reference(site, links)
    _add_question_pages(site, links)
    published = [datasets.info(name) for name in datasets.names()]
    site.render("datasets.html", "datasets.html", datasets=published)
    site.files["catalogue.json"] = catalogue_json(pages).encode()

    write_files(folder, site.files)
    return folder / "index.html"


def _in_gallery_order(shapes: Iterable[Shape]) -> list[Shape]:
    """A user's own families first, and then the built-in ones as families.txt lists them."""
    rank = {family: position for position, family in enumerate(family_summaries())}
    return sorted(shapes, key=lambda shape: (rank.get(shape.family, -1), shape.name))


def _add_gallery(site: _Site, pages: list[Page]) -> None:
    families: dict[str, list[Page]] = defaultdict(list)
    for page in pages:
        families[page.shape.family].append(page)
    site.files.update(search_files(pages))
    site.render(
        "index.html",
        "index.html",
        families=families,
        summaries=family_summaries(),
        count=len(pages),
        first_manual_page=manual.reading_order()[1],
        facts=exact_facts(page.shape for page in pages),
    )


def _add_measure_pages(site: _Site, pages: list[Page]) -> None:
    """A page for each measure with every invariant about it, and the list of all measures."""
    shape_counts = {}
    for measure in measure_pages(pages):
        shape_counts[measure.name] = len(measure.statements)
        site.render(measure.path, "measure.html", measure=measure)
    site.render("measures.html", "measures.html", shape_counts=shape_counts)


def _add_shape_pages(site: _Site, pages: Iterable[Page]) -> None:
    for page in pages:
        site.render(page.path, "shape.html", page=page, shape=page.shape)
        site.files[page.manifest_path] = page.manifest.encode()
        for figure in page.figures:
            site.files.update(figure.files())


def _add_manual(site: _Site, links: Links) -> None:
    order = manual.reading_order()
    following = dict(pairwise(order))
    preceding = {later: earlier for earlier, later in following.items()}
    for page in manual.manual_pages().values():
        site.render(
            page.path,
            "manual.html",
            page=page,
            body=manual_html(page, links),
            menu=manual.menu(),
            preceding=preceding.get(page),
            following=following.get(page),
        )
    for path, file in shipped_files().items():
        site.files[path] = file.read_bytes()


def _add_api_reference(site: _Site, links: Links) -> None:
    modules = public_modules()
    for module in modules:
        path_of_code = partial(links.of_code_in_docstring, module)
        prose = text_renderer(module.path, links, path_of_code)
        site.render(module.path, "module.html", module=module, modules=modules, prose=prose)
    site.render("api/index.html", "api.html", modules=modules)


def _add_question_pages(site: _Site, links: Links) -> None:
    topics: dict[str, list[QuestionPage]] = defaultdict(list)
    for page in question_pages().values():
        topics[page.topic].append(page)
    for page in question_pages().values():
        prose = text_renderer(page.path, links, question_path)
        site.render(page.path, "question.html", page=page, topics=topics, prose=prose)
        example = page.example
        if example and example.picture not in site.files:
            site.files[example.picture] = picture(example.graph).encode()
    other_measures = [name for name in measure_descriptions() if name not in question_pages()]
    site.render("questions/index.html", "questions.html", topics=topics, measures=other_measures)


def exact_facts(shapes: Iterable[Shape]) -> int:
    """The number of pairs of a shape and a measure whose exact value it states.

    A pair counts once, even if several invariants cover it under different conditions.
    """
    total = 0
    for shape in shapes:
        measures = {claim.measure for claim in shape.invariants if "is" in claim.parts}
        total += len(measures)
    return total


@cache
def _template_environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    lexer = YamlLexer(stripnl=False)
    formatter = HtmlFormatter(nowrap=True)
    environment.filters |= {
        "math": lambda tree: Markup(typeset(tree)),
        "math_name": lambda name: Markup(typeset_name(name)),
        "yaml": lambda text: Markup(highlight(text, lexer, formatter)),
        "code_block": code_block,
        "highlighted": highlighted,
        "inline": inline_html,
        "anchor": anchor_of,
        "parts": docstrings.parts_of,
        "summary": docstrings.summary_of,
        "show": show,
        "shorten": shorten,
        "thousands": "{:,}".format,
        "caption_knobs": caption_knobs,
    }
    environment.globals |= {
        "describe": describe,
        "meanings": measure_descriptions(),
        "downloads": DOWNLOADS,
        "kinds": filters.KINDS,
        "properties": filters.PROPERTIES,
        "native": NATIVE,
        "bugs_found_by": bugs_found_by,
        "bugs_replayed_by": bugs_replayed_by,
    }
    return environment
