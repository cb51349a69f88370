"""The cataloguer's loop: check, preview, test and diff straight after an edit to one file"""

import shutil
import sys
import time
from functools import partial
from itertools import count
from pathlib import Path

from benchmarks.bench import MARC2TAB, Bench, Timing, show, timed

_EDITS = count(time.time_ns() // 10**6)
_NEW_COLUMN = ("\ncolumns:\n", "\ncolumns:\n  extra: {{about: New., text: v{}}}\n")
_FILES = {
    "a mapping": ("issn/titles.yml", "bf:mainTitle", "https://example.org/title{}"),
    "a table": ("tables/serials/key_title.yml", *_NEW_COLUMN),
    "a table that all read": ("tables/records/control.yml", *_NEW_COLUMN),
    "a code list": ("codes/countries.csv", "United Kingdom", "United Kingdom {}"),
}
"""For each kind of edit: the file, a text in it, and what replaces that, with a number."""


def after_an_edit(project: Path, kind: str, *arguments: object) -> Timing:
    """Never the same edit twice, so that no cache can know the result."""
    name, old, new = _FILES[kind]
    text = (project / "old" / name).read_text(encoding="utf-8")
    if old not in text:
        raise SystemExit(f"{name} no longer holds {old!r}.")
    edited = text.replace(old, new.format(next(_EDITS)))
    (project / "mappings" / name).write_text(edited, encoding="utf-8")
    return timed(*MARC2TAB, *arguments, folder=project, statuses=(0, 1))


def measure(bench: Bench) -> None:
    project = bench.project()
    shutil.copytree(project / "mappings", project / "old")
    _measure_answers(bench, project)
    _measure_runs(bench, project)


def _measure_answers(bench: Bench, project: Path) -> None:
    commands = {"check": (), "preview": (bench.corpus(1),), "test": ("-p", "issn")}
    unit = partial(timed, sys.executable, "-c", "import morph_kgc", folder=project)
    show("in units of `import morph_kgc`, after an edit to", ", ".join(commands))
    for kind, (name, _, _) in _FILES.items():
        jobs = [partial(after_an_edit, project, kind, c, *flags) for c, flags in commands.items()]
        for job in jobs:
            job()
        bare, *timings = bench.medians(unit, *jobs)
        ratios = ", ".join(f"{one.seconds / bare.seconds:.2f}" for one in timings)
        show(f"  {kind} (a unit is {bare.seconds:.2f} s)", ratios)
        shutil.copy(project / "old" / name, project / "mappings" / name)


def _measure_runs(bench: Bench, project: Path) -> None:
    corpus, edited = bench.corpus(bench.records), partial(after_an_edit, project, "a mapping")
    timed(*MARC2TAB, "materialize", corpus, "--mappings", "old", folder=project)
    full, diff = bench.medians(
        lambda: edited("materialize", corpus, "--no-cache"),
        lambda: edited("diff", "old", "mappings", corpus),
    )
    show(f"a full run on {bench.records:,} records, no cache", f"{full.seconds:.1f} s")
    show("diff on them, warm cache", f"{diff.seconds:.1f} s")
    show("  diff ÷ the full run", f"{diff.seconds / full.seconds:.2f}")
    show("materialize on them, warm cache", f"{edited('materialize', corpus).seconds:.1f} s")
