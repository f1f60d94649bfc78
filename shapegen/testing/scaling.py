"""growth: how a function's running time grows with the graph, shape by shape."""

from collections.abc import Iterable, Sequence
from contextlib import closing, nullcontext
from functools import partial
from typing import Any

from ..arguments import whole_number
from ..errors import ShapegenError
from .cases import Case
from .climbing import Climber
from .exponents import Row, Table, steepest_first
from .function_trials import Function, accept_timeout, isolated, require_function
from .given import read_given
from .ladders import FINE_ORDERS, Ladder, admitted_ladders, orders_up_to
from .pool import STRESS_ORDER
from .pool.conditions import Condition
from .running.conversions import Conversion, Convert, name_of
from .running.functions import FunctionRunner
from .running.runner import Outcome
from .running.stopwatch import collector_held_off, seconds_of_call

# Below this, a call's time is mostly that of cold caches and of reading the clock.
_NOISE_SECONDS = 30e-6
_SLOW_SECONDS = 0.1


def growth(
    function: Function,
    *,
    convert: Convert = None,
    where: str | None = None,
    given: Sequence[Any] = (),
    max_order: int | None = None,
    timeout: float | None = 5,
    isolate: bool = False,
) -> list[Row]:
    """Time a function on ever larger stress and worst-case shapes, and fit how its time grows.

    The exponent is the k in time = c * size**k, where the size is nodes plus edges. Once a call is
    slow, larger graphs of that shape are skipped. The answers are not checked.

    Args:
        function: Takes a graph, and then the arguments of `given`.
        convert: As for `check`. The conversion is not timed.
        where: A formula over measures that selects the graphs, such as "weighted and directed".
        given: Further arguments, as for `check`. The first "node" is the shape's first node, and a
            second is its last. For a list of values, the slowest one is reported.
        max_order: The most nodes of a graph, from 32 up. The default is 20,000.
        timeout: The seconds that one call may take, or None.
        isolate: Call the function in a child process, so that compiled code can be stopped.

    Returns:
        A row for each shape, steepest first, with `recipe`, `sizes`, `seconds` and `exponent`. If
        the function raised or ran out of time, the row's `note` and `error` say so. Print the list
        to see a table.

    Raises:
        ShapegenError: `nothing-matches` if no shape meets `where`; `unknown-library`,
            `bad-function`, `bad-where` or `bad-given`.

    Example:
        >>> from shapegen.testing import growth
        >>> def degrees(graph):
        ...     ends = graph.edges.ravel().tolist()
        ...     return [ends.count(node) for node in range(graph.order)]
        >>> rows = growth(degrees, where="directed and size == order", max_order=500)
        >>> print(rows)
        exponent ... size  seconds  shape
        ...cycle(n=..., directed)...
        >>> rows[0].sizes[:3]
        [16, 20, 24]
    """
    require_function(function, "the first argument is the function to time")
    arguments = read_given(given)
    condition = Condition(where)
    orders = orders_up_to(accept_top_order(max_order), FINE_ORDERS)
    timeout = accept_timeout(timeout)
    # The runner's answer is then the time, and no time goes on copying the function's own answer.
    timed = partial(seconds_of_call, function)
    plain = FunctionRunner(timed, name_of(function, "function"), Conversion(convert), arguments)
    with closing(isolated(plain, isolate)) as runner:

        def call(case: Case, limit: float | None) -> Outcome:
            # Collections would otherwise take half of the time of converting a large graph.
            with nullcontext() if isolate else collector_held_off():
                outcome = runner.run(case, limit)
            return Outcome(error=outcome.error, seconds=outcome.answer or 0)

        climber = Climber(
            call, arguments, condition.holds, orders, timeout, _NOISE_SECONDS, _SLOW_SECONDS
        )
        return table_of(climber, admitted_ladders(orders, condition.holds), where)


def accept_top_order(max_order: int | None) -> int:
    if max_order is None:
        return STRESS_ORDER
    return whole_number("max_order", max_order, 32, 10**8)


def table_of(climber: Climber, ladders: Iterable[Ladder], where: str | None) -> Table:
    rows = climber.rows(ladders)
    if not rows:
        wanted = "" if where is None else f" where `{where}`"
        message = f"there is no stress or worst-case shape to time{wanted}"
        raise ShapegenError("nothing-matches", message)
    return steepest_first(rows)
