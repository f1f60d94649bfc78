"""From the options of `shapegen check` to a Trial of a program."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ..errors import ShapegenError
from ..files import free_name
from ..formats.declarations import Format
from ..graph import Graph
from .function_trials import reach_of
from .given import OTHER_GRAPH, SOURCE, TARGET, Argument
from .graph_files import extension, one_file_format
from .pool import STRESS_ORDER, Reach, kept_specimens
from .pool.conditions import Condition
from .pool.specimens import Specimen
from .questions.declaration import Question, Weights
from .running.batch import BatchRunner
from .running.programs import ProgramRunner, has_placeholder
from .trials import Trial

USUAL_FORMAT = "edgelist"


class Protocol(NamedTuple):
    """How a program gets its cases.

    Attributes:
        format: The format of the graph's file, or None for lines of JSON to one process.
        first_node: The number of the first node, in placeholders and answers.
        kept: The file that a reproduction names.
    """

    format: Format | None
    first_node: int
    kept: Path

    @property
    def needs_one_kind(self) -> bool:
        """Whether a program cannot tell from a file if its graph is directed, or weighted."""
        return self.format is not None and self.format.needs_known_kind


def protocol_of(
    format_name: str, batch: bool, first_node: int, keep: Path | None, stem: str
) -> Protocol:
    """Without `keep`, a failing graph goes to a new file whose name begins with `stem`."""
    if batch:
        if first_node:
            raise ShapegenError("cannot-run", "with --batch the nodes are numbered from 0")
        if format_name != USUAL_FORMAT:
            message = f"with --batch the graphs are lines of JSON, and not {format_name}"
            raise ShapegenError("cannot-run", message)
        return Protocol(None, first_node, keep or free_name(stem, ".jsonl"))
    format = one_file_format(format_name)
    return Protocol(format, first_node, keep or free_name(stem, extension(format)))


def arguments_of(question: Question | None, command: Sequence[str]) -> tuple[Argument, ...]:
    """The question's own, or without a question those whose placeholders the command has."""
    if question:
        return question.takes
    arguments = []
    for argument in (SOURCE, TARGET, OTHER_GRAPH):
        if has_placeholder(command, argument):
            arguments.append(argument)
    return tuple(arguments)


def program_runner(
    command: Sequence[str],
    question: Question | None,
    arguments: Sequence[Argument],
    protocol: Protocol,
) -> ProgramRunner | BatchRunner:
    form = question.form if question else None
    if protocol.format is None:
        return BatchRunner(command, arguments, form, protocol.kept)
    return ProgramRunner(
        command, protocol.format, arguments, form, protocol.kept, protocol.first_node
    )


def program_reach(
    question: Question | None, condition: Condition, effort: int, max_order: int | None
) -> Reach:
    """A program may have arrays of a fixed size, so it gets over 20,000 nodes only if asked."""
    reach = reach_of(question, condition, effort, max_order)
    if max_order is None:
        return reach._replace(max_order=min(reach.max_order, STRESS_ORDER * reach.effort))
    return reach


class Kind(NamedTuple):
    """Whether graphs are directed and weighted, for a format whose files do not say."""

    directed: bool
    weighted: bool

    def __str__(self) -> str:
        direction = "directed" if self.directed else "undirected"
        return f"{direction} and {'weighted' if self.weighted else 'unweighted'}"

    def excludes(self, specimen: Specimen) -> str | None:
        graph = specimen.graph
        if graph.directed != self.directed:
            other = "directed" if graph.directed else "not directed"
            return f'the format does not record direction; test these with --where "{other}"'
        if graph.size and _kind_of(graph).weighted != self.weighted:
            other = "not weighted" if self.weighted else "weighted"
            return f'the format does not flag weights; test these with --where "{other}"'
        return None


def _kind_of(graph: Graph) -> Kind:
    return Kind(graph.directed, graph.weights is not None)


def settle_kind(trial: Trial) -> Kind:
    """The one kind of graph that the program will get."""
    return plainest_kind(kept_specimens(trial.reach), trial.judges.question, trial.admits)


def plainest_kind(
    specimens: Sequence[Specimen], question: Question | None, admits: Callable[[Specimen], bool]
) -> Kind:
    """Undirected before directed, and unweighted first unless the question uses weights."""
    prefers_weights = question is not None and question.weights is Weights.USED
    specimens = [specimen for specimen in specimens if specimen.extent.size]
    for directed in (False, True):
        for weighted in (prefers_weights, not prefers_weights):
            kind = Kind(directed, weighted)
            for specimen in specimens:
                if _kind_of(specimen.graph) == kind and admits(specimen):
                    return kind
    return Kind(directed=False, weighted=False)
