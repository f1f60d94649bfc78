"""The list of commands, `shapegen help`, and the hints for a word that is no command."""

import shlex
from difflib import get_close_matches
from pathlib import Path

import click
from click.shell_completion import CompletionItem

from ..errors import ShapegenError, printable, shorten
from ..registry import names
from . import vocabulary
from .session import Session, is_manifest_file, say

_COMMANDS_BY_JOB = {
    "Explore the catalogue": ("list", "search", "show", "facts", "draw", "docs"),
    "Make and study graphs": ("build", "sample", "convert", "measure", "identify", "dataset"),
    "Test graph code": ("check", "bench", "corpus"),
    "Add a shape": ("new", "guess", "verify", "goldens"),
}
# What other tools call each command.
_SYNONYMS = {
    "build": "generate gen make create emit write export run",
    "show": "info describe explain about inspect man cat details",
    "list": "ls shapes catalogue catalog all",
    "search": "find grep lookup query apropos",
    "draw": "plot render view display picture image svg visualize visualise viz",
    "check": "test fuzz stress judge",
    "verify": "test validate lint",
    "measure": "stats statistics analyze analyse compute calculate metrics",
    "facts": "properties props invariants",
    "convert": "export import translate transform",
    "identify": "recognize recognise name what",
    "bench": "benchmark time profile",
    "new": "init add create scaffold",
    "docs": "doc site manual gallery serve",
    "dataset": "download fetch",
    "guess": "fit infer",
    "completion": "autocomplete",
}
# Long enough for any command's first sentence, which click would cut off with "...".
_SUMMARY_WIDTH = 500


class CommandGroup(click.Group):
    """Lists the commands by job, and knows what an unknown command may have meant."""

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        listed = {name for job in _COMMANDS_BY_JOB.values() for name in job}
        others = tuple(name for name in self.commands if name not in listed)
        width = max(map(len, self.commands))
        for job, command_names in {**_COMMANDS_BY_JOB, "Other commands": others}.items():
            rows = []
            for name in command_names:
                if name in self.commands:
                    rows.append((name.ljust(width), summary_of(self.commands[name])))
            with formatter.section(job):
                formatter.write_dl(rows)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = args[0]
        if word in self.commands or word.startswith("-") or ctx.resilient_parsing:
            return super().resolve_command(ctx, args)
        raise self.no_such_command(ctx, args)

    def no_such_command(self, ctx: click.Context, args: list[str]) -> click.UsageError:
        message = f"No such command '{shorten(args[0], 60)}'."
        lines = [shlex.join(["shapegen", *words]) for words in self._meanings(args[0], args[1:])]
        if len(lines) == 1:
            message += f" Did you mean `{lines[0]}`?"
        elif lines:
            message += " Did you mean one of these?" + "".join(f"\n  {line}" for line in lines)
        return click.UsageError(printable(message), ctx)

    def _meanings(self, word: str, rest: list[str]) -> list[list[str]]:
        """The command lines that may have been meant: by meaning first, and then by spelling."""
        lowered = word.lower()
        meant = [name for name, others in _SYNONYMS.items() if lowered in (name, *others.split())]
        if meant:
            return [[name, *rest] for name in meant if name in self.commands]
        if lowered == "version":
            return [["--version"]]
        if lowered in vocabulary.TABLES or lowered in names.families():
            return [["list", lowered, *rest]]
        if is_manifest_file(word):
            return [[name, word, *rest] for name in ("verify", "build", "show")]
        if _is_shape(word):
            if any(flag.startswith("-") for flag in rest):
                return [["build", word, *rest]]
            if any(map(vocabulary.find_measure, rest)):
                return [[name, word, *rest] for name in ("facts", "measure")]
            return [[name, word, *rest] for name in ("build", "show", "draw")]
        if Path(word[:255]).is_file():
            return [[name, word, *rest] for name in ("measure", "identify", "draw")]
        if vocabulary.find_measure(word):
            return [["measure", *rest, word]] if rest else [["show", word]]
        nearest = [name for name in self.commands if name.startswith(lowered)]
        nearest = nearest or get_close_matches(lowered, self.commands, n=1)
        return [[name, *rest] for name in nearest]


def summary_of(command: click.Command) -> str:
    return command.get_short_help_str(_SUMMARY_WIDTH)


def _is_shape(word: str) -> bool:
    name = word.partition("(")[0]
    try:
        return names.find(name) is not None
    except ShapegenError:  # several shapes have this name
        return True


def _command_names(
    ctx: click.Context, _parameter: click.Parameter, incomplete: str
) -> list[CompletionItem]:
    group = ctx.find_root().command
    assert isinstance(group, click.Group)
    return [CompletionItem(name) for name in group.commands if name.startswith(incomplete)]


@click.command("help")
@click.argument("words", nargs=-1, metavar="[COMMAND]", shell_complete=_command_names)
@click.pass_context
def help_command(context: click.Context, words: tuple[str, ...]) -> None:
    """Print the help of a command.

    Given a shape, a measure, a question or a format, it does what `shapegen show` does.

    \b
    Examples:
      shapegen help build
      shapegen help build grid
      shapegen help girth
    """
    root = context.find_root()
    group = root.command
    assert isinstance(group, CommandGroup)
    if not words:
        say(root.get_help())
        return

    name, *rest = words
    if name in group.commands:
        rest.append("--help")
    elif name in vocabulary.TABLES:
        name, rest = "list", list(words)
    elif _can_be_shown(context.ensure_object(Session), name):
        name, rest = "show", list(words)
    else:
        raise group.no_such_command(root, list(words))
    command = group.commands[name]
    with command.make_context(name, rest, parent=root) as inner:
        command.invoke(inner)


def _can_be_shown(session: Session, word: str) -> bool:
    Session(catalogues=session.catalogues, is_quiet=True).load()
    if is_manifest_file(word) or _is_shape(word):
        return True
    return bool(vocabulary.find_question(word) or vocabulary.find_format(word))
