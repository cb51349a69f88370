"""Our mapping stage, beside stock morph-kgc on the compiled RML"""

import json
import os

from benchmarks.bench import MARC2TAB, STOCK_ENGINE, Bench, show, timed


def measure(bench: Bench) -> None:
    project, corpus = bench.project(), bench.corpus(bench.records)
    ours = json.loads(bench.run(corpus).output)["stages"]["Mapping"]
    show("our mapping stage, SQL tables included", f"{ours:.1f} s")
    timed(*MARC2TAB, "compile", corpus, "-o", "rml", *bench.profile_flags, folder=project)
    config = project / "rml/config.ini"
    config.write_text(config.read_text().replace("processes = 1", f"processes = {os.cpu_count()}"))
    stock = timed(*STOCK_ENGINE, folder=config.parent)
    show("stock morph-kgc, all cores", f"{stock.seconds:.1f} s")
    show("  that ÷ ours", f"{stock.seconds / ours:.1f}")
