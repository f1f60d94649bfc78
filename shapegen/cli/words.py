"""From the words of a command line to what they ask for: a shape or a file, knobs, and measures.

Every subcommand that takes a shape reads its words here, in three steps:

1. `find_subject` joins what the shell split, and finds the shape or the file.
2. `knob_words.KnobReader` takes the knobs: by name, as flags, and by position.
3. The words that remain are measures, or the name of the output.
"""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import click

from ..errors import ShapegenError, shorten
from ..manifest.model import Shape
from ..registry import names, own_shapes, recipes
from . import vocabulary
from .knob_words import (
    KnobReader,
    is_assignment,
    is_flag,
    is_name,
    is_number,
    recipe_knobs,
    typed_knobs,
)
from .session import STANDARD_FILE, Session, is_manifest_file
from .usage_hints import no_such_option, recipe_text

# The most words of a name that is typed with spaces, as in `random regular bipartite`.
_MAX_NAME_WORDS = 4
_MANIFEST_KEY = re.compile(rb"""^(name|summary)\s*:|\bbuild["']?\s*:""", re.MULTILINE)
_MANIFEST_HEAD_BYTES = 1 << 16


class Subject(NamedTuple):
    """What a command works on, and the words that stand around it."""

    # As typed: a name, a recipe, or a file's name.
    text: str
    # None for a graph file, and for a graph that is written out, as in `Graph(order=2, ...)`.
    shape: Shape | None
    other_words: list[str]


class Request(NamedTuple):
    """The meaning of a command's words. `text` and `shape` are those of its Subject."""

    text: str
    shape: Shape | None
    knobs: dict[str, Any]
    measures: list[str]
    output: str | None

    @property
    def is_file(self) -> bool:
        return self.shape is None and not recipes.is_literal(self.text)


def read_words(
    session: Session,
    words: Sequence[str],
    *,
    takes_files: bool = False,
    takes_measures: bool = False,
    takes_output: bool = False,
    knob_flags: Sequence[str] = (),
) -> Request:
    """Read a command's words.

    Args:
        session: It loads the user's manifests.
        words: All that is not one of the command's own options.
        takes_files: Whether a graph file may stand in place of the shape.
        takes_measures: Whether the words may name measures.
        takes_output: Whether one of the words may name a file to write.
        knob_flags: Options of the command that are knobs if the subject is a shape.
    """
    text, shape, rest = find_subject(session, words, takes_files, takes_measures)
    output = _take_output(rest, shape) if takes_output else None

    knobs: dict[str, Any] = {}
    if shape is not None:
        in_recipe = {} if is_manifest_file(text) else recipe_knobs(shape, text)
        reader = KnobReader(shape, in_recipe, takes_measures)
        reader.read([*rest, *knob_flags])
        knobs = reader.values()
        rest = reader.measure_words
    else:
        _require_no_knobs(text, rest, takes_measures)
    return Request(text, shape, knobs, vocabulary.measures_in(rest), output)


def read_shape(
    session: Session, words: Sequence[str], takes_measures: bool = False
) -> tuple[Shape, Request]:
    """`read_words`, for a command that needs a manifest and cannot work on a bare graph."""
    request = read_words(session, words, takes_measures=takes_measures)
    if request.shape is None:
        message = "a graph that is written out has no manifest; `shapegen measure` takes one"
        raise ShapegenError("unknown-shape", message)
    return request.shape, request


def read_recipes(session: Session, words: Sequence[str]) -> list[str]:
    """Read several shapes, each followed by its knobs, as recipes. The values are not checked."""
    words = _rejoined(words)
    files = [word for word in words if is_manifest_file(word)]
    file_shapes = {file: session.load_manifest(Path(file)).name for file in files}
    if len(files) != 1:
        session.load(map(Path, files))

    groups: list[list[str]] = []
    for word in words:
        word = file_shapes.get(word, word)
        if not groups or _starts_a_recipe(word, groups[-1]):
            groups.append([])
        groups[-1].append(word)

    found = []
    for text, *rest in groups:
        name = text.partition("(")[0].strip()
        shape = names.typed_shape(name)
        reader = KnobReader(shape, recipe_knobs(shape, text), takes_measures=False)
        reader.read(rest)
        is_plain = not rest and all(map(is_assignment, recipes.split_items(text)[1]))
        found.append(text if is_plain else recipe_text(name, reader.texts()))
    return found


def _starts_a_recipe(word: str, earlier: list[str]) -> bool:
    """A name begins a recipe, unless it is a word that the shape before it knows."""
    if not is_name(word.partition("(")[0].replace(",", "")):
        return False
    knobs = typed_knobs(names.shape(earlier[0].partition("(")[0].strip()))
    flagged = knobs.get(earlier[-1].lstrip("-")) if is_flag(earlier[-1]) else None
    if flagged and flagged.type != "bool":
        return False
    if len(earlier) == 1 and "(" not in earlier[0] and next(iter(knobs.values())).type == "graph":
        return False
    is_choice = any(word in knob.choices for knob in knobs.values())
    return not (is_choice or word in knobs or word in ("true", "false"))


def find_subject(
    session: Session, words: Sequence[str], takes_files: bool, takes_measures: bool = False
) -> Subject:
    """Find the shape or the file among the words, and load the user's manifests."""
    words = _rejoined(words)
    manifest = _manifest_among(words, takes_files)
    if manifest is None:
        session.load()
    else:
        shape = session.load_manifest(Path(manifest))
        if words[0] == manifest or not _is_shape(words[0]) or vocabulary.find_measure(words[0]):
            words.remove(manifest)
            return Subject(manifest, shape, words)
        words[words.index(manifest)] = shape.name  # a knob's value, as in `weighted mine.yaml`

    position = _subject_position(words, takes_files)
    text = words.pop(position)
    if recipes.is_literal(text) or (takes_files and _is_graph_file(text)):
        return Subject(text, None, words)

    text = _with_rest_of_name(text, words, position, takes_measures)
    name = text.partition("(")[0].strip()
    if names.find(name) is None:
        may_be_a_file = _looks_like_a_file(text) and not own_shapes.loading_hint(text)
        if takes_files and (may_be_a_file or os.path.exists(text)):
            return Subject(text, None, words)  # the reader says what is wrong with it
        if _is_graph_file(text) and text != STANDARD_FILE:
            message = (
                f"{shorten(text, 80)} is a file, and not a shape or a manifest; "
                "`shapegen measure`, `draw`, `identify` and `convert` read graph files"
            )
            raise ShapegenError("unknown-shape", message)
        if takes_files and is_name(text):
            advice = names.unknown_shape_hint(text)
            message = f"there is no file or shape '{shorten(text, 80)}'{advice}"
            raise ShapegenError("unreadable-file", message)
    return Subject(text, names.typed_shape(name), words)


def _manifest_among(words: list[str], takes_files: bool) -> str | None:
    """The name of a manifest's file, unless a graph file comes before it."""
    for word in words:
        if takes_files and _is_graph_file(word):
            return None
        if is_manifest_file(word) and (os.path.exists(word) or not is_assignment(word)):
            return word
    return None


def _rejoined(words: Sequence[str]) -> list[str]:
    """Undo the shell's splitting of `grid(m=3, n=4)`, `parts=[1, 2]` and `n = 5`.

    The opposite case, `"grid 3 4"` quoted as one word, is split.
    """
    words = list(words)
    if words and re.fullmatch(r"[\w,-]+( +[\w=.,%-]+)+", words[0]):
        is_file = os.path.exists(words[0]) or _looks_like_a_file(words[0])
        if not is_file:
            words[:1] = words[0].split()

    joined: list[str] = []
    for word in words:
        if joined and _continues(joined, word) and not os.path.isfile(joined[-1]):
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined


def _continues(earlier: list[str], word: str) -> bool:
    last = earlier[-1]
    if last.count("(") + last.count("[") > last.count(")") + last.count("]"):
        return True
    if word.startswith("="):
        return True
    if word.startswith("("):
        return len(earlier) == 1 and is_name(last)
    if last.endswith("="):
        return not is_assignment(word) and not is_flag(word)
    return is_assignment(last) and last.endswith(",") and is_number(word.rstrip(","))


def _subject_position(words: list[str], takes_files: bool) -> int:
    """The subject is the first word, unless knobs or measures come before it."""
    if words and takes_files and _is_graph_file(words[0]):
        return 0
    candidates = []
    for position, word in enumerate(words):
        is_value = is_number(word) and position > 0
        if not is_flag(word) and not is_assignment(word) and not is_value:
            candidates.append(position)
    if not candidates:
        table = words[0].lstrip("-") if words else ""
        if table in vocabulary.TABLES:
            raise click.UsageError(f"`shapegen list {table}` prints the {table}")
        raise click.UsageError("name a shape; `shapegen list` prints them all")

    for position in candidates:
        word = words[position]
        if _is_shape(word) or recipes.is_literal(word) or _is_graph_file(word):
            return position
        follows_a_flag = position > 0 and is_flag(words[position - 1])
        if not follows_a_flag and not vocabulary.find_measure(word):
            return position
    return candidates[0]


def _with_rest_of_name(first: str, words: list[str], position: int, takes_measures: bool) -> str:
    """Join a name that is typed with spaces, such as `complete bipartite` or `petersen graph`.

    The words that are joined leave `words`, in which they begin at `position`.
    """
    if len(first) == 1 and not _is_shape(first):  # as in `K 5` and `K 3 3`
        for count in (2, 1):
            numbers = words[position : position + count]
            name = first + ",".join(numbers)
            if numbers and all(map(str.isdigit, numbers)) and _is_shape(name):
                del words[position : position + count]
                return name
    for count in range(_MAX_NAME_WORDS - 1, 0, -1):
        more = words[position : position + count]
        if len(more) < count or not all(map(is_name, more)):
            continue
        name = "-".join([first, *more])
        if not _is_shape(name):
            continue
        # `facts complete bipartite` asks for a measure, but `complete bipartite 3 4` does not.
        following = words[position + count :]
        has_knobs = bool(following) and is_number(following[0])
        is_question = takes_measures and _is_shape(first) and vocabulary.find_measure(more[0])
        if has_knobs or not is_question:
            del words[position : position + count]
            return name
    if words[position : position + 1] == ["graph"] and _is_shape(first):
        del words[position]
    return first


def _is_shape(word: str) -> bool:
    return names.find(word.partition("(")[0].strip()) is not None


def _is_graph_file(word: str) -> bool:
    """Whether it is standard input, or a file that exists and is not a manifest."""
    if word == STANDARD_FILE:
        return True
    if not os.path.exists(word) or os.path.isdir(word):
        return False
    if not is_manifest_file(word):
        return True
    # Readers go by the content, so an edge list may be named g.yaml.
    try:
        with open(word, "rb") as file:
            head = file.read(_MANIFEST_HEAD_BYTES)
    except OSError:
        return False
    return _MANIFEST_KEY.search(head) is None


def _looks_like_a_file(word: str) -> bool:
    """Whether it has a folder or an ending, as `out/g` and `g.txt`, but not `classic.pth`."""
    if is_assignment(word) or is_flag(word) or word.endswith(")") or word.rstrip(",").isdigit():
        return False
    if word.partition(".")[0] in names.families():
        return "." in word and vocabulary.has_format_ending(word)
    return re.search(r"\.[A-Za-z]\w*$|[A-Za-z.]/|/[A-Za-z]", word) is not None


def _take_output(words: list[str], shape: Shape | None) -> str | None:
    """Remove the word that names the output. After a file, any word does."""
    for word in words:
        if shape is None:
            is_output = not is_flag(word)
        else:
            is_output = word == STANDARD_FILE or _looks_like_a_file(word)
        if is_output:
            words.remove(word)
            return word
    return None


def _require_no_knobs(text: str, words: list[str], takes_measures: bool) -> None:
    for word in words:
        if is_flag(word):
            raise no_such_option(word)
        if not takes_measures or is_assignment(word) or is_number(word):
            message = f"unexpected '{shorten(word, 60)}'"
            raise click.UsageError(f"{message}; {shorten(text, 60)} is a graph, and has no knobs")
