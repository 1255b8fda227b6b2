"""What runs inside a worker process of `termsheet.workers`."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import traceback
from contextlib import suppress
from typing import BinaryIO

from termsheet.core.collector import collect_seldom


def serve(lifeline: int) -> None:
    _die_with_parent(lifeline)
    collect_seldom()
    # Whatever a task or its programs read or print must stay out of the conversation.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        while True:
            pickle.dump(_answer(pickle.load(requests), replies), replies)
            replies.flush()


def _answer(request: bytes, replies: BinaryIO) -> bytes:
    try:
        try:
            function, arguments = pickle.loads(request)
        finally:
            replies.write(b".")
            replies.flush()
        return pickle.dumps((function(*arguments), None))
    except Exception as error:
        error.add_note(traceback.format_exc())
        try:
            pickle.loads(reply := pickle.dumps((None, error)))
        except Exception:
            return pickle.dumps((None, RuntimeError(repr(error))))
        return reply


def _die_with_parent(lifeline: int) -> None:
    """The parent holds the pipe's other end and never writes, so any event on it is its death."""
    if sys.platform == "linux":
        import fcntl

        # The kernel kills the whole group, even while a task in C holds the interpreter's lock.
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
    elif sys.platform != "win32":
        import threading

        def wait() -> None:
            os.read(lifeline, 1)
            os.killpg(0, signal.SIGKILL)

        threading.Thread(target=wait, daemon=True).start()


if __name__ == "__main__":
    serve(int(sys.argv[1]))
