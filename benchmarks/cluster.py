"""The share of a Dask run's processor time that is spent where the run is started"""

import subprocess
import sys
from contextlib import ExitStack

import psutil

from benchmarks.bench import Bench, show

_WORKERS = 2
_ON_LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def measure(bench: Bench) -> None:
    import distributed

    corpus, contact = bench.corpus(bench.records), bench.scratch / "scheduler.json"
    with ExitStack() as stack:

        def start(*arguments: str) -> psutil.Popen:
            command = [sys.executable, "-m", "dask", *arguments, "--scheduler-file", str(contact)]
            process = psutil.Popen(
                [*command, *_ON_LOOPBACK], cwd=bench.scratch, stderr=subprocess.DEVNULL
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0")
        workers = [start("worker", "--no-nanny", "--nthreads", "1") for _ in range(_WORKERS)]
        with distributed.Client(scheduler_file=str(contact), timeout=120) as client:
            client.wait_for_workers(_WORKERS, timeout=120)
            address = client.scheduler.address
        before = _seconds(scheduler), _seconds(*workers)
        run = bench.run(corpus, "--scheduler", address)
        scheduling, working = _seconds(scheduler) - before[0], _seconds(*workers) - before[1]
    own = run.processor_seconds
    total = own + scheduling + working
    show(f"{bench.records:,} records on {_WORKERS} workers", f"{run.seconds:.1f} s")
    show("processor time of the command", f"{own:.1f} s")
    show("  of the scheduler; of the workers", f"{scheduling:.1f} s; {working:.1f} s")
    show("the command's share", f"{own / total:.1%}")
    show("  with the scheduler on the same machine", f"{(own + scheduling) / total:.1%}")


def _seconds(*processes: psutil.Popen) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in processes)
