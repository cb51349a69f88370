"""The studio: from an edit to the new triples, through its HTTP route"""

import json
import re
import statistics
import subprocess
import time
from itertools import count
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import psutil

import marc2tab
from benchmarks.bench import MARC2TAB, Bench, show
from benchmarks.loop import stock_engine_on_one_record

_EDITS_A_ROUND = 5
_NUMBERS = count(1)
# Each is a file, the text to replace, and its replacement, which is never the same twice.
_EDITS = {
    "a mapping": ("issn/titles.yml", "bf:mainTitle", "https://example.org/title{}"),
    "a table": ("tables/serials/title_proper.yml", "from: $anp", "text: Title {}"),
    "the SQL that most tables rest on": (
        "tables/serials/helpers/issn_choice.sql",
        "SELECT",
        "SELECT /* {} */",
    ),
}


class _Studio:
    def __init__(self, process: psutil.Popen, project: Path) -> None:
        self._process, self._project = process, project
        said = process.stderr.readline()
        found = re.search(r"(http://[^/]+)/\S+", said)
        if not found:
            raise SystemExit(f"The studio did not start:\n{said}{process.stderr.read()}")
        self._address, self._origin = found[0], found[1]
        self._opener = build_opener(ProxyHandler({}))

    def call(self, route: str, **body: object) -> Any:
        headers = {"Content-Type": "application/json", "Origin": self._origin}
        data = json.dumps(body).encode() if body else None
        with self._opener.open(Request(f"{self._address}api/{route}", data, headers)) as answer:
            return json.load(answer)

    def wait_for(self, records: int) -> None:
        while (read := self.call("state")["records"])["loading"] and read["count"] < records:
            time.sleep(0.2)

    def edit(self, name: str, old: str, new: str) -> tuple[float, float]:
        """The seconds that the answer takes, and those of them that the studio computes."""
        text = (self._project / "mappings" / name).read_text(encoding="utf-8")
        drafts = {name: text.replace(old, new.format(next(_NUMBERS)), 1)}
        start, used = time.perf_counter(), sum(self._process.cpu_times()[:2])
        answer = self.call("preview", profile="issn", record={"n": 1}, drafts=drafts, open=name)
        seconds = time.perf_counter() - start
        # The edit to the SQL is a comment, which has everything made again but changes nothing.
        is_new = name.endswith(".sql") or any("change" in one for one in answer["view"]["triples"])
        if old not in text or answer["stale"] or not is_new:
            raise SystemExit(f"The edit to {name} gave no new triples: {answer['mistakes']}")
        return seconds, sum(self._process.cpu_times()[:2]) - used


def _typing_pause() -> float:
    script = Path(marc2tab.__file__).parent / "web/studio/static/live.js"
    return int(re.findall(r"TYPING_PAUSE = (\d+)", script.read_text(encoding="utf-8"))[0]) / 1000


def measure(bench: Bench) -> None:
    project, corpus = bench.project(), bench.corpus(bench.records)
    command = [*MARC2TAB, "studio", str(corpus), "--port", "0", "--no-browser"]
    start = time.perf_counter()
    with psutil.Popen(command, cwd=project, stderr=subprocess.PIPE, text=True) as process:
        try:
            studio = _Studio(process, project)
            studio.wait_for(1)
            show("from the start to the first record", f"{time.perf_counter() - start:.1f} s")
            early = [studio.edit(*_EDITS["a mapping"])[0] for _ in range(_EDITS_A_ROUND)]
            studio.wait_for(bench.records + 1)
            show(f"  and to all {bench.records:,}", f"{time.perf_counter() - start:.1f} s")
            show("an edit to a mapping meanwhile", f"{statistics.median(early):.3f} s")
            start = time.perf_counter()
            studio.call("search", query="the an")
            show("a search", f"{time.perf_counter() - start:.3f} s")
            _compare_with_stock(bench, project, studio)
            show("memory", f"{process.memory_info().rss / 1e6:.0f} MB")
        finally:
            process.terminate()


def _compare_with_stock(bench: Bench, project: Path, studio: _Studio) -> None:
    stock_times, timings = [], {label: [] for label in _EDITS}
    for _ in range(bench.repeat):
        stock_times.append(stock_engine_on_one_record(bench, project).seconds)
        for label, edit in _EDITS.items():
            timings[label] += [studio.edit(*edit) for _ in range(_EDITS_A_ROUND)]
    stock, pause = statistics.median(stock_times), _typing_pause()
    show("stock morph-kgc on the first record", f"{stock:.2f} s")
    show("the pause in typing that the page waits for", f"{pause:.3f} s")
    for label, pairs in timings.items():
        seconds, computing = map(statistics.median, zip(*pairs, strict=True))
        show(f"an edit to {label}", f"{seconds:.3f} s ({computing:.2f} s of processor time)")
        show("  with the pause, ÷ stock morph-kgc", f"{(seconds + pause) / stock:.3f}")
