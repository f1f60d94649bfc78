"""Reading what a program prints."""

import json
import re
from typing import Any

from ...formats.table import number
from ..questions.declaration import AnswerForm

_WORDS = {"true": True, "false": False, "yes": True, "no": False, "none": None, "null": None}
# Python refuses to read a whole number of many more digits.
_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,4000}")
_NON_FINITE = re.compile(r"[-+]?(inf|infinity|nan)", re.IGNORECASE)
_NOT_TEXT = frozenset({int, float, bool, type(None)})


def parse_output(text: str, form: AnswerForm | None) -> Any:
    """JSON, or values separated by spaces or commas. Without a form, it is a list of values."""
    if text.lstrip().startswith(("[", "{")):
        try:
            return from_json(json.loads(text))
        except (ValueError, RecursionError):
            pass
    values = _values(text)
    if form is AnswerForm.VALUE:
        return values[0] if len(values) == 1 else text.strip()
    if form is None and len(values) == 1:
        return values[0]
    if form in (AnswerForm.NODES, AnswerForm.PAIRS, AnswerForm.GROUPS) and values == [None]:
        return None
    if form is AnswerForm.PAIRS:
        return [values[at : at + 2] for at in range(0, len(values), 2)]
    if form in (AnswerForm.GROUPS, AnswerForm.PER_PAIR):
        return [_values(line) for line in text.splitlines() if line.strip()]
    return values


def _values(text: str) -> list[Any]:
    return [_value(word) for word in text.replace(",", " ").split()]


def _value(word: str) -> Any:
    if _WHOLE_NUMBER.fullmatch(word):
        return int(word)
    parsed = number(word)
    if parsed is not None:
        return parsed
    return _WORDS.get(word.lower(), word)


def from_json(value: Any) -> Any:
    """Numbers in text are read, since JSON has only text for keys, and no infinity."""
    if isinstance(value, dict):
        return {_value(key): from_json(entry) for key, entry in value.items()}
    if isinstance(value, list):
        if _NOT_TEXT.issuperset(map(type, value)):  # the usual case, and far quicker
            return value
        return [from_json(item) for item in value]
    if isinstance(value, str) and (_WHOLE_NUMBER.fullmatch(value) or _NON_FINITE.fullmatch(value)):
        return _value(value)
    return value
