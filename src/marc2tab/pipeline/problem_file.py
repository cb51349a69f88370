"""The problems file, in an order that keeps a common fault from burying the rare ones."""

import csv
import io
import pickle
import tempfile
from collections import Counter
from collections.abc import Generator, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

from marc2tab.atomic import writing_to
from marc2tab.textfiles import as_plain_cell

OFTEN = 20
"""From so many times on, a problem gets a line with its count."""
_LINES_AT_ONCE = 10_000


class ProblemLine(NamedTuple):
    file: str
    record_number: str
    record_id: str
    field: str
    value: str
    kind: str
    message: str


def repeats_first(
    lines: Iterator[ProblemLine], scratch: Path
) -> Generator[ProblemLine, None, None]:
    """One line for each kind that is often in one field; then the rare problems; then the rest."""
    counts: Counter[tuple[str, str]] = Counter()
    examples: dict[tuple[str, str], ProblemLine] = {}
    with (
        writing_to(f"scratch files in {scratch.parent}"),
        tempfile.TemporaryFile(dir=scratch) as spool,
    ):
        chunks = 0
        while chunk := list(islice(lines, _LINES_AT_ONCE)):
            for line in chunk:
                counts[line.kind, line.field] += 1
                examples.setdefault((line.kind, line.field), line)
            pickle.dump(chunk, spool)
            chunks += 1
        common = {key: times for key, times in counts.most_common() if times >= OFTEN}
        yield from (_with_count(examples[key], times) for key, times in common.items())
        for is_common in (False, True) if common else (False,):
            spool.seek(0)
            for _ in range(chunks):
                chunk = pickle.load(spool)
                yield from (one for one in chunk if ((one.kind, one.field) in common) == is_common)


def _with_count(first: ProblemLine, times: int) -> ProblemLine:
    message = f"{times:,} times, each listed further down. The first: {first.message}"
    return first._replace(file="", record_number="", record_id="", message=message)


def write_problem_file(lines: Iterable[ProblemLine], stream: BinaryIO) -> None:
    text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(ProblemLine._fields)
    writer.writerows(map(as_plain_cell, line) for line in lines)
    text.detach()
