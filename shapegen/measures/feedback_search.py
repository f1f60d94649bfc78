"""Branch and reduce, for the fewest nodes that meet every cycle.

Each search simplifies its graph as far as it can, and then tries a node of high degree both ways:
taken into the feedback set, or kept out of it.
"""

from dataclasses import dataclass

from .view import View


@dataclass(slots=True)
class _Multigraph:
    """An undirected graph under search."""

    # For each node, the number of edges to each neighbour.
    rows: dict[int, dict[int, int]]
    # The nodes that may not be taken. Each stands for a tree of them, so no two are joined.
    kept: set[int]
    taken: int = 0

    def copy(self) -> "_Multigraph":
        rows = {node: dict(row) for node, row in self.rows.items()}
        return _Multigraph(rows, set(self.kept), self.taken)

    def degree(self, node: int) -> int:
        return sum(self.rows[node].values())

    def remove(self, node: int) -> dict[int, int]:
        row = self.rows.pop(node)
        row.pop(node, None)
        for other in row:
            del self.rows[other][node]
        self.kept.discard(node)
        return row

    def take(self, node: int) -> dict[int, int]:
        self.taken += 1
        return self.remove(node)

    def add_edges(self, u: int, v: int, count: int) -> None:
        self.rows[u][v] = self.rows[u].get(v, 0) + count
        self.rows[v][u] = self.rows[u][v]

    def keep(self, node: int) -> None:
        """Contract the node's kept neighbours into it."""
        for tree in [other for other in self.rows[node] if other in self.kept]:
            for other, count in self.remove(tree).items():
                if other != node:
                    self.add_edges(node, other, count)
        self.kept.add(node)

    def reduce(self) -> None:
        waiting = list(self.rows)
        while waiting:
            node = waiting.pop()
            if node not in self.rows:
                continue
            row = self.rows[node]
            if node not in self.kept and self._closes_a_cycle(node):
                waiting += self.take(node)
            elif len(row) > 2:
                continue
            elif self.degree(node) < 2:
                waiting += self.remove(node)
            elif self.degree(node) == 2 and not self.kept.issuperset(row):
                # Every cycle through it passes a neighbour that can be taken in its place.
                ends = list(self.remove(node))
                self.add_edges(ends[0], ends[-1], 1)
                waiting += ends

    def _closes_a_cycle(self, node: int) -> bool:
        row = self.rows[node]
        if node in row:
            return True
        for tree in self.kept.intersection(row):
            if row[tree] > 1:
                return True
        return False

    def fewest_more(self) -> int:
        """A lower bound: taking a node of degree d lowers the circuit rank by at most d - 1."""
        degrees = {node: self.degree(node) for node in self.rows}
        rank = sum(degrees.values()) // 2 - len(degrees) + 1
        count = 0
        for degree in sorted((degrees[v] for v in degrees if v not in self.kept), reverse=True):
            if rank <= 0:
                break
            rank -= degree - 1
            count += 1
        return count


def fewest_nodes_undirected(view: View, rows: dict[int, dict[int, int]]) -> int:
    """`rows` has, for each node, the number of edges to each neighbour. It is used up."""
    best = len(rows)
    stack = [_Multigraph(rows, set())]
    while stack:
        graph = stack.pop()
        view.spend(5 + 3 * len(graph.rows) + sum(map(len, graph.rows.values())) // 4)
        graph.reduce()
        if not graph.rows:
            best = min(best, graph.taken)
        elif graph.taken + graph.fewest_more() < best:
            node = max((v for v in graph.rows if v not in graph.kept), key=graph.degree)
            other_way = graph.copy()
            other_way.keep(node)
            graph.take(node)
            stack += [other_way, graph]
    return best


@dataclass(slots=True)
class _Digraph:
    """A digraph under search. Dictionaries serve as sets, as their order is the same everywhere."""

    out: dict[int, dict[int, None]]
    into: dict[int, dict[int, None]]
    taken: int = 0

    def copy(self) -> "_Digraph":
        out = {node: dict(row) for node, row in self.out.items()}
        into = {node: dict(row) for node, row in self.into.items()}
        return _Digraph(out, into, self.taken)

    def paths_through(self, node: int) -> int:
        return len(self.out[node]) * len(self.into[node])

    def remove(self, node: int) -> None:
        for head in self.out.pop(node):
            del self.into[head][node]
        for tail in self.into.pop(node):
            del self.out[tail][node]

    def take(self, node: int) -> None:
        self.taken += 1
        self.remove(node)

    def keep(self, view: View, node: int) -> None:
        """Bypass the node, with an arc from each predecessor to each successor."""
        view.spend(2 + self.paths_through(node) // 8)
        for tail in self.into[node]:
            self.out[tail].update(self.out[node])
        for head in self.out[node]:
            self.into[head].update(self.into[node])
        self.remove(node)

    def reduce(self, view: View, waiting: list[int]) -> None:
        """Levy and Low's rules: take a node with a loop, and keep one with one way in or out."""
        while waiting:
            node = waiting.pop()
            if node not in self.out:
                continue
            has_loop = node in self.out[node]
            if has_loop or len(self.out[node]) < 2 or len(self.into[node]) < 2:
                around = [*self.out[node], *self.into[node]]
                view.spend(1 + len(around) // 2)
                waiting += around
                if has_loop:
                    self.take(node)
                else:
                    self.keep(view, node)

    def lower_bound(self, view: View) -> int:
        """Take out one short cycle after another. Each needs a node of its own."""
        rest = self.copy()
        while rest.out:
            view.spend(2 + len(rest.out) // 3)
            nodes, needed = rest._small_obstacle(view, min(rest.out, key=rest.paths_through))
            rest.taken += needed
            around = []
            for node in nodes:
                around += [*rest.out[node], *rest.into[node]]
                rest.remove(node)
            view.spend(len(around) // 2)
            rest.reduce(view, around)
        return rest.taken

    def _small_obstacle(self, view: View, start: int) -> tuple[list[int], int]:
        """Some nodes with `start` among them, and how many of them have to be taken."""
        clique = [start]
        for node in self.out[start]:
            if all(node in self.out[other] and node in self.into[other] for other in clique):
                clique.append(node)
        if len(clique) > 1:
            return clique, len(clique) - 1

        parent = {start: start}
        reached = [start]
        for node in reached:
            view.spend(1 + len(self.out[node]) // 4)
            if start in self.out[node]:
                cycle = [node]
                while cycle[-1] != start:
                    cycle.append(parent[cycle[-1]])
                return cycle, 1
            for head in self.out[node]:
                if head not in parent:
                    parent[head] = node
                    reached.append(head)
        return [start], 0


def fewest_nodes_directed(view: View, arcs: list[list[int]]) -> int:
    nodes = sorted({node for arc in arcs for node in arc})
    whole = _Digraph({node: {} for node in nodes}, {node: {} for node in nodes})
    for tail, head in arcs:
        whole.out[tail][head] = None
        whole.into[head][tail] = None

    best = len(nodes)
    stack = [whole]
    while stack:
        graph = stack.pop()
        view.spend(5 + 2 * len(graph.out) + sum(map(len, graph.out.values())) // 8)
        graph.reduce(view, list(graph.out))
        if not graph.out:
            best = min(best, graph.taken)
        elif graph.lower_bound(view) < best:
            node = max(graph.out, key=graph.paths_through)
            other_way = graph.copy()
            other_way.keep(view, node)
            graph.take(node)
            stack += [other_way, graph]
    return best
