"""The configuration model with triangles."""

import numpy as np

from ...graph.arrays import edges_of_keys, id_type, require_room
from ...graph.core import Graph, adopt
from ...sampling.rng import Rng
from ...sampling.shuffles import shuffled
from ..common import stubs


def clustered_configuration(singles: list[int], corners: list[int], mode: str, seed: int) -> Graph:
    rng, n = Rng(seed, "clustered-configuration"), len(singles)
    require_room(n, sum(singles) // 2 + sum(corners), extra_per_edge=48)
    pairs = stubs.pairing(rng.child("singles"), np.array(singles, np.int64))
    triples = shuffled(
        rng.child("corners"), np.arange(n, dtype=id_type(n)).repeat(np.array(corners, np.int64))
    )
    sides = triples.reshape(-1, 3)[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
    keys = stubs.ascending_keys(np.concatenate([pairs, sides]))
    return adopt(n, edges_of_keys(n, keys if mode == "multigraph" else stubs.simplified(keys)))
