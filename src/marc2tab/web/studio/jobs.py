"""Long work runs in a process of its own, so that it holds up no typing and can be stopped."""

import json
import pickle
import shutil
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from marc2tab.project.config import Config
from marc2tab.web.studio.draft_copy import Drafts, Json

KINDS = ("check", "changes", "problems", "coverage", "examples", "merges")
_SECONDS_TO_TIDY_UP = 2


@dataclass(frozen=True)
class Order:
    kind: str
    config: Config
    inputs: Sequence[str | Path]
    profile: str
    drafts: Drafts
    scratch: Path
    """A folder for this job alone."""
    about: tuple[str, int] | str = ""
    """For merges: a record's file and number, or an IRI."""


class Job:
    def __init__(self, order: Order) -> None:
        self.status: Json = {"stage": "Starting"}
        """The stage and how much of it is done; in the end, the `result` or the `error`."""
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.tasks"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Ctrl-C is for the studio, which then stops its jobs.
            start_new_session=True,
        )
        self._listener = threading.Thread(target=self._listen, args=[order], daemon=True)
        self._listener.start()

    def stop(self) -> None:
        self._process.terminate()
        self._listener.join(_SECONDS_TO_TIDY_UP)
        self._process.kill()
        self._listener.join()

    def _listen(self, order: Order) -> None:
        assert self._process.stdin and self._process.stdout
        with suppress(OSError, ValueError), self._process:
            with self._process.stdin as orders:
                pickle.dump(order, orders)
            for line in self._process.stdout:
                self.status = json.loads(line)
        if "stage" in self.status:
            self.status = {"error": "This was stopped before it had finished."}
        shutil.rmtree(order.scratch, ignore_errors=True)


class Jobs:
    """The latest job of each kind, by its id."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._latest: dict[str, str] = {}
        self._jobs: dict[str, Job] = {}

    def start(self, order: Order) -> str:
        with self._lock:
            self.stop(self._latest.get(order.kind, ""))
            self._latest[order.kind] = name = order.scratch.name
            self._jobs[name] = Job(order)
        return name

    def status(self, name: str) -> Json:
        job = self._jobs.get(name)
        return job.status if job else {"error": "This was stopped, or started again elsewhere."}

    def stop(self, name: str) -> None:
        if job := self._jobs.pop(name, None):
            job.stop()

    def close(self) -> None:
        for name in list(self._jobs):
            self.stop(name)
