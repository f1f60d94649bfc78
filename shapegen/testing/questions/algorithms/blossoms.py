"""Edmonds's primal-dual blossom algorithm for a matching of the greatest weight.

Each node has a dual value, and the duals of an edge's ends add up to its weight or more. Only
tight edges, where they are equal, are matched. The matching is the heaviest once each unmatched
node has the dual 0. So an alternating tree is grown from each unmatched node in turn, and when no
tight edge helps, the duals of its outer nodes fall and those of its inner nodes rise.

The matching inside a blossom follows from the node at which it is matched to the outside, so it is
worked out only when the blossom is opened.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from .work_limit import WorkLimit

_STEPS = 5_000_000


class _Link(NamedTuple):
    """An edge, seen from a blossom that holds one end."""

    inside: int
    outside: int

    def turned(self) -> "_Link":
        return _Link(self.outside, self.inside)


@dataclass(eq=False)
class _Blossom:
    """One node, or an odd ring of blossoms.

    Attributes:
        nodes: All the nodes in it, at any depth.
        ring: The blossoms that it was made of, in order.
        links: From each blossom of the ring to the next.
        dual: Half of what it adds to the duals of each edge inside it.
        match: Its matched edge to the outside.
        upward: While it is in the tree and not the root, the edge to its parent.
    """

    nodes: list[int]
    ring: list["_Blossom"] = field(default_factory=list)
    links: list[_Link] = field(default_factory=list)
    dual: int = 0
    match: _Link | None = None
    upward: _Link | None = None

    def place_of(self, node: int) -> int:
        return next(at for at, part in enumerate(self.ring) if node in part.nodes)

    def match_ring(self, base: int) -> None:
        """Turn the ring so that the part with this node is first, and pair off the others."""
        first = self.place_of(base)
        self.ring = self.ring[first:] + self.ring[:first]
        self.links = self.links[first:] + self.links[:first]
        self.ring[0].match = self.match
        for at in range(1, len(self.ring), 2):
            self.ring[at].match = self.links[at]
            self.ring[at + 1].match = self.links[at].turned()


class _Matcher:
    def __init__(self, order: int, weights: Mapping[tuple[int, int], int]) -> None:
        self.work = WorkLimit(_STEPS)
        self.work.spend(10 * (order + len(weights)))
        # With the weights doubled, every dual is a whole number.
        self.neighbours: list[dict[int, int]] = [{} for _ in range(order)]
        for (u, v), weight in weights.items():
            if u != v and weight > 0:
                self.neighbours[u][v] = self.neighbours[v][u] = 2 * weight
        self.duals = [max(row.values(), default=0) // 2 for row in self.neighbours]
        self.top = [_Blossom([node]) for node in range(order)]  # the outermost round each node
        self.is_outer: dict[_Blossom, bool] = {}  # for each blossom of the tree

    def settle(self, root: int) -> None:
        """Grow a tree until the root is matched, or has the dual 0."""
        if self.top[root].match or self.top[root].ring:
            return
        self.top[root].upward = None
        self.is_outer = {self.top[root]: True}
        while True:
            for link in self._tighten():
                if self._follow(link):
                    return
            for blossom, is_outer in list(self.is_outer.items()):
                if is_outer and any(self.duals[node] == 0 for node in blossom.nodes):
                    self._flip_path(blossom, None)  # that node can stay unmatched instead
                    return
                if not is_outer and blossom.ring and blossom.dual == 0:
                    self._open_inner(blossom)

    def _tighten(self) -> list[_Link]:
        """Change the duals as far as they may go, and give the edges that are then tight."""
        limits = []
        steps_to_tight: list[tuple[int, int, int]] = []
        for blossom, is_outer in self.is_outer.items():
            if is_outer:
                limits += [self.duals[node] for node in blossom.nodes]
                steps_to_tight += self._leaving(blossom)
            elif blossom.ring:
                limits.append(blossom.dual)
        limits += [steps for steps, _, _ in steps_to_tight]
        step = min(limits)

        for blossom, is_outer in self.is_outer.items():
            change = step if is_outer else -step
            blossom.dual += change
            for node in blossom.nodes:
                self.duals[node] -= change
        return [_Link(u, v) for steps, u, v in steps_to_tight if steps == step]

    def _leaving(self, outer: _Blossom) -> Iterator[tuple[int, int, int]]:
        """Each edge whose slack shrinks as the duals change, after the change that uses it up."""
        for node in outer.nodes:
            self.work.spend(1 + len(self.neighbours[node]))
            for other, weight in self.neighbours[node].items():
                blossom = self.top[other]
                slack = self.duals[node] + self.duals[other] - weight
                if blossom not in self.is_outer:
                    yield slack, node, other
                elif blossom is not outer and self.is_outer[blossom]:
                    yield slack // 2, node, other

    def _follow(self, link: _Link) -> bool:
        """Use a tight edge from an outer node, and say whether it augmented the matching."""
        here = self.top[link.inside]
        there = self.top[link.outside]
        if there in self.is_outer:
            if there is not here and self.is_outer[there]:
                self._shrink(link)
            return False
        if there.match is None:
            there.match = link.turned()
            self._flip_path(here, link)
            return True
        self._attach(there, link.turned(), is_outer=False)
        mate = self.top[there.match.outside]
        self._attach(mate, there.match.turned(), is_outer=True)
        return False

    def _attach(self, blossom: _Blossom, upward: _Link | None, is_outer: bool) -> None:
        blossom.upward = upward
        self.is_outer[blossom] = is_outer

    def _path_to_root(self, blossom: _Blossom) -> list[_Blossom]:
        path = [blossom]
        while path[-1].upward:
            path.append(self.top[path[-1].upward.outside])
        self.work.spend(len(path))
        return path

    def _flip_path(self, outer: _Blossom, match: _Link | None) -> None:
        """Give an outer blossom this match, and swap the edges on its path to the root."""
        path = self._path_to_root(outer)
        outer.match = match
        for inner, above in zip(path[1::2], path[2::2], strict=True):
            assert inner.upward
            inner.match = inner.upward
            above.match = inner.upward.turned()

    def _shrink(self, link: _Link) -> None:
        """Make one outer blossom of the odd cycle that an edge between two outer ones closes."""
        down = self._path_to_root(self.top[link.inside])
        up = self._path_to_root(self.top[link.outside])
        base = down[-1]
        while down and up and down[-1] is up[-1]:
            base = down.pop()
            up.pop()
        down.reverse()
        ring = [base, *down, *up]
        links = [part.upward.turned() for part in down if part.upward]
        links.append(link)
        links += [part.upward for part in up if part.upward]

        nodes = [node for part in ring for node in part.nodes]
        self.work.spend(len(nodes))
        blossom = _Blossom(nodes, ring, links, match=base.match)
        for part in ring:
            del self.is_outer[part]
        self._make_outermost(blossom)
        self._attach(blossom, base.upward, is_outer=True)

    def _make_outermost(self, blossom: _Blossom) -> None:
        for node in blossom.nodes:
            self.top[node] = blossom

    def _open_inner(self, blossom: _Blossom) -> None:
        """The tree keeps the even way round the ring, from where it enters to the base."""
        assert blossom.match
        assert blossom.upward
        self.work.spend(len(blossom.nodes))
        del self.is_outer[blossom]
        blossom.match_ring(blossom.match.inside)
        for part in blossom.ring:
            self._make_outermost(part)
        at = blossom.place_of(blossom.upward.inside)
        self._attach(blossom.ring[at], blossom.upward, is_outer=False)
        goes_forward = at % 2 == 1
        is_outer = False
        while at != 0:
            if goes_forward:
                upward = blossom.links[at].turned()
                at = (at + 1) % len(blossom.ring)
            else:
                at -= 1
                upward = blossom.links[at]
            is_outer = not is_outer
            self._attach(blossom.ring[at], upward, is_outer)

    def pairs(self) -> list[tuple[int, int]]:
        """Open all the blossoms, and read off the matching."""
        pairs = []
        unopened = list(dict.fromkeys(self.top))
        while unopened:
            blossom = unopened.pop()
            match = blossom.match
            if blossom.ring:
                unmatched = min(blossom.nodes, key=self.duals.__getitem__)
                blossom.match_ring(match.inside if match else unmatched)
                unopened += blossom.ring
            elif match and match.inside < match.outside:
                pairs.append((match.inside, match.outside))
        return pairs


def heaviest_matching(order: int, weights: Mapping[tuple[int, int], int]) -> list[tuple[int, int]]:
    """The matched pairs, each with its lower node first."""
    matcher = _Matcher(order, weights)
    for node in range(order):
        matcher.settle(node)
    return matcher.pairs()


def heaviest_maximum_matching(
    order: int, weights: Mapping[tuple[int, int], int]
) -> list[tuple[int, int]]:
    """The heaviest of those with the most edges. Each edge gets a bonus that outweighs the rest."""
    bonus = 1 + sum(map(abs, weights.values()))
    return heaviest_matching(order, {pair: weight + bonus for pair, weight in weights.items()})
