"""A diff's summary when every triple changes, against a full run"""

import json
import re
import shutil
from itertools import count

from benchmarks.bench import MARC2TAB, Bench, Timing, show, timed

_EDITS = count(1)


def measure(bench: Bench) -> None:
    project, corpus = bench.project(), bench.corpus(bench.records)
    shutil.copytree(project / "mappings", project / "old")
    prefixes = (project / "old/prefixes.yml").read_text(encoding="utf-8")
    flags = (corpus, *bench.profile_flags)
    timed(*MARC2TAB, "materialize", *flags, "--mappings", "old", folder=project)

    def diff(*more: str) -> Timing:
        """Every namespace but XML Schema's moves, each time to a place the cache has not seen."""
        moved = re.sub(r"(?m)^(  (?!xsd:).*?://[^/]+)", rf"\1/v{next(_EDITS)}", prefixes)
        (project / "mappings/prefixes.yml").write_text(moved, encoding="utf-8")
        command = (*MARC2TAB, "diff", "old", "mappings", *flags, "--format", "json", *more)
        return timed(*command, folder=project, statuses=(1,))

    full, warm, cold = bench.medians(
        lambda: timed(
            *MARC2TAB, "materialize", *flags, "--mappings", "old", "--no-cache", folder=project
        ),
        diff,
        lambda: diff("--no-cache"),
    )
    report = json.loads(warm.output)
    show("triples removed and added", f"{report['removed']:,} and {report['added']:,}")
    show(f"a full run on {bench.records:,} records, no cache", f"{full.seconds:.1f} s")
    for label, timing in (("after a run of the old mappings", warm), ("no cache", cold)):
        show(f"the summary, {label}", f"{timing.seconds:.1f} s, {timing.peak_mb:.0f} MB")
        show("  ÷ the full run", f"{timing.seconds / full.seconds:.2f}")
