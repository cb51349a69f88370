"""The table `change`: the triples that only one side has, compared as text.

Its columns are side (OLD or NEW), s, p, o and origin. An origin packs the record, the field's
position and the rule into one number, because DuckDB can spill the least of numbers to disk.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from marc2tab.diff.gather import Gathered, TripleFiles, size_of
from marc2tab.graph.spill import scratch_folder
from marc2tab.tables.database import Connection, memory_limit
from marc2tab.tables.sql import QUICK_PARQUET, literal, parquet_scan

OLD, NEW, BOTH = 1, 2, 3
MEMORY_TO_GROUP_A_ROW = 400
BATCH_ROWS = 20_000

_MACROS = r"""
CREATE MACRO is_blank(term) AS starts_with(term, '_:');
CREATE MACRO is_iri(term) AS starts_with(term, '<');
CREATE MACRO subject_of(triple) AS string_split(triple, ' ')[1];
CREATE MACRO predicate_of(triple) AS string_split(triple, ' ')[2];
CREATE MACRO object_of(triple) AS
    if(len(string_split(triple, ' ')) = 3, string_split(triple, ' ')[3],
        substr(triple, instr(triple, '"')));
CREATE MACRO resource_of(term) AS
    CASE WHEN contains(term, '#') THEN string_split(term, '#')[1] || '>' ELSE term END;
CREATE MACRO origin_of(record, place, rule) AS
    (coalesce(record, 0) << 30) + (least(coalesce(place, 0), 1023) << 20) + rule;
CREATE MACRO record_in(origin) AS origin >> 30;
CREATE MACRO rule_in(origin) AS origin & 1048575;
CREATE MACRO usual_case(tag) AS array_to_string(
    list_transform(string_split(lower(tag), '-'), lambda part, place: CASE
        WHEN place > 1 AND length(part) IN (2, 4)
            AND list_min([length(one) FOR one IN string_split(tag, '-')[:place]]) > 1
        THEN upper(part[:4 // length(part)]) || part[4 // length(part) + 1:] ELSE part END), '-');
CREATE MACRO with_usual_tag(triple) AS CASE
    WHEN ends_with(triple, '"') OR ends_with(triple, '>') OR NOT contains(triple, '"@') THEN triple
    WHEN regexp_matches(triple, '"@[a-z]+$') THEN triple
    ELSE regexp_replace(triple, '[^@]*$', '') || usual_case(regexp_extract(triple, '[^@]*$')) END;
"""
TERMS = "subject_of(triple) AS s, predicate_of(triple) AS p, object_of(triple) AS o"


def find_changes(database: Connection, gathered: Gathered) -> None:
    database.execute(_MACROS)
    database.execute("CREATE TABLE change (side INTEGER, s TEXT, p TEXT, o TEXT, origin BIGINT)")
    sources = {OLD: gathered.old, NEW: gathered.new, BOTH: gathered.overlapping}
    rows = " UNION ALL ".join(scan(parts, side) for side, parts in sources.items())
    add_changes(database, rows, size_of(*sources.values()), gathered.scratch)


def add_changes(database: Connection, rows: str, size: int, scratch: Path) -> None:
    for triples in distinct_triples(database, rows, size, scratch):
        database.execute(f"""
            INSERT INTO change SELECT side, {TERMS}, origin FROM ({triples}) WHERE side != {BOTH}
        """)


def distinct_triples(database: Connection, rows: str, size: int, scratch: Path) -> Iterator[str]:
    """Queries that together give each triple once, with the sides that have it.

    `rows` is a query for at most `size` rows. A large one is first partitioned into files, because
    DuckDB runs out of memory when it groups so much text.
    """
    merged = "SELECT triple, bit_or(side) AS side, min(origin) AS origin FROM {} GROUP BY triple"
    rows = f"(SELECT with_usual_tag(triple) AS triple, side, origin FROM ({rows}))"
    parts = size * MEMORY_TO_GROUP_A_ROW // memory_limit(database) + 1
    if parts == 1:
        yield merged.format(rows)
        return
    with scratch_folder(scratch) as folder:
        database.execute(f"""
            COPY (SELECT *, hash(triple, 1) % {parts} AS part FROM {rows})
            TO {literal(folder)} ({QUICK_PARQUET}, PARTITION_BY part, ROW_GROUP_SIZE 8192)
        """)
        for part in folder.iterdir():
            yield merged.format(parquet_scan(list(part.iterdir())))


def scan(parts: Sequence[TripleFiles], side: int) -> str:
    """A query for triple, side and origin. Its files are read as one, which takes less memory."""
    queries = ["SELECT '' AS triple, NULL::BIGINT AS origin WHERE false"]
    files: list[Path] = []
    taken: list[tuple[int, int, int]] = []
    for part in parts:
        if part.rules is None:
            queries.append(f"SELECT triple, NULL FROM {parquet_scan(part.files)}")
            continue
        for path in part.files:
            taken += ((len(files), *rule) for rule in part.rules.items())
            files.append(path)
    if files:
        columns = ", ".join(f"unnest({list(column)})" for column in zip(*taken, strict=True))
        queries.append(f"""
            SELECT triple, origin_of(record, position, number) FROM {parquet_scan(files)} made
            JOIN (SELECT {columns}) taken (file, rule, number)
            ON made.file_index = taken.file::UBIGINT AND made.rule = taken.rule
        """)
    return f"SELECT triple, {side} AS side, origin FROM ({' UNION ALL '.join(queries)})"


def has_rows(database: Connection, query: str) -> bool:
    return database.execute(f"SELECT 1 FROM ({query}) LIMIT 1").fetchone() is not None


def fetched(database: Connection, query: str) -> Iterator[tuple[Any, ...]]:
    """The rows, a batch at a time. The database can be used meanwhile."""
    with database.cursor() as reader:
        reader.execute(query)
        while batch := reader.fetchmany(BATCH_ROWS):
            yield from batch
