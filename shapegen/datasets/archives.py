"""From an archive to a graph that has the published counts."""

import io
import shutil
import tarfile
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from ..errors import ShapegenError
from ..formats.api import read
from ..formats.graphalytics import EXTENSIONS
from ..formats.source import Source
from ..graph import Graph
from .declaration import Dataset

# The algorithms that Graphalytics publishes reference outputs for.
ALGORITHMS = ("BFS", "CDLP", "LCC", "PR", "SSSP", "WCC")


class _IteratorFile(io.RawIOBase):
    """A file to read, whose bytes come from an iterator."""

    def __init__(self, data: Iterator[bytes]) -> None:
        self._data = data
        self._unread = memoryview(b"")

    def readinto(self, buffer: Any) -> int:
        while not self._unread:
            data = next(self._data, None)
            if data is None:
                return 0
            self._unread = memoryview(data)
        count = min(len(buffer), len(self._unread))
        buffer[:count] = self._unread[:count]
        self._unread = self._unread[count:]
        return count


def unpack(dataset: Dataset, archive: Path, folder: Path) -> None:
    """Unpack a Graphalytics archive into a new folder."""
    source = Source(archive, str(archive))
    folder.mkdir()
    try:
        decompressed = _IteratorFile(source.byte_batches())
        with tarfile.open(fileobj=decompressed, mode="r|", bufsize=1 << 20) as tar:
            _extract(tar, _file_names(dataset, ALGORITHMS), folder)
    except tarfile.TarError as error:
        raise source.error(f"this is no tar archive, or it is damaged ({error})") from None

    needed = _file_names(dataset, dataset.algorithms)
    missing = [name for name in needed if not (folder / name).exists()]
    if missing:
        raise source.error(f"the archive lacks {', '.join(missing)}")


def _file_names(dataset: Dataset, algorithms: Iterable[str]) -> list[str]:
    """The files of a Graphalytics graph, and of its reference outputs for some algorithms."""
    graph_files = [dataset.name + extension for extension in EXTENSIONS]
    reference_files = [f"{dataset.name}-{algorithm}" for algorithm in algorithms]
    return graph_files + reference_files


def _extract(tar: tarfile.TarFile, wanted: list[str], folder: Path) -> None:
    """Take only plain files with the wanted base names.

    Their paths in the archive are dropped, so no member can be written outside the folder.
    """
    for member in tar:
        name = PurePosixPath(member.name).name
        if name not in wanted or not member.isfile() or member.issparse():
            continue
        content = tar.extractfile(member)
        if content is not None:
            with (folder / name).open("wb") as file:
                shutil.copyfileobj(content, file)


class _Summary(NamedTuple):
    """What a graph is compared with its declaration by."""

    order: int
    size: int
    directed: bool
    weighted: bool

    def __str__(self) -> str:
        kind = "directed" if self.directed else "undirected"
        if self.weighted:
            kind = f"weighted {kind}"
        return f"{self.order:,} nodes and {self.size:,} {kind} edges"


def checked_graph(dataset: Dataset, archive: Path, folder: Path) -> Graph:
    """Read a dataset's graph, and raise `count-mismatch` unless it is as published.

    A SNAP graph is read from its archive. A Graphalytics graph is read from the folder that it was
    unpacked to, and takes its direction and weights from its own properties.
    """
    if dataset.format == "snap":
        graph = read(archive, format="edgelist", directed=dataset.directed)
    else:
        graph = read(folder / f"{dataset.name}.properties")

    found = _Summary(graph.order, graph.size, graph.directed, graph.weights is not None)
    published = [
        _Summary(dataset.order, size, dataset.directed, dataset.weighted) for size in dataset.sizes
    ]
    if found not in published:
        message = f"{dataset.name} is published with {published[0]}; this archive has {found}"
        raise ShapegenError("count-mismatch", message)
    return graph
