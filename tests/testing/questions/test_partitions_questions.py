import math
from random import Random

import networkx as nx
import pytest
from verdicts_support import PAW, RUBBISH, has_no_answer, random_graphs, rejects

from shapegen import Graph
from shapegen.testing import validate
from shapegen.testing.pool.specimens import Specimen
from shapegen.testing.questions.partitions import COMMUNITIES

HALVES = [{0, 1}, {2, 3}]


@pytest.mark.parametrize("directed", [False, True])
def test_modularity_agrees_with_networkx(directed):
    for simple in random_graphs(10, directed=directed, weighted=True):
        edges = [*simple.edges.tolist(), (0, 0), (0, 1)]
        weights = [*simple.weights.tolist(), 2, 5]
        graph = Graph(simple.order, edges, directed=directed, multigraph=True, weights=weights)
        for groups in COMMUNITIES.candidates(Specimen(graph), (), Random(0)):
            right = nx.community.modularity(graph.to_networkx(), groups)
            validate(graph, "modularity", right, communities=groups)
            rejects(graph, "modularity", right + 1e-6, communities=groups)


def test_the_partitions_to_try_include_both_extremes():
    partitions = COMMUNITIES.candidates(Specimen(Graph(9)), (), Random(0))
    assert {1, 2, 9} <= set(map(len, partitions))


def test_another_convention_is_named():
    weighted = Graph(4, PAW.edges, weights=[5, 1, 1, 1])
    rejects(weighted, "modularity", 0, "weights are ignored", communities=HALVES)
    directed = Graph(4, PAW.edges, directed=True)
    rejects(directed, "modularity", 0, "direction is ignored", communities=HALVES)
    looped = Graph(4, [*PAW.edges.tolist(), (0, 0)])
    rejects(looped, "modularity", 0, "loops are ignored", communities=HALVES)
    rejects(looped, "modularity", 4 / 81, "degree once", communities=HALVES)
    rejects(Graph(1, [(0, 0)], directed=True), "modularity", 1, communities=[{0}])
    heavy_loop = Graph(2, [(0, 0), (0, 1)], weights=[1, 0])
    rejects(heavy_loop, "modularity", 1, communities=[{0, 1}])


def test_what_has_no_modularity():
    for groups in ([{0, 1}], [{0, 1, 2}, {2, 3}], [0, 0, 1, 1], 7):
        has_no_answer(PAW, "modularity", "not a partition", communities=groups)
    has_no_answer(Graph(4), "modularity", communities=HALVES)
    has_no_answer(Graph(2, [(0, 1)], weights=[0]), "communities_with_modularity")
    has_no_answer(Graph(4, PAW.edges, weights=[1, 1, -1, 1]), "communities", "0 or more")
    has_no_answer(Graph(0), "communities")


def test_any_partition_is_right():
    validate(PAW, "communities", [{0, 3}, {1, 2}])
    validate(PAW, "communities", [7, 7, 7, 7])
    for answer in ([{0, 1}, {1, 2}], [{0, 1, 2}], [{0, 1, 2, 3}, set()], None, [slice([])] * 4):
        rejects(PAW, "communities", answer)
    rejects(PAW, "communities", [0, 0, 2**64 - 1, 0], "node 2 is in no community")


def test_a_claimed_modularity():
    name = "communities_with_modularity"
    groups = [{0, 1, 2}, {3}]
    for answer in ((groups, -1 / 32), (-1 / 32, groups), [0, 0, 0, 1, -1 / 32]):
        validate(PAW, name, answer)
    rejects(PAW, name, (groups, 0), "is -0.03125, not 0")
    rejects(PAW, name, (groups, math.nan), "finite")
    rejects(PAW, name, (groups[:1], 0), "exactly one group")
    for answer in RUBBISH:
        rejects(PAW, name, answer)
