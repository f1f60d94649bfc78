"""AdjList and PropertyGraph: threads, the cost of a write, labels and properties."""

import copy
import gc
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from support import refusal, small_graphs

import shapegen as sg


@pytest.mark.slow
def test_readers_see_whole_states_while_writers_work():
    """Each writer slides a window over its own hub, so a snapshot is a run of three or four."""
    graph = sg.AdjList(multigraph=True)
    done = threading.Event()
    interval = sys.getswitchinterval()
    for hub in "ab":
        for step in range(3):
            graph.add_edge(hub, step, step)

    def write(hub):
        for step in range(3, 6000):
            graph.add_edge(hub, step, step)
            assert graph.remove_edge(step - 3, hub)
            if step % 1000 == 0:
                graph.compact()

    def read(hub):
        seen = set()
        while not done.is_set():
            from_edges = [edge.weight for edge in graph.edges() if edge.source == hub]
            for run in ([v for v, weight in graph.neighbours(hub) if v == weight], from_edges):
                assert run in (list(range(run[0], run[0] + 3)), list(range(run[0], run[0] + 4)))
            assert 6 <= graph.size <= 8
            seen.add(run[0])
        return len(seen)

    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(5) as pool:
            readers = [pool.submit(read, hub) for hub in "aba"]
            try:
                list(pool.map(write, "ab"))
            finally:
                done.set()
            assert all(reader.result() > 1 for reader in readers)
    finally:
        sys.setswitchinterval(interval)
    assert (graph.order, graph.size) == (6002, 6)


def test_readers_do_not_wait_for_a_writer():
    graph = sg.build("petersen").to_property_graph()

    def reads():
        degree = len(list(graph.neighbours(0)))
        return graph.has_edge(0, 1), degree, graph.size, graph.labels(0)

    with ThreadPoolExecutor(1) as pool, graph.mapper.lock:
        assert pool.submit(reads).result(timeout=30) == (True, 3, 15, ("u0",))


@pytest.mark.slow
def test_writes_at_a_hub_copy_nothing():
    graph = sg.build("star", n=50_000).to_adjlist()
    tracemalloc.start()
    for leaf in range(1, 200):
        graph.remove_edge(0, leaf)
        graph.add_edge(0, leaf)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 50_000 / 4


@pytest.mark.slow
def test_the_collector_counts_the_edges():
    """Its full passes are only rare enough for constant-time writes if it does."""
    gc.collect()
    before = len(gc.get_objects())
    graph = sg.build("star", n=20_000).to_adjlist()
    gc.collect()
    assert len(gc.get_objects()) - before > graph.size / 2


def test_handles_and_bad_nodes():
    graph = sg.AdjList(multigraph=True)
    assert (graph.add_edge(0, 1, handle=70), graph.add_edge(0, 1)) == (70, 71)
    assert refusal(graph.add_edge, 2, 3, handle=70).code == "bad-handle"
    assert refusal(graph.add_edge, 2, [3]).code == "bad-node"
    assert graph.order == 2
    assert list(graph.neighbours("absent")) == []
    assert graph.remove_edge(0, 1, handle=5) is False


def test_removing_parallel_edges_and_loops():
    graph = sg.Graph(2, [(0, 1), (1, 0), (0, 1), (1, 1)], multigraph=True).to_adjlist()
    assert graph.remove_edge(1, 0)
    assert graph.remove_edge(1, 0, handle=2)
    assert graph.remove_edge(1, 1)
    assert list(graph.edges()) == [(1, 0, None, 1)]
    assert graph.entry(graph.mapper.lookup(1)).handles == (1,)


@given(small_graphs())
def test_freezing_gives_back_the_graph(plain):
    graph = sg.build("weighted", graph=plain) if plain.size else plain
    assert graph.to_adjlist().freeze() == graph.to_property_graph().freeze() == graph


def test_the_capacity_is_honoured_when_converting():
    assert isinstance(
        refusal(sg.build("cycle", n=300).to_adjlist, max_shard_capacity=1), sg.ShardFullError
    )
    assert sg.build("cycle", n=300).to_property_graph(max_shard_capacity=2).size == 300


def test_labels_and_properties():
    graph = sg.PropertyGraph(multigraph=True)
    first, second = graph.add_edge("a", "b", 1.5), graph.add_edge("b", "a")
    graph.add_label("a", "Person")
    graph.add_label("a", "Author")
    graph.set_node_property("c", "age", 3)
    graph.set_edge_property("a", "b", "since", 1999, handle=first)
    graph.set_edge_property("a", "b", "mood", "glad", one_way=True)
    assert graph.edge_properties("b", "a", handle=first) == {"since": 1999}
    assert graph.edge_properties("a", "b") == {"mood": "glad"}
    assert graph.edge_properties("b", "a") == {}

    frozen = graph.freeze()
    assert {name: column.tolist() for name, column in frozen.node_data.items()} == {
        "id": ["a", "b", "c"],
        "labels": [("Person", "Author"), (), ()],
        "age": [None, None, 3],
    }
    again = copy.deepcopy(frozen.to_property_graph())
    assert (again.freeze(), again.edge_properties("a", "b")) == (frozen, {"mood": "glad"})
    graph.remove_edge("a", "b", handle=second)
    graph.remove_label("a", "Person")
    assert (graph.edge_properties("a", "b"), graph.labels("a")) == ({"since": 1999}, ("Author",))
    assert refusal(graph.labels, "z").code == "unknown-node"
    assert refusal(graph.edge_properties, "a", "c").code == "unknown-edge"


def test_weights_and_shuffles_are_in_the_recipe():
    weighted = sg.build("weighted", graph="petersen", distinct=True, seed=4)
    graph = sg.build("shuffled", graph=weighted, seed=5)
    assert sg.build(graph.recipe) == graph

    def weight_by_edge(edges, weights):
        return dict(zip(map(frozenset, edges.tolist()), weights, strict=True))

    base = sg.build("weighted(graph=petersen, distinct=true, seed=4)")
    original = graph.node_data["original"]
    unshuffled = weight_by_edge(original[graph.edges], graph.weights)
    assert unshuffled == weight_by_edge(base.edges, base.weights)
    labels = graph.node_data["label"].tolist()
    assert labels == base.node_data["label"][original].tolist()
    assert labels != base.node_data["label"].tolist()
