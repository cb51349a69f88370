"""A few resources with their changes, chosen so that each pattern is seen."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from operator import itemgetter
from typing import Any

from marc2tab.diff.causes import edited_files
from marc2tab.diff.changes import BOTH, TERMS, scan
from marc2tab.diff.gather import NAMING_PROPERTY, Gathered
from marc2tab.diff.lists import display_term
from marc2tab.diff.report import Change, ChangeExample, RecordLocation, Statement
from marc2tab.diff.sides import Side, Version
from marc2tab.graph.terms import Shortener, parse_literal
from marc2tab.tables.database import Connection
from marc2tab.tables.sql import literal, parquet_scan

MOST_EXAMPLES = 30
MOST_CHANGES = 20
_LONGEST_TERM = 400
_LONGEST_HINT = 70


class ReportWording:
    """Terms and rules as a report shows them."""

    def __init__(
        self, gathered: Gathered, old: Side, new: Side, prefixes: Mapping[str, str]
    ) -> None:
        self.shorten, self.rules = Shortener(prefixes), gathered.rules
        self._old, self._new = old, new
        self._old_rules = len(old.rules) if isinstance(old, Version) else 0
        self._edited: dict[int, list[str]] = {}

    def term(self, term: str) -> str:
        return _cut(display_term(term, self.shorten.display), _LONGEST_TERM)

    def values(self, old: str, new: str) -> tuple[str, str]:
        """Long texts are cut so that the place where they differ still shows."""
        same = next((at for at, char in enumerate(old) if char != new[at : at + 1]), len(old))
        if old != new and max(len(old), len(new)) > _LONGEST_TERM and same > _LONGEST_TERM // 2:
            old, new = (f"{term[0]}…{term[same - _LONGEST_HINT :]}" for term in (old, new))
        return self.term(old), self.term(new)

    def edited(self, rules: Iterable[int | None]) -> list[str]:
        numbers = {number for number in rules if number is not None}
        for number in numbers - self._edited.keys():
            sides = (self._old, self._new) if number < self._old_rules else (self._new, self._old)
            self._edited[number] = edited_files(self.rules[number], *sides)
        return sorted({name for number in numbers for name in self._edited[number]})


def find_examples(
    database: Connection, gathered: Gathered, wording: ReportWording
) -> list[ChangeExample]:
    database.execute(f"""
        CREATE TABLE chosen AS
        SELECT hash(name) AS resource, name, min(turn * 1000 + rank) AS place FROM (
            SELECT rank, unnest(firsts) AS name, generate_subscripts(firsts, 1) AS turn FROM (
                SELECT rank, min(name, {MOST_EXAMPLES}) AS firsts
                FROM (
                    SELECT rank, resource FROM touched JOIN top_pattern USING (pattern)
                    UNION ALL
                    SELECT DISTINCT 999, resource FROM touched ANTI JOIN top_pattern USING (pattern)
                ) JOIN resource USING (resource) GROUP BY rank
            )
        ) GROUP BY name ORDER BY place LIMIT {MOST_EXAMPLES};

        CREATE TABLE chosen_event AS FROM ranked JOIN chosen USING (resource);
        CREATE TABLE chosen_change AS SELECT rowid AS id, * FROM change
        WHERE rowid IN (SELECT unnest([old, new]) FROM chosen_event);

        CREATE TABLE shown AS
        SELECT *, count(*) OVER (PARTITION BY resource) AS total FROM (
            SELECT place, name AS resource, coalesce(b.s, a.s) AS subject,
                a.s AS s1, a.p AS p1, a.o AS o1, rule_in(a.origin) AS rule1,
                b.s AS s2, b.p AS p2, b.o AS o2, rule_in(b.origin) AS rule2,
                record_in(coalesce(b.origin, a.origin)) AS record, rank = place % 1000 AS is_reason
            FROM chosen_event
            LEFT JOIN chosen_change a ON a.id = old LEFT JOIN chosen_change b ON b.id = new
        ) QUALIFY row_number() OVER (
            PARTITION BY resource ORDER BY is_reason DESC, {_READING_ORDER}
        ) <= {MOST_CHANGES}
    """)
    titles, records = _titles(database, gathered), _records(database, gathered)
    hints = _hints(database, wording)
    rows = database.execute(f"FROM shown ORDER BY place, {_READING_ORDER}").fetchall()
    examples = []
    for resource, group in groupby(rows, itemgetter(1)):
        own, numbers = list(group), {"": 0}
        examples.append(
            ChangeExample(
                wording.term(resource),
                titles.get(resource),
                [records[number] for number in sorted({row[11] for row in own} & records.keys())],
                [_change(row, wording, hints, numbers) for row in own],
                own[0][-1] - len(own),
            )
        )
    return examples


_READING_ORDER = "subject != resource, subject, coalesce(p1, p2), coalesce(o1, o2), s1, p2, o2"


def _change(
    row: tuple[Any, ...], wording: ReportWording, hints: Mapping[str, str], numbers: dict[str, int]
) -> Change:
    def short(term: str) -> str:
        is_blank = term.startswith("_:")
        return f"_:{numbers.setdefault(term, len(numbers))}" if is_blank else wording.term(term)

    def statement(s: str, p: str, o: str, rule: int | None, value: str) -> Statement:
        label = None if rule is None else wording.rules[rule].label
        return Statement(short(s), short(p), short(o) if o.startswith("_:") else value, label)

    resource, subject, old, new = row[1], row[2], row[3:7], row[7:11]
    values = wording.values(old[2] or new[2], new[2] or old[2])
    part = ""
    if subject.startswith("_:"):
        part = f"{short(subject)} {hints.get(subject, '')}".strip()
    elif subject != resource:
        part = _cut(subject[len(resource) - 1 : -1], _LONGEST_TERM)
    return Change(
        statement(old[0], old[1], old[2], old[3], values[0]) if old[0] else None,
        statement(new[0], new[1], new[2], new[3], values[1]) if new[0] else None,
        part,
        wording.edited([old[3], new[3]]),
    )


def _hints(database: Connection, wording: ReportWording) -> dict[str, str]:
    """Describes each blank node shown by the property to it and its longest unchanged text."""
    leading = database.execute("""
        SELECT o, first(p ORDER BY side DESC, p) FROM edge
        WHERE o IN (SELECT subject FROM shown) GROUP BY o
    """).fetchall()
    texts = database.execute(f"""
        SELECT s, first(o ORDER BY length(o) DESC, o) FROM (
            SELECT s, o FROM edge WHERE s IN (SELECT subject FROM shown) AND starts_with(o, '"')
            GROUP BY s, o HAVING bit_or(side) = {BOTH}
        ) GROUP BY s
    """).fetchall()
    hints = {node: wording.term(predicate) for node, predicate in leading}
    for node, text in texts:
        quoted = _cut(" ".join(parse_literal(text).text.split()), _LONGEST_HINT)
        hints[node] = f"{hints.get(node, '')} “{quoted}”".strip()
    return hints


def _titles(database: Connection, gathered: Gathered) -> dict[str, str]:
    """The title to show beside each chosen resource.

    A property named "title" is preferred to "label" or "name", and a main title to a variant. Among
    titles on blank nodes, as in BIBFRAME, the one with the commonest first words wins.
    """
    database.execute(f"""
        CREATE TABLE said AS SELECT triple FROM ({scan(gathered.naming, BOTH)})
        WHERE resource_of(subject_of(triple)) IN (SELECT name FROM chosen);
        INSERT INTO said
        SELECT link.s || ' ' || text.p || ' ' || text.o
        FROM (SELECT {TERMS} FROM said) AS link
        JOIN (
            SELECT {TERMS} FROM ({scan(gathered.naming, BOTH)}) WHERE is_blank(triple)
        ) AS text ON text.s = link.o
        WHERE is_blank(link.o) AND regexp_matches(link.p, '(?i)title>$')
    """)
    rows = database.execute(f"""
        SELECT resource_of(s), first(o ORDER BY s != resource_of(s),
            regexp_matches(p, '(?i)alt|variant|abbrev|sub|hidden'), word DESC,
            length(s), alike DESC, o)
        FROM (
            SELECT {TERMS},
                lower(regexp_extract(rtrim(p, '>'), {literal(NAMING_PROPERTY)})) AS word,
                count(*) OVER (PARTITION BY resource_of(s), word, left(o, 10)) AS alike
            FROM said
        ) WHERE word != '' AND starts_with(o, '"') GROUP BY ALL
    """).fetchall()
    return {resource: _cut(parse_literal(text).text, _LONGEST_TERM) for resource, text in rows}


def _records(database: Connection, gathered: Gathered) -> dict[int, RecordLocation]:
    if not gathered.records:
        return {}
    rows = database.execute(f"""
        SELECT record, file, number::BIGINT, id FROM {parquet_scan(gathered.records)}
        SEMI JOIN shown USING (record)
    """).fetchall()
    return {row[0]: RecordLocation(*row[1:]) for row in rows}


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 31]}…{text[-30:]}"
