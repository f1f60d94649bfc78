"""Tools around block models: affinity matrices, endless streams of edges, and counts between blocks."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

import numpy as np

from .errors import KnobError, LimitError
from .graph import Graph
from .graph.arrays import Array
from .graph.neighbours import arcs
from .manifest.knobs import SEED, Knob
from .sampling import counts
from .sampling.rng import Rng

__all__ = [
    "affinity",
    "binomial",
    "block_counts",
    "edge_stream",
    "from_stream",
    "near_bipartite_affinity",
    "random_pairs",
]

_BATCH = 4096
_SIZES = Knob("sizes", "ints", min=0, max=2**40)


def _real(name: str, value: Any) -> float:
    return float(Knob(name, "real", min=0).accept(value))


def _whole(name: str, value: Any, least: int = 0) -> int:
    return int(Knob(name, "int", min=least, max=2**62).accept(value))


def affinity(internal: Sequence[float], external: float) -> Array:
    """The matrix with `internal` on its diagonal and `external` everywhere else."""
    diagonal = Knob("internal", "reals", min=0).accept(internal)
    matrix = np.full((len(diagonal), len(diagonal)), _real("external", external))
    np.fill_diagonal(matrix, diagonal)
    return matrix


def near_bipartite_affinity(
    communities: int, between: float, intra: float, noise: float = 0
) -> Array:
    """Blocks 2j and 2j+1 are the halves of community j: `between` across them, `intra` within each, `noise` on all."""
    halves = affinity([_real("intra", intra)] * 2, _real("between", between))
    return np.kron(np.eye(_whole("communities", communities)), halves) + _real("noise", noise)


def binomial(n: int, p: float, seed: int = 0) -> int:
    """One binomial draw, in constant time for any n."""
    chance = Knob("p", "probability", min=0, max=1).accept(p)
    return counts.binomial(Rng(SEED.accept(seed), "binomial"), _whole("n", n), chance)


def random_pairs(n: int, seed: int = 0) -> Iterator[tuple[int, int]]:
    """Endless independent uniform ordered pairs of nodes below n. The two may be equal."""
    rng, bound = Rng(SEED.accept(seed), "pairs"), _whole("n", n, least=1)
    return ((u, v) for _ in count() for u, v in rng.below(bound, (_BATCH, 2)).tolist())


def edge_stream(sizes: Sequence[int], affinity: Any, seed: int = 0) -> Iterator[tuple[int, int]]:
    """Endless independent ordered pairs of distinct nodes, each in proportion to the affinity of its blocks."""
    widths, rows = (
        np.array(_SIZES.accept(sizes), np.int64),
        Knob("affinity", "matrix", min=0).accept(affinity),
    )
    if len(rows) != len(widths) or any(len(row) != len(widths) for row in rows):
        raise KnobError(
            "sbm-block-mismatch",
            f"affinity must have {len(widths)} rows and columns, one for each block",
        )
    partners = widths - np.eye(len(widths), dtype=np.int64)
    matrix = np.array(rows).reshape(partners.shape) * (widths[:, None] * partners.astype(float) > 0)
    if not matrix.any():
        raise KnobError("edge-count-too-high", "no pair of distinct nodes has a positive affinity")
    # The pair of blocks is drawn first, so that small affinities cost no time.
    cumulative = np.cumsum(matrix / matrix.max() * widths[:, None] * partners)
    rng, starts = Rng(SEED.accept(seed), "edge-stream"), np.cumsum(widths) - widths

    def batch() -> Iterator[tuple[int, int]]:
        a, b = np.divmod(
            np.searchsorted(cumulative, (1 - rng.reals(_BATCH)) * cumulative[-1]), len(widths)
        )
        tails, heads = rng.below(widths[a], _BATCH), rng.below(partners[a, b], _BATCH)
        heads += (a == b) & (heads >= tails)
        return zip((starts[a] + tails).tolist(), (starts[b] + heads).tolist(), strict=True)

    return (pair for _ in count() for pair in batch())


def from_stream(
    n: int, m: int, stream: Iterable[tuple[int, int]], *, patience: int = 1_000_000
) -> Graph:
    """The undirected graph of the first m distinct pairs of a stream, or of all if it ends sooner.

    A pair with an end outside 0..n-1 is passed over. After `patience` pairs in a row that add nothing, it gives up.
    """
    n, m, idle = _whole("n", n), _whole("m", m), 0
    edges: dict[tuple[int, int], None] = {}
    for u, v in stream if m else ():
        pair = (min(u, v), max(u, v))
        idle = idle + 1 if pair in edges or pair[0] < 0 or pair[1] >= n else 0
        if not idle:
            edges[pair] = None
        if len(edges) == m:
            break
        if idle >= patience:
            message = f"after {len(edges):,} edges, {patience:,} pairs in a row added none; lower m, or raise patience"
            raise LimitError("draws-exhausted", message)
    return Graph(n, edges)


def block_counts(graph: Graph, sizes: Sequence[int] | None = None) -> Array:
    """Entry (a, b) counts the arcs from block a to block b. An undirected edge inside a block counts twice.

    The blocks are runs of nodes of the given sizes, or else those of the graph's `block_id` or `community_id`.
    """
    if sizes is None:
        blocks = graph.node_data.get("block_id", graph.node_data.get("community_id"))
        if blocks is None or blocks.dtype.kind not in "iu" or blocks.min(initial=0) < 0:
            raise KnobError(
                "sbm-block-mismatch",
                "the graph has no block_id or community_id from 0 up; give sizes",
            )
        k = int(blocks.max(initial=-1)) + 1
    else:
        if sum(widths := _SIZES.accept(sizes)) != graph.order:
            raise KnobError(
                "sbm-block-mismatch",
                f"the sizes add up to {sum(widths)}, and the order is {graph.order}",
            )
        blocks, k = np.arange(len(widths)).repeat(widths), len(widths)
    tails, heads = blocks[arcs(graph)[0]].astype(np.int64).T
    return np.bincount(tails * k + heads, minlength=k * k).reshape(k, k)
