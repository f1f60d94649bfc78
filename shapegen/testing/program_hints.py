"""Notes on a program's failure, for when the fault may lie in how it was called."""

from dataclasses import replace

from .cases import Case
from .findings import Mismatch
from .judging import Status
from .pool.specimens import SMALL_ORDER
from .program_trials import USUAL_FORMAT, Kind, Protocol
from .running.programs import ProgramRunner
from .running.runner import Crash, OutOfTime
from .trials import Trial


def hints(
    trial: Trial, protocol: Protocol, kind: Kind | None, case: Case, found: Mismatch
) -> list[str]:
    notes = []
    if not isinstance(found.got, OutOfTime):  # each further run would take the whole limit
        notes += _from_further_runs(trial, protocol, case)
    if isinstance(found.got, Crash) and case.graph.order > SMALL_ORDER:
        notes.append("it crashes only on a large graph; look for deep recursion or a small array")
    if protocol.first_node:
        notes.append("this report numbers the nodes from 0, and the program from 1")
    if kind:
        notes.append(f"the graphs are {kind}; --where chooses another kind")
    if protocol.format and protocol.format.name == USUAL_FORMAT and not trial.counts.judged:
        notes.append("it failed on the first graph; if it does not read an edge list, use --format")
    return notes


def _from_further_runs(trial: Trial, protocol: Protocol, case: Case) -> list[str]:
    runner = trial.judges.runner
    runner.close()
    if trial.judges.examine(case, trial.timeout).finding is None:
        if protocol.format:
            return ["it passed this graph on another run, so its answers vary"]
        return [
            "a new process passes this graph; does it keep state from earlier graphs, "
            "or print a line too many?"
        ]
    if isinstance(runner, ProgramRunner) and not runner.first_node and trial.judges.question:
        from_one = replace(trial.judges, runner=replace(runner, first_node=1))
        if from_one.examine(case, trial.timeout).status is Status.RIGHT:
            return ["it passes this graph with --first-node 1"]
    return []
