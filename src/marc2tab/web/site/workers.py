"""Worker processes for loading and querying. They, and what they start, end with the server."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

import psutil

_SECONDS_BETWEEN_LOOKS = 0.1


class Worker:
    """A process that makes one call at a time. With `is_nice`, it runs at a low priority."""

    def __init__(self, is_nice: bool) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, is_nice), daemon=True)
        self._process.start()
        theirs.close()

    def is_alive(self) -> bool:
        return self._process.is_alive()

    def call(self, function: Callable[..., Any], *arguments: Any, until: Callable[[], bool]) -> Any:
        """Call the function in the worker, and return its result or raise its exception.

        Raises TimeoutError once `until()` is true, and EOFError if the process has died. After
        either, the worker must be closed.
        """
        try:
            self._pipe.send((function, arguments))
            while not self._pipe.poll(_SECONDS_BETWEEN_LOOKS):
                if until():
                    raise TimeoutError
            result, error = self._pipe.recv()
        except ConnectionError:
            raise EOFError from None
        if error:
            raise error
        return result

    def kill(self) -> None:
        """Unlike `close`, this may be called while another thread waits in `call`."""
        with suppress(psutil.Error):
            if self.is_alive():
                process = psutil.Process(self._process.pid)
                # Else it could start another program in between.
                process.suspend()
                _kill_children(process)
        self._process.kill()

    def close(self) -> None:
        self.kill()
        self._process.join()
        self._pipe.close()


def _kill_children(process: psutil.Process) -> None:
    for child in process.children():
        with suppress(psutil.Error):
            child.kill()


def _work(pipe: Connection, is_nice: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if is_nice:
        with suppress(psutil.Error):
            psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10))
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            function, arguments = pipe.recv()
            try:
                outcome: tuple[object, Exception | None] = function(*arguments), None
            except Exception as error:
                outcome = None, error
            pipe.send(outcome)


def _end_with_parent() -> None:
    """End this worker and its children when the server dies, even by SIGKILL."""
    if parent := multiprocessing.parent_process():
        parent.join()
        _kill_children(psutil.Process())
        os._exit(1)
