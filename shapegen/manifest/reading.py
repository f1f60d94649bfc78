"""The state of reading one manifest: its faults so far, and the names that its formulas may use."""

import keyword
from collections.abc import Callable, Collection, Iterable
from functools import partial
from typing import Any, TypeVar

from ..errors import ShapegenError, shorten
from ..expressions import Formula, show
from ..expressions.draws import SEE_GUIDE
from ..expressions.functions import CONSTANTS
from .document import Document, Keys, is_within

Result = TypeVar("Result")

# Arguments of `build`, and the variable of formulas about nodes.
_RESERVED_NAMES = ("seed", "stream", "threads", "node")


class Reading:
    """One manifest while it is read.

    Reading goes on past a fault, so that a user learns of all faults at once. Each `read_*`
    function takes a Reading and the keys of its value, and is called through `attempt`. It may
    raise an error, or record faults and return None.
    """

    def __init__(self, document: Document) -> None:
        self.document = document
        self.names: list[str] = []
        # Those under a misspelt `knobs` or `let`. That one fault is reported, and not each use.
        self.stray_names: list[str] = []

    def at(self, *keys: str | int, default: Any = None) -> Any:
        """The data under some keys.

        The result is `default` if there is none. A default other than None also stands in for
        data of another type than its own.
        """
        value = self.document.data
        try:
            for key in keys:
                value = value[key]
        except (KeyError, IndexError, TypeError):
            return default
        if default is None or isinstance(value, type(default)):
            return value
        return default

    def fault(self, keys: Keys, code: str, message: str) -> None:
        self.document.faults.append(ShapegenError(code, message, self.document.place(*keys)))

    def attempt(self, read: Callable[..., Result], *keys: str | int) -> Result | None:
        """Call `read(self, keys)`. If the value is faulty, record that once and return None."""
        if self._is_in_broken_value(keys):
            return None
        try:
            return read(self, keys)
        except ShapegenError as error:
            if not self._holds_broken_value(keys):
                error.place = error.place or self.document.place(*keys)
                self.document.faults.append(error)
        except (AttributeError, KeyError, TypeError, ValueError):
            # Readers trust the schema, so they trip over data that it has refused. If it has
            # refused nothing, this is a bug.
            if not self.document.faults:
                raise
        return None

    def attempt_each(
        self, read: Callable[..., Result | None], *keys: str | int
    ) -> tuple[Result, ...]:
        """Read each item of a list, leaving out the faulty ones."""
        results = []
        for index in range(len(self.at(*keys, default=[]))):
            result = self.attempt(read, *keys, index)
            if result is not None:
                results.append(result)
        return tuple(results)

    def formula(
        self,
        *keys: str | int,
        extra: Iterable[str] = (),
        outside_calls: bool = False,
        draw_label: str = "",
    ) -> Formula | None:
        """The formula under some keys, or None if it is absent or faulty.

        It may read `names` and `extra`. With `outside_calls`, it may call shapes and operators.
        With a `draw_label` it may draw, if the manifest is seeded.
        """
        if not self._is_present(keys):
            return None
        formula = self.attempt(partial(_read_formula, draw_label=draw_label), *keys)
        if formula is None:
            return None
        faults = formula.unknown_names([*self.names, *self.stray_names, *extra], outside_calls)
        if faults:
            self.document.faults += faults
            return None
        if formula.has_draws:
            self.require_seed(keys, f"the draw in `{shorten(formula.text, 120)}`")
        return formula

    def require_seed(self, keys: Keys, what: str) -> None:
        """Record a fault unless the manifest is seeded."""
        if not self.at("seeded", default=False):
            message = f"{what} needs a seed; add `seeded: true` to the manifest. {SEE_GUIDE}"
            self.fault(keys, "misplaced-draw", message)

    def formulas(
        self, *keys: str | int, extra: Iterable[str] = (), may_draw: bool = False
    ) -> dict[str, Formula]:
        """A mapping of new names to formulas, each of which may use the names before it."""
        known = list(extra)
        formulas: dict[str, Formula] = {}
        drawing = 0
        for name in self.at(*keys, default={}):
            self.check_new_name((*keys, name), known)
            # Only those that draw are counted, so that adding another changes no draw.
            label = f"let/{drawing}" if may_draw else ""
            formula = self.formula(*keys, name, extra=known, draw_label=label)
            if formula:
                formulas[name] = formula
                drawing += formula.has_draws
            known.append(name)
        return formulas

    def check_new_name(self, keys: Keys, also_taken: Collection[str] = ()) -> None:
        """Record a fault unless the last of the keys is free to name a variable."""
        name = str(keys[-1])
        if keyword.iskeyword(name) or name in CONSTANTS or name in _RESERVED_NAMES:
            self.fault(keys, "bad-name", f"'{name}' is a reserved word; choose another name")
        elif name in self.names or name in also_taken:
            self.fault(keys, "bad-name", f"the name '{name}' is already in use; choose another")

    def _is_present(self, keys: Keys) -> bool:
        """Whether there is a value, even an empty one. An index is taken to be in range."""
        parent = self.at(*keys[:-1])
        if isinstance(keys[-1], int):
            return isinstance(parent, list)
        return isinstance(parent, dict) and keys[-1] in parent

    def _is_in_broken_value(self, keys: Keys) -> bool:
        """Whether this value, or one around it short of the whole file, has been reported."""
        for length in range(1, len(keys) + 1):
            if keys[:length] in self.document.broken:
                return True
        return False

    def _holds_broken_value(self, keys: Keys) -> bool:
        """Whether something in this value has been reported, other than an unknown key."""
        wrong_values = self.document.broken - self.document.unknown
        return any(is_within(wrong, keys) for wrong in wrong_values)


def _read_formula(reading: Reading, keys: Keys, draw_label: str) -> Formula:
    return Formula(_formula_text(reading.at(*keys)), reading.document.place(*keys), draw_label)


def _formula_text(value: Any) -> str:
    """The text of a formula, which YAML may have read as a number, a boolean or a list."""
    if isinstance(value, list):
        return f"[{', '.join(map(_formula_text, value))}]"
    return value if isinstance(value, str) else show(value)
