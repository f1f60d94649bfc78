"""Isomorphism, of whole graphs and of subgraphs."""

from collections import Counter
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any

import numpy as np

from ...graph import Graph
from ..cases import Case
from ..given import OTHER_GRAPH, Values
from ..pool.small_graphs import edge_key
from ..pool.specimens import SMALL_ORDER, NotAsked, Specimen, TooCostly
from .algorithms.node_maps import are_isomorphic, count_embeddings, is_isomorphism
from .declaration import CUBIC, AnswerForm, Convention, Question, Wrong
from .reading import read_node_set, read_per_node
from .scores import edge_pairs
from .twins import twin_cases

# A function that counts by listing would be slow beyond this.
_MOST_MAPPINGS = 2_000
# Before it says no, VF2 may try every order of the nodes that are alike.
_MOST_FOR_SUBGRAPHS = 8
_MOST_ISOLATED_NODES = 6
_MOST_FOR_NEAR_TWINS = 10


def _partners(specimen: Specimen, earlier: Values, rng: Random) -> list[Graph]:
    """The usual second graphs, but no near twin on which a sound search could take minutes.

    Above ten nodes, the pairs that are hard to tell apart are the catalogue's own twins.
    """
    graph = specimen.graph
    others = list(OTHER_GRAPH.candidates(specimen, earlier, rng))
    if graph.order > SMALL_ORDER:
        return others
    isolated_nodes = graph.order - len(np.unique(graph.edges))
    if graph.order <= _MOST_FOR_NEAR_TWINS and isolated_nodes <= _MOST_ISOLATED_NODES:
        return others
    return [other for other in others if not _may_be_near_twin(graph, other)]


def _may_be_near_twin(graph: Graph, other: Graph) -> bool:
    if (graph.order, graph.size) != (other.order, other.size):
        return False
    try:
        return not are_isomorphic(graph, other)
    except TooCostly:
        return True


_PARTNER = replace(OTHER_GRAPH, candidates=_partners)


def _other(case: Case) -> Graph:
    other: Graph = case.arguments[0]
    if other.directed != case.graph.directed:
        raise NotAsked("only one of the two graphs is directed")
    return other


def _isomorphic(case: Case) -> bool:
    if case.planted is not None:
        return bool(case.planted)
    return are_isomorphic(case.graph, _other(case))


def _mapping_in(got: Any, order: int) -> Any:
    """The mapping itself, or None if the answer says that there is none."""
    if isinstance(got, list) and len(got) > 1 and isinstance(got[0], bool):  # a verdict first
        return got[1] if got[0] else None
    if got is False or (order > 0 and got in ([], {}, [None], [False], [-1])):
        return None
    return got


def _judge_isomorphism(case: Case, exists: bool, got: Any) -> None:
    graph = case.graph
    other = _other(case)
    mapping = _mapping_in(got, graph.order)
    if mapping is None:
        if exists:
            raise Wrong("the graphs are isomorphic")
        return
    if not exists:
        raise Wrong("the graphs are not isomorphic")
    images = read_per_node(graph, mapping)
    read_node_set(other, images)
    if is_isomorphism(graph, other, images):
        return

    unused = Counter(edge_pairs(other))
    for u, v in graph.edges.tolist():
        image = edge_key(images[u], images[v], graph.directed)
        unused[image] -= 1
        if unused[image] < 0:
            reason = f"the edge {(u, v)} goes to {image}, where the other graph has no edge for it"
            if is_isomorphism(other, graph, images):
                reason += "; but it is right as a map from the second graph to the first"
            raise Wrong(reason)


def _has_embedding(induced: bool, case: Case, _ours: Any = None) -> bool:
    pattern = _other(case)
    if (pattern.order, pattern.size) == (case.graph.order, case.graph.size):
        return are_isomorphic(case.graph, pattern)
    return count_embeddings(case.graph, pattern, induced, enough=1) == 1


def _embeddings(induced: bool, case: Case, _ours: Any = None) -> int:
    count = count_embeddings(case.graph, _other(case), induced, enough=_MOST_MAPPINGS + 1)
    if count > _MOST_MAPPINGS:
        raise NotAsked(f"there are more than {_MOST_MAPPINGS:,} mappings")
    return count


def _judge_count(case: Case, expected: int, got: Any) -> None:
    if isinstance(got, list):  # the mappings themselves
        if len(got) != expected:
            raise Wrong(f"it lists {len(got)} mappings, and there are {expected}")
        written = [sorted(map(repr, one.items())) if isinstance(one, dict) else one for one in got]
        if len(set(map(repr, written))) < expected:
            raise Wrong("a mapping is listed twice")
    elif not case.agrees(expected, got):
        raise Wrong


def _copies(induced: bool, case: Case, ours: int) -> float:
    pattern = _other(case)
    return ours / count_embeddings(pattern, pattern, induced, enough=_MOST_MAPPINGS + 1)


def _other_sense(induced: bool) -> str:
    return "the subgraph need not be induced" if induced else "the subgraph has to be induced"


def _yes_or_no(name: str, returns: str, induced: bool) -> Question:
    return Question(
        name=name,
        returns=returns,
        form=AnswerForm.VALUE,
        solve=partial(_has_embedding, induced),
        max_order=_MOST_FOR_SUBGRAPHS,
        takes=(OTHER_GRAPH,),
        conventions=(Convention(_other_sense(induced), partial(_has_embedding, not induced)),),
    )


def _how_many(name: str, returns: str, induced: bool) -> Question:
    return Question(
        name=name,
        returns=returns,
        form=AnswerForm.VALUE,
        solve=partial(_embeddings, induced),
        judge=_judge_count,
        max_order=_MOST_FOR_SUBGRAPHS,
        takes=(OTHER_GRAPH,),
        conventions=(
            Convention(_other_sense(induced), partial(_embeddings, not induced)),
            Convention("maps that differ by an automorphism are one", partial(_copies, induced)),
        ),
    )


QUESTIONS = (
    Question(
        name="isomorphic",
        returns="Whether the two graphs are isomorphic. Direction, self-loops and the number of "
        "parallel edges matter, but weights do not. Two graphs with no nodes are isomorphic.",
        form=AnswerForm.VALUE,
        solve=_isomorphic,
        max_order=CUBIC,
        takes=(_PARTNER,),
        own_cases=twin_cases,
    ),
    Question(
        name="isomorphism",
        returns="For each node of the first graph, the node of the second graph that it maps to. "
        "Return `None` if the graphs are not `isomorphic`.",
        form=AnswerForm.NODE_PER_NODE,
        solve=_isomorphic,
        judge=_judge_isomorphism,
        max_order=CUBIC,
        takes=(_PARTNER,),
        own_cases=twin_cases,
    ),
    _yes_or_no(
        "subgraph_isomorphic",
        "Whether the second graph is isomorphic to a subgraph of the first. The subgraph need "
        "not be induced, so this is a monomorphism. Each self-loop and parallel edge must map to "
        "a separate edge. The graph with no nodes is a subgraph of every graph.",
        induced=False,
    ),
    _yes_or_no(
        "induced_subgraph_isomorphic",
        "Like `subgraph_isomorphic`, but the subgraph must include every edge between its nodes.",
        induced=True,
    ),
    _how_many(
        "subgraph_isomorphisms",
        "The number of node mappings that satisfy `subgraph_isomorphic`. You may return a list "
        "of mappings instead, but only its length is checked. The graph with no nodes has one "
        "mapping.",
        induced=False,
    ),
    _how_many(
        "induced_subgraph_isomorphisms",
        "Like `subgraph_isomorphisms`, for induced subgraphs.",
        induced=True,
    ),
)
