"""The cases of benchmark.py: one model each, as shapegen and as other libraries build it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple


class Case(NamedTuple):
    order: int
    shape: str
    # From the number of nodes to shapegen's knobs.
    knobs: Callable[[int], dict[str, Any]]
    # By the name of a peer's module: from that module and the number of nodes to its graph.
    peers: dict[str, Callable[[Any, int], Any]]
    # The peer that was quickest in the last comparison with all of them.
    best_peer: str


def block_probabilities(n: int) -> list[list[float]]:
    """Sixteen blocks, in which a node has a mean of 12 neighbours inside and 4 outside."""
    inside = 12 * 16 / n
    outside = 4 / 15 * 16 / n
    matrix = [[outside] * 16 for _ in range(16)]
    for block in range(16):
        matrix[block][block] = inside
    return matrix


def radius(n: int) -> float:
    """The radius that gives a geometric graph a mean degree of about 16."""
    return math.sqrt(16 / (math.pi * n))


def scale(n: int) -> int:
    """R-MAT's scale: the base-2 logarithm of the number of nodes."""
    return n.bit_length() - 1


def networkit_rmat(networkit: Any, n: int) -> Any:
    return networkit.generators.RmatGenerator(scale(n), 16, 0.57, 0.19, 0.19, 0.05).generate()


def networkit_lfr(networkit: Any, n: int) -> Any:
    generator = networkit.generators.LFRGenerator(n)
    generator.generatePowerlawDegreeSequence(20, 50, -2)
    generator.generatePowerlawCommunitySizeSequence(20, 100, -1)
    generator.setMu(0.3)
    return generator.generate()


def scipy_geometric(spatial: Any, n: int) -> Any:
    import numpy as np  # here, so that it does not count in the memory of other peers

    points = np.random.default_rng(1).random((n, 2))
    return spatial.cKDTree(points).query_pairs(radius(n), output_type="ndarray")


CASES = {
    "G(n,p)": Case(
        order=2**20,
        shape="erdos-renyi-np",
        knobs=lambda n: {"n": n, "p": 16 / n},
        peers={
            "igraph": lambda ig, n: ig.Graph.Erdos_Renyi(n, p=16 / n),
            "networkit": lambda nk, n: nk.generators.ErdosRenyiGenerator(n, 16 / n).generate(),
            "rustworkx": lambda rx, n: rx.undirected_gnp_random_graph(n, 16 / n, seed=1),
            "kagen": lambda kagen, n: kagen.generate_undirected_gnp(n, 16 / n),
        },
        best_peer="kagen",
    ),
    "G(n,m)": Case(
        order=2**20,
        shape="erdos-renyi-nm",
        knobs=lambda n: {"n": n, "m": 8 * n},
        peers={
            "igraph": lambda ig, n: ig.Graph.Erdos_Renyi(n, m=8 * n),
            "rustworkx": lambda rx, n: rx.undirected_gnm_random_graph(n, 8 * n, seed=1),
            "kagen": lambda kagen, n: kagen.generate_undirected_gnm(n, 8 * n),
        },
        best_peer="kagen",
    ),
    "Barabási-Albert": Case(
        order=2**20,
        shape="barabasi-albert",
        knobs=lambda n: {"n": n, "k": 8},
        peers={
            "igraph": lambda ig, n: ig.Graph.Barabasi(n, 8),
            "networkit": lambda nk, n: nk.generators.BarabasiAlbertGenerator(8, n).generate(),
            "kagen": lambda kagen, n: kagen.generate_ba(n, 8, directed=True),
        },
        best_peer="networkit",
    ),
    "Watts-Strogatz": Case(
        order=2**20,
        shape="watts-strogatz",
        knobs=lambda n: {"n": n, "k": 16, "beta": 0.1},
        peers={
            "igraph": lambda ig, n: ig.Graph.Watts_Strogatz(1, n, 8, 0.1),
            "networkit": lambda nk, n: nk.generators.WattsStrogatzGenerator(n, 8, 0.1).generate(),
        },
        best_peer="networkit",
    ),
    "R-MAT": Case(
        order=2**19,
        shape="rmat",
        knobs=lambda n: {"scale": scale(n), "edge_factor": 16},
        peers={
            "networkit": networkit_rmat,
            "kagen": lambda kagen, n: kagen.generate_rmat(
                n, 16 * n, 0.57, 0.19, 0.19, directed=True
            ),
        },
        best_peer="kagen",
    ),
    "geometric": Case(
        order=2**20,
        shape="rgg",
        knobs=lambda n: {"n": n, "radius": radius(n)},
        peers={
            "igraph": lambda ig, n: ig.Graph.GRG(n, radius(n)),
            "kagen": lambda kagen, n: kagen.generate_rgg2d(n, radius(n)),
            "scipy.spatial": scipy_geometric,
        },
        best_peer="scipy.spatial",
    ),
    "SBM": Case(
        order=2**20,
        shape="sbm",
        knobs=lambda n: {"sizes": [n // 16] * 16, "p": block_probabilities(n)},
        peers={"igraph": lambda ig, n: ig.Graph.SBM(block_probabilities(n), [n // 16] * 16)},
        best_peer="igraph",
    ),
    "regular": Case(
        order=2**20,
        shape="regular",
        knobs=lambda n: {"n": n, "d": 8},
        peers={
            "igraph": lambda ig, n: ig.Graph.K_Regular(n, 8),
            "rustworkx": lambda rx, n: rx.random_regular_graph(n, 8, seed=1),
        },
        best_peer="rustworkx",
    ),
    "LFR": Case(
        order=2**18,
        shape="lfr",
        knobs=lambda n: {
            "n": n,
            "gamma": 2,
            "beta": 1,
            "avg_degree": 20,
            "max_degree": 50,
            "min_community": 20,
            "max_community": 100,
            "mu": 0.3,
        },
        peers={"networkit": networkit_lfr},
        best_peer="networkit",
    ),
    "tree": Case(
        order=2**22,
        shape="prufer",
        knobs=lambda n: {"n": n},
        peers={"igraph": lambda ig, n: ig.Graph.Tree_Game(n, method="prufer")},
        best_peer="igraph",
    ),
    "grid": Case(
        order=2**22,
        shape="grid",
        knobs=lambda n: {"m": math.isqrt(n), "n": math.isqrt(n)},
        peers={
            "igraph": lambda ig, n: ig.Graph.Lattice([math.isqrt(n)] * 2, circular=False),
            "rustworkx": lambda rx, n: rx.generators.grid_graph(math.isqrt(n), math.isqrt(n)),
            "kagen": lambda kagen, n: kagen.generate_grid2d(math.isqrt(n), math.isqrt(n), 1.0),
        },
        best_peer="rustworkx",
    ),
}

# These are timed only for their scaling, so they have no peer.
SCALING_CASES = {
    "LFR with hubs": Case(
        order=100_000,
        shape="lfr",
        knobs=lambda n: {"n": n, "max_degree": n // 100, "max_community": n // 100},
        peers={},
        best_peer="",
    ),
}
