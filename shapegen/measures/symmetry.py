"""Automorphisms and their orbits, by individualisation and refinement.

Colour refinement splits the nodes into classes that every automorphism keeps. To individualise, or
fix, a node is to give it a colour of its own and refine again. Once all nodes have different
colours, two such colourings give a permutation, which may be an automorphism.
"""

from collections import Counter
from itertools import pairwise, starmap
from typing import NamedTuple

import numpy as np

from ..graph.arrays import Array, without_repeats
from . import hooking
from .declaration import Cost, declare
from .sharing import shared
from .view import View

# A permutation is given by the nodes that it moves.
Permutation = dict[int, int]


class _Colouring(NamedTuple):
    """A colouring that refinement splits no further."""

    colours: list[int]
    # The same for two colourings if an automorphism maps one to the other.
    fingerprint: int


class _Level(NamedTuple):
    """A step in a chain of stabilisers."""

    colouring: _Colouring
    # The node to fix next, or None if all nodes have different colours.
    node: int | None


class _Arcs:
    """The rows of neighbours and codes as arrays, so that one sort serves a round of refinement."""

    def __init__(self, rows: list[dict[int, int]]) -> None:
        # Each node leads to itself with the code 0, so that its own colour is in its signature.
        heads: list[int] = []
        codes: list[int] = []
        bounds = [0]
        for node, row in enumerate(rows):
            heads += [node, *row]
            codes += [0, *row.values()]
            bounds.append(len(heads))
        rank_of = {code: rank for rank, code in enumerate(sorted(set(codes)))}
        ranks = np.array([rank_of[code] for code in codes], np.int64)
        tails = np.arange(len(rows), dtype=np.int64).repeat(np.diff(bounds))

        # An arc's key has three digits: its tail, its code's rank, and its head's colour.
        base = len(rows) + 1
        self._heads = np.array(heads, np.intp)
        self._tail_digits = tails * (len(rank_of) * base)
        self._leading_digits = self._tail_digits + ranks * base
        self._type = np.min_scalar_type(len(rank_of) * base)
        self._spans = list(starmap(slice, pairwise(self._type.itemsize * at for at in bounds)))

    def signatures(self, colours: list[int]) -> list[bytes]:
        """For each node, the sorted pairs of a code and a colour that it sees, as bytes."""
        keys = self._leading_digits + np.array(colours, np.int64).take(self._heads)
        keys.sort()
        keys -= self._tail_digits
        text = keys.astype(self._type).tobytes()
        return [text[span] for span in self._spans]


class _Search:
    def __init__(self, view: View) -> None:
        view.spend_linear(3)
        self.view = view
        self.loops = [0] * view.order
        # For each node and neighbour, a code for the numbers of arcs each way between them: a
        # number of two digits, in a base that no multiplicity reaches.
        self.rows: list[dict[int, int]] = [{} for _ in range(view.order)]
        incoming = view.size + 1 if view.directed else 1
        for u, v in view.edges.tolist():
            if u == v:
                self.loops[u] += 1
            else:
                self.rows[u][v] = self.rows[u].get(v, 0) + 1
                self.rows[v][u] = self.rows[v].get(u, 0) + incoming
        self.steps_per_round = 2 * view.order + sum(map(len, self.rows)) // 3
        self._arcs = _Arcs(self.rows)

    def refine(self, colours: list[int]) -> _Colouring:
        """Colour refinement (1-WL): split each class by its neighbours' colours, until stable."""
        classes = len(set(colours))
        while True:
            self.view.spend(self.steps_per_round)
            signatures = self._arcs.signatures(colours)
            # Numbering the signatures in sorted order keeps the colours free of the nodes' numbers.
            colour_of = {signature: rank for rank, signature in enumerate(sorted(set(signatures)))}
            colours = [colour_of[signature] for signature in signatures]
            if len(colour_of) == classes:
                return _Colouring(colours, hash((*colour_of, *sorted(colours))))
            classes = len(colour_of)

    def first_colouring(self) -> _Colouring:
        """The refined colouring in which no node is fixed."""
        colour_of = {loops: rank for rank, loops in enumerate(sorted(set(self.loops)))}
        return self.refine([colour_of[loops] for loops in self.loops])

    def fix(self, colouring: _Colouring, node: int) -> _Colouring:
        """Give a node a colour of its own, and refine."""
        colours = list(colouring.colours)
        colours[node] = len(colours)
        return self.refine(colours)

    def stabiliser_chain(self) -> list[_Level]:
        """Fix one node after another, until all have different colours."""
        chain = []
        colouring = self.first_colouring()
        while True:
            node = _first_with_shared_colour(colouring)
            chain.append(_Level(colouring, node))
            if node is None:
                return chain
            colouring = self.fix(colouring, node)

    def is_automorphism(self, image: Permutation) -> bool:
        self.view.spend(len(image) + sum(len(self.rows[u]) for u in image) // 4)
        for u, target in image.items():
            if self.loops[u] != self.loops[target]:
                return False
            moved_row = {image.get(v, v): code for v, code in self.rows[u].items()}
            if moved_row != self.rows[target]:
                return False
        return True

    def find_automorphism(self, chain: list[_Level], depth: int, target: int) -> Permutation | None:
        """One that fixes the chain's nodes before `depth`, and takes the next to `target`.

        A depth-first search fixes a node in the place of each later node of the chain. It goes on
        only while its colouring has the same fingerprint as the chain's.
        """
        stack = [(depth, chain[depth].colouring, target)]
        while stack:
            depth, colouring, target = stack.pop()
            colouring = self.fix(colouring, target)
            model, next_node = chain[depth + 1]
            if colouring.fingerprint != model.fingerprint:
                continue
            if next_node is None:
                image = _permutation_between(model, colouring)
                if image is not None and self.is_automorphism(image):
                    return image
                continue
            targets = _nodes_of_colour(colouring, model.colours[next_node])
            # The node itself goes on top of the stack, as many automorphisms move few nodes.
            for target in sorted(targets, key=lambda v: v == next_node):
                stack.append((depth + 1, colouring, target))
        return None


def _nodes_of_colour(colouring: _Colouring, wanted: int) -> list[int]:
    return [v for v, colour in enumerate(colouring.colours) if colour == wanted]


def _first_with_shared_colour(colouring: _Colouring) -> int | None:
    class_sizes = Counter(colouring.colours)
    for node, colour in enumerate(colouring.colours):
        if class_sizes[colour] > 1:
            return node
    return None


def _permutation_between(model: _Colouring, other: _Colouring) -> Permutation | None:
    """Take each node of `model` to the node of its colour in `other`, unless a colour repeats."""
    node_of = {colour: v for v, colour in enumerate(other.colours)}
    if len(node_of) != len(other.colours):
        return None
    return {u: node_of[colour] for u, colour in enumerate(model.colours) if node_of[colour] != u}


class _Group(NamedTuple):
    automorphisms: int
    orbits: int
    generators: list[Permutation]


@shared
def _automorphism_group(view: View) -> _Group:
    """By the orbit-stabiliser theorem, multiply the sizes of the orbits along a chain."""
    from networkx.utils import UnionFind

    search = _Search(view)
    chain = search.stabiliser_chain()
    orbit_of = UnionFind()
    generators = []
    count = 1
    # From the deepest stabiliser up, so that the automorphisms found so far already join most of
    # each orbit.
    for depth in reversed(range(len(chain))):
        colouring, node = chain[depth]
        if node is None:
            continue
        alike = _nodes_of_colour(colouring, colouring.colours[node])
        for other in alike:
            if orbit_of[other] == orbit_of[node]:
                continue
            # Twins can simply be swapped, which saves a search.
            swap = {node: other, other: node}
            if search.is_automorphism(swap):
                generators.append(swap)
                orbit_of.union(node, other)
                continue
            image = search.find_automorphism(chain, depth, other)
            if image is not None:
                generators.append(image)
                for u, target in image.items():
                    orbit_of.union(u, target)
        count *= sum(orbit_of[other] == orbit_of[node] for other in alike)
    return _Group(count, len({orbit_of[node] for node in range(view.order)}), generators)


@declare(
    meaning="The number of permutations of the nodes that preserve the edges, including their "
    "directions and multiplicities. Weights and attributes are ignored.",
    cost=Cost.EXPONENTIAL,
)
def automorphisms(view: View) -> int:
    return _automorphism_group(view).automorphisms


@declare(
    meaning="The number of orbits of the nodes under the automorphism group. It is 1 if the graph "
    "is vertex-transitive.",
    cost=Cost.EXPONENTIAL,
)
def node_orbits(view: View) -> int:
    return _automorphism_group(view).orbits


def _pair_orbits(view: View, is_ordered: bool) -> int:
    """The orbits of the pairs of nodes that an edge joins. The group's generators connect each."""
    generators = _automorphism_group(view).generators
    view.spend_linear(3)
    n = view.order
    pairs = view.edges.astype(np.int64)
    if not view.directed:
        pairs = np.concatenate([pairs, pairs[:, ::-1]])
    keys = without_repeats(np.sort(pairs[:, 0] * n + pairs[:, 1]))
    tails, heads = np.divmod(keys, max(n, 1))
    pairs_at = np.bincount(tails, minlength=n) + np.bincount(heads, minlength=n)

    # A graph on the pairs, in which each is joined to its images.
    links = [np.empty((0, 2), np.int64)]
    if not is_ordered:
        links.append(_links_to(keys, heads * n + tails))
    for image in generators:
        view.spend(3 * int(pairs_at[list(image)].sum()))
        moved = np.arange(n, dtype=np.int64)
        moved[list(image)] = list(image.values())
        links.append(_links_to(keys, moved[tails] * n + moved[heads]))
    return int(hooking.component_labels(len(keys), np.concatenate(links)).max(initial=-1)) + 1


def _links_to(keys: Array, images: Array) -> Array:
    """For each of some ascending keys that differs from its image, the places of the two."""
    places = np.flatnonzero(keys != images)
    return np.column_stack([places, keys.searchsorted(images[places])])


@declare(
    meaning="The number of orbits of the edges under the automorphism group. It is 1 if the graph "
    "is edge-transitive. Parallel edges are in the same orbit.",
    cost=Cost.EXPONENTIAL,
)
def edge_orbits(view: View) -> int:
    return _pair_orbits(view, is_ordered=view.directed)


@declare(
    meaning="The number of orbits of the arcs under the automorphism group, where an undirected "
    "edge counts as an arc in each direction. It is 1 if the graph is arc-transitive. "
    "Parallel arcs are in the same orbit.",
    cost=Cost.EXPONENTIAL,
)
def arc_orbits(view: View) -> int:
    return _pair_orbits(view, is_ordered=True)


@declare(
    meaning="The number of colours when colour refinement (the 1-dimensional Weisfeiler-Leman "
    "algorithm) stabilises, starting from one colour. It uses edge directions and "
    "multiplicities, but not weights or attributes.",
    cost=Cost.QUADRATIC,
)
def refinement_classes(view: View) -> int:
    return len(set(_Search(view).first_colouring().colours))
