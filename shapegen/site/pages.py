"""Rendering the pages. All values are worked out here, so that a template looks like the page it makes."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from .. import describe
from ..errors import LimitError, ShapegenError, shorten
from ..expressions import show
from ..files import write_text
from ..manifest.model import NATIVE, Claim, Shape
from ..manifest.schema import measure_descriptions
from ..registry.building import build_call, prepare, stated_count
from ..registry.calls import Call
from ..verify.cases import pinned
from .picture import MAX_EDGES, can_draw, picture

# Each file that we write says so near its top. Only such files are ever replaced or removed.
_SIGNATURE = "Rendered by shapegen docs"
_MAX_PICTURES = 4


def render_site(shapes: Iterable[Shape], folder: Path) -> Path:
    """Write the site into a folder, and return its front page."""
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    def render(template: str, **values: Any) -> str:
        return environment.get_template(template).render(signature=_SIGNATURE, **values) + "\n"

    pages = [_page(shape) for shape in sorted(shapes, key=lambda shape: (shape.builtin, shape.name))]
    families = [(name, list(members)) for name, members in groupby(pages, lambda page: page["shape"].family)]
    files = {
        "style.css": render("style.css"),
        "index.html": render("index.html", families=families, count=len(pages), root=""),
        "measures.html": render("measures.html", measures=measure_descriptions(), root=""),
        **{page["path"]: render("shape.html", **page, root="../") for page in pages},
    }
    for name in files:
        if (folder / name).exists() and not _is_ours(folder / name):
            message = f"{folder / name} was not written by shapegen, so it is left alone; choose another folder"
            raise ShapegenError("folder-in-use", message)
    for name, text in files.items():
        write_text(folder / name, text)
    for old in folder.glob("shapes/*.html"):
        if f"shapes/{old.name}" not in files and _is_ours(old):
            old.unlink()
    return folder / "index.html"


def _is_ours(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return _SIGNATURE.encode() in file.read(400)


def _page(shape: Shape) -> dict[str, Any]:
    examples = pinned(shape)
    default = prepare(shape, examples[0])
    meanings = measure_descriptions()
    return {
        "shape": shape,
        "path": f"shapes/{shape.name}.html",
        "source": f"catalogue/{shape.family}/{Path(shape.place.file).name}"
        if shape.builtin
        else Path(shape.place.file).name,
        "paragraphs": [text for text in re.split(r"\n\s*\n", shape.description) if text],
        "figures": list(_figures(shape, examples)),
        "python": describe.python_call(shape, examples[0]),
        "making": describe.making(shape),
        "shell": describe.shell_call(shape, examples[0]),
        "knobs": [(knob, show(knob.default)) for knob in shape.parameters.values()],
        "claims": [(claim, meanings[claim.measure], _value(claim, default)) for claim in shape.invariants],
        "streams": {name: stream for name, stream in shape.streams.items() if name != NATIVE},
        "references": [(item.title, describe.address(item), describe.citation(item)) for item in shape.references],
    }


def _figures(shape: Shape, examples: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    drawn = 0
    for knobs in examples:
        call = prepare(shape, knobs)
        graph = build_call(call) if (stated_count(call, "size") or 0) <= MAX_EDGES else None
        if graph is not None and can_draw(graph) and (drawn := drawn + 1) <= _MAX_PICTURES:
            changed = [f"{name}={show(value)}" for name, value in knobs.items() if value != examples[0][name]]
            caption = shorten(", ".join(changed), 90) or ("the defaults" if knobs else "")
            yield {"svg": picture(graph), "caption": caption, "order": graph.order, "size": graph.size}


def _value(claim: Claim, call: Call) -> str:
    """The claim's formulas worked out at a call, or nothing if it does not apply there."""
    try:
        values = [formula.evaluate(call.scope) for formula in claim.parts.values()] if call.applies(claim) else []
    except LimitError:
        return "too large to show"
    return ", ".join(
        shorten(show(value) if isinstance(value, int | list) or value is None else f"{float(value):.6g}", 70)
        for value in values
    )
