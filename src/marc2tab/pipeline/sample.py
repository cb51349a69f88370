"""Converts a few records in memory, noting the rule and field behind each triple."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pyarrow as pa

from marc2tab.mapping.compiler import compile_rule
from marc2tab.mapping.execution import execute
from marc2tab.mapping.prepared_rows import RowPreparer
from marc2tab.mapping.rules import Rule
from marc2tab.marc import Record
from marc2tab.pipeline import accounts
from marc2tab.pipeline.shards import NumberedRecord, TableRequest, raw_tables
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import Database, declare, reading_order
from marc2tab.tables.model import INPUT, Table, with_all_they_read
from marc2tab.tables.raw import ProblemRow, has_problems, problem_table
from marc2tab.tables.sql import quoted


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


@dataclass(frozen=True)
class SampleCache:
    """Rows and triples by the fingerprint of their table or rules. Valid for one set of records."""

    rows: dict[str, pa.Table] = field(default_factory=dict)
    empty: set[str] = field(default_factory=set)
    triples: dict[tuple[str, ...], tuple[pa.Table, list[ProblemRow]]] = field(default_factory=dict)


def convert_sample(
    records: Sequence[Record],
    profiles: Sequence[Profile],
    more_tables: Sequence[Table] = (),
    cache: SampleCache | None = None,
) -> Sample:
    """Given the `cache` of an earlier call, only what an edit has changed is made again."""
    cache = cache or SampleCache()
    tables = with_all_they_read([*tables_of(profiles), *more_tables])
    flat = accounts.flattened(tables)
    read = [NumberedRecord(record, "", number) for number, record in enumerate(records, 1)]
    raw = dict(zip(flat, raw_tables(read, map(TableRequest, flat)), strict=True))
    with closing(Database()) as database:
        filled = _fill(database, tables, raw, cache)
        traced, problems, verdicts = [], [], []
        for profile in profiles:
            own, own_problems = _execute(database, profile.rules, filled, cache)
            traced += own
            problems += own_problems
            described = sorted({one.record for one in own if one.record})
            if accounts.reads_records(profile):
                verdicts.append(accounts.verdicts(profile, f"unnest({described}::INT[]) t(record)"))
        database.name_rows(accounts.MAPPING_PROBLEMS, problem_table(problems))
        outcomes = database.arrow(f"{accounts.outcomes(profiles, verdicts)} ORDER BY record")
        troubled = [
            query
            for table in tables
            if table is not INPUT
            and (len(raw[table]) if table in raw else _has_input(table, filled))
            for query in database.problems(
                table, of_flattening=table in raw and has_problems(raw[table])
            )
        ]
        return Sample(
            tables,
            {name: rows.to_pylist() for name, rows in filled.items()},
            traced,
            database.arrow(accounts.problems(profiles, troubled)).to_pylist(),
            outcomes["passed_over"].to_pylist(),
        )


def _has_input(table: Table, filled: dict[str, pa.Table]) -> bool:
    return any(one.name in filled for one in (table, *table.reads))


def _fill(
    database: Database, tables: Sequence[Table], raw: dict[Table, pa.Table], cache: SampleCache
) -> dict[str, pa.Table]:
    """Builds the tables, and returns those with rows. Most have none, and cost little."""
    filled = {}
    for table in tables:
        if table in raw and (len(raw[table]) or table is INPUT):
            database.add_raw(table, raw[table])
        elif table in raw:
            cache.empty.add(table.fingerprint)
        if table.fingerprint in cache.empty:
            declare(database.connection, table)
        elif table.fingerprint in cache.rows:
            filled[table.name] = cache.rows[table.fingerprint]
            database.name_rows(table.name, filled[table.name])
        elif database.define(table):
            order = reading_order(table.column_names)
            filled[table.name] = database.arrow(f"FROM {quoted(table.name)} ORDER BY {order}")
            cache.rows[table.fingerprint] = filled[table.name]
        else:
            cache.empty.add(table.fingerprint)
    return filled


def _execute(
    database: Database, rules: Sequence[Rule], filled: dict[str, pa.Table], cache: SampleCache
) -> tuple[list[Traced], list[ProblemRow]]:
    by_source: dict[str, list[Rule]] = {}
    for rule in rules:
        if all(table.name in filled for table in rule.source.tables):
            by_source.setdefault(rule.source.fingerprint, []).append(rule)
    traced, problems = [], []
    for sharing in by_source.values():
        source, key = sharing[0].source, tuple(rule.fingerprint for rule in sharing)
        if key not in cache.triples:
            rows = database.arrow(source.query) if source.tables[1:] else filled[source.table.name]
            cache.triples[key] = execute(
                [compile_rule(rule) for rule in sharing], RowPreparer(rows)
            )
        made, some = cache.triples[key]
        columns = (column.to_pylist() for column in made.columns)
        traced += [Traced(t, sharing[i], r, p) for t, i, r, p in zip(*columns, strict=True)]
        problems += some
    return traced, problems
