"""The configuration model with triangles."""

import numpy as np

from ...graph.arrays import edges_of_keys, id_type, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import shuffled
from ..common import stubs

# The ends of a triangle's three sides, as places among its corners.
_SIDE_ENDS = [0, 1, 1, 2, 2, 0]


def clustered_configuration(singles: list[int], corners: list[int], mode: str, seed: int) -> Graph:
    """The clustered configuration model: node i has given numbers of single edges and triangles.

    The stubs of the single edges are shuffled and read in twos, and the corners of the triangles
    are shuffled and read in threes. The mode `erased` then drops the loops and repeats.
    """
    rng = Rng(seed, "clustered-configuration")
    n = len(singles)
    require_room(n, sum(singles) // 2 + sum(corners), extra_per_edge=48)
    pairs = stubs.pairing(rng.child("singles"), np.array(singles, np.int64))

    corner_nodes = np.arange(n, dtype=id_type(n)).repeat(np.array(corners, np.int64))
    corner_nodes = shuffled(rng.child("corners"), corner_nodes)
    triangles = corner_nodes.reshape(-1, 3)
    sides = triangles[:, _SIDE_ENDS].reshape(-1, 2)

    keys = stubs.ascending_keys(np.concatenate([pairs, sides]))
    if mode != "multigraph":
        keys = stubs.simplified(keys)
    return adopt(n, edges_of_keys(n, keys))
