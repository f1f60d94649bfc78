"""`invariant`: renumbering the nodes and reordering the edges must not change the answer."""

from dataclasses import replace
from typing import Any, NamedTuple

from ..errors import ShapegenError, suggest
from ..graph import Graph
from .cases import Case
from .comparing import difference
from .given import Argument, Role, renumbered, rng_of
from .pool.large import shuffled_graph
from .pool.specimens import SMALL_ORDER, Specimen

VALUE = "value"
PER_NODE = "per-node"


class Twin(NamedTuple):
    """The same case in another guise. Its node `numbers[u]` is the first case's node u."""

    case: Case
    numbers: list[int]
    description: str


def accept_invariant(invariant: object) -> str | None:
    if invariant is None:
        return None
    spelt = str(invariant).replace("_", "-")
    if spelt not in (VALUE, PER_NODE):
        hint = suggest(spelt, (VALUE, PER_NODE), "choices")
        raise ShapegenError("bad-invariant", f"`invariant` cannot be {invariant!r}{hint}")
    return spelt


def twins(case: Case, arguments: tuple[Argument, ...]) -> list[Twin]:
    """For a plain case, some shuffled copies. For one in another form, the plain case."""
    graph = case.graph
    if case.presentation:
        plain = replace(case, presentation=None)
        return [Twin(plain, list(range(graph.order)), "in the plain form")]
    # A tiny graph's shuffle is often the graph itself.
    count = 1
    if graph.order <= SMALL_ORDER:
        count = 4 if graph.order <= 4 else 2
    rng = rng_of(graph)
    return [_shuffled_twin(case, arguments, rng.randrange(1000)) for _ in range(count)]


def _shuffled_twin(case: Case, arguments: tuple[Argument, ...], seed: int) -> Twin:
    copy = shuffled_graph(case.graph, seed)
    numbers: list[int] = copy.node_data["original"].argsort().tolist()
    values = []
    for argument, value in zip(arguments, case.arguments, strict=True):
        if argument.role is Role.GRAPH:
            values.append(shuffled_graph(value, seed + 1))
        else:
            values.append(renumbered(argument.role, value, numbers))
    twin = replace(case, specimen=Specimen(copy), arguments=tuple(values), planted=None)
    return Twin(twin, numbers, _describe(copy, numbers))


def _describe(copy: Graph, numbers: list[int]) -> str:
    if copy.order + copy.size > 40:
        return "on a shuffled copy"
    return f"with the nodes renumbered as {numbers} and the edges {copy.edges.tolist()}"


def change(answer: Any, twin_answer: Any, twin: Twin) -> str | None:
    """How the twin's answer differs from the first, or None if it does not."""
    found = difference(answer, twin_answer, twin.case.tolerance)
    if found is None:
        return None
    return f"the answer changes {twin.description}: {found}"


def in_first_numbers(answer: Any, numbers: list[int]) -> Any:
    """A twin's value for each node, under the numbers that the nodes had at first."""
    if isinstance(answer, dict):
        first_numbers = {number: node for node, number in enumerate(numbers)}
        return {first_numbers.get(key, key): value for key, value in answer.items()}
    if isinstance(answer, list) and len(answer) == len(numbers):
        return [answer[number] for number in numbers]
    return answer
