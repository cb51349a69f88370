"""Sums up the events of a comparison: by pattern, by property, and in examples."""

from collections.abc import Mapping
from typing import Any

from marc2tab.diff.changes import NEW, OLD
from marc2tab.diff.examples import ReportWording, find_examples
from marc2tab.diff.gather import Gathered
from marc2tab.diff.lists import lists_folded
from marc2tab.diff.patterns import find_events
from marc2tab.diff.report import DiffReport, Pattern, PropertyCount
from marc2tab.diff.sides import Side
from marc2tab.mistakes import counted
from marc2tab.tables.database import Connection

MOST_PATTERNS = 30
MOST_PROPERTIES = 60
_MOST_VALUES = 3
_SENTENCES = {
    "property": "{was} became {now} on {resources}",
    "swap": "{was} and {now} were swapped on {resources}",
    "class": "the class {was} became {now} on {resources}",
    "direction": "{property} points the other way on {resources}",
    "language": "{property}: language changed from {was} to {now} on {resources}",
    "datatype": "{property}: datatype changed from {was} to {now} on {resources}",
    "iri": "IRIs like {was} became {now} on {resources}",
    "value": "{property}: value changed on {resources}",
    "added": "{property} was added to {resources}",
    "removed": "{property} was removed from {resources}",
    "added class": "the class {now} was added to {resources}",
    "removed class": "the class {was} was removed from {resources}",
}
_SUFFIX_NAMES = {"": "plain text", "<": "an IRI"}


def summarize(
    database: Connection, gathered: Gathered, old: Side, new: Side, prefixes: Mapping[str, str]
) -> DiffReport:
    report, wording = DiffReport(old.name, new.name), ReportWording(gathered, old, new, prefixes)
    [(report.added, report.removed)] = database.execute(
        f"SELECT count(*) FILTER (side = {NEW}), count(*) FILTER (side = {OLD}) FROM change"
    ).fetchall()
    with lists_folded(database):
        _fill(report, database, gathered, wording)
    return report


def _fill(
    report: DiffReport, database: Connection, gathered: Gathered, wording: ReportWording
) -> None:
    find_events(database)
    _number_patterns(database)
    [(report.resources, patterns, properties)] = database.execute("""
        SELECT count(DISTINCT resource),
            (SELECT count(*) FROM pattern), (SELECT count(*) FROM property) FROM touched
    """).fetchall()
    rows = database.execute(f"""
        SELECT name, sum(added) AS added, sum(removed) AS removed, count(*) AS resources FROM (
            SELECT p, resource, sum(added) AS added, count(*) - sum(added) AS removed FROM (
                SELECT old_p AS p, resource, 0 AS added FROM event WHERE old NOTNULL
                UNION ALL SELECT new_p, resource, 1 FROM event WHERE new NOTNULL
            ) GROUP BY p, resource
        ) JOIN property USING (p) GROUP BY name
        ORDER BY sum(added + removed) DESC, name LIMIT {MOST_PROPERTIES}
    """).fetchall()
    report.properties = [PropertyCount(wording.term(row[0]), *row[1:]) for row in rows]
    rows = database.execute(f"FROM pattern ORDER BY rank LIMIT {MOST_PATTERNS}").fetchall()
    report.patterns = [_pattern(database, wording, *row) for row in rows]
    report.examples = find_examples(database, gathered, wording)
    report.patterns_left_out = patterns - len(report.patterns)
    report.properties_left_out = properties - len(report.properties)
    report.resources_left_out = report.resources - len(report.examples)
    report.prefixes = dict(sorted(wording.shorten.used.items()))


def _number_patterns(database: Connection) -> None:
    """Rank the patterns by the number of resources that each has `touched`."""
    database.execute(f"""
        CREATE TABLE touched AS
        SELECT pattern, resource, count(*) AS events FROM event GROUP BY ALL;
        CREATE TABLE pattern AS
        SELECT row_number() OVER (ORDER BY resources DESC, kind, property, was, now) AS rank,
            kind, property, was, now, resources, changes, pattern
        FROM described JOIN (
            SELECT pattern, count(*) AS resources, sum(events) AS changes
            FROM touched GROUP BY pattern
        ) USING (pattern);
        CREATE VIEW top_pattern AS SELECT pattern, rank FROM pattern WHERE rank <= {MOST_PATTERNS};
        CREATE VIEW ranked AS FROM event LEFT JOIN top_pattern USING (pattern);
        CREATE TABLE blamed AS
        SELECT DISTINCT rank, rule_in(old_origin) AS old, rule_in(new_origin) AS new FROM ranked
    """)


def _pattern(
    database: Connection, wording: ReportWording, rank: int, kind: str, *row: Any
) -> Pattern:
    property_, was, now = (None if term is None else _named(term, wording) for term in row[:3])
    resources, changes = row[3:5]
    is_class = kind in ("added", "removed") and (was or now)
    text = _SENTENCES[f"{kind} class" if is_class else kind].format(
        property=property_, was=was, now=now, resources=counted(resources, "resource")
    )
    values = []
    if kind == "value":
        values = database.execute(f"""
            SELECT a.o, b.o FROM ranked
            JOIN change a ON a.rowid = old JOIN change b ON b.rowid = new
            WHERE rank = {rank} GROUP BY ALL ORDER BY count(*) DESC, a.o, b.o LIMIT {_MOST_VALUES}
        """).fetchall()
    blamed = database.execute(f"SELECT old, new FROM blamed WHERE rank = {rank}").fetchall()
    rules = {new if new is not None else old for old, new in blamed} - {None}
    return Pattern(
        kind,
        text,
        property_,
        was,
        now,
        resources,
        changes,
        [wording.values(*pair) for pair in values],
        list(dict.fromkeys(wording.rules[number].label for number in sorted(rules))),
        wording.edited(number for pair in blamed for number in pair),
    )


def _named(term: str, wording: ReportWording) -> str:
    return _SUFFIX_NAMES.get(term) or wording.term(term.removeprefix("^^"))
