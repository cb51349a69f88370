"""Oxigraph in processes of its own: a call into it ends only when its process is killed."""

import faulthandler
import gzip
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from queue import Empty, LifoQueue
from typing import Any

import psutil
import pyoxigraph

from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.sparql.results import Document, Question, Table, answer

PROCESSES = max(2, min(4, os.cpu_count() or 1))
MOST_QUERIES = PROCESSES + 16
"""Running or waiting. Each holds a thread of the web server, so others are turned away."""

_SECONDS_BETWEEN_LOOKS = 0.05
_SECONDS_TO_START = 60
_SECONDS_OF_GRACE = 5
_BUSY = "The endpoint is busy with other queries. Try again in a moment."


@dataclass(frozen=True)
class Limits:
    seconds: float
    rows: int
    memory: int = 10**9


class _Child:
    def __init__(self, job: Callable[..., None], *arguments: Path) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=job, args=(theirs, *arguments), daemon=True)
        self.process.start()
        theirs.close()

    def close(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


@contextmanager
def loading_meanwhile(dump: Path, folder: Path) -> Iterator[None]:
    """Fill a store from gzipped N-Triples during this block, and wait for it at the end."""
    with closing(_Child(_load, dump, folder)) as child:
        yield
        try:
            failure = child.pipe.recv()
        except EOFError:
            failure = "loading stopped, perhaps for lack of memory"
    if failure:
        raise OSError(failure)


def _load(pipe: Connection, dump: Path, folder: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        store = pyoxigraph.Store(str(folder))
        with gzip.open(dump) as file:
            store.bulk_load(file, "application/n-triples")
        store.optimize()
        del store
        pipe.send("")
    except OSError as error:
        pipe.send(str(error))


def _answer_questions(pipe: Connection, folder: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Pages come first.
    with suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10))
    store = pyoxigraph.Store.read_only(str(folder))
    with suppress(EOFError, OSError), Path(os.devnull).open("w") as nowhere:
        pipe.send("ready")
        while True:
            question, seconds = pipe.recv()
            # This ends a runaway query even if the server was killed in the meantime.
            faulthandler.dump_traceback_later(seconds + _SECONDS_OF_GRACE, exit=True, file=nowhere)
            try:
                reply: object = answer(store, question)
            except Refusal as refusal:
                reply = refusal
            except (ValueError, OSError, RuntimeError) as error:
                reply = Refusal(400, f"The query cannot be evaluated: {error}")
            faulthandler.cancel_dump_traceback_later()
            pipe.send(reply)


class Pool:
    """A few processes that answer queries on one store. They start when they are first needed."""

    def __init__(self, folder: Path, limits: Limits) -> None:
        self._folder, self.limits = folder, limits
        self._places = threading.Semaphore(MOST_QUERIES)
        self._children: set[_Child] = set()
        self._idle: LifoQueue[_Child | None] = LifoQueue()
        for _ in range(PROCESSES):
            self._idle.put(None)

    def close(self) -> None:
        for child in list(self._children):
            child.process.kill()

    def ask(self, question: Question) -> Document | Table:
        if not self._places.acquire(blocking=False):
            raise Refusal(503, _BUSY)
        try:
            reply: Document | Table | Refusal = self._ask_in_turn(question)
        finally:
            self._places.release()
        if isinstance(reply, Refusal):
            raise reply
        return reply

    def _ask_in_turn(self, question: Question) -> Any:
        try:
            child = self._idle.get(timeout=self.limits.seconds + _SECONDS_OF_GRACE)
        except Empty:
            raise Refusal(503, _BUSY) from None
        try:
            if child and not child.process.is_alive():
                self._end(child)
                child = None
            if child is None:
                self._children.add(child := _Child(_answer_questions, self._folder))
                self._reply(child, _SECONDS_TO_START)
            child.pipe.send((question, self.limits.seconds))
            return self._reply(child, self.limits.seconds)
        except BaseException as error:
            if child:
                self._end(child)
            child = None
            if isinstance(error, EOFError | OSError | psutil.Error):
                message = "The query could not be finished. Is it very long or deeply nested?"
                raise Refusal(500, message) from None
            raise
        finally:
            self._idle.put(child)

    def _reply(self, child: _Child, seconds: float) -> Any:
        end, process = time.monotonic() + seconds, psutil.Process(child.process.pid)
        while not child.pipe.poll(_SECONDS_BETWEEN_LOOKS):
            if time.monotonic() > end:
                raise Refusal(504, f"The query was stopped at the time limit of {seconds:g} s.")
            if process.memory_info().rss > self.limits.memory:
                limit = f"{self.limits.memory // 10**6:,} MB"
                raise Refusal(422, f"The query was stopped at the memory limit of {limit}.")
        return child.pipe.recv()

    def _end(self, child: _Child) -> None:
        self._children.discard(child)
        child.close()
