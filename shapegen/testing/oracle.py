"""check, survey and validate."""

import signal
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from ..errors import ShapegenError, ShapegenWarning, suggest
from ..graph import Graph
from ..manifest.knobs import Knob
from ..registry.recipes import spell_value
from .findings import Mismatch
from .judges import Wrong, settled
from .questions import question_named, right_distances
from .specimens import Answer, Specimen, Unknown, condition
from .trials import OutOfTime, Trial

TIMEOUT = Knob("timeout", "real", min=0.001, max=10**6, optional=True)
_LIBRARIES = ("networkx", "igraph", "rustworkx", "networkit", "scipy", "adjlist", "property_graph")
_PYTEST_STOPS = ("Skipped", "Exit")
Convert = str | Callable[[Graph], Any] | None


@contextmanager
def _time_limit(seconds: float | None) -> Iterator[None]:
    """By the alarm signal, which exists only on Unix and in the main thread, and may be another's already."""
    is_free = hasattr(signal, "setitimer") and not signal.getitimer(signal.ITIMER_REAL)[0]
    if seconds is None or not is_free or threading.current_thread() is not threading.main_thread():
        yield
        return

    def ring(*_: object) -> NoReturn:
        raise OutOfTime(
            f"no answer in {seconds:g} s; if it is only slow, raise `timeout` or bound `order` in `where`"
        )

    before = signal.signal(signal.SIGALRM, ring)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)


def _name_of(function: Any, otherwise: str) -> str:
    name = getattr(function, "__name__", "")
    return name if name.isidentifier() else otherwise


def function_trial(
    function: Callable[..., Any], name: str, convert: Convert, where: str | None, timeout: Any
) -> Trial:
    if not callable(function):
        raise ShapegenError(
            "bad-function", f"the first argument is the function to test, not {function!r}"
        )
    if not (convert is None or callable(convert) or convert in _LIBRARIES):
        hint = suggest(str(convert), _LIBRARIES, "libraries")
        raise ShapegenError(
            "unknown-library", f"`convert` is a function or a library, not {convert!r}{hint}"
        )
    question, timeout = question_named(name), TIMEOUT.accept(timeout)

    def ask(specimen: Specimen) -> Any:
        graph = specimen.graph
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ShapegenWarning)
            given = getattr(graph, f"to_{convert}")() if isinstance(convert, str) else graph
        try:
            with _time_limit(timeout):
                given = convert(graph) if callable(convert) else given
                return settled(function(given, *[specimen.source] * question.takes_source))
        except BaseException as error:  # a panic in Rust is no Exception
            if isinstance(error, KeyboardInterrupt) or type(error).__name__ in _PYTEST_STOPS:
                raise
            return error

    def reproduction(specimen: Specimen) -> list[str]:
        given = f"graph.to_{convert}()" if isinstance(convert, str) else "graph"
        given = f"{_name_of(convert, 'convert')}(graph)" if callable(convert) else given
        source = f", {specimen.source}" * question.takes_source
        call = f"{_name_of(function, 'function')}({given}{source})"
        return ["import shapegen as sg", f"graph = sg.build({specimen.recipe!r})", call]

    return Trial(question, where, condition(where), ask, reproduction)


def check(
    function: Callable[..., Any],
    measure: str,
    *,
    convert: Convert = None,
    where: str | None = None,
    effort: int = 1,
    timeout: float | None = 30,
) -> int:
    """Try a function on the catalogue, and raise Mismatch for the smallest graph on which it is wrong or raises.

    `convert` names a library or is a function; without it, the function gets the Graph. `where` is a formula over
    measures that picks the graphs. Returns the number of graphs that were tried.
    """
    __tracebackhide__ = True  # pytest then shows the caller
    trial, count = function_trial(function, measure, convert, where, timeout), 0
    for specimen, found in trial.outcomes(effort):
        count += 1
        if found:
            found = trial.shrunk(specimen, found)[1]
            is_short = isinstance(found.got, BaseException) and not isinstance(
                found.got, RecursionError
            )
            raise found from (found.got if is_short else None)
    return count


def survey(
    function: Callable[..., Any],
    measure: str,
    *,
    convert: Convert = None,
    where: str | None = None,
    effort: int = 1,
    timeout: float | None = 30,
) -> list[Mismatch]:
    """As `check`, but returns every disagreement, smallest first and not shrunk. A time-out is the last."""
    return [
        found
        for _, found in function_trial(function, measure, convert, where, timeout).outcomes(effort)
        if found
    ]


def validate(graph: Graph, measure: str, answer: Any, *, source: int = 0) -> None:
    """Raise Mismatch unless this is a right answer for this graph. `source` is for distances."""
    __tracebackhide__ = True
    if not isinstance(graph, Graph):
        raise ShapegenError(
            "bad-graph", f"validate takes a shapegen.Graph first, not {type(graph).__name__}"
        )
    question, answer = question_named(measure), settled(answer)
    try:
        if question.takes_source:
            source = Knob("source", "int", min=0, max=max(graph.order - 1, 0)).accept(source)
            right: Answer = right_distances(graph, source, weighted=question.name != "distances")
        else:
            right = question.right(Specimen(graph))
        question.judge(graph, right.value, answer)
    except Unknown:
        message = f"{question.name} has no meaning for this graph, or is beyond the work limit"
        raise ShapegenError("no-answer", message) from None
    except Wrong as wrong:
        raise Mismatch(
            question.name, spell_value(graph), graph, right.value, answer, str(wrong)
        ) from None
