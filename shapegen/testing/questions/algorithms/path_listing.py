"""Listing paths and cycles, of which there may be exponentially many."""

import math
from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import pairwise

from .sorted_arcs import SortedArcs
from .work_limit import WorkLimit

Path = tuple[int, ...]
# Paths or cycles, each with the number of ways to choose its edges among parallel ones.
Listing = list[tuple[Path, int]]
# For each node, a number for each of its out-neighbours: a weight, or a count of parallel arcs.
Neighbours = Sequence[Mapping[int, int]]


def arc_counts(arcs: SortedArcs) -> list[dict[int, int]]:
    """For each node, how many arcs lead to each of its out-neighbours."""
    counts: list[dict[int, int]] = [{} for _ in range(arcs.order)]
    for tail, head in zip(arcs.tails.tolist(), arcs.heads.tolist(), strict=True):
        counts[tail][head] = counts[tail].get(head, 0) + 1
    return counts


def _paths_from(
    counts: Neighbours, source: int, limit: WorkLimit, least_node: int = 0
) -> Iterator[list[int]]:
    """Backtracking: each simple path from the source, in one list that keeps changing."""
    path = [source]
    on_path = {source}
    choices = [iter(counts[source])]
    yield path
    while path:
        for head in choices[-1]:
            if head >= least_node and head not in on_path:
                limit.spend(1 + len(counts[head]))
                path.append(head)
                on_path.add(head)
                choices.append(iter(counts[head]))
                yield path
                break
        else:
            choices.pop()
            on_path.remove(path.pop())


def _ways_along(counts: Neighbours, walk: Sequence[int]) -> int:
    return math.prod(counts[tail][head] for tail, head in pairwise(walk))


def simple_paths(counts: Neighbours, source: int, target: int, limit: WorkLimit) -> Listing:
    """The paths from the source to the target that repeat no node."""
    onward = _leading_to(counts, target)
    found = []
    for path in _paths_from(onward, source, limit):
        if path[-1] == target:
            limit.spend(len(path))
            found.append((tuple(path), _ways_along(counts, path)))
    return found


def _leading_to(counts: Neighbours, target: int) -> Neighbours:
    """Without the arcs out of the target, and those from which it cannot be reached."""
    before: list[list[int]] = [[] for _ in counts]
    for tail, heads in enumerate(counts):
        for head in heads:
            before[head].append(tail)
    onward: list[dict[int, int]] = [{} for _ in counts]
    queue = [target]
    for head in queue:
        for tail in before[head]:
            if tail == target:
                continue
            if not onward[tail]:
                queue.append(tail)
            onward[tail][head] = counts[tail][head]
    return onward


def standard_cycle(cycle: Sequence[int], directed: bool) -> Path:
    """The cycle from its least node, and if undirected towards the lesser neighbour."""
    start = cycle.index(min(cycle))
    turned = (*cycle[start:], *cycle[:start])
    if directed:
        return turned
    return min(turned, (turned[0], *turned[:0:-1]))


def simple_cycles(counts: Neighbours, directed: bool, limit: WorkLimit) -> Listing:
    """Tiernan's algorithm: find each cycle as a path from its least node that can be closed.

    Each is a `standard_cycle`.
    """
    found = []
    for start in range(len(counts)):
        for path in _paths_from(counts, start, limit, least_node=start):
            if start not in counts[path[-1]]:
                continue
            limit.spend(len(path))
            if directed or len(path) == 1 or path[1] < path[-1]:
                found.append((tuple(path), _ways_along(counts, [*path, start])))
            elif len(path) == 2 and counts[start][path[1]] > 1:
                found.append((tuple(path), math.comb(counts[start][path[1]], 2)))
    return found


def has_hamiltonian_cycle(counts: Neighbours, limit: WorkLimit) -> bool:
    """The Held-Karp states, a last node and a set of visited nodes, searched depth first."""
    order = len(counts)
    everything = (1 << order) - 1
    stack = [(0, 1)]
    seen = set(stack)
    while stack:
        last, visited = stack.pop()
        if visited == everything and 0 in counts[last]:
            return True
        limit.spend(len(counts[last]) * (1 + order // 64))
        for head in counts[last]:
            state = (head, visited | (1 << head))
            if not (visited >> head) & 1 and state not in seen:
                seen.add(state)
                stack.append(state)
    return False


def lightest_walk_weights(
    arcs: SortedArcs, source: int, target: int, count: int, limit: WorkLimit
) -> list[int]:
    """Dijkstra's algorithm, in which each node may leave the heap `count` times."""
    weights = arcs.weights.values
    visits = [0] * arcs.order
    found: list[int] = []
    heap = [(0, source)]
    while heap and len(found) < count:
        distance, node = heappop(heap)
        if visits[node] == count:
            continue
        visits[node] += 1
        if node == target:
            found.append(distance)
        limit.spend(1 + len(arcs.out_of(node)))
        for arc in arcs.out_of(node):
            heappush(heap, (distance + weights[arc], arcs.head_of[arc]))
    return found


def lightest_path_weights(
    arcs: SortedArcs, source: int, target: int, count: int, limit: WorkLimit
) -> list[int]:
    """Yen's algorithm in Lawler's form, for a graph without parallel edges.

    A heap entry stands for all the paths that begin with `fixed` given nodes and do not go on to a
    barred one. Taking its lightest path splits the rest by where they leave that path.
    """
    weights: list[dict[int, int]] = [{} for _ in range(arcs.order)]
    for tail, head, weight in zip(arcs.tails.data, arcs.head_of, arcs.weights.values, strict=True):
        weights[tail][head] = weight
    heap: list[tuple[int, Path, int, Path]] = []

    def offer(beginning: Path, barred: Path) -> None:
        path = _lightest_completion(weights, beginning, barred, target, limit)
        if path:
            total = sum(weights[tail][head] for tail, head in pairwise(path))
            heappush(heap, (total, path, len(beginning), barred))

    offer((source,), ())
    found = []
    while heap:
        total, path, fixed, barred = heappop(heap)
        found.append(total)
        if len(found) == count:
            break
        for length in range(fixed, len(path)):
            offer(path[:length], (*barred, path[length]))
            barred = ()
    return found


def _lightest_completion(
    weights: Neighbours, beginning: Path, barred: Path, target: int, limit: WorkLimit
) -> Path | None:
    """Dijkstra's algorithm from the end of a path, whose next node may not be a barred one."""
    limit.spend(len(beginning))
    start = beginning[-1]
    parents = dict.fromkeys(beginning[:-1], start)
    heap = [(0, start, start)]
    while heap and target not in parents:
        distance, node, parent = heappop(heap)
        if node in parents:
            continue
        parents[node] = parent
        limit.spend(1 + len(weights[node]))
        for head, weight in weights[node].items():
            if head not in parents and not (node == start and head in barred):
                heappush(heap, (distance + weight, head, node))
    if target not in parents:
        return None
    ending = []
    node = target
    while node != start:
        ending.append(node)
        node = parents[node]
    return (*beginning, *reversed(ending))
