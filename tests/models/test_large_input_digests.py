"""Paths that only large or dense inputs take keep giving the graphs that were released.

A test of a law would not notice a change in the order of the draws or of the edges.
"""

import hashlib

import numpy as np
import pytest

import shapegen as sg

DIGESTS = {
    "barabasi-albert(n=600, k=60, directed=true)": "2167a4ada3de",
    "barabasi-albert(n=70100, k=2, graph=cycle(n=70000))": "1463df2aa07e",
    "forest-fire(n=200, forward=0.6, backward=0.5, ambassadors=3)": "30a7866cf64a",
    "duplication-divergence(n=300, p=1)": "0c8f2ac2da62",
    "rgg(n=70000, radius=0.002, torus=true, weighted=true)": "3d18984e99bc",
    "rgg(n=70000, radius=0.002, dim=3)": "ba595e0c63aa",
    "rgg(n=5000, radius=0.1, dim=4, p=3, weighted=true)": "56c864651395",
    "rgg(n=5000, radius=0.1, dim=4, p=inf, box=2, torus=true)": "18c560cd2853",
    "rgg(n=600, radius=0.6, torus=true)": "2c057e53774c",
    "rgg(n=1000, radius=0.2, dim=5, p=7)": "a4e9404ba3df",
    'rgg(n=300, radius=0.7, torus=true, stream="rust-igraph")': "ad2aebf8aecf",
    "hyperbolic(n=16000, gamma=2.3)": "86d504f185b8",
    "waxman(n=1200, alpha=0.5, beta=0.9, length=1)": "431f93155c61",
    "geographical-threshold(n=20000, theta=30000)": "a46f38fe1177",
    "planted-hamiltonian(n=600, m=300000, directed=true)": "f9a8a46c91d2",
    "planted-colouring(n=1000, k=7, m=300000, clique=false)": "df4c8b69eb7d",
    "bipartite-nm(n1=900, n2=800, m=500000, directed=true)": "49e15d3100e1",
    "free-tree(n=40, index=123456789012)": "db8cc7ab997c",
}


def digest(graph):
    arrays = [graph.edges, *graph.node_data.values()]
    if graph.weights is not None:
        arrays.append(graph.weights)
    hashed = hashlib.sha256()
    for array in arrays:
        hashed.update(np.ascontiguousarray(array, "<f8").tobytes())
    return hashed.hexdigest()[:12]


@pytest.mark.slow
@pytest.mark.parametrize("recipe", DIGESTS)
def test_a_large_graph_is_the_one_released(recipe):
    assert digest(sg.build(recipe)) == DIGESTS[recipe]
