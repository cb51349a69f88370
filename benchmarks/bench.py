"""What the parts of the benchmark share: corpora, projects, and timing a command."""

import json
import os
import shutil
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
    processor_seconds: float
    """User and system time of the process and all its children."""
    peak_disk_mb: float
    """How far the free room on the disk fell, whoever took it."""


@dataclass(frozen=True)
class Bench:
    seed: Path
    records: int
    repeat: int
    profiles: list[str]
    scratch: Path
    corpora: Path
    discard: bool
    converter_python: str

    @property
    def profile_flags(self) -> list[str]:
        return [word for name in self.profiles for word in ("-p", name)]

    def corpus(self, size: int) -> Path:
        path = self.corpora / f"{self.seed.stem}-{size}.mrc"
        if not path.exists():
            self.corpora.mkdir(parents=True, exist_ok=True)
            grow(self.seed, size, path.with_suffix(f".{os.getpid()}.part")).replace(path)
        return path

    def project(self) -> Path:
        """A fresh one, with an empty cache."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch))
        start_project(folder)
        return folder

    def run(self, corpus: Path, *flags: str) -> Timing:
        """A run in a fresh project, without the cache. Its output is for `describe`."""
        project, script = self.project(), Path(__file__).with_name("staged_run.py")
        if self.discard:
            (project / "graph.nt").symlink_to(os.devnull)
        try:
            command = (sys.executable, script, corpus, *self.profile_flags, *flags)
            return timed(*command, folder=project, shows_messages=True)
        finally:
            shutil.rmtree(project)

    def in_turns(self, *jobs: Callable[[], Timing]) -> list[list[Timing]]:
        """Each job's timings. They take turns, so that a drifting machine treats them alike."""
        rounds = [[job() for job in jobs] for _ in range(self.repeat)]
        return list(map(list, zip(*rounds, strict=True)))

    def medians(self, *jobs: Callable[[], Timing]) -> list[Timing]:
        return list(map(median, self.in_turns(*jobs)))


def median(timings: Iterable[Timing]) -> Timing:
    by_seconds = {timing.seconds: timing for timing in timings}
    return by_seconds[statistics.median_high(by_seconds)]


def timed(
    *command: object, folder: Path, statuses: tuple[int, ...] = (0,), shows_messages: bool = False
) -> Timing:
    peak, finished = 0, threading.Event()
    free = least_free = shutil.disk_usage(folder).free
    start, used = time.perf_counter(), _seconds_of_children()
    process = psutil.Popen(
        list(map(str, command)),
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=None if shows_messages else subprocess.PIPE,
    )

    def watch() -> None:
        nonlocal peak, least_free
        while not finished.wait(_SECONDS_BETWEEN_LOOKS):
            with suppress(psutil.Error, OSError):
                least_free = min(least_free, shutil.disk_usage(folder).free)
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))

    threading.Thread(target=watch, daemon=True).start()
    output, messages = process.communicate()
    seconds, used = time.perf_counter() - start, _seconds_of_children() - used
    finished.set()
    if process.returncode not in statuses:
        ending = f"failed after {seconds:.0f} s, at a peak of {peak / 1e6:,.0f} MB"
        raise SystemExit(f"{command} {ending}\n{(messages or b'').decode(errors='replace')}")
    return Timing(
        seconds, peak / 1e6, output.decode(errors="replace"), used, (free - least_free) / 1e6
    )


def _seconds_of_children() -> float:
    times = os.times()
    return times.children_user + times.children_system


def describe(run: Timing) -> None:
    result = json.loads(run.output)
    records, triples = result["records"]["read"], result["triples"]
    show(f"marc2tab, {records:,} records, {triples:,} triples", f"{run.seconds:.1f} s")
    show("  records/s; triples/s", f"{records / run.seconds:,.0f}; {triples / run.seconds:,.0f}")
    for stage, seconds in result["stages"].items():
        show(f"  {stage.lower()}", f"{seconds:.1f} s")
    show("  processor time of all processes", f"{run.processor_seconds:.1f} s")
    show("  peak memory of all processes", f"{run.peak_mb:,.0f} MB")
    show("  peak room on disk", f"{run.peak_disk_mb:,.0f} MB")


def show(label: str, figure: str) -> None:
    print(f"  {label:<58} {figure}", flush=True)
