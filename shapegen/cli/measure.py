"""`shapegen measure`: measures of the graph in a file."""

from typing import Any

import click

from ..errors import LimitError
from .graph_files import read_input, reading_options
from .session import CHECK_FAILED, json_option, report, say_json, say_measures

# What is shown when no measure is named. All take about linear time.
_DEFAULT_MEASURES = (
    "order",
    "size",
    "loops",
    "parallel_edges",
    "min_degree",
    "max_degree",
    "mean_degree",
    "isolated_nodes",
    "components",
    "acyclic",
    "bipartite",
)
_DEFAULT_WEIGHT_MEASURES = ("min_weight", "max_weight", "total_weight")


@click.command("measure")
@click.argument("file")
@click.argument("measures", nargs=-1, metavar="[MEASURE]...")
@click.option("--limit", type=int, help="The most steps that one measure may take.")
@json_option
@reading_options
def measure(
    file: str, measures: tuple[str, ...], limit: int | None, as_json: bool, **reading: Any
) -> int:
    """Compute measures of the graph in a file: those named, or some quick ones. - is standard
    input.
    """
    from ..measures import DEFAULT_LIMIT, measure_view
    from ..measures.view import View

    graph = read_input(file, reading)
    if limit is None:
        limit = DEFAULT_LIMIT

    values: dict[str, Any] = {}
    if not measures:
        is_weighted = graph.weights is not None
        values["directed"] = graph.directed
        values["weighted"] = is_weighted
        measures = _DEFAULT_MEASURES
        if is_weighted:
            measures += _DEFAULT_WEIGHT_MEASURES

    view = View(graph)
    status = 0
    for name in measures:
        try:
            values[name] = measure_view(view, name, limit)
        except LimitError as error:
            report(error)
            status = CHECK_FAILED

    if as_json:
        say_json(values)
    else:
        say_measures(values)
    return status
