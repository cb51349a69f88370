"""A run without the cache that prints its counts and the time of each stage, as JSON.

Each stage is also told on standard error as it ends, so that a run that fails leaves a trace.
"""

import argparse
import json
import sys
import time
from pathlib import Path

from marc2tab.garbage import collect_rarely
from marc2tab.pipeline.options import Options, Progress


class Stopwatch(Progress):
    def __init__(self) -> None:
        self.seconds: dict[str, float] = {}
        self._name, self._start, self._used = "Checking", time.perf_counter(), time.process_time()

    def stage(self, name: str, total: int | None = None, unit: str = "") -> None:
        now, used = time.perf_counter(), time.process_time()
        self.seconds[self._name] = now - self._start
        own = f"{used - self._used:.1f} s of processor time in the main process"
        print(f"    ({self._name.lower()}: {now - self._start:.1f} s; {own})", file=sys.stderr)
        self._name, self._start, self._used = name, now, used


if __name__ == "__main__":
    # In the same order as the marc2tab command.
    collect_rarely()
    from marc2tab.pipeline.materialize import materialize
    from marc2tab.project.config import load_config

    parser = argparse.ArgumentParser()
    parser.add_argument("corpus")
    parser.add_argument("-p", "--profile", action="append", default=[])
    parser.add_argument("--scheduler")
    arguments = parser.parse_args()
    stopwatch, config = Stopwatch(), load_config()
    profiles = config.checked_profiles(arguments.profile)
    options = Options(cache=False, progress=stopwatch, scheduler=arguments.scheduler)
    report = materialize(config, [arguments.corpus], profiles, Path("graph.nt"), options)
    stopwatch.stage("")
    print(json.dumps({"stages": stopwatch.seconds, **report.as_dict()}))
