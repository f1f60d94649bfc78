"""Kinds of option that several commands share."""

import re
from collections.abc import Callable
from typing import Any

import click
from click.shell_completion import CompletionItem


class NamesOption(click.Option):
    """Lists the names in its help, and completes them.

    Unlike `click.Choice`, it loads them only when they are shown. It leaves the check of a value
    to the library, which accepts other spellings too.
    """

    def __init__(self, *arguments: Any, names: Callable[[], list[str]], **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        self.names = names

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        record = super().get_help_record(ctx)
        if record is None:
            return None
        flags, text = record
        return flags, f"{text} One of: {', '.join(self.names())}."

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list[CompletionItem]:
        return [CompletionItem(name) for name in self.names() if name.startswith(incomplete)]


def large_integer(text: str) -> int:
    """Reads 100000 also in the forms that a problem's limits are written in: 1e5 and 100,000."""
    if scientific := re.fullmatch(r"(\d{1,9})[eE](\d)", text):
        return int(scientific[1] + "0" * int(scientific[2]))
    if re.fullmatch(r"\d{1,3}(,\d{3})+", text):
        text = text.replace(",", "")
    try:
        return int(text)
    except ValueError:
        raise click.BadParameter(f"{text!r} is not a valid integer.") from None
