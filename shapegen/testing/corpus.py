"""Graph files with an index of their right answers, for tests in any language."""

import hashlib
import io
import json
import math
import re
import warnings
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from ..errors import ShapegenError, ShapegenWarning
from ..files import whole_file, write_text
from ..formats.api import write
from ..formats.declarations import Format, by_name
from ..formats.features import Feature
from ..formats.losses import losses
from ..graph import Graph
from .pool import pool
from .questions import LINEAR, MANY_ANSWERS, Question, question_named
from .specimens import Specimen, Unknown, condition, nothing_matches

VERSION = 1
INDEX = "index.json"
USUAL_ANSWERS = (
    "order size loops parallel_edges components strong_components acyclic bipartite diameter girth triangles bridges "
    "articulation_points"
)
_FILE_NAME = re.compile(r"[a-z0-9-]+-[0-9a-f]{10}\.[a-z0-9]+")


def one_file_format(name: str) -> Format:
    if (format := by_name(name)).write_files:
        raise ShapegenError(
            "unknown-format", f"{format.name} is several files a graph; choose a format that is one"
        )
    if format.is_picture:
        raise ShapegenError(
            "unknown-format", f"{format.name} is a picture, which no program can read a graph from"
        )
    return format


def admitted(where: str | None, format: Format) -> Callable[[Specimen], bool]:
    """The graphs that match, and that the format holds whole. Their data does not count."""
    holds = condition(where)
    harmless = {Feature.NODE_DATA, Feature.EDGE_DATA}
    if format.counts_nodes_in_comment:
        harmless.add(Feature.ISOLATED)
    return lambda specimen: (
        holds(specimen) and all(loss.feature in harmless for loss in losses(specimen.graph, format))
    )


def file_bytes(graph: Graph, format: Format) -> bytes:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ShapegenWarning)
        write(graph, stream := io.BytesIO(), format=format.name)
    return stream.getvalue()


def extension(format: Format) -> str:
    return (*format.extensions, ".txt")[0]


def _portable(value: Any) -> Any:
    """JSON has no infinity, and many of its readers round a whole number beyond 2**53."""
    if isinstance(value, list):
        return list(map(_portable, value))
    return (
        str(value)
        if value in (math.inf, -math.inf) or (type(value) is int and abs(value) > 2**53)
        else value
    )


def _entry(
    specimen: Specimen, name: str, data: bytes, questions: Sequence[Question]
) -> dict[str, Any]:
    graph, answers = specimen.graph, {}
    for question in questions:
        try:
            answers[question.name] = _portable(question.right(specimen).value)
        except Unknown:
            continue
    entry = {"file": name, "recipe": specimen.recipe, "sha256": hashlib.sha256(data).hexdigest()}
    flags = {
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "weighted": graph.weights is not None,
    }
    source = (
        {"source": specimen.source}
        if graph.order and any(item.takes_source for item in questions)
        else {}
    )
    return (
        entry | {"order": graph.order, "size": graph.size} | flags | source | {"answers": answers}
    )


def _earlier_files(folder: Path) -> set[str]:
    """Those of a corpus that is there. Any other folder has to be empty, so that nothing of the user's is replaced."""
    try:
        index = json.loads((folder / INDEX).read_bytes())
        if index["shapegen_corpus"] > VERSION:
            raise ShapegenError(
                "unknown-version", f"{folder} holds a corpus of a later version; upgrade shapegen"
            )
        return {entry["file"] for entry in index["graphs"] if _FILE_NAME.fullmatch(entry["file"])}
    except (OSError, ValueError, KeyError, TypeError):
        # A run that was cut off leaves graph files with no index.
        present = {path.name for path in folder.iterdir()} if folder.is_dir() else set()
        if strangers := [
            name for name in present if not _FILE_NAME.fullmatch(name) and not name.startswith(".")
        ]:
            message = f"{folder} holds {min(strangers)} and no corpus; name a new or empty folder"
            raise ShapegenError("folder-in-use", message) from None
        return set()


def write_corpus(
    folder: Path, format_name: str, where: str | None, answers: Iterable[str], effort: int
) -> int:
    format, earlier = one_file_format(format_name), _earlier_files(folder)
    questions = [question_named(name) for name in dict.fromkeys(answers or USUAL_ANSWERS.split())]
    if vague := [item.name for item in questions if item.name in MANY_ANSWERS]:
        raise ShapegenError(
            "no-answer", f"{vague[0]} has many right answers; `shapegen check` can judge one"
        )
    if not (specimens := list(filter(admitted(where, format), pool(effort, LINEAR)))):
        raise nothing_matches(where, f" that {format.name} can hold")
    entries = []
    for specimen in specimens:
        # A name depends on the recipe alone, so a larger catalogue only adds files.
        stem = (
            re.sub(r"[^a-z0-9]+", "-", specimen.call.shape.short_name.lower())
            if specimen.call
            else "graph"
        )
        name = (
            f"{stem}-{hashlib.sha256(specimen.recipe.encode()).hexdigest()[:10]}{extension(format)}"
        )
        with whole_file(folder / name) as file:
            file.write(data := file_bytes(specimen.graph, format))
        entries.append(_entry(specimen, name, data, questions))
    head = json.dumps(
        {"shapegen_corpus": VERSION, "format": format.name, "where": where, "effort": effort}
    )
    write_text(
        folder / INDEX,
        f'{head[:-1]}, "graphs": [\n' + ",\n".join(map(json.dumps, entries)) + "\n]}\n",
    )
    for name in earlier - {entry["file"] for entry in entries}:
        (folder / name).unlink(missing_ok=True)
    return len(entries)
