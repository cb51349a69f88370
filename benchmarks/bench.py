"""What the parts of the benchmark share: corpora, projects, and timing a command."""

import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from benchmarks.corpus import grow
from marc2tab.workbench.projects import start_project

MARC2TAB = (sys.executable, "-m", "marc2tab")
STOCK_ENGINE = (sys.executable, "-m", "morph_kgc", "config.ini")
_SECONDS_BETWEEN_LOOKS = 0.25


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_mb: float
    """Of the resident memory of the process and all its children, added up."""
    output: str


@dataclass(frozen=True)
class Bench:
    seed: Path
    records: int
    repeat: int
    profiles: list[str]
    scratch: Path
    corpora: Path

    @property
    def profile_flags(self) -> list[str]:
        return [word for name in self.profiles for word in ("-p", name)]

    def corpus(self, size: int) -> Path:
        path = self.corpora / f"{self.seed.stem}-{size}.mrc"
        if not path.exists():
            self.corpora.mkdir(parents=True, exist_ok=True)
            grow(self.seed, size, path.with_suffix(".part")).replace(path)
        return path

    def project(self) -> Path:
        """A fresh one, with an empty cache."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        start_project(folder)
        return folder

    def medians(self, *jobs: Callable[[], Timing]) -> list[Timing]:
        """The jobs take turns, so that a machine whose speed drifts treats them alike."""
        rounds = [[job() for job in jobs] for _ in range(self.repeat)]
        return [_median(timings) for timings in zip(*rounds, strict=True)]


def _median(timings: Iterable[Timing]) -> Timing:
    by_seconds = {timing.seconds: timing for timing in timings}
    return by_seconds[statistics.median_high(by_seconds)]


def timed(*command: object, folder: Path, statuses: tuple[int, ...] = (0,)) -> Timing:
    peak, finished, start = 0, threading.Event(), time.perf_counter()
    process = psutil.Popen(
        list(map(str, command)), cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )

    def watch() -> None:
        nonlocal peak
        while not finished.wait(_SECONDS_BETWEEN_LOOKS):
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))

    threading.Thread(target=watch, daemon=True).start()
    output, messages = process.communicate()
    seconds = time.perf_counter() - start
    finished.set()
    if process.returncode not in statuses:
        raise SystemExit(f"{command} failed:\n{messages.decode(errors='replace')}")
    return Timing(seconds, peak / 1e6, output.decode(errors="replace"))


def show(label: str, figure: str) -> None:
    print(f"  {label:<58} {figure}", flush=True)
