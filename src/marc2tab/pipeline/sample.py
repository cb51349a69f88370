"""A few records converted in memory, with everything traceable. The stages are those of a run."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any, NamedTuple

from marc2tab.mapping.compiler import compile_rule
from marc2tab.mapping.execution import execute
from marc2tab.mapping.feeds import Feeds
from marc2tab.mapping.profiles import Profile, tables_of
from marc2tab.mapping.rules import Rule
from marc2tab.marc import Record
from marc2tab.pipeline import accounts
from marc2tab.pipeline.shards import Read, Wanted, raw_tables
from marc2tab.tables.database import Database, quoted, reading_order
from marc2tab.tables.model import Table, with_all_they_read
from marc2tab.tables.raw import Problem, problem_table


class Traced(NamedTuple):
    triple: str
    rule: Rule
    record: int | None
    position: int | None
    """Of the field that made the row, if one did."""


@dataclass(frozen=True)
class Sample:
    tables: list[Table]
    rows: dict[str, list[dict[str, Any]]]
    """By table, without the empty ones."""
    traced: list[Traced]
    problems: list[dict[str, str | None]]
    """With the columns of the problems file."""
    passed_over: list[str | None]
    """For each record, why it is not described."""

    @property
    def triples(self) -> list[str]:
        return sorted({one.triple for one in self.traced})


def convert_sample(
    records: Sequence[Record], profiles: Sequence[Profile], more_tables: Sequence[Table] = ()
) -> Sample:
    tables = with_all_they_read([*tables_of(profiles), *more_tables])
    flat = accounts.flattened(tables)
    read = [Read(record, "", number) for number, record in enumerate(records, 1)]
    with closing(Database()) as database:
        for table, raw in zip(flat, raw_tables(read, map(Wanted, flat)), strict=True):
            database.add_raw(table, raw)
        for table in tables:
            database.define(table)
        traced, problems, verdicts = [], [], []
        for profile in profiles:
            own, own_problems = _execute(database, profile.rules)
            traced += own
            problems += own_problems
            described = sorted({one.record for one in own if one.record})
            if accounts.reads_records(profile):
                verdicts.append(accounts.verdicts(profile, f"unnest({described}::INT[]) t(record)"))
        database.name_rows(accounts.MAPPING_PROBLEMS, problem_table(problems))
        outcomes = database.arrow(f"{accounts.outcomes(verdicts)} ORDER BY record")
        rows = {table.name: _rows(database, table) for table in tables}
        return Sample(
            tables,
            {name: some for name, some in rows.items() if some},
            traced,
            database.arrow(accounts.problems(profiles)).to_pylist(),
            outcomes["passed_over"].to_pylist(),
        )


def _rows(database: Database, table: Table) -> list[dict[str, Any]]:
    query = f"FROM {quoted(table.name)} ORDER BY {reading_order(table.column_names)}"
    rows = database.connection.execute(query).fetchall()
    return [dict(zip(table.column_names, row, strict=True)) for row in rows]


def _execute(database: Database, rules: Sequence[Rule]) -> tuple[list[Traced], list[Problem]]:
    by_source: dict[str, list[Rule]] = {}
    for rule in rules:
        by_source.setdefault(rule.source.fingerprint, []).append(rule)
    traced, problems = [], []
    for sharing in by_source.values():
        if len(rows := database.arrow(sharing[0].source.query)):
            made, some = execute([compile_rule(rule) for rule in sharing], Feeds(rows))
            columns = (column.to_pylist() for column in made.columns)
            traced += [Traced(t, sharing[i], r, p) for t, i, r, p in zip(*columns, strict=True)]
            problems += some
    return traced, problems
