"""Graphs as files, for a program or a corpus."""

import io
import warnings

from ..errors import ShapegenError, ShapegenWarning
from ..formats.api import write
from ..formats.declarations import Format, by_name
from ..formats.features import Feature
from ..formats.losses import losses
from ..graph import Graph


def one_file_format(name: str) -> Format:
    format = by_name(name)
    if format.write_files:
        message = f"{format.name} is several files a graph; choose a format that is one"
        raise ShapegenError("unknown-format", message)
    if format.is_picture:
        message = f"{format.name} is a picture, which no program can read a graph from"
        raise ShapegenError("unknown-format", message)
    return format


def cannot_hold(format: Format, graph: Graph) -> str | None:
    """Why the format would change the graph, or None. Node and edge data do not count."""
    harmless = {Feature.NODE_DATA, Feature.EDGE_DATA}
    if format.counts_nodes_in_comment:
        harmless.add(Feature.ISOLATED)
    for loss in losses(graph, format):
        if loss.feature not in harmless:
            what = loss.what.partition(" (")[0]  # without a count that differs by graph
            return f"{format.name} cannot hold {what}"
    return None


def file_bytes(graph: Graph, format: Format) -> bytes:
    output = io.BytesIO()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ShapegenWarning)
        write(graph, output, format=format.name)
    return output.getvalue()


def extension(format: Format) -> str:
    return format.extensions[0] if format.extensions else ".txt"
