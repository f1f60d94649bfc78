"""An AdjList beside a plain list of edges, under random sequences of operations."""

import pickle
from typing import NamedTuple

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)
from support import refusal

import shapegen as sg
from shapegen.graph.mutable.mapper import shard_of

# 1 and 1.0 are one node, and the three keys share a shard.
NODES = st.sampled_from([0, 1, 1.0, "a", "k-76", "k-94", "k-243", (1, "a"), None])


class Edge(NamedTuple):
    source: object
    target: object
    weight: int
    handle: int


def intern(ids, node):
    shard = shard_of(node)
    earlier_in_shard = sum(other % 256 == shard for other in ids.values())
    ids.setdefault(node, 256 * earlier_in_shard + shard)


class Model(RuleBasedStateMachine):
    @initialize(
        directed=st.booleans(), multigraph=st.booleans(), capacity=st.sampled_from([None, 1, 2])
    )
    def start(self, directed, multigraph, capacity):
        self.graph = sg.AdjList(
            directed=directed, multigraph=multigraph, max_shard_capacity=capacity
        )
        self.ids = {}
        self.edges = []
        self.used_handles = set()

    def out_edges(self, u):
        """The edges that leave u, oldest first, each turned so that u is its source."""
        found = []
        for edge in self.edges:
            if edge.source == u:
                found.append(edge)
            elif edge.target == u and not self.graph.directed:
                found.append(edge._replace(source=u, target=edge.source))
        return found

    def handles_between(self, u, v):
        return [edge.handle for edge in self.out_edges(u) if edge.target == v]

    def is_beyond_capacity(self, source_id, target_id):
        capacity = self.graph.max_shard_capacity
        if capacity is None:
            return False
        highest_id = source_id if self.graph.directed else max(source_id, target_id)
        return highest_id // 256 >= capacity

    @rule(node=NODES)
    def add_node(self, node):
        intern(self.ids, node)
        assert self.graph.add_node(node) == self.ids[node]

    @rule(u=NODES, v=NODES, weight=st.integers(0, 9))
    def add_edge(self, u, v, weight):
        new_ids = dict(self.ids)
        intern(new_ids, u)
        intern(new_ids, v)
        present = self.handles_between(u, v)
        if present and not self.graph.multigraph:
            assert self.graph.add_edge(u, v, weight) == present[0]
        elif self.is_beyond_capacity(new_ids[u], new_ids[v]):
            assert refusal(self.graph.add_edge, u, v, weight).code == "shard-full"
        else:
            handle = self.graph.add_edge(u, v, weight)
            assert handle not in self.used_handles
            self.ids = new_ids
            self.used_handles.add(handle)
            self.edges.append(Edge(u, v, weight, handle))

    @rule(u=NODES, v=NODES, newest=st.booleans())
    def remove_edge(self, u, v, newest):
        present = self.handles_between(u, v)
        if not present:
            assert self.graph.remove_edge(u, v) is False
            return
        if newest:
            removed = present[-1]
            assert self.graph.remove_edge(u, v, handle=removed) is True
        else:
            removed = present[0]
            assert self.graph.remove_edge(u, v) is True
        self.edges = [edge for edge in self.edges if edge.handle != removed]

    @rule(pickled=st.booleans())
    def compact_or_pickle(self, pickled):
        if pickled:
            self.graph = pickle.loads(pickle.dumps(self.graph))
        self.graph.compact()

    @invariant()
    def the_whole_graph_agrees(self):
        graph = self.graph
        assert (graph.order, graph.size) == (len(self.ids), len(self.edges))
        assert list(graph) == list(self.ids)
        assert list(graph.edges()) == self.edges
        assert graph.max_node_id == max(self.ids.values(), default=-1) + 1
        frozen = graph.freeze()
        assert (frozen.order, frozen.size) == (graph.order, graph.size)

    @invariant()
    def each_node_agrees(self):
        for u, node_id in self.ids.items():
            edges = self.out_edges(u)
            assert list(self.graph.neighbours(u)) == [(edge.target, edge.weight) for edge in edges]
            entry = self.graph.entry(node_id)
            assert entry.neighbours == tuple(self.ids[edge.target] for edge in edges)
            assert entry.weights == tuple(edge.weight for edge in edges)
            assert entry.handles == tuple(edge.handle for edge in edges)
            targets = {edge.target for edge in edges}
            for v in self.ids:
                assert self.graph.has_edge(u, v) == (v in targets)


@pytest.mark.slow
def test_an_adjlist_behaves_as_the_model_does():
    run_state_machine_as_test(Model, settings=settings(max_examples=150, stateful_step_count=30))
