"""The process that has one release on its path, and calls the checks' functions.

It imports the library once, and then forks a child for each connection that it is handed. So a
child that has crashed, or was killed for hanging, is replaced at once.
"""

import os
import pickle
import resource
import socket
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection

from . import checks_of
from .parcels import packed


class _Server:
    """Each method answers one kind of request, with a kind of reply and a value."""

    def __init__(self, checks):
        self.checks = checks
        self.iterator = None
        self.last_item = None

    def call(self, bug_id, arguments):
        answer = self.checks[bug_id].function(*arguments)
        if not isinstance(answer, Iterator):
            return "answer", answer
        self.iterator = answer
        return "iterator", None

    def next_item(self, was_emptied):
        if was_emptied:
            self.last_item.clear()
        try:
            self.last_item = next(self.iterator)
        except StopIteration:
            return "end", None
        return "item", self.last_item


def _serve(connection, checks):
    server = _Server(checks)
    while True:
        method, *arguments = pickle.loads(connection.recv_bytes())
        try:
            reply = getattr(server, method)(*arguments)
        except BaseException as error:  # a panic in Rust is no Exception
            reply = "error", (type(error).__module__, type(error).__name__, str(error))
        connection.send_bytes(packed(reply))


def main(library, descriptor):
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    checks = checks_of(library)
    control = Connection(descriptor)
    handover = socket.socket(fileno=os.dup(descriptor))
    control.send(import_module(library).__version__)
    while True:
        _, descriptors, _, _ = socket.recv_fds(handover, 1, 1)
        if not descriptors:
            return
        pid = os.fork()
        if pid == 0:
            with suppress(EOFError, ConnectionError):
                _serve(Connection(descriptors[0]), checks)
            os._exit(0)
        os.close(descriptors[0])
        control.send(pid)
        control.recv()  # the child is not reaped until then, so its id stays its own
        control.send(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
