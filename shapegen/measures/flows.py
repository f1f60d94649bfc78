"""The least of many maximum flows in one network, which is what the connectivities are."""

import numpy as np

from ..graph.arrays import Array
from ..parallel import spans
from .view import Matrix, View

_STEPS_PER_FLOW = 200
# A call of SciPy costs as much as a flow through a few thousand arcs does.
_ARCS_PER_CALL = 20_000


def pay_for_flows(view: View, arcs: int, count: int) -> None:
    view.spend(count * (_STEPS_PER_FLOW + arcs // 10))


def least_flow(capacities: Matrix, pairs: list[tuple[int, int]], bound: int) -> int:
    """The least of `bound` and the maximum flows between these sources and sinks."""
    arcs = capacities.tocoo()
    least = bound
    for span in spans(len(pairs), 1 + _ARCS_PER_CALL // arcs.nnz):
        least = _least_in_copies(arcs, np.array(pairs[span]), least)
    return least


def _least_in_copies(arcs: Matrix, pairs: Array, bound: int) -> int:
    """One maximum flow through copies of the network, side by side, with a copy for each pair.

    A common source offers `bound` to the source of each copy, and a common sink takes as much.
    """
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_flow

    copies = len(pairs)
    offsets = np.arange(copies)[:, None] * arcs.shape[0]
    source = copies * arcs.shape[0]
    sink = source + 1
    own_sources, own_sinks = (pairs + offsets).T
    tails = [(arcs.row + offsets).ravel(), np.full(copies, source), own_sinks]
    heads = [(arcs.col + offsets).ravel(), own_sources, np.full(copies, sink)]
    capacities = [np.tile(arcs.data, copies), np.full(2 * copies, bound)]

    def joined(parts: list[Array]) -> Array:
        return np.concatenate(parts).astype(np.int32)  # the type that `maximum_flow` works in

    entries = (joined(capacities), (joined(tails), joined(heads)))
    network = csr_array(entries, shape=(sink + 1, sink + 1))
    found = maximum_flow(network, source, sink)
    if found.flow_value == copies * bound:
        return bound
    return int(found.flow[[source]].toarray()[0, own_sources].min())
