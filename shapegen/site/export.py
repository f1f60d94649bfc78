"""catalogue.json: the site as data. schemas/catalogue.schema.json describes it."""

from typing import Any

from .. import datasets, describe
from ..errors import ShapegenError
from ..manifest.schema import measure_descriptions
from ..registry import facts
from .figures import Figure
from .pages import Page

EXPORT_VERSION = 1


def catalogue_json(pages: list[Page]) -> str:
    """The shapes of some pages, with all measures and datasets."""
    export = {
        "version": EXPORT_VERSION,
        "shapes": [_page_record(page) for page in pages],
        "measures": dict(measure_descriptions()),
        "datasets": [describe.dataset_record(datasets.info(name)) for name in datasets.names()],
    }
    return describe.as_json(export) + "\n"


def _page_record(page: Page) -> dict[str, Any]:
    record = describe.record(page.shape)
    for invariant, row in zip(record["invariants"], page.rows, strict=True):
        invariant["checked"] = row.checked
    return {
        **record,
        "family": page.shape.family,
        "page": page.path,
        "manifest": page.manifest_path,
        "verified": not page.problems,
        "kinds": list(page.kinds),
        "properties": page.properties,
        "related": [other.shape.name for other in page.related],
        "figures": [_figure_record(figure) for figure in page.figures],
    }


def _figure_record(figure: Figure) -> dict[str, Any]:
    try:
        stated_facts = facts(figure.call.shape, **figure.call.values)
    except ShapegenError:  # a formula has no value at these knobs, which the page reports
        stated_facts = {}
    return {
        "recipe": figure.graph.recipe,
        "order": figure.graph.order,
        "size": figure.graph.size,
        "facts": stated_facts,
        "picture": f"{figure.path}.svg",
        "edges": f"{figure.path}.txt",
        "graphml": f"{figure.path}.graphml",
    }
