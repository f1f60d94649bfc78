"""Counts of matchings and of colourings, by dynamic programming along a sweep of the nodes."""

from collections import Counter

from .declaration import Cost, Form, declare
from .parts import is_clique, masks_along, sweeps
from .view import View, bits


@declare(
    meaning="The number of sets of edges that cover each node exactly once, ignoring direction "
    "and loops. Parallel edges give different sets.",
    cost=Cost.EXPONENTIAL,
)
def perfect_matchings(view: View) -> int:
    if view.order % 2:
        return 0
    components = list(sweeps(view))
    if any(len(nodes) % 2 for nodes in components):
        return 0
    multiplicities = view.links.data.tolist()
    row_starts = view.links.indptr.tolist()
    place = {node: index for nodes in components for index, node in enumerate(nodes)}

    # A state has bit i set if the node i places on is already matched.
    ways = Counter({0: 1})
    for nodes in components:
        for u in nodes:
            partners = []
            for entry, v in enumerate(view.neighbours[u], row_starts[u]):
                if place[v] > place[u]:
                    view.spend((place[v] - place[u]) // 2000)
                    partners.append((1 << place[v] - place[u], multiplicities[entry]))
            ways = _match_next_node(view, ways, partners)
    return ways[0]


def _match_next_node(
    view: View, ways: Counter[int], partners: list[tuple[int, int]]
) -> Counter[int]:
    """`partners` has the bit of each later neighbour, with the number of edges to it."""
    longest = max(max(ways, default=0), max(ways.values(), default=0)).bit_length()
    view.spend(len(ways) * (1 + len(partners) // 3) * (1 + longest // 2000))
    after: Counter[int] = Counter()
    for matched, count in ways.items():
        if matched & 1:
            after[matched >> 1] += count
            continue
        for partner, edges in partners:
            if not matched & partner:
                after[(matched | partner) >> 1] += count * edges
    return after


@declare(
    meaning="The coefficients, constant term first, of the polynomial that counts the proper "
    "colourings with x colours. It is [0] if there is a loop.",
    cost=Cost.EXPONENTIAL,
    form=Form.LIST,
)
def chromatic_polynomial(view: View) -> list[int]:
    """Kronecker substitution: with x a large power of two, the count's digits are the coefficients.

    Their absolute values add up to the number of acyclic orientations, by Stanley's theorem. Such
    an orientation is known from its out-degrees, which bounds them.
    """
    if view.loops:
        return [0]
    view.spend_linear(1)
    digit_bits = 2 + sum(degree.bit_length() for degree in view.simple_degrees.tolist())
    steps_per_sum = 1 + view.order * digit_bits // 10_000
    view.spend(2 * view.order * steps_per_sum)

    count = 1
    core, degrees = _without_simplicial_nodes(view)
    for degree in degrees:  # its neighbours have different colours, and it may take any other
        count = (count << digit_bits) - count * degree
    count = _times_colourings(view, count, masks_along(view, core), digit_bits, steps_per_sum)

    coefficients = []
    half = 1 << digit_bits - 1
    for _ in range(view.order + 1):
        count += half  # so that a negative coefficient borrows nothing from the next
        coefficients.append((count & 2 * half - 1) - half)
        count >>= digit_bits
    return coefficients


def _without_simplicial_nodes(view: View) -> tuple[list[int], list[int]]:
    """Remove nodes whose neighbours are a clique. Gives a sweep of the rest, and their degrees."""
    rows = view.masks(view.links)
    left = view.full_mask
    degrees = []
    waiting = list(range(view.order))
    while waiting:
        node = waiting.pop()
        if not left >> node & 1:
            continue
        around = rows[node] & left
        view.spend((1 + around.bit_count()) * view.mask_cost)
        if is_clique(rows, around):
            left ^= 1 << node
            degrees.append(around.bit_count())
            waiting += bits(around)
    return [node for nodes in sweeps(view) for node in nodes if left >> node & 1], degrees


def _times_colourings(
    view: View, factor: int, rows: list[int], digit_bits: int, steps_per_sum: int
) -> int:
    """`factor` times the number of colourings with 2**digit_bits colours.

    A state has, for each colour that still matters, the mask of the later nodes that it is banned
    from. Bit 0 is the next node.
    """
    ways: Counter[tuple[int, ...]] = Counter({(): factor})
    for node, row in enumerate(rows):
        later_neighbours = row >> node + 1
        view.spend(sum(1 + len(state) for state in ways) * (1 + steps_per_sum))
        after: Counter[tuple[int, ...]] = Counter()
        for state, count in ways.items():
            bans = [banned >> 1 for banned in state]
            for colour, banned in enumerate(state):
                if not banned & 1:
                    widened = list(bans)
                    widened[colour] |= later_neighbours
                    after[_state(widened)] += count
            with_another_colour = (count << digit_bits) - count * len(state)
            after[_state([*bans, later_neighbours])] += with_another_colour
        ways = after
    return ways[()]


def _state(bans: list[int]) -> tuple[int, ...]:
    return tuple(sorted(filter(None, bans)))
