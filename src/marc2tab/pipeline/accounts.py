"""What became of each record, and all that went wrong, as queries over a run's tables."""

from collections.abc import Iterable, Sequence

from marc2tab.marc import AUTHORITY
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import flattening_problems, literal, quoted
from marc2tab.tables.flatten import tags_read
from marc2tab.tables.model import INPUT, FieldTable, Table

NO_RULE_APPLIES = "no rule applies"
AUTHORITY_USED = "authority record, used for headings"
MAPPING_PROBLEMS = "_mapping_problems"
"""The name under which the caller gives the problems that rules met."""


def flattened(tables: Iterable[Table]) -> list[Table]:
    return [table for table in tables if table is INPUT or isinstance(table, FieldTable)]


def reads_records(profile: Profile) -> bool:
    return len(flattened(tables_of([profile]))) > 1


def reads_authorities(table: Table) -> bool:
    return getattr(table, "records", "") == "authority"


def verdicts(profile: Profile, records_with_triples: str) -> str:
    """Each record that the profile knows, with why it is passed over, or null."""
    if profile.records:
        return f"SELECT record, passed_over FROM {quoted(profile.records.name)}"
    return f"SELECT record, NULL::TEXT AS passed_over FROM {records_with_triples}"


def outcomes(profiles: Iterable[Profile], verdict_queries: Sequence[str]) -> str:
    """Each record read. It is described if any profile describes it; else the first says why."""
    ranked = [f"SELECT {rank} AS rank, * FROM ({q})" for rank, q in enumerate(verdict_queries)]
    told = " UNION ALL ".join(ranked) or "SELECT 0 AS rank, record, passed_over FROM input"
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
            FROM ({told}) GROUP BY record
        ) USING (record)
    """


def problems(
    profiles: Sequence[Profile], flat: Sequence[Table], *, with_unread: bool = False
) -> str:
    """In the order of the input, with the columns of the problems file."""
    told = {table.name for profile in profiles for table in profile.problems}
    cells = "SELECT record, field, value, kind, message FROM"
    parts = [
        *(flattening_problems(table) for table in flat if table is not INPUT),
        *(f"{cells} {quoted(name)}" for name in (*sorted(told), MAPPING_PROBLEMS)),
    ]
    if INPUT in flat:
        parts.append(
            f"{cells} ({reading_problems(tables_of(profiles))}) WHERE is_read OR {with_unread}"
        )
    return f"""
        SELECT file, number AS record_number, id AS record_id, field, value, kind, message
        FROM (
            SELECT DISTINCT record, nullif(field, '') AS field, value, kind, message
            FROM ({" UNION ALL ".join(parts)})
        ) LEFT JOIN input USING (record)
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
