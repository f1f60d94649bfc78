"""Spectra, and the other measures of eigenvalues.

They are put to unweighted graphs only, since some libraries use the weights and some do not.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from numbers import Complex
from typing import Any

from ...graph import Graph
from ...measures import MEASURES, Form
from ..cases import Case
from ..pool.specimens import Known, NotAsked
from .algorithms.counting_rules import has_loop
from .declaration import AnswerForm, Direction, Question, Weights, Wrong
from .reading import brief

# Iterative solvers stop at about this error.
_TOLERANCE = 1e-7
_MAX_ORDER = 64
_OF_ADJACENCY = (
    "adjacency_spectrum",
    "distinct_eigenvalues",
    "spectral_radius",
    "second_eigenvalue",
    "least_eigenvalue",
    "spectral_gap",
)
_OF_LAPLACIAN = ("laplacian_spectrum", "algebraic_connectivity", "kirchhoff_index")


def _solve(name: str, case: Case) -> Known:
    if name in _OF_ADJACENCY and has_loop(case.graph):
        raise NotAsked("libraries differ on whether a loop counts once or twice")
    known = case.specimen.measure(name)
    if MEASURES[name].form is Form.SPECTRUM:
        return known._replace(value=list(_with_repeats(case.graph, known.value)))
    return known


def _with_repeats(graph: Graph, spectrum: list[Any]) -> Iterator[Any]:
    """The eigenvalues of a list that holds numbers, or pairs of a number and its multiplicity."""
    for item in spectrum:
        if not isinstance(item, list):
            yield item
        elif len(item) == 2 and type(item[1]) is int and 0 <= item[1] <= graph.order:
            yield from [item[0]] * item[1]
        else:
            raise Wrong(f"{brief(item)} is not an eigenvalue with its multiplicity")


def _real_part(case: Case, value: Any) -> Any:
    """Solvers for general matrices give complex numbers, with errors in their imaginary parts."""
    if isinstance(value, bool) or not isinstance(value, Complex) or not case.agrees(0, value.imag):
        raise Wrong(f"{brief(value)} is not a real number")
    return value.real


def _judge_spectrum(case: Case, expected: list[Any], got: Any) -> None:
    if isinstance(got, dict):
        got = [list(pair) for pair in got.items()]
    if not isinstance(got, list):
        raise Wrong(f"{brief(got)} is not a list of eigenvalues")
    values = sorted(_real_part(case, value) for value in _with_repeats(case.graph, got))
    if len(values) != len(expected):
        raise Wrong(f"it has {len(values)} eigenvalues with their repeats, not {len(expected)}")
    for place, (right, value) in enumerate(zip(expected, values, strict=True)):
        if not case.agrees(right, value):
            raise Wrong(f"in ascending order, eigenvalue {place} is {brief(value)}, not {right}")


def _judge_number(case: Case, expected: Any, got: Any) -> None:
    if not case.agrees(expected, _real_part(case, got)):
        raise Wrong


def _question(name: str) -> Question:
    question = Question(
        name=name,
        returns=MEASURES[name].meaning,
        form=AnswerForm.VALUE,
        solve=partial(_solve, name),
        judge=_judge_number,
        max_order=_MAX_ORDER,
        direction=Direction.UNDIRECTED,
        weights=Weights.ABSENT,
        tolerance=_TOLERANCE,
    )
    if MEASURES[name].form is Form.SPECTRUM:
        returns = "The eigenvalues in any order, either repeated or paired with multiplicities."
        question = replace(question, returns=returns, form=AnswerForm.LIST, judge=_judge_spectrum)
    if name in _OF_ADJACENCY:
        returns = f"{question.returns} Graphs with self-loops are skipped."
        question = replace(question, returns=returns)
    return question


QUESTIONS = tuple(map(_question, (*_OF_ADJACENCY, *_OF_LAPLACIAN)))
