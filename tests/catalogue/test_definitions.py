"""Networks, geometries, orders and tilings, each beside a slow construction from its definition, node for node."""

from itertools import combinations, product

import networkx as nx
import pytest
from quick_sample import for_definition
from support import edge_set

import shapegen as sg


def related(nodes, leads_to):
    """Every ordered pair is tried, and a node's number is its place in the list."""
    nodes = list(nodes)
    return len(nodes), [
        (i, j)
        for (i, a), (j, b) in product(enumerate(nodes), repeat=2)
        if i != j and leads_to(a, b)
    ]


def beside(a, b):
    return sum(abs(x - y) for x, y in zip(a, b, strict=True)) == 1


def fat_tree(k):
    half, pods = range(k // 2), range(k)
    layers = {
        "core": [half, half],
        "upper": [pods, half],
        "lower": [pods, half],
        "host": [pods, half, half],
    }

    def link(a, b):
        kinds = {
            ("core", "upper"): a[1] == b[2],
            ("upper", "lower"): a[1] == b[1],
            ("lower", "host"): a[1:] == b[1:3],
        }
        return kinds.get((a[0], b[0]))

    return related(
        ((kind, *place) for kind, ranges in layers.items() for place in product(*ranges)), link
    )


def dragonfly(a, h):
    groups = a * h + 1

    def serves(router, group):
        return any((router[0] + router[1] * h + port + 1) % groups == group for port in range(h))

    routers = product(range(groups), range(a))
    return related(routers, lambda x, y: x[0] == y[0] or (serves(x, y[0]) and serves(y, x[0])))


def mesh_of_trees(d):
    """A node is the prefixes of the row and the column of the leaves below it."""
    prefixes = [word for length in range(d) for word in product((0, 1), repeat=length)]
    lines = list(product((0, 1), repeat=d))
    nodes = [
        *product(lines, lines),
        *product(lines, prefixes),
        *((p, line) for line in lines for p in prefixes),
    ]
    return related(nodes, lambda a, b: a in ((b[0][:-1], b[1]), (b[0], b[1][:-1])))


def levels_of_grids(h, dimensions):
    cells = [
        (level, cell)
        for level in range(h + 1)
        for cell in product(range(2**level), repeat=dimensions)
    ]
    return related(
        cells, lambda a, b: beside(a[1], b[1]) if a[0] == b[0] else a == (b[0] - 1, halved(b[1]))
    )


def halved(cell):
    return tuple(x // 2 for x in cell)


def pyramid(h):
    return levels_of_grids(h, 2)


def x_tree(h):
    return levels_of_grids(h, 1)


def chimera(m, n, t):
    def coupled(a, b):
        r, c, side, k = a
        return b[:3] == (r, c, 1 - side) or b == ((r, c + 1, 1, k) if side else (r + 1, c, 0, k))

    return related(product(range(m), range(n), range(2), range(t)), coupled)


def knodel(n, d):
    steps = {2**p - 1 for p in range(d)}
    return related(
        product(range(n // 2), (1, 2)),
        lambda a, b: a[1] < b[1] and (b[0] - a[0]) % (n // 2) in steps,
    )


def homogeneous_points(q):
    return [
        *((x, y, 1) for x in range(q) for y in range(q)),
        *((1, slope, 0) for slope in range(q)),
        (0, 1, 0),
    ]


def conjugate(a, b, q):
    return (a[0] * b[0] - a[1] * b[2] - a[2] * b[1]) % q == 0


def projective_plane(q):
    return related(
        product((0, 1), homogeneous_points(q)),
        lambda a, b: a[0] < b[0] and conjugate(a[1], b[1], q),
    )


def polarity(q):
    return related(homogeneous_points(q), lambda a, b: conjugate(a, b, q))


def keller(d):
    def apart(a, b):
        gaps = [abs(x - y) for x, y in zip(a, b, strict=True) if x != y]
        return len(gaps) >= 2 and 2 in gaps

    return related(product(range(4), repeat=d), apart)


def bipartite_kneser(n, k):
    subsets = map(set, combinations(range(n), k))
    return related(
        (side for subset in subsets for side in (subset, set(range(n)) - subset)), set.__lt__
    )


def boolean_lattice(n):
    subsets = ({i for i in range(n) if u >> i & 1} for u in range(2**n))
    return related(subsets, lambda a, b: a < b and len(b - a) == 1)


def pebbling_pyramid(h):
    """A node is the interval of the sources on which it depends."""
    spans = [(first, first + length) for length in range(h + 1) for first in range(h + 1 - length)]
    return related(spans, lambda a, b: b in ((a[0] - 1, a[1]), (a[0], a[1] + 1)))


def shift_graph(n):
    return related(
        sorted(combinations(range(n), 2), key=lambda pair: pair[::-1]), lambda a, b: a[1] == b[0]
    )


def half_graph(n):
    return related(product((0, 1), range(n)), lambda a, b: a[0] < b[0] and a[1] <= b[1])


def klein_bottle(m, n):
    def images(r, c):
        return [(r, c), (r, c + n), (r + m, n - 1 - c)]

    return related(
        product(range(m), range(n)), lambda a, b: any(beside(a, image) for image in images(*b))
    )


def rose_window(n, a, r):
    steps = {("rim", "rim"): [1], ("hub", "rim"): [0, a], ("hub", "hub"): [r], ("rim", "hub"): []}
    return related(
        product(("rim", "hub"), range(n)), lambda x, y: (y[1] - x[1]) % n in steps[x[0], y[0]]
    )


def kagome(m, n, periodic):
    """The sites of a triangular lattice, less those with two odd coordinates."""
    sites = [
        (2 * r + y, 2 * c + x)
        for r in range(m)
        for c in range(n)
        for y, x in ((0, 0), (0, 1), (1, 0))
    ]

    def near(a, b):
        steps = [(a[0] + y, a[1] + x) for y, x in ((0, 1), (1, 0), (1, -1))]
        return b in ([(y % (2 * m), x % (2 * n)) for y, x in steps] if periodic else steps)

    return related(sites, near)


def sierpinski_carpet(n):
    cells, ring = [(0, 0)], [(0, 0), (0, 1), (0, 2), (1, 2), (2, 2), (2, 1), (2, 0), (1, 0)]
    for _ in range(n):
        cells = [(3 * r + y, 3 * c + x) for r, c in cells for y, x in ring]
    return related(cells, beside)


CASES = {
    fat_tree: {"k": (2, 4, 8)},
    dragonfly: {"a": (2, 3, 6), "h": (1, 4)},
    mesh_of_trees: {"d": (1, 2, 3)},
    pyramid: {"h": (1, 2, 4)},
    x_tree: {"h": (1, 2, 6)},
    chimera: {"m": (1, 4), "n": (1, 3), "t": (2, 5)},
    knodel: {"n": (32, 50), "d": (2, 3, 5)},
    projective_plane: {"q": (2, 3, 11)},
    polarity: {"q": (2, 3, 11)},
    keller: {"d": (2, 3, 4)},
    bipartite_kneser: {"n": (7, 8), "k": (1, 2, 3)},
    boolean_lattice: {"n": (1, 2, 7)},
    pebbling_pyramid: {"h": (1, 2, 11)},
    shift_graph: {"n": (3, 4, 13)},
    half_graph: {"n": (1, 2, 12)},
    klein_bottle: {"m": (3, 8), "n": (3, 4, 7)},
    rose_window: {"n": (9, 12), "a": (1, 6, 8), "r": (1, 3, 4)},
    kagome: {"m": (3, 5), "n": (3, 4), "periodic": (False, True)},
    sierpinski_carpet: {"n": (1, 2, 3)},
}


@pytest.mark.parametrize("define", [for_definition(define) for define in CASES])
def test_a_family_is_what_its_definition_says(define):
    for values in product(*CASES[define].values()):
        knobs = dict(zip(CASES[define], values, strict=True))
        graph = sg.build(define.__name__.replace("_", "-"), **knobs)
        order, pairs = define(**knobs)
        expected = sorted(set(edge_set(pairs, graph.directed)))
        assert graph.order == order, knobs
        assert edge_set(graph.edges, graph.directed) == expected, knobs


@pytest.mark.parametrize(
    ("family", "named"),
    [
        ("projective-plane(q=2)", "heawood"),
        ("keller(d=2)", "clebsch"),
        ("bipartite-kneser(n=5, k=2)", "desargues"),
    ],
)
def test_a_small_case_is_the_graph_that_its_description_names(family, named):
    assert nx.is_isomorphic(sg.build(family).to_networkx(), sg.build(named).to_networkx())
