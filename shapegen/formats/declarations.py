"""The table of formats: how each is recognised, read and written, and what it can hold.

To add a format, write its reader and writer in a module of its own, add an entry to
`_DECLARATIONS`, and run tools/generate.py to renew the table in docs/formats.md.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import IO, NamedTuple

from ..errors import ShapegenError
from ..graph import Graph
from ..hints import hint
from . import (
    adjacency_list,
    contest,
    csv_table,
    dimacs,
    dot,
    edge_list,
    gexf,
    gexf_reading,
    gml,
    gml_reading,
    golden_text,
    graph6,
    graphalytics,
    graphml,
    graphml_reading,
    konect,
    matrix,
    matrix_market,
    metis,
    neo4j,
    node_link,
    npz,
    pajek,
    pajek_reading,
    parquet,
    svg,
    table_reading,
    tsv,
)
from .features import Feature, Loss
from .raw_graph import RawGraph
from .source import COMPRESSIONS, Source


class EdgeRows(NamedTuple):
    """A text layout with one edge a line, which can be written a chunk at a time."""

    lines: Callable[[Graph], Iterator[bytes]]
    # The line of column titles that begins a file, given whether there are weights.
    titles: Callable[[bool], bytes] | None = None
    # None stands for white space.
    delimiter: str | None = None
    weight_column: int = 2
    # About how many bytes an unweighted line takes besides its two ids.
    overhead: int = 2


class PartLayout(NamedTuple):
    """The files of a folder of parts."""

    edge_ending: str
    # With an ending of its own, a table of nodes is not taken for edges by a program that is
    # given the whole folder.
    node_ending: str
    # As Neo4j's import wants it: nodes are always listed, each with a label, and the column
    # titles are in files of their own.
    has_header_files: bool = False


@dataclass(frozen=True, kw_only=True)
class Format:
    """All that the rest of shapegen knows about one file format."""

    name: str
    other_names: tuple[str, ...] = ()

    # How a file is recognised. With none of these, a format is read only when it is named.
    extensions: tuple[str, ...] = ()
    # Its files are often named STEM.anything. Those are known by their signature, so such a name
    # does not choose the format to write.
    stem: str | None = None
    # A regular expression for the start of the content, in either case.
    signature: str | None = None

    # What it keeps.
    holds: frozenset[Feature]
    holds_recipe: bool = False
    # A header comment counts the nodes, so shapegen reads isolated nodes back and others do not.
    counts_nodes_in_comment: bool = False
    # A file says neither whether it is directed nor, before its edges, whether they have weights.
    needs_known_kind: bool = False
    # Losses that do not follow from `holds`.
    other_losses: Callable[[Graph], Iterator[Loss]] | None = None
    # No program can read the graph back from it.
    is_picture: bool = False
    # Given an order and a size, raises LimitError if that is too large for the format.
    require_fit: Callable[[int, int], None] | None = None

    # Which of the arguments `columns` and `header` its reader heeds.
    choices: tuple[str, ...] = ()

    # How it is read, if it is, and written. A format has exactly one of the three writers.
    read: Callable[[Source], Iterator[RawGraph]] | None = None
    write_text: Callable[[Graph], Iterator[bytes]] | None = None
    write_binary: Callable[[Graph, IO[bytes]], None] | None = None
    # From the graph and a base name to the text of each file, by its name.
    write_files: Callable[[Graph, str], dict[str, Iterator[bytes]]] | None = None

    # How a graph is written without being held: as one file, or as a folder of parts. Either
    # takes `rows`, except for Parquet, where each chunk is a row group.
    can_stream: bool = False
    parts: PartLayout | None = None
    rows: EdgeRows | None = None

    # For its row in docs/formats.md.
    note: str = ""


_EITHER_DIRECTION = frozenset({Feature.DIRECTED, Feature.UNDIRECTED})
_ANY_EDGES = _EITHER_DIRECTION | {Feature.LOOPS, Feature.PARALLEL}
_WHOLE_WEIGHTS = frozenset({Feature.WEIGHTS, Feature.ZEROS, Feature.NEGATIVES})
_ANY_WEIGHTS = _WHOLE_WEIGHTS | {Feature.REALS, Feature.UNWEIGHTED}
_SIMPLE_GRAPHS = frozenset({Feature.UNDIRECTED, Feature.UNWEIGHTED, Feature.ISOLATED})
_ALL_BUT_DATA = _ANY_EDGES | _ANY_WEIGHTS | {Feature.ISOLATED}
_EVERYTHING = _ALL_BUT_DATA | {Feature.NODE_DATA, Feature.EDGE_DATA}

# Signatures are tried in this order.
_DECLARATIONS = (
    Format(
        name="edgelist",
        other_names=("snap", "edge-list"),
        extensions=(".txt", ".edges", ".edgelist", ".el", ".tsv"),
        holds=_ANY_EDGES | _ANY_WEIGHTS | {Feature.INTEGER_IDS},
        holds_recipe=True,
        counts_nodes_in_comment=True,
        read=table_reading.read_edge_list,
        choices=("columns", "header"),
        write_text=edge_list.write_snap,
        can_stream=True,
        parts=PartLayout(".txt", ".csv"),
        rows=EdgeRows(edge_list.snap_lines),
        note="One edge a line, as in SNAP. Only shapegen reads the node count in the header",
    ),
    Format(
        name="pairs",
        holds=_ANY_EDGES | _ANY_WEIGHTS | {Feature.INTEGER_IDS},
        read=table_reading.read_pairs,
        choices=("columns", "header"),
        write_text=edge_list.snap_lines,
        can_stream=True,
        parts=PartLayout(".txt", ".csv"),
        rows=EdgeRows(edge_list.snap_lines),
        note="An edge list without a header. It does not state its direction",
    ),
    Format(
        name="contest",
        holds=_ALL_BUT_DATA - {Feature.REALS},
        needs_known_kind=True,
        read=contest.read_contest,
        write_text=contest.write_contest,
        note="[The input of programming contests](#contest). It does not state its direction",
    ),
    Format(
        name="konect",
        extensions=(".konect",),
        stem="out",
        signature=r"%\s*(sym|asym|bip)\s",
        holds=_ALL_BUT_DATA,
        holds_recipe=True,
        read=konect.read_konect,
        write_text=konect.write_konect,
        note="A `bip` file's sides become `block_id`. Edge counts become parallel edges",
    ),
    Format(
        name="csv",
        extensions=(".csv",),
        holds=_ANY_EDGES | _ANY_WEIGHTS | {Feature.TEXT_IDS, Feature.EDGE_DATA},
        read=table_reading.read_csv,
        choices=("columns", "header"),
        write_text=csv_table.write_csv,
        can_stream=True,
        parts=PartLayout(".csv", ".csv"),
        rows=EdgeRows(
            csv_table.csv_lines, csv_table.csv_header, delimiter=",", weight_column=3, overhead=13
        ),
        note="Gephi's `Source,Target,Type,Weight`. Further columns are edge data",
    ),
    Format(
        name="matrix",
        other_names=("adjacency-matrix",),
        holds=_ALL_BUT_DATA - {Feature.PARALLEL, Feature.ZEROS},
        other_losses=matrix.ambiguities,
        require_fit=matrix.require_writable,
        read=matrix.read_matrix,
        choices=("header",),
        write_text=matrix.write_matrix,
        note="[An adjacency matrix](#adjacency-matrices) as text, with or without labels",
    ),
    Format(
        name="graphalytics",
        extensions=graphalytics.EXTENSIONS,
        holds=_EITHER_DIRECTION
        | (_ANY_WEIGHTS - {Feature.NEGATIVES})
        | {Feature.ISOLATED, Feature.INTEGER_IDS},
        holds_recipe=True,
        read=graphalytics.read_graphalytics,
        write_files=graphalytics.write_graphalytics,
        note="LDBC Graphalytics. A graph is three files, and you can name any of them",
    ),
    Format(
        name="mtx",
        other_names=("matrix-market",),
        extensions=(".mtx", ".mm"),
        signature=r"%+ *MatrixMarket",
        holds=_ALL_BUT_DATA - {Feature.PARALLEL},
        holds_recipe=True,
        read=matrix_market.read_matrix_market,
        write_text=matrix_market.write_matrix_market,
        note="Matrix Market",
    ),
    Format(
        name="metis",
        extensions=(".graph", ".metis"),
        holds=_SIMPLE_GRAPHS | {Feature.WEIGHTS},
        holds_recipe=True,
        read=metis.read_metis,
        write_text=metis.write_metis,
    ),
    Format(
        name="dimacs-gr",
        extensions=(".gr",),
        signature=r"(c.*\n\s*)*p\s+(sp|max|min|asn|tww?|tdp?|vc|ds|cep|ocr|hs)\s+\d+\s+\d",
        holds=(_ANY_EDGES - {Feature.UNDIRECTED}) | _WHOLE_WEIGHTS | {Feature.ISOLATED},
        holds_recipe=True,
        read=dimacs.read_dimacs,
        write_text=dimacs.write_dimacs_arcs,
        note="An undirected edge is written as two arcs, and a missing weight as 1. "
        "[Max-flow and PACE files](#files-of-other-programs) are read too",
    ),
    Format(
        name="dimacs-col",
        extensions=(".col", ".clq", ".dimacs"),
        signature=r"(c.*\n\s*)*p\s+(edges?|col)\s+\d+\s+\d",
        holds=_SIMPLE_GRAPHS,
        holds_recipe=True,
        read=dimacs.read_dimacs,
        write_text=dimacs.write_dimacs_edges,
    ),
    Format(
        name="graph6",
        extensions=(".g6",),
        signature=">>graph6<<",
        holds=_SIMPLE_GRAPHS,
        read=graph6.read_graph6,
        write_text=graph6.write_graph6,
    ),
    Format(
        name="sparse6",
        extensions=(".s6",),
        signature=r">>sparse6<<|:[?-~]+\s*(\n|\Z)",
        holds=_SIMPLE_GRAPHS | {Feature.LOOPS, Feature.PARALLEL},
        read=graph6.read_graph6,
        write_text=graph6.write_sparse6,
    ),
    Format(
        name="digraph6",
        extensions=(".d6",),
        signature=r">>digraph6<<|&[?-~]+\s*(\n|\Z)",
        holds=frozenset({Feature.DIRECTED, Feature.LOOPS, Feature.UNWEIGHTED, Feature.ISOLATED}),
        read=graph6.read_graph6,
        write_text=graph6.write_digraph6,
    ),
    Format(
        name="adjlist",
        other_names=("adjacency-list",),
        extensions=(".adjlist",),
        # Our first line, or the first two of networkx.
        signature=r"# \w+ \w+, as adjacency lists|#.*\n\s*# GMT \w{3} \w{3} ",
        holds=_ANY_EDGES | {Feature.UNWEIGHTED, Feature.ISOLATED, Feature.TEXT_IDS},
        holds_recipe=True,
        other_losses=adjacency_list.lost_names,
        read=adjacency_list.read_adjacency_list,
        write_text=adjacency_list.write_adjacency_list,
        note="[Adjacency lists](#adjacency-lists), as networkx writes them",
    ),
    Format(
        name="pajek",
        extensions=(".net", ".pajek", ".paj"),
        signature=r"(?:(?:[%#]|/\*).*\n\s*)*+\*(network\b|vertices\s+\d)",
        holds=_ALL_BUT_DATA | {Feature.LABEL},
        holds_recipe=True,
        read=pajek_reading.read_pajek,
        write_text=pajek.write_pajek,
        note="[Pajek](#pajek). It stores the node labels, or else the node ids",
    ),
    Format(
        name="gml",
        extensions=(".gml",),
        # Comments and keys such as Creator may come first.
        signature=r'(?:#.*\n\s*|[a-z]+\s+(?:"[^"]*"|[\d.]+)\s+)*+graph\s*\[',
        holds=_EVERYTHING,
        holds_recipe=True,
        read=gml_reading.read_gml,
        write_text=gml.write_gml,
        note="[The Graph Modelling Language](#gml)",
    ),
    Format(
        name="gexf",
        extensions=(".gexf",),
        signature=r"(?:<!--(?s:.*?)-->\s*|<(?!!--)[?!][^<]*)*+<(\w+:)?gexf\b",
        holds=_EVERYTHING,
        holds_recipe=True,
        read=gexf_reading.read_gexf,
        write_text=gexf.write_gexf,
        note="[Gephi's XML](#gexf)",
    ),
    Format(
        name="graphml",
        extensions=(".graphml", ".xml"),
        signature=r"<(\?xml|!--|!DOCTYPE|graphml)",
        holds=_EVERYTHING,
        holds_recipe=True,
        read=graphml_reading.read_graphml,
        write_text=graphml.write_graphml,
    ),
    Format(
        name="json",
        other_names=("node-link",),
        extensions=(".json",),
        signature=r'\{\s*"',
        holds=_EVERYTHING,
        holds_recipe=True,
        read=node_link.read_node_link,
        write_text=node_link.write_node_link,
        note="Node-link JSON, as used by networkx and D3",
    ),
    Format(
        name="npz",
        extensions=(".npz",),
        signature="PK\x03\x04",
        holds=_EVERYTHING,
        holds_recipe=True,
        read=npz.read_npz,
        write_binary=npz.write_npz,
        note="The NumPy arrays `edges` and `weights`, without pickles. "
        "SciPy's sparse matrices are read too",
    ),
    Format(
        name="parquet",
        extensions=(".parquet",),
        # Binary data follows, which tells it from an edge list whose first node is PAR1.
        signature=r"PAR1[\0-\x08\x15-\x1f]",
        holds=_EVERYTHING,
        holds_recipe=True,
        read=parquet.read_parquet,
        choices=("columns",),
        write_binary=parquet.write_parquet,
        can_stream=True,
        parts=PartLayout(".parquet", ".pqt"),
        note="The columns `source`, `target` and `weight`. "
        "It stores at most 2 million values of node data",
    ),
    Format(
        name="golden",
        extensions=(".golden",),
        signature=r"\d+ -> \d+ \[|iso \d+\s*(\n|\Z)",
        holds=_ALL_BUT_DATA,
        other_losses=golden_text.ambiguities,
        read=golden_text.read_golden,
        write_text=golden_text.golden_text,
        note="The text of [golden files](manifests.md#goldens). "
        "A symmetric digraph is read as undirected unless `directed=True`",
    ),
    Format(
        name="dot",
        extensions=(".dot", ".gv"),
        holds=_ALL_BUT_DATA | {Feature.LABEL},
        holds_recipe=True,
        write_text=dot.write_dot,
        note="For Graphviz. It stores the node labels",
    ),
    Format(
        name="svg",
        extensions=(".svg",),
        holds=_EVERYTHING,
        is_picture=True,
        require_fit=svg.require_drawable,
        write_text=svg.write_svg,
        note="[A picture](site.md#pictures)",
    ),
    Format(
        name="neo4j",
        holds=(_EVERYTHING - {Feature.UNDIRECTED}) | {Feature.ONE_WAY},
        write_files=neo4j.write_neo4j,
        parts=PartLayout(".csv", ".csv", has_header_files=True),
        rows=EdgeRows(neo4j.relationship_lines, delimiter=",", weight_column=3, overhead=7),
        note="A folder with `nodes.csv` and `relationships.csv`, for Neo4j's importer",
    ),
)

FORMATS = {format.name: format for format in _DECLARATIONS}

# The two edge lists again, with tabs. A file named .tsv is written in these.
_TAB_ROWS = EdgeRows(tsv.tsv_lines, delimiter="\t")
WITH_TABS = {
    "edgelist": replace(
        FORMATS["edgelist"],
        name="tsv",
        other_names=(),
        extensions=(),
        write_text=tsv.write_tsv,
        parts=PartLayout(".tsv", ".csv"),
        rows=_TAB_ROWS,
        note="`edgelist` with tabs. It is used when the output file ends in `.tsv`",
    ),
    "pairs": replace(
        FORMATS["pairs"],
        name="tsv-pairs",
        write_text=tsv.tsv_lines,
        parts=PartLayout(".tsv", ".csv"),
        rows=_TAB_ROWS,
        note="`pairs` with tabs",
    ),
}
FORMATS.update({format.name: format for format in WITH_TABS.values()})


def by_name(name: str) -> Format:
    """The format with this name, other name or extension (without the dot), in either case."""
    wanted = str(name).lower().replace("_", "-")
    for format in FORMATS.values():
        if wanted == format.name or wanted in format.other_names:
            return format
    found = by_file_name(f"graph.{wanted}")
    if found is None:
        raise ShapegenError("unknown-format", f"unknown format '{name}'{hint(wanted, 'format')}")
    return found


def by_file_name(name: str) -> Format | None:
    """The format that a file's name points to. A final .gz or .zst is ignored."""
    path = PurePath(name.lower())
    if path.suffix in COMPRESSIONS:
        path = path.with_suffix("")
    for format in FORMATS.values():
        if path.suffix in format.extensions:
            return format
    return None
