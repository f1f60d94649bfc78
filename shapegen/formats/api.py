"""`read`, `read_all` and `write`."""

import gzip
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, cast

from ..arguments import whole_number
from ..errors import LimitError, Place, ShapegenError, import_extra
from ..files import whole_file
from ..graph import Graph
from ..graph.other_types import require_graph
from .choices import Choices, Columns, checked_choices, checked_encoding, format_option
from .declarations import FORMATS, WITH_TABS, Format, by_file_name, by_name
from .losses import fitted
from .merging import require_merge_rule
from .raw_graph import RawGraph, finish
from .recognition import recognise
from .source import COMPRESSIONS, Source

File = str | os.PathLike[str] | IO[bytes]

_GZIP_LEVEL = 4


def read(
    file: File,
    *,
    format: str | None = None,
    directed: bool | None = None,
    index: int | None = None,
    max_bytes: int | None = None,
    columns: Columns | None = None,
    header: bool | None = None,
    encoding: str | None = None,
    merge: str | None = None,
) -> Graph:
    """Read the graph in a file.

    The nodes become 0 to order-1. The file's own ids, if they differ, are the node data `id`.

    Args:
        file: A path, or a file that is open in binary mode. gzip and zstd are unpacked.
        format: A name from `shapegen list --formats`. By default it is detected from the content,
            or else from the file's name.
        directed: Whether the result is directed. If the file states the opposite, the graph is
            converted. By default the file decides, and a file that does not say is read as
            directed, with a warning.
        index: Which graph to read, from 0, if the file contains several.
        max_bytes: The maximum size of the file after decompression. The default is 16 MiB plus 200
            times its size.
        columns: Which columns of a table are the source, the target and the weight. Give their
            titles or their positions from 0, as "origin,destination,count" or [0, 2]; or a title
            for each column, as "source,target,time"; or roles, as {"weight": "cost"}.
        header: Whether the first line of a table is a header, with titles or counts. By default
            this is detected, with a warning if it is unclear.
        encoding: The encoding of a text file, such as "cp1252". UTF-8 and UTF-16 are detected, and
            a byte-order mark overrides this argument.
        merge: Merge repeated edges into one. Its weight is the "sum", "min", "max" or "first" of
            their weights, or their "count". By default they are kept as parallel edges.

    Returns:
        The graph. If the file contains a recipe, the graph has it, but it is never run or checked.

    Raises:
        ShapegenError: `unreadable-file` if it cannot be opened; `unknown-format` if the format is
            unknown or cannot be read; `bad-file` or `bad-encoding`, with the line where there is
            one; `unknown-version` for an NPZ or Parquet file of a later shapegen; `bad-columns` if
            `columns` or `header` does not fit the file.
        LimitError: `file-too-large` if it expands beyond `max_bytes`; `out-of-memory`.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> _ = Path("roads.txt").write_text("10 20 1.5\\n20 30 4\\n")
        >>> graph = sg.read("roads.txt", directed=False)
        >>> graph.edges.tolist(), graph.weights.tolist()
        ([[0, 1], [1, 2]], [1.5, 4.0])
        >>> graph.node_data["id"].tolist()
        [10, 20, 30]
    """
    position = 0
    if index is not None:
        position = whole_number("index", index, 0, 2**62)
    require_merge_rule(merge)
    with _as_source(file, max_bytes, checked_choices(columns, header), encoding) as source:
        graphs = _raw_graphs(source, format)
        raw = next(islice(graphs, position, None), None)
        if raw is None:
            where = f" at index {position}" if position else ""
            raise source.error(f"the file holds no graph{where}")
        if index is None and next(graphs, None) is not None:
            source.warn(
                "the file contains several graphs, and only the first is read; "
                "pick another with `index` (--index), counting from 0"
            )
        return finish(source, raw, directed, merge)


def read_all(
    file: File,
    *,
    format: str | None = None,
    directed: bool | None = None,
    max_bytes: int | None = None,
    columns: Columns | None = None,
    header: bool | None = None,
    encoding: str | None = None,
    merge: str | None = None,
) -> Iterator[Graph]:
    """Read each graph of a file that may contain several, as graph6 and GraphML can.

    Args:
        file: A path, or a file that is open in binary mode.
        format: As for `read`.
        directed: As for `read`, for every graph.
        max_bytes: As for `read`.
        columns: As for `read`.
        header: As for `read`.
        encoding: As for `read`.
        merge: As for `read`.

    Returns:
        An iterator over the graphs, in the file's order. The file is opened when iteration starts.

    Raises:
        ShapegenError: While iterating, with the same codes as `read`.

    Example:
        >>> import shapegen as sg
        >>> import io
        >>> file = io.BytesIO(b"A_\\nBw\\n")
        >>> [(graph.order, graph.size) for graph in sg.read_all(file, format="graph6")]
        [(2, 1), (3, 3)]
    """
    require_merge_rule(merge)
    with _as_source(file, max_bytes, checked_choices(columns, header), encoding) as source:
        for raw in _raw_graphs(source, format):
            yield finish(source, raw, directed, merge)


@contextmanager
def _as_source(
    file: File, max_bytes: int | None, choices: Choices, encoding: str | None
) -> Iterator[Source]:
    """An open file or a pipe is copied to a temporary file, as readers go back to the start."""
    if max_bytes is not None:
        max_bytes = whole_number("max_bytes", max_bytes, least=1)
    with ExitStack() as stack:
        if isinstance(file, str | os.PathLike):
            name = os.fspath(file)
            path = Path(name)
            if path.is_fifo():
                pipe = stack.enter_context(open(name, "rb"))
                path = stack.enter_context(_temporary_copy(pipe))
        else:
            name = str(getattr(file, "name", "<stream>"))
            path = stack.enter_context(_temporary_copy(file))
        try:
            yield Source(path, name, max_bytes, choices, checked_encoding(encoding))
        except MemoryError:
            message = "the graph in this file needs more memory than is available"
            raise LimitError("out-of-memory", message, Place(name)) from None


@contextmanager
def _temporary_copy(file: IO[bytes]) -> Iterator[Path]:
    if not hasattr(file, "read") or not isinstance(file.read(0), bytes):
        raise ShapegenError("unreadable-file", "give a path, or a file that is open in binary mode")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input")
        with path.open("wb") as copy:
            shutil.copyfileobj(file, copy)
        yield path


def _raw_graphs(source: Source, format_name: str | None) -> Iterator[RawGraph]:
    format = recognise(source) if format_name is None else by_name(format_name)
    if format.read is None:
        raise source.error(
            f"shapegen can write {format.name}, but cannot read it", code="unknown-format"
        )
    for name, value in source.choices._asdict().items():
        if value is not None and name not in format.choices:
            message = (
                f"`{name}` (--{name}) does not apply to {format.name}; "
                f"to read this as a plain table of edges, say {format_option('edgelist')}"
            )
            raise source.error(message, code="bad-columns")
    return format.read(source)


def write(graph: Graph, file: File, *, format: str | None = None, lossy: bool = False) -> None:
    """Write a graph to a file. The write is atomic, and the same graph gives the same bytes.

    A ShapegenWarning names anything that the format cannot store.

    Args:
        graph: The graph.
        file: A path, or a file that is open in binary mode. A final .gz or .zst compresses a text
            format.
        format: A name from `shapegen list --formats`. By default the file's extension decides.
            Without an extension, an edge list is written.
        lossy: Allow the loss of direction, loops, parallel edges or weights.

    Raises:
        ShapegenError: `format-cannot-hold` for such a loss without `lossy`; `unknown-format` for an
            unknown name or ending; `unwritable-file` if the file cannot be written; `bad-graph` if
            `graph` is not a Graph.

    Example:
        >>> import shapegen as sg
        >>> from pathlib import Path
        >>> sg.write(sg.build("path", n=3), "path.col")
        >>> print(Path("path.col").read_text(), end="")
        c shapegen recipe: classic.path(n=3, directed=false)
        p edge 3 2
        e 1 2
        e 2 3
    """
    require_graph("write", graph)
    if isinstance(file, str | os.PathLike):
        path = Path(file)
        chosen = output_format(path.name, format)
        _write_path(fitted(graph, chosen, lossy), chosen, path)
        return
    chosen = output_format("", format)
    if chosen.write_files:
        message = f"{chosen.name} is several files, so it needs a path"
        raise ShapegenError("unwritable-file", message)
    _write_open_file(fitted(graph, chosen, lossy), chosen, file)


def output_format(name: str, format: str | None) -> Format:
    """The format to write a file of this name in: the one given, or else the one it ends in."""
    path = Path(name)
    is_compressed = path.suffix.lower() in COMPRESSIONS
    ending = path.with_suffix("").suffix if is_compressed else path.suffix
    chosen = by_file_name(name) if format is None else by_name(format)
    if chosen is None and ending:
        known = " ".join(other.extensions[0] for other in FORMATS.values() if other.extensions)
        message = f"no format ends in {ending}; name one with `format` (--format), or use {known}"
        raise ShapegenError("unknown-format", message)
    if chosen is None:
        chosen = FORMATS["edgelist"]
    if ending.lower() == ".tsv":
        chosen = WITH_TABS.get(chosen.name, chosen)
    if is_compressed and chosen.write_text is None:
        message = f"{chosen.name} is not compressed as a whole; drop {path.suffix}"
        raise ShapegenError("unknown-format", message)
    return chosen


def _write_path(graph: Graph, format: Format, path: Path) -> None:
    if format.write_files is None:
        with whole_file(path) as file, compressing(file, path.name) as output:
            _write_open_file(graph, format, output)
        return

    # With extensions, the path names one of the files or their common base. Without, their folder.
    if format.extensions:
        folder = path.parent
        base = path.stem if path.suffix in format.extensions else path.name
    else:
        folder = path
        base = ""
    # No file takes its place until all are written.
    with ExitStack() as stack:
        for name, text in format.write_files(graph, base).items():
            file = stack.enter_context(whole_file(folder / name))
            file.writelines(text)


def _write_open_file(graph: Graph, format: Format, output: IO[bytes]) -> None:
    if format.write_binary:
        format.write_binary(graph, output)
    elif format.write_text:
        for text in format.write_text(graph):
            output.write(text)


@contextmanager
def compressing(file: IO[bytes], name: str) -> Iterator[IO[bytes]]:
    """A writer into `file` that compresses as the ending of `name` asks.

    No date or name goes into the output, so its bytes never vary.
    """
    ending = Path(name).suffix.lower()
    if ending == ".gz":
        with gzip.GzipFile("", "wb", _GZIP_LEVEL, file, mtime=0) as packed:
            yield cast(IO[bytes], packed)
    elif ending == ".zst":
        compressor = import_extra("zstandard", "datasets").ZstdCompressor(write_checksum=True)
        with compressor.stream_writer(file, closefd=False) as packed:
            yield packed
    else:
        yield file
