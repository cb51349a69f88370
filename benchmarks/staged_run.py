"""A run without the cache that prints its counts and the time of each stage, as JSON."""

import json
import sys
import time
from pathlib import Path

from marc2tab.pipeline.materialize import materialize
from marc2tab.pipeline.options import Options, Progress
from marc2tab.project.config import load_config


class Stopwatch(Progress):
    def __init__(self) -> None:
        self.seconds: dict[str, float] = {}
        self._name, self._start = "Checking", time.perf_counter()

    def stage(self, name: str, total: int | None = None, unit: str = "") -> None:
        now = time.perf_counter()
        self.seconds[self._name] = now - self._start
        self._name, self._start = name, now


if __name__ == "__main__":
    stopwatch, config = Stopwatch(), load_config()
    profiles = config.checked_profiles(sys.argv[2:])
    options = Options(cache=False, progress=stopwatch)
    report = materialize(config, sys.argv[1:2], profiles, Path("graph.nt"), options)
    stopwatch.stage("")
    Path("graph.nt").unlink()
    print(json.dumps({"stages": stopwatch.seconds, **report.as_dict()}))
