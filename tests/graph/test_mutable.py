import copy
import gc
import math
import pickle
import struct
import sys
import threading
import tracemalloc
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule
from support import refusal, small_graphs

import shapegen as sg
from shapegen import adversarial
from shapegen.graph.mutable.mapper import fnv1a, shard_of

NODES = st.sampled_from([0, 1, 1.0, "a", "k-76", "k-94", "k-243", (1, "a"), None])


class Model(RuleBasedStateMachine):
    """An AdjList beside a plain list of edges."""

    @initialize(
        directed=st.booleans(), multigraph=st.booleans(), capacity=st.sampled_from([None, 1, 2])
    )
    def start(self, directed, multigraph, capacity):
        self.graph = sg.AdjList(
            directed=directed, multigraph=multigraph, max_shard_capacity=capacity
        )
        self.ids, self.edges, self.handles = {}, [], set()

    def intern(self, ids, node):
        ids.setdefault(
            node,
            256 * sum(other % 256 == shard_of(node) for other in ids.values()) + shard_of(node),
        )

    def between(self, u, v):
        return [
            edge
            for edge in self.edges
            if edge[:2] == (u, v) or (not self.graph.directed and edge[:2] == (v, u))
        ]

    @rule(node=NODES)
    def add_node(self, node):
        self.intern(self.ids, node)
        assert self.graph.add_node(node) == self.ids[node]

    @rule(u=NODES, v=NODES, weight=st.integers(0, 9))
    def add_edge(self, u, v, weight):
        graph, ids = self.graph, dict(self.ids)
        self.intern(ids, u)
        self.intern(ids, v)
        if self.between(u, v) and not graph.multigraph:
            assert graph.add_edge(u, v, weight) == self.between(u, v)[0][3]
        elif max(ids[u], 0 if graph.directed else ids[v]) // 256 >= (
            graph.max_shard_capacity or math.inf
        ):
            assert refusal(graph.add_edge, u, v, weight).code == "shard-full"
        else:
            handle = graph.add_edge(u, v, weight)
            assert handle not in self.handles
            self.ids = ids
            self.handles.add(handle)
            self.edges.append((u, v, weight, handle))

    @rule(u=NODES, v=NODES, newest=st.booleans())
    def remove_edge(self, u, v, newest):
        found = self.between(u, v)
        assert self.graph.remove_edge(
            u, v, handle=found[-1][3] if found and newest else None
        ) == bool(found)
        if found:
            self.edges.remove(found[-1 if newest else 0])

    @rule(pickled=st.booleans())
    def compact_or_pickle(self, pickled):
        self.graph = pickle.loads(pickle.dumps(self.graph)) if pickled else self.graph
        self.graph.compact()

    @invariant()
    def agrees(self):
        graph = self.graph
        assert (graph.order, graph.size, list(graph), list(graph.edges())) == (
            len(self.ids),
            len(self.edges),
            list(self.ids),
            self.edges,
        )
        assert graph.max_node_id == max(self.ids.values(), default=-1) + 1
        for u, node_id in self.ids.items():
            around = [
                (b if a == u else a, w, h)
                for a, b, w, h in self.edges
                if u in ((a,) if graph.directed else (a, b))
            ]
            assert list(graph.neighbours(u)) == [(v, w) for v, w, _ in around]
            assert list(zip(*graph.entry(node_id), strict=True)) == [
                (self.ids[v], w, h) for v, w, h in around
            ]
            assert all(graph.has_edge(u, v) == bool(self.between(u, v)) for v in self.ids)
        assert (graph.freeze().order, graph.freeze().size) == (graph.order, graph.size)


TestAgainstAModel = Model.TestCase
TestAgainstAModel.settings = settings(max_examples=150, stateful_step_count=30)


def test_readers_see_whole_states_while_writers_work():
    """Each writer slides a window over its own hub, so a true snapshot is always a run of three or four."""
    graph, done, interval = sg.AdjList(multigraph=True), threading.Event(), sys.getswitchinterval()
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
    with ThreadPoolExecutor(1) as pool, graph.mapper.lock:
        reads = lambda: (
            graph.has_edge(0, 1),
            len(list(graph.neighbours(0))),
            graph.size,
            graph.labels(0),
        )
        assert pool.submit(reads).result(timeout=30) == (True, 3, 15, ("u0",))


def test_writes_at_a_hub_copy_nothing():
    graph = sg.build("star", n=50_000).to_adjlist()
    tracemalloc.start()
    for leaf in range(1, 200):
        graph.remove_edge(0, leaf)
        graph.add_edge(0, leaf)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 50_000 / 4


def test_the_collector_counts_the_edges():
    """Its full passes are only rare enough for constant-time writes if it does."""
    gc.collect()
    before, graph = len(gc.get_objects()), sg.build("star", n=20_000).to_adjlist()
    gc.collect()
    assert len(gc.get_objects()) - before > graph.size / 2


def test_handles_and_bad_nodes():
    graph = sg.AdjList(multigraph=True)
    assert (graph.add_edge(0, 1, handle=70), graph.add_edge(0, 1)) == (70, 71)
    assert refusal(graph.add_edge, 2, 3, handle=70).code == "bad-handle"
    assert refusal(graph.add_edge, 2, [3]).code == "bad-node"
    assert (graph.order, list(graph.neighbours("absent")), graph.remove_edge(0, 1, handle=5)) == (
        2,
        [],
        False,
    )


@given(small_graphs())
def test_freezing_gives_back_the_graph(plain):
    graph = sg.build("weighted", graph=plain) if plain.size else plain
    assert graph.to_adjlist().freeze() == graph.to_property_graph().freeze() == graph


def test_the_capacity_is_honoured_when_thawing():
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
    assert (graph.edge_properties("a", "b"), graph.edge_properties("b", "a")) == (
        {"mood": "glad"},
        {},
    )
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
    assert (refusal(graph.labels, "z").code, refusal(graph.edge_properties, "a", "c").code) == (
        "unknown-node",
        "unknown-edge",
    )


def test_routing_and_the_shard_zero_keys():
    assert (fnv1a(b""), fnv1a(b"a")) == (14695981039346656037, 0xAF63DC4C8601EC8C)
    keys = adversarial.shard_zero_keys(1000)
    assert (keys[:5], keys[-1]) == (["k-76", "k-94", "k-243", "k-588", "k-702"], "k-255436")
    assert keys[:40] == [key for i in range(20_000) if shard_of(key := f"k-{i}") == 0][:40]
    assert refusal(adversarial.shard_zero_keys, 0).code == "knob-out-of-range"


def test_the_corpora():
    corpora = [
        getattr(adversarial, name)()
        for name in ("ints", "floats", "strings", "byte_strings", "times", "bools")
    ]
    assert list(map(len, corpora)) == [9, 11, 10, 4, 4, 2]
    assert [struct.pack(">d", corpora[1][at]).hex() for at in (4, 10)] == [
        "8000000000000000",
        "7ff8000000000001",
    ]
    assert corpora[4][3].isoformat() == "9999-12-31T23:59:59.999999999+00:00"


def test_applying_the_corpora():
    ranks, ints = [7, 5, 0, 9, 2, 1, 4, 3, 8, 6], adversarial.ints()
    graph = adversarial.apply(sg.build("petersen").to_property_graph(), adversarial.Mix(ints=True))
    assert [graph.node_properties(v) for v in range(10)] == [
        {"adv.int": ints[rank % 9]} for rank in ranks
    ]
    # GoGraph's list for node 4 is 3, 0, 9, and that for node 0 is 1, 4, 5.
    assert [graph.edge_properties(4, v)["adv.int"] for v in (3, 0, 9)] == [
        ints[(7 * 2 + e) % 9] for e in range(3)
    ]
    assert graph.edge_properties(0, 4)["adv.int"] == ints[(7 * 7 + 1) % 9]

    once = adversarial.apply(sg.build("parallel-digon", k=3, directed=True))
    assert Counter(once.edge_data["adv.int"].tolist()) == {ints[(7 * 1 + 2) % 9]: 3}
    for frozen in (once, adversarial.apply(sg.build("wheel"), adversarial.Mix.all())):
        assert len(frozen.node_data) == 6
        assert adversarial.apply(frozen) == frozen


def test_weights_and_shuffles_are_in_the_recipe():
    graph = sg.build(
        "shuffled", graph=sg.build("weighted", graph="petersen", distinct=True, seed=4), seed=5
    )
    assert sg.build(graph.recipe) == graph
    base, old = (
        sg.build("weighted(graph=petersen, distinct=true, seed=4)"),
        graph.node_data["original"],
    )
    assert dict(zip(map(frozenset, old[graph.edges].tolist()), graph.weights, strict=True)) == dict(
        zip(map(frozenset, base.edges.tolist()), base.weights, strict=True)
    )
    assert (
        graph.node_data["label"].tolist()
        == base.node_data["label"][old].tolist()
        != base.node_data["label"].tolist()
    )
