import sys

import igraph
import networkit
import networkx as nx
import numpy as np
import pytest
import rustworkx
from hypothesis import given
from support import noted, refusal, rows_of, small_graphs

import shapegen as sg

COUNTS = {
    "networkx": lambda g: (len(g), g.number_of_edges(), g.is_directed()),
    "igraph": lambda g: (g.vcount(), g.ecount(), g.is_directed()),
    "rustworkx": lambda g: (g.num_nodes(), g.num_edges(), isinstance(g, rustworkx.PyDiGraph)),
    "networkit": lambda g: (g.numberOfNodes(), g.numberOfEdges(), g.isDirected()),
}


def there_and_back(library, graph, **options):
    """The graph after a round trip, which must keep its nodes, direction, edges and weights."""
    theirs = getattr(graph, f"to_{library}")()
    assert COUNTS[library](theirs) == (graph.order, graph.size, graph.directed)
    back = getattr(sg, f"from_{library}")(theirs, **options)
    assert (back.order, back.directed) == (graph.order, graph.directed)
    assert rows_of(back) == rows_of(graph)
    return back


@pytest.mark.slow
@pytest.mark.parametrize("library", COUNTS)
@given(small_graphs())
def test_there_and_back(library, plain):
    labels = [f"v{node}" for node in range(plain.order)]
    with_data = sg.Graph(
        plain.order,
        plain.edges,
        directed=plain.directed,
        multigraph=True,
        weights=np.arange(plain.size) - 1.0,
        node_data={"label": labels},
        edge_data={"at": range(plain.size)},
    )
    options = {}
    if library == "networkit" and plain.size:
        options = {"node_data": {"label": str}, "edge_data": {"at": int}}

    there_and_back(library, plain)
    back = there_and_back(library, with_data, **options)
    if plain.size:
        assert back.node_data["label"].tolist() == labels
        assert (back.edge_data["at"] == back.weights + 1).all()


def test_their_algorithms_see_the_weights():
    graph = sg.Graph(3, [(0, 1), (1, 2), (0, 2)], weights=[1, 2, 9])
    assert nx.dijkstra_path_length(graph.to_networkx(), 0, 2) == 3
    assert graph.to_igraph().distances(0, 2, weights="weight") == [[3]]
    assert (
        rustworkx.dijkstra_shortest_path_lengths(
            graph.to_rustworkx(), 0, lambda edge: edge["weight"]
        )[2]
        == 3
    )
    assert networkit.distance.Dijkstra(graph.to_networkit(), 0).run().distance(2) == 3


def test_graphs_that_the_libraries_made():
    theirs = nx.les_miserables_graph()
    graph = sg.from_networkx(theirs)
    assert (graph.node_data["id"].tolist(), graph.weights.sum()) == (list(theirs), 820)
    grid = sg.from_networkx(nx.grid_2d_graph(2, 2))
    assert grid.node_data["id"].tolist() == [(0, 0), (0, 1), (1, 0), (1, 1)]
    assert sg.from_networkx(nx.Graph([(2, 0), (0, 1)])).edges.tolist() == [[2, 0], [0, 1]]
    named = sg.from_igraph(igraph.Graph.Formula("a-b, c"))
    assert named.node_data["name"].tolist() == ["a", "b", "c"]

    holed = rustworkx.PyGraph()
    holed.add_nodes_from("abc")
    holed.add_edge(0, 2, 1.5)
    holed.remove_node(1)
    assert sg.from_rustworkx(holed) == sg.Graph(
        2, [(0, 1)], multigraph=True, weights=[1.5], node_data={"id": [0, 2], "value": "ac"}
    )
    holed = networkit.Graph(3)
    holed.addEdge(0, 2)
    holed.removeNode(1)
    assert sg.from_networkit(holed) == sg.Graph(2, [(0, 1)], node_data={"id": [0, 2]})


@pytest.mark.slow
@given(small_graphs())
def test_scipy(graph):
    back = sg.from_scipy(graph.to_scipy(), directed=graph.directed, counts=True)
    assert (back.order, rows_of(back)) == (graph.order, rows_of(graph))


def test_scipy_weights_and_direction():
    graph = sg.Graph(4, [(0, 1), (1, 1), (1, 2)], weights=[0, -2.5, 1])
    assert sg.from_scipy(graph.to_scipy()) == graph
    assert sg.from_scipy(np.array([[0, 1], [0, 0]], bool)) == sg.build("k2", directed=True)
    assert refusal(sg.from_scipy, np.array([[0, 1], [2, 0]]), directed=False).code == "bad-graph"
    assert refusal(sg.from_scipy, np.ones((2, 3))).code == "bad-graph"
    assert refusal(sg.from_igraph, nx.Graph()).code == "bad-graph"


def test_what_a_library_cannot_hold_is_named():
    with noted() as notes:
        sg.build("weighted", graph="parallel-digon").to_scipy()
        sg.Graph(1, node_data={"big": [2**40]}).to_networkit()
    assert "added up" in notes[0]
    assert "'big'" in notes[1]


def test_a_missing_library_is_named(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "igraph", None)
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    assert "pip install igraph" in str(refusal(sg.build("k1").to_igraph))
    assert 'extra "parquet"' in str(refusal(sg.write, sg.build("k2"), tmp_path / "g.parquet"))
    assert not list(tmp_path.iterdir())
