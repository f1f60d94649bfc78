"""What the subcommands share: the user's catalogue, the exit status, and how results and errors are printed."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from ..describe import as_json
from ..errors import ManifestError, ShapegenError
from ..manifest.model import Shape
from ..registry import calls, catalogues, names, recipes

CHECK_FAILED = 1
BAD_INPUT = 2

Item = TypeVar("Item")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


@dataclass
class Session:
    catalogues: list[Path] = field(default_factory=list)
    trust_code: bool = False
    status: int = 0
    faults: list[ShapegenError] = field(default_factory=list)
    own_shapes: list[Shape] = field(default_factory=list)

    def load(self, paths: Iterable[Path] = ()) -> None:
        """Load the user's catalogue with some more files. Faults are printed, and the sound shapes stay usable."""
        self.own_shapes, faults = catalogues.load_files([*self.catalogues, *paths], self.trust_code)
        self.note_faults(faults)

    def note_faults(self, faults: Iterable[ShapegenError]) -> None:
        for fault in faults:
            report(fault)
            self.faults.append(fault)
            self.status = BAD_INPUT

    def select(self, targets: Sequence[str]) -> list[Shape]:
        """The shapes in some files, folders and families, and those with some names. Each is fully checked."""
        paths = [Path(target) for target in targets if _is_path(target)]
        self.load(paths)
        files = {file.resolve() for path in paths for file in catalogues.manifest_files(path)}
        chosen = [
            shape for shape in self.own_shapes if Path(shape.real_path) in files or not targets
        ]
        named = [] if targets or self.catalogues else names.builtin_names()
        for target in (target for target in targets if not _is_path(target)):
            everything = [*names.builtin_names(), *(shape.name for shape in names.registered())]
            named += [name for name in everything if name.startswith(f"{target}.")] or [
                names.shape(target).name
            ]
        builtin = names.builtin_files()
        checked, faults = catalogues.load_files(
            [Path(builtin[name]) for name in named if name in builtin], False
        )
        self.note_faults(faults)
        return list(
            dict.fromkeys(
                [*chosen, *checked, *(names.shape(name) for name in named if name not in builtin)]
            )
        )

    def call(self, target: str, assignments: Sequence[str] = ()) -> tuple[Shape, dict[str, Any]]:
        """The shape and knobs of a name, a recipe or a manifest's file, with further name=value items."""
        is_file = target.lower().endswith((".yaml", ".yml"))
        self.load([Path(target)] if is_file else [])
        if is_file:
            found = [
                shape
                for shape in self.own_shapes
                if Path(shape.real_path) == Path(target).resolve()
            ]
            if not found:
                raise click.exceptions.Exit(BAD_INPUT)
        shape, knobs = calls.look_up(found[0] if is_file else target, {})
        return shape, knobs | calls.parse_knobs(shape, recipes.assignments(assignments))


def _is_path(target: str) -> bool:
    return "/" in target or target.lower().endswith((".yaml", ".yml")) or Path(target).exists()


def catalogue_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """The options that may stand before or after any subcommand."""

    @click.option(
        "--catalogue",
        "--catalog",
        "-c",
        "folders",
        multiple=True,
        type=click.Path(path_type=Path),
        metavar="DIR",
        help="Add the manifests in a folder or file. May be repeated.",
    )
    @click.option(
        "--trust-code",
        is_flag=True,
        help="Let those manifests import Python builders of their own.",
    )
    @wraps(function)
    def with_options(folders: tuple[Path, ...], trust_code: bool, **arguments: Any) -> Any:
        session = click.get_current_context().ensure_object(Session)
        session.catalogues += folders
        session.trust_code |= trust_code
        with suppress(BrokenPipeError):  # a reader such as `head` has all that it wants
            return function(**arguments)

    return with_options


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def printable(text: str) -> str:
    """A manifest's text must not steer the terminal."""
    return _CONTROL_CHARACTERS.sub(lambda found: f"\\x{ord(found.group()):02x}", text)


def say(text: str = "") -> None:
    click.echo(printable(text))


def report(error: ShapegenError) -> None:
    for fault in error.faults if isinstance(error, ManifestError) else [error]:
        place = f"{fault.place}: " if fault.place else ""
        click.echo(printable(f"{place}error: {fault.message} [{fault.code}]"), err=True)


def say_json(data: Any) -> None:
    click.echo(as_json(data))


def say_table(rows: Sequence[Sequence[str]], indent: str = "") -> None:
    """Aligned columns. On a terminal the last one wraps; in a pipe each row stays one line."""
    import shutil
    import textwrap

    widths = [max(map(len, column)) for column in zip(*rows, strict=True)][:-1]
    for *cells, last in rows:
        start = indent + "".join(
            f"{cell:<{width}}  " for cell, width in zip(cells, widths, strict=True)
        )
        room = max(30, shutil.get_terminal_size().columns - len(start))
        lines = (
            textwrap.wrap(last, room, break_on_hyphens=False)
            if sys.stdout.isatty()
            else [" ".join(last.split())]
        )
        say((start + f"\n{' ' * len(start)}".join(lines)).rstrip())


def with_progress(items: Sequence[Item], description: str) -> Iterator[Item]:
    if not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(
        console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty()
    ) as progress:
        yield from progress.track(items, description=description)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
