"""Hypothesis strategies. What is asked for is met by construction, so nothing is filtered."""

from itertools import islice
from random import Random
from typing import Any

from hypothesis import note
from hypothesis import strategies as st

from ..arguments import list_of, whole_number
from ..errors import KnobError, ShapegenError, shorten
from ..graph import Graph
from ..manifest.model import Shape
from ..registry import names
from ..registry.building import unchecked_call
from ..registry.recipes import spell_value
from ..verify import cases
from ..verify.strategies import swept_knobs
from .constructing import Bounds, Demands, constructed
from .pool import Reach, kept_specimens
from .pool.conditions import Condition
from .pool.grown import MAX_GROWN_ORDER, grown_specimens
from .pool.ordinary import swept_specimens
from .pool.specimens import SWEPT_ORDER, Specimen

# Hypothesis has room for a few thousand draws in one example.
_MAX_ORDER = 200
_USUAL_EXTRA_NODES = 12
_MAX_GROWN_MATCHES = 100


def knobs(shape: str | Shape) -> st.SearchStrategy[dict[str, Any]]:
    """A Hypothesis strategy for valid knob values of a shape, within the ranges of its sweeps.

    Args:
        shape: A shape, or its name.

    Returns:
        A strategy of dictionaries, for `sg.build(shape, **knobs)`.

    Raises:
        ShapegenError: `unknown-shape`.

    Example:
        >>> import shapegen as sg
        >>> from hypothesis import given
        >>> from shapegen.testing import knobs
        >>> @given(knobs("hypercube"))
        ... def test_order(values):
        ...     assert sg.build("hypercube", **values).order == 2 ** values["d"]
        >>> test_order()
    """
    found = shape if isinstance(shape, Shape) else names.shape(shape)

    def is_sound(values: dict[str, Any]) -> bool:
        return unchecked_call(found, values).broken_requirement() is None

    listed = [*cases.swept(found), *cases.pinned(found)]
    sound = st.sampled_from([values for values in listed if is_sound(values)])

    def itself_or_a_sound_one(values: dict[str, Any]) -> st.SearchStrategy[dict[str, Any]]:
        return st.just(values) if is_sound(values) else sound

    return swept_knobs(found).flatmap(itself_or_a_sound_one).map(dict)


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
    """A Hypothesis strategy for graphs with given properties. A failing test prints the edges.

    With `shape`, `family` or `where` the graphs come from the catalogue. Otherwise they are
    arbitrary graphs.

    Args:
        shape: Only graphs of this shape.
        family: Only graphs of this family's shapes.
        where: A formula over measures that each graph meets.
        min_order: The fewest nodes.
        max_order: The most nodes. The default is `min_order` + 64 for the catalogue's graphs. For
            arbitrary graphs it is `min_order` + 12, and the limit is 200.
        directed: True for only directed graphs, or False for only undirected ones.
        connected: Only connected graphs.
        components: The number of components, or a pair of its minimum and maximum.
        acyclic: Only graphs without a cycle.
        dag: Only directed acyclic graphs.
        tree: Only trees.
        bipartite: Only bipartite graphs.
        loops: Allow loops. The catalogue's graphs may always have them.
        multigraph: Allow parallel edges. The catalogue's graphs may always have them.
        weighted: Only weighted graphs.

    Returns:
        A strategy of Graphs.

    Raises:
        ShapegenError: `nothing-matches` if there is no such graph.

    Example:
        >>> from hypothesis import given
        >>> from shapegen.testing import graphs
        >>> @given(graphs(tree=True))
        ... def test_size(graph):
        ...     assert graph.size == graph.order - 1
        >>> test_size()
    """
    counts = _component_bounds(components)
    if connected or tree:
        if counts and counts.least > 1:
            raise _impossible("a connected graph has one component")
        counts = Bounds(1, 1)
    if dag:
        if directed is False:
            raise _impossible("a DAG is directed")
        directed = True
    is_from_catalogue = shape is not None or family is not None or where is not None
    demands = Demands(
        orders=_order_bounds(min_order, max_order, counts, is_from_catalogue),
        components=counts,
        directed=directed,
        acyclic=acyclic or dag,
        tree=tree,
        bipartite=bipartite,
        loops=loops,
        multigraph=multigraph,
        weighted=weighted,
    )
    if is_from_catalogue:
        return _noted(_from_catalogue(shape, family, where, demands))
    return _noted(constructed(demands))


@st.composite
def _noted(draw: st.DrawFn, strategy: st.SearchStrategy[Graph]) -> Graph:
    """Hypothesis prints a note with the falsifying example. A Graph's repr has only its counts."""
    graph = draw(strategy)
    spelt_out = Graph(
        graph.order,
        graph.edges,
        directed=graph.directed,
        multigraph=graph.multigraph,
        weights=graph.weights,
    )
    note(f"graph = sg.build({shorten(spell_value(spelt_out), 20_000)!r})")
    return graph


def _impossible(reason: str) -> ShapegenError:
    return ShapegenError("nothing-matches", f"there is no such graph: {reason}")


def _component_bounds(components: int | tuple[int, int] | None) -> Bounds | None:
    if components is None:
        return None
    given = [components] * 2 if isinstance(components, int) else list_of("components", components)
    if len(given) != 2:
        raise KnobError("knob-out-of-range", "components is a count, or the least and the greatest")
    least, most = (whole_number("components", count, least=1) for count in given)
    if least > most:
        raise _impossible("its range of components is empty")
    return Bounds(least, most)


def _order_bounds(
    min_order: int, max_order: int | None, components: Bounds | None, is_from_catalogue: bool
) -> Bounds:
    least = whole_number("min_order", min_order, least=0)
    if components:
        least = max(least, components.least)
    if max_order is not None:
        most = whole_number("max_order", max_order, 0, None if is_from_catalogue else _MAX_ORDER)
    elif is_from_catalogue:
        most = least + SWEPT_ORDER
    else:
        most = min(least + _USUAL_EXTRA_NODES, _MAX_ORDER)
    if least > most:
        raise _impossible(f"it needs {least} nodes or more, and may have {most}")
    return Bounds(least, most)


def _from_catalogue(
    shape: str | Shape | None, family: str | None, where: str | None, demands: Demands
) -> st.SearchStrategy[Graph]:
    wanted = _as_formula(demands)
    if where is not None:
        wanted += f" and ({where})"
    condition = Condition(wanted)
    chosen = _chosen_shapes(shape, family)
    least, most = demands.orders
    matches = list(filter(condition.holds, _swept_candidates(chosen, most)))
    if most > SWEPT_ORDER:
        # In a fixed random order, so that the first matches are not all of one family.
        shapes = list(chosen or names.shapes())
        Random(0).shuffle(shapes)
        grown = grown_specimens(shapes, max(least, SWEPT_ORDER + 1), most)
        matches += islice(filter(condition.holds, grown), _MAX_GROWN_MATCHES)
    if not matches:
        advice = "loosen `where`, or widen the range of orders"
        if least > MAX_GROWN_ORDER:
            advice = f"this strategy grows shapes up to {MAX_GROWN_ORDER:,} nodes"
        raise ShapegenError("nothing-matches", f"there is no graph where `{wanted}`; {advice}")
    # An index shrinks towards 0, and so towards the smallest graph.
    matches.sort(key=lambda specimen: specimen.extent)
    return st.integers(0, len(matches) - 1).map(lambda place: matches[place].graph)


def _as_formula(demands: Demands) -> str:
    terms = [f"{demands.orders.least} <= order <= {demands.orders.most}"]
    for name in ("acyclic", "tree", "bipartite", "weighted"):
        if getattr(demands, name):
            terms.append(name)
    if demands.directed is not None:
        terms.append("directed" if demands.directed else "not directed")
    if demands.components:
        terms.append(f"{demands.components.least} <= components <= {demands.components.most}")
    return " and ".join(terms)


def _chosen_shapes(shape: str | Shape | None, family: str | None) -> list[Shape] | None:
    """None stands for the whole pool."""
    if shape is not None:
        return [shape if isinstance(shape, Shape) else names.shape(shape)]
    if family is not None:
        return names.of_family(family)
    return None


def _swept_candidates(chosen: list[Shape] | None, max_order: int) -> list[Specimen]:
    if chosen is None:
        return kept_specimens(Reach(max_order))
    cases_each = max(20, 300 // len(chosen))
    specimens: list[Specimen] = []
    for one in chosen:
        specimens += swept_specimens(one, cases_each, max_order)
    return specimens
