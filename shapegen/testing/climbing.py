"""Timing a function or a program up each ladder, until it is slow."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from ..errors import shorten
from .cases import Case
from .exponents import TOO_QUICK, Point, Row, fitted_exponent, slope
from .given import Argument
from .ladders import Admits, Ladder, cases_of, size_of
from .pool import STRESS_ORDER
from .pool.specimens import Specimen
from .running.runner import Crash, ErrorExit, Outcome, OutOfTime

# Makes one call within a time limit.
TimedCall = Callable[[Case, float | None], Outcome]

# A call shorter than this is repeated, and its least time counts.
_QUICK_SECONDS = 0.001
_REPEATS = 3
# A longer call is made once more if it is this much steeper than the one before.
_SUSPECT_SLOPE = 1.3
# Above this, and short of steep, an exponent may come from a busy spell of the machine.
_DOUBTFUL_EXPONENT = 1.2
# A ladder that is this steep has shown enough once a call takes this long.
_STEEP_EXPONENT = 1.85
_STEEP_SECONDS = 0.04
# A call has to be this many times the noise to end a ladder, so that there are points to fit.
_WELL_CLEAR_OF_NOISE = 16
# After one time-out, a call gets this many times as long as the one before it.
_PATIENCE = 50
_LEAST_LIMIT = 0.5


@dataclass
class Climber:
    """What is the same for every ladder.

    Attributes:
        call: Runs and times the code under test.
        arguments: What follows the graph.
        admits: Whether a graph is one to try.
        orders: The most nodes at each rung.
        timeout: The seconds that one call may take.
        noise: Times below this say nothing.
        slow: A call this long ends any ladder. It is raised in proportion to a large max order.
        start_up: The seconds that any call takes, which are subtracted.
    """

    call: TimedCall
    arguments: Sequence[Argument]
    admits: Admits
    orders: Sequence[int]
    timeout: float | None
    noise: float
    slow: float
    start_up: float = 0
    _has_timed_out: bool = field(default=False, init=False)

    def rows(self, ladders: Iterable[Ladder]) -> list[Row]:
        """A doubtful ladder is climbed again at the end, when any disturbance may have passed."""
        climbed = [(ladder, self.climb(ladder)) for ladder in ladders]
        rows = []
        for ladder, row in climbed:
            if row and row.error is None and _DOUBTFUL_EXPONENT < row.exponent < _STEEP_EXPONENT:
                row = self.climb(ladder, earlier=row)
            if row:
                rows.append(row)
        return rows

    def climb(self, ladder: Ladder, earlier: Row | None = None) -> Row | None:
        """None if no rung could be tried."""
        earlier_seconds = dict(zip(earlier.sizes, earlier.seconds, strict=True)) if earlier else {}
        points: list[Point] = []
        top = None
        for specimen in filter(self.admits, ladder.rungs(self.orders)):
            cases = cases_of(specimen, self.arguments, self.admits)
            if not cases:
                continue
            top = specimen
            limit = self._limit(points)
            slowest = 0.0
            for case in cases:
                outcome = self._least_time(case, limit, points)
                if outcome.error is not None:
                    return self._failed_row(ladder, specimen, points, outcome.error, limit)
                slowest = max(slowest, outcome.seconds)
            size = size_of(specimen)
            points.append(Point(size, min(slowest, earlier_seconds.get(size, math.inf))))
            if self._has_seen_enough(points):
                break
        if top is None:
            return None
        exponent = fitted_exponent(points, self.noise)
        if exponent is not None:
            return _row(ladder, top, points, exponent)
        if len(points) == 1:
            return _row(ladder, top, points, math.nan)._replace(note="only one size was tried")
        return _row(ladder, top, points, 0.0)._replace(note=TOO_QUICK)

    def _limit(self, points: Sequence[Point]) -> float | None:
        """Code that is exponential on every shape would otherwise cost the whole limit on each."""
        if self.timeout is None or not self._has_timed_out:
            return self.timeout
        before = self.start_up + (points[-1].seconds if points else 0)
        return min(self.timeout, max(_LEAST_LIMIT, _PATIENCE * before))

    def _least_time(self, case: Case, limit: float | None, below: Sequence[Point]) -> Outcome:
        """Whatever disturbs a call makes it longer, so the least time is the truest."""
        least = math.inf
        for count in range(1, _REPEATS + 1):
            outcome = self.call(case, limit)
            if outcome.error is not None:
                return outcome
            least = min(least, max(0, outcome.seconds - self.start_up))
            if not self._is_worth_repeating(Point(size_of(case.specimen), least), count, below):
                break
        return Outcome(seconds=least)

    def _is_worth_repeating(self, point: Point, count: int, below: Sequence[Point]) -> bool:
        if point.seconds < self.noise:
            return False
        if point.seconds < max(_QUICK_SECONDS, self.start_up):
            return True
        if count > 1:
            return False
        # The very first call may have loaded a library.
        return not below or slope(below[-1], point, self.noise) > _SUSPECT_SLOPE

    def _has_seen_enough(self, points: Sequence[Point]) -> bool:
        seconds = points[-1].seconds
        exponent = fitted_exponent(points, self.noise)
        if exponent is None or seconds < _WELL_CLEAR_OF_NOISE * self.noise:
            return False
        if exponent >= _STEEP_EXPONENT and seconds >= _STEEP_SECONDS:
            return True
        # A constant cost, however large, is no reason to stop before the growth shows.
        if seconds < 2 * points[0].seconds:
            return False
        slow = self.slow * max(1, self.orders[-1] / STRESS_ORDER)
        if self.timeout is not None:
            slow = min(slow, self.timeout / 5)
        return seconds >= slow

    def _failed_row(
        self,
        ladder: Ladder,
        specimen: Specimen,
        points: Sequence[Point],
        error: BaseException,
        limit: float | None,
    ) -> Row:
        exponent = fitted_exponent(points, self.noise)
        if isinstance(error, OutOfTime) and limit is not None:
            self._has_timed_out = True
            note = f"no answer in {limit:.3g} s"
            if points:
                at_least = Point(size_of(specimen), limit - self.start_up)
                exponent = max(exponent or 0, slope(points[-1], at_least, self.noise))
            else:
                exponent = math.inf
        elif isinstance(error, Crash | ErrorExit):
            note = str(error)
        else:
            note = f"it raised {type(error).__name__}: {error}"
        row = _row(ladder, specimen, points, math.nan if exponent is None else exponent)
        # A traceback would keep the graph, and each frame of a deep recursion, in memory.
        error = error.with_traceback(None)
        return row._replace(note=shorten(" ".join(note.split()), 100), error=error)


def _row(ladder: Ladder, top: Specimen, points: Sequence[Point], exponent: float) -> Row:
    sizes = [point.size for point in points]
    seconds = [point.seconds for point in points]
    return Row(top.recipe, sizes, seconds, exponent, ladder.label(top))
