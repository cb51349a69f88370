"""SQL for a run's report: what became of each record, and which problems were found."""

from collections.abc import Iterable, Sequence

from marc2tab.marc import AUTHORITY
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.definitions import flattening_problems
from marc2tab.tables.flatten import tags_read
from marc2tab.tables.model import INPUT, FieldTable, Table
from marc2tab.tables.sql import literal, quoted

NO_RULE_APPLIES = "no rule applies"
AUTHORITY_USED = "authority record, used for headings"
MAPPING_PROBLEMS = "_mapping_problems"
"""The name under which the caller gives the problems that rules met."""


def flattened(tables: Iterable[Table]) -> list[Table]:
    """The tables that are made from records, and not from other tables."""
    return [table for table in tables if table is INPUT or isinstance(table, FieldTable)]


def reads_records(profile: Profile) -> bool:
    return len(flattened(tables_of([profile]))) > 1


def reads_authorities(table: Table) -> bool:
    return isinstance(table, FieldTable) and table.records == "authority"


def verdicts(profile: Profile, records_with_triples: str) -> str:
    """A query for `record` and `passed_over`, which is null if the profile describes it."""
    if profile.records:
        return f"SELECT record, passed_over FROM {quoted(profile.records.name)}"
    return f"SELECT record, NULL::TEXT AS passed_over FROM {records_with_triples}"


def outcomes(profiles: Iterable[Profile], verdict_queries: Sequence[str]) -> str:
    """The verdicts combined for every record: described by any profile, or the first reason."""
    ranked = [f"SELECT {rank} AS rank, * FROM ({q})" for rank, q in enumerate(verdict_queries)]
    combined = " UNION ALL ".join(ranked) or "SELECT 0 AS rank, record, passed_over FROM input"
    authority = AUTHORITY_USED if any(map(reads_authorities, tables_of(profiles))) else AUTHORITY
    return f"""
        SELECT record, CASE
            WHEN input.passed_over = '{AUTHORITY}' THEN if(reason = '', NULL, '{authority}')
            WHEN input.passed_over IS NOT NULL THEN input.passed_over
            WHEN reason IS NULL THEN '{NO_RULE_APPLIES}'
            WHEN reason <> '' THEN substr(reason, 7)
        END AS passed_over
        FROM input LEFT JOIN (
            SELECT record, min(coalesce(lpad(rank::TEXT, 6, '0') || passed_over, '')) AS reason
            FROM ({combined}) GROUP BY record
        ) USING (record)
    """


def problems(profiles: Sequence[Profile], of_tables: Iterable[str]) -> str:
    """One query for the lines of the problems file, for a few records."""
    return problem_lines(f"({' UNION ALL '.join(problem_queries(profiles, of_tables))})")


def problem_queries(
    profiles: Sequence[Profile], of_tables: Iterable[str], *, with_unread: bool = False
) -> list[str]:
    """`of_tables` has the queries for the problems that tables meet, but for `input`."""
    checks = {table.name for profile in profiles for table in profile.problems}
    sources = [
        f"({reading_problems(tables_of(profiles))}) WHERE is_read OR {with_unread}",
        *(f"({query})" for query in of_tables),
        *map(quoted, (*sorted(checks), MAPPING_PROBLEMS)),
    ]
    return [f"SELECT record, field, value, kind, message FROM {rows}" for rows in sources]


def problem_lines(rows: str) -> str:
    """A query for the columns of the problems file, in the order of the input."""
    return f"""
        SELECT file, number AS record_number, id AS record_id, field, value, kind, message
        FROM (SELECT DISTINCT record, nullif(field, '') AS field, value, kind, message FROM {rows})
        LEFT JOIN input USING (record)
        ORDER BY record, field, kind, value, message
    """


def reading_problems(tables: Iterable[Table]) -> str:
    """The problems met in reading. `is_read` is false for one in a field that no table reads."""
    field_tables = [table for table in tables if isinstance(table, FieldTable)]
    of_authorities = list(filter(reads_authorities, field_tables))
    of_others = [table for table in field_tables if table not in of_authorities]

    def is_read(readers: list[FieldTable]) -> str:
        tags = ", ".join(map(literal, sorted({"", "LDR", "001", *tags_read(readers)})))
        return f"regexp_extract(coalesce(field, ''), '^([0-9A-Za-z]{{3}})($|[$])', 1) IN ({tags})"

    return f"""
        SELECT DISTINCT record, field, value, kind, message,
            if(is_authority, {is_read(of_authorities)}, {is_read(of_others)}) AS is_read
        FROM ({flattening_problems(INPUT)})
        JOIN (
            SELECT record, coalesce(passed_over, '') = '{AUTHORITY}' AS is_authority FROM input
        ) USING (record)
        WHERE NOT is_authority OR {bool(of_authorities)}
    """
