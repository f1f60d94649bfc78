"""Drawing any graph with given properties for Hypothesis, without rejecting a draw."""

from typing import NamedTuple

from hypothesis import strategies as st

from ..graph import Graph
from .pool.small_graphs import literal

Pair = tuple[int, int]

_MAX_DRAWN_PAIRS = 300


class Bounds(NamedTuple):
    least: int
    most: int


class Demands(NamedTuple):
    """The arguments of `graphs`, once they are checked."""

    orders: Bounds
    components: Bounds | None
    directed: bool | None
    acyclic: bool
    tree: bool
    bipartite: bool
    loops: bool
    multigraph: bool
    weighted: bool


class _Skeleton(NamedTuple):
    """Each node's component and side, and the edges of a forest that fixes them."""

    component: list[int]
    side: list[int]
    pairs: list[Pair]


@st.composite
def constructed(draw: st.DrawFn, demands: Demands) -> Graph:
    """A forest that fixes the components and the two sides, then more edges that respect both."""
    directed = demands.directed
    if directed is None:
        directed = draw(st.booleans())
    order = draw(st.integers(*demands.orders))
    is_forest = demands.tree or (demands.acyclic and not directed)

    if order and (demands.components or is_forest):
        skeleton = _forest(draw, order, directed, demands)
    else:
        skeleton = _Skeleton([0] * order, [0] * order, [])
        if demands.bipartite:
            for node in range(order):
                skeleton.side[node] = (node % 2) ^ draw(st.booleans())

    pairs = skeleton.pairs
    if not is_forest:
        pairs = pairs + _some_of(draw, _allowed_pairs(skeleton, directed, demands))
    if not demands.multigraph:
        pairs = list(dict.fromkeys(pairs))
    numbers = draw(st.permutations(range(order)))
    weights = None
    if demands.weighted:
        weights = [draw(st.integers(0, 100)) for _ in pairs]
    return literal(order, [(numbers[u], numbers[v]) for u, v in pairs], directed, weights)


def _forest(draw: st.DrawFn, order: int, directed: bool, demands: Demands) -> _Skeleton:
    """The first nodes are the roots, and each later node hangs from an earlier one."""
    fewest, most = demands.components or (1, order)
    roots = draw(st.integers(fewest, min(most, order)))
    skeleton = _Skeleton(list(range(roots)), [0] * roots, [])
    # In a DAG with further arcs, every arc leads to a higher node.
    may_turn = directed and (demands.tree or not demands.acyclic)
    for node in range(roots, order):
        parent = draw(st.integers(0, node - 1))
        skeleton.component.append(skeleton.component[parent])
        skeleton.side.append(1 - skeleton.side[parent])
        if may_turn and draw(st.booleans()):
            skeleton.pairs.append((node, parent))
        else:
            skeleton.pairs.append((parent, node))
    return skeleton


def _allowed_pairs(skeleton: _Skeleton, directed: bool, demands: Demands) -> list[Pair]:
    """Lower nodes come first, so that a shrunk edge stays the same edge as the order shrinks."""
    allows_loops = demands.loops and not demands.acyclic and not demands.bipartite
    pairs = []
    for v in range(len(skeleton.component)):
        for u in range(v):
            if skeleton.component[u] != skeleton.component[v]:
                continue
            if demands.bipartite and skeleton.side[u] == skeleton.side[v]:
                continue
            pairs.append((u, v))
            if directed and not demands.acyclic:
                pairs.append((v, u))
        if allows_loops:
            pairs.append((v, v))
    return pairs


def _some_of(draw: st.DrawFn, allowed: list[Pair]) -> list[Pair]:
    """A few, about half, or most."""
    if not allowed:
        return []
    density = draw(st.sampled_from(["few", "half", "most"]))
    if density == "few":
        return draw(st.lists(st.sampled_from(allowed)))
    if density == "half":
        fewest = min(int(0.6 * len(allowed)), _MAX_DRAWN_PAIRS)
        return draw(st.lists(st.sampled_from(allowed), min_size=fewest))
    if len(allowed) <= _MAX_DRAWN_PAIRS:
        # One draw for each, so that each can shrink away by itself.
        return [pair for pair in allowed if draw(st.integers(0, 9))]
    omitted = draw(st.lists(st.sampled_from(allowed)))
    return sorted(set(allowed) - set(omitted))
