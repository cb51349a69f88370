"""Shares a few workers between the queries that come in."""

import os
import threading
import time
from queue import Empty, LifoQueue

from marc2tab.project.query_vetting import Refusal
from marc2tab.web.site.sparql.engine import UNFINISHED, Limits
from marc2tab.web.site.sparql.results import Document, QueryRequest, ResultTable, answer
from marc2tab.web.site.workers import Worker

WORKERS = max(2, min(4, os.cpu_count() or 1))
MOST_QUERIES = WORKERS + 16
"""The most queries running or waiting. Each holds a thread of the web server."""

_SECONDS_OF_GRACE = 5
_SECONDS_TO_START_AND_WRITE = 60


class Pool:
    """Workers start when they are first needed."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self._places = threading.Semaphore(MOST_QUERIES)
        self._started: set[Worker] = set()
        self._is_closed = False
        self._idle: LifoQueue[Worker | None] = LifoQueue()
        for _ in range(WORKERS):
            self._idle.put(None)

    def close(self) -> None:
        self._is_closed = True
        for worker in list(self._started):
            worker.kill()

    def ask(self, question: QueryRequest) -> Document | ResultTable:
        if not self._places.acquire(blocking=False):
            raise _busy()
        try:
            worker = self._idle.get(timeout=self.limits.seconds + _SECONDS_OF_GRACE)
            return self._ask(worker, question)
        except Empty:
            raise _busy() from None
        finally:
            self._places.release()

    def _ask(self, worker: Worker | None, question: QueryRequest) -> Document | ResultTable:
        # The worker keeps the time limit itself. This one is for a worker that hangs.
        end = time.monotonic() + self.limits.seconds + _SECONDS_TO_START_AND_WRITE
        try:
            if self._is_closed:
                raise _busy()
            if not (worker and worker.is_alive()):
                self._end(worker)
                self._started.add(worker := Worker(is_nice=True))
            reply: Document | ResultTable = worker.call(
                answer, question, self.limits, until=lambda: time.monotonic() > end
            )
            return reply
        except (EOFError, OSError) as error:
            self._end(worker)
            worker = None
            is_late = isinstance(error, TimeoutError)
            raise self.limits.out_of_time() if is_late else Refusal(500, UNFINISHED) from None
        finally:
            self._idle.put(worker)

    def _end(self, worker: Worker | None) -> None:
        if worker:
            self._started.discard(worker)
            worker.close()


def _busy() -> Refusal:
    return Refusal(503, "The endpoint is busy with other queries. Try again in a moment.", 5)
