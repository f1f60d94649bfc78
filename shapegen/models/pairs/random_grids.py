"""Square grids that gain random arcs, or lose random edges."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Task, chunked
from ...graph.arrays import BATCH, Array, pair_up, require_room
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ..common.pair_spaces import Space, divide, flip


def kleinberg(n: int, p: int, q: int, r: float, mode: str, seed: int) -> ChunkPlan:
    rng, order, widest = Rng(seed, "kleinberg"), n * n, min(p, n - 1)
    require_room(2 * n, (2 * widest + 1) ** 2 + q, extra_per_edge=64, per_node=48)
    down, right = np.mgrid[-widest : widest + 1, -widest : widest + 1].reshape(2, -1)
    is_local = (np.abs(down) + np.abs(right) <= p) & ((down != 0) | (right != 0))
    down, right = down[is_local], right[is_local]
    # In the endless grid, 4d nodes lie at the distance d.
    totals = np.cumsum(portable.power(np.arange(1, 2 * n - 1), 1 - r))
    width = 1 + 2 * BATCH // (len(down) + q)

    def make(first: int) -> Chunk:
        nodes = np.arange(first, min(first + width, order))
        rows, columns = np.divmod(nodes, n)
        local = _node_at(n, rows[:, None] + down, columns[:, None] + right)
        far = _contacts(rng.child(first), n, totals, rows.repeat(q), columns.repeat(q))
        heads = np.sort(np.concatenate([local, far.reshape(len(nodes), q)], axis=1), axis=1)
        is_kept = heads >= 0
        if mode == "erased":
            is_kept[:, 1:] &= heads[:, 1:] != heads[:, :-1]
        return Chunk(pair_up(order, nodes.repeat(is_kept.sum(axis=1)), heads[is_kept]))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        return (partial(make, node) for node in range(-(-first // width) * width, stop, width))

    local_arcs = sum(((n - np.abs(down)) * (n - np.abs(right))).tolist())
    return ChunkPlan(order, True, local_arcs + order * q, order, tasks)


def _node_at(n: int, rows: Array, columns: Array) -> Array:
    """-1 for a place that is off the grid."""
    return np.where(
        (np.minimum(rows, columns) >= 0) & (np.maximum(rows, columns) < n), rows * n + columns, -1
    )


def _contacts(rng: Rng, n: int, totals: Array, rows: Array, columns: Array) -> Array:
    """Each draws in the endless grid until it lands on the real one, which at least one draw in eight does."""
    found, pending = np.empty(len(rows), np.int64), np.arange(len(rows))
    for _ in rounds("finding long-range contacts"):
        if not len(pending):
            break
        # The last few draw several times a round, and take the first that lands.
        shape = len(pending), 1 if len(pending) > 512 else 8
        distances = np.searchsorted(totals, rng.reals(shape) * totals[-1], side="right") + 1
        places = rng.below(4 * distances, shape)
        a = places >> 2
        b, sign, is_turned = distances - a, 1 - (places & 2), places & 1 == 1
        down, right = np.where(is_turned, b, a) * sign, np.where(is_turned, -a, b) * sign
        nodes = _node_at(n, rows[pending, None] + down, columns[pending, None] + right)
        found[pending] = nodes[np.arange(len(nodes)), (nodes >= 0).argmax(axis=1)]
        pending = pending[found[pending] < 0]
    return found


def percolation(m: int, n: int, p: float, seed: int) -> ChunkPlan:
    """The bonds are numbered row by row: those within a row, and then those down to the next."""

    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        rows, places = divide(start, offsets, 2 * n - 1)
        is_down = places >= n - 1
        tails = rows * n + places - is_down * (n - 1)
        return tails, tails + np.where(is_down, n, 1)

    return chunked(
        m * n,
        False,
        [flip(Rng(seed, "percolation"), m * n, Space(2 * m * n - m - n, ends), float(p))],
    )
