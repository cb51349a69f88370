"""A bulk run, beside a bare pymarc loop"""

import sys

from benchmarks.bench import Bench, describe, median, show, timed

_PYMARC_LOOP = "import sys, pymarc\nfor _ in pymarc.MARCReader(open(sys.argv[1], 'rb')): pass"


def measure(bench: Bench) -> None:
    corpus = bench.corpus(bench.records)
    bare_loops, runs = bench.in_turns(
        lambda: timed(sys.executable, "-c", _PYMARC_LOOP, corpus, folder=bench.scratch),
        lambda: bench.run(corpus),
    )
    bare, run = median(bare_loops), median(runs)
    describe(run)
    show("bare pymarc loop, one process", f"{bare.seconds:.1f} s")
    show("  marc2tab ÷ that", f"{run.seconds / bare.seconds:.2f}")
    ratios = (one.seconds / loop.seconds for one, loop in zip(runs, bare_loops, strict=True))
    show("  the same in each round", " ".join(f"{ratio:.2f}" for ratio in ratios))
