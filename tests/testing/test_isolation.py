"""isolate=True: crashes and hangs in compiled code are findings."""

import ctypes
import os
import threading

import networkx as nx
import pytest
from oracle_support import failure
from support import python

from shapegen.testing import check, survey


def segfault():
    ctypes.string_at(0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("die", "words"),
    [(segfault, "Segmentation fault"), (os.abort, "Abort"), (lambda: os._exit(3), "exited with 3")],
)
def test_a_crash_is_shrunk(die, words):
    found = failure(lambda graph: graph.size > 1 and die(), isolate=True, where="order > 4")
    assert (found.graph.order, found.graph.size, words in str(found)) == (5, 2, True)


@pytest.mark.slow
def test_a_hang_in_compiled_code_is_shrunk():
    def spin(graph):
        return sum(range(10**15 * (graph.size > 1)))

    found = failure(spin, isolate=True, timeout=0.6, where="order > 7 and size > 1 and connected")
    assert (found.graph.order, found.graph.size) == (8, 7)
    assert "no answer in 0.6 s" in str(found)


def test_one_child_serves_all_cases_and_is_ended(tmp_path):
    log = tmp_path / "pids"

    def note(graph, choice):
        with log.open("a") as file:
            print(os.getpid(), file=file)
        return choice(graph)

    given = [[lambda graph: graph.size]]
    assert check(note, "size", given=given, isolate=True, max_order=2) > 20
    (pid,) = set(log.read_text().split())
    with pytest.raises(ProcessLookupError):
        os.kill(int(pid), 0)


@pytest.mark.slow
def test_raises_holds_and_a_reference_work_in_the_child():
    class Local(Exception):
        pass

    def count(graph):
        if not graph:
            raise Local
        return len(graph)

    def crashes_on_loops(graph):
        return segfault() if nx.number_of_selfloops(graph) > 2 else len(graph)

    options = {"convert": "networkx", "isolate": True, "max_order": 1}
    covered = check(count, reference=crashes_on_loops, raises=Local, **options)
    assert "the reference raised Crash" in str(covered)
    assert "Local" in str(failure(count, **options).got)
    found = failure(len, holds=lambda graph, answer: answer == graph.size(), **options)
    assert "is false" in found.reason


def test_an_answer_that_cannot_be_pickled():
    assert check(lambda _: [threading.Lock()], isolate=True, max_order=0) > 0


@pytest.mark.slow
def test_a_crash_that_needs_an_earlier_call_is_reported_as_such():
    calls = []

    def corrupting(graph):
        calls.append(graph)
        return len(calls) == 3 and os.abort()

    assert "after earlier calls" in str(survey(corrupting, isolate=True, max_order=1)[0])


def test_where_a_question_has_no_meaning_only_a_crash_fails():
    def diameter(graph):
        return segfault() if graph.order == 0 else 0

    options = {"isolate": True, "max_order": 1}
    assert "is undefined" in failure(diameter, "diameter", **options).reason
    assert check(diameter, "diameter", where="defined", **options) > 0
    assert "no answer" in str(check(lambda graph: 0 // graph.order, "diameter", **options))


@pytest.mark.slow
def test_a_pool_of_threads_that_is_lost_in_the_fork_is_no_hang():
    script = """
import networkit as nk
from shapegen.testing import check

def degrees(graph):
    return nk.centrality.DegreeCentrality(graph).run().scores()

nk.setNumberOfThreads(2)
degrees(nk.Graph(1000))
print(int(check(degrees, convert="networkit", isolate=True, where="order == 1", timeout=2)))
"""
    assert int(python("-c", script)) > 0
