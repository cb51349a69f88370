"""The cataloguer's loop: preview and diff straight after an edit to one YARRRML file"""

import shutil
from itertools import count
from pathlib import Path

from benchmarks.bench import MARC2TAB, STOCK_ENGINE, Bench, Timing, show, timed

_EDITS = count(1)


def edit_a_predicate(project: Path) -> None:
    """Never the same edit twice, so that the cache cannot know the result."""
    original = (project / "old/issn/titles.yml").read_text(encoding="utf-8")
    edited = original.replace("bf:mainTitle", f"https://example.org/title{next(_EDITS)}")
    (project / "mappings/issn/titles.yml").write_text(edited, encoding="utf-8")


def stock_engine_on_one_record(bench: Bench, project: Path) -> Timing:
    if not (project / "rml").exists():
        timed(*MARC2TAB, "compile", bench.corpus(1), "-o", "rml", folder=project)
    return timed(*STOCK_ENGINE, folder=project / "rml")


def measure(bench: Bench) -> None:
    project, corpus = bench.project(), bench.corpus(bench.records)
    shutil.copytree(project / "mappings", project / "old")

    def after_an_edit(*arguments: object) -> Timing:
        edit_a_predicate(project)
        return timed(*MARC2TAB, *arguments, folder=project, statuses=(0, 1))

    usage, preview, stock = bench.medians(
        lambda: timed(*MARC2TAB, "--help", folder=project),
        lambda: after_an_edit("preview", bench.corpus(1)),
        lambda: stock_engine_on_one_record(bench, project),
    )
    show("--help", f"{usage.seconds:.2f} s")
    show("preview of one record", f"{preview.seconds:.2f} s")
    show("stock morph-kgc on that record", f"{stock.seconds:.2f} s")
    show("  preview ÷ that", f"{preview.seconds / stock.seconds:.2f}")

    timed(*MARC2TAB, "materialize", corpus, "--mappings", "old", folder=project)
    full, diff = bench.medians(
        lambda: after_an_edit("materialize", corpus, "--no-cache"),
        lambda: after_an_edit("diff", "old", "mappings", corpus),
    )
    show(f"a full run on {bench.records:,} records, no cache", f"{full.seconds:.1f} s")
    show("diff on them, warm cache", f"{diff.seconds:.1f} s")
    show("  diff ÷ the full run", f"{diff.seconds / full.seconds:.2f}")
    show("materialize on them, warm cache", f"{after_an_edit('materialize', corpus).seconds:.1f} s")
