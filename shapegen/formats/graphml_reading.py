"""Reading GraphML, event by event, with expat told to accept no entity and to fetch nothing."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.parsers import expat

import numpy as np

from ..errors import ShapegenError, shorten
from ..files import guess_encoding
from ..graph.records import graph_from_records
from .raw_graph import PLAIN_INTEGER, RawGraph, settle_mixed
from .source import Source
from .table import number

# The element that each must stand in. "" is the document. <data> and <desc> may stand in any.
_PARENTS = {
    "graphml": "",
    "key": "graphml",
    "default": "key",
    "graph": "graphml",
    "node": "graph",
    "edge": "graph",
}
_REQUIRED_ATTRIBUTES = {
    "key": ("id",),
    "node": ("id",),
    "edge": ("source", "target"),
    "data": ("key",),
}
_UNSUPPORTED = {"hyperedge": "hyperedges", "port": "ports", "locator": "graphs kept elsewhere"}
# These hold text, so any element within them is another program's.
_TEXT_ELEMENTS = ("data", "default", "desc")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_INTEGER_TYPES = ("int", "long")
_REAL_TYPES = ("float", "double")

Record = dict[str, Any]


class _Key(NamedTuple):
    """The declaration of a column of data."""

    # The tag of the elements that it is for, or "all".
    owner: str
    name: str
    kind: str
    default: Any = None


class _Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    # The values of the <data> within it so far.
    data: Record


class _Edge(NamedTuple):
    tail: str
    head: str
    data: Record
    is_undirected: bool
    line: int


def read_graphml(source: Source) -> Iterator[RawGraph]:
    # A file that was saved again as UTF-16 still declares its old encoding, so its bytes decide.
    is_recoded = guess_encoding(source.head()) != "utf-8"
    parser = expat.ParserCreate("utf-8" if is_recoded else None, namespace_separator=" ")
    reader = _Reader(source, parser)
    parser.StartElementHandler = reader.start
    parser.EndElementHandler = reader.end
    parser.CharacterDataHandler = reader.characters
    parser.EntityDeclHandler = reader.refuse_entity
    parser.SkippedEntityHandler = reader.refuse_entity
    parser.specified_attributes = True
    try:
        content = source.utf8_data()
        # XML allows no space before its declaration, but people leave some.
        parser.Parse(next(content).lstrip(), False)
        for data in content:
            parser.Parse(data, False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        message = f"this is not valid XML: {expat.ErrorString(error.code)}"
        if "invalid token" in str(error):
            message += "; if it holds accented letters, save it as UTF-8"
        raise source.error(message, error.lineno) from None
    except (LookupError, ValueError) as error:
        message = f"its encoding cannot be read ({error}); save it as UTF-8"
        raise source.error(message, 1, "bad-encoding") from None
    return iter(reader.graphs)


class _Reader:
    """The handlers of expat's events, and the state between them."""

    def __init__(self, source: Source, parser: expat.XMLParserType) -> None:
        self.source = source
        self.parser = parser
        self.graphs: list[RawGraph] = []
        self.keys: dict[str, _Key] = {}
        # Of the current graph.
        self.nodes: dict[str, Record] = {}
        self.edges: list[_Edge] = []
        # GraphML's own open elements, outermost first, and the text of the innermost.
        self.stack: list[_Element] = []
        self.text: list[str] = []
        # How many elements of another program are open, and whether our innermost has held any.
        self.foreign_depth = 0
        self.has_foreign = False
        self.passed_over: set[str] = set()

    def error(self, message: str) -> ShapegenError:
        return self.source.error(message, self.parser.CurrentLineNumber)

    def pass_over(self, what: str) -> None:
        """Warn that something is ignored, once for the file."""
        if what not in self.passed_over:
            self.passed_over.add(what)
            self.source.warn(f"{what} is passed over", self.parser.CurrentLineNumber)

    def refuse_entity(self, name: str, *_: object) -> None:
        raise self.error(
            f"the file uses the XML entity '{shorten(name, 40)}'; "
            "entities are refused, as they can be bombs"
        )

    def start(self, name: str, attributes: dict[str, str]) -> None:
        namespace, _, tag = name.rpartition(" ")
        parent = self.stack[-1].tag if self.stack else ""
        in_other_namespace = namespace and "graphml" not in namespace
        if self.foreign_depth or parent in _TEXT_ELEMENTS or (parent and in_other_namespace):
            self.foreign_depth += 1
            self.has_foreign = True
            self.pass_over("another program's XML, such as drawing data,")
            return

        self.check_element(tag, parent, attributes)
        if tag == "key":
            self.keys[attributes["id"]] = _Key(
                owner=attributes.get("for", "all"),
                name=attributes.get("attr.name", attributes["id"]),
                kind=attributes.get("attr.type", "string").lower(),
            )
        self.stack.append(_Element(tag, attributes, {}))
        self.text = []
        self.has_foreign = False

    def check_element(self, tag: str, parent: str, attributes: dict[str, str]) -> None:
        if tag in _UNSUPPORTED:
            raise self.error(f"{_UNSUPPORTED[tag]} are not supported")
        if tag == "graph" and parent not in ("graphml", ""):
            raise self.error("graphs within nodes or edges are not supported")
        if tag in ("data", "desc"):
            is_in_place = bool(parent)
        else:
            is_in_place = _PARENTS.get(tag) == parent
        if not is_in_place:
            raise self.error(f"<{shorten(tag, 40)}> cannot stand here in GraphML")
        for required in _REQUIRED_ATTRIBUTES.get(tag, ()):
            if required not in attributes:
                raise self.error(f"this <{tag}> has no {required}")

    def characters(self, text: str) -> None:
        if self.stack and self.stack[-1].tag in ("data", "default") and not self.foreign_depth:
            self.text.append(text)

    def end(self, _name: str) -> None:
        if self.foreign_depth:
            self.foreign_depth -= 1
            return
        element = self.stack.pop()
        if element.tag == "default":
            self.end_default()
        elif element.tag == "data":
            self.end_data(element)
        elif element.tag == "node":
            self.end_node(element)
        elif element.tag == "edge":
            self.end_edge(element)
        elif element.tag == "graph":
            self.end_graph(element)

    def end_default(self) -> None:
        key_id = self.stack[-1].attributes["id"]
        key = self.keys[key_id]
        default = None if self.has_foreign else self.value(key)
        self.keys[key_id] = key._replace(default=default)

    def end_data(self, element: _Element) -> None:
        if self.has_foreign:
            return
        owner = self.stack[-1]
        key_id = element.attributes["key"]
        key = self.keys.get(key_id)
        if key is None or key.owner not in (owner.tag, "all"):
            self.pass_over(f"the data '{shorten(key_id, 40)}', which is no key for a {owner.tag},")
        else:
            owner.data[key.name] = self.value(key)

    def value(self, key: _Key) -> Any:
        """The text of the element that is ending, as the key's type."""
        text = "".join(self.text)
        if key.kind not in ("boolean", *_INTEGER_TYPES, *_REAL_TYPES):
            return text
        word = text.strip().lower()
        if not word:
            return None
        value = _BOOLEANS.get(word) if key.kind == "boolean" else number(word)
        if value is None or (key.kind in _INTEGER_TYPES and type(value) is not int):
            shown = shorten(word, 40)
            raise self.error(f"'{shown}' is no {key.kind}, which the key '{key.name}' holds")
        return float(value) if key.kind in _REAL_TYPES else value

    def data_with_defaults(self, element: _Element) -> Record:
        owners = (element.tag, "all")
        defaults = {key.name: key.default for key in self.keys.values() if key.owner in owners}
        return defaults | element.data

    def end_node(self, element: _Element) -> None:
        name = element.attributes["id"]
        if name in self.nodes:
            raise self.error(f"the node '{shorten(name, 60)}' is declared twice")
        self.nodes[name] = self.data_with_defaults(element)

    def end_edge(self, element: _Element) -> None:
        attributes = element.attributes
        data = self.data_with_defaults(element)
        if "id" in attributes and "id" not in element.data:
            data["id"] = attributes["id"]
        direction = attributes.get("directed", _edge_default(self.stack[-1]))
        is_undirected = direction.lower() in ("false", "0", "undirected")
        line = self.parser.CurrentLineNumber
        edge = _Edge(attributes["source"], attributes["target"], data, is_undirected, line)
        self.edges.append(edge)

    def end_graph(self, element: _Element) -> None:
        self.require_declared_ends()
        recipe = element.data.pop("recipe", None)
        unused = [name for name, value in element.data.items() if value]
        if unused:
            self.pass_over(f"the data of the graph as a whole ({', '.join(unused)})")

        are_numbers = all(re.fullmatch(PLAIN_INTEGER, name) for name in self.nodes)
        as_id = int if are_numbers else str
        nodes: dict[Any, Record] = {as_id(name): data for name, data in self.nodes.items()}
        edges = ((as_id(edge.tail), as_id(edge.head), edge.data) for edge in self.edges)
        # Built as a directed multigraph, which any edges are, and then told what it is.
        graph = graph_from_records(nodes, edges, directed=True, multigraph=True)
        raw = RawGraph.from_graph(graph, recipe)
        raw.directed = _edge_default(element) != "undirected"
        raw.multigraph = False
        if self.edges:
            settle_mixed(self.source, raw, np.array([edge.is_undirected for edge in self.edges]))
        self.graphs.append(raw)
        self.nodes = {}
        self.edges = []

    def require_declared_ends(self) -> None:
        """Only at the end of a graph, as an edge may come before its nodes."""
        for edge in self.edges:
            for end in (edge.tail, edge.head):
                if end not in self.nodes:
                    shown = shorten(end, 60)
                    message = f"this edge names the node '{shown}', which is not declared"
                    raise self.source.error(message, edge.line)


def _edge_default(graph: _Element) -> str:
    return graph.attributes.get("edgedefault", "directed").lower()
