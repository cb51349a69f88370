"""Serving: the time to answer with a tenth of the records, and with all of them"""

import gzip
import http.client
import random
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from urllib.parse import quote

from benchmarks.bench import MARC2TAB, Bench, show, timed

_REQUESTS = 200
_TITLE = re.compile(r'<http://issn.org(/\S+/(\S+))> <\S+/mainTitle> "(.*)"')


@contextmanager
def serving(project: Path) -> Iterator[tuple[http.client.HTTPConnection, float]]:
    start = time.perf_counter()
    command = [*MARC2TAB, "serve", "graph.nt.gz", "--port", "0"]
    with subprocess.Popen(command, cwd=project, stderr=subprocess.PIPE, text=True) as process:
        try:
            found = (re.search(r"http://(\S+)/", line) for line in process.stderr or ())
            if not (address := next(filter(None, found), None)):
                raise SystemExit(f"{command} failed.")
            with closing(http.client.HTTPConnection(address[1])) as connection:
                yield connection, time.perf_counter() - start
        finally:
            process.terminate()


def requests(project: Path) -> dict[str, list[str]]:
    with gzip.open(project / "graph.nt.gz", "rt", encoding="utf-8") as lines:
        serials = [found.groups() for found in map(_TITLE.match, lines) if found]
    paths, issns, titles = zip(*random.Random(0).choices(serials, k=_REQUESTS), strict=True)
    words = [max(re.findall(r"\w+", title), key=len) for title in titles]
    return {
        "a serial's page": list(paths),
        "a serial as Turtle": [f"{path}?format=ttl" for path in paths],
        "a country's page": ["/vocabulary/countries/dcu"] * _REQUESTS,
        "search by ISSN": [f"/search?q={issn}" for issn in issns],
        "search by title": [f"/search?q={quote(title)}" for title in titles],
        "search by one word": [f"/search?q={quote(word)}" for word in words],
        'search for "of the"': ["/search?q=of+the"] * _REQUESTS,
        "a serial by SPARQL": [
            f"/sparql?query={quote(f'DESCRIBE <http://issn.org{path}>')}" for path in paths
        ],
        "a fragment by title": [f"/fragments?object=%22{quote(title)}%22" for title in titles],
    }


def milliseconds(connection: http.client.HTTPConnection, path: str) -> float:
    start = time.perf_counter()
    connection.request("GET", path)
    response = connection.getresponse()
    response.read()
    if response.status >= 400:
        raise SystemExit(f"{path} gave status {response.status}.")
    return 1000 * (time.perf_counter() - start)


def measure(bench: Bench) -> None:
    sizes, projects = (bench.records // 10, bench.records), [bench.project(), bench.project()]
    for size, project in zip(sizes, projects, strict=True):
        output = ("-p", "issn", "-o", "graph.nt.gz")
        timed(*MARC2TAB, "materialize", bench.corpus(size), *output, folder=project)
        for start in ("first start", "later start"):
            with serving(project) as (_, seconds):
                show(f"{start}, {size:,} records", f"{seconds:.1f} s")
        stored = sum(path.stat().st_size for path in (project / ".cache/served").rglob("*"))
        show("  its store", f"{stored / 1e6:,.0f} MB")
    few, many = map(requests, projects)
    with ExitStack() as stack:
        servers = [stack.enter_context(serving(project))[0] for project in projects]
        for name in few:
            # The servers take turns, so that a machine whose speed drifts treats them alike.
            pairs = zip(few[name], many[name], strict=True)
            rounds = [list(map(milliseconds, servers, paths)) for paths in pairs]
            cuts = [statistics.quantiles(times, n=20) for times in zip(*rounds, strict=True)]
            figures = (f"{cut[9]:.1f} ms (95%: {cut[18]:.1f})" for cut in cuts)
            show(f"{name}, median", " → ".join(figures))
