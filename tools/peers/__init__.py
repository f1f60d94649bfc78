"""How each library answers the oracle's questions. Each module here lists some in `PEERS`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Peer:
    """One library's call for one question.

    Attributes:
        library: As `convert` names it, or "graphology".
        question: As `check` names it.
        title: The library's function, with any option that picks an algorithm.
        function: Takes the library's graph and the question's arguments. It is None for
            graphology, whose calls are in graphology.js.
        where: Leaves out the graphs that the function's documentation excludes, and no others.
        options: Further arguments of `check`, such as `raises` or `tolerance`.
        bug: The heading in docs/bugs/ of the bug that this call shows, if it shows one.
    """

    library: str
    question: str
    title: str
    function: Callable[..., Any] | None
    where: str | None = None
    options: dict[str, Any] = field(default_factory=dict)
    bug: str | None = None
