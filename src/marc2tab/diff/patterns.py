"""Recognises what happened, by pairing removed triples with added ones that resemble them.

The table `event` has a row for each pair and for each triple left over: its kind, the property
concerned, what `was` and what is `now` throughout its pattern, its resource, and both triples.
"""

from dataclasses import dataclass

from marc2tab.diff.changes import BOTH, NEW, OLD, has_rows
from marc2tab.graph.terms import RDF_TYPE
from marc2tab.tables.database import Connection

# An IRI's name tells it from its kin: the last number in its path, or else the last step.
_MACROS = r"""
CREATE MACRO path_of(iri) AS split_part(iri[:-2], '#', 1);
CREATE MACRO fragment_of(iri) AS iri[length(path_of(iri)) + 1:-2];
CREATE MACRO is_number(step) AS regexp_matches(step, '^[0-9]{3}');
CREATE MACRO last_step(path) AS regexp_extract(rtrim(path, '/'), '[^/:=]*$');
CREATE MACRO name_in(iri) AS coalesce(
    list_filter(string_split(split_part(rtrim(iri, '>'), '#', 1), '/'),
        lambda step: is_number(step))[-1],
    last_step(path_of(iri)));
CREATE MACRO core_of(term) AS CASE WHEN is_iri(term) THEN name_in(term) ELSE term END;
CREATE MACRO variable_end(iri) AS regexp_extract(fragment_of(iri), '-.+');
CREATE MACRO tail_after(path, name) AS split_part(path, name, -1);
CREATE MACRO with_gap(path, name) AS
    path[:-1 - length(name || tail_after(path, name))] || '…' || tail_after(path, name);
CREATE MACRO form_of(iri, other) AS
    with_gap(path_of(iri), name_in(iri)) || CASE
        WHEN fragment_of(iri) = fragment_of(other) THEN ''
        WHEN variable_end(iri) = variable_end(other)
            THEN regexp_replace(fragment_of(iri), '-.+', '-…')
        ELSE fragment_of(iri) END || '>';
CREATE MACRO suffix_of(term) AS CASE WHEN is_iri(term) THEN '<' ELSE split_part(term, '"', -1) END;
CREATE MACRO text_of(term) AS term[2:-2 - length(suffix_of(term)) + is_iri(term)::INTEGER];
"""


@dataclass(frozen=True)
class _Likeness:
    """Triples with the same key are paired. The other fields are SQL over the pair, a and b."""

    key: str
    kind: str
    property: str
    was: str = "NULL"
    now: str = "NULL"
    among: str = "true"


_LIKENESSES = (
    _Likeness("s, o", "'property'", "NULL", "a.p", "b.p"),
    _Likeness("s", "'class'", "NULL", "a.o", "b.o", among=f"p = '{RDF_TYPE}'"),
    _Likeness(
        "least(s, o), p, greatest(s, o)", "'direction'", "a.p", among="NOT starts_with(o, '\"')"
    ),
    _Likeness(
        "s, p, text_of(o)",
        "CASE WHEN '@' IN (suffix_of(a.o)[1], suffix_of(b.o)[1]) THEN 'language' "
        "ELSE 'datatype' END",
        "a.p",
        "suffix_of(a.o)",
        "suffix_of(b.o)",
        among="NOT is_blank(o)",
    ),
    _Likeness(
        "core_of(s), p, core_of(o)",
        "'iri'",
        "NULL",
        "CASE WHEN a.s = b.s THEN a.o ELSE a.s END",
        "CASE WHEN a.s = b.s THEN b.o ELSE b.s END",
    ),
    _Likeness("s, p", "'value'", "a.p", among="NOT is_blank(o)"),
)


def find_events(database: Connection) -> None:
    database.execute(_MACROS)
    database.execute("""
        CREATE TABLE placed AS
        SELECT change.rowid AS id, side, s, p, o, origin,
            resource_of(coalesce(owner, s)) AS resource
        FROM change LEFT JOIN home USING (side, s);
        CREATE TABLE event (
            kind TEXT, property TEXT, was TEXT, now TEXT, resource TEXT,
            old BIGINT, old_origin BIGINT, new BIGINT, new_origin BIGINT
        );
        CREATE VIEW open AS FROM placed
        ANTI JOIN (SELECT unnest([old, new]) AS id FROM event) USING (id)
    """)
    for likeness in _LIKENESSES:
        if not has_rows(database, f"SELECT 1 FROM open HAVING bit_or(side) = {BOTH}"):
            break
        database.execute(f"""
            INSERT INTO event
            WITH keyed AS MATERIALIZED (
                SELECT id, side, hash(concat_ws(' ', {likeness.key})) AS key
                FROM open WHERE {likeness.among}
            ), turns AS (
                SELECT id, side, key,
                    row_number() OVER (
                        PARTITION BY side, key ORDER BY origin, o, s, p
                    ) AS turn
                FROM keyed JOIN placed USING (id, side) SEMI JOIN (
                    SELECT key FROM keyed GROUP BY key HAVING bit_or(side) = {BOTH}
                ) USING (key)
            )
            SELECT {likeness.kind}, {likeness.property}, {likeness.was}, {likeness.now},
                b.resource, a.id, a.origin, b.id, b.origin
            FROM turns one JOIN turns other USING (key, turn)
            JOIN placed a ON a.id = one.id JOIN placed b ON b.id = other.id
            WHERE one.side = {OLD} AND other.side = {NEW}
        """)
    if has_rows(database, "FROM event WHERE kind = 'iri'"):
        _generalize_iris(database)
    database.execute(f"""
        INSERT INTO event BY NAME
        SELECT 'removed' AS kind, p AS property, CASE WHEN p = '{RDF_TYPE}' THEN o END AS was,
            resource, id AS old, origin AS old_origin FROM open WHERE side = {OLD}
        UNION ALL BY NAME
        SELECT 'added' AS kind, p AS property, CASE WHEN p = '{RDF_TYPE}' THEN o END AS now,
            resource, id AS new, origin AS new_origin FROM open WHERE side = {NEW}
    """)


def _generalize_iris(database: Connection) -> None:
    """Once for each IRI, as this is slow and an IRI has many triples."""
    database.execute("""
        CREATE TABLE form AS
        SELECT 'iri' AS kind, was, now, form_of(was, now) AS old_form, form_of(now, was) AS new_form
        FROM (SELECT DISTINCT was, now FROM event WHERE kind = 'iri');
        CREATE OR REPLACE TABLE event AS
        SELECT event.* REPLACE (
            coalesce(old_form, event.was) AS was, coalesce(new_form, event.now) AS now
        ) FROM event LEFT JOIN form USING (kind, was, now);
        DROP TABLE form
    """)
