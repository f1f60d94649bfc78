"""Compiled kernels give the edges of the plain path, in the same order."""

import numpy as np
import pytest

import shapegen as sg
from shapegen import fast
from shapegen.models.growth import compiled_local, local
from shapegen.models.spatial import delaunay, delaunay_sweep

pytestmark = pytest.mark.slow

RECIPES = [
    "holme-kim(n=2, k=1)",
    "holme-kim(n=900, k=1)",
    "holme-kim(n=900, k=3, p=0.7)",
    "holme-kim(n=300, k=4, p=1)",
    "holme-kim(n=60, k=37, p=0)",
    "forest-fire(n=1)",
    "forest-fire(n=900)",
    "forest-fire(n=200, forward=0.7, ambassadors=3)",
    "forest-fire(n=400, forward=1, backward=1)",
    "edge-switching(graph=gnm(n=200, m=900))",
    "edge-switching(graph=gnm(n=12, m=55))",
    "edge-switching(graph=grid(m=20, n=20))",
    "edge-switching(graph=tournament(n=25))",
    "edge-switching(graph=cycle(n=3, directed=true), tries=9)",
    "edge-switching(graph=gnm(n=15, m=90, directed=true))",
    f"configuration(degrees={[6, 14] * 120}, mode=uniform)",
    f"bipartite-configuration(left={[12] * 90}, right={[9] * 120}, mode=uniform)",
    "lfr-per-node(n=300)",
    "delaunay(n=3)",
    "delaunay(n=4)",
    "delaunay(n=3000, weighted=true)",
]


@pytest.mark.parametrize("name", sorted({recipe.partition("(")[0] for recipe in RECIPES}))
def test_both_paths_give_the_same_graphs(both_paths, monkeypatch, name):
    monkeypatch.setattr(compiled_local, "_EDGES_PER_CALL", 500)
    monkeypatch.setattr(delaunay_sweep, "_POINTS_PER_CALL", 500)
    recipes = [recipe for recipe in RECIPES if recipe.startswith(f"{name}(")]

    def build_all():
        return [sg.build(recipe, seed=seed) for recipe in recipes for seed in (1, 2)]

    for plain, compiled in zip(*both_paths(build_all), strict=True):
        assert compiled == plain
        assert compiled.edges.dtype == plain.edges.dtype
        assert np.array_equal(compiled.edges, plain.edges)


def test_the_lists_of_a_clique_find_room_at_every_size(both_paths):
    def sizes():
        return [sg.build("holme-kim", n=k + 1, k=k).size for k in range(1, 70)]

    plain, compiled = both_paths(sizes)
    assert plain == compiled == [k * (k + 1) // 2 for k in range(1, 70)]


def test_a_fire_that_turns_out_large_starts_again_compiled(both_paths, monkeypatch):
    def build():
        monkeypatch.setattr(fast, "_LOAD_SECONDS", 0.01)  # which n alone does not reach
        return sg.build("forest-fire", n=300, forward=0.7)

    monkeypatch.setattr(compiled_local, "_EDGES_PER_CALL", 500)
    monkeypatch.setattr(local, "_ARCS_PER_ESTIMATE", 500)
    plain, compiled = both_paths(build)
    assert np.array_equal(compiled.edges, plain.edges)


def test_the_sweep_finishes_on_random_points(both_paths):
    points = np.random.default_rng(5).random((500, 2))
    points = points[points[:, 0].argsort()]
    plain, swept = both_paths(lambda: delaunay_sweep.swept_edges(points))
    assert plain is None
    assert sorted(map(sorted, swept.tolist())) == delaunay.triangulated(points).tolist()


@pytest.mark.parametrize(
    "eighths",
    [
        [[0, 0], [1, 1], [2, 2], [3, 0]],  # a flat first triangle
        [[0, 0], [1, 5], [2, 1], [4, 2]],  # three in line on the hull
        [[0, 2], [1, 0], [2, 3], [3, 1]],  # a square
    ],
)
def test_the_sweep_gives_up_on_a_tie(both_paths, eighths):
    _, swept = both_paths(lambda: delaunay_sweep.swept_edges(np.array(eighths) / 8))
    assert swept is None
