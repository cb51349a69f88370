"""Runs the `oxigraph` program, once for each query. It opens no port.

The pyoxigraph library will not do: morph-kgc pins it to 0.3, which gets arithmetic wrong.
"""

import math
import os
import re
import subprocess
import threading
import time
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path

import psutil

from marc2tab.errors import Marc2TabError
from marc2tab.project.query_vetting import Refusal, refusal_for, starts_with, vetted

MOST_BYTES = 50_000_000
UNFINISHED = "The query could not be finished. Is it very long or deeply nested?"
_FULL, _EMPTY = "graph", "empty"
_SECONDS_BETWEEN_LOOKS = 0.05


@dataclass(frozen=True)
class Limits:
    seconds: float
    rows: int
    memory: int = 10**9

    def out_of_time(self) -> Refusal:
        return Refusal(504, f"The query was stopped at the time limit of {self.seconds:g} s.")

    def out_of_memory(self) -> Refusal:
        megabytes = self.memory // 10**6
        return Refusal(422, f"The query was stopped at the memory limit of {megabytes:,} MB.")


def too_large(how: str = f"is larger than {MOST_BYTES // 10**6} MB") -> Refusal:
    advice = "Ask for it in parts with LIMIT and OFFSET, or download the dump."
    return Refusal(422, f"The result {how}. {advice}")


@cache
def program() -> str:
    """The path of `oxigraph`, from the installed package, as it need not be on the PATH."""
    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files("oxigraph") or ():
            if file.name in ("oxigraph", "oxigraph.exe"):
                return str(file.locate())
    raise Marc2TabError('The SPARQL engine is missing. Install it with "pip install oxigraph".')


def version() -> str:
    return subprocess.check_output([program(), "--version"], text=True)


def load(dump: Path, folder: Path) -> None:
    """Make a store of gzipped N-Triples, and an empty one on which queries are vetted."""
    folder.mkdir()
    full, empty = (folder.absolute() / name for name in (_FULL, _EMPTY))
    commands: list[list[str | Path]] = [
        ["load", "--location", empty, "--format", "nt"],
        ["load", "--location", full, "--file", dump.absolute()],
        ["optimize", "--location", full],
    ]
    for arguments in commands:
        done = subprocess.run([program(), *arguments], input=b"", capture_output=True)
        # A file that fails to load leaves the exit status at 0.
        failure = re.search(r"(?m)^(?:Parsing e|E)rror.*", done.stderr.decode(errors="replace"))
        if failure or done.returncode:
            raise OSError(failure[0] if failure else "loading stopped, perhaps for lack of memory")


def makes_graph(query: str) -> bool:
    return starts_with(query, ("construct", "describe"))


def results(folder: Path, query: str, limits: Limits) -> Generator[str]:
    """The lines of the result: N-Triples for a graph, TSV for a table, or `true` or `false`.

    Raises Refusal for a query that is wrong, uses SERVICE or passes a limit.
    """
    deadline = time.monotonic() + limits.seconds

    def parse(text: str) -> None:
        with closing(_run(folder / _EMPTY, text, limits, deadline)) as lines:
            next(lines, None)

    query = vetted(query, parse)
    try:
        yield from _run(folder / _FULL, query, limits, deadline)
    except SyntaxError as error:
        raise refusal_for(query, error) from None


def _run(store: Path, query: str, limits: Limits, deadline: float) -> Generator[str]:
    format = "nt" if makes_graph(query) else "tsv"
    command = [program(), "query", "--location", str(store.absolute()), "--results-format", format]
    environment = os.environ | {"RUST_BACKTRACE": "0", "RUST_LIB_BACKTRACE": "0"}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as engine:
        guard = _Guard(engine.pid, limits, deadline)
        try:
            yield from _output(engine, query)
        except Refusal as refusal:
            raise guard.refusal or refusal from None
        finally:
            guard.done.set()
            engine.kill()


def _output(engine: subprocess.Popen[bytes], query: str) -> Iterator[str]:
    assert engine.stdin and engine.stdout and engine.stderr
    with suppress(OSError), engine.stdin:
        engine.stdin.write(query.encode(errors="replace"))
    while (line := engine.stdout.readline(MOST_BYTES)).endswith(b"\n"):
        yield line[:-1].decode()
    if len(line) == MOST_BYTES:
        raise too_large()
    message = engine.stderr.read().decode(errors="replace")
    if engine.wait() == 0:
        yield from filter(None, [line.decode()])
    elif not (found := re.match("Error: (.*)", message)):
        raise Refusal(500, UNFINISHED)
    elif found[1].startswith("error at"):
        raise SyntaxError(found[1])
    elif re.search("(?i)^(io error|corruption)", found[1]):
        raise Refusal(500, "The store cannot be read. Restarting the server will rebuild it.")
    else:
        raise Refusal(400, f"The query cannot be evaluated: {found[1]}.")


class _Guard:
    """Kills the engine when it passes the limit on time or memory, and keeps the reason."""

    def __init__(self, pid: int, limits: Limits, deadline: float) -> None:
        self.refusal: Refusal | None = None
        self.done = threading.Event()
        with suppress(psutil.Error):
            process = psutil.Process(pid)
            threading.Thread(target=self._watch, args=(process, limits, deadline)).start()
            if hasattr(process, "rlimit"):
                # The system ends it even if every process of the server is killed at once.
                process.rlimit(psutil.RLIMIT_CPU, (2 * math.ceil(limits.seconds) + 1,) * 2)

    def _watch(self, process: psutil.Process, limits: Limits, deadline: float) -> None:
        with suppress(psutil.Error):
            while not (self.refusal or self.done.wait(_SECONDS_BETWEEN_LOOKS)):
                if time.monotonic() > deadline:
                    self.refusal = limits.out_of_time()
                elif process.memory_info().rss > limits.memory:
                    self.refusal = limits.out_of_memory()
            if self.refusal:
                process.kill()
