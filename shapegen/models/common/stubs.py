"""Pairing stubs into edges, and switching away the loops and repeats that it leaves."""

from collections.abc import Callable

import numpy as np

from ...graph.arrays import BATCH, Array, edge_keys, id_type, without_repeats
from ...graph.buckets import sort_in_place
from ...parallel import for_each, spans
from ...sampling.rng import Rng
from ...sampling.shuffles import order_within, shuffled

_MAX_ROUNDS = 200
_MAX_IDLE_ROUNDS = 4
_MAX_TRIES = 64

# Whether each of some pairs, given as two arrays of nodes, may not be an edge.
Barred = Callable[[Array, Array], Array]


def pairing(rng: Rng, degrees: Array, groups: Array | None = None) -> Array:
    """A uniform matching of the stubs, as pairs of nodes. With ascending groups, each is matched within itself."""
    stubs = np.arange(len(degrees), dtype=id_type(len(degrees))).repeat(degrees)
    if groups is None:
        return shuffled(rng, stubs).reshape(-1, 2)
    return stubs.take(order_within(rng, len(stubs), groups.repeat(degrees))).reshape(-1, 2)


def ascending_keys(pairs: Array) -> Array:
    keys = np.empty(len(pairs), np.int64)

    def fill(span: slice) -> None:
        keys[span] = edge_keys(0, pairs[span], directed=False)

    for_each(fill, spans(len(keys), BATCH))
    sort_in_place(keys)
    return keys


def ends(keys: Array) -> tuple[Array, Array]:
    return keys >> 32, keys & 0xFFFF_FFFF


def key_of(u: Array, v: Array) -> Array:
    keys: Array = np.minimum(u, v) << 32 | np.maximum(u, v)
    return keys


def split_faulty(pairs: Array, barred: Barred = np.equal) -> tuple[Array, Array]:
    """As ascending keys: the sound edges, and then the barred ones and the repeats."""
    keys = ascending_keys(pairs)
    is_faulty = np.empty(len(keys), bool)
    for span in spans(len(keys), BATCH):
        is_faulty[span] = barred(*ends(keys[span]))
    is_faulty[1:] |= keys[1:] == keys[:-1]
    return keys[~is_faulty], keys[is_faulty]


def holds(ascending: Array, keys: Array) -> Array:
    if not len(ascending):
        return np.zeros(len(keys), bool)
    found: Array = ascending.take(np.searchsorted(ascending, keys), mode="clip") == keys
    return found


def _firsts(values: Array) -> Array:
    """Whether each value is the first of its kind."""
    is_first = np.zeros(len(values), bool)
    is_first[np.unique(values, return_index=True)[1]] = True
    return is_first


def repair(
    rng: Rng,
    sound: Array,
    faulty: Array,
    barred: Barred = np.equal,
    group_starts: Array | None = None,
) -> tuple[Array, Array]:
    """Switch each faulty edge {a, b} with a random sound one {c, d} into {a, c} and {b, d}, which keeps the degrees.

    With `group_starts`, the groups are runs of nodes, and edges switch within theirs. Returns the sound edges in
    ascending order, and the faulty ones for which no switch was found.
    """
    settled, idle = [], 0
    for _ in range(_MAX_ROUNDS):
        if not len(faulty) or not len(sound) or idle == _MAX_IDLE_ROUNDS:
            break
        first, count = np.zeros(len(faulty), np.int64), np.full(len(faulty), len(sound))
        if group_starts is not None:
            group = np.searchsorted(group_starts, faulty >> 32, side="right") - 1
            is_active = np.bincount(group, minlength=len(group_starts) - 1) > 0
            sizes = np.diff(np.searchsorted(sound, group_starts << 32))
            if 2 * sizes[is_active].sum() < len(
                sound
            ):  # the finished groups need not be carried along
                is_kept = is_active.repeat(sizes)
                settled.append(sound[~is_kept])
                sound, sizes = sound[is_kept], sizes * is_active
            first, count = (np.cumsum(sizes) - sizes)[group], sizes[group]

        # A round costs a pass over the sound edges anyway, so the last few faulty ones get many tries in it.
        tries = min(_MAX_TRIES, 1 + max(len(sound) // 8, 1000) // len(faulty))
        who = np.flatnonzero(count).repeat(tries)
        draws = rng.below(2 * count[who], len(who))
        partners = first[who] + (draws >> 1)
        (a, b), (low, high) = ends(faulty[who]), ends(sound[partners])
        c, d = np.where(draws & 1, low, high), np.where(draws & 1, high, low)
        one, other = key_of(a, c), key_of(b, d)
        good = np.flatnonzero(~(barred(a, c) | barred(b, d)) & (one != other))
        good = good[~holds(sound, one[good])]
        good = good[~holds(sound, other[good])]
        good = good[np.diff(who[good], prepend=-1) > 0]
        good = good[_firsts(partners[good])]
        good = good[
            _firsts(np.stack([one[good], other[good]], axis=1).ravel()).reshape(-1, 2).all(axis=1)
        ]

        idle = 0 if len(good) else idle + 1
        new = np.sort(np.concatenate([one[good], other[good]]))
        sound = _merged([np.delete(sound, partners[good]), new])
        faulty = np.delete(faulty, who[good])
        # A repeat whose twin was just switched away is sound as it stands.
        is_sound = (
            ~barred(*ends(faulty)) & ~holds(sound, faulty) & (np.diff(faulty, prepend=-1) != 0)
        )
        if is_sound.any():
            sound, faulty = _merged([sound, faulty[is_sound]]), faulty[~is_sound]
    return _merged([*settled, sound]) if settled else sound, faulty


def _merged(runs: list[Array]) -> Array:
    keys = np.concatenate(runs)
    keys.sort(kind="stable")  # which merges runs that are sorted already
    return keys


def simplified(keys: Array) -> Array:
    """Ascending keys without loops and repeats."""
    return without_repeats(keys[np.not_equal(*ends(keys))])
