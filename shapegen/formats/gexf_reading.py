"""Reading GEXF, versions 1.0 to 1.3. A graph that changes over time is read as all its edges."""

from collections.abc import Iterator
from typing import NamedTuple

from ..errors import shorten
from .listing import ListedEdge, Listing, Record, typed_names
from .raw_graph import RawGraph, stated_recipe
from .source import Source
from .table import checked_number, number
from .xml_reading import XmlReader

# The elements that each may stand in. "" is the document. Any other element is passed over.
_PARENTS = {
    "gexf": ("",),
    "meta": ("gexf",),
    "description": ("meta",),
    "graph": ("gexf",),
    "attributes": ("graph",),
    "attribute": ("attributes",),
    "default": ("attribute",),
    "nodes": ("graph", "node"),
    "edges": ("graph", "node"),
    "node": ("nodes",),
    "edge": ("edges",),
    "attvalues": ("node", "edge"),
    "attvalue": ("attvalues",),
    "position": ("node",),
}
_REQUIRED_ATTRIBUTES = {
    "attribute": ("id",),
    "node": ("id",),
    "edge": ("source", "target"),
    "attvalue": ("value",),
}
_DRAWING_DATA = ("color", "size", "shape", "thickness")
_TIMES = ("start", "end", "timestamp")
# Versions before 1.2 also say simple and double.
_EDGE_TYPES = {
    "directed": "directed",
    "simple": "directed",
    "undirected": "undirected",
    "mutual": "mutual",
    "double": "mutual",
}


class _Attribute(NamedTuple):
    """The declaration of a column of data."""

    title: str
    kind: str


class _Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    # Of a node or an edge: its values so far.
    data: Record


def read_gexf(source: Source) -> Iterator[RawGraph]:
    reader = _Reader(source)
    reader.parse()
    return iter(reader.graphs)


class _Reader(XmlReader):
    """The handlers of expat's events, and the state between them."""

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.graphs: list[RawGraph] = []
        self.recipe: str | None = None
        # The open elements that are read, outermost first, and the text of the innermost.
        self.stack: list[_Element] = []
        self.text: list[str] = []
        # How many elements are open that are passed over.
        self.ignored_depth = 0
        self.start_graph({})

    def start_graph(self, attributes: dict[str, str]) -> None:
        self.listing = Listing(self.source)
        self.default_type = self.edge_type(attributes.get("defaultedgetype", "undirected"))
        # By "node" or "edge", and the attribute's id.
        self.declared: dict[tuple[str, str], _Attribute] = {}
        self.defaults: dict[str, Record] = {"node": {}, "edge": {}}
        # What the elements state themselves: the label and the group of each node, by its id,
        # and the id of each edge.
        self.labels: dict[str, str] = {}
        self.groups: dict[str, str] = {}
        self.edge_ids: list[tuple[Record, str]] = []

    def edge_type(self, word: str) -> str:
        if word.lower() not in _EDGE_TYPES:
            shown = shorten(word, 40)
            raise self.error(f"the edge type '{shown}' should be directed, undirected or mutual")
        return _EDGE_TYPES[word.lower()]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(" ")[2]
        if self.ignored_depth or not self.is_read(tag, attributes):
            self.ignored_depth += 1
            return
        element = _Element(tag, attributes, {})
        if tag == "graph":
            self.start_graph(attributes)
        elif tag == "attribute":
            title = attributes.get("title", attributes["id"])
            if attributes["id"] == "weight":  # Gephi's own column, which it titles Weight
                title = "weight"
            kind = attributes.get("type", "string").lower()
            self.declared[_owner(self.stack[-1]), attributes["id"]] = _Attribute(title, kind)
        elif tag == "node":
            self.start_node(element)
        elif tag == "attvalue":
            self.add_value(attributes)
        elif tag == "position":
            for axis in "xyz":
                if axis in attributes:
                    value = self.typed_value(attributes[axis], "double", "a position")
                    self.stack[-1].data.setdefault(axis, value)
        self.stack.append(element)
        self.text = []

    def is_read(self, tag: str, attributes: dict[str, str]) -> bool:
        """Whether the element is one that we read. One in the wrong place is refused."""
        parent = self.stack[-1].tag if self.stack else ""
        if parent in _PARENTS.get(tag, ()):
            for required in _REQUIRED_ATTRIBUTES.get(tag, ()):
                if required not in attributes:
                    raise self.error(f"this <{tag}> has no {required}")
            return True
        if not parent or tag in ("graph", "nodes", "edges", "node", "edge"):
            raise self.error(f"<{shorten(tag, 40)}> is not allowed here in GEXF")
        if tag in _DRAWING_DATA:
            self.pass_over("the drawing data, such as colours and sizes,")
        elif parent != "meta":
            self.pass_over(f"<{shorten(tag, 40)}>")
        return False

    def start_node(self, element: _Element) -> None:
        attributes = element.attributes
        name = attributes["id"]
        self.listing.add_node(name, element.data, self.line)
        if "label" in attributes:
            self.labels[name] = attributes["label"]
        around_its_list = self.stack[-2]
        if around_its_list.tag == "node":
            self.groups[name] = around_its_list.attributes["id"]
        elif "pid" in attributes:
            self.groups[name] = attributes["pid"]

    def add_value(self, attributes: dict[str, str]) -> None:
        owner = self.stack[-2]
        # Version 1.0 says `id`.
        key = attributes.get("for", attributes.get("id", ""))
        declared = self.declared.get((owner.tag, key))
        if declared is None and key == "weight":  # Gephi leaves this one undeclared
            declared = _Attribute("weight", "double")
        if declared is None:
            self.pass_over(f"the data '{shorten(key, 40)}', which no <attribute> declares,")
            return
        if any(time in attributes for time in _TIMES):
            self.pass_over(f"the history of '{shorten(declared.title, 40)}', but its last value,")
        owner.data[declared.title] = self.value(attributes["value"], declared)

    def value(self, text: str, declared: _Attribute) -> object:
        return self.typed_value(text, declared.kind, f"the attribute '{declared.title}'")

    def characters(self, text: str) -> None:
        if self.stack and self.stack[-1].tag in ("default", "description"):
            self.text.append(text)

    def end(self, _name: str) -> None:
        if self.ignored_depth:
            self.ignored_depth -= 1
            return
        element = self.stack.pop()
        if element.tag == "description":
            self.recipe = stated_recipe(["# " + "".join(self.text)])
        elif element.tag == "default":
            owner = _owner(self.stack[-2])
            declared = self.declared[owner, self.stack[-1].attributes["id"]]
            defaults = self.defaults.setdefault(owner, {})
            defaults[declared.title] = self.value("".join(self.text), declared)
        elif element.tag == "node":
            _add_times(element)
        elif element.tag == "edge":
            self.end_edge(element)
        elif element.tag == "graph":
            self.end_graph()

    def end_edge(self, element: _Element) -> None:
        attributes = element.attributes
        data = element.data
        data.pop("networkx_key", None)  # its own numbering of parallel edges
        if "weight" in attributes:
            data["weight"] = checked_number(self.source, attributes["weight"].strip(), self.line)
        for name in ("label", "kind"):
            if name in attributes:
                data.setdefault(name, attributes[name])
        _add_times(element)
        if "id" in attributes:
            self.edge_ids.append((data, attributes["id"]))

        tail = attributes["source"]
        head = attributes["target"]
        edge_type = self.edge_type(attributes.get("type", self.default_type))
        is_undirected = edge_type == "undirected"
        self.listing.edges.append(ListedEdge(tail, head, data, self.line, is_undirected))
        if edge_type == "mutual" and tail != head:
            self.listing.edges.append(ListedEdge(head, tail, data, self.line, is_undirected))

    def end_graph(self) -> None:
        listing = self.listing
        # Labels that repeat the ids, and ids that count the edges, are only there as GEXF asks.
        if any(label != name for name, label in self.labels.items()):
            for name, label in self.labels.items():
                listing.nodes[name].setdefault("label", label)
        if {name for _, name in self.edge_ids} != set(map(str, range(len(self.edge_ids)))):
            for data, name in self.edge_ids:
                data.setdefault("id", name)

        # GEXF's default weight is 1, and Gephi leaves that one out.
        if any(type(edge.data.get("weight")) in (int, float) for edge in listing.edges):
            self.defaults["edge"].setdefault("weight", 1)
        listing.fill_in(self.defaults["node"], self.defaults["edge"])
        listing.flatten(self.groups)
        listing.rename(typed_names(listing.nodes))
        self.graphs.append(listing.raw_graph(self.default_type != "undirected", self.recipe))


def _owner(declarations: _Element) -> str:
    """Whose data an <attributes> declares: "node" or "edge"."""
    return declarations.attributes.get("class", "node").lower()


def _add_times(element: _Element) -> None:
    for name in _TIMES:
        if name in element.attributes:
            text = element.attributes[name]
            value = number(text)
            element.data.setdefault(name, text if value is None else value)
