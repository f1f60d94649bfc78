"""The questions about cycles and trails."""

from itertools import combinations, permutations

import networkx as nx
import pytest
from paths_support import graph_of, has_no_answer, is_accepted, random_graphs, rejects, solved

import shapegen as sg
from shapegen.testing import validate

BOWTIE = graph_of("0-1 1-2 2-0 2-3 3-4 4-2")
KITE = graph_of("0-1:1 1-2:1 2-3:1 3-0:1 0-2:5")


def test_negative_cycle():
    graph = graph_of("0>1:1 1>0:-1 2>3:1 3>4:9 3>4:1 4>2:-3")
    for answer in ([2, 3, 4], [3, 4, 2, 3], [(4, 2), (2, 3), (3, 4)]):
        validate(graph, "negative_cycle", answer)
    rejects(graph, "negative_cycle", None, "found none")
    rejects(graph, "negative_cycle", [0, 1], "weighs 0")
    rejects(graph, "negative_cycle", [4, 3, 2], "no edge from 4 to 3")
    rejects(graph, "negative_cycle", [2, 3, 4, 2, 3, 4], "more than once")
    validate(graph_of("0>0:-1"), "negative_cycle", [0])
    validate(graph_of("0-1:-1"), "negative_cycle", [0, 1, 0])
    validate(graph_of("0>1:-1"), "negative_cycle", None)
    validate(graph, "has_negative_cycle", True)
    rejects(graph_of("0-1:0"), "has_negative_cycle", True)


def test_find_cycle():
    validate(BOWTIE, "find_cycle", [4, 3, 2])
    validate(graph_of("0-1 1-0"), "find_cycle", [0, 1])
    validate(graph_of("0>1 1>0"), "find_cycle", [0, 1])
    validate(graph_of("0-1 2-3"), "find_cycle", [])
    validate(graph_of("0>1 1>2 0>2"), "find_cycle", None)
    validate(sg.build("path", n=3), "find_cycle", None)
    rejects(BOWTIE, "find_cycle", [0, 1], "twice")
    rejects(BOWTIE, "find_cycle", [0, 2, 3], "no edge from 3 to 0")
    rejects(graph_of("0-1 2-2"), "find_cycle", None, "found none")
    rejects(graph_of("0>1 1>1"), "find_cycle", None, "found none")


def test_simple_cycles():
    validate(BOWTIE, "simple_cycles", [[2, 1, 0], [3, 4, 2, 3]])
    rejects(BOWTIE, "simple_cycles", [[0, 1, 2]], "[2, 3, 4] is missing")
    rejects(BOWTIE, "simple_cycles", [[0, 1, 2], [0, 2, 1], [2, 3, 4]], "listed 2 times")
    rejects(BOWTIE, "simple_cycles", [[0, 1]], "not a simple cycle")
    validate(graph_of("0-1 0-1 0-1 0-1"), "simple_cycles", [[0, 1]] * 6)
    graph = graph_of("0>0 0>1 1>0 1>2 2>0")
    rejects(graph, "simple_cycles", [[0], [0, 1], [0, 2, 1]], "not a simple cycle")
    rejects(graph, "simple_cycles", [[0, 1], [0, 1, 2]], "a loop is not a cycle")
    rejects(graph, "simple_cycles", [[0, 1, 2]], "three nodes or more")
    has_no_answer(sg.build("complete", n=20), "simple_cycles", "work limit")


@pytest.mark.parametrize("directed", [False, True])
def test_cycles_agree_with_networkx(directed):
    for graph in random_graphs(60, 6, directed):
        theirs = graph.to_networkx()
        cycles = list(nx.simple_cycles(theirs))
        assert is_accepted(graph, "simple_cycles", cycles)
        assert solved(graph, "find_cycle") == bool(cycles)
        if graph.order >= 3:
            lengths = map(len, cycles)
            assert solved(graph, "hamiltonian_cycle") == (graph.order in lengths)


def test_hamiltonian_cycle():
    validate(KITE, "hamiltonian_cycle", [1, 0, 3, 2])
    validate(BOWTIE, "hamiltonian_cycle", None)
    rejects(KITE, "hamiltonian_cycle", [0, 1, 2], "misses node 3")
    rejects(KITE, "hamiltonian_cycle", [0, 2, 1, 3], "no edge")
    rejects(KITE, "hamiltonian_cycle", None, "found none")
    has_no_answer(graph_of("0-1"), "hamiltonian_cycle", "below three")


def test_a_dense_graph_without_a_hamiltonian_cycle_is_within_the_work_limit():
    validate(sg.Graph(11, list(combinations(range(10), 2))), "hamiltonian_cycle", None)


def test_cycle_basis():
    validate(KITE, "cycle_basis", [[0, 1, 2], [0, 2, 3, 0]])
    validate(KITE, "cycle_basis", [[4, 1, 0], [2, 3, 4]])  # by the numbers of the edges
    validate(graph_of("0-1 2-2"), "cycle_basis", [[2]])
    rejects(KITE, "cycle_basis", [[0, 1, 2]], "has 2 cycle(s), not 1")
    rejects(KITE, "cycle_basis", [[0, 1, 2], [2, 1, 0]], "cycle 2 is a sum")
    rejects(KITE, "cycle_basis", [[0, 1, 2], [0, 1, 3]], "no edge between 1 and 3")
    rejects(KITE, "cycle_basis", [[0, 1, 2], [0, 2]], "one edge twice")
    rejects(BOWTIE, "cycle_basis", [[0, 1, 2], [0, 1, 2, 3, 4, 2]], "more than once")
    apart = graph_of("0-1 1-2 2-0 3-4 4-5 5-3")
    rejects(apart, "cycle_basis", [[0, 1, 2], [0, 1, 2, 3, 4, 5]], "not a cycle")
    has_no_answer(graph_of("0-1 0-1"), "cycle_basis", "parallel")


def test_minimum_cycle_basis():
    validate(KITE, "minimum_cycle_basis", [[0, 1, 2], [0, 1, 2, 3]])
    rejects(KITE, "minimum_cycle_basis", [[0, 1, 2], [0, 2, 3]], "weighs 14, and the least is 11")
    has_no_answer(graph_of("0-1:-1"), "minimum_cycle_basis", "negative")
    for graph in random_graphs(40, 7, False, range(4), simple=True):
        assert solved(graph, "minimum_cycle_basis") == greedy_basis_weight(graph.to_networkx())


def greedy_basis_weight(graph):
    """Take each simple cycle, lightest first, unless it is a sum of those taken."""
    weights = {frozenset(ends): weight for *ends, weight in graph.edges(data="weight")}
    cycles = []
    for nodes in nx.simple_cycles(graph):
        cycles.append(frozenset(map(frozenset, nx.utils.pairwise(nodes, cyclic=True))))
    sums = {frozenset()}
    total = 0
    for cycle in sorted(cycles, key=lambda edges: sum(map(weights.get, edges))):
        if cycle not in sums:
            sums |= {cycle ^ other for other in sums}
            total += sum(map(weights.get, cycle))
    return total


def test_euler_trail():
    graph = graph_of("0-1 1-1 1-2 2-1", order=4)
    validate(graph, "euler_trail", [1, 2, 1, 1, 0])
    validate(graph, "euler_trail", [(0, 1), (1, 1), (1, 2), (2, 1)])
    rejects(graph, "euler_trail", [0, 1, 2, 1], "takes 3 steps")
    rejects(graph, "euler_trail", [0, 1, 1, 1, 2], "from 1 to 1 2 time(s), not 1")
    rejects(graph, "euler_trail", None, "an isolated node rules it out")
    rejects(graph_of("0>1"), "euler_trail", [1, 0], "from 0 to 1 0 time(s)")
    rejects(graph, "has_euler_trail", False, "an isolated node rules it out")
    rejects(BOWTIE, "has_euler_trail", False, "has to be open")
    has_no_answer(sg.Graph(2), "euler_trail")


def test_euler_circuit():
    validate(BOWTIE, "euler_circuit", [0, 1, 2, 3, 4, 2, 0])
    validate(BOWTIE, "euler_circuit", [0, 1, 2, 3, 4, 2])
    validate(graph_of("0-1"), "euler_circuit", None)
    rejects(graph_of("0-1"), "euler_circuit", [0, 1], "starts at 0 and ends at 1")
    rejects(BOWTIE, "euler_circuit", [], "an Euler circuit")


@pytest.mark.parametrize("directed", [False, True])
def test_euler_trails_agree_with_trying_every_order(directed):
    for graph in random_graphs(120, 4, directed):
        if not 0 < graph.size <= 4:
            continue
        ends = set()
        for edges in permutations(graph.edges.tolist()):
            walks = {(node, node) for node in range(graph.order)}
            for u, v in edges:
                steps = [(u, v)] if directed else [(u, v), (v, u)]
                walks = {(first, b) for first, last in walks for a, b in steps if a == last}
            ends |= walks
        assert solved(graph, "has_euler_trail") == bool(ends)
        assert solved(graph, "euler_circuit") == any(first == last for first, last in ends)


def test_period():
    graph = graph_of("0>1 1>2 2>3 3>4 4>5 5>0 3>0")
    validate(graph, "period", 2)
    rejects(graph, "period", 4)
    validate(graph, "aperiodic", False)
    validate(graph_of("0>1 1>2 2>0 1>0"), "aperiodic", True)
    has_no_answer(graph_of("0>1"), "period")
    has_no_answer(graph_of("1>0"), "period")
    has_no_answer(sg.Graph(1, directed=True), "period")
