"""The public functions that fetch a dataset and read it."""

import os
from pathlib import Path

import numpy as np

from ..errors import ShapegenError, import_extra, suggest
from ..formats.graphalytics import read_ids, read_properties
from ..formats.source import Source
from ..formats.table import Layout, read_rows
from ..graph import Graph
from ..graph.arrays import Array
from .archives import ALGORITHMS, checked_graph
from .cache import ensure_cached, unpacked_folder
from .declaration import Dataset, info

CACHE_VARIABLE = "SHAPEGEN_CACHE"
# The other algorithms' outputs are integers.
_REAL_VALUED_ALGORITHMS = ("LCC", "PR", "SSSP")

StrPath = str | os.PathLike[str]


def cache_folder(cache: StrPath | None = None) -> Path:
    """Return the folder in which fetched datasets are stored.

    Args:
        cache: A folder to use in place of the default.

    Returns:
        `cache` if it is given, or else the environment's SHAPEGEN_CACHE, or else the platform's
        usual cache folder. It need not exist yet.

    Raises:
        ShapegenError: `missing-extra`, if the platform's folder is needed and pooch is missing.

    Example:
        >>> import shapegen as sg
        >>> print(sg.datasets.cache_folder("graphs"))
        graphs
    """
    folder = cache or os.environ.get(CACHE_VARIABLE)
    if not folder:
        folder = import_extra("pooch", "datasets").os_cache("shapegen")
    return Path(folder).expanduser()


def path(name: StrPath, *, cache: StrPath | None = None) -> Path:
    """Return where a dataset's archive is, or will be once it is fetched.

    Args:
        name: A built-in dataset, or the path of a dataset's YAML file.
        cache: The cache's folder; see `cache_folder`.

    Returns:
        The path of the archive.

    Raises:
        ShapegenError: `unknown-dataset`.

    Example:
        >>> import shapegen as sg
        >>> sg.datasets.path("web-Google", cache="graphs").as_posix()
        'graphs/web-Google/web-Google.txt.gz'
    """
    return _archive_path(info(name), cache)


def fetch(name: StrPath, *, cache: StrPath | None = None, archive: StrPath | None = None) -> Path:
    r"""Download a dataset to the cache, unless an intact copy is there.

    The dataset's addresses are tried in order. An archive is checked against its checksum and the
    published counts before it enters the cache.

    Args:
        name: A built-in dataset, or the path of a dataset's YAML file.
        cache: The cache's folder; see `cache_folder`.
        archive: A copy of the archive that you have, to be used in place of a download.

    Returns:
        The path of the archive in the cache.

    Raises:
        ShapegenError: `unknown-dataset`; `offline` if no address gave the whole file; `staging` if
            the server must first restore the archive from tape; `checksum-mismatch`,
            `count-mismatch` or `bad-file` if it is not the published one; `unreadable-file` for an
            `archive` that cannot be read; `unwritable-file` or `folder-in-use` for the cache;
            `missing-extra`.

    Example:
        >>> import shapegen as sg
        >>> import gzip
        >>> from pathlib import Path
        >>> _ = Path("tiny.yaml").write_text('''
        ... {name: tiny, summary: Two arcs., format: snap, directed: true, order: 3, size: 2,
        ...  addresses: [{url: "https://example.org/tiny.txt.gz"}]}''')
        >>> _ = Path("mine.gz").write_bytes(gzip.compress(b"10 20\n20 30\n"))
        >>> sg.datasets.fetch("tiny.yaml", cache="graphs", archive="mine.gz").as_posix()
        'graphs/tiny/tiny.txt.gz'
    """
    dataset = info(name)
    cached = _archive_path(dataset, cache)
    ensure_cached(dataset, cached, archive)
    return cached


def load(name: StrPath, *, cache: StrPath | None = None, archive: StrPath | None = None) -> Graph:
    r"""Read a dataset's graph, and fetch it first if need be.

    Args:
        name: A built-in dataset, or the path of a dataset's YAML file.
        cache: The cache's folder; see `cache_folder`.
        archive: A copy of the archive that you have, to be used in place of a download.

    Returns:
        The graph. The file's own ids are the node data `id`, as with `shapegen.read`.

    Raises:
        ShapegenError: `unknown-dataset`, `offline`, or another code of `fetch`.

    Example:
        >>> import shapegen as sg
        >>> import gzip
        >>> from pathlib import Path
        >>> _ = Path("tiny.yaml").write_text('''
        ... {name: tiny, summary: Two arcs., format: snap, directed: true, order: 3, size: 2,
        ...  addresses: [{url: "https://example.org/tiny.txt.gz"}]}''')
        >>> _ = Path("mine.gz").write_bytes(gzip.compress(b"10 20\n20 30\n"))
        >>> graph = sg.datasets.load("tiny.yaml", cache="graphs", archive="mine.gz")
        >>> graph.edges.tolist(), graph.node_data["id"].tolist()
        ([[0, 1], [1, 2]], [10, 20, 30])

        A built-in dataset is downloaded on its first use:

        >>> graph = sg.datasets.load("web-Google")  # doctest: +SKIP
    """
    dataset = info(name)
    cached = _archive_path(dataset, cache)
    graph = ensure_cached(dataset, cached, archive)
    if graph is None:
        graph = checked_graph(dataset, cached, unpacked_folder(cached))
    return graph


def properties(name: StrPath, *, cache: StrPath | None = None) -> dict[str, str]:
    """Read the settings that a Graphalytics dataset's reference outputs were made with.

    Args:
        name: A built-in dataset, or the path of a dataset's YAML file. It is fetched if need be.
        cache: The cache's folder; see `cache_folder`.

    Returns:
        The settings as texts, under names such as `bfs.source-vertex`. A dataset that is not from
        Graphalytics has none, and is not fetched.

    Raises:
        ShapegenError: `unknown-dataset`, `offline`, or another code of `fetch`.

    Example:
        >>> import shapegen as sg
        >>> sg.datasets.properties("web-Google")
        {}
        >>> source = sg.datasets.properties("kgs")["bfs.source-vertex"]  # doctest: +SKIP
    """
    dataset = info(name)
    if dataset.format != "graphalytics":
        return {}
    folder = unpacked_folder(fetch(name, cache=cache))
    return read_properties(_source(folder / f"{dataset.name}.properties"))


def reference(name: StrPath, algorithm: str, *, cache: StrPath | None = None) -> Array:
    """Read the output that Graphalytics publishes for an algorithm on a dataset.

    Args:
        name: A built-in dataset, or the path of a dataset's YAML file. It is fetched if need be.
        algorithm: BFS, CDLP, LCC, PR, SSSP or WCC, in upper or lower case.
        cache: The cache's folder; see `cache_folder`.

    Returns:
        One value for each node of the graph that `load` gives: a real for LCC, PR and SSSP, and
        otherwise an integer. Values that are node ids use the file's ids. Unreached nodes have the
        file's marker value.

    Raises:
        ShapegenError: `unknown-algorithm`, if the dataset has no such output; `bad-file`, if the
            output does not fit the nodes; `unknown-dataset`, or another code of `fetch`.

    Example:
        >>> import shapegen as sg
        >>> "BFS" in sg.datasets.info("kgs").algorithms
        True
        >>> depths = sg.datasets.reference("kgs", "BFS")  # doctest: +SKIP
    """
    dataset = info(name)
    algorithm = _checked_algorithm(dataset, algorithm)
    folder = unpacked_folder(fetch(name, cache=cache))

    output = _source(folder / f"{dataset.name}-{algorithm}")
    id_and_value = Layout(comment="#", width=2, low=0, id_columns=1)
    id_column, value_columns = read_rows(output, output.line_batches(), id_and_value)
    ids = id_column.ravel()
    by_id = np.argsort(ids)
    node_ids = read_ids(_source(folder / f"{dataset.name}.v"))
    if not np.array_equal(ids[by_id], node_ids) or not value_columns:
        raise output.error("it does not have one line for each node")

    values: Array = value_columns[0][by_id]
    if algorithm in _REAL_VALUED_ALGORITHMS:
        return values.astype(np.float64)
    return values.astype(np.int64)


def _checked_algorithm(dataset: Dataset, algorithm: str) -> str:
    """The algorithm's name in upper case, if the dataset has a reference output for it."""
    upper_case = str(algorithm).upper()
    if upper_case in dataset.algorithms:
        return upper_case
    if upper_case in ALGORITHMS:
        hint = f"; it has {', '.join(dataset.algorithms) or 'none'}"
    else:
        hint = suggest(upper_case, ALGORITHMS, "algorithms")
    message = f"{dataset.name} has no reference output '{algorithm}'{hint}"
    raise ShapegenError("unknown-algorithm", message)


def _archive_path(dataset: Dataset, cache: StrPath | None) -> Path:
    return cache_folder(cache) / dataset.name / dataset.archive_name


def _source(file: Path) -> Source:
    return Source(file, str(file))
