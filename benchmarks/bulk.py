"""A bulk run, beside a bare pymarc loop"""

import sys

from benchmarks.bench import Bench, describe, show, timed

_PYMARC_LOOP = "import sys, pymarc\nfor _ in pymarc.MARCReader(open(sys.argv[1], 'rb')): pass"


def measure(bench: Bench) -> None:
    corpus = bench.corpus(bench.records)
    bare, run = bench.medians(
        lambda: timed(sys.executable, "-c", _PYMARC_LOOP, corpus, folder=bench.scratch),
        lambda: bench.run(corpus),
    )
    describe(run)
    show("bare pymarc loop, one process", f"{bare.seconds:.1f} s")
    show("  marc2tab ÷ that", f"{run.seconds / bare.seconds:.2f}")
