"""The short cuts for small graphs give the same draws as the ways for large ones."""

import itertools

import numpy as np
import pytest

import shapegen as sg
from shapegen.graph.arrays import first_repeat
from shapegen.models.common import pair_spaces
from shapegen.models.degrees import configuration
from shapegen.models.spatial import cell_lists
from shapegen.sampling import portable, rng, shuffles, subsets
from shapegen.sampling.rng import Rng


def graphs_on_both_sides_of_the_thresholds():
    for n, directed, seed in itertools.product(
        [2, 3, 20, 49, 50, 64, 65, 91, 92, 129, 130], [False, True], range(3)
    ):
        yield sg.build("gnp", n=n, p=[0.01, 0.2, 0.9][seed], directed=directed, seed=seed)
        yield sg.build("gnm", n=n, m=n - 1, directed=directed, seed=seed)
        yield sg.build("barabasi-albert", n=n + 5, k=2, n0=n, directed=directed, seed=seed)
        yield sg.build("prufer", n=n, directed=directed, seed=seed)
    for n, seed in itertools.product([0, 1, 20, 64, 65], range(6)):
        norm = [1, 2, 3.5][seed % 3]
        yield sg.build("rgg", n=n, radius=0.3, dim=1 + seed % 4, torus=seed > 2, p=norm, seed=seed)
    for n, seed in itertools.product([4, 20, 66, 68], range(4)):
        yield sg.build("random.regular", n=n, d=3, seed=seed)


def test_graphs_are_the_same_without_the_short_cuts(monkeypatch):
    with_short_cuts = list(graphs_on_both_sides_of_the_thresholds())
    monkeypatch.setattr(pair_spaces, "_FEW_PAIRS", 0)
    monkeypatch.setattr(rng, "_FEW_VALUES", 0)
    monkeypatch.setattr(shuffles, "_FEW_KEYS", -1)
    monkeypatch.setattr(cell_lists, "_MOST_POINTS_WITHOUT_GRID", -1)
    monkeypatch.setattr(configuration, "_FEW_PAIRS", -1)
    assert with_short_cuts == list(graphs_on_both_sides_of_the_thresholds())


def test_few_integers_are_rejected_as_many_are():
    bound = 2**62  # a quarter of the words are rejected
    for seed in range(20):
        in_python = Rng(seed)
        on_arrays = Rng(seed)
        assert (in_python.below(bound, 30) == on_arrays.below(np.int64(bound), 30)).all()
        assert in_python.real() == on_arrays.real()


@pytest.mark.parametrize("length", [0, 1, 40, 4096, 4097])
def test_coin_flips_are_those_of_the_subranges(length):
    source = Rng(length)
    places = subsets.coin_flips(source, length, 0.3).tolist()
    subranges = subsets.subset_subranges(source, length, len(places))
    assert places == [place for one in subranges for place in one.offsets(source).tolist()]


def test_exp_of_a_number_has_the_bits_of_exp():
    values = [*(Rng(1).reals(2000) * 30 - 20).tolist(), 0.0, -1e-300, -740.0, -1e9, 709.0, 1e9]
    assert list(map(portable.exp_of, values)) == portable.exp(values).tolist()


@pytest.mark.parametrize("order", [5, 257, 258])
@pytest.mark.parametrize("directed", [False, True])
def test_the_first_repeat_among_few_edges(order, directed):
    for seed in range(40):
        edges = order - 1 - Rng(seed).below(5, (5, 2))
        pairs = [edge if directed else sorted(edge) for edge in edges.tolist()]
        repeats = [place for place, pair in enumerate(pairs) if pair in pairs[:place]]
        assert first_repeat(order, edges, directed) == min(repeats, default=None)


@pytest.mark.parametrize("function", [portable.log, portable.log_one_minus])
def test_a_few_logarithms_have_the_bits_of_many(function):
    values = np.random.default_rng(0).random(600) ** np.tile([1, 3, 40], 200)
    few_at_a_time = [function(part) for part in values.reshape(-1, 2, 3)]
    assert np.array(few_at_a_time).tobytes() == function(values).tobytes()
