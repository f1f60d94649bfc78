"""What the subcommands share: the user's catalogue, the exit status, options, and printing."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any

import click

from ..collector import collector_paused
from ..describe import as_json
from ..errors import ManifestError, ShapegenError, printable, shorten
from ..expressions import show
from ..manifest.model import Shape
from ..registry import catalogues, names
from . import pipes

CHECK_FAILED = 1
BAD_INPUT = 2
# In place of a file's name, this means standard input or standard output.
STANDARD_FILE = "-"

_MIN_WRAP_WIDTH = 30
_MAX_VALUE_CHARACTERS = 400


@dataclass
class Session:
    """The state of one run of the command, which click passes to the subcommand."""

    # From the options --catalogue and --trust-code.
    catalogues: list[Path] = field(default_factory=list)
    trust_code: bool = False
    # Help and completion do not print the faults of manifests.
    is_quiet: bool = False
    # The command exits with this, or with the subcommand's status if that is higher.
    status: int = 0
    faults: list[ShapegenError] = field(default_factory=list)
    # The user's shapes that `load` found sound.
    own_shapes: list[Shape] = field(default_factory=list)

    def load(self, paths: Iterable[Path] = ()) -> None:
        """Load the user's catalogue, and some more files or folders.

        Faults are printed, and the sound shapes stay usable.
        """
        self.own_shapes, faults = catalogues.load_files([*self.catalogues, *paths], self.trust_code)
        self.note_faults(faults)

    def note_faults(self, faults: Iterable[ShapegenError]) -> None:
        """Print faults, and have the command exit with BAD_INPUT once it is done."""
        for fault in faults:
            if not self.is_quiet:
                report(fault)
            self.faults.append(fault)
            self.status = BAD_INPUT

    def select(self, targets: Sequence[str]) -> list[Shape]:
        """The shapes of some files, folders, families and names, each checked in full.

        With no target they are the user's catalogue, or else all the built-in shapes.
        """
        paths = [Path(target) for target in targets if _is_path(target)]
        self.load(paths)
        if not targets and self.catalogues:
            return list(self.own_shapes)
        if not targets:
            return self._checked_shapes(names.builtin_names())

        files: set[Path] = set()
        for path in paths:
            files.update(file.resolve() for file in catalogues.manifest_files(path))
        from_files = [shape for shape in self.own_shapes if Path(shape.real_path) in files]

        shape_names = []
        for target in targets:
            if not _is_path(target):
                shape_names += _full_names(target)
        return list(dict.fromkeys(from_files + self._checked_shapes(shape_names)))

    def _checked_shapes(self, shape_names: Sequence[str]) -> list[Shape]:
        """Built-in shapes are loaded from their files, as a look-up by name skips the checks."""
        builtin_files = names.builtin_files()
        paths = [Path(builtin_files[name]) for name in shape_names if name in builtin_files]
        with collector_paused():
            builtin, faults = catalogues.load_files(paths, trust_code=False)
        self.note_faults(faults)
        own = [names.shape(name) for name in shape_names if name not in builtin_files]
        return builtin + own

    def load_manifest(self, file: Path) -> Shape:
        """Load the user's catalogue and one more manifest, and return the shape of that."""
        self.load([file])
        for shape in self.own_shapes:
            if Path(shape.real_path) == file.resolve():
                return shape
        raise click.exceptions.Exit(BAD_INPUT)  # `load` has printed the file's faults


def is_manifest_file(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def _is_path(target: str) -> bool:
    return "/" in target or is_manifest_file(target) or Path(target).exists()


def _full_names(target: str) -> list[str]:
    """The names of a family's shapes, or else the name of the one shape that is meant."""
    family = [name for name in names.full_names() if name.startswith(f"{target}.")]
    if family:
        return family
    if "=" in target or "(" in target or target.isdigit():
        raise click.UsageError(
            f"unexpected '{shorten(target, 60)}': name shapes without knobs, as many are tried"
        )
    return [names.typed_shape(target).name]


def catalogue_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Add --catalogue and --trust-code, which may stand before or after a subcommand.

    Their values go to the Session, and are not passed to the function.
    """

    @click.option(
        "--catalogue",
        "--catalog",
        "-c",
        "folders",
        multiple=True,
        type=click.Path(path_type=Path),
        metavar="DIR",
        help="Add your own shapes, from a folder of manifests or one file. May be repeated.",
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
        try:
            return function(**arguments)
        except BrokenPipeError as error:
            # Only a graph on its way to standard output ends like this: `head` has what it wants.
            if pipes.reader_has_left():
                return 0
            raise ShapegenError("system-error", str(error)) from None

    return with_options


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def _complete_targets(ctx: click.Context, parameter: click.Parameter, incomplete: str) -> Any:
    from .completers import for_targets  # which imports this module

    return for_targets(ctx, parameter, incomplete)


# What `Session.select` takes.
targets_argument = click.argument(
    "targets", nargs=-1, metavar="[SHAPE|FAMILY|FILE|DIR]...", shell_complete=_complete_targets
)


def say(text: str = "") -> None:
    """Print a line on standard output."""
    pipes.echo(printable(text))


def say_aside(text: str) -> None:
    """Print a line on standard error."""
    pipes.echo(printable(text), to_stderr=True)


def report(error: ShapegenError) -> None:
    """Print an error on standard error, with a line for each of a manifest's faults."""
    faults = error.faults if isinstance(error, ManifestError) else [error]
    for fault in faults:
        place = f"{fault.place}: " if fault.place else ""
        say_aside(f"{place}error: {fault.message} [{fault.code}]")


def say_json(data: Any) -> None:
    pipes.echo(as_json(data))


def say_table(rows: Sequence[Sequence[str]], indent: str = "") -> None:
    """Print aligned columns. The last one wraps on a terminal; in a pipe a row stays one line."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *cells, last_cell in rows:
        start = indent
        for cell, width in zip(cells, widths[:-1], strict=True):
            start += cell.ljust(width) + "  "
        line = start + _fit_last_cell(last_cell, margin=len(start))
        say(line.rstrip())


def _fit_last_cell(text: str, margin: int) -> str:
    if not sys.stdout.isatty():
        return " ".join(text.split())
    import shutil
    import textwrap

    width = max(_MIN_WRAP_WIDTH, shutil.get_terminal_size().columns - margin)
    line_break = "\n" + " " * margin
    return line_break.join(textwrap.wrap(text, width, break_on_hyphens=False))


def say_measures(values: Mapping[str, Any]) -> None:
    """Print a table of measures and their values. Long values are shortened."""
    rows = [(name, shorten(show(value), _MAX_VALUE_CHARACTERS)) for name, value in values.items()]
    say_table(rows)


def counted(count: int, noun: str) -> str:
    """A count with its noun, such as "1 edge" or "2,000 edges"."""
    if count == 1:
        return f"1 {noun}"
    return f"{count:,} {noun}s"
