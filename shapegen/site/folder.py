"""Writing the site into a folder, without replacing or removing anyone else's file.

A ledger in the folder has a line for each file that shapegen wrote: its SHA-256 digest, two spaces
and its path. A file whose line is not in the ledger is someone else's, or has been edited.
"""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePath

from ..errors import ShapegenError
from ..files import read_text, whole_file, write_text

LEDGER = ".shapegen-site"
_MAX_LEDGER_BYTES = 64 << 20
_SEPARATOR = "  "


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write files by their relative paths, and remove those of an earlier run that are not wanted.

    Raises:
        ShapegenError: `folder-in-use` if someone else's file is in the way. Nothing is written.
    """
    old_entries = _read_ledger(folder)
    new_entries = {name: _entry(name, content) for name, content in files.items()}
    on_disk = {name: _entry_on_disk(folder, name) for name in files}
    changed = [name for name in files if on_disk[name] != new_entries[name]]

    for name in changed:
        if on_disk[name] is not None and on_disk[name] not in old_entries:
            raise ShapegenError(
                "folder-in-use",
                f"{folder / name} was not written by shapegen, so it is left alone; "
                "choose another folder",
            )

    # Until all is written a file may be old or new, and a run after a crash has to know both.
    _write_ledger(folder, old_entries.union(new_entries.values()))
    for name in changed:
        with whole_file(folder / name) as output:
            output.write(files[name])
    for entry in old_entries:
        _digest, _, name = entry.partition(_SEPARATOR)
        if name not in files and _stays_inside(name) and _entry_on_disk(folder, name) == entry:
            (folder / name).unlink()
    _write_ledger(folder, new_entries.values())


def _read_ledger(folder: Path) -> set[str]:
    ledger = folder / LEDGER
    if not ledger.exists():
        return set()
    return set(read_text(ledger, _MAX_LEDGER_BYTES).splitlines())


def _write_ledger(folder: Path, entries: Iterable[str]) -> None:
    write_text(folder / LEDGER, "\n".join(sorted(entries)) + "\n")


def _entry(name: str, content: bytes) -> str:
    """The ledger's line for a file."""
    return hashlib.sha256(content).hexdigest() + _SEPARATOR + name


def _entry_on_disk(folder: Path, name: str) -> str | None:
    """The ledger's line for what is at a path, or None if nothing is there."""
    path = folder / name
    if not path.exists():
        return None
    try:
        if not path.is_file():
            return "not a file"
        return _entry(name, path.read_bytes())
    except OSError as error:
        raise ShapegenError("unreadable-file", f"cannot read {path}: {error.strerror}") from None


def _stays_inside(name: str) -> bool:
    """Anyone can edit the ledger, so its paths must not lead out of the folder."""
    path = PurePath(name)
    return not path.anchor and ".." not in path.parts
