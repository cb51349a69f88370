"""Runs tasks in this process, or in a pool of others. A task leaves its result on the shelf."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import contextmanager
from typing import Any

import loky

from marc2tab.errors import Marc2TabError

Task = Callable[[], None]


class Workers:
    """One job: tasks run here, in turn."""

    count = 1

    def run(self, tasks: Iterable[Task]) -> None:
        for task in tasks:
            task()

    def start(self) -> None:
        """Called when the input proves large enough to repay starting other processes."""

    def stop(self) -> None:
        """Ends other processes at once, and frees their memory."""


class PooledWorkers(Workers):
    """Tasks go to an executor once there is one, a few at a time, so that memory stays flat."""

    executor: Any = None

    def run(self, tasks: Iterable[Task]) -> None:
        running: set[Future[None]] = set()
        for task in tasks:
            if self.executor is None:
                task()
                continue
            with self.explaining_failures():
                running.add(self.submit(task))
            self._wait_until(running, 2 * self.count - 1)
        self._wait_until(running, 0)

    def submit(self, task: Task) -> Future[None]:
        future: Future[None] = self.executor.submit(task)
        return future

    @contextmanager
    def explaining_failures(self) -> Iterator[None]:
        try:
            yield
        except (BrokenExecutor, MemoryError) as error:
            raise Marc2TabError(
                "A worker process died, perhaps for lack of memory, so no graph was written. "
                "Run again, with fewer --jobs if need be; what the cache holds is not redone."
            ) from error

    def check_alive(self) -> None:
        """Raises if waiting has become hopeless."""

    def _wait_until(self, running: set[Future[None]], most: int) -> None:
        while len(running) > most:
            finished, _ = wait(running, timeout=1, return_when=FIRST_COMPLETED)
            with self.explaining_failures():
                for future in finished:
                    future.result()
                    running.remove(future)
                if not finished:
                    self.check_alive()


class LocalWorkers(PooledWorkers):
    """Fresh interpreters on every system, as with "spawn".

    Unlike the standard pool, loky does not import the caller's script again in each of them.
    """

    def __init__(self, count: int) -> None:
        self.count = count

    def start(self) -> None:
        if self.executor is None:
            self.executor = loky.ProcessPoolExecutor(
                self.count, initializer=_serve, initargs=(os.getpid(),), env=_ONE_THREAD
            )

    def submit(self, task: Task) -> Future[None]:
        with _children_deaf_to_ctrl_c():
            return super().submit(task)

    def stop(self) -> None:
        executor, self.executor = self.executor, None
        if executor:
            executor.shutdown(wait=True, kill_workers=True)


_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def workers_for(jobs: int | None, scheduler: str | None) -> Workers:
    if scheduler:
        from marc2tab.pipeline.dask_workers import ClusterWorkers

        return ClusterWorkers(scheduler)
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

    def watch() -> None:
        try:
            main = psutil.Process(parent)
            while main.is_running() and main.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.5)
        finally:
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
