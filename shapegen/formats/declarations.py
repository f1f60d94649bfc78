"""The table of formats: how each is recognised, read and written, and what it can hold."""

import re
from collections.abc import Callable, Iterator
from pathlib import PurePath
from typing import IO, NamedTuple

from ..errors import ShapegenError, suggest
from ..files import guess_encoding
from ..graph import Graph
from . import (
    binary,
    csv_table,
    dot,
    edge_list,
    golden_text,
    graph6,
    graphalytics,
    graphml,
    node_link,
    numbered,
)
from .raw_graph import RawGraph
from .source import COMPRESSIONS, Source


class Format(NamedTuple):
    """One of `text`, `stream` and `files` writes it. `holds` lists what it keeps; `losses` says what the words mean."""

    name: str
    extensions: tuple[str, ...]
    holds: str
    read: Callable[[Source], Iterator[RawGraph]] | None
    text: Callable[[Graph], Iterator[bytes]] | None = None
    stream: Callable[[Graph, IO[bytes]], None] | None = None
    # From the graph and a base name to the text of each file.
    files: Callable[[Graph, str], dict[str, Iterator[bytes]]] | None = None
    signature: str | None = None


def _write_picture(graph: Graph) -> Iterator[bytes]:
    from ..drawing import picture  # only now, as it brings in SciPy

    yield picture(graph).encode()


_BOTH = "directed undirected"
_SHAPE = f"{_BOTH} loops parallel"
_WEIGHTS = "weights reals zeros negatives unweighted"
_ALL = f"{_SHAPE} {_WEIGHTS} isolated node_data edge_data"

FORMATS = {
    format.name: format
    for format in (
        Format("edgelist", (".txt", ".edges", ".edgelist", ".el", ".tsv"), f"{_SHAPE} {_WEIGHTS} integer_ids",
               edge_list.read_snap, edge_list.write_snap),
        Format("pairs", (), f"{_SHAPE} {_WEIGHTS} integer_ids", edge_list.read_snap, edge_list.snap_lines),
        Format("konect", (".konect",), f"{_SHAPE} {_WEIGHTS} isolated",
               edge_list.read_konect, edge_list.write_konect, signature=r"%\s*(sym|asym|bip)\s"),
        Format("csv", (".csv",), f"{_SHAPE} {_WEIGHTS} text_ids edge_data", csv_table.read_csv, csv_table.write_csv),
        Format("graphalytics", graphalytics.EXTENSIONS, f"{_BOTH} weights reals zeros unweighted isolated integer_ids",
               graphalytics.read_graphalytics, files=graphalytics.write_graphalytics),
        Format("mtx", (".mtx", ".mm"), f"{_BOTH} loops {_WEIGHTS} isolated",
               numbered.read_matrix_market, numbered.write_matrix_market, signature=r"%%MatrixMarket"),
        Format("metis", (".graph", ".metis"), "undirected weights unweighted isolated",
               numbered.read_metis, numbered.write_metis),
        Format("dimacs-gr", (".gr",), "directed loops parallel weights zeros negatives isolated",
               numbered.read_dimacs, numbered.write_dimacs_arcs, signature=r"(c.*\n\s*)*p\s+sp\s+\d+\s+\d"),
        Format("dimacs-col", (".col", ".clq", ".dimacs"), "undirected unweighted isolated",
               numbered.read_dimacs, numbered.write_dimacs_edges, signature=r"(c.*\n\s*)*p\s+(edges?|col)\s+\d+\s+\d"),
        Format("graph6", (".g6",), "undirected unweighted isolated",
               graph6.read_graph6, graph6.write_graph6, signature=">>graph6<<"),
        Format("sparse6", (".s6",), "undirected loops parallel unweighted isolated",
               graph6.read_graph6, graph6.write_sparse6, signature=r">>sparse6<<|:[?-~]+\s*(\n|\Z)"),
        Format("digraph6", (".d6",), "directed loops unweighted isolated",
               graph6.read_graph6, graph6.write_digraph6, signature=r">>digraph6<<|&[?-~]+\s*(\n|\Z)"),
        Format("graphml", (".graphml", ".xml"), _ALL,
               graphml.read_graphml, graphml.write_graphml, signature=r"<(\?xml|!--|!DOCTYPE|graphml)"),
        Format("json", (".json",), _ALL, node_link.read_node_link, node_link.write_node_link, signature=r'\{\s*"'),
        Format("npz", (".npz",), _ALL, binary.read_npz, stream=binary.write_npz, signature="PK\x03\x04"),
        Format("parquet", (".parquet",), _ALL, binary.read_parquet, stream=binary.write_parquet, signature="PAR1"),
        Format("golden", (".golden",), f"{_SHAPE} {_WEIGHTS} isolated",
               golden_text.read_golden, golden_text.golden_text, signature=r"\d+ -> \d+ \[|iso \d+\s*(\n|\Z)"),
        Format("dot", (".dot", ".gv"), f"{_SHAPE} {_WEIGHTS} isolated label", None, dot.write_dot),
        Format("svg", (".svg",), _ALL, None, _write_picture),
        Format("neo4j", (), _ALL.replace("undirected", "one_way"), None, files=csv_table.write_neo4j),
    )
}  # fmt: skip
_OTHER_NAMES = {
    "snap": "edgelist",
    "edge-list": "edgelist",
    "matrix-market": "mtx",
    "node-link": "json",
}


def by_name(name: str) -> Format:
    wanted = str(name).lower().replace("_", "-")
    found = FORMATS.get(_OTHER_NAMES.get(wanted, wanted)) or by_file_name(f"graph.{wanted}")
    if found is None:
        raise ShapegenError(
            "unknown-format", f"unknown format '{name}'{suggest(wanted, FORMATS, 'formats')}"
        )
    return found


def by_file_name(name: str) -> Format | None:
    path = PurePath(name.lower())
    path = path.with_suffix("") if path.suffix in COMPRESSIONS else path
    found = next((format for format in FORMATS.values() if path.suffix in format.extensions), None)
    return found or (FORMATS["konect"] if path.stem == "out" and path.suffix else None)


def recognise(source: Source) -> Format:
    """By content where that is unmistakable, and otherwise by name. What is left is a table of edges."""
    head, named = source.head(), by_file_name(source.name)
    text = head.decode(guess_encoding(head), "replace").replace("\r", "\n").lstrip("\ufeff \t\n")
    for format in FORMATS.values():
        if format.signature and re.match(format.signature, text, re.IGNORECASE):
            return format
    if named and named.name not in ("edgelist", "konect"):
        return named
    if re.match(r"(//.*\n\s*)*(strict\s+)?(di)?graph\b[^\n]*\{", text):
        return FORMATS["dot"]
    if "\0" in text or head.startswith((b"BZh", b"\xfd7zXZ")):
        raise source.error(
            "this is no graph file that shapegen knows; only gzip and zstd are unpacked",
            code="unknown-format",
        )
    lines = [
        line
        for line in text.split("\n")
        if line.strip() and not line.lstrip().startswith(("#", "%", "//"))
    ]
    header = csv_table.find_header(lines)
    if header or (lines and re.fullmatch(r"\s*-?\d+\s*[,;]\s*-?\d+.*", lines[0])):
        return (
            FORMATS["csv"]
            if not header or header[1] != "\t" or not text.startswith("#")
            else FORMATS["edgelist"]
        )
    return (
        FORMATS["graph6"]
        if lines and not named and re.fullmatch(r"[?-~]+", lines[0].strip())
        else FORMATS["edgelist"]
    )
