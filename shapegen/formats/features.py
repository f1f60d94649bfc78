"""The features of a graph that a format may or may not hold."""

from enum import StrEnum, auto
from typing import NamedTuple


class Feature(StrEnum):
    """Something that a file can keep of a graph. A format's `holds` is a set of these."""

    DIRECTED = auto()
    UNDIRECTED = auto()
    LOOPS = auto()
    PARALLEL = auto()
    ISOLATED = auto()
    # Edges without weights.
    UNWEIGHTED = auto()
    # The weights 1, 2, 3 and so on. The next three widen that range.
    WEIGHTS = auto()
    REALS = auto()
    ZEROS = auto()
    NEGATIVES = auto()
    NODE_DATA = auto()
    EDGE_DATA = auto()
    # A format without NODE_DATA may still keep one column: whole-number ids, any ids, or labels.
    INTEGER_IDS = auto()
    TEXT_IDS = auto()
    LABEL = auto()
    # A format without UNDIRECTED writes an undirected edge as one arc, and not as two.
    ONE_WAY = auto()


class Loss(NamedTuple):
    """Something of one graph that a format does not keep."""

    # What the format would have to hold to avoid the loss.
    feature: Feature
    # The two halves of the warning "FORMAT cannot hold {what}, so {outcome}".
    what: str
    outcome: str
    # Whether writing is refused without `lossy`.
    needs_consent: bool = False
