"""Calling a Python function in this process."""

import gc
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...errors import shorten
from ...graph import Graph
from ...registry.recipes import spell_value
from ..answers import settled
from ..cases import Case
from ..given import Argument, Role, renumbered
from ..pool.specimens import SMALL_ORDER
from ..questions.declaration import AnswerForm
from .conversions import LIBRARIES, Conversion, name_of
from .mapping_back import mapped_back
from .presentations import EMPTYING, OTHER_WEIGHT_NAME, PRESENTATIONS, Presentation
from .runner import Crash, Outcome, OutOfTime, Runner
from .time_limits import raising_limit

TimeLimit = Callable[[float | None], AbstractContextManager[None]]

# pytest.skip and pytest.exit raise these. They are known by name, so that pytest is not imported.
_PYTEST_STOPS = ("Skipped", "Exit")
# An endless generator would fill the memory before its time is up.
_MAX_YIELDED = 20_000_000
# More than the largest usual graph is made of, in any library.
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


@dataclass
class FunctionRunner(Runner):
    """Calls a function on a fresh conversion of each case's graph.

    Attributes:
        function: The function.
        name: What a reproduction calls it.
        conversion: Makes what the function takes from a Graph.
        arguments: What follows the graph.
        answer_form: Where the nodes are in an answer, if that is known.
        holds: A property of the graph, the answer and the arguments.
        raises: The exceptions that are a fair refusal.
        allows_other_ids: Whether the function can do its job if the nodes are not 0 to n-1.
        is_reference: Whether it gives the right answers, and so is spared a careless caller.
        time_limit: How a call is stopped.
    """

    function: Callable[..., Any]
    name: str
    conversion: Conversion
    arguments: Sequence[Argument] = ()
    answer_form: AnswerForm | None = None
    holds: Callable[..., Any] | None = None
    raises: tuple[type[BaseException], ...] = ()
    allows_other_ids: bool = True
    is_reference: bool = False
    time_limit: TimeLimit = raising_limit

    def run(self, case: Case, timeout: float | None) -> Outcome:
        if case.graph.order <= SMALL_ORDER:
            return self._run(case, timeout)
        with _rare_collections():
            return self._run(case, timeout)

    def _run(self, case: Case, timeout: float | None) -> Outcome:
        inputs = None
        yielded_containers = False
        if not self.conversion.is_users_code:
            inputs = self._inputs(case)  # an error here is ours, and no finding
        try:
            with self.time_limit(timeout):
                inputs = inputs or self._inputs(case)
                start = time.perf_counter()
                returned = self.function(*inputs)
                if isinstance(returned, Iterator):
                    empties = case.presentation == EMPTYING and not self.is_reference
                    returned, answer = _drained(returned, empties)
                    yielded_containers = any(isinstance(item, list | set) for item in returned[:1])
                    seconds = time.perf_counter() - start
                else:
                    seconds = time.perf_counter() - start
                    answer = settled(returned)
        except BaseException as error:  # a panic in Rust is no Exception
            _pass_on_if_meant_to_stop(error)
            is_refusal = isinstance(error, self.raises) and not isinstance(error, OutOfTime)
            return Outcome(error=error, is_refusal=is_refusal)
        objection = self._objection(case, returned, timeout)
        ids = self._ids(case, case.graph)
        if ids is not None:
            answer = mapped_back(answer, ids, self.answer_form)
        return Outcome(
            answer, objection=objection, seconds=seconds, yielded_containers=yielded_containers
        )

    def _objection(self, case: Case, returned: Any, timeout: float | None) -> str | None:
        if self.holds is None:
            return None
        name = name_of(self.holds, "holds")
        # The function may have changed its graph and arguments, so they are made again.
        graph, *arguments = self._inputs(case)
        try:
            with self.time_limit(timeout):
                verdict = self.holds(graph, returned, *arguments)
                if verdict is None or verdict:
                    return None
        except AssertionError as error:
            return (
                f"`{name}` fails: {shorten(str(error), 300)}" if str(error) else f"`{name}` fails"
            )
        except BaseException as error:
            _pass_on_if_meant_to_stop(error)
            return f"`{name}` raised {type(error).__name__}: {shorten(str(error), 300)}"
        return f"`{name}` is false"

    def calling_hints(self, error: BaseException) -> list[str]:
        if isinstance(error, TypeError) and "required positional argument" in str(error):
            return ['describe the arguments after the graph with `given`, as in given=["node"]']
        if isinstance(error, Crash | OutOfTime):
            return []
        convert = self.conversion.convert
        # A library's own class or function, such as nx.Graph, cannot read a shapegen Graph.
        package = str(getattr(convert, "__module__", "")).partition(".")[0]
        if package in LIBRARIES:
            return [f'pass convert="{package}", as a function in `convert` gets a shapegen Graph']
        if convert is None:
            return ['it got a shapegen Graph; did you leave out `convert`, such as "networkx"?']
        return []

    @cached_property
    def _library(self) -> str | None:
        return self.conversion.library()

    def _presentation(self, case: Case) -> Presentation | None:
        if case.presentation in (None, EMPTYING):
            return None
        for presentation in PRESENTATIONS[self._library or ""]:
            if presentation.name == case.presentation:
                return presentation
        return None

    def presentations(self, case: Case) -> list[str]:
        is_told_the_name = any(argument.role is Role.WEIGHT_NAME for argument in self.arguments)
        graphs = [case.graph, *(value for value in case.arguments if isinstance(value, Graph))]
        has_weights = case.graph.weights is not None and case.graph.size > 0
        names = []
        for presentation in PRESENTATIONS.get(self._library or "", []):
            if presentation.renames_weight and not (is_told_the_name and has_weights):
                continue
            if presentation.ids and not self.allows_other_ids:
                continue
            if all(map(presentation.suits, graphs)):
                names.append(presentation.name)
        return names

    def _ids(self, case: Case, graph: Graph) -> Sequence[Any] | None:
        presentation = self._presentation(case)
        if presentation is None or presentation.ids is None:
            return None
        return presentation.ids(graph.order)

    def _converted(self, case: Case, graph: Graph) -> Any:
        presentation = self._presentation(case)
        if presentation is None:
            return self.conversion(graph)
        return presentation.present(graph, self.conversion)

    def _inputs(self, case: Case) -> list[Any]:
        inputs = [self._converted(case, case.graph)]
        for argument, value in zip(self.arguments, case.arguments, strict=True):
            if argument.role is Role.GRAPH:
                inputs.append(self._converted(case, value))
            elif argument.is_one_shot:
                inputs.append(iter(sorted(self._shown(case, argument, value))))
            else:
                inputs.append(self._shown(case, argument, value))
        return inputs

    def _shown(self, case: Case, argument: Argument, value: Any) -> Any:
        """The function's own copy of an argument that is not a graph."""
        if argument.role is Role.WEIGHT_NAME:
            presentation = self._presentation(case)
            if presentation and presentation.renames_weight:
                return OTHER_WEIGHT_NAME
            # igraph refuses the name of an attribute that is not there.
            if case.graph.weights is None and self._library == "igraph":
                return None
            return value
        if argument.role is Role.CHOICE:
            return deepcopy(value) if isinstance(value, list | dict | set) else value
        ids = self._ids(case, case.graph)
        return renumbered(argument.role, value, range(case.graph.order) if ids is None else ids)

    def setting_up(self, case: Case) -> list[str]:
        lines = ["import shapegen as sg", f"graph = sg.build({case.specimen.recipe!r})"]
        for variable, graph in _other_graphs(case):
            lines.append(f"{variable} = sg.build({spell_value(graph)!r})")
        presentation = self._presentation(case)
        if presentation:
            converted = self.conversion.code("graph")
            lines.append("def present(graph):")
            for line in presentation.code:
                lines.append("    " + line.replace("{converted}", converted))
            lines.append("")
        return lines

    def call_line(self, case: Case) -> str:
        call = f"{self.name}({', '.join(self.input_codes(case))})"
        if case.presentation == EMPTYING and not self.is_reference:
            return f"[(item.copy(), item.clear())[0] for item in {call}]"
        return call

    def input_codes(self, case: Case) -> list[str]:
        """The Python text of the graph and of each argument."""

        def converted(variable: str) -> str:
            if self._presentation(case):
                return f"present({variable})"
            return self.conversion.code(variable)

        others = iter(_other_graphs(case))
        codes = [converted("graph")]
        for argument, value in zip(self.arguments, case.arguments, strict=True):
            if isinstance(value, Graph) and argument.role is Role.GRAPH:
                codes.append(converted(next(others)[0]))
            elif argument.is_one_shot:
                codes.append(f"iter({sorted(self._shown(case, argument, value))})")
            else:
                codes.append(_as_code(self._shown(case, argument, value)))
        return codes


@contextmanager
def _rare_collections() -> Iterator[None]:
    """Spare the garbage collector its walks over a large graph, which is dropped after one call.

    It stays on, as a function may make any amount of garbage before its time is up.
    """
    usual = gc.get_threshold()
    if not 0 < usual[0] < _OBJECTS_BETWEEN_COLLECTIONS:
        yield
        return
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _other_graphs(case: Case) -> list[tuple[str, Graph]]:
    """Each further graph among the arguments, with its variable in a reproduction."""
    graphs = [value for value in case.arguments if isinstance(value, Graph)]
    return [("other" if at == 0 else f"other{at + 1}", graph) for at, graph in enumerate(graphs)]


def _as_code(value: Any) -> str:
    if isinstance(value, float) and repr(value) in ("inf", "-inf", "nan"):
        return f"float('{value}')"
    if callable(value):
        return name_of(value, repr(value))
    return repr(value)


def _drained(iterator: Iterator[Any], empties: bool) -> tuple[list[Any], list[Any]]:
    """The items as they were yielded, and each as it was at that moment, settled."""
    items = []
    answer = []
    for item in iterator:
        answer.append(settled(item))
        if empties and isinstance(item, list | set):
            items.append(item.copy())
            item.clear()
        else:
            items.append(item)
        if len(items) > _MAX_YIELDED:
            raise OutOfTime(f"it has yielded {_MAX_YIELDED:,} items, and has not ended")
    return items, answer


def _pass_on_if_meant_to_stop(error: BaseException) -> None:
    if isinstance(error, KeyboardInterrupt) or type(error).__name__ in _PYTEST_STOPS:
        raise error
