"""Calling a check's function in a worker, as if it were in this process."""

import os
import pickle
import signal
import socket
import subprocess
import sys
from functools import cache
from multiprocessing.connection import Pipe
from pathlib import Path

from shapegen.testing.running.processes import describe_ending
from shapegen.testing.running.runner import Crash

from .parcels import packed
from .releases import CannotRun, installed, interpreter_of

_ROOT = Path(__file__).parents[2]


class Bridge:
    """A worker for one release. Its death is raised as a Crash."""

    def __init__(self, release, cache_folder):
        path = os.pathsep.join(map(str, installed(release, cache_folder)))
        environment = os.environ | {"PYTHONPATH": path, "OMP_NUM_THREADS": "1"}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # or each start compiles the release
        self._control, theirs = Pipe()
        # With -S the worker cannot see the packages of this environment.
        command = [interpreter_of(release), "-S", "-W", "ignore", "-m", f"{__package__}.worker"]
        self._worker = subprocess.Popen(
            [*command, release.library, str(theirs.fileno())],
            cwd=_ROOT,
            env=environment,
            pass_fds=[theirs.fileno()],
            stdout=subprocess.DEVNULL,
        )
        theirs.close()
        self._child = None
        self._connection = None
        try:
            version = self._control.recv()
        except EOFError:
            version = "nothing"
        if version != release.version:
            self.close()
            raise CannotRun(f"the worker for {release.library} {release.version} has {version}")

    def close(self):
        if self._child:
            self._end_child()
        self._control.close()
        self._worker.wait()

    def function(self, bug_id):
        """What `check` gets in place of the check's own function."""

        def function(*arguments):
            kind, answer = self._request("call", bug_id, arguments)
            return self._items() if kind == "iterator" else answer

        return function

    def _items(self):
        """One at a time. If the caller empties an item, the worker empties the original."""
        was_emptied = False
        while True:
            kind, item = self._request("next_item", was_emptied)
            if kind == "end":
                return
            had_members = isinstance(item, list | set | dict) and len(item) > 0
            yield item
            was_emptied = had_members and not item

    def _request(self, *request):
        parcel = packed(request)
        if self._child is None:
            self._start_child()
        try:
            self._connection.send_bytes(parcel)
            reply = self._connection.recv_bytes()
        except (EOFError, ConnectionError):
            raise Crash(describe_ending(self._end_child())) from None
        except BaseException:  # the time limit of `check`, or an interrupt
            self._end_child()
            raise
        kind, value = pickle.loads(reply)
        if kind == "error":
            module, name, message = value
            raise _error_class(module, name)(message)
        return kind, value

    def _start_child(self):
        # A time limit that rang in the middle of this exchange would leave it half done.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGALRM})
        try:
            self._connection, theirs = Pipe()
            with theirs, socket.socket(fileno=os.dup(self._control.fileno())) as handover:
                socket.send_fds(handover, [b"."], [theirs.fileno()])
            self._child = self._control.recv()
        finally:
            signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGALRM})

    def _end_child(self):
        """Returns its exit status, or minus the signal that ended it."""
        os.kill(self._child, signal.SIGKILL)  # no effect on the status of one that has died
        self._child = None
        self._connection.close()
        self._control.send("reap")
        return self._control.recv()


@cache
def _error_class(module, name):
    """Today's class of that name, so that `raises` knows it, or else a stand-in."""
    return getattr(sys.modules.get(module), name, None) or type(name, (Exception,), {})
