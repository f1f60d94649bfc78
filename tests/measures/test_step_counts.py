"""The steps that each measure counts, pinned.

The counts decide which graphs pass a work limit, and so which claims `verify` checks. They also
show the loss of a shortcut or a pruning rule, which changes no value. After a change that is meant,
write the table again with `python tests/measures/test_step_counts.py`.
"""

import json
from contextlib import suppress
from pathlib import Path

import pytest

import shapegen as sg
from shapegen.measures import MEASURES, measure_view
from shapegen.measures.view import View

TABLE = Path(__file__).with_name("step_counts.json")
LIMIT = 12_000


def weighted(recipe, weight_of):
    graph = sg.build(recipe)
    weights = [weight_of(edge) for edge in range(graph.size)]
    return sg.Graph(graph.order, graph.edges, directed=graph.directed, weights=weights)


GRAPHS = {
    "edge": lambda: sg.Graph(2, [(0, 1)], weights=[2**29 - 1]),  # the most that SciPy is given
    "petersen": lambda: sg.build("petersen"),
    "complete": lambda: sg.build("complete", n=6),
    "cycle": lambda: sg.build("cycle", n=13),
    "tree": lambda: sg.build("prufer", n=14),
    "grid": lambda: weighted("grid(m=3, n=5)", lambda edge: edge / 4),
    "sparse": lambda: sg.build("gnm", n=16, m=23),
    "dense": lambda: weighted("gnm(n=14, m=45)", lambda edge: edge << 40),
    "digraph": lambda: sg.build("gnm", n=12, m=34, directed=True),
    "dag": lambda: weighted("build-dep", lambda edge: edge % 5 - 2),
    "medium": lambda: sg.build("gnm", n=100, m=400),
    "large": lambda: sg.build("gnm", n=520, m=2600),
}


def step_counts(graph):
    """By measure, leaving out those that count nothing. Past the limit, what was asked for."""
    view = View(graph)
    counts = {}
    for name in MEASURES:
        with suppress(sg.LimitError):
            measure_view(view, name, LIMIT)
        if view.steps_left != LIMIT:
            counts[name] = int(LIMIT - view.steps_left)
    return counts


@pytest.mark.slow
@pytest.mark.parametrize("name", GRAPHS)
def test_the_steps_are_as_pinned(name):
    pinned = json.loads(TABLE.read_text(encoding="utf-8"))[name]
    counts = step_counts(GRAPHS[name]())
    # Only the pinned measures are compared, so that adding a measure leaves this test alone.
    assert {measure: counts.get(measure) for measure in pinned} == pinned


if __name__ == "__main__":
    table = {name: step_counts(make()) for name, make in GRAPHS.items()}
    TABLE.write_text(json.dumps(table, indent=1) + "\n", encoding="utf-8")
