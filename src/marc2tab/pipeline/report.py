"""The account that a run gives of itself: its counts, its problems and its rejects."""

import csv
import io
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO

from marc2tab.pipeline import accounts
from marc2tab.pipeline.shards import REJECTED
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.triples import Triples
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import parquet_scan, raw_name, report_sql_error_at
from marc2tab.tables.model import INPUT
from marc2tab.tables.raw import problem_table
from marc2tab.textfiles import as_plain_cell

PROBLEM_HEADINGS = ("file", "record_number", "record_id", "field", "value", "kind", "message")
_ROWS_AT_ONCE = 10_000
_FIRST_PROBLEMS = 10


@dataclass
class RunReport:
    records: dict[str, Any] = field(default_factory=dict)
    """The numbers read, described, and passed over for each reason."""
    profiles: dict[str, dict[str, Any]] = field(default_factory=dict)
    triples: int = 0
    problems: Counter[str] = field(default_factory=Counter)
    first_problems: list[Sequence[str]] = field(default_factory=list)

    def as_dict(self) -> dict[str, Any]:
        return {
            "records": self.records,
            "profiles": self.profiles,
            "triples": self.triples,
            "problems": _commonest_first(self.problems),
        }

    def as_json(self) -> bytes:
        return (json.dumps(self.as_dict(), indent=2, ensure_ascii=False) + "\n").encode()


class Reporter:
    def __init__(self, tables: StoredTables, made: Mapping[Profile, Sequence[Triples]]) -> None:
        self._tables, self._made = tables, made
        self.report = RunReport()
        tables.need(INPUT)
        for profile in made:
            tables.need(*filter(None, (profile.records, *profile.problems)))
        self._flat = accounts.flattened(tables_of(made))
        for table in self._flat:
            tables.prepare(table)

    def count_records(self) -> None:
        verdicts = {
            profile.name: accounts.verdicts(profile, _records_in(groups))
            for profile, groups in self._made.items()
            if accounts.reads_records(profile)
        }
        self.report.profiles = {name: self._counts([query]) for name, query in verdicts.items()}
        if len(verdicts) == 1:
            (self.report.records,) = self.report.profiles.values()
        else:
            self.report.records = self._counts(list(verdicts.values()))

    def problems(self) -> Iterator[list[str]]:
        """In the order of the input, each with the cells of PROBLEM_HEADINGS."""
        self._name_mapping_problems()
        of_files = (
            (file, "", "", problem.field, problem.value, problem.kind, problem.message)
            for file, problem in self._tables.run.file_problems
        )
        rows = chain(of_files, self._rows(accounts.problems(list(self._made), self._flat)))
        return ([cell or "" for cell in row] for row in rows)

    def write_problems(self, stream: BinaryIO | None) -> None:
        text = io.TextIOWrapper(stream, encoding="utf-8", newline="") if stream else None
        writer = csv.writer(text, lineterminator="\n") if text else None
        if writer:
            writer.writerow(PROBLEM_HEADINGS)
        for cells in self.problems():
            self.report.problems[cells[PROBLEM_HEADINGS.index("kind")]] += 1
            if len(self.report.first_problems) < _FIRST_PROBLEMS:
                self.report.first_problems.append(cells)
            if writer:
                writer.writerow(map(as_plain_cell, cells))
        if text:
            text.detach()

    def rejects(self) -> Iterator[bytes]:
        query = f"SELECT {REJECTED} FROM {raw_name(INPUT)} WHERE {REJECTED} NOTNULL ORDER BY record"
        return (row[0] for row in self._rows(query))

    def _counts(self, verdicts: Sequence[str]) -> dict[str, Any]:
        query = f"SELECT passed_over, count(*) FROM ({accounts.outcomes(verdicts)}) GROUP BY ALL"
        reasons = Counter(dict(self._rows(query)))
        return {
            "read": reasons.total(),
            "described": reasons.pop(None, 0),
            "passed_over": _commonest_first(reasons),
        }

    def _name_mapping_problems(self) -> None:
        directory = self._tables.run.store.directory
        groups = chain.from_iterable(self._made.values())
        problems = chain.from_iterable(group.problems() for group in groups)
        paths: list[Path] = []
        while (some := list(islice(problems, _ROWS_AT_ONCE))) or not paths:
            name = f"problems-{len(paths)}"
            replace(directory, cache=None).save(name, problem_table(some))
            paths.append(directory.path(name))
        self._tables.database.name_rows(accounts.MAPPING_PROBLEMS, paths)

    def _rows(self, query: str) -> Iterator[Any]:
        with report_sql_error_at(INPUT.location):
            answer = self._tables.database.connection.execute(query)
            while rows := answer.fetchmany(_ROWS_AT_ONCE):
                yield from rows


def _records_in(groups: Iterable[Triples]) -> str:
    files = [path for group in groups for path in group.files]
    return parquet_scan(files) if files else "input WHERE false"


def _commonest_first(counts: Mapping[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
