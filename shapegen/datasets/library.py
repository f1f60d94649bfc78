"""The cache. A dataset's folder is made complete and checked under another name, and appears by one rename."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np

from ..errors import ShapegenError, import_extra, suggest
from ..formats.graphalytics import read_ids, read_properties
from ..formats.source import Source
from ..formats.table import Layout, read_rows
from ..graph import Graph
from ..graph.arrays import Array
from .archives import ALGORITHMS, checked_graph, unpack
from .declaration import Dataset, info, names
from .download import download, mismatch

__all__ = ["info", "names"]

CACHE_VARIABLE = "SHAPEGEN_CACHE"
_FILES = "files"
# Of several addresses' errors, the one that tells most is raised.
_BY_INTEREST = ("checksum-mismatch", "count-mismatch", "bad-file", "staging", "offline")

Name = str | os.PathLike[str]


def cache_folder(cache: Name | None = None) -> Path:
    """The given folder, or that of SHAPEGEN_CACHE, or the platform's usual one."""
    return Path(
        cache
        or os.environ.get(CACHE_VARIABLE)
        or import_extra("pooch", "datasets").os_cache("shapegen")
    ).expanduser()


def path(name: Name, *, cache: Name | None = None) -> Path:
    """Where a dataset's archive is, or will be once it is fetched."""
    dataset = info(name)
    return cache_folder(cache) / dataset.name / dataset.archive_name


def fetch(name: Name, *, cache: Name | None = None, archive: Name | None = None) -> Path:
    """Put a dataset in the cache, from its addresses or from an `archive` at hand, and return the cached archive."""
    return _cached(name, cache, archive)[0]


def load(name: Name, *, cache: Name | None = None, archive: Name | None = None) -> Graph:
    """The graph of a dataset, fetched if need be. Its own ids are the node data `id`, as in `read`."""
    file, graph = _cached(name, cache, archive)
    return checked_graph(info(name), file, file.parent / _FILES) if graph is None else graph


def properties(name: Name, *, cache: Name | None = None) -> dict[str, str]:
    """The settings of a Graphalytics dataset, such as bfs.source-vertex. Empty for others."""
    dataset = info(name)
    return (
        read_properties(_member(name, cache, ".properties"))
        if dataset.format == "graphalytics"
        else {}
    )


def reference(name: Name, algorithm: str, *, cache: Name | None = None) -> Array:
    """A Graphalytics reference output, with one value for each node of the loaded graph."""
    dataset, wanted = info(name), str(algorithm).upper()
    if wanted not in dataset.algorithms:
        offered = f"it has {', '.join(dataset.algorithms) or 'none'}"
        hint = f"; {offered}" if wanted in ALGORITHMS else suggest(wanted, ALGORITHMS, "algorithms")
        raise ShapegenError(
            "unknown-algorithm", f"{dataset.name} has no reference output '{algorithm}'{hint}"
        )
    source = _member(name, cache, f"-{wanted}")
    ids, columns = read_rows(source, source.blocks(), Layout("#", 2, 0, id_columns=1))
    ascending = np.argsort(ids.ravel())
    if (
        not np.array_equal(ids.ravel()[ascending], read_ids(_member(name, cache, ".v")))
        or not columns
    ):
        raise source.error("it does not have one line for each node")
    return columns[0][ascending].astype(np.float64 if wanted in ("LCC", "PR", "SSSP") else np.int64)


def _member(name: Name, cache: Name | None, ending: str) -> Source:
    file = fetch(name, cache=cache).parent / _FILES / (info(name).name + ending)
    return Source(file, str(file))


def _unknown_packing(dataset: Dataset, archive: Path) -> str | None:
    """None if the archive could have come from one of the addresses."""
    found = [mismatch(archive, address) for address in dataset.addresses]
    return found[0] if all(found) else None


def _is_sound(dataset: Dataset, file: Path) -> bool:
    is_unpacked = dataset.format == "snap" or (file.parent / _FILES / f"{dataset.name}.e").is_file()
    return file.is_file() and is_unpacked and not _unknown_packing(dataset, file)


def _cached(name: Name, cache: Name | None, archive: Name | None) -> tuple[Path, Graph | None]:
    """The cached archive, and its graph if that had to be read on the way."""
    dataset, file = info(name), path(name, cache=cache)
    if archive is not None:
        with _staging_area(file) as trial:
            with (
                Source(Path(archive), os.fspath(archive)).opened() as given,
                trial.open("wb") as copy,
            ):
                shutil.copyfileobj(given, copy)
            return file, _admit(
                dataset, trial, file, os.fspath(archive), _unknown_packing(dataset, trial)
            )
    if _is_sound(dataset, file):
        return file, None
    errors = []
    for address in dataset.addresses:
        with _staging_area(file) as trial:
            try:
                download(address, trial)
                return file, _admit(dataset, trial, file, address.url, mismatch(trial, address))
            except ShapegenError as error:
                if error.code not in _BY_INTEREST:
                    raise
                errors.append(error)
    errors.sort(key=lambda error: _BY_INTEREST.index(error.code))
    message = (
        "\n".join(error.message for error in errors)
        + "\nAn archive that you have can be named with `archive`"
    )
    raise ShapegenError(errors[0].code, message)


@contextmanager
def _staging_area(file: Path) -> Iterator[Path]:
    try:
        file.parent.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=file.parent.parent) as area:
            Path(area, "new").mkdir()
            yield Path(area, "new", file.name)
    except OSError as error:
        raise ShapegenError(
            "unwritable-file", f"cannot write to the cache {file.parent.parent}: {error.strerror}"
        ) from None


def _admit(dataset: Dataset, trial: Path, file: Path, origin: str, problem: str | None) -> Graph:
    if problem:
        raise ShapegenError(
            "checksum-mismatch", f"{origin} is not the archive of {dataset.name}: {problem}"
        )
    if dataset.format == "graphalytics":
        unpack(dataset, trial, trial.parent / _FILES)
    graph = checked_graph(dataset, trial, trial.parent / _FILES)
    if file.parent.exists() and not _is_sound(dataset, file):
        if strangers := {entry.name for entry in file.parent.iterdir()} - {file.name, _FILES}:
            raise ShapegenError(
                "folder-in-use",
                f"{file.parent} holds {min(strangers)}, which is not ours; use another cache",
            )
        with suppress(FileNotFoundError):
            file.parent.rename(trial.parent.with_name("damaged"))
    try:
        trial.parent.rename(file.parent)
    except OSError:
        if not _is_sound(
            dataset, file
        ):  # or else another process was first, with an equally good copy
            raise
    return graph
