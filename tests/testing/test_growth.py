"""growth and bench. Steps are counted in place of seconds, so nothing here depends on a clock."""

import gc
import math
import os
import re
import sys
import time
from collections import deque
from pathlib import Path
from xml.etree import ElementTree

import pytest

import shapegen as sg
from shapegen.testing import growth, program_growth, scaling
from shapegen.testing.climbing import Climber
from shapegen.testing.exponents import Point, Row, fitted_exponent
from shapegen.testing.growth_plot import growth_svg
from shapegen.testing.ladders import COARSE_ORDERS, Ladder, admitted_ladders, orders_up_to, size_of
from shapegen.testing.pool.conditions import Condition
from shapegen.testing.running import stopwatch
from shapegen.testing.running.batch import BatchRunner
from shapegen.testing.running.programs import ProgramRunner
from shapegen.testing.running.runner import ErrorExit, Outcome, OutOfTime

SIZES = [100 << doublings for doublings in range(10)]
SVG = "{http://www.w3.org/2000/svg}"


def fit(seconds_of, noise=1e-9):
    return fitted_exponent([Point(size, seconds_of(size)) for size in SIZES], noise)


@pytest.mark.parametrize("power", [0, 1, 1.5, 2, 3])
def test_a_power_is_fitted(power):
    assert fit(lambda size: size**power) == pytest.approx(power)


@pytest.mark.parametrize("stray", SIZES)
def test_one_stray_time_does_not_move_the_fit(stray):
    assert fit(lambda size: size * (9 if size == stray else 1)) == pytest.approx(1)


def test_outgrowing_a_cache_is_not_growth_and_a_late_square_is():
    assert fit(lambda size: size * min(2.5, max(1, size / 10_000))) < 1.25
    assert fit(lambda size: size * max(1, size / 12_800) ** 0.7) < 1.25
    assert fit(lambda size: size + size**2 / 4_000) > 1.8


def test_times_within_the_noise_are_not_fitted():
    assert fit(lambda size: size**2, noise=SIZES[-1] ** 2 / 2) is None
    assert fit(lambda size: size if size > 5_000 else 1 / size, noise=5_000) == pytest.approx(1)
    assert fit(lambda size: 8 if size == SIZES[-1] else 0, noise=1) == pytest.approx(3)


def climber_of(call, **options):
    orders = orders_up_to(4096, COARSE_ORDERS)
    usual = {"timeout": 10, "noise": 1e-6, "slow": 0.1}
    return Climber(call, (), lambda _: True, orders, **usual | options)


def path_ladder():
    return Ladder(sg.shape("path"), (False,))


def taking(seconds_of):
    def call(case, limit):
        seconds = seconds_of(size_of(case.specimen))
        return Outcome(error=OutOfTime()) if seconds > limit else Outcome(seconds=seconds)

    return call


def test_a_ladder_ends_once_it_is_steep_or_slow():
    steep = climber_of(taking(lambda size: 1e-6 * size**2)).climb(path_ladder())
    assert (steep.sizes, steep.exponent) == ([31, 63, 127, 255], pytest.approx(2))
    assert sg.build(steep.recipe).order == 128
    assert climber_of(taking(lambda size: 2e-4 * size)).climb(path_ladder()).sizes[-1] == 511
    assert climber_of(taking(lambda size: 1e-6 * size)).climb(path_ladder()).sizes[-1] == 8191


def test_a_large_constant_cost_does_not_end_a_ladder():
    row = climber_of(taking(lambda size: 0.2 + 1e-8 * size**2)).climb(path_ladder())
    assert row.sizes[-1] == 8191


def test_the_start_up_is_subtracted():
    row = climber_of(taking(lambda size: 0.5 + 1e-6 * size), start_up=0.5).climb(path_ladder())
    assert row.exponent == pytest.approx(1)


def test_a_disturbed_call_is_made_again():
    seen = set()

    def first_is_slow(size):
        is_first = size not in seen
        seen.add(size)
        return 2e-6 * size * (20 if is_first else 1)

    row = climber_of(taking(first_is_slow)).climb(path_ladder())
    assert row.seconds == pytest.approx([2e-6 * size for size in row.sizes])


def test_a_doubtful_ladder_is_climbed_again():
    sizes = []

    def busy_at_first(size):
        is_first_climb = sizes == sorted(sizes)
        sizes.append(size)
        return 1e-7 * size ** (1.4 if is_first_climb else 1)

    (row,) = climber_of(taking(busy_at_first)).rows([path_ladder()])
    assert row.exponent == pytest.approx(1)


def test_a_time_out_is_a_lower_bound_and_shortens_later_limits():
    climber = climber_of(taking(lambda size: 1e-3 if size < 100 else math.inf))
    first = climber.climb(path_ladder())
    assert (first.note, first.sizes) == ("no answer in 10 s", [31, 63])
    assert first.exponent == pytest.approx(math.log(10 / 1e-3) / math.log(127 / 63))
    assert sg.build(first.recipe).order == 64
    assert climber.climb(path_ladder()).note == "no answer in 0.5 s"
    assert climber_of(taking(lambda _: math.inf)).climb(path_ladder()).exponent == math.inf


@pytest.mark.slow
def test_where_decides_the_disguise():
    def disguises(where, name):
        ladders = admitted_ladders([16, 32], Condition(where).holds)
        own = [ladder for ladder in ladders if ladder.shape is sg.shape(name)]
        return [(ladder.is_shuffled, ladder.adds_weights) for ladder in own]

    assert disguises("directed", "path") == [(False, False), (True, True)]
    assert disguises("directed and not weighted", "path") == [(False, False), (True, False)]
    assert disguises("not directed", "union-find-chain") == [(False, False)]
    assert disguises("weighted", "union-find-chain") == [(True, True)]


@pytest.fixture
def counted(monkeypatch):
    """A function's answer is its number of steps, and a step takes a microsecond."""
    monkeypatch.setattr(scaling, "seconds_of_call", lambda f, *inputs: 1e-6 * f(*inputs))


def spfa_steps(graph, source):
    arcs = [[] for _ in range(graph.order)]
    for (u, v), weight in zip(graph.edges.tolist(), graph.weights.tolist(), strict=True):
        arcs[u].append((v, weight))
    steps = graph.order + graph.size
    distance = {source: 0}
    queue = deque([source])
    while queue:
        u = queue.popleft()
        for v, weight in arcs[u]:
            steps += 1
            if distance[u] + weight < distance.get(v, math.inf):
                distance[v] = distance[u] + weight
                if v not in queue:
                    queue.append(v)
    return steps


@pytest.mark.slow
def test_the_shape_that_hurts_comes_first(counted):
    where = "directed and weighted and min_weight >= 0 and order <= size < 2 * order"
    rows = growth(spfa_steps, where=where, given=["node"], max_order=256)
    assert sg.build(rows[0].recipe) == sg.build("spfa-fan", n=(rows[0].sizes[-1] + 3) // 3)
    assert 1.8 < rows[0].exponent < 2.1
    assert [row.exponent for row in rows] == sorted((row.exponent for row in rows), reverse=True)
    assert str(rows).splitlines()[1].split()[::3] == [f"{rows[0].exponent:.2f}", rows[0].label]


@pytest.mark.slow
def test_a_linear_function_is_linear_on_every_shape(counted):
    rows = growth(lambda graph: 3 * (graph.order + graph.size), max_order=128)
    assert len(rows) > 40
    assert [row.exponent for row in rows] == pytest.approx([1] * len(rows))


CYCLES = "size == order and max_degree == 2 and not directed"


def test_an_error_is_a_row(counted):
    def fussy(graph):
        if graph.weights is not None or graph.order > 40:
            raise ValueError("not this")
        return 100 * graph.order

    late, at_once = growth(fussy, where=CYCLES, max_order=64)
    assert (late.exponent, sg.build(late.recipe).order) == (pytest.approx(1), 45)
    assert late.note == at_once.note == "it raised ValueError: not this"
    assert (at_once.sizes, math.isnan(at_once.exponent)) == ([], True)


def test_quick_calls_do_not_top_the_list(counted):
    def steps(graph):
        return 100 * graph.order if graph.weights is not None else graph.order**4 / 1e6

    linear, quick = growth(steps, where=CYCLES, max_order=64)
    assert linear.label == "cycle(n=64), weighted, shuffled"
    assert (quick.exponent, quick.note) == (0, "too quick to time")


@pytest.mark.slow
@pytest.mark.parametrize("isolate", [False, True])
def test_arguments_mean_the_same_at_every_size(counted, isolate):
    def steps(graph, source, target, nodes, other, power):
        old_numbers = graph.node_data.get("original", range(graph.order))
        assert (old_numbers[source], old_numbers[target]) == (0, graph.order - 1)
        assert nodes and other.size == graph.size and other != graph
        return graph.order**power

    given = ["node", "node", "nodes", "graph", [1, 2, 0]]
    rows = growth(steps, where=CYCLES, given=given, max_order=32, isolate=isolate)
    assert [(row.note, row.exponent) for row in rows] == [("", pytest.approx(2))] * 2


def test_bad_arguments():
    with pytest.raises(sg.ShapegenError, match="no stress or worst-case shape"):
        growth(len, where="order == 0", max_order=32)
    with pytest.raises(sg.ShapegenError, match="the function to time"):
        growth("len")
    with pytest.raises(sg.ShapegenError, match="max_order"):
        growth(len, max_order=3)


@pytest.mark.parametrize(("waits", "seconds"), [(0, 2), (1, 7)])
def test_the_stopwatch_counts_elapsed_time_only_for_a_call_that_waited(monkeypatch, waits, seconds):
    state = {"processor": 0, "elapsed": 0, "waits": 0}

    def lazy():
        yield
        assert not gc.isenabled()
        state.update(processor=2, elapsed=7, waits=waits)

    with monkeypatch.context() as patch:
        patch.setattr(time, "process_time", lambda: state["processor"])
        patch.setattr(time, "perf_counter", lambda: state["elapsed"])
        patch.setattr(stopwatch, "_count_waits", lambda: state["waits"])
        assert stopwatch.seconds_of_call(lazy) == seconds
    assert gc.isenabled()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has this clock")
def test_the_clock_of_a_process_is_its_processor_time():
    before = time.process_time()
    assert before <= stopwatch.process_seconds(os.getpid()) <= time.process_time()


@pytest.mark.parametrize(
    ("clock", "seconds"), [((4, 6), 2), ((4, 4), 5), ((None, 6), 5), ((0, 9), 5)]
)
def test_a_batch_program_is_timed_by_its_clock_if_that_runs(clock, seconds):
    runner = BatchRunner(["unused"], (), None, Path("unused"))
    runner.run = lambda *_: Outcome(seconds=5)
    runner.processor_seconds = iter(clock).__next__
    assert program_growth._by_processor_time(runner)(None, None).seconds == seconds


def test_the_plot_is_log_log_and_names_the_steepest():
    sizes = [10, 100, 1000]
    rows = [Row("", sizes, [1e-5, 1e-3, 1e-1], 2, "a<b"), Row("", sizes, [0, 1e-4, 1e-3], 1, "c")]
    root = ElementTree.fromstring(growth_svg(rows, "x & \x00", noise=1e-6))
    texts = {text.text: text for text in root.iter(f"{SVG}text")}
    assert {"exponent 2.00: a<b", "nodes + edges", "10 µs", "100 ms", "1,000"} <= texts.keys()
    flat, steep = (line.get("points").split() for line in root.iter(f"{SVG}polyline"))
    assert len(flat) == 2
    x, y = map(float, steep[1].split(","))
    assert x == float(texts["100"].get("x"))
    assert y == pytest.approx(float(texts["1 ms"].get("y")), abs=5)
    assert "no shape gave times" in growth_svg([], "nothing", noise=1e-6)


@pytest.fixture
def pretend(monkeypatch):
    """Sets what a program's run comes to."""

    def set_outcome(outcome_of):
        monkeypatch.setattr(ProgramRunner, "run", lambda _, case, __: outcome_of(case))
        monkeypatch.setattr(program_growth, "children_seconds", lambda: None)

    return set_outcome


@pytest.mark.slow
def test_bench_names_the_worst_shape_and_draws(cli, pretend):
    def outcome_of(case):
        assert case.graph.directed and case.graph.weights is not None and len(case.arguments) == 1
        order = case.graph.order
        is_fan = "spfa-fan" in case.specimen.recipe
        return Outcome(seconds=0.002 + 1e-5 * (order**2 if is_fan else order))

    pretend(outcome_of)
    Path("growth-solve.svg").write_text("mine")
    options = ["-f", "contest", "--where", "directed", "--max-order", 256]
    status, out, _ = cli("bench", "weighted_distances", *options, "--", "./solve", "{source}")
    assert status == 0
    assert "Hurts most: spfa-fan(n=64), with exponent 1.9" in out
    assert "Its recipe is worst-case.spfa-fan(n=64)" in out
    assert re.search(r"2\.[12] ms of start-up", out) and "directed and weighted" in out
    assert out.endswith("Wrote growth-solve-2.svg\n")
    assert "spfa-fan" in Path("growth-solve-2.svg").read_text()


def test_bench_of_a_program_that_always_fails(cli, pretend):
    pretend(lambda _: Outcome(error=ErrorExit("it exited with 3")))
    status, out, _ = cli("bench", "--where", CYCLES, "--max-order", 32, "--", "size")
    assert (status, list(Path().iterdir())) == (1, [])
    assert "cycle(n=16): it exited with 3" in out and "on 2 shapes" in out


def test_bench_runs_a_real_program(cli):
    options = ["--where", CYCLES, "--max-order", 32, "-o", "plot.svg"]
    status, out, _ = cli("bench", *options, "--", "wc", "-l")
    assert (status, out.count("  cycle(n=32)")) == (0, 2)
    assert ElementTree.parse("plot.svg").getroot().tag == f"{SVG}svg"
