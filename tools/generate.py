"""Write the parts of the docs and the schema that are derived from the code.

    python tools/generate.py           rewrites them
    python tools/generate.py --check   names those that are stale, and changes nothing

To add a table to a page, put these two lines where it belongs:

    <!-- begin NAME: written by tools/generate.py -->
    <!-- end NAME -->

Then write a function that returns its text, and add `in_page(PAGE, NAME, function)` to `REGIONS`.
"""

import argparse
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import shapegen as sg
from shapegen.formats.declarations import FORMATS, Format
from shapegen.formats.features import Feature
from shapegen.manifest.model import NATIVE, FunctionBuild
from shapegen.measures import MEASURES
from shapegen.registry.glances import shape_entries
from shapegen.site.render import exact_facts
from shapegen.testing.questions import QUESTIONS, TOPICS

ROOT = Path(__file__).resolve().parent.parent
COMMAND = "python tools/generate.py"
SCHEMA_COLUMNS = 107


class Region(NamedTuple):
    """The generated text of a file, which lies between two pieces of text that are kept."""

    path: str
    before: str
    after: str
    make: Callable[[], str]


def in_page(path: str, name: str, make: Callable[[], str]) -> Region:
    """The region of a Markdown page between the comments that begin and end `name`."""
    before = f"<!-- begin {name}: written by tools/generate.py -->\n"
    return Region(path, before, f"<!-- end {name} -->\n", make)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table, with an empty line on each side."""
    lines = ["| " + " | ".join(headings) + " |", "|" + "---|" * len(headings)]
    for row in rows:
        lines.append("| " + " | ".join(row) + " |")
    return "\n" + "\n".join(lines) + "\n\n"


def counts() -> dict[str, int]:
    """The size of the catalogue and the library, by the noun that follows each number in prose."""
    shapes = [shape for shape in sg.shapes() if shape.builtin]
    deterministic = [shape for shape in shapes if not shape.seeded]
    return {
        "shapes": len(shapes),
        "families": len({shape.family for shape in shapes}),
        "deterministic shapes": len(deterministic),
        "shapes in YAML alone": sum(
            not isinstance(shape.streams[NATIVE].build, FunctionBuild) for shape in deterministic
        ),
        "exact facts": exact_facts(shapes),
        "measures": len(MEASURES),
        "questions": sum(map(len, TOPICS.values())),
        "file formats": len(FORMATS),
    }


def counts_table() -> str:
    descriptions = {
        "shapes": "Shapes",
        "families": "[Families](../catalogue/families.txt) of shapes",
        "deterministic shapes": "Deterministic shapes; the others are random",
        "shapes in YAML alone": "Deterministic shapes that are defined in YAML, with no Python",
        "exact facts": "Exact facts",
        "measures": "[Measures](measures.md) that shapegen can compute from a graph",
        "questions": "[Questions](questions.md) that `check` can ask; a few are also measures",
        "file formats": "[File formats](formats.md)",
    }
    rows = [(f"{count:,}", descriptions[noun]) for noun, count in counts().items()]
    return table(["Count", "What is counted"], rows)


def measures_table() -> str:
    rows = [(f"`{name}`", measure.meaning) for name, measure in MEASURES.items()]
    return table(["Measure", "Meaning"], rows)


def questions_tables() -> str:
    headings = ["Question", "Arguments", "The function returns", "Graphs", "Weights", "Max order"]
    sections = []
    for topic, questions in TOPICS.items():
        rows = []
        for question in questions:
            takes = ", ".join(argument.name for argument in question.takes)
            kind = [question.direction.value, question.weights.value, f"{question.max_order:,}"]
            rows.append([f"`{question.name}`", takes, question.returns.replace("|", r"\|"), *kind])
        sections.append(f"## {topic}\n{table(headings, rows)}")
    return "\n" + "".join(sections)


def measures_in_schema() -> str:
    """The keys of `invariants`, laid out like the rest of the file: on one line where they fit."""
    indent = " " * 8
    reference = '"$ref": "#/$defs/invariant"'
    entries = []
    for name, measure in MEASURES.items():
        description = f'"description": {json.dumps(measure.meaning, ensure_ascii=False)}'
        entry = f'{indent}"{name}": {{{description}, {reference}}}'
        if len(entry) >= SCHEMA_COLUMNS:
            lines = [f'"{name}": {{', f"  {description},", f"  {reference}", "}"]
            entry = "\n".join(indent + line for line in lines)
        entries.append(entry)
    return ",\n".join(entries)


def formats_table() -> str:
    rows = []
    for format in FORMATS.values():
        names = [format.name, *format.other_names]
        file_names = list(format.extensions)
        if format.stem:
            file_names.append(f"{format.stem}.*")
        uses = {
            "read": format.read,
            "write": True,
            "stream": format.can_stream,
            "parts": format.parts,
        }
        rows.append(
            (
                " ".join(f"`{name}`" for name in names),
                " ".join(f"`{name}`" for name in file_names),
                ", ".join(use for use, is_offered in uses.items() if is_offered),
                ", ".join(not_held(format)).capitalize(),
                "yes" if format.holds_recipe else "",
                format.note,
            )
        )
    return table(["Names", "Files", "Supports", "Cannot store", "Recipe", "Notes"], rows)


def not_held(format: Format) -> list[str]:
    """What a format cannot hold, in words."""
    words = {
        Feature.DIRECTED: "direction",
        Feature.UNDIRECTED: "undirected edges",
        Feature.LOOPS: "loops",
        Feature.PARALLEL: "parallel edges",
        Feature.ISOLATED: "isolated nodes",
        Feature.UNWEIGHTED: "edges without weights",
        Feature.WEIGHTS: "weights",
    }
    if Feature.WEIGHTS in format.holds:
        words[Feature.REALS] = "real weights"
        words[Feature.ZEROS] = "weights of 0"
        words[Feature.NEGATIVES] = "negative weights"
    if Feature.EDGE_DATA in format.holds:
        words[Feature.NODE_DATA] = "node data"
    else:
        words[Feature.EDGE_DATA] = "data"
    missing = [word for feature, word in words.items() if feature not in format.holds]
    if format.require_fit:
        missing.append("large graphs")
    return missing


def name_types() -> str:
    """The names that an editor completes."""
    shape_names = [name for entry in shape_entries() for name in (entry.name, *entry.other_names)]
    names_by_type = {"ShapeName": shape_names, "MeasureName": MEASURES, "QuestionName": QUESTIONS}
    blocks = []
    for type_name, names in names_by_type.items():
        lines = "".join(f'    "{name}",\n' for name in sorted(set(names)))
        blocks.append(f"{type_name}: TypeAlias = Literal[\n{lines}] | str\n")
    return "\n".join(blocks)


REGIONS = [
    Region(
        "shapegen/name_types.pyi",
        before="# begin names: written by tools/generate.py\n",
        after="# end names\n",
        make=name_types,
    ),
    in_page("docs/formats.md", "formats", formats_table),
    # JSON has no comments, so this region is found by the lines around it.
    Region(
        "schemas/shape.schema.json",
        before='Each is checked against the built graph.",\n'
        '      "type": ["object", "null"],\n'
        '      "additionalProperties": false,\n'
        '      "properties": {\n',
        after="\n      }\n",
        make=measures_in_schema,
    ),
    in_page("docs/questions.md", "questions", questions_tables),
    in_page("docs/site.md", "counts", counts_table),
    in_page("docs/measures.md", "measures", measures_table),
]


def refreshed(text: str, region: Region) -> str:
    """The text of a file, with the region made afresh."""
    head, before, rest = text.partition(region.before)
    _, after, tail = rest.partition(region.after)
    if not after:
        sys.exit(f"{region.path} lacks {region.before!r}, followed later by {region.after!r}")
    return head + before + region.make() + after + tail


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--check", action="store_true", help="fail if a file is stale")
    only_check = parser.parse_args().check

    status = 0
    for region in REGIONS:
        path = ROOT / region.path
        text = path.read_text(encoding="utf-8")
        fresh = refreshed(text, region)
        if fresh == text:
            continue
        if only_check:
            print(f"{region.path} is stale; run `{COMMAND}`")
            status = 1
        else:
            path.write_text(fresh, encoding="utf-8", newline="\n")
            print(f"wrote {region.path}")
    return status


if __name__ == "__main__":
    sys.exit(main())
