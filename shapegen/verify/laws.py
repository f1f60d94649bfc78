"""Checks over many seeds: means, variances and uniformity.

The seeds are 0, 1, 2, ..., so a verdict never changes from run to run. The thresholds are set so
that a true claim fails a comparison with a chance of about one in a million.
"""

import math
import statistics
from collections import Counter
from typing import Any

import numpy as np

from ..errors import ShapegenError, shorten
from ..expressions import plain
from ..graph import Graph
from ..graph.arrays import edge_keys
from ..manifest.model import Claim, Law, UniformCase
from ..measures.view import View
from ..registry.building import quiet_builder
from ..registry.calls import Call
from .claims import Failure, Unchecked, measured, stated_values, undefined

FALSE_ALARM = 1e-6
# Where the seeds allow, a mean is estimated to this share of itself. So a bias of twice as much is
# caught.
PRECISION = 0.025
MIN_SEEDS = 30
USUAL_SEEDS = 200
MAX_SEEDS = 2000
# The most nodes plus edges of a graph that is drawn many times, and of all the draws at one case.
MAX_GRAPH = 50_000
MAX_TOTAL = 600_000
# A test of uniformity takes this many seeds for each graph of its trial, up from a least number.
DRAWS_PER_GRAPH = 40
_MIN_DRAWS = 1000

# The term ln(2 / delta) of a two-sided tail bound, where delta is the chance of a false alarm.
_LOG_ODDS = math.log(2 / FALSE_ALARM)
# The relative error that is put down to rounding.
_ROUNDING = 1e-9
# A value below this has a square that a float can hold.
_LARGEST_VALUE = 1e150
# A mean below this is taken for 0, which no number of seeds gives to a relative precision.
_SMALLEST_MEAN = 1e-100


class Sample:
    """The graphs of one case at the seeds 0, 1, 2, ...

    Those that are measured are kept in `views`, so all of a case's claims share their builds.
    """

    def __init__(self, call: Call) -> None:
        self.call = call
        self.views: list[View] = []
        self.graph = quiet_builder(call)

    def values(self, measure: str, count: int) -> list[Any]:
        """The measure at each of the first `count` seeds."""
        for seed in range(len(self.views), count):
            self.views.append(View(self.graph(seed)))
        return [measured(view, measure) for view in self.views[:count]]

    def recipe(self) -> str:
        return shorten(self.call.recipe(), 600)


class _Refuted(Exception):
    """One part of a statistical claim, such as its `mean`, does not fit what was measured."""

    def __init__(self, part: str, found: str) -> None:
        self.part = part
        self.found = found


def check_mean(claim: Claim, sample: Sample, most_seeds: int, is_optional: bool) -> Failure | None:
    """Compare a claim's mean, and its variance if it has one, with a sample. None if they fit.

    Raises Unchecked if the claim says nothing here, or if the case is optional and would need more
    seeds than `most_seeds`.
    """
    try:
        stated = {part: plain(value) for part, value in stated_values(claim, sample.call).items()}
    except ShapegenError as error:
        return undefined(claim, sample.call, error)

    try:
        _require_numbers(stated)
        values = _enough_values(claim.measure, stated, sample, most_seeds, is_optional)
        _compare_mean(stated, values)
        if "variance" in stated:
            _compare_variance(stated["mean"], stated["variance"], values)
    except _Refuted as refuted:
        formula = claim.parts[refuted.part]
        details = (
            ("formula", f"{refuted.part} {formula}"),
            ("value", f"{stated[refuted.part]!r:.200}"),
            ("measured", refuted.found),
        )
        headline = f"the {refuted.part} of {claim.measure} is wrong"
        return Failure(formula.place or claim.place, headline, sample.recipe(), details)
    return None


def _require_numbers(stated: dict[str, Any]) -> None:
    for part, value in stated.items():
        is_number = _is_finite(value) and type(value) in (int, float)
        if not is_number or (part != "mean" and value < 0):
            found = "nothing: the value must be a finite number, and only a mean can be negative"
            raise _Refuted(part, found)


def _enough_values(
    measure: str, stated: dict[str, Any], sample: Sample, most_seeds: int, is_optional: bool
) -> list[Any]:
    """The measure at as many seeds as give its mean to PRECISION, or as `most_seeds` allows.

    That number follows from the stated variance, or else from that of a pilot sample.
    """
    has_variance = "variance" in stated
    pilot_size = 1 if is_optional and has_variance else MIN_SEEDS
    pilot = _finite_values(sample, measure, pilot_size)
    variance = stated["variance"] if has_variance else statistics.pvariance(map(float, pilot))

    needed = math.inf
    if abs(stated["mean"]) > _SMALLEST_MEAN:
        needed = 2 * _LOG_ODDS * variance / (PRECISION * stated["mean"]) ** 2
    if is_optional and (needed > most_seeds or not variance):
        raise Unchecked("it would have needed too many seeds")
    count = math.ceil(min(max(needed, USUAL_SEEDS), most_seeds))
    return _finite_values(sample, measure, count)


def _finite_values(sample: Sample, measure: str, count: int) -> list[Any]:
    values = sample.values(measure, count)
    if not all(map(_is_finite, values)):
        raise _Refuted("mean", "no mean: at some seed the measure is not a finite number")
    return values


def _is_finite(value: Any) -> bool:
    return isinstance(value, (int, float)) and abs(value) < _LARGEST_VALUE


def _compare_mean(stated: dict[str, Any], values: list[Any]) -> None:
    mean = stated["mean"]
    count = len(values)
    if "variance" in stated:
        variance = stated["variance"]
    else:
        # A variance that is estimated from the sample is widened, as Student's t widens the normal.
        variance = statistics.variance(map(float, values)) * (1 + 2 * _LOG_ODDS / count)
    by_chance = _tolerance(variance, count, _step(values))
    allowed = stated.get("within", 0) + by_chance + _ROUNDING * abs(mean)
    average = statistics.fmean(values)
    if abs(average - mean) > allowed:
        raise _Refuted("mean", _describe_gap(average, count, allowed))


def _compare_variance(mean: float, variance: float, values: list[Any]) -> None:
    """The variance is tested as the mean of the squared distances from the stated mean."""
    squares = [(value - mean) ** 2 for value in values]
    # A sample can understate how much the squares vary, so the value for a normal law is a floor.
    variance_of_squares = max(statistics.pvariance(map(float, squares)), 2 * variance * variance)
    allowed = _tolerance(variance_of_squares, len(values), 3 * _step(values))
    average = statistics.fmean(squares)
    if abs(average - variance) > allowed + _ROUNDING * variance:
        raise _Refuted("variance", _describe_gap(average, len(values), allowed))


def _step(values: list[Any]) -> float:
    """The least amount by which the values can differ: 1 for counts, and 0 for reals."""
    return 1.0 if all(isinstance(value, int) for value in values) else 0.0


def _tolerance(variance: float, count: int, step: float) -> float:
    """How far the average of `count` values can stray by chance, by Bernstein's inequality.

    `step` bounds each independent term of a value. It keeps this true for counts of rare events.
    """
    slack = _LOG_ODDS * step / 3
    return (slack + math.sqrt(slack * slack + 2 * _LOG_ODDS * variance * count)) / count


def _describe_gap(average: float, count: int, allowed: float) -> str:
    return (
        f"{average:.6g} on average over the seeds 0 to {count - 1}; "
        f"the allowed difference is {allowed:.3g}"
    )


def check_uniform(law: Law, trial: UniformCase, call: Call) -> Failure | None:
    """Test that a trial draws the stated number of graphs, equally often. None if it does."""
    sample = Sample(call)
    if not law.uniform.evaluate(call.scope):
        headline = "`uniform` does not hold at this trial, so it tests nothing"
        return Failure(trial.place, headline, sample.recipe())

    seeds = max(DRAWS_PER_GRAPH * trial.graphs, _MIN_DRAWS)
    counts = Counter(_identity(sample.graph(seed)) for seed in range(seeds))
    found = _evidence_of_bias(list(counts.values()), trial.graphs, seeds)
    if found is None:
        return None
    details = (("stated", f"{trial.graphs} graphs, all equally likely"), ("measured", found))
    return Failure(trial.place, "the law is not uniform", sample.recipe(), details)


def _evidence_of_bias(counts: list[int], graphs: int, seeds: int) -> str | None:
    """Pearson's chi-squared test, given how often each different graph turned up."""
    from scipy.special import chdtrc  # the upper tail of the chi-squared distribution

    if len(counts) != graphs:
        return f"{len(counts)} different graphs over the seeds 0 to {seeds - 1}"
    expected = seeds / graphs
    statistic = sum((count - expected) ** 2 for count in counts) / expected
    if graphs > 1 and chdtrc(graphs - 1, statistic) < FALSE_ALARM:
        return (
            f"counts from {min(counts)} to {max(counts)} where {expected:.0f} are expected; "
            f"chi-squared is {statistic:.0f} on {graphs - 1} degrees of freedom"
        )
    return None


def _identity(graph: Graph) -> tuple[bytes, bytes]:
    """A key that two graphs share if they have the same edges and weights, in whatever order."""
    keys = edge_keys(graph.order, graph.edges, graph.directed)
    if graph.weights is None:
        return np.sort(keys).tobytes(), b""
    ascending = np.lexsort((graph.weights, keys))
    return keys[ascending].tobytes(), graph.weights[ascending].tobytes()
