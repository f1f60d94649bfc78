"""How a program's running time grows with the graph, for `shapegen bench`."""

from collections.abc import Sequence
from itertools import cycle, islice
from statistics import median
from typing import NamedTuple

from .cases import Case
from .climbing import Climber, TimedCall
from .ladders import COARSE_ORDERS, Admits, Ladder, admitted_ladders, cases_of, orders_up_to
from .pool.conditions import Condition
from .pool.specimens import NotAsked, Specimen
from .program_trials import Kind, Protocol, plainest_kind
from .questions.declaration import Question
from .running.batch import BatchRunner
from .running.programs import ProgramRunner
from .running.runner import Outcome, OutOfTime
from .running.stopwatch import children_seconds

_START_UP_CALLS = 9
_LEAST_NOISE = 0.0005
_SLOW_SECONDS = 0.3
# The start-up of one program varies by about this share of itself.
_NOISE_SHARE = 0.1


class Bench(NamedTuple):
    """What is needed to time a program. `kind` is set if its format does not state one."""

    climber: Climber
    ladders: list[Ladder]
    kind: Kind | None


def prepare_bench(
    runner: ProgramRunner | BatchRunner,
    protocol: Protocol,
    question: Question | None,
    condition: Condition,
    max_order: int,
    timeout: float | None,
) -> Bench:
    """Choose the ladders, and measure the program's start-up on their smallest graphs."""
    kind = None

    def admits(specimen: Specimen) -> bool:
        if kind and kind.excludes(specimen):
            return False
        try:
            if question:
                question.require_kind(specimen.graph)
        except NotAsked:
            return False
        return condition.holds(specimen) and not runner.cannot_take(specimen)

    orders = orders_up_to(max_order, COARSE_ORDERS)
    if protocol.needs_one_kind:
        candidates = _first_rungs(admitted_ladders(orders, admits), orders, admits)
        kind = plainest_kind(candidates, question, admits)
    ladders = admitted_ladders(orders, admits)

    call = _by_processor_time(runner)
    smallest = []
    for specimen in _first_rungs(ladders[:_START_UP_CALLS], orders, admits):
        smallest += cases_of(specimen, runner.arguments, admits)[:1]
    times = _start_up_times(call, smallest, timeout) or [0]
    start_up = min(times)  # to subtract too much would make a linear time look steeper
    noise = max(_LEAST_NOISE, _NOISE_SHARE * start_up, median(times) - start_up)
    climber = Climber(
        call, runner.arguments, admits, orders, timeout, noise, _SLOW_SECONDS, start_up
    )
    return Bench(climber, ladders, kind)


def _first_rungs(
    ladders: Sequence[Ladder], orders: Sequence[int], admits: Admits
) -> list[Specimen]:
    return [next(filter(admits, ladder.rungs(orders))) for ladder in ladders]


def _by_processor_time(runner: ProgramRunner | BatchRunner) -> TimedCall:
    """As contest judges measure it, so that other work on the machine does not count."""
    clock = runner.processor_seconds if isinstance(runner, BatchRunner) else children_seconds

    def call(case: Case, limit: float | None) -> Outcome:
        before = clock()
        outcome = runner.run(case, limit)
        after = clock()
        # The clock of a script stands still while it waits for the batch program that it started.
        if before is None or after is None or after <= before:
            return outcome
        return outcome._replace(seconds=min(outcome.seconds, after - before))

    return call


def _start_up_times(call: TimedCall, cases: Sequence[Case], timeout: float | None) -> list[float]:
    times = []
    for case in islice(cycle(cases), _START_UP_CALLS):
        outcome = call(case, timeout)
        if isinstance(outcome.error, OutOfTime):
            break
        if outcome.error is None:
            times.append(outcome.seconds)
    return times
