"""Replay the bugs of released graph libraries against `check`. See docs/replay.md.

The workers import this package too, and they have no shapegen that would run. So only
`__main__.py` and `bridge.py` may import it.
"""

from importlib import import_module

_MODULES = {
    "igraph": ["igraph_checks"],
    "networkit": ["networkit_checks"],
    "networkx": ["networkx_paths", "networkx_scores", "networkx_structure"],
    "rustworkx": ["rustworkx_checks"],
    "scipy": ["scipy_checks"],
}

# For `where`: weights that a real number holds exactly, or none.
FITS_A_REAL = "(not weighted or size == 0 or (max_weight < 2**40 and min_weight > -2**40))"
NOT_NEGATIVE = "(not weighted or negative_edges == 0)"
POSITIVE = "(not weighted or negative_edges + zero_edges == 0)"


class Check:
    """The arguments of one call of `check`.

    Attributes:
        title: The library's function.
        function: Calls it. This alone runs in the worker; the judges run beside shapegen.
        question: The built-in question, if any.
        apart_from: A further `where`, which steps over another fault that would be found first.
        options: The other arguments of `check`.
    """

    def __init__(self, title, function, question=None, *, apart_from=None, **options):
        self.title = title
        self.function = function
        self.question = question
        self.apart_from = apart_from
        self.options = options


def checks_of(library):
    """The library's checks, by the id of the bug."""
    checks = {}
    for name in _MODULES[library]:
        checks |= import_module(f"{__name__}.checks.{name}").CHECKS
    return checks
