"""The components that hooking finds are SciPy's, with the same numbers."""

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

import shapegen as sg
from shapegen.measures import hooking


def assert_same_as_scipy(order, edges):
    matrix = coo_array((np.ones(len(edges)), edges.T), shape=(order, order))
    expected = connected_components(matrix, connection="weak")[1]
    assert hooking.component_labels(order, edges).tolist() == expected.tolist()


@pytest.mark.parametrize("size", [0, 1, 100, 250, 400, 3000])
def test_random_multigraphs_with_loops(size):
    rng = np.random.default_rng(size)
    for _ in range(5):
        assert_same_as_scipy(500, rng.integers(500, size=(size, 2), dtype=np.int32))


@pytest.mark.parametrize("recipe", ["path(n=3000)", "star(n=3000)", "grid(m=40, n=50)"])
def test_deep_and_wide_graphs_in_any_numbering(recipe):
    graph = sg.build(recipe)
    assert_same_as_scipy(graph.order, graph.edges)
    assert_same_as_scipy(graph.order, graph.order - 1 - graph.edges)
    assert_same_as_scipy(graph.order, sg.build("shuffled", graph=graph).edges[1:])
