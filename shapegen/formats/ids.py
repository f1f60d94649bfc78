"""From the whole-number ids of a file to the nodes 0 to order-1 (coordinate compression)."""

import numpy as np

from ..graph.arrays import BATCH, Array, id_type, without_repeats
from ..parallel import spans


def distinct_ids(ids: Array) -> Array:
    """The ids that occur, in ascending order. No copy of all the ids is made."""
    flat = ids.reshape(-1)
    are_dense = len(flat) and flat.min() >= 0 and flat.max() < 4 * len(flat) + BATCH
    if are_dense:
        is_present = np.zeros(int(flat.max()) + 1, bool)
        for span in spans(len(flat), BATCH):
            is_present[flat[span]] = True
        return np.flatnonzero(is_present)

    # Each round sorts all that was found before, so there are only about eight rounds.
    found = flat[:0]
    for span in spans(len(flat), max(16 * BATCH, len(flat) // 8)):
        found = without_repeats(np.sort(np.concatenate([found, flat[span]])))
    return found if found.dtype == np.uint64 else found.astype(np.int64)


def renumbered(edges: Array, ids: Array) -> Array:
    """The edges with each id replaced by its rank in the ascending `ids`. May overwrite them."""
    dtype = id_type(len(ids))
    result = edges if edges.dtype == dtype else np.empty(edges.shape, dtype)
    are_dense = len(ids) and ids[0] >= 0 and ids[-1] < 2 * edges.size + BATCH
    if are_dense:
        rank_of = np.zeros(int(ids[-1]) + 1, dtype)
        rank_of[ids] = np.arange(len(ids))
        for span in spans(len(edges), BATCH):
            result[span] = rank_of[edges[span]]
    else:
        for span in spans(len(edges), BATCH):
            result[span] = np.searchsorted(ids, edges[span].astype(ids.dtype))
    return result


def id_data(ids: Array, first: int = 0) -> dict[str, Array]:
    """The node data that keeps ascending ids, unless they only count up from the format's first."""
    if not len(ids):
        return {}
    counts_up = int(ids[0]) == first and int(ids[-1]) == first + len(ids) - 1
    return {} if counts_up else {"id": ids}
