"""Validating the graph of a tenth of the records, and of all"""

import json
from functools import partial

from benchmarks.bench import MARC2TAB, Bench, show, timed


def measure(bench: Bench) -> None:
    project, flags = bench.project(), bench.profile_flags
    for size, jobs in (
        (bench.records // 10, ()),
        (bench.records, ()),
        (bench.records, ("--jobs", 1)),
    ):
        timed(*MARC2TAB, "materialize", bench.corpus(size), *flags, "-o", "g.nt", folder=project)
        command = (*MARC2TAB, "validate", "g.nt", *flags, *jobs, "--format", "json")
        (timing,) = bench.medians(partial(timed, *command, folder=project, statuses=(0, 1)))
        triples = json.loads(timing.output)["triples"]
        show(
            f"{triples:,} triples, {'one job' if jobs else 'all cores'}",
            f"{timing.seconds:.1f} s, {triples / timing.seconds:,.0f}/s, {timing.peak_mb:.0f} MB",
        )
