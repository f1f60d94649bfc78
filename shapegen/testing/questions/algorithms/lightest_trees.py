"""The weights of minimum arborescences and Steiner trees, for weights that are whole numbers."""

from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush

from .work_limit import WorkLimit

_STEPS = 3_000_000
WeightByPair = Mapping[tuple[int, int], int]


def arborescence_weight(order: int, arcs: WeightByPair, root: int) -> int | None:
    """The least weight of an arborescence that spans all nodes from the root, if there is one.

    Chu, Liu and Edmonds's algorithm, grown along a path: a node pays for its lightest arc in, which
    makes its other arcs that much cheaper. Follow those arcs backwards, and contract each cycle.
    """
    work = WorkLimit(_STEPS)
    arcs_in: list[dict[int, int]] = [{} for _ in range(order)]
    for (tail, head), weight in arcs.items():
        arcs_in[head][tail] = weight
    merged_into = list(range(order))
    members = [[node] for node in range(order)]
    rooted = {root}
    total = 0
    for start in range(order):
        path = [merged_into[start]]
        while path[-1] not in rooted:
            node = path[-1]
            work.spend(len(arcs_in[node]) + len(path))
            entering = {u: weight for u, weight in arcs_in[node].items() if merged_into[u] != node}
            if not entering:
                return None
            tail = min(entering, key=entering.__getitem__)
            total += entering[tail]
            arcs_in[node] = {u: weight - entering[tail] for u, weight in entering.items()}
            before = merged_into[tail]
            if before not in path:
                path.append(before)
                continue
            while path[-1] != before:
                on_cycle = path.pop()
                work.spend(len(members[on_cycle]) + len(arcs_in[on_cycle]))
                members[before] += members[on_cycle]
                for member in members[on_cycle]:
                    merged_into[member] = before
                for u, weight in arcs_in[on_cycle].items():
                    arcs_in[before][u] = min(weight, arcs_in[before].get(u, weight))
        rooted.update(path)
    return total


def steiner_weight(order: int, edges: WeightByPair, terminals: Sequence[int]) -> int:
    """The least weight of a tree that holds the terminals, which are connected to each other.

    Dreyfus and Wagner's dynamic programme: the best tree for a set of terminals and one more node
    is a shortest path from that node to where two trees for parts of the set meet.
    """
    last, *others = terminals
    work = WorkLimit(_STEPS)
    work.spend(2 ** len(others) * (order + 2 * len(edges)))
    work.spend(3 ** len(others) * order // 2)
    neighbours: list[dict[int, int]] = [{} for _ in range(order)]
    for (u, v), weight in edges.items():
        neighbours[u][v] = neighbours[v][u] = weight

    best = {0: {last: 0}}  # by the set, as a bit mask, and then by the further node
    for subset in range(1, 1 << len(others)):
        meeting: dict[int, int] = {}
        if subset.bit_count() == 1:
            meeting[others[subset.bit_length() - 1]] = 0
        part = (subset - 1) & subset
        while part > subset ^ part:
            for node, weight in best[part].items():
                both = weight + best[subset ^ part][node]
                meeting[node] = min(both, meeting.get(node, both))
            part = (part - 1) & subset
        best[subset] = _spread(neighbours, meeting)
    return best[(1 << len(others)) - 1][last]


def _spread(neighbours: list[dict[int, int]], starts: dict[int, int]) -> dict[int, int]:
    """Dijkstra's algorithm, from nodes that each begin at a distance of their own."""
    distances: dict[int, int] = {}
    heap = [(distance, node) for node, distance in starts.items()]
    heapify(heap)
    while heap:
        distance, node = heappop(heap)
        if node not in distances:
            distances[node] = distance
            for other, weight in neighbours[node].items():
                if other not in distances:
                    heappush(heap, (distance + weight, other))
    return distances
