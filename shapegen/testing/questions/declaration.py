"""What the oracle knows about a question. Each is declared once, in the module of its topic."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from ...graph import Graph
from ..cases import Case
from ..given import Argument
from ..pool import DEEP_ORDER, WIDE_ORDER
from ..pool.specimens import NotAsked

# Values of `max_order`: the most nodes that a sound but plain algorithm manages in a moment.
LINEAR = WIDE_ORDER
QUADRATIC = DEEP_ORDER
MIDDLING = 260  # for flows, matchings and all pairs, whose bugs need some room
CUBIC = 32
EXPONENTIAL = 12


class Wrong(Exception):
    """Raised by a judge. The text says what is wrong, unless the two values show it."""


class AnswerForm(Enum):
    """Where the nodes are in an answer.

    It says how to read what a program prints, and how to map an answer back when the function
    knew the nodes by other numbers.
    """

    VALUE = auto()  # one value, and no node
    LIST = auto()  # values, and no node
    PER_NODE = auto()  # a value for each node, as a list or a dictionary
    NODE_PER_NODE = auto()  # a node or None for each node, such as its parent
    LABELS = auto()  # a label for each node, or lists of nodes
    NODES = auto()  # a node or a list of them; each whole number in it is a node
    GROUPS = auto()  # lists of nodes; a program prints one on each line
    PAIRS = auto()  # edges, each perhaps followed by a weight
    PER_EDGE = auto()  # a value for each edge: a list in edge order, or keyed by its ends
    PER_PAIR = auto()  # a matrix, or a dictionary of dictionaries


class Direction(Enum):
    """The graphs that a question is put to. The value is the word in the docs."""

    ANY = "any"
    DIRECTED = "directed"
    UNDIRECTED = "undirected"


class Weights(Enum):
    """What a question makes of weights. The value is the word in the docs."""

    IGNORED = "ignored"  # a graph may have them, and the answer does not depend on them
    USED = "used"  # they count where there are any, and otherwise each edge weighs 1
    REQUIRED = "required"  # it is put to weighted graphs only
    ABSENT = "absent"  # it is put to unweighted graphs only, as libraries differ on using them


class Convention(NamedTuple):
    """Another definition that is in use, to name when an answer follows it.

    Attributes:
        description: Ends the sentence "It is right under another convention, in which".
        expected: From the case and our right value to the right value under that definition.
    """

    description: str
    expected: Callable[[Case, Any], Any]


def same_value(case: Case, expected: Any, got: Any) -> None:
    """The judge of a question with one right value, or one list of them."""
    if not case.agrees(expected, got):
        raise Wrong


@dataclass(frozen=True)
class Question:
    """Something that a function can be asked about a graph.

    Attributes:
        name: The name that `check` takes.
        returns: What the function returns, with its conventions, as the docs print it.
        form: Where the nodes are in an answer.
        solve: Gives the right value, or the value that all right answers share, or None if the
            judge needs none. It may wrap that in `Known`, to name a manifest's formula. It raises
            `NoMeaning`, `NotAsked` or `TooCostly` where there is nothing to judge.
        judge: Gets the case, what `solve` gave, and the settled answer, and raises `Wrong`.
        max_order: The most nodes of a graph, unless the user gives another limit.
        takes: The arguments after the graph, whose values are the case's `arguments`.
        direction: The graphs that it is put to.
        weights: What it makes of weights.
        has_value: Whether `solve` gives a value that a corpus can store, and not None.
        tolerance: How far a number may be off, unless the user says. None is 1e-9.
        conventions: Other definitions that are in use.
        own_cases: From the most nodes allowed to further cases, such as planted solutions.
        takes_non_finite: Whether it is put to graphs with NaN or infinite weights that count.
        allows_other_ids: Whether it makes sense if the nodes are not numbered 0 to n-1.
    """

    name: str
    returns: str
    form: AnswerForm
    solve: Callable[[Case], Any]
    judge: Callable[[Case, Any, Any], None] = same_value
    max_order: int = CUBIC
    takes: tuple[Argument, ...] = ()
    direction: Direction = Direction.ANY
    weights: Weights = Weights.IGNORED
    has_value: bool = True
    tolerance: float | None = None
    conventions: tuple[Convention, ...] = ()
    own_cases: Callable[[int], Iterable[Case]] | None = None
    takes_non_finite: bool = False
    allows_other_ids: bool = True

    def largest(self, effort: int) -> int:
        """The most nodes of a graph at this effort."""
        if self.max_order <= EXPONENTIAL:
            return self.max_order + 4 * (effort - 1)
        return self.max_order * effort

    def require_kind(self, graph: Graph) -> None:
        """Raise NotAsked unless the question is put to graphs of this direction and weights."""
        if self.direction is Direction.DIRECTED and not graph.directed:
            raise NotAsked("the question is for digraphs")
        if self.direction is Direction.UNDIRECTED and graph.directed:
            raise NotAsked("the question is for undirected graphs")
        if graph.weights is None:
            if self.weights is Weights.REQUIRED:
                raise NotAsked("the question is for weighted graphs")
            return
        if self.weights is Weights.ABSENT:
            raise NotAsked("the question is for unweighted graphs")
        needs_finite = self.weights is not Weights.IGNORED and not self.takes_non_finite
        if needs_finite and not np.isfinite(graph.weights).all():
            raise NotAsked("the question is for finite weights")


def scaled(description: str, factor: Callable[[Graph], float]) -> Convention:
    """The convention under which each number is ours times a factor."""

    def expected(case: Case, ours: Any) -> Any:
        return _times(ours, factor(case.graph))

    return Convention(description, expected)


def _times(value: Any, factor: float) -> Any:
    if isinstance(value, list):
        return [_times(item, factor) for item in value]
    if isinstance(value, dict):
        return {key: _times(item, factor) for key, item in value.items()}
    return None if value is None else value * factor
