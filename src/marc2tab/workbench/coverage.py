"""What in the input no mapping uses, and what in the mappings the input never calls on."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import pyarrow.parquet as pq

from marc2tab.mapping.rules import JOINED, Rule
from marc2tab.pipeline.conversion import Conversion, converted
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.shards import TAG_COUNTS
from marc2tab.project.config import Config
from marc2tab.project.lineage import columns_read, parts_read, with_sources
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.column_model import Column
from marc2tab.tables.model import (
    PROBLEM_COLUMNS,
    FieldTable,
    QueryTable,
    Table,
    YamlTable,
    with_all_they_read,
)
from marc2tab.tables.sql import parquet_scan


class Unread(NamedTuple):
    tag: str
    code: str
    """Empty where nothing of the field is read."""
    records: int
    first_record: int
    """Its number, counting through all the input."""


class MissingCode(NamedTuple):
    code_list: str
    field: str
    value: str
    records: int
    first_record: int


@dataclass(frozen=True)
class Coverage:
    records: int
    unread: list[Unread]
    unused_columns: list[tuple[Table, Column]]
    idle_rules: list[Rule]
    missing_codes: list[MissingCode]


def coverage(
    config: Config,
    inputs: Sequence[str | Path],
    profiles: Sequence[Profile],
    options: Options,
    more_tables: Sequence[Table] = (),
) -> Coverage:
    """`more_tables` are those that no mapping reads yet."""
    tables = with_all_they_read([*tables_of(profiles), *more_tables])
    with converted(config, inputs, profiles, options, [*tables, TAG_COUNTS]) as conversion:
        return Coverage(
            conversion.tables.run.records,
            list(_unread(conversion, tables)),
            unused_columns(profiles, tables),
            list(_idle_rules(conversion)),
            _missing_codes(conversion, tables),
        )


def codes_read(tables: Sequence[Table]) -> dict[str, set[str]]:
    """For each tag that is read, the codes of its subfields that are."""
    read: dict[str, set[str]] = {"001": set(), "003": set()}
    for table in tables:
        if isinstance(table, FieldTable):
            read |= {tag: set() for tag in table.marc_tags - read.keys()}
            for part in parts_read(table):
                read.setdefault(part.tag, set()).update(part.codes)
    return read


def _unread(conversion: Conversion, tables: Sequence[Table]) -> Iterator[Unread]:
    read = codes_read(tables)
    counts = conversion.tables.database.connection.execute(
        "SELECT tag, code, sum(records), min(record) "
        f"FROM {parquet_scan(conversion.tables.run.raw_files(TAG_COUNTS))} "
        "GROUP BY ALL ORDER BY 3 DESC, 1, 2"
    )
    for row in map(Unread._make, counts.fetchall()):
        is_unread_field = row.tag not in read and not row.code
        if is_unread_field or (row.tag in read and row.code and row.code not in read[row.tag]):
            yield row


def unused_columns(
    profiles: Sequence[Profile], tables: Sequence[Table]
) -> list[tuple[Table, Column]]:
    used: set[tuple[Table, str]] = set()

    def use(table: Table | None, names: Iterable[str]) -> None:
        used.update(found for name in names if table for found in with_sources(table, name))

    lenders = [one.mappings.profile(name) for one in profiles for name in one.lenders]
    for profile in (*profiles, *lenders):
        use(profile.records, ["passed_over"])
        for table in profile.problems:
            use(table, PROBLEM_COLUMNS)
        for rule in profile.rules:
            use(rule.source.table, [*rule.columns, *(own for own, _ in rule.source.on)])
            joined = (name.removeprefix(JOINED) for name in rule.columns if JOINED in name)
            use(rule.source.other, [*joined, *(other for _, other in rule.source.on)])
    for table in (*tables, *tables_of(lenders)):
        for other, name in columns_read(table):
            use(other, [name])
    defined = (table for table in tables if isinstance(table, YamlTable | QueryTable))
    return [(t, one) for t in defined for one in t.own_columns if (t, one.name) not in used]


def _idle_rules(conversion: Conversion) -> Iterator[Rule]:
    for groups in conversion.made.values():
        for group in groups:
            fired: set[int] = set()
            for path in group.files:
                fired.update(pq.read_table(path, columns=["rule"])["rule"].unique().to_pylist())
            yield from (rule for index, rule in enumerate(group.rules) if index not in fired)


def _missing_codes(conversion: Conversion, tables: Sequence[Table]) -> list[MissingCode]:
    if not (queries := conversion.tables.problems(tables)):
        return []
    rows = conversion.tables.database.connection.execute(
        "SELECT code_list, field, value, count(DISTINCT record), min(record) "
        f"FROM ({' UNION ALL '.join(queries)}) WHERE code_list NOTNULL "
        "GROUP BY ALL ORDER BY 4 DESC, 1, 2, 3"
    )
    return list(map(MissingCode._make, rows.fetchall()))
