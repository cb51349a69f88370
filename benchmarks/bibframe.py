"""How far the bibframe profile agrees with the Library of Congress's converter"""

import re
import runpy
from collections import Counter
from pathlib import Path

from benchmarks.bench import MARC2TAB, Bench, show, timed

YARDSTICK = Path(__file__).resolve().parents[2] / "shared" / "bibframe"
"""Has the records, LC's graph of them, and agreement.py, which scores a graph against that."""
PUNCTUATION = "punctuation"
KINDS = {
    "the day of entry": r"bf:adminMetadata bf:date$",
    "LC as assigner or holder": r"bf:adminMetadata bf:identifiedBy bf:assigner|bf:heldBy",
    "said twice by LC": r"^Instance bf:(note|immediateAcquisition) ",
    "linked works": r"^Work bf:relation ",
    "said of IRIs from outside": r"^\(outside\)",
    "languages as text": r"^Work bf:language ",
    "codes that LC passes over": r"^\w+ bf:(genreForm|media|illustrativeContent|frequency)$",
    "other": "",
}
"""Each kind of difference, by the path of a fact. The first that fits counts."""


def measure(bench: Bench) -> None:
    if not YARDSTICK.exists():
        show("skipped, for want of", str(YARDSTICK))
        return
    scorer, project = runpy.run_path(str(YARDSTICK / "agreement.py")), bench.project()
    records = YARDSTICK / "records.xml.gz"
    timed(*MARC2TAB, "materialize", records, "-p", "bibframe", "-o", "ours.nt", folder=project)
    theirs = scorer["facts"](scorer["read"](YARDSTICK / "lc.nt.gz"))
    ours = scorer["facts"](scorer["read"](project / "ours.nt", "https://example.org/bib/"))
    print(f"  {scorer['score'](theirs, ours)}")
    missing, extra = _by_kind(theirs - ours, ours), _by_kind(ours - theirs, theirs)
    for kind in (PUNCTUATION, *KINDS):
        show(kind, f"{missing[kind]:,} facts missing, {extra[kind]:,} extra")


def _by_kind(differing: set, other_side: set) -> Counter[str]:
    but_for_punctuation = set(map(_without_punctuation, other_side))
    return Counter(
        PUNCTUATION
        if _without_punctuation(fact) in but_for_punctuation
        else next(kind for kind, path in KINDS.items() if re.search(path, " ".join(fact.path)))
        for fact in differing
    )


def _without_punctuation(fact: tuple) -> tuple:
    record, path, value, names = fact
    return record, path, re.sub(r"[ .,:;=\[\]]", "", value) if value[0] == '"' else value, names
