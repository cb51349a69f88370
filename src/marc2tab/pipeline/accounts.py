"""What became of each record, and all that went wrong, as queries over a run's tables."""

from collections.abc import Iterable, Sequence

from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.database import flattening_problems, quoted
from marc2tab.tables.model import INPUT, FieldTable, Table

NO_RULE_APPLIES = "no rule applies"
MAPPING_PROBLEMS = "_mapping_problems"
"""The name under which the caller gives the problems that rules met."""


def flattened(tables: Iterable[Table]) -> list[Table]:
    return [table for table in tables if table is INPUT or isinstance(table, FieldTable)]


def reads_records(profile: Profile) -> bool:
    return len(flattened(tables_of([profile]))) > 1


def verdicts(profile: Profile, records_with_triples: str) -> str:
    """Each record that the profile knows, with why it is passed over, or null."""
    if profile.records:
        return f"SELECT record, passed_over FROM {quoted(profile.records.name)}"
    return f"SELECT record, NULL::TEXT AS passed_over FROM {records_with_triples}"


def outcomes(verdict_queries: Sequence[str]) -> str:
    """Each record read. It is described if any profile describes it; else the first says why."""
    ranked = [f"SELECT {rank} AS rank, * FROM ({q})" for rank, q in enumerate(verdict_queries)]
    told = " UNION ALL ".join(ranked) or "SELECT 0 AS rank, record, passed_over FROM input"
    return f"""
        SELECT record, CASE
            WHEN input.passed_over IS NOT NULL THEN input.passed_over
            WHEN reason IS NULL THEN '{NO_RULE_APPLIES}'
            WHEN reason <> '' THEN substr(reason, 7)
        END AS passed_over
        FROM input LEFT JOIN (
            SELECT record, min(coalesce(lpad(rank::TEXT, 6, '0') || passed_over, '')) AS reason
            FROM ({told}) GROUP BY record
        ) USING (record)
    """


def problems(profiles: Sequence[Profile], flat: Iterable[Table]) -> str:
    """In the order of the input, with the columns of the problems file."""
    told = {table.name for profile in profiles for table in profile.problems}
    cells = "SELECT record, field, value, kind, message FROM"
    parts = [
        *map(flattening_problems, flat),
        *(f"{cells} {quoted(name)}" for name in (*sorted(told), MAPPING_PROBLEMS)),
    ]
    return f"""
        SELECT file, number AS record_number, id AS record_id, field, value, kind, message
        FROM (
            SELECT DISTINCT record, nullif(field, '') AS field, value, kind, message
            FROM ({" UNION ALL ".join(parts)})
        ) LEFT JOIN input USING (record)
        ORDER BY record, field, kind, value, message
    """
