"""From an answer about nodes with other ids to the same answer about nodes 0 to n-1."""

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any

from ..answers import EdgeList
from ..questions.declaration import AnswerForm

# Libraries mark "no node" with a negative number, or with the largest unsigned one.
_NO_NODE_FROM = 2**63
_WITNESSES = (AnswerForm.NODES, AnswerForm.GROUPS, AnswerForm.PAIRS, AnswerForm.PER_EDGE)


def mapped_back(answer: Any, ids: Sequence[Any], form: AnswerForm | None) -> Any:
    """The settled answer with each `ids[u]` replaced by u.

    A label is known wherever it stands. A whole number could be a node or a count, so there `form`
    has to say which, and without one the answer stays as it is.
    """
    numbers = {node_id: number for number, node_id in enumerate(ids)}
    if not ids:
        return answer
    if not isinstance(ids[0], int):
        return _without_labels(answer, numbers)
    if form in _WITNESSES and _is_value_and_witness(answer):
        return [answer[0], mapped_back(answer[1], ids, form)]
    match form:
        case AnswerForm.PER_NODE:
            return _by_node(answer, numbers)
        case AnswerForm.NODE_PER_NODE:
            return _all_nodes(_by_node(answer, numbers), numbers, keys_too=False)
        case AnswerForm.LABELS:
            if isinstance(answer, list) and all(isinstance(group, list) for group in answer):
                return _all_nodes(answer, numbers)
            return _by_node(answer, numbers)
        case AnswerForm.NODES | AnswerForm.GROUPS:
            if isinstance(answer, dict) and any(isinstance(key, tuple) for key in answer):
                return _by_pair(answer, numbers, form)  # a group's label for each edge
            return _all_nodes(answer, numbers)
        case AnswerForm.PAIRS:
            return _pairs(answer, numbers)
        case AnswerForm.PER_EDGE | AnswerForm.PER_PAIR:
            return _by_pair(answer, numbers, form)
    return answer


def _is_value_and_witness(answer: Any) -> bool:
    """Such as a cut's weight with one of its sides."""
    if not isinstance(answer, list) or len(answer) != 2:
        return False
    return isinstance(answer[0], int | float) and isinstance(answer[1], list | dict)


def _with_items(original: list[Any], items: list[Any]) -> list[Any]:
    """A list of the same class and attributes, since those say what was returned."""
    result = copy(original)
    result[:] = items
    return result


def _without_labels(value: Any, numbers: Mapping[Any, int]) -> Any:
    if isinstance(value, str):
        return numbers.get(value, value)
    if isinstance(value, dict):
        return {
            _without_labels(key, numbers): _without_labels(entry, numbers)
            for key, entry in value.items()
        }
    if isinstance(value, frozenset):
        return frozenset(_without_labels(item, numbers) for item in value)
    if not isinstance(value, list | tuple):
        return value
    # Settling has made a list of each tuple label that was not a key.
    is_label = len(value) == 2 and isinstance(value[0], str) and isinstance(value[1], int)
    if is_label and tuple(value) in numbers:
        return numbers[tuple(value)]
    items = [_without_labels(item, numbers) for item in value]
    if isinstance(value, tuple):
        return tuple(items)
    result = _with_items(value, items)
    if isinstance(result, EdgeList):
        result.nodes = _without_labels(result.nodes, numbers)
    return result


def _node(value: Any, numbers: Mapping[Any, int]) -> Any:
    if type(value) is not int or not 0 <= value < _NO_NODE_FROM:
        return value
    return numbers.get(value, f"<id {value}>")


def _all_nodes(value: Any, numbers: Mapping[Any, int], keys_too: bool = True) -> Any:
    if isinstance(value, dict):
        result = {}
        for key, entry in value.items():
            result[_node(key, numbers) if keys_too else key] = _all_nodes(entry, numbers)
        return result
    if isinstance(value, list):
        return _with_items(value, [_all_nodes(item, numbers) for item in value])
    return _node(value, numbers)


def _by_node(answer: Any, numbers: Mapping[Any, int]) -> Any:
    if isinstance(answer, dict):
        return {_node(key, numbers): value for key, value in answer.items()}
    is_indexed_by_id = isinstance(answer, list) and len(answer) > max(numbers, default=-1)
    if is_indexed_by_id:
        return [answer[node_id] for node_id in numbers]
    return answer


def _pairs(answer: Any, numbers: Mapping[Any, int]) -> Any:
    if not isinstance(answer, list):
        return _all_nodes(answer, numbers)
    if not all(isinstance(item, list) for item in answer):  # each node's mate or parent
        return _all_nodes(_by_node(answer, numbers), numbers)
    items = [[*_all_nodes(item[:2], numbers), *item[2:]] for item in answer]
    result = _with_items(answer, items)
    if isinstance(result, EdgeList):
        result.nodes = _all_nodes(result.nodes, numbers)
    return result


def _by_pair(answer: Any, numbers: Mapping[Any, int], form: AnswerForm) -> Any:
    if isinstance(answer, dict):
        result = {}
        for key, value in answer.items():
            if isinstance(key, tuple):
                result[(*_all_nodes(list(key[:2]), numbers), *key[2:])] = value
            elif isinstance(value, dict | list):
                result[_node(key, numbers)] = _by_node(value, numbers)
            else:  # keyed by the edge's own index
                result[key] = value
        return result
    if not isinstance(answer, list) or not all(isinstance(row, list) for row in answer):
        return answer
    if form is AnswerForm.PER_EDGE or isinstance(answer, EdgeList):
        return _pairs(answer, numbers)
    return [_by_node(row, numbers) for row in _by_node(answer, numbers)]
