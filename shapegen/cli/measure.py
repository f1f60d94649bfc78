"""`shapegen measure`: measures of a shape's graph, or of the graph in a file."""

from typing import Any

import click

from ..errors import LimitError
from . import completers
from .graph_files import graph_of, read_request, reading_options
from .session import (
    CHECK_FAILED,
    Session,
    catalogue_options,
    json_option,
    report,
    say_json,
    say_measures,
)
from .shape_command import ShapeCommand, word_arguments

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


@click.command("measure", cls=ShapeCommand)
@word_arguments("SHAPE|FILE", "[KNOB]... [MEASURE]...", completers.for_measured_graphs)
@click.option(
    "--limit",
    type=int,
    help="The most steps that one measure may take. A step is about a microsecond.",
)
@json_option
@reading_options
@catalogue_options
@click.pass_obj
def measure(
    session: Session, /, words: list[str], limit: int | None, as_json: bool, **reading: Any
) -> int:
    """Compute properties of a shape or a graph file from its edges.

    `shapegen list measures` prints the measures. If you name none, some quick ones are computed.
    The file - is standard input. If a file has the name of a shape, the file is measured.

    \b
    Examples:
      shapegen measure petersen girth
      shapegen measure grid 3 4 diameter planar
      shapegen measure roads.csv --undirected components
      shapegen measure my-shape.yaml n=8
    """
    from ..measures import DEFAULT_LIMIT, measure_view
    from ..measures.view import View

    request = read_request(session, words, reading, takes_measures=True)
    graph = graph_of(request, reading)
    measures = tuple(request.measures)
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
