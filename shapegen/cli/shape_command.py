"""A command that takes a shape, and so accepts flags that click cannot know: the shape's knobs."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click
from click.shell_completion import CompletionItem

from ..errors import ShapegenError, printable
from ..manifest.knobs import Knob
from ..manifest.model import Shape
from .knob_words import is_flag, is_number
from .session import Session
from .usage_hints import knob_rows, refuse_digit_after_switch
from .words import find_subject

Completer = Callable[[click.Context, click.Parameter, str], list[CompletionItem]]

_WORDS = "shapegen.words"
_CATALOGUES = "shapegen.catalogues"


class ShapeCommand(click.Command):
    """Leaves its own options to click. All other words become its arguments, in their order."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        known = options_by_flag(ctx)
        options: list[str] = []
        words: list[str] = []
        catalogues: list[Path] = []
        ctx.meta[_WORDS] = words
        ctx.meta[_CATALOGUES] = catalogues

        rest = list(args)
        while rest:
            word = rest.pop(0)
            if word == "--":
                # A word after `--` is no flag, but the name of a file that begins with a dash.
                words += [f"./{word}" if is_flag(word) else word for word in rest]
                break
            flag, value = _flag_and_value(word)
            option = known.get(flag)
            if option is None:
                words.append(word)
                continue
            if word == "--directed" and not ctx.resilient_parsing:
                refuse_digit_after_switch(word, rest)
            typed = [word]
            if value is None and not option.is_flag:
                if not rest:  # click reports the missing value
                    return super().parse_args(ctx, [word])
                value = rest.pop(0)
                typed.append(value)
            if value is not None and _is_meant_for_a_knob(flag, value):
                words += typed
                continue
            options += typed
            if option.name == "folders" and value is not None:
                catalogues.append(Path(value))
        return super().parse_args(ctx, [*options, "--", *words])

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list[CompletionItem]:
        """Complete a flag: one of the command's own options, or a knob."""
        items = super().shell_complete(ctx, incomplete)
        shape = shape_so_far(ctx)
        if shape is not None:
            for name, knob in shape.parameters.items():
                flag = "--" + name.replace("_", "-")
                if flag.startswith(incomplete) and flag not in options_by_flag(ctx):
                    items.append(knob_item(flag, knob))
        return items

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """`shapegen build grid --help` ends with the knobs of the grid."""
        super().format_epilog(ctx, formatter)
        shape = shape_so_far(ctx)
        if shape is None:
            return
        rows = [(name, printable(text)) for name, text in knob_rows(shape)]
        with formatter.section(f"Knobs of {shape.name}, in order"):
            if rows:
                formatter.write_dl(rows)
            else:
                formatter.write_text("It has none.")


def knob_item(word: str, knob: Knob) -> CompletionItem:
    """The summary is made one line, as a shell would read further lines as more completions."""
    return CompletionItem(word, help=printable(" ".join(knob.summary.split())))


def word_arguments(
    subject: str, others: str, completer: Completer
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Declare a ShapeCommand's arguments, as its usage line names them.

    The function receives them together, as `words`.
    """

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @click.argument("first_word", metavar=subject, shell_complete=completer)
        @click.argument("other_words", nargs=-1, metavar=others, shell_complete=completer)
        @wraps(function)
        def with_words(first_word: str, other_words: tuple[str, ...], **options: Any) -> Any:
            return function(words=[first_word, *other_words], **options)

        return with_words

    return decorate


def shape_so_far(ctx: click.Context) -> Shape | None:
    """The shape that a command line names, if any. This is for help and completion."""
    try:
        return find_subject(quiet_session(ctx), words_of(ctx), takes_files=True).shape
    except (ShapegenError, click.ClickException, click.exceptions.Exit):
        return None


def words_of(ctx: click.Context) -> list[str]:
    """The words of a ShapeCommand that are not its own options."""
    return list(ctx.meta.get(_WORDS, ()))


def quiet_session(ctx: click.Context) -> Session:
    """A session for help and completion. It prints no faults, and runs no user's code."""
    catalogues = list(ctx.meta.get(_CATALOGUES, ()))
    for context in (ctx.parent, ctx):
        if context is not None:
            catalogues += context.params.get("folders") or ()
    return Session(catalogues=catalogues, is_quiet=True)


def options_by_flag(ctx: click.Context) -> dict[str, click.Option]:
    options = {}
    for parameter in ctx.command.get_params(ctx):
        if isinstance(parameter, click.Option):
            for flag in (*parameter.opts, *parameter.secondary_opts):
                options[flag] = parameter
    return options


def _flag_and_value(word: str) -> tuple[str, str | None]:
    """A flag, and the value that is attached to it, as in `--format=gml` and `-fgml`."""
    if not is_flag(word):
        return "", None
    if word.startswith("--"):
        flag, equals, value = word.partition("=")
        return flag, value if equals else None
    return word[:2], word[2:] or None


def _is_meant_for_a_knob(flag: str, value: str) -> bool:
    """Some options have the names of knobs. A value that the option cannot take is the knob's."""
    if flag == "--directed":  # the option takes no value
        return True
    if flag == "--parts":
        return "," in value
    return flag == "-c" and is_number(value) and not Path(value).exists()
