"""Reading GraphML. A graph within a node, which is how yEd saves a group, is flattened."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..errors import shorten
from .listing import ListedEdge, Listing, Record, typed_names
from .raw_graph import RawGraph
from .source import Source
from .xml_reading import XmlReader

# The element that each must stand in. "" is the document. `check_element` knows the others.
_PARENTS = {
    "graphml": "",
    "key": "graphml",
    "default": "key",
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


def read_graphml(source: Source) -> Iterator[RawGraph]:
    reader = _Reader(source)
    reader.parse()
    return iter(reader.graphs)


class _Reader(XmlReader):
    """The handlers of expat's events, and the state between them."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.graphs: list[RawGraph] = []
        self.keys: dict[str, _Key] = {}
        # Of the current graph, with those within its nodes.
        self.listing = Listing(source)
        # The group that each node stands in, if it stands in one.
        self.groups: dict[str, str] = {}
        # GraphML's own open elements, outermost first, and the text of the innermost.
        self.stack: list[_Element] = []
        self.text: list[str] = []
        # How many elements of another program are open, and whether our innermost has held any.
        self.foreign_depth = 0
        self.has_foreign = False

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
        element = _Element(tag, attributes, {})
        if tag == "node":
            self.start_node(element)
        self.stack.append(element)
        self.text = []
        self.has_foreign = False

    def start_node(self, element: _Element) -> None:
        name = element.attributes["id"]
        self.listing.add_node(name, element.data, self.line)
        around_its_graph = self.stack[-2]
        if around_its_graph.tag == "node":
            self.groups[name] = around_its_graph.attributes["id"]

    def check_element(self, tag: str, parent: str, attributes: dict[str, str]) -> None:
        if tag in _UNSUPPORTED:
            raise self.error(f"{_UNSUPPORTED[tag]} are not supported")
        if tag == "graph" and parent == "edge":
            raise self.error("graphs within edges are not supported")
        if tag in ("data", "desc"):
            is_in_place = bool(parent)
        elif tag == "graph":
            is_in_place = parent in ("graphml", "node")
        else:
            is_in_place = _PARENTS.get(tag) == parent
        if not is_in_place:
            raise self.error(f"<{shorten(tag, 40)}> is not allowed here in GraphML")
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
        elif element.tag == "edge":
            self.end_edge(element)
        elif element.tag == "graph" and self.stack[-1].tag == "graphml":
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
            self.pass_over(
                f"the data '{shorten(key_id, 40)}', which has no <key> for {owner.tag}s,"
            )
        else:
            owner.data[key.name] = self.value(key)

    def value(self, key: _Key) -> Any:
        """The text of the element that is ending, as the key's type."""
        return self.typed_value("".join(self.text), key.kind, f"the key '{key.name}'")

    def defaults(self, tag: str) -> Record:
        return {key.name: key.default for key in self.keys.values() if key.owner in (tag, "all")}

    def end_edge(self, element: _Element) -> None:
        attributes = element.attributes
        if "id" in attributes:
            element.data.setdefault("id", attributes["id"])
        direction = attributes.get("directed", _edge_default(self.stack[-1]))
        is_undirected = direction.lower() in ("false", "0", "undirected")
        ends = (attributes["source"], attributes["target"])
        self.listing.edges.append(ListedEdge(*ends, element.data, self.line, is_undirected))

    def end_graph(self, element: _Element) -> None:
        listing = self.listing
        listing.require_declared_ends()
        recipe = element.data.pop("recipe", None)
        unused = [name for name, value in element.data.items() if value]
        if unused:
            self.pass_over(f"the data of the graph as a whole ({', '.join(unused)})")

        listing.fill_in(self.defaults("node"), self.defaults("edge"))
        listing.flatten(self.groups)
        listing.rename(typed_names(listing.nodes))
        self.graphs.append(listing.raw_graph(_edge_default(element) != "undirected", recipe))
        self.listing = Listing(self.source)
        self.groups = {}


def _edge_default(graph: _Element) -> str:
    return graph.attributes.get("edgedefault", "directed").lower()
