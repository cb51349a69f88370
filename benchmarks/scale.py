"""Ten times the records"""

from benchmarks.bench import Bench, show
from benchmarks.bulk import describe, run_once


def measure(bench: Bench) -> None:
    few, many = bench.corpus(bench.records), bench.corpus(10 * bench.records)
    small, large = bench.medians(lambda: run_once(bench, few), lambda: run_once(bench, many))
    describe(small)
    describe(large)
    show("time of the larger ÷ time of the smaller", f"{large.seconds / small.seconds:.1f}")
    show("memory of the larger ÷ memory of the smaller", f"{large.peak_mb / small.peak_mb:.1f}")
