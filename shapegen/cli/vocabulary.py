"""The names that commands take besides shapes: measures, questions, formats and families.

Their tables are imported on first use, as a plain build needs none of them.
"""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ..errors import ShapegenError, shorten
from ..hints import hint
from ..registry import names

if TYPE_CHECKING:
    from ..formats.declarations import Format
    from ..testing.questions import Question

Record = dict[str, Any]

_OTHER_MEASURE_NAMES = {"nodes": "order", "vertices": "order", "edges": "size"}


def _normalized(word: str) -> str:
    return word.lower().replace("-", "_").replace(" ", "_")


def find_measure(word: str) -> str | None:
    """The measure that a word means, in either case, and with `-` for `_`."""
    from ..measures import MEASURES

    name = _normalized(word)
    name = _OTHER_MEASURE_NAMES.get(name, name)
    return name if name in MEASURES else None


def measures_in(words: Sequence[str]) -> list[str]:
    """The measures in some words, such as `girth,diameter` or `chromatic number`."""
    rest = [part for word in words for part in word.split(",") if part]
    measures = []
    while rest:
        for count in (3, 2, 1):
            found = find_measure("_".join(rest[:count]))
            if found:
                break
        if not found:
            raise _unknown_measure(rest[0])
        measures.append(found)
        del rest[:count]
    return list(dict.fromkeys(measures))


def _unknown_measure(word: str) -> ShapegenError:
    advice = hint(word, "measure")
    if find_question(word):
        advice = "; it is a question, which `shapegen check` can ask a program"
        advice += ". `shapegen list measures` prints the measures"
    return ShapegenError("unknown-measure", f"unknown measure '{shorten(word, 60)}'{advice}")


def find_question(word: str) -> "Question | None":
    from ..testing.questions import question_named

    try:
        return question_named(_normalized(word))
    except ShapegenError:
        return None


def find_format(word: str) -> "Format | None":
    from ..formats.declarations import by_name

    try:
        return None if "." in word else by_name(word)
    except ShapegenError:
        return None


def has_format_ending(file_name: str) -> bool:
    from ..formats.declarations import by_file_name

    return by_file_name(file_name) is not None


def family_records() -> list[Record]:
    summaries = names.family_summaries()
    full_names = names.full_names()
    records = []
    for family in names.families():
        count = sum(name.startswith(f"{family}.") for name in full_names)
        records.append({"name": family, "shapes": count, "summary": summaries.get(family, "")})
    return records


def measure_names() -> list[str]:
    return [record["name"] for record in measure_records()]


def measure_records() -> list[Record]:
    from ..measures import MEASURES

    return [
        {"name": name, "summary": measure.meaning, "cost": measure.cost.name.lower()}
        for name, measure in MEASURES.items()
    ]


def question_record(question: "Question") -> Record:
    return {
        "name": question.name,
        "summary": question.returns,
        "takes": [argument.name for argument in question.takes],
        "graphs": question.direction.value,
        "weights": question.weights.value,
        "max_order": question.max_order,
    }


def question_records() -> list[Record]:
    """Every measure is a question too."""
    from ..testing.questions import QUESTIONS

    return [question_record(QUESTIONS[name]) for name in sorted(QUESTIONS)]


def format_record(format: "Format") -> Record:
    return {
        "name": format.name,
        "other_names": list(format.other_names),
        "endings": list(format.extensions),
        "read": format.read is not None,
        "streams": format.can_stream,
        # The note is written for the manual, and may have Markdown links.
        "summary": re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", format.note),
    }


def format_records() -> list[Record]:
    from ..formats.declarations import FORMATS

    return [format_record(format) for format in FORMATS.values()]


# What `shapegen list` prints besides shapes.
def layout_records() -> list[Record]:
    return [{"name": name, "summary": _LAYOUT_SUMMARIES[name]} for name in layout_names()]


_LAYOUT_SUMMARIES = {
    "circle": "On a circle, in the order of the node numbers.",
    "line": "On a line, in the order of the node numbers.",
    "tree": "Level by level, with node 0 at the top.",
    "radial": "In rings around the most central node.",
    "layers": "Each node below its predecessors, or by distance from node 0.",
    "bipartite": "In two rows.",
    "planar": "Without crossing edges.",
    "symmetric": "On rings, so that a rotation is an automorphism.",
    "communities": "In a ring of clusters.",
    "stress": "With distances on the page close to distances in the graph.",
}

TABLES: dict[str, Callable[[], list[Record]]] = {
    "families": family_records,
    "measures": measure_records,
    "questions": question_records,
    "formats": format_records,
    "layouts": layout_records,
}


def format_names() -> list[str]:
    return [record["name"] for record in format_records()]


def readable_format_names() -> list[str]:
    return [record["name"] for record in format_records() if record["read"]]


def one_file_format_names() -> list[str]:
    """The formats in which a program can be given a graph."""
    from ..formats.declarations import FORMATS

    return [name for name, one in FORMATS.items() if not one.write_files and not one.is_picture]


def merge_rules() -> list[str]:
    from ..formats.merging import MERGE_RULES

    return list(MERGE_RULES)


def layout_names() -> list[str]:
    """The layouts that a manifest can name. The schema lists them, and needs no SciPy."""
    from ..manifest.schema import shape_schema

    return list(shape_schema()["properties"]["drawing"]["properties"]["layout"]["enum"])
