"""Notes on a program's failure, for when the fault may lie in how it was called."""

import os
import shutil
from dataclasses import replace

from .cases import Case
from .findings import Mismatch
from .judging import Status
from .pool.specimens import SMALL_ORDER
from .program_trials import USUAL_FORMAT, Kind, Protocol
from .running.batch import BatchRunner
from .running.processes import is_local_program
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
    notes += _shadowed(trial)
    if protocol.first_node:
        notes.append("this report numbers the nodes from 0, and the program from 1")
    if kind and case.graph.order <= SMALL_ORDER:  # a large failure shows that the kind was right
        notes.append(f"the graphs are {kind}; --where chooses another kind")
    if protocol.format and protocol.format.name == USUAL_FORMAT and not trial.counts.judged:
        notes.append("it failed on the first graph; if it does not read an edge list, use --format")
    return notes


def _shadowed(trial: Trial) -> list[str]:
    """A program called `test` or `sort` loses to the system's, unless it is given as a path."""
    runner = trial.judges.runner
    if not isinstance(runner, ProgramRunner | BatchRunner):
        return []
    program = runner.command[0]
    on_path = shutil.which(program)
    if on_path and is_local_program(program) and not os.path.samefile(on_path, program):
        return [f"this ran {on_path}; to run the program in this folder, write ./{program}"]
    return []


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
