"""check, survey and validate."""

from collections.abc import Sequence
from typing import Any

from ..arguments import whole_number
from ..errors import ShapegenError, suggest
from ..graph import Graph
from ..graph.other_types import require_graph
from ..name_types import QuestionName
from ..registry.recipes import spell_value
from .answers import settled
from .cases import Case
from .explaining import explained
from .findings import Mismatch
from .function_trials import Exceptions, Function, accept_tolerance, function_trial
from .given import SOURCE, TARGET, Role
from .judging import follows, name_convention, objection_to, right_value
from .pool.specimens import NoMeaning, Specimen, Unknown
from .questions import Question, question_named
from .running.conversions import Convert


def check(
    function: Function,
    measure: QuestionName | None = None,
    *,
    convert: Convert = None,
    where: str | None = None,
    effort: int = 1,
    timeout: float | None = 30,
    reference: Function | None = None,
    holds: Function | None = None,
    invariant: str | None = None,
    raises: Exceptions = (),
    given: Sequence[Any] = (),
    forms: bool = False,
    isolate: bool = False,
    max_order: int | None = None,
    tolerance: float | None = None,
) -> int:
    """Try a function on thousands of graphs, and report the smallest on which it fails.

    Pass `measure`, `reference`, `holds` or `invariant` to say what a right answer is. If you pass
    several, all are checked. With none of them, the function fails only if it crashes, hangs,
    raises an exception or returns NaN.

    Args:
        function: The function to test. It is called with a graph, then the question's own
            arguments, such as a source node, and then those of `given`.
        measure: What the function computes: the name of a measure or of another built-in question.
            `shapegen list --questions` lists them.
        convert: The library whose graphs the function expects, such as "networkx", or a function
            that converts a Graph. By default the function gets a shapegen Graph.
        where: A formula over measures that selects the graphs, such as "connected and not
            directed".
        effort: From 1 to 100. A higher value tries more and larger graphs.
        timeout: The seconds that one call may take, or None.
        reference: A function that must give the same answers. A case is skipped if this function
            raises an exception.
        holds: A function that checks an answer. It is called with the graph, the answer and the
            arguments. It rejects the answer by returning False or raising AssertionError.
        invariant: "value" or "per-node": renumbering the nodes and reordering the edges must not
            change the answer, or each node's answer.
        raises: The exception classes that the function may raise without failing the test.
        given: Further arguments, each "node", "nodes", "iterable", "graph", "weight" or a list of
            values.
        forms: Also present each graph in its library's other forms, such as with text labels.
        isolate: Call the function in a child process, so that a crash or a hang in compiled code
            is a finding.
        max_order: The maximum number of nodes. The default is the question's own limit, or 32
            without a question.
        tolerance: The relative or absolute error that a number may have. By default a float may be
            off by 1e-9, and an integer must be exact.

    Returns:
        The number of graphs that were tried. Print it to see which graphs were tried and which were
        skipped.

    Raises:
        Mismatch: For the smallest failing case that shrinking finds.
        ShapegenError: `nothing-matches` if no case could be judged; `unknown-measure`,
            `unknown-library`, `bad-function`, `bad-where`, `bad-given` or `bad-invariant`.

    Example:
        >>> from shapegen.testing import check
        >>> def leaves(graph):
        ...     return sum(len(graph[node]) == 1 for node in graph)
        >>> check(leaves, "leaves", convert="networkx", where="not directed and not multigraph")
        Traceback (most recent call last):
        shapegen.testing.findings.Mismatch: leaves is wrong on ...
    """
    __tracebackhide__ = True  # pytest then shows the caller
    trial = function_trial(
        function,
        measure,
        convert=convert,
        where=where,
        effort=effort,
        timeout=timeout,
        reference=reference,
        holds=holds,
        invariant=invariant,
        raises=raises,
        given=given,
        forms=forms,
        isolate=isolate,
        max_order=max_order,
        tolerance=tolerance,
    )
    with trial:
        for result in trial.results():
            if result.verdict.finding:
                _, found = explained(trial, result)
                raise found from _cause_to_show(found)
        return trial.coverage()


def _cause_to_show(found: Mismatch) -> BaseException | None:
    """The function's own exception, unless its traceback would be a thousand frames."""
    if isinstance(found.got, BaseException) and not isinstance(found.got, RecursionError):
        return found.got
    return None


def survey(
    function: Function,
    measure: str | None = None,
    *,
    convert: Convert = None,
    where: str | None = None,
    effort: int = 1,
    timeout: float | None = 30,
    **options: Any,
) -> list[Mismatch]:
    """Like `check`, but collect all the failures, without shrinking them.

    Args:
        function: As for `check`.
        measure: As for `check`.
        convert: As for `check`.
        where: As for `check`.
        effort: As for `check`.
        timeout: As for `check`. A time-out ends the survey.
        **options: Any other argument of `check`.

    Returns:
        A Mismatch for each graph on which the function fails, the smallest first.

    Raises:
        ShapegenError: As for `check`.

    Example:
        >>> from shapegen.testing import survey
        >>> found = survey(lambda graph: graph.order, "components", max_order=2)
        >>> found[0].expected, found[0].got
        (1, 2)
    """
    trial = function_trial(
        function, measure, convert=convert, where=where, effort=effort, timeout=timeout, **options
    )
    with trial:
        findings = [verdict.finding for _, verdict in trial.results() if verdict.finding]
    return sorted(findings, key=lambda found: (found.graph.order, found.graph.size))


def validate(
    graph: Graph,
    measure: str,
    answer: Any,
    *,
    source: int = 0,
    tolerance: float | None = None,
    **arguments: Any,
) -> None:
    """Check one answer for one graph.

    Args:
        graph: The graph.
        measure: What the function computes: the name of a measure or of another built-in question.
            `shapegen list --questions` lists them.
        answer: The answer, in any form that `check` accepts.
        source: The source node, if the question has one.
        tolerance: As for `check`.
        **arguments: The question's other arguments by name. `target` is the last node by default.

    Raises:
        Mismatch: If the answer is wrong.
        ShapegenError: `no-answer` if the question has no answer for this graph, or is beyond the
            work limit; `bad-graph`, `unknown-measure` or `bad-given`.

    Example:
        >>> import shapegen as sg
        >>> from shapegen.testing import validate
        >>> validate(sg.build("path", n=3), "distances", [1, 0, 1], source=1)
        >>> validate(sg.build("path", n=3), "colouring", [0, 0, 1])
        Traceback (most recent call last):
        shapegen.testing.findings.Mismatch: colouring is wrong on ...
    """
    __tracebackhide__ = True
    require_graph("validate", graph)
    question = question_named(measure)
    answer = settled(answer)
    try:
        question.require_kind(graph)
        values = _values_of(question, graph, source, arguments)
        case = Case(Specimen(graph), values, accept_tolerance(tolerance))
        expected = right_value(question, case).value
        reason = objection_to(question, case, expected, answer)
    except Unknown as unknown:
        why = str(unknown) or "it has no meaning there"
        message = f"{question.name} cannot be judged for this graph: {why}"
        raise ShapegenError("no-answer", message) from None
    if reason is None:
        return
    found = Mismatch(question.name, spell_value(graph), graph, expected, answer, reason)
    found.arguments = values
    if SOURCE in question.takes:
        found.source = source
    for convention in question.conventions:
        if follows(convention, question, case, expected, answer):
            name_convention(found, convention)
            break
    raise found


def _values_of(
    question: Question, graph: Graph, source: int, named: dict[str, Any]
) -> tuple[Any, ...]:
    names = [argument.name for argument in question.takes]
    for name in named:
        if name not in names:
            hint = suggest(name, names, "arguments")
            raise ShapegenError("bad-given", f"{question.name} takes no `{name}`{hint}")
    named = {SOURCE.name: source, TARGET.name: graph.order - 1} | named
    values = []
    for argument in question.takes:
        if argument.name not in named:
            raise ShapegenError("bad-given", f"{question.name} needs `{argument.name}=`")
        value = named[argument.name]
        if argument.role is Role.NODE:
            if graph.order == 0:
                raise NoMeaning
            value = whole_number(argument.name, value, 0, graph.order - 1)
        if argument.role is Role.NODES:
            value = {whole_number(argument.name, node, 0, graph.order - 1) for node in value}
        if argument.role is Role.GRAPH and not isinstance(value, Graph):
            message = f"`{argument.name}` is a shapegen.Graph, not {type(value).__name__}"
            raise ShapegenError("bad-graph", message)
        values.append(value)
    return tuple(values)
