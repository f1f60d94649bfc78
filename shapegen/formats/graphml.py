"""GraphML. It is parsed as a stream by expat, which is told to accept no entity and to fetch nothing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.parsers import expat
from xml.sax.saxutils import escape

import numpy as np

from ..errors import shorten, warn
from ..files import guess_encoding
from ..graph import Graph
from ..graph.arrays import BATCH
from ..graph.records import edge_columns, graph_from_records
from ..parallel import spans
from .csv_table import settle_mixed
from .raw_graph import RawGraph, parsed_graph
from .source import Source
from .table import number
from .writing import PlainColumn, as_text, plain_columns, recipe_of, text_ids

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_SPELLING = {"inf": "Infinity", "-inf": "-Infinity", "nan": "NaN"}
_UNSUPPORTED = {"hyperedge": "hyperedges", "port": "ports", "locator": "graphs kept elsewhere"}


def _xml(text: str) -> str:
    if NOT_XML.search(text):
        warn("XML cannot hold control characters, so they are written as U+FFFD; json keeps them")
    return escape(
        NOT_XML.sub("\ufffd", text), {'"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#9;"}
    )


def _value_text(column: PlainColumn, row: int) -> str | None:
    if (value := column.values[row]) is None:
        return None
    return _xml(value) if column.kind == "string" else _SPELLING.get(str(value), as_text(value))


def write_graphml(graph: Graph) -> Iterator[bytes]:
    names = text_ids(graph)
    nodes = plain_columns(
        {name: column for name, column in graph.node_data.items() if name != "id" or not names}
    )
    edges, recipe = plain_columns(edge_columns(graph)), recipe_of(graph)
    head = [f'<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="{_NAMESPACE}">']
    for owner, columns in (("node", nodes), ("edge", edges)):
        for at, (name, column) in enumerate(columns.items()):
            head.append(
                f'<key id="{owner[0]}{at}" for="{owner}" attr.name="{_xml(name)}" attr.type="{column.kind}"/>'
            )
    head += ['<key id="recipe" for="graph" attr.name="recipe" attr.type="string"/>'] * bool(recipe)
    head.append(f'<graph edgedefault="{"directed" if graph.directed else "undirected"}">')
    head += [f'<data key="recipe">{_xml(recipe)}</data>'] if recipe else []
    yield "\n".join([*head, ""]).encode()

    def element(tag: str, attributes: str, columns: dict[str, PlainColumn], row: int) -> str:
        texts = (_value_text(column, row) for column in columns.values())
        data = "".join(
            f'<data key="{tag[0]}{at}">{text}</data>'
            for at, text in enumerate(texts)
            if text is not None
        )
        return f"<{tag} {attributes}>{data}</{tag}>\n" if data else f"<{tag} {attributes}/>\n"

    ids: Any = list(map(_xml, names)) if names else range(graph.order)
    for span in spans(graph.order, BATCH):
        yield "".join(
            element("node", f'id="{ids[v]}"', nodes, v) for v in range(span.start, span.stop)
        ).encode()
    for span in spans(graph.size, BATCH):
        rows = enumerate(graph.edges[span].tolist(), span.start)
        yield "".join(
            element("edge", f'source="{ids[u]}" target="{ids[v]}"', edges, row)
            for row, (u, v) in rows
        ).encode()
    yield b"</graph>\n</graphml>\n"


class _Key(NamedTuple):
    owner: str
    name: str
    kind: str
    default: Any = None


@dataclass
class _Reader:
    source: Source
    parser: Any
    keys: dict[str, _Key] = field(default_factory=dict)
    graphs: list[RawGraph] = field(default_factory=list)
    # The open elements of GraphML's own, each with its attributes and its data.
    open: list[tuple[str, dict[str, str], dict[str, Any]]] = field(default_factory=list)
    nodes: dict[Any, dict[str, Any]] = field(default_factory=dict)
    edges: list[tuple[str, str, dict[str, Any], bool, int]] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    foreign_depth: int = 0
    has_foreign: bool = False
    passed_over: set[str] = field(default_factory=set)

    def fail(self, message: str) -> Exception:
        return self.source.error(message, self.parser.CurrentLineNumber)

    def pass_over(self, what: str) -> None:
        if what not in self.passed_over:
            self.passed_over.add(what)
            self.source.warn(f"{what} is passed over", self.parser.CurrentLineNumber)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        namespace, _, tag = name.rpartition(" ")
        inside = self.open[-1][0] if self.open else ""
        if (
            self.foreign_depth
            or inside in ("data", "default", "desc")
            or (inside and "graphml" not in (namespace or "graphml"))
        ):
            self.foreign_depth, self.has_foreign = self.foreign_depth + 1, True
            self.pass_over("another program's XML, such as drawing data,")
            return
        if tag in _UNSUPPORTED or (tag == "graph" and inside != "graphml" and inside):
            raise self.fail(
                f"{_UNSUPPORTED.get(tag, 'graphs within nodes or edges')} are not supported"
            )
        parents = {
            "graphml": [""],
            "key": ["graphml"],
            "graph": ["graphml"],
            "node": ["graph"],
            "edge": ["graph"],
            "default": ["key"],
        }
        if inside not in parents.get(tag, [inside] if tag in ("data", "desc") and inside else []):
            raise self.fail(f"<{shorten(tag, 40)}> cannot stand here in GraphML")
        for needed in {
            "key": ["id"],
            "node": ["id"],
            "edge": ["source", "target"],
            "data": ["key"],
        }.get(tag, ()):
            if needed not in attributes:
                raise self.fail(f"this <{tag}> has no {needed}")
        if tag == "key":
            name, kind = (
                attributes.get("attr.name", attributes["id"]),
                attributes.get("attr.type", "string"),
            )
            self.keys[attributes["id"]] = _Key(attributes.get("for", "all"), name, kind.lower())
        self.open.append((tag, attributes, {}))
        self.text, self.has_foreign = [], False

    def characters(self, text: str) -> None:
        if self.open and self.open[-1][0] in ("data", "default") and not self.foreign_depth:
            self.text.append(text)

    def value(self, key: _Key) -> Any:
        text = "".join(self.text)
        if key.kind not in ("boolean", "int", "long", "float", "double"):
            return text
        if not (word := text.strip().lower()):
            return None
        truth = {"true": True, "1": True, "false": False, "0": False}
        value = truth.get(word) if key.kind == "boolean" else number(word)
        if value is None or (key.kind in ("int", "long") and type(value) is not int):
            raise self.fail(
                f"'{shorten(word, 40)}' is no {key.kind}, which the key '{key.name}' holds"
            )
        return float(value) if key.kind in ("float", "double") else value

    def end(self, _: str) -> None:
        if self.foreign_depth:
            self.foreign_depth -= 1
            return
        tag, attributes, data = self.open.pop()
        defaults = {
            key.name: key.default for key in self.keys.values() if key.owner in (tag, "all")
        }
        if tag == "default":
            key = self.keys[key_id := self.open[-1][1]["id"]]
            self.keys[key_id] = key._replace(default=None if self.has_foreign else self.value(key))
        elif tag == "data" and not self.has_foreign:
            owner, _attributes, values = self.open[-1]
            if (found := self.keys.get(attributes["key"])) is None or found.owner not in (
                owner,
                "all",
            ):
                self.pass_over(
                    f"the data '{shorten(attributes['key'], 40)}', which is no key for a {owner},"
                )
            else:
                values[found.name] = self.value(found)
        elif tag == "node":
            if attributes["id"] in self.nodes:
                raise self.fail(f"the node '{shorten(attributes['id'], 60)}' is declared twice")
            self.nodes[attributes["id"]] = defaults | data
        elif tag == "edge":
            usual = self.open[-1][1].get("edgedefault", "directed").lower()
            is_undirected = attributes.get("directed", usual).lower() in (
                "false",
                "0",
                "undirected",
            )
            record = (
                defaults
                | data
                | ({"id": attributes["id"]} if "id" in attributes and "id" not in data else {})
            )
            self.edges.append(
                (
                    attributes["source"],
                    attributes["target"],
                    record,
                    is_undirected,
                    self.parser.CurrentLineNumber,
                )
            )
        elif tag == "graph":
            self.end_graph(attributes, data)

    def end_graph(self, attributes: dict[str, str], data: dict[str, Any]) -> None:
        for *ends, _, _, line in self.edges:
            if stray := [end for end in ends if end not in self.nodes]:
                raise self.source.error(
                    f"this edge names the node '{shorten(str(stray[0]), 60)}', which is not declared",
                    line,
                )
        recipe = data.pop("recipe", None)
        if extra := [name for name, value in data.items() if value]:
            self.pass_over(f"the data of the graph as a whole ({', '.join(extra)})")
        name: Any = (
            int if all(re.fullmatch(r"0|-?[1-9][0-9]{0,17}", node) for node in self.nodes) else str
        )
        nodes = {name(node): record for node, record in self.nodes.items()}
        edges = ((name(u), name(v), record) for u, v, record, *_ in self.edges)
        parsed = parsed_graph(graph_from_records(nodes, edges, True, True), recipe)
        parsed.directed, parsed.multigraph = (
            attributes.get("edgedefault", "directed").lower() != "undirected",
            False,
        )
        if self.edges:
            settle_mixed(self.source, parsed, np.array([edge[3] for edge in self.edges]))
        self.graphs.append(parsed)
        self.nodes, self.edges = {}, []


def read_graphml(source: Source) -> Iterator[RawGraph]:
    # A file that was saved again as UTF-16 still declares its old encoding, so its own bytes decide.
    is_recoded = guess_encoding(source.head()) != "utf-8"
    parser = expat.ParserCreate("utf-8" if is_recoded else None, " ")
    reader = _Reader(source, parser)

    def refuse_entity(name: str, *_: Any) -> None:
        raise reader.fail(
            f"the file uses the XML entity '{shorten(name, 40)}'; entities are refused, as they can be bombs"
        )

    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    parser.specified_attributes = True
    try:
        for place, block in enumerate(source.utf8_blocks()):
            parser.Parse(block if place else block.lstrip(), False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        hint = (
            "; if it holds accented letters, save it as UTF-8"
            if "invalid token" in str(error)
            else ""
        )
        raise source.error(
            f"this is not valid XML: {expat.ErrorString(error.code)}{hint}", error.lineno
        ) from None
    except (LookupError, ValueError) as error:
        raise source.error(
            f"its encoding cannot be read ({error}); save it as UTF-8", 1, "bad-encoding"
        ) from None
    return iter(reader.graphs)
