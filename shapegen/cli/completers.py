"""The words that the shell offers for a Tab.

Each function is a `shell_complete` callback of click. At most one built-in manifest is parsed: that
of the shape whose knobs are offered.
"""

from collections.abc import Iterable

import click
from click.shell_completion import CompletionItem

from ..manifest.knobs import Knob
from ..manifest.model import Shape
from ..registry import names
from . import vocabulary
from .knob_words import is_assignment, is_flag, is_name, typed_knobs
from .shape_command import Completer, knob_item, quiet_session, shape_so_far, words_of

Items = list[CompletionItem]

# The key of `Context.meta` under which check and bench note how many words follow `--`.
PROGRAM_WORDS = "shapegen.program_words"


def _starting_with(incomplete: str, words: Iterable[str]) -> Items:
    return [CompletionItem(word) for word in dict.fromkeys(words) if word.startswith(incomplete)]


def _files(incomplete: str) -> Items:
    return [CompletionItem(incomplete, type="file")]


def _shapes(incomplete: str) -> Items:
    """Short names and settings. Aliases and full names are offered if none of those fits."""
    short_names = sorted(name.partition(".")[2] for name in names.full_names())
    settings = names.setting_names()
    found = _starting_with(incomplete, [*short_names, *settings])
    return found or _starting_with(incomplete, sorted(names.known_names()))


def _measures(incomplete: str) -> Items:
    return _starting_with(incomplete, vocabulary.measure_names())


def _questions(incomplete: str) -> Items:
    return _starting_with(incomplete, [record["name"] for record in vocabulary.question_records()])


def _values(knob: Knob, incomplete: str) -> Items:
    if knob.type == "graph":
        return _shapes(incomplete)
    if knob.type == "bool":
        return _starting_with(incomplete, ["true", "false"])
    return _starting_with(incomplete, knob.choices)


def _knobs(shape: Shape, words: list[str], incomplete: str) -> Items:
    """The values of the knob that is being typed, or else the knobs that have no value yet."""
    knobs = typed_knobs(shape)
    name, equals, start = incomplete.partition("=")
    if equals:
        values = _values(knobs[name], start) if name in knobs else []
        return [CompletionItem(f"{name}={item.value}") for item in values]

    given = {word.lstrip("-").partition("=")[0] for word in words if is_assignment(word)}
    items = []
    for name, knob in knobs.items():
        has_no_choice = name == "stream" and len(knob.choices) == 1
        if name.startswith(incomplete) and name not in given and not has_no_choice:
            items.append(knob_item(f"{name}=", knob))
    return items


def _for_words(takes_files: bool, takes_measures: bool) -> Completer:
    """The completer of a ShapeCommand's words."""

    def complete(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
        words = words_of(ctx)
        if not words:
            quiet_session(ctx).load()
            shapes = _shapes(incomplete)
            return shapes + _files(incomplete) if takes_files or not shapes else shapes

        items: Items = []
        shape = shape_so_far(ctx)
        if shape is not None:
            knob = typed_knobs(shape).get(words[-1].lstrip("-").replace("-", "_"))
            if knob and is_flag(words[-1]) and knob.type != "bool":
                return _values(knob, incomplete)
            items += _knobs(shape, words, incomplete)
        if takes_measures:
            items += _measures(incomplete)
        elif takes_files and not items and "=" not in incomplete:
            items += _files(incomplete)
        return items

    return complete


for_shapes = _for_words(takes_files=False, takes_measures=False)
for_facts = _for_words(takes_files=False, takes_measures=True)
for_graphs = _for_words(takes_files=True, takes_measures=False)
for_measured_graphs = _for_words(takes_files=True, takes_measures=True)


def for_guess(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    return _measures(incomplete) if words_of(ctx) else _files(incomplete)


def for_show(ctx: click.Context, parameter: click.Parameter, incomplete: str) -> Items:
    if words_of(ctx):
        return for_shapes(ctx, parameter, incomplete)
    quiet_session(ctx).load()
    formats = _starting_with(incomplete, vocabulary.format_names())
    return _shapes(incomplete) + _questions(incomplete) + formats or _files(incomplete)


def for_targets(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    quiet_session(ctx).load()
    families = _starting_with(incomplete, names.families())
    return families + _shapes(incomplete) + _files(incomplete)


def for_list(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    quiet_session(ctx).load()
    return _starting_with(incomplete, [*names.families(), *vocabulary.TABLES])


def for_answers(_ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    return _questions(incomplete)


def for_labels(_ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    return _measures(incomplete)


def for_recipes(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    """The knobs of the last shape so far, or else the next shape."""
    quiet_session(ctx).load()
    words = words_of(ctx)
    for position in reversed(range(len(words))):
        shape = names.find(words[position]) if is_name(words[position]) else None
        if shape is not None:
            return _knobs(shape, words[position:], incomplete) or _shapes(incomplete)
    return _shapes(incomplete)


def for_programs(ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    """A question first, and the program's file after that or after `--`."""
    has_words = any(ctx.params.get(name) for name in ("first_word", "words"))
    if has_words or PROGRAM_WORDS in ctx.meta:
        return _files(incomplete)
    return _questions(incomplete) or _files(incomplete)


def for_files(_ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    return _files(incomplete)


def for_datasets(_ctx: click.Context, _parameter: click.Parameter, incomplete: str) -> Items:
    from .. import datasets

    return _starting_with(incomplete, datasets.names()) or _files(incomplete)
