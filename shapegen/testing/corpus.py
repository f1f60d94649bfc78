"""Graph files with an index of their right answers, for tests in any language."""

import hashlib
import json
import math
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from ..errors import ShapegenError
from ..files import whole_file, write_text
from ..formats.declarations import Format
from .cases import Case
from .given import SOURCE
from .graph_files import cannot_hold, extension, file_bytes, one_file_format
from .judging import right_value
from .pool import STRESS_ORDER, Reach, accept_effort, pool
from .pool.conditions import Condition, nothing_matches
from .pool.specimens import Specimen, Unknown
from .questions import Question, question_named

VERSION = 1
INDEX = "index.json"
USUAL_ANSWERS = (
    "order",
    "size",
    "loops",
    "parallel_edges",
    "components",
    "strong_components",
    "acyclic",
    "bipartite",
    "diameter",
    "girth",
    "triangles",
    "bridges",
    "articulation_points",
)
_FILE_NAME = re.compile(r"[a-z0-9-]+-[0-9a-f]{10}\.[a-z0-9]+")


def write_corpus(
    folder: Path,
    format_name: str,
    where: str | None,
    answers: Iterable[str],
    effort: int,
    track: Callable[[Iterable[Specimen]], Iterable[Specimen]] = iter,
) -> int:
    """Write the files and their index, and give the number of graphs.

    `track` passes on the graphs that are considered, and may show the progress.
    """
    format = one_file_format(format_name)
    earlier = _earlier_files(folder)
    questions = [_storable(name) for name in dict.fromkeys(answers or USUAL_ANSWERS)]
    condition = Condition(where)
    # The stress shapes are at one size, whatever the effort.
    reach = Reach(STRESS_ORDER, accept_effort(effort), large_orders=(STRESS_ORDER,))
    entries = []
    for specimen in track(pool(reach)):
        if condition.holds(specimen) and not cannot_hold(format, specimen.graph):
            name = _file_name(specimen, format)
            data = file_bytes(specimen.graph, format)
            with whole_file(folder / name) as file:
                file.write(data)
            entries.append(_entry(specimen, name, data, questions))
    if not entries:
        raise nothing_matches(where, f" that {format.name} can hold")

    # One graph on each line, so that the index reads well in a diff.
    head = {"shapegen_corpus": VERSION, "format": format.name, "where": where, "effort": effort}
    opening = json.dumps(head).removesuffix("}")
    lines = ",\n".join(json.dumps(entry) for entry in entries)
    write_text(folder / INDEX, f'{opening}, "graphs": [\n{lines}\n]}}\n')
    for name in earlier - {entry["file"] for entry in entries}:
        (folder / name).unlink(missing_ok=True)
    return len(entries)


def _storable(name: str) -> Question:
    question = question_named(name)
    if not question.has_value:
        message = f"{question.name} has many right answers; `shapegen check` can judge one"
        raise ShapegenError("no-answer", message)
    if question.takes not in ((), (SOURCE,)):
        message = f"{question.name} takes arguments that an index lacks; use `shapegen check`"
        raise ShapegenError("no-answer", message)
    return question


def _file_name(specimen: Specimen, format: Format) -> str:
    """It depends on the recipe alone, so a larger catalogue only adds files."""
    stem = "graph"
    if specimen.call:
        stem = re.sub(r"[^a-z0-9]+", "-", specimen.call.shape.short_name.lower())
    digest = hashlib.sha256(specimen.recipe.encode()).hexdigest()[:10]
    return f"{stem}-{digest}{extension(format)}"


def _entry(
    specimen: Specimen, name: str, data: bytes, questions: Sequence[Question]
) -> dict[str, Any]:
    graph = specimen.graph
    entry = {
        "file": name,
        "recipe": specimen.recipe,
        "sha256": hashlib.sha256(data).hexdigest(),
        "order": graph.order,
        "size": graph.size,
        "directed": graph.directed,
        "multigraph": graph.multigraph,
        "weighted": graph.weights is not None,
    }
    if graph.order and any(question.takes for question in questions):
        entry["source"] = specimen.source
    answers = {}
    for question in questions:
        if question.takes and not graph.order:
            continue
        try:
            question.require_kind(graph)
            right = right_value(question, Case(specimen, (specimen.source,)))
        except Unknown:
            continue
        answers[question.name] = portable(right.value)
    return entry | {"answers": answers}


def portable(value: Any) -> Any:
    """JSON has no infinity, and many of its readers round a whole number beyond 2**53."""
    if isinstance(value, list | tuple):
        return [portable(item) for item in value]
    if value in (math.inf, -math.inf) or (type(value) is int and abs(value) > 2**53):
        return str(value)
    return value


def _earlier_files(folder: Path) -> set[str]:
    """The files of a corpus that is there already.

    Any other folder has to be empty, so that nothing of the user's is replaced.
    """
    try:
        index = json.loads((folder / INDEX).read_bytes())
        if index["shapegen_corpus"] > VERSION:
            message = f"{folder} holds a corpus of a later version; upgrade shapegen"
            raise ShapegenError("unknown-version", message)
        names = {entry["file"] for entry in index["graphs"]}
        return {name for name in names if _FILE_NAME.fullmatch(name)}
    except (OSError, ValueError, KeyError, TypeError):
        _require_no_strangers(folder)
        return set()


def _require_no_strangers(folder: Path) -> None:
    """Graph files with no index are allowed, as a run that was cut off leaves those."""
    if not folder.is_dir():
        return
    for name in sorted(path.name for path in folder.iterdir()):
        if not _FILE_NAME.fullmatch(name) and not name.startswith("."):
            message = f"{folder} holds {name} and no corpus; name a new or empty folder"
            raise ShapegenError("folder-in-use", message)
