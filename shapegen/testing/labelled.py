"""Many small graphs with their measures, as data for machine learning."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ..errors import KnobError, LimitError, ShapegenError, shorten
from ..graph import Graph
from ..measures import DEFAULT_LIMIT, View, measure_view
from ..models.common import caveats
from ..registry import build
from ..sampling.rng import Rng
from .corpus import portable
from .distinct_graphs import DistinctGraphs
from .pool.conditions import Condition
from .pool.specimens import Specimen
from .recipe_ranges import RangedRecipe

# A recipe is given up after this many rejected draws in a row.
MAX_MISSES = 2_000
_INVALID = "had invalid knobs"
_UNWANTED = "did not match --where"
_OTHER_SIDE = "were on the wrong side of --balance"
_DUPLICATE = "duplicated an earlier graph"


class Sampler:
    """Draws graphs from some recipes in turn. Each recipe is a class.

    With `balance`, each recipe alternates between graphs for which that formula is true and false.

    Attributes:
        rejected: How many draws were rejected, by reason.
    """

    def __init__(
        self,
        recipes: Sequence[str],
        seed: int,
        where: str | None,
        allow_duplicates: bool,
        balance: str | None = None,
    ) -> None:
        self._recipes = [RangedRecipe(text) for text in recipes]
        self._rngs = [Rng(seed, "sample", number) for number in range(len(recipes))]
        self._condition = Condition(where)
        # Both sides are conditions, as a graph whose value is unknown belongs to neither.
        self._sides = [Condition(balance)]
        if balance is not None:
            self._sides.append(Condition(f"not ({balance})"))
        self._distinct = None if allow_duplicates else DistinctGraphs()
        # Why a recipe would be rejected if it were drawn again, which spares building it.
        self._known: dict[str, str] = {}
        self._has_built: set[int] = set()
        self.rejected: Counter[str] = Counter()

    def records(self, count: int, labels: Sequence[str]) -> Iterator[dict[str, Any]]:
        """What to write for each graph. A larger count only adds records at the end."""
        for position in range(count):
            found, class_number = divmod(position, len(self._recipes))
            yield _record(self._next_graph(class_number, found), class_number, labels)

    def _next_graph(self, class_number: int, found: int) -> Graph:
        ranged = self._recipes[class_number]
        side = self._sides[found % len(self._sides)]
        misses: Counter[str] = Counter()
        knob_error = None
        for _ in range(MAX_MISSES):
            recipe = ranged.draw(self._rngs[class_number])
            if recipe in self._known:
                misses[self._known[recipe]] += 1
                continue
            try:
                graph = self._build(recipe, class_number)
            except KnobError as error:
                # Values that are each in range may not fit together, as with an odd n * d.
                knob_error = error
                misses[_INVALID] += 1
                continue
            reason = self._why_rejected(recipe, graph, side)
            if reason is None:
                self.rejected += misses
                return graph
            misses[reason] += 1
        if knob_error and misses[_INVALID] == MAX_MISSES:
            raise knob_error
        raise _exhausted(ranged, found, misses)

    def _build(self, recipe: str, class_number: int) -> Graph:
        """Only the first graph of a class may warn, so that a warning is not repeated."""
        if class_number in self._has_built:
            with caveats.muted():
                return build(recipe)
        graph = build(recipe)
        self._has_built.add(class_number)
        return graph

    def _why_rejected(self, recipe: str, graph: Graph, side: Condition) -> str | None:
        specimen = Specimen(graph)
        if not self._condition.holds(specimen):
            self._known[recipe] = _UNWANTED
            return _UNWANTED
        if not side.holds(specimen):
            return _OTHER_SIDE
        if self._distinct is None:
            return None
        self._known[recipe] = _DUPLICATE
        return None if self._distinct.add(graph) else _DUPLICATE


def describe_rejected(rejected: Counter[str]) -> str:
    return ", ".join(f"{count:,} {reason}" for reason, count in rejected.most_common())


def _exhausted(ranged: RangedRecipe, found: int, misses: Counter[str]) -> ShapegenError:
    advice = "loosen --where, or change the knobs"
    if misses.most_common(1)[0][0] == _DUPLICATE:
        advice = "widen its ranges, as in n=10..20, lower --count, or use --allow-duplicates"
    elif misses[_OTHER_SIDE] > misses[_UNWANTED]:
        advice = "choose knobs at which the formula is often true and often false"
    message = (
        f"{shorten(ranged.text)} ran out of graphs after {found:,}: of the next {MAX_MISSES:,} "
        f"draws, {describe_rejected(misses)}; {advice}"
    )
    return ShapegenError("nothing-matches", message)


def _record(graph: Graph, class_number: int, labels: Sequence[str]) -> dict[str, Any]:
    view = View(graph)
    try:
        values = {name: portable(measure_view(view, name, DEFAULT_LIMIT)) for name in labels}
    except LimitError as error:
        # Skipping the hard graphs would bias the data without a word.
        message = f"{shorten(str(graph.recipe))}: {error.message}; use smaller graphs"
        raise LimitError(error.code, message) from None
    return {
        "class": class_number,
        "recipe": graph.recipe,
        "labels": values,
        "order": graph.order,
        "directed": graph.directed,
        "edges": graph.edges.tolist(),
        "weights": None if graph.weights is None else portable(graph.weights.tolist()),
        "node_data": {name: portable(data.tolist()) for name, data in graph.node_data.items()},
    }
