"""Runs the same tasks on a Dask cluster whose workers see the cache folder at the same path."""

import copyreg
import logging
import pickle
import time
import warnings
from collections.abc import Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager, suppress
from typing import Any

from marc2tab.errors import Marc2TabError
from marc2tab.pipeline.store import code_version
from marc2tab.pipeline.tasks import PooledWorkers, Task
from marc2tab.project.profiles import Mappings
from marc2tab.tables.model import INPUT, Table

PATIENCE_SECONDS = 60
_CONNECT_SECONDS = 10


# Code compares with "is INPUT", so that table is pickled by name.
copyreg.pickle(Table, lambda table: "INPUT" if table is INPUT else object.__reduce_ex__(table, 4))
# A pickled profile leaves out the Mappings that it was read from.
copyreg.pickle(Mappings, lambda _: (object.__new__, (Mappings,)))


class DaskWorkers(PooledWorkers):
    are_remote = True

    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError as error:
            raise Marc2TabError(
                '--scheduler needs Dask, which is the optional extra "cluster". '
                'In marc2tab\'s folder, run: pip install ".[cluster]"'
            ) from error
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._address, self._killed = address, distributed.KilledWorker
        try:
            self._client: Any = distributed.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False
            )
        except (OSError, ValueError, RuntimeError) as error:
            raise Marc2TabError(f"No Dask scheduler answers at {address}: {error}") from error
        self.executor = self._client.get_executor(pure=False)
        self._last_seen_working = time.monotonic()
        self.check_alive()

    def submit(self, task: Task) -> Future[Any]:
        with warnings.catch_warnings():
            # A shard of records is larger than Dask likes an argument to be.
            warnings.filterwarnings("ignore", "Sending large graph")
            future: Future[Any] = self.executor.submit(_run, pickle.dumps(task), code_version())
            return future

    def check_alive(self) -> None:
        if self._client.status != "running":
            raise ConnectionError
        threads = sum(self._client.nthreads().values())
        self.count = max(1, threads)
        if threads:
            self._last_seen_working = time.monotonic()
        elif time.monotonic() - self._last_seen_working > PATIENCE_SECONDS:
            raise Marc2TabError(f"The Dask cluster at {self._address} has no workers.")

    @contextmanager
    def explaining_failures(self) -> Iterator[None]:
        try:
            yield
        except (self._killed, CancelledError, OSError, ImportError) as error:
            raise Marc2TabError(
                f"The Dask cluster at {self._address} lost a task ({error or 'no scheduler'}), so "
                "no graph was written. Run again; what the cache holds is not redone."
            ) from error

    def stop(self) -> None:
        executor, self.executor = self.executor, None
        if executor:
            with suppress(OSError):
                self._client.close()


def _run(pickled_task: bytes, wanted_version: str) -> object:
    """The task is unpickled only here, where the versions are known to agree."""
    if code_version() != wanted_version:
        raise Marc2TabError(
            "A Dask worker has other versions of marc2tab, its libraries or Python than this "
            "machine, and might give other triples. Install the same ones everywhere."
        )
    return pickle.loads(pickled_task)()
