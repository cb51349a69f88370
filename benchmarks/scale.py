"""Ten times the records"""

from benchmarks.bench import Bench, Timing, describe, show


def measure(bench: Bench) -> None:
    few, many = bench.corpus(bench.records), bench.corpus(10 * bench.records)

    def told(run: Timing) -> Timing:
        describe(run)
        return run

    small, large = bench.medians(lambda: told(bench.run(few)), lambda: told(bench.run(many)))
    show("time of the larger ÷ time of the smaller", f"{large.seconds / small.seconds:.1f}")
    show("  processor time", f"{large.processor_seconds / small.processor_seconds:.1f}")
    show("  memory", f"{large.peak_mb / small.peak_mb:.1f}")
