"""A test oracle for graph algorithms. `graphs` and `knobs` need the extra `test`."""

from typing import TYPE_CHECKING, Any

from ..collector import collector_paused
from ..errors import import_extra

# A hundred modules make enough objects to start a full collection, and none of them is garbage.
with collector_paused():
    from .findings import Mismatch
    from .oracle import check, survey, validate
    from .scaling import growth

if TYPE_CHECKING:
    from .strategies import graphs, knobs

__all__ = ["Mismatch", "check", "graphs", "growth", "knobs", "survey", "validate"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import_extra("hypothesis", "test")
    from . import strategies

    return getattr(strategies, name)
