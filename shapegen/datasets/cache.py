"""How a dataset gets into the cache.

The cache has a folder for each dataset. It holds the archive, and for Graphalytics a folder `files`
with what was unpacked. A dataset's folder is made complete and checked under another name, and then
appears by one rename. So a failed download, or two at once, leave the cache sound.
"""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import ShapegenError
from ..formats.source import Source
from ..graph import Graph
from .archives import checked_graph, unpack
from .declaration import Dataset
from .download import checksum_problem, download

_UNPACKED = "files"
# After one of these errors, the next address is tried. If all fail, the code that comes first here
# is raised, as it tells the most.
_ADDRESS_ERRORS = ("checksum-mismatch", "count-mismatch", "bad-file", "staging", "offline")


def unpacked_folder(archive: Path) -> Path:
    """Where the files of a Graphalytics archive in the cache are."""
    return archive.parent / _UNPACKED


def ensure_cached(
    dataset: Dataset, cached: Path, own_copy: str | os.PathLike[str] | None = None
) -> Graph | None:
    """See to it that a sound archive is at `cached`, from the user's own copy or a download.

    A new archive has to be read to be checked, and its graph is returned to save a second reading.
    The result is None if the archive was there already.
    """
    if own_copy is not None:
        return _copy_in(dataset, cached, os.fspath(own_copy))
    if _is_sound(dataset, cached):
        return None
    return _download_in(dataset, cached)


def _copy_in(dataset: Dataset, cached: Path, own_copy: str) -> Graph:
    with _candidate_for(cached) as candidate:
        with Source(Path(own_copy), own_copy).opened() as given, candidate.open("wb") as copy:
            shutil.copyfileobj(given, copy)
        problem = _problem_at_every_address(dataset, candidate)
        if problem:
            raise _wrong_archive(dataset, own_copy, problem)
        return _admit(dataset, candidate, cached)


def _download_in(dataset: Dataset, cached: Path) -> Graph:
    errors = []
    for address in dataset.addresses:
        with _candidate_for(cached) as candidate:
            try:
                download(address, candidate)
                problem = checksum_problem(candidate, address)
                if problem:
                    raise _wrong_archive(dataset, address.url, problem)
                return _admit(dataset, candidate, cached)
            except ShapegenError as error:
                if error.code not in _ADDRESS_ERRORS:
                    raise
                errors.append(error)
    errors.sort(key=lambda error: _ADDRESS_ERRORS.index(error.code))
    lines = [error.message for error in errors]
    lines.append("An archive that you have can be named with `archive`")
    raise ShapegenError(errors[0].code, "\n".join(lines))


def _wrong_archive(dataset: Dataset, origin: str, problem: str) -> ShapegenError:
    message = f"{origin} is not the archive of {dataset.name}: {problem}"
    return ShapegenError("checksum-mismatch", message)


def _problem_at_every_address(dataset: Dataset, archive: Path) -> str | None:
    """None if the archive could have come from some address, or else how it fails the first."""
    problems = [checksum_problem(archive, address) for address in dataset.addresses]
    return problems[0] if all(problems) else None


def _is_sound(dataset: Dataset, cached: Path) -> bool:
    if dataset.format == "graphalytics":
        edge_file = unpacked_folder(cached) / f"{dataset.name}.e"
        if not edge_file.is_file():
            return False
    return cached.is_file() and _problem_at_every_address(dataset, cached) is None


@contextmanager
def _candidate_for(cached: Path) -> Iterator[Path]:
    """A path for a new archive, in a temporary folder that is removed afterwards.

    That folder is inside the cache, as a rename is atomic only within one file system.
    """
    cache = cached.parent.parent
    try:
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=cache) as temporary:
            new_folder = Path(temporary, "new")
            new_folder.mkdir()
            yield new_folder / cached.name
    except OSError as error:
        message = f"cannot write to the cache {cache}: {error.strerror}"
        raise ShapegenError("unwritable-file", message) from None


def _admit(dataset: Dataset, candidate: Path, cached: Path) -> Graph:
    """Unpack and read a new archive, and rename its folder into place if its counts are right."""
    if dataset.format == "graphalytics":
        unpack(dataset, candidate, unpacked_folder(candidate))
    graph = checked_graph(dataset, candidate, unpacked_folder(candidate))

    new_folder = candidate.parent
    folder = cached.parent
    if folder.exists() and not _is_sound(dataset, cached):
        _require_only_our_files(cached)
        # The damaged folder goes into the temporary one, and is removed with it.
        with suppress(FileNotFoundError):
            folder.rename(new_folder.with_name("damaged"))
    try:
        new_folder.rename(folder)
    except OSError:
        # It is no error if another process was first, with an equally good copy.
        if not _is_sound(dataset, cached):
            raise
    return graph


def _require_only_our_files(cached: Path) -> None:
    folder = cached.parent
    strangers = {entry.name for entry in folder.iterdir()} - {cached.name, _UNPACKED}
    if strangers:
        message = f"{folder} holds {min(strangers)}, which is not ours; use another cache"
        raise ShapegenError("folder-in-use", message)
