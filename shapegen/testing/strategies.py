"""Hypothesis strategies. What is asked for is met by construction, so nothing is filtered."""

from typing import Any, NamedTuple

from hypothesis import strategies as st

from ..errors import ShapegenError
from ..graph import Graph
from ..manifest.knobs import Knob
from ..manifest.model import Shape
from ..registry import names
from ..registry.building import unchecked_call
from ..verify import cases
from ..verify.strategies import swept_knobs
from .pool import pool, swept_specimens
from .small_graphs import literal
from .specimens import SWEPT_ORDER, condition, nothing_matches

# Hypothesis has room for a few thousand draws in one example.
_MAX_ORDER = 200
_MAX_DRAWN_PAIRS = 300


def knobs(shape: str | Shape) -> st.SearchStrategy[dict[str, Any]]:
    """Knobs within a shape's sweeps that meet its requirements, for `sg.build(shape, **knobs)`."""
    found = shape if isinstance(shape, Shape) else names.shape(shape)

    def is_sound(values: dict[str, Any]) -> bool:
        return unchecked_call(found, values).broken_requirement() is None

    sound = st.sampled_from(
        [values for values in (*cases.swept(found), *cases.pinned(found)) if is_sound(values)]
    )
    return (
        swept_knobs(found)
        .flatmap(lambda values: st.just(values) if is_sound(values) else sound)
        .map(dict)
    )


class _Request(NamedTuple):
    orders: tuple[int, int]
    components: tuple[int, int] | None
    directed: bool | None
    acyclic: bool
    tree: bool
    bipartite: bool
    loops: bool
    multigraph: bool
    weighted: bool


def graphs(
    shape: str | Shape | None = None,
    *,
    family: str | None = None,
    where: str | None = None,
    min_order: int = 0,
    max_order: int | None = None,
    directed: bool | None = None,
    connected: bool = False,
    components: int | tuple[int, int] | None = None,
    acyclic: bool = False,
    dag: bool = False,
    tree: bool = False,
    bipartite: bool = False,
    loops: bool = False,
    multigraph: bool = False,
    weighted: bool = False,
) -> st.SearchStrategy[Graph]:
    """Graphs with the properties that are true here. `loops` and `multigraph` allow, and the others demand.

    With `shape`, `family` or `where` they come from the catalogue, with up to 64 nodes unless `max_order` is given.
    Otherwise they are any graphs, with up to 12 nodes, or 12 more than the least.
    """
    counts = (components, components) if isinstance(components, int) else components
    counts = counts and tuple(
        Knob("components", "ints", min=1, min_length=2, max_length=2).accept(list(counts))
    )
    if (connected or tree) and counts and counts[0] > 1:
        raise _impossible("a connected graph has one component")
    if dag and directed is False:
        raise _impossible("a DAG is directed")
    counts, directed = (1, 1) if connected or tree else counts, True if dag else directed
    least = max(Knob("min_order", "int", min=0).accept(min_order), counts[0] if counts else 0)
    is_listed = shape is not None or family is not None or where is not None
    most = Knob(
        "max_order", "int", min=0, optional=True, max=None if is_listed else _MAX_ORDER
    ).accept(max_order)
    most = (
        most
        if most is not None
        else least + SWEPT_ORDER
        if is_listed
        else min(least + 12, _MAX_ORDER)
    )
    if least > most or (counts and counts[0] > counts[1]):
        raise _impossible(
            f"it needs {least} nodes or more, and may have {most}; or its range of components is empty"
        )
    request = _Request(
        (least, most),
        counts,
        directed,
        acyclic or dag,
        tree,
        bipartite,
        loops,
        multigraph,
        weighted,
    )
    return _listed(shape, family, where, request) if is_listed else _constructed(request)


def _impossible(reason: str) -> ShapegenError:
    return ShapegenError("nothing-matches", f"there is no such graph: {reason}")


def _listed(
    shape: str | Shape | None, family: str | None, where: str | None, ask: _Request
) -> st.SearchStrategy[Graph]:
    demands = [f"{ask.orders[0]} <= order <= {ask.orders[1]}"]
    demands += [name for name in ("acyclic", "tree", "bipartite", "weighted") if getattr(ask, name)]
    demands += [] if ask.directed is None else ["directed" if ask.directed else "not directed"]
    demands += (
        [f"{ask.components[0]} <= components <= {ask.components[1]}"] if ask.components else []
    )
    wanted = " and ".join(demands + ([] if where is None else [f"({where})"]))
    if shape is None and family is None:
        specimens = pool(1, min(ask.orders[1], SWEPT_ORDER))
    else:
        one = shape if shape is None or isinstance(shape, Shape) else names.shape(shape)
        chosen = names.of_family(family) if one is None else [one]
        count = max(20, 300 // len(chosen))
        specimens = [
            found for item in chosen for found in swept_specimens(item, count, ask.orders[1])
        ]
    if not (
        matching := sorted(
            filter(condition(wanted), specimens), key=lambda specimen: specimen.extent
        )
    ):
        raise nothing_matches(wanted)
    return st.integers(0, len(matching) - 1).map(lambda place: matching[place].graph)


@st.composite
def _constructed(draw: st.DrawFn, ask: _Request) -> Graph:
    """A forest that fixes the components and the two sides, and then more edges that respect both."""
    directed = draw(st.booleans()) if ask.directed is None else ask.directed
    order = draw(st.integers(*ask.orders))
    is_forest = ask.tree or (ask.acyclic and not directed)
    group, side, pairs = [0] * order, [0] * order, []
    if order and (ask.components or is_forest):
        fewest, most = ask.components or (1, order)
        roots = draw(st.integers(fewest, min(most, order)))
        group[:roots] = range(roots)
        for node in range(roots, order):
            parent = draw(st.integers(0, node - 1))
            group[node], side[node] = group[parent], 1 - side[parent]
            is_turned = directed and not (ask.acyclic and not ask.tree) and draw(st.booleans())
            pairs.append((node, parent) if is_turned else (parent, node))
    elif ask.bipartite:
        side = [node % 2 ^ draw(st.booleans()) for node in range(order)]

    def allowed(u: int, v: int) -> bool:
        if u == v:
            return ask.loops and not ask.acyclic and not ask.bipartite
        return (
            group[u] == group[v]
            and (not ask.bipartite or side[u] != side[v])
            and (u < v or both_ways)
        )

    both_ways = directed and not ask.acyclic
    # Lower nodes come first, so that a shrunk edge stays the same edge as the order shrinks.
    room = (
        []
        if is_forest
        else [pair for v in range(order) for u in range(v + 1) for pair in ((u, v), (v, u))]
    )
    room = [pair for pair in dict.fromkeys(room) if allowed(*pair)]
    pairs += _some_of(draw, room)
    pairs = pairs if ask.multigraph else list(dict.fromkeys(pairs))
    numbers = draw(st.permutations(range(order)))
    weights = [draw(st.integers(0, 100)) for _ in pairs] if ask.weighted else None
    return literal(order, [(numbers[u], numbers[v]) for u, v in pairs], directed, weights)


def _some_of(draw: st.DrawFn, room: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """A few, about half, or most."""
    if not room:
        return []
    share = draw(st.sampled_from([0, 0.6, 1]))
    if share == 1 and len(room) <= _MAX_DRAWN_PAIRS:
        return [pair for pair in room if draw(st.integers(0, 9))]  # each can shrink away by itself
    fewest = min(int(share % 1 * len(room)), _MAX_DRAWN_PAIRS)
    chosen = draw(st.lists(st.sampled_from(room), min_size=fewest))
    return sorted(set(room) - set(chosen)) if share == 1 else chosen
