"""What a manifest says, once it is read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import Place
from ..expressions import Formula
from ..graph.arrays import Array
from .knobs import SEED, Knob

NATIVE = "native"


class Requirement(NamedTuple):
    that: Formula
    code: str
    message: str


class Claim(NamedTuple):
    """One invariant. `parts` holds some of is, min and max; or mean, with variance or within."""

    measure: str
    parts: Mapping[str, Formula]
    when: Formula | None
    note: str
    place: Place

    @property
    def is_statistical(self) -> bool:
        return "mean" in self.parts

    def statement(self) -> str:
        """The claim without its measure and its condition."""
        words = {"is": "=", "min": ">=", "max": "<=", "mean": "has mean"}
        return ", ".join(f"{words.get(key, key)} {formula}" for key, formula in self.parts.items())


class Emission(NamedTuple):
    """One edge of a rule, made for each row in which the condition holds."""

    tail: Formula
    head: Formula
    weight: Formula | None
    condition: Formula | None
    place: Place


class Rule(NamedTuple):
    loops: Mapping[str, Formula]
    lets: Mapping[str, Formula]
    condition: Formula | None
    emissions: tuple[Emission, ...]
    place: Place


class Literals(NamedTuple):
    """A run of edges that are written as plain numbers."""

    edges: Array
    weights: Array | None
    places: tuple[Place, ...]


class RuleBuild(NamedTuple):
    order: Formula
    items: tuple[Rule | Literals, ...]
    place: Place


class FunctionBuild(NamedTuple):
    function: str
    args: Mapping[str, Formula] | None
    place: Place


class GraphBuild(NamedTuple):
    formula: Formula
    place: Place


Build = RuleBuild | FunctionBuild | GraphBuild


class NodeData(NamedTuple):
    """One value a node: written out, or a formula in `node`."""

    source: Array | Formula
    place: Place


class Stream(NamedTuple):
    """One way to draw the shape. Every shape has the native one."""

    build: Build
    requires: tuple[Requirement, ...] = ()
    waives: Mapping[str, str] = {}
    summary: str = ""
    examples: tuple["Example", ...] = ()
    may_refuse: Mapping[str, str] = {}


class Example(NamedTuple):
    knobs: Mapping[str, Any]
    place: Place


class UniformCase(NamedTuple):
    """Small knobs at which the law is uniform over this many graphs."""

    knobs: Mapping[str, Any]
    graphs: int
    place: Place


class Law(NamedTuple):
    """How a seeded shape's graphs are distributed, and whether all are equally likely."""

    summary: str
    uniform: Formula
    trials: tuple[UniformCase, ...]


class Harm(NamedTuple):
    """What the shape costs one algorithm: exactly `steps` of what is `counted`, or at least that many."""

    algorithm: str
    counted: str
    steps: Formula
    is_exact: bool
    when: Formula | None
    note: str


class Drawing(NamedTuple):
    """A layout's name, or a formula for each node's position. With neither, the graph decides."""

    example: Example | None = None
    layout: str | None = None
    lets: Mapping[str, Formula] = {}
    position: Formula | None = None
    is_polar: bool = False
    when: Formula | None = None
    group: Formula | None = None
    caption: str = ""
    plot: Example | None = None


class Peer(NamedTuple):
    """Another library's call for the shape. It is text to show."""

    library: str
    call: str
    when: Formula | None = None
    differs: str = ""


class Reference(NamedTuple):
    title: str
    authors: tuple[str, ...] = ()
    year: int | str | None = None
    doi: str | None = None
    url: str | None = None
    where: str | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Shape:
    """A family of graphs, and what is true of each. `knobs` maps names to Knobs, in the manifest's order."""

    name: str
    summary: str
    place: Place
    description: str = ""
    aliases: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    knobs: Mapping[str, Knob] = field(default_factory=dict)
    seeded: bool = False
    law: Law | None = None
    requires: tuple[Requirement, ...] = ()
    lets: Mapping[str, Formula] = field(default_factory=dict)
    directed: Formula | None = None
    multigraph: Formula | None = None
    streams: Mapping[str, Stream] = field(default_factory=dict)
    node_data: Mapping[str, NodeData] = field(default_factory=dict)
    invariants: tuple[Claim, ...] = ()
    examples: tuple[Example, ...] = ()
    references: tuple[Reference, ...] = ()
    hurts: tuple[Harm, ...] = ()
    drawing: Drawing = field(default_factory=Drawing)
    related: tuple[str, ...] = ()
    peers: tuple[Peer, ...] = ()
    real_path: str = ""
    builtin: bool = False
    trust_code: bool = False

    @property
    def family(self) -> str:
        return self.name.partition(".")[0]

    @property
    def short_name(self) -> str:
        return self.name.partition(".")[2]

    @cached_property
    def parameters(self) -> Mapping[str, Knob]:
        """The knobs, and the seed if the shape takes one."""
        return {**self.knobs, "seed": SEED} if self.seeded else self.knobs

    def requirements(self, stream: str = NATIVE) -> tuple[Requirement, ...]:
        return (*self.requires, *self.streams[stream].requires)

    def claims(self, stream: str = NATIVE) -> Iterator[Claim]:
        """The invariants that hold on a stream."""
        waived = self.streams[stream].waives
        return (claim for claim in self.invariants if claim.measure not in waived)

    def __repr__(self) -> str:
        return f"<Shape {self.name}({', '.join(self.parameters)}): {self.summary}>"
