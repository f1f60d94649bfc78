"""Grids that gain random arcs, or lose random edges."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...engine.chunks import Chunk, ChunkPlan, Task, plan_of_sections
from ...graph.arrays import BATCH, Array, pair_up, require_room
from ...sampling import portable
from ...sampling.rng import Rng, rounds
from ..common.pair_spaces import Space, divide, flip_pairs

# In place of a node, for a cell that is off the grid.
_OFF_GRID = -1
# Once this few contacts are still to be found, each gets several tries a round.
_FEW_CONTACTS = 512
_TRIES_FOR_FEW = 8


def kleinberg(n: int, p: int, q: int, r: float, mode: str, seed: int) -> ChunkPlan:
    """Kleinberg's navigable small world, on an n by n grid.

    Each node has an arc to every node within p steps, and q long-range contacts, each drawn with a
    chance in proportion to distance ** -r. The contacts are found by rejection sampling from the
    infinite grid, so one table of distances serves all nodes. A chunk is a range of tails.
    """
    rng = Rng(seed, "kleinberg")
    order = n * n
    reach = min(p, n - 1)
    require_room(2 * n, (2 * reach + 1) ** 2 + q, extra_per_edge=64, per_node=48)
    down, right = _local_steps(reach, p)
    # In the infinite grid 4d nodes lie at the distance d, so that distance weighs d ** (1 - r).
    cumulative_weights = np.cumsum(portable.power(np.arange(1, 2 * n - 1), 1 - r))
    chunk_nodes = 1 + 2 * BATCH // (len(down) + q)

    def make_chunk(first_node: int) -> Chunk:
        nodes = np.arange(first_node, min(first_node + chunk_nodes, order))
        rows, columns = np.divmod(nodes, n)
        local = _node_at(n, rows[:, None] + down, columns[:, None] + right)
        contacts = _draw_contacts(
            rng.child(first_node), n, cumulative_weights, rows.repeat(q), columns.repeat(q)
        )
        heads = np.concatenate([local, contacts.reshape(len(nodes), q)], axis=1)
        heads.sort(axis=1)
        is_kept = heads != _OFF_GRID
        if mode == "erased":
            is_kept[:, 1:] &= heads[:, 1:] != heads[:, :-1]
        return Chunk(pair_up(order, nodes.repeat(is_kept.sum(axis=1)), heads[is_kept]))

    def tasks(first: int, stop: int) -> Iterator[Task]:
        chunks_before = (first + chunk_nodes - 1) // chunk_nodes
        for first_node in range(chunks_before * chunk_nodes, stop, chunk_nodes):
            yield partial(make_chunk, first_node)

    arcs_per_step = (n - np.abs(down)) * (n - np.abs(right))
    most_arcs = sum(arcs_per_step.tolist()) + order * q
    return ChunkPlan(order, directed=True, expected_size=most_arcs, length=order, tasks=tasks)


def _local_steps(reach: int, max_distance: int) -> tuple[Array, Array]:
    """The moves down and right to the other cells within a distance, up to `reach` on each axis."""
    down, right = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
    distances = np.abs(down) + np.abs(right)
    is_local = (distances > 0) & (distances <= max_distance)
    return down[is_local], right[is_local]


def _node_at(n: int, rows: Array, columns: Array) -> Array:
    is_on_grid = (np.minimum(rows, columns) >= 0) & (np.maximum(rows, columns) < n)
    return np.where(is_on_grid, rows * n + columns, _OFF_GRID)


def _draw_contacts(
    rng: Rng, n: int, cumulative_weights: Array, rows: Array, columns: Array
) -> Array:
    """A long-range contact for each of some cells.

    Each draws a distance, and a uniform cell of the infinite grid at that distance, until it lands
    on the real grid. At least one draw in eight does.
    """
    contacts = np.empty(len(rows), np.int64)
    pending = np.arange(len(rows))
    for _ in rounds("finding long-range contacts"):
        if not len(pending):
            break
        tries = 1 if len(pending) > _FEW_CONTACTS else _TRIES_FOR_FEW
        quantiles = rng.reals((len(pending), tries)) * cumulative_weights[-1]
        distances = np.searchsorted(cumulative_weights, quantiles, side="right") + 1
        down, right = _draw_steps(rng, distances)
        nodes = _node_at(n, rows[pending, None] + down, columns[pending, None] + right)
        first_to_land = (nodes != _OFF_GRID).argmax(axis=1)
        contacts[pending] = nodes[np.arange(len(nodes)), first_to_land]
        pending = pending[contacts[pending] == _OFF_GRID]
    return contacts


def _draw_steps(rng: Rng, distances: Array) -> tuple[Array, Array]:
    """A uniform move down and right for each Manhattan distance d.

    The 4d moves form a diamond. One draw picks a move on its first side, and the draw's two lowest
    bits add a quarter turn and a half turn.
    """
    draws = rng.below(4 * distances, distances.shape)
    down = draws >> 2
    right = distances - down
    is_turned = (draws & 1) == 1
    signs = 1 - (draws & 2)
    return np.where(is_turned, right, down) * signs, np.where(is_turned, -down, right) * signs


def percolation(m: int, n: int, p: float, seed: int) -> ChunkPlan:
    """Bond percolation: each edge of an m by n grid is kept with chance p, independently.

    The edges are numbered row by row: the n - 1 within a row, and then the n down to the next.
    Those that are kept are a random subset of the numbers.
    """

    def ends(start: int, offsets: Array) -> tuple[Array, Array]:
        rows, places = divide(start, offsets, 2 * n - 1)
        is_down = places >= n - 1
        tails = rows * n + places - is_down * (n - 1)
        return tails, tails + np.where(is_down, n, 1)

    order = m * n
    bonds = Space(2 * m * n - m - n, ends)
    return plan_of_sections(
        order, False, [flip_pairs(Rng(seed, "percolation"), order, bonds, float(p))]
    )
