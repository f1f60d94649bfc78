"""From the arguments of `check` to a Trial of a Python function."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ..arguments import real_number, whole_number
from ..errors import ShapegenError, shorten
from .given import read_given
from .invariance import PER_NODE, accept_invariant
from .judging import Judges
from .pool import Reach, accept_effort, chosen_reach, usual_reach
from .pool.conditions import Condition
from .questions import question_named
from .questions.declaration import CUBIC, AnswerForm, Question
from .running.conversions import Conversion, Convert, name_of
from .running.functions import FunctionRunner
from .running.runner import Runner
from .trials import Trial

Function = Callable[..., Any]
Exceptions = type[BaseException] | Sequence[type[BaseException]]

_MAX_ORDER = 10**8


def accept_timeout(timeout: float | None) -> float | None:
    return None if timeout is None else real_number("timeout", timeout, 0.001, 10**6)


def accept_tolerance(tolerance: float | None) -> float | None:
    return None if tolerance is None else real_number("tolerance", tolerance, least=0)


def accept_max_order(max_order: int) -> int:
    return whole_number("max_order", max_order, 0, _MAX_ORDER)


def reach_of(
    question: Question | None, condition: Condition, effort: int, max_order: int | None
) -> Reach:
    effort = accept_effort(effort)
    if max_order is not None:
        reach = chosen_reach(accept_max_order(max_order), effort)
    elif question:
        reach = usual_reach(question.largest(effort), effort)
    else:
        reach = usual_reach(CUBIC * effort, effort)
    return reach._replace(
        non_finite=condition.asks_for_non_finite_weights, limits_weights=condition.measures_weights
    )


def require_function(value: object, role: str) -> None:
    if not callable(value):
        raise ShapegenError("bad-function", f"{role}, not {shorten(repr(value), 60)}")


def accept_raises(raises: Exceptions) -> tuple[type[BaseException], ...]:
    classes = tuple(raises) if isinstance(raises, list | tuple) else (raises,)
    accepted = []
    for one in classes:
        if not isinstance(one, type) or not issubclass(one, BaseException):
            message = f"`raises` holds classes of exception, not {shorten(repr(one), 60)}"
            raise ShapegenError("bad-function", message)
        accepted.append(one)
    return tuple(accepted)


def isolated(runner: FunctionRunner, isolate: bool) -> Runner:
    if not isolate:
        return runner
    from .running.isolation import IsolatedRunner

    return IsolatedRunner(runner)


def function_trial(
    function: Function,
    measure: str | None = None,
    *,
    convert: Convert = None,
    where: str | None = None,
    effort: int = 1,
    timeout: float | None = 30,
    reference: Function | None = None,
    holds: Function | None = None,
    invariant: str | None = None,
    raises: Exceptions = (),
    given: Sequence[Any] = (),
    forms: bool = False,
    isolate: bool = False,
    max_order: int | None = None,
    tolerance: float | None = None,
) -> Trial:
    """The arguments are those of `check`."""
    require_function(function, "the first argument is the function to test")
    if reference is not None:
        require_function(reference, "`reference` is a function")
    if holds is not None:
        require_function(holds, "`holds` is a function")
    if callable(measure):
        message = "the second argument names a question; give a function as `reference=`"
        raise ShapegenError("unknown-measure", message)
    question = None if measure is None else question_named(measure)
    invariant = accept_invariant(invariant)
    arguments = read_given(given)
    answer_form = AnswerForm.PER_NODE if invariant == PER_NODE else None
    if question:
        arguments = question.takes + arguments
        answer_form = question.form

    runner = FunctionRunner(
        function,
        name_of(function, "function"),
        Conversion(convert),
        arguments,
        answer_form,
        holds,
        accept_raises(raises),
        allows_other_ids=question.allows_other_ids if question else True,
    )
    reference_runner = None
    if reference is not None:
        name = name_of(reference, "reference")
        if name == runner.name:  # the same function of two libraries, say
            name = "reference"
        plain = replace(
            runner, function=reference, name=name, holds=None, raises=(), is_reference=True
        )
        reference_runner = isolated(plain, isolate)

    condition = Condition(where)
    judges = Judges(
        name=question.name if question else runner.name,
        runner=isolated(runner, isolate),
        arguments=arguments,
        condition=condition,
        question=question,
        reference=reference_runner,
        invariant=invariant,
        has_property=holds is not None,
    )
    reach = reach_of(question, condition, effort, max_order)
    return Trial(judges, reach, accept_timeout(timeout), accept_tolerance(tolerance), bool(forms))
