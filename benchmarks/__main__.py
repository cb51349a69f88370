import argparse
import importlib
import os
import pkgutil
import platform
import tempfile
from pathlib import Path

import benchmarks
from benchmarks.bench import Bench
from marc2tab.project.config import packaged

SHARED = ("__main__", "bench", "corpus", "staged_run")
PARTS = [one.name for one in pkgutil.iter_modules(benchmarks.__path__) if one.name not in SHARED]

parser = argparse.ArgumentParser("python -m benchmarks", description="Measures marc2tab.")
parser.add_argument("seed", nargs="?", type=Path, default=packaged("examples"), help="MARC records")
parser.add_argument("--only", action="append", choices=PARTS, help="a part to run (default: all)")
parser.add_argument("--records", type=int, default=50_000, help="scale also runs ten times this")
parser.add_argument("--repeat", type=int, default=3, help="timings are the median of this many")
parser.add_argument("-p", "--profile", action="append", default=[])
parser.add_argument("--folder", type=Path, help="keeps the corpora here between runs")
arguments = parser.parse_args()

print(f"{platform.platform()}, Python {platform.python_version()}, {os.cpu_count()} cores")
with tempfile.TemporaryDirectory(prefix="marc2tab-benchmark-") as scratch:
    bench = Bench(
        arguments.seed.resolve(),
        arguments.records,
        arguments.repeat,
        arguments.profile,
        Path(scratch),
        (arguments.folder or Path(scratch)).resolve(),
    )
    for name in arguments.only or PARTS:
        part = importlib.import_module(f"benchmarks.{name}")
        print(f"\n{part.__doc__}", flush=True)
        part.measure(bench)
