"""Graphs that grow a node at a time. Each choice is a reference to an earlier edge, so many are resolved at once."""

import numpy as np

from ...errors import KnobError
from ...graph.arrays import BATCH, Array, new_edges, pair_up, require_room, without_repeats
from ...graph.core import Graph, adopt
from ...parallel import for_each, spans
from ...sampling.rng import Draws, Rng, rounds
from ...sampling.shuffles import permutation
from ...sampling.subsets import subset
from ..common.pair_spaces import all_pairs

# Below this many edges, a block of newcomers would mostly refer to itself, and plain Python is quicker.
_FEW_EDGES = 2048


def barabasi_albert(
    n: int, k: int, start: str, n0: int | None, graph: Graph | None, directed: bool, seed: int
) -> Graph:
    """A uniform place in the list of all edge ends so far is a node, drawn in proportion to its degree."""
    rng = Rng(seed, "barabasi-albert")
    first = graph.order if graph is not None else k if n0 is None else n0
    space = all_pairs(first, directed)
    known = graph.size if graph is not None else space.pairs if start == "complete" else 0
    edges = new_edges(n, known + (n - first) * k)
    for span in spans(known, BATCH):
        edges[span] = (
            pair_up(n, *space.ends(0, np.arange(span.start, span.stop)))
            if graph is None
            else graph.edges[span]
        )
    if (
        graph is not None
        and n > first
        and 0 < len(without_repeats(np.sort(graph.edges, axis=None))) < k
    ):
        raise KnobError(
            "too-few-targets", f"fewer than k={k} nodes of the starting graph have an edge; lower k"
        )

    added = edges[known:].reshape(n - first, k, 2)
    added[:, :, 0] = np.arange(first, n, dtype=edges.dtype)[:, None]
    done = 0
    if n > first and not known:  # no node has a degree yet
        added[0, :, 1], done = subset(rng, first, k), 1
    done = _attach_one_by_one(Draws(rng), edges, known, k, done)
    while done < n - first:
        # So few newcomers that each refers to about half an edge of the others.
        size = known + done * k
        count = min(n - first - done, max(1, min(2 * size // k, BATCH) // k))
        _attach_together(rng, edges, size, k, count)
        done += count
    return adopt(n, edges, directed, graph is not None and graph.multigraph)


def _attach_one_by_one(draws: Draws, edges: Array, known: int, k: int, done: int) -> int:
    size, enough = known + done * k, min(len(edges), max(_FEW_EDGES, 2 * k * k))
    if size >= enough:
        return done
    require_room(1, enough, extra_per_edge=100)
    ends = edges[:size].ravel().tolist()
    for node in edges[size:enough:k, 0].tolist():
        targets: set[int] = set()
        for _ in rounds("finding distinct targets", 100 * len(ends) + 1000):
            targets.add(ends[draws.below(len(ends))])
            if len(targets) == k:
                break
        for target in sorted(targets):
            ends += (node, target)
    edges.ravel()[: len(ends)] = ends
    return (len(ends) // 2 - known) // k


def _attach_together(rng: Rng, edges: Array, size: int, k: int, count: int) -> None:
    """The next `count` newcomers. A target is -1 until its node has k distinct ones, and references to it wait."""
    ends, targets = edges.ravel(), edges[size : size + count * k, 1].reshape(count, k)
    targets[:] = -1
    pending = np.arange(count)
    bounds = 2 * (size + k * pending)
    places = rng.below(bounds[:, None], (count, k))
    for _ in rounds("finding distinct targets", count + 100 * size):
        found = ends.take(places)
        ascending = np.sort(found, axis=1)
        has_repeat = np.zeros(len(pending), bool)
        has_repeat[np.nonzero(ascending[:, 1:] == ascending[:, :-1])[0]] = True
        is_waiting = ascending[:, 0] < 0
        again = has_repeat | is_waiting
        ascending[again] = -1
        targets[pending] = ascending
        if not again.any():
            return
        if len(rows := np.flatnonzero(has_repeat & ~is_waiting)):
            by_target = np.argsort(found[rows], axis=1, kind="stable")
            in_order = np.take_along_axis(found[rows], by_target, axis=1)
            row, column = np.nonzero(in_order[:, 1:] == in_order[:, :-1])
            places[rows[row], by_target[row, column + 1]] = rng.below(
                bounds[pending[rows[row]]], len(row)
            )
        pending, places = pending[again], places[again]


def dorogovtsev_mendes(n: int, seed: int) -> Graph:
    """Node v makes the edges 2v-3 and 2v-2: to the tail of the edge that it picks, and to that edge's head."""
    require_room(n, 2 * n, per_node=40)
    edges = new_edges(n, 2 * n - 3)
    edges[:3] = [[1, 0], [2, 1], [2, 0]]
    nodes = np.arange(3, n)
    picks = np.append([0, 0, 0], Rng(seed, "dorogovtsev-mendes").below(2 * nodes - 3, len(nodes)))
    edges[3:, 0] = nodes.repeat(2)
    edges[3::2, 1] = edges[picks[3:], 0]
    # The head of an even edge is the head of the edge that its node picked. Half of all edges end such a chain.
    sources = picks[3:].copy()
    pending = np.arange(len(sources))
    while len(pending := pending[(sources[pending] % 2 == 0) & (sources[pending] > 2)]):
        sources[pending] = picks[sources[pending] // 2 + 1]
    edges[4::2, 1] = edges[sources, 1]
    return adopt(n, edges)


def uniform_tree(n: int, directed: bool, seed: int) -> Graph:
    """Aldous's construction: the i-th node to arrive joins the min(U, i-1)-th, for U uniform below n.

    With the arrivals in random order it is exactly uniform, as a Prüfer sequence is, and it needs no step by step
    decoding. Node n-1 arrives first, so that every arc leads towards it.
    """
    require_room(n, n, per_node=20)
    rng, edges = Rng(seed, "tree"), new_edges(n, max(n - 1, 0))
    arrivals = np.concatenate([np.array([n - 1], edges.dtype), permutation(rng, len(edges))])

    def fill(span: slice) -> None:
        earlier = rng.child("parents", span.start).below(n, span.stop - span.start)
        edges[span, 0] = arrivals[1:][span]
        edges[span, 1] = arrivals.take(
            np.minimum(earlier, np.arange(span.start, span.stop), out=earlier)
        )

    for_each(fill, spans(len(edges), BATCH))
    return adopt(n, edges, directed)
