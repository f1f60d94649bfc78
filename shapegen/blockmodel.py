"""Tools for stochastic block models: affinity matrices, streams of edges, and edge counts.

A block is a group of nodes with consecutive numbers. Entry (a, b) of an affinity matrix says how
likely an edge from block a to block b is, relative to the other entries.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from .arguments import MAX_SEED, list_of, real_number, real_numbers, whole_number, whole_numbers
from .errors import KnobError, LimitError
from .graph import Graph
from .graph.arrays import MAX_ORDER, Array
from .graph.neighbours import arcs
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

# The pairs that are drawn at a time. What a seed gives depends on it.
_BATCH = 4096
_MAX_BLOCK_SIZE = 2**40
_MAX_COUNT = 2**62


def affinity(internal: Sequence[float], external: float) -> NDArray[np.float64]:
    """Make an affinity matrix with one value for all pairs of different blocks.

    Args:
        internal: The affinity within each block, from 0 up. These make the diagonal.
        external: The affinity between any two blocks, from 0 up.

    Returns:
        A square matrix with a row for each block.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`.

    Example:
        >>> import shapegen as sg
        >>> sg.blockmodel.affinity([0.5, 0.4], 0.1).tolist()
        [[0.5, 0.1], [0.1, 0.4]]
    """
    diagonal = real_numbers("internal", internal, least=0)
    external = real_number("external", external, least=0)
    matrix = np.full((len(diagonal), len(diagonal)), external)
    np.fill_diagonal(matrix, diagonal)
    return matrix


def near_bipartite_affinity(
    communities: int, between: float, intra: float, noise: float = 0
) -> NDArray[np.float64]:
    """Make the affinity matrix of communities that each have two halves.

    Blocks 2j and 2j+1 are the halves of community j.

    Args:
        communities: The number of communities.
        between: The affinity between the two halves of a community.
        intra: The affinity within each half.
        noise: What is added to every entry.

    Returns:
        A square matrix with two rows for each community.

    Raises:
        KnobError: `knob-wrong-type`, or `knob-out-of-range` for a negative value.

    Example:
        >>> import shapegen as sg
        >>> print(sg.blockmodel.near_bipartite_affinity(2, between=7, intra=1))
        [[1. 7. 0. 0.]
         [7. 1. 0. 0.]
         [0. 0. 1. 7.]
         [0. 0. 7. 1.]]
    """
    intra = real_number("intra", intra, least=0)
    between = real_number("between", between, least=0)
    communities = whole_number("communities", communities, 0, _MAX_COUNT)
    noise = real_number("noise", noise, least=0)
    one_community = affinity([intra, intra], between)
    block_diagonal: Array = np.kron(np.eye(communities), one_community)
    return block_diagonal + noise


def binomial(n: int, p: float, seed: int = 0) -> int:
    """Make one binomial draw, in constant time for any n.

    Args:
        n: The number of trials, up to 2**62.
        p: The chance that a trial succeeds.
        seed: Picks the draw. The same seed always gives the same one.

    Returns:
        The number of successes.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`.

    Example:
        >>> import shapegen as sg
        >>> successes = sg.blockmodel.binomial(10**12, 0.25, seed=1)
        >>> round(successes / 10**12, 4)
        0.25
    """
    p = real_number("p", p, 0, 1)
    rng = _seeded_rng(seed, "binomial")
    n = whole_number("n", n, 0, _MAX_COUNT)
    return counts.binomial(rng, n, p)


def random_pairs(n: int, seed: int = 0) -> Iterator[tuple[int, int]]:
    """Draw independent uniform ordered pairs of nodes, without end.

    Args:
        n: The number of nodes, from 1 up.
        seed: Picks the sequence. The same seed always gives the same one.

    Returns:
        An endless iterator of pairs of nodes below n. The two nodes of a pair may be equal.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`.

    Example:
        >>> import shapegen as sg
        >>> from itertools import islice
        >>> pairs = sg.blockmodel.random_pairs(2, seed=1)
        >>> sorted(set(islice(pairs, 100)))
        [(0, 0), (0, 1), (1, 0), (1, 1)]
    """
    rng = _seeded_rng(seed, "pairs")
    n = whole_number("n", n, 1, MAX_ORDER)
    return _uniform_pairs(rng, n)


def _uniform_pairs(rng: Rng, n: int) -> Iterator[tuple[int, int]]:
    while True:
        tails, heads = rng.below(n, (_BATCH, 2)).T
        yield from zip(tails.tolist(), heads.tolist(), strict=True)


def edge_stream(
    sizes: Sequence[int], affinity: Sequence[Sequence[float]] | Array, seed: int = 0
) -> Iterator[tuple[int, int]]:
    """Draw independent ordered pairs of distinct nodes of a block model, without end.

    Args:
        sizes: The number of nodes in each block.
        affinity: A square matrix with a row for each block. The chance of a pair of nodes is in
            proportion to the entry for their blocks.
        seed: Picks the sequence. The same seed always gives the same one.

    Returns:
        An endless iterator of pairs, which may repeat. `from_stream` makes a graph of them.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`; `sbm-block-mismatch` if the matrix
            does not fit the sizes; `edge-count-too-high` if no pair has a positive affinity.

    Example:
        >>> import shapegen as sg
        >>> from itertools import islice
        >>> pairs = sg.blockmodel.edge_stream([1, 2], [[0, 1], [0, 0]])
        >>> sorted(set(islice(pairs, 100)))
        [(0, 1), (0, 2)]
    """
    block_sizes = np.array(_checked_sizes(sizes), np.int64)
    matrix = _checked_affinity(affinity, len(block_sizes))

    # Entry (a, b) is the number of nodes of block b that a node of block a can be paired with.
    partners = block_sizes - np.eye(len(block_sizes), dtype=np.int64)
    has_pairs = block_sizes[:, None] * partners.astype(float) > 0
    matrix = matrix * has_pairs
    if not matrix.any():
        raise KnobError("edge-count-too-high", "no pair of distinct nodes has a positive affinity")
    block_pair_weights = matrix / matrix.max() * block_sizes[:, None] * partners
    rng = _seeded_rng(seed, "edge-stream")
    return _pairs_by_blocks(rng, block_sizes, partners, np.cumsum(block_pair_weights))


def _pairs_by_blocks(
    rng: Rng, block_sizes: Array, partners: Array, cumulative_weights: Array
) -> Iterator[tuple[int, int]]:
    """Draw a pair of blocks by inverse transform sampling, and then a node of each.

    No draw is rejected, so small affinities cost no time.
    """
    first_nodes = np.cumsum(block_sizes) - block_sizes
    while True:
        targets = (1 - rng.reals(_BATCH)) * cumulative_weights[-1]
        block_pairs = np.searchsorted(cumulative_weights, targets)
        tail_blocks, head_blocks = np.divmod(block_pairs, len(block_sizes))
        tails = rng.below(block_sizes[tail_blocks], _BATCH)
        heads = rng.below(partners[tail_blocks, head_blocks], _BATCH)
        # Within one block, the head is drawn from the other nodes, so it steps over the tail.
        heads += (tail_blocks == head_blocks) & (heads >= tails)
        tails += first_nodes[tail_blocks]
        heads += first_nodes[head_blocks]
        yield from zip(tails.tolist(), heads.tolist(), strict=True)


def from_stream(
    n: int, m: int, stream: Iterable[tuple[int, int]], *, patience: int = 1_000_000
) -> Graph:
    """Make the undirected graph of the first m distinct pairs of an iterable.

    Args:
        n: The number of nodes.
        m: The number of edges wanted.
        stream: Pairs of nodes, such as those of `edge_stream` or `random_pairs`. A pair with an
            end outside 0..n-1 is skipped.
        patience: How many pairs in a row may add no edge before this gives up, from 1 up.

    Returns:
        A graph with m edges, or with fewer if the pairs run out.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`.
        LimitError: `draws-exhausted`, after `patience` pairs in a row that add no edge.

    Example:
        >>> import shapegen as sg
        >>> pairs = [(0, 1), (1, 0), (0, 9), (2, 1), (0, 2)]
        >>> sg.blockmodel.from_stream(3, 2, pairs).edges.tolist()
        [[0, 1], [1, 2]]
    """
    n = whole_number("n", n, 0, MAX_ORDER)
    m = whole_number("m", m, 0, _MAX_COUNT)
    most_skipped = math.inf
    if not (isinstance(patience, float) and patience == math.inf):
        most_skipped = real_number("patience", patience, least=1)
    if m == 0:
        return Graph(n)

    edges: dict[tuple[int, int], None] = {}  # a set that keeps its order
    skipped_in_a_row = 0
    for u, v in stream:
        low = min(u, v)
        high = max(u, v)
        if (low, high) in edges or low < 0 or high >= n:
            skipped_in_a_row += 1
        else:
            edges[low, high] = None
            skipped_in_a_row = 0
        if len(edges) == m:
            break
        if skipped_in_a_row >= most_skipped:
            raise LimitError(
                "draws-exhausted",
                f"after {len(edges):,} edges, {skipped_in_a_row:,} pairs in a row added none; "
                "lower m, or raise patience",
            )
    return Graph(n, edges)


def block_counts(graph: Graph, sizes: Sequence[int] | None = None) -> NDArray[np.intp]:
    """Count the edges between each two blocks.

    Args:
        graph: Any graph.
        sizes: The number of nodes in each block. Without them, the blocks are those of the
            graph's node data `block_id` or `community_id`.

    Returns:
        A square matrix whose entry (a, b) counts the arcs from block a to block b. An undirected
        edge is an arc each way, so one inside a block counts twice, unless it is a loop.

    Raises:
        KnobError: `knob-wrong-type` or `knob-out-of-range`; `sbm-block-mismatch` if the sizes do
            not add up to the order, or if there are neither sizes nor such node data.

    Example:
        >>> import shapegen as sg
        >>> sg.blockmodel.block_counts(sg.build("complete", n=4), [3, 1]).tolist()
        [[6, 3], [3, 0]]
    """
    if sizes is None:
        block_of = _blocks_from_node_data(graph)
        blocks = int(block_of.max(initial=-1)) + 1
    else:
        sizes = _checked_sizes(sizes)
        if sum(sizes) != graph.order:
            message = f"the sizes add up to {sum(sizes)}, and the order is {graph.order}"
            raise KnobError("sbm-block-mismatch", message)
        blocks = len(sizes)
        block_of = np.arange(blocks).repeat(sizes)

    pairs, _ = arcs(graph)
    tail_blocks, head_blocks = block_of[pairs].astype(np.int64).T
    cells = tail_blocks * blocks + head_blocks
    return np.bincount(cells, minlength=blocks * blocks).reshape(blocks, blocks)


def _blocks_from_node_data(graph: Graph) -> Array:
    block_of = graph.node_data.get("block_id", graph.node_data.get("community_id"))
    if block_of is None or block_of.dtype.kind not in "iu" or block_of.min(initial=0) < 0:
        message = "the graph has no block_id or community_id from 0 up; give sizes"
        raise KnobError("sbm-block-mismatch", message)
    return block_of


def _seeded_rng(seed: object, key: str) -> Rng:
    return Rng(whole_number("seed", seed, 0, MAX_SEED), key)


def _checked_sizes(sizes: object) -> list[int]:
    return whole_numbers("sizes", sizes, 0, _MAX_BLOCK_SIZE)


def _checked_affinity(affinity: object, blocks: int) -> Array:
    rows = []
    for index, row in enumerate(list_of("affinity", affinity)):
        rows.append(real_numbers(f"affinity[{index}]", row, least=0))
    if len(rows) != blocks or any(len(row) != blocks for row in rows):
        message = f"affinity must have {blocks} rows and columns, one for each block"
        raise KnobError("sbm-block-mismatch", message)
    return np.array(rows).reshape(blocks, blocks)
