"""From an archive to a graph that has the published counts."""

import io
import shutil
import tarfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from ..errors import ShapegenError
from ..formats.api import read
from ..formats.graphalytics import EXTENSIONS
from ..formats.source import Source
from ..graph import Graph
from .declaration import Dataset

ALGORITHMS = ("BFS", "CDLP", "LCC", "PR", "SSSP", "WCC")


class _Joined(io.RawIOBase):
    def __init__(self, blocks: Iterator[bytes]) -> None:
        self.blocks, self.rest = blocks, memoryview(b"")

    def readinto(self, buffer: Any) -> int:
        self.rest = self.rest or memoryview(next(filter(None, self.blocks), b""))
        count = min(len(buffer), len(self.rest))
        buffer[:count], self.rest = self.rest[:count], self.rest[count:]
        return count


def unpack(dataset: Dataset, archive: Path, folder: Path) -> None:
    """Only plain files with the expected base names are taken, under names of our own, so none can leave the folder."""
    source = Source(archive, str(archive))
    wanted = {
        dataset.name + ending for ending in (*EXTENSIONS, *(f"-{name}" for name in ALGORITHMS))
    }
    folder.mkdir()
    try:
        with tarfile.open(
            fileobj=_Joined(source.raw_blocks()), mode="r|", bufsize=1 << 20
        ) as members:
            for member in members:
                name = PurePosixPath(member.name).name
                if (
                    name in wanted
                    and member.isfile()
                    and not member.issparse()
                    and (data := members.extractfile(member))
                ):
                    with (folder / name).open("wb") as file:
                        shutil.copyfileobj(data, file)
    except tarfile.TarError as error:
        raise source.error(f"this is no tar archive, or it is damaged ({error})") from None
    needed = [
        dataset.name + ending
        for ending in (*EXTENSIONS, *(f"-{name}" for name in dataset.algorithms))
    ]
    if missing := [name for name in needed if not (folder / name).exists()]:
        raise source.error(f"the archive lacks {', '.join(missing)}")


def checked_graph(dataset: Dataset, archive: Path, folder: Path) -> Graph:
    """A Graphalytics graph takes its direction and weights from its own properties."""
    if dataset.format == "snap":
        graph = read(archive, format="edgelist", directed=dataset.directed)
    else:
        graph = read(folder / f"{dataset.name}.properties")
    found = (graph.order, graph.size, graph.directed, graph.weights is not None)
    if found not in [
        (dataset.order, size, dataset.directed, dataset.weighted) for size in dataset.sizes
    ]:
        published = _describe(dataset.order, dataset.sizes[0], dataset.directed, dataset.weighted)
        raise ShapegenError(
            "count-mismatch",
            f"{dataset.name} is published with {published}; this archive has {_describe(*found)}",
        )
    return graph


def _describe(order: int, size: int, directed: bool, weighted: bool) -> str:
    return f"{order:,} nodes and {size:,} {'weighted ' * weighted}{'directed' if directed else 'undirected'} edges"
