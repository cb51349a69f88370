"""One run"""

from benchmarks.bench import Bench, describe


def measure(bench: Bench) -> None:
    describe(bench.run(bench.corpus(bench.records)))
