"""read and write."""

import gzip
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any

from ..arguments import whole_number
from ..errors import ShapegenError, import_extra
from ..files import whole_file
from ..graph import Graph
from . import declarations
from .losses import fitted
from .raw_graph import RawGraph, finish
from .recognition import recognise
from .source import COMPRESSIONS, Source

File = str | os.PathLike[str] | IO[bytes]


@contextmanager
def _source(file: File, max_bytes: int | None) -> Iterator[Source]:
    """A stream or a pipe is first copied to a temporary file, as a reader looks at the start more than once."""
    if max_bytes is not None:
        max_bytes = whole_number("max_bytes", max_bytes, least=1)
    is_path = isinstance(file, str | os.PathLike)
    name = (
        os.fspath(file)
        if isinstance(file, str | os.PathLike)
        else str(getattr(file, "name", "<stream>"))
    )
    if is_path and not Path(name).is_fifo():
        yield Source(Path(name), name, max_bytes)
        return
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        stream: Any = stack.enter_context(open(name, "rb")) if is_path else file
        if not hasattr(stream, "read") or not isinstance(stream.read(0), bytes):
            raise ShapegenError(
                "unreadable-file", "give a path, or a file that is open in binary mode"
            )
        with (path := Path(folder, "input")).open("wb") as copy:
            shutil.copyfileobj(stream, copy)
        yield Source(path, name, max_bytes)


def _parse(source: Source, format: str | None) -> Iterator[RawGraph]:
    kind = recognise(source) if format is None else declarations.by_name(format)
    if kind.read is None:
        raise source.error(f"{kind.name} is written, but not read", code="unknown-format")
    return kind.read(source)


def read(
    file: File,
    *,
    format: str | None = None,
    directed: bool | None = None,
    index: int | None = None,
    max_bytes: int | None = None,
) -> Graph:
    """The graph in a file, whose format is recognised from its name and content unless given.

    `directed` settles a file that does not say, and converts one that does. `index` picks one graph of several.
    `max_bytes` replaces the limit on how far a compressed file may expand.
    """
    place = 0
    if index is not None:
        place = whole_number("index", index, 0, 2**62)
    with _source(file, max_bytes) as source:
        graphs = _parse(source, format)
        if (parsed := next(islice(graphs, place, None), None)) is None:
            raise source.error(f"the file holds no graph{f' at index {place}' if place else ''}")
        if index is None and next(graphs, None) is not None:
            source.warn(
                "the file holds several graphs, and the first is read; pick another with `index`"
            )
        return finish(source, parsed, directed)


def read_all(
    file: File,
    *,
    format: str | None = None,
    directed: bool | None = None,
    max_bytes: int | None = None,
) -> Iterator[Graph]:
    """Each graph of a file that may hold several, as graph6 and GraphML can."""
    with _source(file, max_bytes) as source:
        for parsed in _parse(source, format):
            yield finish(source, parsed, directed)


@contextmanager
def compressing(stream: IO[bytes], name: str) -> Iterator[IO[bytes]]:
    """The stream, compressed as the name's ending asks. No date or name goes into it, so the bytes never vary."""
    ending = Path(name).suffix.lower()
    if ending == ".gz":
        with gzip.GzipFile("", "wb", 4, stream, mtime=0) as packed:
            yield packed  # type: ignore[misc]
    elif ending == ".zst":
        with (
            import_extra("zstandard", "datasets")
            .ZstdCompressor(write_checksum=True)
            .stream_writer(stream, closefd=False) as packed
        ):
            yield packed
    else:
        yield stream


def output_format(name: str, format: str | None) -> declarations.Format:
    path = Path(name).with_suffix("") if Path(name).suffix.lower() in COMPRESSIONS else Path(name)
    kind = declarations.by_file_name(name) if format is None else declarations.by_name(format)
    if kind is None and path.suffix:
        endings = " ".join(
            entry.extensions[0] for entry in declarations.FORMATS.values() if entry.extensions
        )
        raise ShapegenError(
            "unknown-format",
            f"no format ends in {path.suffix}; name one with `format`, or use {endings}",
        )
    kind = kind or declarations.FORMATS["edgelist"]
    if kind.write_text is None and path != Path(name):
        raise ShapegenError(
            "unknown-format", f"{kind.name} is not compressed as a whole; drop {Path(name).suffix}"
        )
    return kind


def write(graph: Graph, file: File, *, format: str | None = None, lossy: bool = False) -> None:
    """Write a graph in the format that the name ends in, unless one is given. The file appears whole or not at all.

    If the format cannot hold the loops, parallel edges, direction or weights, that is refused unless `lossy`. Whatever
    is left out is named in a ShapegenWarning.
    """
    if not isinstance(graph, Graph):
        raise ShapegenError(
            "bad-graph", f"write takes a shapegen.Graph first, not {type(graph).__name__}"
        )
    path = Path(file) if isinstance(file, str | os.PathLike) else None
    kind = output_format(path.name if path else "", format)
    if kind.write_files and path is None:
        raise ShapegenError("unwritable-file", f"{kind.name} is several files, so it needs a path")
    graph = fitted(graph, kind, lossy)
    with ExitStack() as stack:
        if kind.write_files and path:
            folder, base = (
                (path.parent, path.stem if path.suffix in kind.extensions else path.name)
                if kind.extensions
                else (path, "")
            )
            for name, blocks in kind.write_files(graph, base).items():
                stack.enter_context(whole_file(folder / name)).writelines(blocks)
            return
        stream: Any = (
            stack.enter_context(compressing(stack.enter_context(whole_file(path)), path.name))
            if path
            else file
        )
        if kind.write_binary:
            kind.write_binary(graph, stream)
        for block in kind.write_text(graph) if kind.write_text else ():
            stream.write(block)
