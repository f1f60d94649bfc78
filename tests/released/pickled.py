"""Using an unpickled object: all that it says of itself, before and after some changes."""

import json

import shapegen as sg

from .probes import graph_digest


def behaviour(loaded):
    if isinstance(loaded, sg.Graph):
        seen = graph_behaviour(loaded)
    else:
        seen = {"before": answers(loaded)}
        seen["changes"] = change(loaded)
        seen["after"] = answers(loaded)
    # Through JSON, so that the values have the types that a record gives back.
    return json.loads(json.dumps(seen))


def graph_behaviour(graph):
    # A recipe that a file stated cannot stand for the graph, so a shape built on it spells out the edges.
    derived = sg.build("shuffled", graph=graph, seed=1)
    return {
        "digest": graph_digest(graph),
        "recipe": graph.recipe,
        "recipe_stands_for_it": graph.recipe is not None and graph.recipe in derived.recipe,
        "derived": graph_digest(derived),
        "components": sg.measure(graph, "components"),
        "is_writeable": graph.edges.flags.writeable,
    }


def answers(graph):
    nodes = []
    for node in graph:
        node_id = graph.mapper.lookup(node)
        about = [
            graph.mapper.resolve(node_id),
            node_id,
            list(graph.neighbours(node)),
            graph.entry(node_id).handles,
        ]
        if isinstance(graph, sg.PropertyGraph):
            about += [graph.labels(node), graph.node_properties(node)]
        nodes.append(about)

    edges = []
    for source, target, weight, handle in graph.edges():
        about = [source, target, weight, handle, graph.has_edge(target, source)]
        if isinstance(graph, sg.PropertyGraph):
            about.append(graph.edge_properties(source, target, handle=handle))
            if not graph.directed:
                about.append(graph.edge_properties(target, source, handle=handle))
        edges.append(about)

    return {
        "kind": [type(graph).__name__, graph.directed, graph.multigraph, graph.max_shard_capacity],
        "counts": [graph.order, graph.size, graph.max_node_id],
        "nodes": nodes,
        "edges": edges,
        "frozen": graph_digest(graph.freeze()),
    }


def change(graph):
    """Changes a graph that has an edge from "a" to "b", and returns what the calls gave."""
    results = [
        graph.add_edge("a", "b", 9),
        graph.add_edge("b", "new", 8),
        graph.remove_edge("a", "b"),
        graph.remove_edge("new", "a"),
        graph.add_node("alone"),
    ]
    if isinstance(graph, sg.PropertyGraph):
        graph.add_label("new", "Village")
        graph.remove_label("a", "City")
        graph.set_node_property("a", "people", None)
        graph.set_edge_property("b", "new", "lanes", 1)
    graph.compact()
    return results
