"""The last step that the builders of several classes share."""

from ...graph.arrays import Array, edge_keys, edges_of_keys


def ascending(order: int, edges: Array, directed: bool = False) -> Array:
    """The edges sorted, so that their order does not give away how the graph was made."""
    keys = edge_keys(order, edges, directed)
    keys.sort()
    return edges_of_keys(order, keys)
