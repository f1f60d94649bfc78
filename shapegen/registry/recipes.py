"""Writing and reading recipes. A recipe is the text of a call: family.shape(knob=value, ...)."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ..errors import KnobError, ShapegenError, shorten
from ..expressions import show
from ..graph.core import Graph, StatedRecipe

# The name under which a recipe writes out a graph that no shape built.
LITERAL_GRAPH = "Graph"
_MAX_BRACKET_DEPTH = 40
_TOKEN = re.compile(
    r"""
      "(?:[^"\\]|\\.)*" | '[^']*'  # a quoted text, in which brackets and commas do not count
    | [][(){},]                    # a bracket or a comma
    """,
    re.VERBOSE,
)


def is_literal(recipe: object) -> bool:
    """Whether it is a recipe that writes out a graph, as `Graph(order=..., edges=...)`."""
    return isinstance(recipe, str) and recipe.lstrip().startswith(f"{LITERAL_GRAPH}(")


def spell(name: str, values: Mapping[str, Any]) -> str:
    """The recipe with this name and these knobs."""
    knobs = ", ".join(f"{knob}={spell_value(value)}" for knob, value in values.items())
    return f"{name}({knobs})"


def spell_value(value: Any) -> str:
    """A knob's value as a recipe writes it. A graph is its own recipe, or else is written out."""
    if not isinstance(value, Graph):
        return show(value)
    if _has_own_recipe(value):
        return str(value.recipe)
    fields = {
        "order": value.order,
        "edges": value.edges.tolist(),
        "directed": value.directed,
        "multigraph": value.multigraph,
    }
    if value.weights is not None:
        fields["weights"] = value.weights.tolist()
    return spell(LITERAL_GRAPH, fields)


def _has_own_recipe(graph: Graph) -> bool:
    """A recipe that a file merely states is not known to build the graph that was read."""
    return graph.recipe is not None and not isinstance(graph.recipe, StatedRecipe)


def loses_data(value: Any) -> bool:
    """Whether a knob's value is a graph with data, which a recipe does not write out."""
    if not isinstance(value, Graph):
        return False
    return bool(value.node_data or value.edge_data) and not _has_own_recipe(value)


def split(recipe: str) -> tuple[str, dict[str, str]]:
    """The name in a recipe, and the text of each knob. A bare name is a recipe too."""
    name, items = split_items(recipe)
    return name, assignments(items)


def split_items(recipe: str) -> tuple[str, list[str]]:
    """The name in a recipe, and the texts between the commas in its brackets."""
    name, bracket, rest = recipe.strip().partition("(")
    if not bracket:
        return name, []
    items = _split_at_commas(rest[:-1]) if rest.endswith(")") else None
    if items is None:
        message = f"cannot read `{shorten(recipe)}`; write it as name(knob=value, ...)"
        raise ShapegenError("bad-recipe", message)
    return name.strip(), items


def _split_at_commas(text: str) -> list[str] | None:
    """Split at the commas that are outside all brackets and quotes. The last may end the text.

    None if the brackets do not balance, or are nested too deeply.
    """
    items = []
    item_start = 0
    depth = 0
    for match in _TOKEN.finditer(text):
        token = match.group()
        if token in ("(", "[", "{"):
            depth += 1
        elif token in (")", "]", "}"):
            depth -= 1
        elif token == "," and depth == 0:
            items.append(text[item_start : match.start()])
            item_start = match.end()
        if not 0 <= depth <= _MAX_BRACKET_DEPTH:
            return None
    if depth != 0:
        return None
    last_item = text[item_start:]
    if last_item.strip():
        items.append(last_item)
    return items


def assignments(items: Iterable[str]) -> dict[str, str]:
    """The names and texts of some `name=value` items."""
    texts: dict[str, str] = {}
    for item in items:
        name, equals, text = item.partition("=")
        name = name.strip().replace("-", "_")
        if not equals or not name:
            message = f"write each knob as name=value, not `{shorten(item.strip(), 60)}`"
            raise KnobError("bad-recipe", message)
        if name in texts:
            raise KnobError("bad-recipe", f"the knob {name} is given twice; keep one")
        texts[name] = text.strip()
    return texts
