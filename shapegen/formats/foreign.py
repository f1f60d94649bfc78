"""Kinds of file that shapegen does not read, so that each is refused by its name."""

import re
from pathlib import PurePath
from typing import NamedTuple

from .source import COMPRESSIONS, Source


class Foreign(NamedTuple):
    """A kind of file, and what its owner can do."""

    noun: str
    advice: str
    # A regular expression for the start of the content.
    signature: str | None = None
    extensions: tuple[str, ...] = ()


_NO_GRAPH = "it is no graph file"
_UNPACK = "unpack it first, as only gzip and zstd are unpacked"
_SAVE_AS_CSV = "save the table of edges as CSV"
_EXPORT = "export the graph as GraphML or as an edge list"

# Their signatures are matched against the bytes, taken as Latin-1. Their extensions count only for
# a file that is not text, since programs also save plain tables under names such as .xls and .mat.
_BINARY = (
    Foreign("a PNG image", _NO_GRAPH, r"\x89PNG"),
    Foreign("a JPEG image", _NO_GRAPH, r"\xff\xd8\xff"),
    Foreign("a GIF image", _NO_GRAPH, r"GIF8[79]a.{0,8}[\0-\x08]"),
    Foreign("a TIFF image", _NO_GRAPH, r"II\*\0|MM\0\*"),
    Foreign("a WebP image", _NO_GRAPH, r"RIFF.{4}WEBP"),
    Foreign("a BMP image", _NO_GRAPH, r"BM.{4}\0{4}"),
    Foreign("a PDF document", _NO_GRAPH, r"%PDF-\d"),
    Foreign("a PostScript document", _NO_GRAPH, r"%!PS"),
    Foreign("an RTF document", "save it as plain text", r"\{\\rtf"),
    Foreign("an Excel workbook", _SAVE_AS_CSV, r"PK\x03\x04.*xl/work", (".xlsx", ".xlsm", ".xls")),
    Foreign("an OpenDocument spreadsheet", _SAVE_AS_CSV, r"PK.*opendocument\.spread", (".ods",)),
    Foreign("a Word document", "save it as plain text", r"PK\x03\x04.*word/doc", (".docx", ".doc")),
    Foreign("an Excel or Word file", _SAVE_AS_CSV, r"\xd0\xcf\x11\xe0"),
    Foreign("a Gephi project", _EXPORT, extensions=(".gephi",)),
    Foreign("a Cytoscape session", _EXPORT, extensions=(".cys",)),
    Foreign("a PyTorch file", _EXPORT, r"PK\x03\x04.{26}[\w.-]*/data\.pkl", (".pt", ".pth")),
    Foreign("a ZIP archive", _UNPACK, r"PK\x03\x04.{26}|PK\x05\x06"),
    Foreign("a tar archive", "unpack it first", r".{257}ustar(  )?\0", (".tar", ".tgz")),
    Foreign("a bzip2 archive", _UNPACK, r"BZh\d(1AY|\x17rE)"),
    Foreign("an xz archive", _UNPACK, r"\xfd7zXZ", (".lzma",)),
    Foreign("a 7-Zip archive", _UNPACK, r"7z\xbc\xaf"),
    Foreign("a RAR archive", _UNPACK, r"Rar!\x1a"),
    Foreign("an LZ4 archive", _UNPACK, r"\x04\x22\x4d\x18"),
    Foreign(
        "a Python pickle",
        f"loading one can run code, so {_EXPORT}",
        r"\x80[\x02-\x05]|\([dl]p\d+\n|ccopy_reg\n",
        (".pkl", ".pickle", ".gpickle"),
    ),
    Foreign("a NumPy .npy array", "save it with numpy.savez(file, edges=array)", r"\x93NUMPY"),
    Foreign("a MATLAB file", "save the matrix as Matrix Market", r"MATLAB \d\.\d MAT", (".mat",)),
    Foreign("an HDF5 file", _EXPORT, r"\x89HDF"),
    Foreign("an SQLite database", _SAVE_AS_CSV, r"SQLite format 3\0"),
    Foreign("an Arrow (Feather) table", "save it as Parquet", r"ARROW1\0"),
    Foreign("an R data file", _EXPORT, r"RD[XA]\d\n|X\n\0\0", (".rds", ".rdata", ".rda")),
    Foreign("a graph-tool file", _EXPORT, r"\xe2\x9b\xbe gt", (".gt",)),
    Foreign("plantri's planar code", "have plantri write graph6, with -g", r">>planar_code"),
)

# What may stand before the root element of an XML document.
_XML_PROLOGUE = r"(<\?[^>]*>\s*|<!--(?s:.*?)-->\s*|<!DOCTYPE[^>]*>\s*)*+<(\w+:)?"
_COMMENTS = r"(#.*\n\s*)*+"

# Their signatures are matched against the text, in either case.
_TEXT = (
    Foreign(
        "an HTML page",
        "if it was downloaded, fetch the raw file and not the page that shows it",
        rf"<!DOCTYPE html|{_XML_PROLOGUE}(html|head|body|table)[\s>]",
        (".html", ".htm"),
    ),
    Foreign("an SVG image", "a picture is written, but not read", rf"{_XML_PROLOGUE}svg[\s>]"),
    Foreign("an Excel workbook in XML", _SAVE_AS_CSV, rf"{_XML_PROLOGUE}Workbook[\s>]"),
    Foreign("GXL", _EXPORT, rf"{_XML_PROLOGUE}gxl[\s>]", (".gxl",)),
    Foreign("XGMML", _EXPORT, rf"{_XML_PROLOGUE}graph\s[^>]*xgmml", (".xgmml",)),
    Foreign("a draw.io diagram", _EXPORT, rf"{_XML_PROLOGUE}mx(file|GraphModel)[\s>]"),
    Foreign("OpenStreetMap data", _EXPORT, rf"{_XML_PROLOGUE}osm[\s>]"),
    Foreign(
        "RDF",
        _EXPORT,
        rf"{_XML_PROLOGUE}(RDF|Ontology)[\s>]"
        rf"|{_COMMENTS}(@?prefix\s+[\w-]*:\s*<|@base\s+<|(<\S+>|_:\S+)\s+<\S+>\s+\S.*\.\s*(\n|\Z))",
        (".rdf", ".owl", ".ttl", ".nt", ".nq", ".n3", ".trig", ".jsonld"),
    ),
    Foreign(
        "a Git LFS pointer", "fetch the file itself with `git lfs pull`", r"version \S+git-lfs"
    ),
    Foreign(
        "Cytoscape's SIF",
        'if each line is one edge, columns="source,type,target" (--columns) reads it as a table',
        extensions=(".sif",),
    ),
    Foreign(
        "TGF, the Trivial Graph Format",
        _EXPORT,
        r"(\d+([ \t]+[^\W\d].*)?\n)++#[ \t]*\n\d+[ \t]+\d",
        (".tgf",),
    ),
    Foreign(
        "LGL, the Large Graph Layout format",
        _EXPORT,
        r"(# \S+\n([^\W\d]\S*( [-\d.e]+)?\n)++){2,}+\s*\Z",
        (".lgl",),
    ),
    Foreign("UCINET's DL", _EXPORT, r"dl[\s,]+(n|nr|nm|format)\s*=", (".dl",)),
    Foreign("GUESS's GDF", _EXPORT, r"nodedef>", (".gdf",)),
    Foreign("a LEDA graph", _EXPORT, rf"{_COMMENTS}LEDA\.GRAPH", (".gw", ".leda")),
    Foreign("Tulip's TLP", _EXPORT, r'\(tlp\s+"', (".tlp",)),
    Foreign("NetDraw's VNA", _EXPORT, r"\*(node|tie) data", (".vna",)),
    Foreign("LEMON's LGF", _EXPORT, rf"{_COMMENTS}@nodes\s*\n", (".lgf",)),
    Foreign("a Mermaid diagram", _EXPORT, r"(graph|flowchart) (TD|TB|BT|LR|RL);?\s*\n", (".mmd",)),
    Foreign("a TSPLIB instance", _EXPORT, r"NAME\s*:.*\n(COMMENT|TYPE)\s*:", (".tsp", ".atsp")),
    Foreign("a SteinLib instance", _EXPORT, r"33D32945 STP|SECTION Graph\s*\nNodes", (".stp",)),
    Foreign("a DIMACS CNF formula", _NO_GRAPH, r"(c.*\n)*+p\s+w?cnf\s+\d+\s+\d", (".cnf",)),
    Foreign("Ligra's adjacency format", _EXPORT, r"(Weighted)?AdjacencyGraph\s*\n"),
    Foreign("gSpan's format", _EXPORT, r"t (# )?\d+.*\nv \d+ "),
    Foreign("a Cypher script", _EXPORT, r"(CREATE|MERGE|MATCH) \(\w*[:{ ]", (".cypher", ".cql")),
    Foreign(
        "the output of `shapegen sample`",
        "load each line with a JSON parser, or use a line's `recipe` in place of the file's name",
        r'\{"class": \d+, "recipe": ',
    ),
    Foreign("JSON Lines", _SAVE_AS_CSV, r'\{\s*".*\}[ \t]*\n\{\s*"', (".jsonl", ".ndjson")),
    Foreign(
        "YAML",
        "if it is a shape's manifest, `shapegen build` makes its graph",
        extensions=(".yaml", ".yml"),
    ),
)

# A ZIP archive whose first member is a .npy file.
_NPZ = re.compile(rb"PK\x03\x04.{26}[^\0]{0,200}\.npy", re.DOTALL)
# Nested brackets, a dictionary, or a line that is one pair in brackets.
_LITERAL = re.compile(
    r"\[\s*[\[({\n]|\{\s*(\d+|'[^']*'):|[(\[][^\])\n,]*+,[^\])\n]*+[)\]],?[ \t]*(\n|\Z)"
)
_CONTROL_CHARACTER = re.compile(r"[\0-\x08\x0e-\x19]")


def refuse_by_signature(source: Source, head: bytes, text: str) -> None:
    """Raise `unknown-format` if the file begins as a foreign kind does. `text` is its head."""
    if _NPZ.match(head):
        return
    as_latin_1 = head.decode("latin-1")
    for kind in _BINARY:
        if kind.signature and re.match(kind.signature, as_latin_1, re.DOTALL):
            _refuse(source, _by_extension(source, _BINARY) or kind)
    for kind in _TEXT:
        if kind.signature and re.match(kind.signature, text, re.IGNORECASE):
            _refuse(source, kind)


def refuse_if_binary(source: Source, text: str) -> None:
    """Raise `unknown-format` unless the file is text."""
    # A stray control character may stand in a name, but binary data is full of them.
    first_line = text.partition("\n")[0]
    is_full_of_them = len(_CONTROL_CHARACTER.findall(text)) > 20 + len(text) // 50
    if not is_full_of_them and not _CONTROL_CHARACTER.search(first_line):
        return
    kind = _by_extension(source, _BINARY)
    if kind:
        _refuse(source, kind)
    message = "this is binary, and not a graph file that shapegen knows"
    raise source.error(message, code="unknown-format")


def refuse_by_extension(source: Source) -> None:
    """Raise `unknown-format` if a text file has the name of a foreign kind."""
    kind = _by_extension(source, _TEXT)
    if kind:
        advice = f"{kind.advice}. If the name misleads, give the format with `format` (--from)"
        _refuse(source, kind._replace(advice=advice))


def refuse_literal(source: Source, text: str) -> None:
    """Raise `unknown-format` if what would be taken for a table is a printed list."""
    if _LITERAL.match(text):
        advice = "write each edge on a line of its own, without brackets"
        _refuse(source, Foreign("a list or a dictionary as Python or JSON prints it", advice))


def _by_extension(source: Source, kinds: tuple[Foreign, ...]) -> Foreign | None:
    path = PurePath(source.name.lower())
    if path.suffix in COMPRESSIONS:
        path = path.with_suffix("")
    for kind in kinds:
        if path.suffix in kind.extensions:
            return kind
    return None


def _refuse(source: Source, kind: Foreign) -> None:
    message = f"this is {kind.noun}, which is not read; {kind.advice}"
    raise source.error(message, code="unknown-format")
