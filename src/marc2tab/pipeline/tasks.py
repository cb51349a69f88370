"""What every way of running tasks shares. A task leaves its result in a file."""

import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Any, Generic, TypeVar

from marc2tab.errors import Marc2TabError

Task = Callable[[], object]
Result = TypeVar("Result")
Value = TypeVar("Value")


class Shared(Generic[Value]):
    """A large value that many tasks take. It is pickled once, and unpickled once in each worker."""

    def __init__(self, value: Value) -> None:
        self.value = value

    @cached_property
    def _pickled(self) -> bytes:
        return pickle.dumps(self.value)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (self._pickled,)


@lru_cache(maxsize=1)
def _unpickled(pickled: bytes) -> Shared[Any]:
    return Shared(pickle.loads(pickled))


class Workers:
    """Runs tasks in this process, one after another."""

    count = 1
    are_remote = False
    """Whether they are on other machines. Those also get the database work."""

    def run(self, tasks: Iterable[Task], ahead: int = 2) -> None:
        """Takes up to `ahead` tasks for each worker before it waits for one to finish."""
        for task in tasks:
            task()

    def map(self, tasks: Iterable[Callable[[], Result]]) -> Iterator[Result]:
        """The results, in the order of the tasks."""
        return (task() for task in tasks)

    def start(self) -> None:
        """Called when the input proves large enough to repay starting other processes."""

    def renew(self) -> None:
        """Frees the memory of other processes on this machine, until they are next given work."""

    def stop(self) -> None:
        """Ends other processes at once, and frees their memory."""


class PooledWorkers(Workers):
    """Tasks go to an executor once there is one, a few at a time, so that memory stays flat."""

    executor: Any = None

    def run(self, tasks: Iterable[Task], ahead: int = 2) -> None:
        running: set[Future[Any]] = set()
        for task in tasks:
            if self.executor is None:
                task()
                continue
            with self.explaining_failures():
                running.add(self.submit(task))
            self._wait_until(running, ahead * self.count - 1)
        self._wait_until(running, 0)

    def map(self, tasks: Iterable[Callable[[], Result]]) -> Iterator[Result]:
        waiting: deque[Future[Result]] = deque()
        for task in tasks:
            if self.executor is None:
                yield task()
                continue
            with self.explaining_failures():
                waiting.append(self.submit(task))
            if len(waiting) > self.count + 1:
                yield self._result(waiting.popleft())
        while waiting:
            yield self._result(waiting.popleft())

    def submit(self, task: Task) -> Future[Any]:
        future: Future[Any] = self.executor.submit(task)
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

    def _result(self, future: Future[Result]) -> Result:
        self._wait_until({future}, 0)
        return future.result()

    def _wait_until(self, running: set[Future[Any]], most: int) -> None:
        while len(running) > most:
            finished, _ = wait(running, timeout=1, return_when=FIRST_COMPLETED)
            with self.explaining_failures():
                for future in finished:
                    future.result()
                    running.remove(future)
                if not finished:
                    self.check_alive()
