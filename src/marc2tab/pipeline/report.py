"""The counts, problems and rejected records of a run."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from marc2tab.errors import InputError
from marc2tab.pipeline import accounts
from marc2tab.pipeline.problem_file import ProblemLine, repeats_first, write_problem_file
from marc2tab.pipeline.shards import REJECTED
from marc2tab.pipeline.store import draft_in, writing_in
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.triples import Triples
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import report_sql_error_at
from marc2tab.tables.definitions import raw_name
from marc2tab.tables.model import INPUT
from marc2tab.tables.raw import problem_table
from marc2tab.tables.sql import parquet_scan

_ROWS_AT_ONCE = 10_000
_FIRST_PROBLEMS = 10


@dataclass
class RunReport:
    records: dict[str, Any] = field(default_factory=dict)
    """The numbers read, described, and passed over for each reason."""
    profiles: dict[str, dict[str, Any]] = field(default_factory=dict)
    triples: int = 0
    parts: int = 0
    """The number of files, if the graph was written in parts."""
    problems: Counter[str] = field(default_factory=Counter)
    unread_problems: Counter[str] = field(default_factory=Counter)
    """Those that are only counted, as no profile reads their fields."""
    first_problems: list[ProblemLine] = field(default_factory=list)
    first_of_kind: dict[str, ProblemLine] = field(default_factory=dict)

    def as_dict(self) -> dict[str, Any]:
        unread = {"problems_in_unread_fields": _commonest_first(self.unread_problems)}
        return {
            "records": self.records,
            "profiles": self.profiles,
            "triples": self.triples,
            **({"parts": self.parts} if self.parts else {}),
            "problems": _commonest_first(self.problems),
        } | (unread if self.unread_problems else {})

    def as_json(self) -> bytes:
        return (json.dumps(self.as_dict(), indent=2, ensure_ascii=False) + "\n").encode()


class Reporter:
    def __init__(
        self,
        tables: StoredTables,
        made: Mapping[Profile, Sequence[Triples]],
        *,
        all_problems: bool = False,
    ) -> None:
        self._tables, self._made, self._all_problems = tables, made, all_problems
        self.report = RunReport()
        self._of_tables = tables.problems(tables_of(made))
        for profile in made:
            tables.need(*filter(None, (profile.records, *profile.problems)))

    def count_records(self) -> None:
        verdicts = {
            profile: accounts.verdicts(profile, _records_in(groups))
            for profile, groups in self._made.items()
            if accounts.reads_records(profile)
        }
        self.report.profiles = {p.name: self._counts([p], [query]) for p, query in verdicts.items()}
        if len(verdicts) == 1:
            (self.report.records,) = self.report.profiles.values()
        else:
            self.report.records = self._counts(verdicts, list(verdicts.values()))

    def refuse_authorities_alone(self) -> None:
        records = self.report.records
        if not records["described"] and set(records["passed_over"]) == {accounts.AUTHORITY_USED}:
            raise InputError(
                "The input holds only authority records, so nothing was written. Give them "
                "together with the bibliographic records whose headings they control."
            )

    def problems(self) -> Iterator[ProblemLine]:
        """Those of files, then those of records in the order of the input."""
        self._name_mapping_problems()
        for file, one in self._tables.run.file_problems:
            yield ProblemLine(file, "", "", one.field, one.value, one.kind, one.message)
        first, *others = accounts.problem_queries(
            list(self._made), self._of_tables, with_unread=self._all_problems
        )
        # One query for them all would hold the joins of all tables in memory at once.
        with report_sql_error_at(INPUT.location):
            connection = self._tables.database.connection
            connection.execute(f"CREATE OR REPLACE TABLE _problems AS {first}")
            for query in others:
                connection.execute(f"INSERT INTO _problems {query}")
        for row in self._rows(accounts.problem_lines("_problems")):
            yield ProblemLine(*(cell or "" for cell in row))

    def count_problems(self) -> None:
        self.report.problems.update(line.kind for line in self.problems())

    def write_problems(self, stream: BinaryIO | None) -> None:
        """Counts them too. Without a stream, only the first few are kept."""
        report = self.report

        def counting() -> Iterator[ProblemLine]:
            for line in self.problems():
                report.problems[line.kind] += 1
                report.first_of_kind.setdefault(line.kind, line)
                yield line

        with closing(repeats_first(counting(), self._tables.run.scratch)) as lines:
            report.first_problems = list(islice(lines, _FIRST_PROBLEMS))
            if stream:
                write_problem_file(chain(report.first_problems, lines), stream)
        if not self._all_problems:
            found = accounts.reading_problems(tables_of(self._made))
            query = f"SELECT kind, count(*) FROM ({found}) WHERE NOT is_read GROUP BY ALL"
            report.unread_problems.update(dict(self._rows(query)))

    def rejects(self) -> Iterator[bytes]:
        query = f"SELECT {REJECTED} FROM {raw_name(INPUT)} WHERE {REJECTED} NOTNULL ORDER BY record"
        return (row[0] for row in self._rows(query))

    def _counts(self, profiles: Iterable[Profile], verdicts: Sequence[str]) -> dict[str, Any]:
        outcomes = accounts.outcomes(profiles, verdicts)
        query = f"SELECT passed_over, count(*) FROM ({outcomes}) GROUP BY ALL"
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


class ReportFiles(NamedTuple):
    problems: Path
    rejects: Path


def report_run(
    tables: StoredTables,
    made: Mapping[Profile, Sequence[Triples]],
    *,
    all_problems: bool,
    with_files: bool,
) -> tuple[RunReport, ReportFiles | None]:
    """The counts, and scratch files with the problems and the rejected records."""
    reporter, scratch = Reporter(tables, made, all_problems=all_problems), tables.run.scratch
    reporter.count_records()
    reporter.refuse_authorities_alone()
    if not with_files:
        reporter.write_problems(None)
        return reporter.report, None
    files = ReportFiles(draft_in(scratch), draft_in(scratch))
    with writing_in(scratch), files.problems.open("wb") as problems:
        reporter.write_problems(problems)
    with writing_in(scratch), files.rejects.open("wb") as rejects:
        rejects.writelines(reporter.rejects())
    return reporter.report, files


def _records_in(groups: Iterable[Triples]) -> str:
    files = [path for group in groups for path in group.files]
    return parquet_scan(files) if files else "input WHERE false"


def _commonest_first(counts: Mapping[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))
