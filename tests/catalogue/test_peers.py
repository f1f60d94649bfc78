"""Each call under `peers` in a manifest, run beside the shape: up to isomorphism, or by statistics."""

import math
import random
import warnings

import igraph
import networkit
import networkx as nx
import numpy as np
import pytest
import rustworkx
from quick_sample import for_shape
from scipy import stats

import shapegen as sg
from shapegen.expressions import plain
from shapegen.manifest.model import NATIVE
from shapegen.registry.building import build_call, expected_counts, stated_count, unchecked_call
from shapegen.verify import cases

LIBRARIES = {"networkx": nx, "igraph": igraph, "rustworkx": rustworkx, "NetworKit": networkit}
NOT_INSTALLED = {"Graphs.jl", "SageMath", "KaGen"}
MAX_SIZE = 3000
MAX_CASES = 60
SEEDS = range(150)


def comparisons(seeded):
    found = []
    for shape in sg.shapes():
        for peer in shape.peers:
            if shape.seeded == seeded and peer.library in LIBRARIES and not peer.differs:
                found.append(for_shape(shape.name, shape, peer, id=f"{shape.name}-{peer.library}"))
    return found


def shared_calls(shape, peer, knob_sets):
    """The small calls that both the shape and its peer accept."""
    calls = []
    for knobs in cases.distinct(knob_sets):
        call = unchecked_call(shape, knobs)
        if call.broken_requirement() is not None:
            continue
        if peer.when is not None and not peer.when.evaluate(call.scope):
            continue
        expected = expected_counts(call)
        if expected.order + expected.size <= MAX_SIZE:
            calls.append(call)
    return calls


def as_igraph(graph):
    if isinstance(graph, igraph.Graph):
        return graph
    if isinstance(graph, nx.Graph):
        number = {node: at for at, node in enumerate(graph)}
        return igraph.Graph(
            len(graph), [(number[u], number[v]) for u, v in graph.edges()], graph.is_directed()
        )
    if isinstance(graph, networkit.Graph):
        graph = sg.from_networkit(graph)
    elif not isinstance(graph, sg.Graph):
        graph = sg.from_rustworkx(graph)
    return igraph.Graph(graph.order, graph.edges.tolist(), graph.directed)


def peers_graph(peer, call):
    """These calls come from our own catalogue, so they may be run."""
    knobs = {
        name: value.to_networkx() if isinstance(value, sg.Graph) else plain(value)
        for name, value in call.values.items()
    }
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return as_igraph(eval(peer.call, {"math": math, **vars(LIBRARIES[peer.library]), **knobs}))


def test_each_library_is_known():
    assert {peer.library for shape in sg.shapes() for peer in shape.peers} <= {
        *LIBRARIES,
        *NOT_INSTALLED,
    }


@pytest.mark.parametrize(("shape", "peer"), comparisons(seeded=False))
def test_a_fixed_shape_is_isomorphic_to_its_peer(shape, peer):
    calls = shared_calls(shape, peer, [*cases.pinned(shape, NATIVE), *cases.swept(shape)])
    assert calls, "no case meets `when`"
    for call in calls[:: 1 + len(calls) // MAX_CASES]:
        ours, theirs = as_igraph(build_call(call)), peers_graph(peer, call)
        assert ours.is_directed() == theirs.is_directed(), call.recipe()
        assert ours.isomorphic(theirs), call.recipe()


def profile(graph):
    """The statistics by which two models are compared."""
    simple = graph.as_undirected().simplify()
    values = [graph.is_directed(), graph.vcount(), graph.ecount()]
    values += [simple.ecount(), len(simple.components())]
    for mode in ("in", "out"):
        degrees = np.array(graph.degree(mode=mode) or [0])
        values += [degrees.std(), degrees.max(), np.log1p(degrees).mean()]
    values.append(len(simple.list_triangles()))
    values.append(simple.diameter() if len(simple.vs) else 0)
    return np.round(values, 9)


def least_p_value(shape, peer, call, **our_changes):
    def at(seed, **changes):
        return unchecked_call(shape, {**call.values, "seed": seed, **changes})

    random.seed(1)  # which networkx and igraph draw from
    np.random.seed(1)
    networkit.setSeed(1, False)
    ours = np.array([profile(as_igraph(build_call(at(seed, **our_changes)))) for seed in SEEDS])
    theirs = np.array([profile(peers_graph(peer, at(seed))) for seed in SEEDS])
    varies = np.ptp([*ours, *theirs], axis=0) > 0
    result = stats.mannwhitneyu(ours[:, varies], theirs[:, varies], method="asymptotic")
    return result.pvalue.min(initial=1)


@pytest.mark.slow
@pytest.mark.parametrize(("shape", "peer"), comparisons(seeded=True))
def test_a_random_shape_has_its_peers_statistics(shape, peer):
    calls = [
        call
        for call in shared_calls(shape, peer, cases.pinned(shape))
        if (stated_count(call, "order") or 0) <= 300
    ]
    assert calls, "no small example meets `when`"
    for call in calls[:2]:
        assert least_p_value(shape, peer, call) > 1e-6, call.recipe()
