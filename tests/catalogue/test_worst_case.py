"""Each entry under `hurts` in a manifest, beside the count of a textbook algorithm that is run on the shape."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import igraph
import numpy as np
import pytest
import textbook
from quick_sample import for_shape
from support import ROOT, refusal
from textbook import Run

import shapegen as sg
from shapegen.expressions import plain
from shapegen.registry.building import build_call, stated_count, unchecked_call
from shapegen.verify import cases

HARMS = {
    (shape.short_name, harm.counted): (shape, harm) for shape in sg.shapes() for harm in shape.hurts
}


def changed(graph, rows=slice(None), numbers=None, weight=None):
    """The graph with only some rows of its edges, with new node numbers, or with one weight."""
    edges = graph.edges[rows]
    if numbers is not None:
        edges = np.array(numbers)[edges]
    if graph.weights is None:
        weights = None
    elif weight is None:
        weights = graph.weights[rows]
    else:
        weights = [weight] * len(edges)
    return sg.Graph(graph.order, edges, directed=graph.directed, weights=weights)


def backwards(graph):
    return changed(graph, rows=slice(None, None, -1))


def with_unit_weights(graph):
    return changed(graph, weight=1)


def with_weights_of_one_sign(graph):
    return sg.Graph(graph.order, graph.edges, directed=True, weights=abs(graph.weights))


def evens_first(graph):
    return changed(graph, numbers=[v // 2 + v % 2 * graph.order // 2 for v in range(graph.order)])


def renumbered_backwards(graph):
    return changed(graph, numbers=range(graph.order)[::-1])


def without_back_arcs(graph):
    return changed(graph, rows=graph.edges[:, 0] < graph.edges[:, 1])


def loops_in_a_row(graph):
    path = [(v, v + 1) for v in range(graph.order - 1)]
    return sg.Graph(
        graph.order, path + [(v + 1, v) for v in range(1, graph.order - 1, 2)], directed=True
    )


def one_edge_less(graph):
    return changed(graph, rows=slice(1, None))


def canonical(graph):
    theirs = igraph.Graph(graph.order, graph.edges.tolist())
    return frozenset(theirs.permute_vertices(theirs.canonical_permutation()).get_edgelist())


def blind_dimensions(twins):
    """The third dimension is tried on small graphs alone. On others the count is a lower bound."""
    assert len(twins) == len(set(map(canonical, twins))) == 2
    dimensions = (1, 2, 3) if twins[0].order <= 40 else (1, 2)
    blind = sum(
        len(set(textbook.weisfeiler_leman(twins, dimension))) == 1 for dimension in dimensions
    )
    return Run(None, Counter(dimensions=blind))


def confused_graphs(graphs, dimension=1):
    distinct = list({canonical(graph): graph for graph in graphs}.values())
    by_colours = Counter(textbook.weisfeiler_leman(distinct, dimension))
    return Run(None, Counter(graphs=max(by_colours.values())))


class Counted(NamedTuple):
    algorithm: Callable
    count: str
    # The measure that the algorithm's answer must equal.
    measure: str | None
    # A kinder input or a better algorithm, and what that takes at the shape's defaults.
    control: Callable
    low: int
    # A knob whose graphs the algorithm gets all together, as a list.
    across: str | None = None


def on(change, algorithm):
    return lambda graph: algorithm(change(graph))


def counted(algorithm, count, measure, change, low):
    return Counted(algorithm, count, measure, on(change, algorithm), low)


def twins(knob):
    control = on(lambda pair: [pair[0], one_edge_less(pair[1])], blind_dimensions)
    return Counted(blind_dimensions, "dimensions", None, control, 0, knob)


def fixed(recipe):
    return lambda _: sg.build(recipe)


by_rank = partial(textbook.union_find, by_rank=True)
unranked = partial(textbook.union_find, by_rank=False)
iterative = textbook.iterative_dominators
BLIND = "dimensions that fail to tell them apart"
DEPTH = "links from the deepest node to its root"
PASSES = "passes that change a dominator"
CLIMBS = "steps up the tree"
DISTANCES = "source_distances"

COUNTERS = {
    ("bellman-ford-path", "rounds that change a distance"): counted(
        textbook.bellman_ford, "rounds", DISTANCES, backwards, 1
    ),
    ("spfa-fan", "dequeues"): counted(textbook.spfa, "dequeues", DISTANCES, backwards, 8),
    ("dijkstra-decrease-key", "decreases of a key"): counted(
        textbook.dijkstra, "decreases", DISTANCES, with_unit_weights, 0
    ),
    ("dijkstra-stale-entries", "scans of an arc"): Counted(
        partial(textbook.dijkstra, skip_stale=False), "scans", DISTANCES, textbook.dijkstra, 15
    ),
    ("dijkstra-reopening", "expansions of a node"): counted(
        textbook.dijkstra, "expansions", DISTANCES, with_weights_of_one_sign, 9
    ),
    ("path-explosion", "visits to a node"): counted(
        textbook.all_paths, "visits", "shortest_paths", fixed("path(n=13, directed=true)"), 13
    ),
    ("ford-fulkerson-zigzag", "augmentations"): Counted(
        textbook.ford_fulkerson,
        "augmentations",
        "max_flow",
        partial(textbook.ford_fulkerson, choose=min),
        2,
    ),
    ("dinic-fan", "phases"): counted(textbook.dinic, "phases", "max_flow", with_unit_weights, 2),
    ("ak-network", "phases"): counted(textbook.dinic, "phases", "max_flow", with_unit_weights, 2),
    ("ak-network", "pushes"): counted(
        textbook.push_relabel, "pushes", "max_flow", fixed("ford-fulkerson-zigzag()"), 7
    ),
    ("greedy-colouring-crown", "colours"): counted(
        textbook.greedy_colouring, "colours", None, evens_first, 2
    ),
    ("greedy-colouring-tree", "colours"): counted(
        textbook.greedy_colouring, "colours", None, renumbered_backwards, 2
    ),
    ("greedy-vertex-cover", "nodes in the cover"): counted(
        textbook.greedy_cover, "nodes", None, fixed("complete-bipartite(m=6, n=8)"), 6
    ),
    ("moon-moser", "calls"): counted(
        textbook.bron_kerbosch, "calls", "maximal_cliques", fixed("complete(n=12)"), 13
    ),
    ("circular-skip-links", "non-isomorphic graphs that get the same colours"): Counted(
        confused_graphs, "graphs", None, partial(confused_graphs, dimension=2), 1, "skip"
    ),
    ("rook-shrikhande", BLIND): twins("twin"),
    ("cai-furer-immerman", BLIND): twins("twisted"),
    ("weisfeiler-leman-twins", BLIND): twins("twisted"),
    ("miyazaki", BLIND): twins("twisted"),
    ("union-find-chain", DEPTH): Counted(unranked, "depth", "components", by_rank, 1),
    ("union-find-by-rank", DEPTH): counted(by_rank, "depth", "components", backwards, 1),
    ("dominators-two-way-path", PASSES): counted(
        iterative, "passes", "dominators", without_back_arcs, 1
    ),
    ("itworst", CLIMBS): Counted(iterative, "steps", "dominators", textbook.semi_nca, 10),
    ("idfsquad", PASSES): counted(iterative, "passes", "dominators", backwards, 2),
    ("ibfsquad", PASSES): Counted(
        partial(iterative, breadth=True), "passes", "dominators", iterative, 1
    ),
    ("sncaworst", CLIMBS): counted(textbook.semi_nca, "steps", "dominators", backwards, 0),
    ("nested-loops", "entries in all frontiers"): counted(
        textbook.dominance_frontiers, "entries", "dominators", loops_in_a_row, 8
    ),
}
each_harm = pytest.mark.parametrize(
    "key", [for_shape(sg.shape(key[0]).name, key, id="-".join(key)) for key in COUNTERS]
)


def input_of(counter, shape, call):
    if not counter.across:
        return build_call(call)
    knob = shape.knobs[counter.across]
    values = (
        range(2, call.values["n"] // 2 + 1) if knob.type == "int" else cases.listed_values(knob)
    )
    return [
        build_call(unchecked_call(shape, {**call.values, counter.across: value}))
        for value in values
    ]


def swept_calls(counter, shape, harm):
    """The defaults and the sweep. The examples may be far too costly, which is their point."""
    knob_sets = [cases.pinned(shape)[0], *cases.swept(shape)]
    if shape.short_name == "ak-network":
        knob_sets.append({"k": 60})  # below that, linear terms hide its bound
    calls = {}
    for knobs in knob_sets:
        call = unchecked_call(shape, knobs)
        if call.broken_requirement() is not None:
            continue
        if harm.when is None or harm.when.evaluate(call.scope):
            other_values = [value for name, value in knobs.items() if name != counter.across]
            calls[repr(other_values)] = call
    if harm.is_exact or not counter.across:
        return list(calls.values())
    # The twins for 3-WL have 80 nodes, and take too long.
    return [call for call in calls.values() if stated_count(call, "order") <= 60]


def test_each_stated_cost_has_a_counter():
    assert HARMS.keys() == COUNTERS.keys()
    assert len(HARMS) == sum(len(shape.hurts) for shape in sg.shapes())
    assert all(shape.hurts for shape in sg.shapes() if shape.family == "worst-case")
    assert all(harm.note for _, harm in HARMS.values()), "say what would have sufficed"


@each_harm
def test_the_algorithm_takes_what_the_manifest_says(key):
    shape, harm = HARMS[key]
    counter = COUNTERS[key]
    calls = swept_calls(counter, shape, harm)
    assert calls
    for call in calls:
        given = input_of(counter, shape, call)
        run = counter.algorithm(given)
        steps = run.counts[counter.count]
        stated = plain(harm.steps.evaluate(call.scope))
        if harm.is_exact:
            assert steps == stated, call.recipe()
        else:
            assert steps >= stated, call.recipe()
        if counter.measure is not None:
            assert run.answer == sg.measure(given, counter.measure), call.recipe()


@each_harm
def test_the_count_can_come_out_low(key):
    shape, harm = HARMS[key]
    counter = COUNTERS[key]
    call = unchecked_call(shape, {})
    steps = counter.control(input_of(counter, shape, call)).counts[counter.count]
    assert steps == counter.low < harm.steps.evaluate(call.scope)


@pytest.mark.parametrize("k", [1, 2])
def test_the_next_dimension_tells_the_twins_apart(k):
    pair = [sg.build("weisfeiler-leman-twins", k=k, twisted=twisted) for twisted in (False, True)]
    assert len(set(textbook.weisfeiler_leman(pair, k + 1))) == 2


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_weisfeiler_leman_ignores_the_numbering(dimension):
    graph = sg.build("frucht")
    assert (
        len(set(textbook.weisfeiler_leman([graph, sg.build("shuffled", graph=graph)], dimension)))
        == 1
    )


@pytest.mark.parametrize(
    ("name", "knobs"),
    [
        ("weisfeiler-leman-twins", {"k": 3}),
        ("weisfeiler-leman-twins", {"k": 4}),
        ("cai-furer-immerman", {"base": "petersen()"}),
    ],
)
def test_larger_twins_are_not_isomorphic(name, knobs):
    assert (
        len({canonical(sg.build(name, twisted=twisted, **knobs)) for twisted in (False, True)}) == 2
    )


@pytest.mark.parametrize("twisted", [False, True])
def test_the_builder_and_the_rules_make_the_same_gadgets(twisted):
    built, ruled = (
        sg.build(name, twisted=twisted) for name in ("cai-furer-immerman", "weisfeiler-leman-twins")
    )
    assert sorted(built.edges.tolist()) == sorted(ruled.edges.tolist())


@pytest.mark.parametrize(
    "base",
    [
        sg.Graph(6, [(0, 1), (0, 2), (0, 3), (0, 4), (0, 5), (1, 2), (2, 3), (3, 4), (4, 5)]),
        sg.Graph(2, [(0, 0), (0, 1), (1, 1)]),
        sg.Graph(2, [(0, 1)] * 3, multigraph=True),
        sg.Graph(8, [(u, v) for v in range(8) for u in range(v // 4 * 4, v)]),
    ],
    ids=["irregular", "loops", "parallel", "disconnected"],
)
def test_a_base_with_the_right_size_may_still_be_refused(base):
    assert refusal(sg.build, "cai-furer-immerman", base=base).code == "bad-base"


def test_the_page_lists_each_cost():
    page = (ROOT / "docs/worst-case.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `([\w-]+)` \| .* \| (at least )?`(.*)` (.*) \|$", page, re.MULTILINE)
    assert {(name, what): (not bound, formula) for name, bound, formula, what in rows} == {
        key: (harm.is_exact, harm.steps.text) for key, (_, harm) in HARMS.items()
    }
