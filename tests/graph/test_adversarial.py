"""The corpora of hostile values, and where they land on a graph."""

import struct
from collections import Counter

from support import refusal

import shapegen as sg
from shapegen import adversarial
from shapegen.graph.mutable.mapper import fnv1a, shard_of


def test_routing_and_the_shard_zero_keys():
    assert fnv1a(b"") == 14695981039346656037
    assert fnv1a(b"a") == 0xAF63DC4C8601EC8C
    keys = adversarial.shard_zero_keys(1000)
    assert keys[:5] == ["k-76", "k-94", "k-243", "k-588", "k-702"]
    assert keys[-1] == "k-255436"
    candidates = [f"k-{number}" for number in range(20_000)]
    by_brute_force = [key for key in candidates if shard_of(key) == 0]
    assert keys[:40] == by_brute_force[:40]
    assert refusal(adversarial.shard_zero_keys, 0).code == "knob-out-of-range"


def test_the_corpora():
    names = ("ints", "floats", "strings", "byte_strings", "times", "bools")
    assert [len(getattr(adversarial, name)()) for name in names] == [9, 11, 10, 4, 4, 2]
    bits = [struct.pack(">d", value).hex() for value in adversarial.floats()]
    assert bits[4] == "8000000000000000"
    assert bits[10] == "7ff8000000000001"
    assert adversarial.times()[3].isoformat() == "9999-12-31T23:59:59.999999999+00:00"


def test_values_follow_the_ranks_of_the_nodes():
    ranks = [7, 5, 0, 9, 2, 1, 4, 3, 8, 6]
    ints = adversarial.ints()
    graph = adversarial.apply(sg.build("petersen").to_property_graph(), adversarial.Mix(ints=True))
    for node, rank in enumerate(ranks):
        assert graph.node_properties(node) == {"adv.int": ints[rank % 9]}
    # GoGraph's list for node 4 is 3, 0, 9, and that for node 0 is 1, 4, 5.
    for place, neighbour in enumerate((3, 0, 9)):
        assert graph.edge_properties(4, neighbour)["adv.int"] == ints[(7 * ranks[4] + place) % 9]
    assert graph.edge_properties(0, 4)["adv.int"] == ints[(7 * ranks[0] + 1) % 9]


def test_the_last_parallel_edge_decides():
    graph = adversarial.apply(sg.build("parallel-digon", k=3, directed=True))
    value_of_last = adversarial.ints()[(7 * 1 + 2) % 9]
    assert Counter(graph.edge_data["adv.int"].tolist()) == {value_of_last: 3}


def test_applying_again_changes_nothing():
    by_default = adversarial.apply(sg.build("parallel-digon", k=3, directed=True))
    by_name = adversarial.apply(sg.build("wheel"), adversarial.Mix.all())
    for graph in (by_default, by_name):
        assert len(graph.node_data) == 6
        assert adversarial.apply(graph) == graph
