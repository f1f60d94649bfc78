"""The text of a call: family.shape(knob=value, ...)."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..errors import KnobError, ShapegenError, shorten
from ..expressions import show
from ..graph.core import Graph, StatedRecipe

# How a recipe spells a graph that no shape built.
LITERAL_GRAPH = "Graph"
_MAX_NESTING = 40
_PUNCTUATION = re.compile(r""""(?:[^"\\]|\\.)*"|'[^']*'|[][(){},]""")


def is_literal(recipe: object) -> bool:
    return isinstance(recipe, str) and recipe.lstrip().startswith(f"{LITERAL_GRAPH}(")


def spell(name: str, values: Mapping[str, Any]) -> str:
    return f"{name}({', '.join(f'{knob}={spell_value(value)}' for knob, value in values.items())})"


def spell_value(value: Any) -> str:
    if not isinstance(value, Graph):
        return show(value)
    if value.recipe is not None and not isinstance(value.recipe, StatedRecipe):
        return value.recipe
    fields = {
        "order": value.order,
        "edges": value.edges.tolist(),
        "directed": value.directed,
        "multigraph": value.multigraph,
    }
    return spell(
        LITERAL_GRAPH,
        fields if value.weights is None else {**fields, "weights": value.weights.tolist()},
    )


def split(recipe: str) -> tuple[str, dict[str, str]]:
    """The name in a recipe, and the text of each knob. A bare name is a recipe too."""
    name, bracket, rest = recipe.strip().partition("(")
    if not bracket:
        return name, {}
    malformed = ShapegenError(
        "bad-recipe", f"cannot read `{shorten(recipe)}`; write it as name(knob=value, ...)"
    )
    if not rest.endswith(")"):
        raise malformed
    items, start, depth = [], 0, 0
    for mark in _PUNCTUATION.finditer(rest, endpos=len(rest) - 1):
        sign = mark.group()
        depth += (sign in ("(", "[", "{")) - (sign in (")", "]", "}"))
        if not 0 <= depth <= _MAX_NESTING:
            raise malformed
        if sign == "," and depth == 0:
            items.append(rest[start : mark.start()])
            start = mark.end()
    if depth:
        raise malformed
    last = rest[start:-1]
    return name.strip(), assignments([*items, last] if last.strip() else items)


def assignments(items: Iterable[str]) -> dict[str, str]:
    """The names and texts of some `name=value` items."""
    texts: dict[str, str] = {}
    for item in items:
        name, equals, text = item.partition("=")
        name = name.strip().replace("-", "_")
        if not equals or not name:
            raise KnobError(
                "bad-recipe", f"write each knob as name=value, not `{shorten(item.strip(), 60)}`"
            )
        if name in texts:
            raise KnobError("bad-recipe", f"the knob {name} is given twice; keep one")
        texts[name] = text.strip()
    return texts
