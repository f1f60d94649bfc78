"""Families with closed forms, each beside a slow construction from its definition, node for node."""

import random
from collections import deque
from itertools import combinations, count, pairwise, permutations, product

import networkx as nx
import pytest
from quick_sample import for_definition
from support import edge_set

import shapegen as sg


def joined(nodes, are_joined):
    """Every pair is tried, and a node's number is its place in the list."""
    nodes = list(nodes)
    pairs = combinations(enumerate(nodes), 2)
    return len(nodes), [(i, j) for (i, a), (j, b) in pairs if are_joined(a, b) or are_joined(b, a)]


def reached(nodes, moves):
    number = {node: at for at, node in enumerate(nodes)}
    return len(number), {
        tuple(sorted((at, number[to]))) for node, at in number.items() for to in moves(node)
    }


def words(d, q=2):
    return list(product(range(q), repeat=d))


def differences(a, b):
    return sum(x != y for x, y in zip(a, b, strict=True))


def replaced(word, at, letter):
    return (*word[:at], letter, *word[at + 1 :])


def swapped(word, i, j):
    return replaced(replaced(word, i, word[j]), j, word[i])


def hamming(d, q):
    return joined(words(d, q), lambda a, b: differences(a, b) == 1)


def johnson(n, k):
    return joined(map(set, combinations(range(n), k)), lambda a, b: len(a - b) == 1)


def folded_cube(d):
    def corners(word):
        return [(0, *word), (1, *(1 - bit for bit in word))]

    return joined(
        words(d - 1),
        lambda a, b: any(differences(x, y) == 1 for x in corners(a) for y in corners(b)),
    )


def halved_cube(d):
    return joined(
        (word for word in words(d) if sum(word) % 2 == 0), lambda a, b: differences(a, b) == 2
    )


def fibonacci_cube(d):
    return joined(
        (word for word in words(d) if (1, 1) not in pairwise(word)),
        lambda a, b: differences(a, b) == 1,
    )


def bubble_sort(n):
    return reached(permutations(range(n)), lambda p: [swapped(p, i - 1, i) for i in range(1, n)])


def n_star(n):
    return reached(permutations(range(n)), lambda p: [swapped(p, 0, i) for i in range(1, n)])


def pancake(n):
    return reached(permutations(range(n)), lambda p: [p[:i][::-1] + p[i:] for i in range(2, n + 1)])


def permutation(permutation):
    return joined(enumerate(permutation), lambda a, b: a[0] < b[0] and a[1] > b[1])


def cube_connected_cycles(d):
    return reached(
        product(range(2**d), range(d)), lambda v: [(v[0], (v[1] + 1) % d), (v[0] ^ 2 ** v[1], v[1])]
    )


def shuffle_exchange(d):
    return joined(words(d), lambda a, b: a[:-1] == b[:-1] or a[1:] + a[:1] == b)


def stages(d, bits, levels):
    def step(a, b):
        return (
            a[0] < len(bits) and b[0] == (a[0] + 1) % levels and a[1] ^ b[1] in (0, 2 ** bits[a[0]])
        )

    return joined(product(range(levels), range(2**d)), step)


def butterfly(d, directed):
    return stages(d, range(d), d + 1)


def wrapped_butterfly(d):
    return stages(d, range(d), d)


def benes(d, directed):
    return stages(d, [*reversed(range(d)), *range(d)], 2 * d + 1)


def generalized_de_bruijn(n, d):
    return n, [(step // d, step % n) for step in range(n * d)]


def imase_itoh(n, d):
    return n, [(u, n - 1 - v) for u, v in generalized_de_bruijn(n, d)[1]]


def board(m, n, is_move):
    return joined(
        product(range(m), range(n)), lambda a, b: is_move(abs(a[0] - b[0]), abs(a[1] - b[1]))
    )


def queen(m, n):
    return board(m, n, lambda x, y: x == y or x * y == 0)


def knight(m, n):
    return board(m, n, lambda x, y: x * y == 2)


def bishop(m, n):
    return board(m, n, lambda x, y: x == y)


def aztec_diamond(n):
    centres = range(1 - 2 * n, 2 * n, 2)
    cells = [(y, x) for y in centres for x in centres if abs(x) + abs(y) <= 2 * n]
    return joined(cells, lambda a, b: abs(a[0] - b[0]) + abs(a[1] - b[1]) == 2)


def sierpinski_gasket(n):
    triangles, order = deque([(0, 1, 2)]), 3
    while len(triangles) < 3 ** (n - 1):
        a, b, c = triangles.popleft()
        bc, ac, ab = range(order, order + 3)
        order += 3
        triangles += [(a, ab, ac), (ab, b, bc), (ac, bc, c)]
    return order, [side for triangle in triangles for side in combinations(triangle, 2)]


def hanoi(discs, pegs):
    def moves(state):  # the largest disc comes first
        tops = {peg: disc for disc, peg in enumerate(state)}
        return [
            replaced(state, disc, peg)
            for disc in tops.values()
            for peg in range(pegs)
            if tops.get(peg, -1) < disc
        ]

    return reached(words(discs, pegs), moves)


def apollonian(n):
    faces, edges, order = [(0, 1, 2)], [(0, 1), (0, 2), (1, 2)], 3
    for _ in range(n):
        filled = list(enumerate(faces, order))
        edges += [(corner, node) for node, face in filled for corner in face]
        order += len(faces)
        faces = [replaced(face, j, node) for node, face in filled for j in range(3)]
    return order, edges


def fibonacci_tree(n):
    edges, keys = [], count()

    def grow(levels):
        if levels < 1:
            return None
        left, root, right = grow(levels - 1), next(keys), grow(levels - 2)
        edges.extend((root, child) for child in (left, right) if child is not None)
        return root

    grow(n)
    return next(keys), edges


def of_paths(*paths):
    """A path that ends where it began is a ring."""
    edges = [edge for path in paths for edge in pairwise(path)]
    return 1 + max(map(max, edges)), edges


def flower_snark(n):
    first, second, third = (range(leaf, 4 * n, 4) for leaf in (1, 2, 3))
    return of_paths(
        [*first, 1],
        [*second, *third, 2],
        *([leaf - leaf % 4, leaf] for leaf in (*first, *second, *third)),
    )


def goldberg_snark(n):
    inside = [
        [8 * i + k for k in path]
        for i in range(n)
        for path in ([7, 0, 1, 2, 3, 4, 0], [1, 5, 6, 4])
    ]
    between = [
        [8 * i + a, 8 * ((i + 1) % n) + b] for i in range(n) for a, b in ((3, 2), (5, 6), (7, 7))
    ]
    return of_paths(*inside, *between)


def gear(n):
    return of_paths([*range(1, 2 * n + 1), 1], *([0, 2 * i + 1] for i in range(n)))


def helm(n):
    return of_paths([*range(1, n + 1), 1], *([0, v, n + v] for v in range(1, n + 1)))


def fan(n):
    return of_paths(range(n + 1), *([0, v] for v in range(2, n + 1)))


def book(n):
    return of_paths([0, 1], *([0, 2 * i, 2 * i + 1, 1] for i in range(1, n + 1)))


def sun(n):
    return of_paths(*combinations(range(n), 2), *([i, n + i, (i + 1) % n] for i in range(n)))


def sunlet(n):
    return of_paths([*range(n), 0], *([v, n + v] for v in range(n)))


def antiprism(n):
    return of_paths([*range(0, 2 * n, 2), 0], [*range(1, 2 * n, 2), 1], [*range(2 * n), 0])


GROUPS = {
    (hamming,): {"d": (1, 2, 3), "q": (2, 3, 5)},
    (johnson,): {"n": (6, 9), "k": range(7)},
    (permutation,): {
        "permutation": [random.Random(n).sample(range(n), n) for n in (*range(18), 255, 256, 257)]
    },
    (hanoi,): {"discs": (1, 2, 4), "pegs": (3, 4, 6)},
    (folded_cube, halved_cube, fibonacci_cube, shuffle_exchange): {"d": (3, 4, 8)},
    (bubble_sort, n_star, pancake): {"n": (1, 2, 4, 7)},
    (cube_connected_cycles, wrapped_butterfly): {"d": (3, 4, 6)},
    (butterfly, benes): {"d": (1, 2, 5), "directed": (False, True)},
    (generalized_de_bruijn, imase_itoh): {"n": (1, 3, 50), "d": (2, 7)},
    (queen, knight, bishop): {"m": (1, 2, 3, 8), "n": (1, 2, 4, 7, 8)},
    (aztec_diamond, sierpinski_gasket, apollonian, fibonacci_tree): {"n": (1, 2, 3, 8)},
    (flower_snark, goldberg_snark, gear, helm, fan, book, sun, sunlet, antiprism): {
        "n": (3, 5, 21)
    },
}
CASES = {define: knobs for group, knobs in GROUPS.items() for define in group}


def assert_defined_by(define, **knobs):
    graph = sg.build(define.__name__.replace("_", "-"), **knobs)
    order, edges = define(**knobs)
    assert graph.order == order, knobs
    assert edge_set(graph.edges, graph.directed) == edge_set(list(edges), graph.directed), knobs


@pytest.mark.parametrize("define", [for_definition(define) for define in CASES])
def test_a_family_is_what_its_definition_says(define):
    for values in product(*CASES[define].values()):
        assert_defined_by(define, **dict(zip(CASES[define], values, strict=True)))


@pytest.mark.parametrize(("define", "knobs"), [(johnson, {"n": 8, "k": 3}), (pancake, {"n": 5})])
def test_blocks_of_nodes_join_up(monkeypatch, define, knobs):
    for module in ("subsets", "permutations"):
        monkeypatch.setattr(f"shapegen.models.exact.{module}.BATCH", 50)
    assert_defined_by(define, **knobs)


def test_a_long_permutation_with_few_inversions_is_built():
    graph = sg.build("permutation", permutation=[place ^ 1 for place in range(100_000)])
    assert graph.edges.ravel().tolist() == list(range(100_000))


def test_the_first_flower_is_the_petersen_graph_with_a_node_made_a_triangle():
    contracted = nx.relabel_nodes(sg.build("flower-snark", n=3).to_networkx(), {5: 1, 9: 1})
    contracted.remove_edge(1, 1)
    assert nx.is_isomorphic(contracted, nx.petersen_graph())
