"""A pool of local processes, and the choice among this process, that pool and Dask."""

import os
import signal
import threading
import time
import warnings
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from typing import Any

import loky

from marc2tab.errors import Marc2TabError
from marc2tab.garbage import collect_rarely
from marc2tab.pipeline.tasks import PooledWorkers, Task, Workers


class LocalWorkers(PooledWorkers):
    """Fresh interpreters on every system, as with "spawn".

    Unlike the standard pool, loky does not import the caller's script again in each of them.
    """

    def __init__(self, count: int) -> None:
        self.count = count

    def start(self) -> None:
        if self.executor is None:
            # loky replaces a worker that has grown, which bounds memory and needs no telling.
            warnings.filterwarnings("ignore", "A worker was restarted", UserWarning, "loky")
            self.executor = loky.ProcessPoolExecutor(
                self.count, initializer=_serve, initargs=(os.getpid(),), env=_ONE_THREAD
            )

    def submit(self, task: Task) -> Future[Any]:
        with _children_deaf_to_ctrl_c():
            return super().submit(task)

    def renew(self) -> None:
        if self.executor:
            self.stop()
            self.start()

    def stop(self) -> None:
        executor, self.executor = self.executor, None
        if executor:
            executor.shutdown(wait=True, kill_workers=True)


_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def workers_for(jobs: int | None, scheduler: str | None) -> Workers:
    if scheduler:
        from marc2tab.pipeline.dask_workers import DaskWorkers

        return DaskWorkers(scheduler)
    count = local_jobs(jobs)
    return LocalWorkers(count) if count > 1 else Workers()


def local_jobs(jobs: int | None) -> int:
    if jobs is not None and jobs < 1:
        raise Marc2TabError("The number of jobs must be 1 or more.")
    return jobs or int(loky.cpu_count())


@contextmanager
def _children_deaf_to_ctrl_c() -> Iterator[None]:
    """A worker that is still starting would answer Ctrl-C with a traceback."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(parent: int) -> None:
    """Leave Ctrl-C to the main process, and do not outlive it if it is killed."""
    import psutil

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_rarely()

    def watch() -> None:
        try:
            main = psutil.Process(parent)
            while main.is_running() and main.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.5)
        finally:
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
