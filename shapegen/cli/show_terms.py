"""`shapegen show` for a name that is not a shape's: a measure, a question or a format."""

import textwrap

from ..errors import ShapegenError, nearest_spelling, shorten
from ..hints import hint
from ..registry import names
from . import vocabulary
from .session import say, say_table
from .vocabulary import Record

KINDS = ("measure", "question", "format")
_PARAGRAPH_WIDTH = 100


def record_of(
    word: str, kind: str | None = None, not_a_shape: ShapegenError | None = None
) -> Record:
    """What is known about a name of this kind, or of any of the kinds.

    `not_a_shape` is the error from looking for a shape, which is raised if nothing else fits.
    """
    from ..measures import MEASURES

    measure = vocabulary.find_measure(word)
    question = vocabulary.find_question(measure or word)
    if measure and question and kind in (None, "measure"):
        return {
            "kind": "measure",
            "name": measure,
            "summary": MEASURES[measure].meaning,
            "cost": MEASURES[measure].cost.name.lower(),
            "question": vocabulary.question_record(question),
        }
    if question and kind in (None, "question"):
        return {"kind": "question", **vocabulary.question_record(question)}
    format = vocabulary.find_format(word)
    if format and kind in (None, "format"):
        return {"kind": "format", **vocabulary.format_record(format)}

    if not_a_shape is not None:
        raise _with_better_hint(not_a_shape, word)
    code = "unknown-format" if kind == "format" else "unknown-measure"
    raise ShapegenError(code, f"unknown {kind} '{shorten(word, 60)}'{hint(word, str(kind))}")


def _with_better_hint(error: ShapegenError, word: str) -> ShapegenError:
    start = f"unknown shape '{shorten(word, 60)}'"
    if word in names.families() or word in vocabulary.TABLES:
        return ShapegenError(error.code, f"{start}; did you mean `shapegen list {word}`?")
    questions = [record["name"] for record in vocabulary.question_records()]
    nearest = nearest_spelling(word, questions)
    if nearest and not nearest_spelling(word, names.known_names()):
        return ShapegenError(error.code, f"{start}; did you mean `shapegen show {nearest}`?")
    return error


def say_term(record: Record) -> None:
    name = record["name"]
    say(f"{name}: a {record['kind']}")
    if record["summary"] and record["kind"] != "question":
        say("\n" + textwrap.fill(record["summary"], _PARAGRAPH_WIDTH))

    if record["kind"] == "format":
        _say_format(record)
        examples = [f"shapegen build petersen --format {name}"]
    elif record["kind"] == "measure":
        say(f"\nA plain algorithm takes {record['cost']} time.")
        _say_question(
            record["question"], shows_answer=record["question"]["summary"] != record["summary"]
        )
        examples = [f"shapegen measure petersen {name}", f"shapegen check {name} -- ./my-program"]
    else:
        _say_question(record, shows_answer=True)
        examples = [f"shapegen check {name} -- ./my-program"]
    say("\nTry")
    say_table([[example] for example in examples], indent="  ")


def _say_question(question: Record, shows_answer: bool) -> None:
    rows = [("Input", ", ".join(["the graph", *question["takes"]]))]
    if shows_answer:
        rows.append(("Answer", question["summary"]))
    rows.append(("Direction", question["graphs"]))
    rows.append(("Weights", question["weights"]))
    rows.append(("Most nodes", f"{question['max_order']:,}, unless you give --max-order"))
    say("\nWhen `shapegen check` tests your code")
    say_table(rows, indent="  ")


def _say_format(record: Record) -> None:
    rows = [
        ("Other names", ", ".join(record["other_names"])),
        ("File endings", " ".join(record["endings"])),
        ("Use", "read and write" if record["read"] else "write only"),
        ("Larger than memory", "yes" if record["streams"] else "no"),
    ]
    say()
    say_table([row for row in rows if row[1]], indent="  ")
