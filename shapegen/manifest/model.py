"""What a manifest says, once it is read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import Place
from ..expressions import Formula, show
from ..graph.arrays import Array
from . import display
from .knobs import SEED, Knob

# The name of the stream that a manifest's `build` defines.
NATIVE = "native"

_STATEMENT_WORDS = {"is": "=", "min": ">=", "max": "<=", "mean": "has mean"}


class Requirement(NamedTuple):
    """A condition on the knobs, with the code and message of the error if it fails."""

    that: Formula
    code: str
    message: str


class Claim(NamedTuple):
    """One invariant: a statement about a measure, at the knobs for which `when` holds.

    `parts` has some of the keys "is", "min" and "max"; or "mean", with "variance" or "within".
    A `conjecture` was fitted to measured values, and not derived.
    """

    measure: str
    parts: Mapping[str, Formula]
    when: Formula | None
    note: str
    place: Place
    conjecture: bool = False

    @property
    def is_statistical(self) -> bool:
        return "mean" in self.parts

    def statement(self) -> str:
        """The claim without its measure and its condition."""
        phrases = []
        for key, formula in self.parts.items():
            phrases.append(f"{_STATEMENT_WORDS.get(key, key)} {formula}")
        return ", ".join(phrases)


class Emission(NamedTuple):
    """One edge of a rule, made for each row in which the condition holds, perhaps by chance."""

    tail: Formula
    head: Formula
    weight: Formula | None
    condition: Formula | None
    chance: Formula | None
    place: Place


class Rule(NamedTuple):
    """Nested loops, the outermost first, that emit edges for each row that meets the condition.

    A rule with a chance or a draw has a `draw_number`: how many such rules come before it.
    """

    loops: Mapping[str, Formula]
    lets: Mapping[str, Formula]
    condition: Formula | None
    emissions: tuple[Emission, ...]
    place: Place
    draw_number: int | None = None

    def uses_chance(self) -> bool:
        """Whether it has a chance or a draw."""
        if any(emission.chance for emission in self.emissions):
            return True
        formulas = [*self.lets.values(), self.condition]
        for emission in self.emissions:
            formulas += [emission.tail, emission.head, emission.weight, emission.condition]
        return any(formula.has_draws for formula in formulas if formula)


class Literals(NamedTuple):
    """A run of edges that are written as plain numbers."""

    edges: Array
    weights: Array | None
    places: tuple[Place, ...]


class RuleBuild(NamedTuple):
    """A build from rules and plain edges. The graph has its edges in the order of `items`."""

    order: Formula
    items: tuple[Rule | Literals, ...]
    place: Place


class FunctionBuild(NamedTuple):
    """A build by a builder. `function` is its binding. Without `args`, it gets the knobs."""

    function: str
    args: Mapping[str, Formula] | None
    place: Place


class GraphBuild(NamedTuple):
    """A build by a formula that calls other shapes and operators."""

    formula: Formula
    place: Place


Build = RuleBuild | FunctionBuild | GraphBuild


class NodeData(NamedTuple):
    """A value for each node: written out, or as a formula of the variable `node`."""

    source: Array | Formula
    place: Place


class Stream(NamedTuple):
    """One way to draw the shape. Every shape has the native one.

    `waives` maps the measures whose invariants do not hold on it to the reasons. `may_refuse` maps
    the codes of errors that only its draws can reveal to the reasons.
    """

    build: Build
    requires: tuple[Requirement, ...] = ()
    waives: Mapping[str, str] = {}
    summary: str = ""
    examples: tuple["Example", ...] = ()
    may_refuse: Mapping[str, str] = {}


class Example(NamedTuple):
    """Values for some of a shape's knobs. The others keep their defaults."""

    knobs: Mapping[str, Any]
    place: Place


class Setting(NamedTuple):
    """Knob values with a name. If it `takes` knobs of its own, `formulas` give the shape's."""

    name: str
    knobs: Mapping[str, Any]
    takes: Mapping[str, Knob]
    formulas: Mapping[str, Formula]
    place: Place

    def __str__(self) -> str:
        """As in `nauru (n=12, k=5)`."""
        values = [f"{name}={show(value)}" for name, value in self.knobs.items()]
        values += [f"{name}={formula}" for name, formula in self.formulas.items()]
        return f"{self.name} ({', '.join(values)})" if values else self.name


class UniformCase(NamedTuple):
    """Small knobs at which the law is uniform over this many graphs."""

    knobs: Mapping[str, Any]
    graphs: int
    place: Place


class Law(NamedTuple):
    """How a seeded shape's graphs are distributed. `uniform` says if all are equally likely."""

    summary: str
    uniform: Formula
    trials: tuple[UniformCase, ...]


class WorstCase(NamedTuple):
    """What the shape costs one algorithm.

    The cost is `steps` of what is `counted`: exactly that many if `is_exact`, and else at least.
    """

    algorithm: str
    counted: str
    steps: Formula
    is_exact: bool
    when: Formula | None
    note: str


class Drawing(NamedTuple):
    """How to draw the shape's picture.

    It has a layout's name, or a formula for each node's position. With neither, a layout is chosen
    from the graph.
    """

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
    """Another library's call for the shape, as text to show on its page."""

    library: str
    call: str
    when: Formula | None = None
    differs: str = ""


class Reference(NamedTuple):
    """A work that a shape cites. `where` is the section, theorem or function in it."""

    title: str
    authors: tuple[str, ...] = ()
    year: int | str | None = None
    doi: str | None = None
    url: str | None = None
    where: str | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Shape:
    """One graph or a family of graphs, with formulas for their properties.

    A shape is defined by a YAML file, its manifest. Get one from `shape`, `shapes` or `load_shape`,
    and pass it to `build` or `facts` in place of a name. `help` describes it, and a notebook also
    draws it. The attributes from `name` to `knobs` are stable between releases. The others
    mirror the keys of the manifest, for shapegen's own use.

    Attributes:
        name: The full name, "family.short_name".
        summary: One line about it.
        description: A longer text, such as how the nodes are numbered.
        aliases: Its other names.
        tags: Words to search and filter by.
        knobs: Its parameters by name, in the manifest's order. The seed is not included.
        place: The file and line of its name.
        seeded: Whether it is random, and so takes a seed.
        law: How its graphs are distributed, if the manifest says so.
        requires: The conditions that the knobs must meet on every stream.
        lets: The named sub-formulas, each of which may read those before it.
        directed: A formula for whether the graph is directed. None means that it is not.
        multigraph: A formula for whether edges may repeat. None means that they may not.
        streams: The methods that can generate it, by name. "native" is shapegen's own, and the
            others reproduce another program's random graphs.
        node_data: The columns of data that its nodes get, by name.
        invariants: The formulas for its properties, including those that some stream waives.
        examples: The example knob values of the manifest.
        references: The works that it cites.
        hurts: The algorithms for which it is a worst case.
        drawing: How to draw its picture.
        related: The names of similar shapes.
        peers: The calls that make it in other libraries.
        real_path: The manifest's path, with links resolved.
        builtin: Whether it comes with shapegen.
        trust_code: Whether its manifest may import Python code from outside shapegen.
        settings: Well-known knob values that have names of their own.
        setting: If the shape was looked up by a setting's name, such as "king", that setting. Its
            values are then the defaults.
        coordinates: The node data x, y and perhaps z, which are attached only on request.

    Example:
        >>> import shapegen as sg
        >>> wheel = sg.shape("wheel")
        >>> wheel
        <Shape classic.wheel(n, directed): A hub joined to every node of a ring.>
        >>> list(wheel.knobs), wheel.tags
        (['n', 'directed'], ('planar',))
        >>> sg.build(wheel, n=5).size
        8
    """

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
    hurts: tuple[WorstCase, ...] = ()
    drawing: Drawing = field(default_factory=Drawing)
    related: tuple[str, ...] = ()
    peers: tuple[Peer, ...] = ()
    real_path: str = ""
    builtin: bool = False
    trust_code: bool = False
    settings: tuple[Setting, ...] = ()
    setting: Setting | None = None
    coordinates: Mapping[str, NodeData] = field(default_factory=dict)

    @property
    def family(self) -> str:
        """The name up to its dot: "classic" for "classic.wheel"."""
        family, _, _ = self.name.partition(".")
        return family

    @property
    def short_name(self) -> str:
        """The name after its dot: "wheel" for "classic.wheel"."""
        _, _, short_name = self.name.partition(".")
        return short_name

    @cached_property
    def parameters(self) -> Mapping[str, Knob]:
        """The knobs, and the seed if the shape takes one."""
        return {**self.knobs, "seed": SEED} if self.seeded else self.knobs

    def requirements(self, stream: str = NATIVE) -> tuple[Requirement, ...]:
        """List the conditions that the knobs must meet, beyond the bounds of each.

        Args:
            stream: A key of `streams`.

        Returns:
            The shape's own conditions, and then those of the stream.

        Raises:
            KeyError: If the shape has no such stream.

        Example:
            >>> import shapegen as sg
            >>> [str(requirement.that) for requirement in sg.shape("gnm").requirements()]
            ['m <= (2 if directed else 1) * binomial(n, 2)']
        """
        return (*self.requires, *self.streams[stream].requires)

    def claims(self, stream: str = NATIVE) -> Iterator[Claim]:
        """Iterate over the invariants that hold on a stream.

        Args:
            stream: A key of `streams`.

        Returns:
            The invariants that the stream does not waive, in the manifest's order.

        Raises:
            KeyError: If the shape has no such stream.

        Example:
            >>> import shapegen as sg
            >>> claim = next(sg.shape("wheel").claims())
            >>> claim.measure, claim.statement()
            ('order', '= n')
        """
        waived = self.streams[stream].waives
        return (claim for claim in self.invariants if claim.measure not in waived)

    def __repr__(self) -> str:
        return f"<Shape {self.name}({', '.join(self.parameters)}): {self.summary}>"

    def _repr_html_(self) -> str:
        """What a notebook shows: the picture, the knobs and the main facts."""
        return display.render(self, "html")


Shape.__doc__ = display.InstanceDoc(Shape.__doc__)  # type: ignore[assignment]
