"""Checks over many seeds: means, variances and uniformity.

The seeds are 0, 1, 2, ..., so a verdict never changes from run to run. The thresholds are set so that a true claim
fails a comparison with a chance of about one in a million.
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
from ..registry.building import build_call, unchecked_call
from ..registry.calls import Call
from .claims import Failure, Unchecked, measured, stated_values, undefined

FALSE_ALARM = 1e-6
# A mean is pinned down to this share of itself where the seeds allow, so that a bias of twice as much is caught.
PRECISION = 0.025
MIN_SEEDS, USUAL_SEEDS, MAX_SEEDS = 30, 200, 2000
# Nodes plus edges: of one graph that is worth drawing many times, and of all draws at one case.
MAX_GRAPH, MAX_TOTAL = 50_000, 600_000
DRAWS_PER_GRAPH = 40
_LOG_ODDS = math.log(2 / FALSE_ALARM)


class Sample:
    """The graphs of one case at the seeds 0, 1, ..., each built once."""

    def __init__(self, call: Call) -> None:
        self.call = call
        self.views: list[View] = []

    def graph(self, seed: int) -> Graph:
        return build_call(
            unchecked_call(
                self.call.shape, {**self.call.values, "seed": seed, "stream": self.call.stream}
            )
        )

    def values(self, measure: str, count: int) -> list[Any]:
        self.views += [View(self.graph(seed)) for seed in range(len(self.views), count)]
        return [measured(view, measure) for view in self.views[:count]]

    def recipe(self) -> str:
        return shorten(self.call.recipe(), 600)


def _tolerance(variance: float, count: int, step: float) -> float:
    """Bernstein's bound on the error of a mean. `step` keeps it true for counts of rare events."""
    slack = _LOG_ODDS * step / 3
    return (slack + math.sqrt(slack * slack + 2 * _LOG_ODDS * variance * count)) / count


def check_mean(claim: Claim, sample: Sample, most_seeds: int, is_optional: bool) -> Failure | None:
    """None if the claim holds. An optional case is passed over if it needs more seeds than `most_seeds`."""
    try:
        stated = {key: plain(value) for key, value in stated_values(claim, sample.call).items()}
    except ShapegenError as error:
        return undefined(claim, sample.call, error)

    def failure(part: str, found: str) -> Failure:
        details = (
            ("formula", f"{part} {claim.parts[part]}"),
            ("value", f"{stated[part]!r:.200}"),
            ("measured", found),
        )
        return Failure(
            claim.parts[part].place or claim.place,
            f"the {part} of {claim.measure} is wrong",
            sample.recipe(),
            details,
        )

    for part, value in stated.items():
        if (
            type(value) not in (int, float)
            or not abs(value) < 1e150
            or (part != "mean" and value < 0)
        ):
            return failure(
                part, "nothing: the value must be a finite number, and only a mean can be negative"
            )
    mean, values = (
        stated["mean"],
        sample.values(claim.measure, 1 if is_optional and "variance" in stated else MIN_SEEDS),
    )
    if all(map(_is_finite, values)):
        spread = (
            stated["variance"] if "variance" in stated else statistics.pvariance(map(float, values))
        )
        needed = (
            2 * _LOG_ODDS * spread / (PRECISION * mean) ** 2 if abs(mean) > 1e-100 else math.inf
        )
        if is_optional and (needed > most_seeds or not spread):
            raise Unchecked("it would have needed too many seeds")
        values = sample.values(claim.measure, math.ceil(min(max(needed, USUAL_SEEDS), most_seeds)))
    if not all(map(_is_finite, values)):
        return failure("mean", "no mean: at some seed the measure is not a finite number")

    count, step = len(values), float(all(isinstance(value, int) for value in values))
    average, squares = statistics.fmean(values), [(value - mean) ** 2 for value in values]
    # A spread that is estimated from the sample is widened by Student's correction.
    spread = stated.get(
        "variance", statistics.variance(map(float, values)) * (1 + 2 * _LOG_ODDS / count)
    )
    allowed = stated.get("within", 0) + _tolerance(spread, count, step) + 1e-9 * abs(mean)
    if abs(average - mean) > allowed:
        return failure(
            "mean",
            f"{average:.6g} over the seeds 0 to {count - 1}; chance explains a gap of {allowed:.3g}",
        )
    if "variance" in stated:
        allowed = _tolerance(
            max(statistics.pvariance(map(float, squares)), 2 * spread * spread), count, 3 * step
        )
        if abs(statistics.fmean(squares) - spread) > allowed + 1e-9 * spread:
            found = f"{statistics.fmean(squares):.6g} over the seeds 0 to {count - 1}"
            return failure("variance", f"{found}; chance explains a gap of {allowed:.3g}")
    return None


def _is_finite(value: Any) -> bool:
    return isinstance(value, int | float) and abs(value) < 1e150


def check_uniform(law: Law, trial: UniformCase, call: Call) -> Failure | None:
    """A chi-squared test over all the graphs that there are. Each must turn up, and no other."""
    from scipy.special import chdtrc

    sample, seeds = Sample(call), DRAWS_PER_GRAPH * max(trial.graphs, 25)
    if not law.uniform.evaluate(call.scope):
        return Failure(
            trial.place,
            "`uniform` does not hold at this trial, so it tests nothing",
            sample.recipe(),
        )
    counts = Counter(_identity(sample.graph(seed)) for seed in range(seeds))
    expected = seeds / trial.graphs
    statistic = sum((count - expected) ** 2 for count in counts.values()) / expected
    if len(counts) != trial.graphs:
        found = f"{len(counts)} different graphs over the seeds 0 to {seeds - 1}"
    elif trial.graphs > 1 and chdtrc(trial.graphs - 1, statistic) < FALSE_ALARM:
        found = f"counts from {min(counts.values())} to {max(counts.values())} where {expected:.0f} are expected"
        found += f"; chi-squared is {statistic:.0f} on {trial.graphs - 1} degrees of freedom"
    else:
        return None
    details = (("stated", f"{trial.graphs} graphs, all equally likely"), ("measured", found))
    return Failure(trial.place, "the law is not uniform", sample.recipe(), details)


def _identity(graph: Graph) -> tuple[bytes, bytes]:
    keys = edge_keys(graph.order, graph.edges, graph.directed)
    weights = np.zeros(graph.size) if graph.weights is None else graph.weights
    ascending = np.lexsort((weights, keys))
    return keys[ascending].tobytes(), weights[ascending].tobytes()
