"""The state of reading one manifest: its faults so far, and the names that its formulas may use."""

import keyword
from collections.abc import Callable, Collection, Iterable
from typing import Any, TypeVar

from ..errors import ShapegenError
from ..expressions import Formula, show
from ..expressions.functions import CONSTANTS
from .document import Document, Keys

Part = TypeVar("Part")


class Reading:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.names: list[str] = []

    def at(self, *keys: str | int, default: Any = None) -> Any:
        """The data under some keys. It is `default` if absent, or if it is not of the same kind as a default."""
        value = self.document.data
        try:
            for key in keys:
                value = value[key]
        except (KeyError, IndexError, TypeError):
            return default
        return value if default is None or isinstance(value, type(default)) else default

    def fault(self, keys: Keys, code: str, message: str) -> None:
        self.document.faults.append(ShapegenError(code, message, self.document.place(*keys)))

    def part(self, read: Callable[..., Part], *keys: str | int) -> Part | None:
        """Read one part with `read(self, keys)`. If it is faulty, note that and go on, so that all faults are found."""
        broken = self.document.broken
        if any(keys[:length] in broken for length in range(1, len(keys) + 1)):
            return None
        try:
            return read(self, keys)
        except ShapegenError as error:
            if not any(known[: len(keys)] == keys for known in broken - self.document.unknown):
                error.place = error.place or self.document.place(*keys)
                self.document.faults.append(error)
        except (AttributeError, KeyError, TypeError, ValueError):
            if not self.document.faults:  # the schema has not explained it
                raise
        return None

    def parts(self, read: Callable[..., Part | None], *keys: str | int) -> tuple[Part, ...]:
        """Read each item of a list, leaving out the faulty ones."""
        items = (self.part(read, *keys, index) for index in range(len(self.at(*keys, default=[]))))
        return tuple(item for item in items if item is not None)

    def formula(
        self, *keys: str | int, extra: Iterable[str] = (), outside_calls: bool = False
    ) -> Formula | None:
        """The formula under some keys, or None if it is absent or faulty."""
        parent = self.at(*keys[:-1])
        if not (
            isinstance(parent, list)
            if isinstance(keys[-1], int)
            else isinstance(parent, dict) and keys[-1] in parent
        ):
            return None
        formula = self.part(
            lambda *_: Formula(_formula_text(self.at(*keys)), self.document.place(*keys)), *keys
        )
        if formula and (unknown := formula.unknown_names([*self.names, *extra], outside_calls)):
            self.document.faults += unknown
            return None
        return formula

    def formulas(self, *keys: str | int, extra: Iterable[str] = ()) -> dict[str, Formula]:
        """A mapping of new names to formulas, each of which may use the names before it."""
        known, result = list(extra), {}
        for name in self.at(*keys, default={}):
            self.check_new_name((*keys, name), known)
            if formula := self.formula(*keys, name, extra=known):
                result[name] = formula
            known.append(name)
        return result

    def check_new_name(self, keys: Keys, also_taken: Collection[str] = ()) -> None:
        name = str(keys[-1])
        if (
            keyword.iskeyword(name)
            or name in CONSTANTS
            or name in ("seed", "stream", "threads", "node")
        ):
            self.fault(keys, "bad-name", f"'{name}' is a reserved word; choose another name")
        elif name in self.names or name in also_taken:
            self.fault(keys, "bad-name", f"the name '{name}' is already in use; choose another")


def _formula_text(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_formula_text, value))}]"
    return value if isinstance(value, str) else show(value)
