"""Why things were merged: the records and keys of a cluster, and the lines that would forbid it.

It reads cluster tables alone, so it serves any profile that has one.
"""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any
from urllib.parse import unquote

from marc2tab.marc import Inputs
from marc2tab.mistakes import counted, short_path
from marc2tab.pipeline.exports import flattened
from marc2tab.pipeline.options import Options
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import Connection, report_sql_error_at
from marc2tab.tables.model import INPUT, ClusterTable, with_all_they_read
from marc2tab.tables.sql import quoted

_MOST_KEYS = 5
_MOST_MENTIONS = 10
_CLUSTERED_ROWS = """
    SELECT own.*, {member} AS _member, {key} AS _key, input.file AS _file, input.number AS _number,
        input.id AS _id
    FROM {table} AS own LEFT JOIN input ON {link} WHERE cluster_size <> '1'
"""
# An IRI ends in a member, and the longest that fits is meant. An authority IRI is a key.
_ASKED = """
    FROM ({rows})
    WHERE (_file = $file AND _number = $number) OR ends_with($iri, _member) OR _key = $iri
    QUALIFY $iri IS NULL OR _member = first(_member) OVER (ORDER BY length(_member) DESC, _member)
    ORDER BY _member, _key
"""
_JOINING = f"""
    WITH joining AS (FROM ({{rows}}) WHERE cluster = $cluster AND shared_by::INT > 1),
    shown AS (
        SELECT _key, count(*) OVER () AS _keys, row_number() OVER (
            ORDER BY bool_or(_member = $member) DESC, max(shared_by::INT) DESC, _key
        ) AS _place
        FROM joining GROUP BY _key QUALIFY _place <= {_MOST_KEYS}
    )
    FROM joining JOIN shown USING (_key)
    QUALIFY {_MOST_MENTIONS} >= row_number() OVER (
        PARTITION BY _key ORDER BY _member <> $member, _member
    )
    ORDER BY _place, _member <> $member, _member
"""


@dataclass(frozen=True)
class Mention:
    """One member of a cluster, and where it comes from."""

    member: str
    file: str
    number: int | None
    """Of the record in that file."""
    id: str
    field: str
    cells: tuple[str, ...]
    """The other values of its row, such as a title."""

    def __str__(self) -> str:
        record = f"record {self.number} of {self.file}" if self.number else ""
        return " · ".join(filter(None, (self.id, record, self.field, *self.cells)))


@dataclass(frozen=True)
class SharedKey:
    key: str
    size: int
    """How many members it joins. `mentions` has the first few."""
    mentions: list[Mention]
    forbidding_line: str
    """Empty if the table has no list, or the list has no column for it."""


@dataclass(frozen=True)
class Merge:
    table: ClusterTable
    cluster: str
    size: int
    asked: Mention
    forbidding_line: str
    """The line that keeps the member that was asked for out of the cluster."""
    keys: list[SharedKey]
    """Those of that member first."""
    keys_left_out: int

    @property
    def list_file(self) -> str:
        """Where the forbidding lines go."""
        return "".join(short_path(codes.location.path) for codes in self.table.code_lists)


def cluster_tables(profiles: Sequence[Profile]) -> list[ClusterTable]:
    return [table for table in tables_of(profiles) if isinstance(table, ClusterTable)]


def find_merges(
    config: Config,
    inputs: Inputs,
    profiles: Sequence[Profile],
    options: Options,
    wanted: tuple[str, int] | str,
) -> list[Merge]:
    """The merges of all that a record mentions, or of one thing.

    `wanted` is a record's file and number, as in `("books.mrc", 12)`, or else an IRI or its end,
    as in `"W00000001200"`. The whole input is flattened, or taken from the cache.
    """
    asked = (
        {"file": None, "number": None, "iri": unquote(wanted.strip("<> "))}
        if isinstance(wanted, str)
        else {"file": wanted[0], "number": wanted[1], "iri": None}
    )
    tables, merges = cluster_tables(profiles), []
    if tables:
        with flattened(config, inputs, with_all_they_read(tables), options) as stored:
            for table in tables:
                stored.need(INPUT, table)
                with report_sql_error_at(table.location):
                    merges += _merges(stored.database.connection, table, asked)
    return merges


def _merges(connection: Connection, table: ClusterTable, asked: dict[str, Any]) -> list[Merge]:
    rows = _CLUSTERED_ROWS.format(
        table=quoted(table.name),
        member=f"own.{quoted(table.member)}",
        key=f"own.{quoted(table.shared)}",
        link="input.record = own.record" if "record" in table.provenance else "false",
    )

    def fetch(query: str, values: dict[str, Any]) -> list[dict[str, Any]]:
        found = connection.execute(query.format(rows=rows), values)
        return list(found.to_arrow_table().to_pylist())

    merges = []
    for cluster, row in {row["cluster"]: row for row in fetch(_ASKED, asked)[::-1]}.items():
        joining = fetch(_JOINING, {"cluster": cluster, "member": row["_member"]})
        keys = [_shared_key(table, list(its)) for _, its in groupby(joining, lambda r: r["_key"])]
        size, left_out = int(row["cluster_size"]), joining[0]["_keys"] - len(keys)
        line = _member_line(table, row)
        merges.append(Merge(table, cluster, size, _mention(table, row), line, keys, left_out))
    return sorted(merges, key=lambda merge: merge.asked.member)


def _shared_key(table: ClusterTable, rows: list[dict[str, Any]]) -> SharedKey:
    mentions = list(dict.fromkeys(_mention(table, row) for row in rows))
    line = _line(table, rows[0], [table.shared])
    return SharedKey(rows[0]["_key"], int(rows[0]["shared_by"]), mentions, line)


def _mention(table: ClusterTable, row: dict[str, Any]) -> Mention:
    told = {table.member, table.shared, *table.order, *table.provenance}
    cells = (row[column.name] for column in table.source.columns if column.name not in told)
    return Mention(
        row["_member"],
        row["_file"] or "",
        row["_number"],
        row["_id"] or "",
        row.get("field") or "",
        tuple(cell for cell in cells if cell and cell != row["_id"]),
    )


def _member_line(table: ClusterTable, row: dict[str, Any]) -> str:
    """By the member, or in a list without that column, by all others but the key."""
    listed = {name for codes in table.code_lists for name in codes.columns}
    others = listed & {*table.source.column_names} - {table.shared}
    return _line(table, row, [table.member] if table.member in listed else sorted(others))


def _line(table: ClusterTable, row: dict[str, Any], filled: list[str]) -> str:
    columns = [name for codes in table.code_lists for name in codes.columns]
    if not (filled and all(name in columns and row[name] for name in filled)):
        return ""
    text = io.StringIO()
    csv.writer(text, lineterminator="").writerow(row[c] if c in filled else "" for c in columns)
    return text.getvalue()


def merge_lines(merges: Sequence[Merge]) -> Iterator[str]:
    """The merges as text for a terminal."""
    if not merges:
        yield "MERGED with nothing: it shares no key with anything else, or is not in this input."
    for merge in merges:
        yield f"MERGED into {merge.cluster}, one of {merge.size:,} in {merge.table.name}"
        yield f"  {merge.asked.member} · {merge.asked}"
        if merge.forbidding_line:
            yield f"  To keep it out, add this line to {merge.list_file}:"
            yield f"      {merge.forbidding_line}"
        for shared in merge.keys:
            yield f'  The key "{shared.key}" joins {shared.size:,}:'
            yield from (f"    {mention}" for mention in shared.mentions)
            if (more := shared.size - len({one.member for one in shared.mentions})) > 0:
                yield f"    and {more:,} more"
            if shared.forbidding_line:
                yield "    To forbid this key:"
                yield f"      {shared.forbidding_line}"
        if merge.keys_left_out:
            keys = counted(merge.keys_left_out, "more key")
            yield f'  And {keys}. "marc2tab flatten" writes them all to {merge.table.name}.'
        yield ""
