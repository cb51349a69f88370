"""Finds and counts the triples that match a pattern, each shape of pattern by its own index."""

from typing import NamedTuple

from marc2tab.graph.terms import parse_literal, spell_literal
from marc2tab.web.site.triples import PREDICATE_ID, SUBJECT_ID, TripleDatabase


class TriplePattern(NamedTuple):
    """None matches any term."""

    subject: str | None
    predicate: str | None
    object: str | None


class Cursor(NamedTuple):
    """Where a page starts: at this subject and predicate, after skipping `skip` triples.

    With a page number instead, each page would take longer to find than the one before.
    """

    subject: int
    predicate: int
    skip: int


START = Cursor(0, 0, 0)


def count(triples: TripleDatabase, pattern: TriplePattern) -> int:
    if not any(pattern):
        return triples.size()
    if pattern.subject or pattern.object:
        condition, values = _condition(triples, pattern)
        sql = f"SELECT count(*) FROM triples WHERE {condition}"
    else:
        sql, values = "SELECT total(uses) FROM predicates WHERE term = ?", [str(pattern.predicate)]
    return int(triples.rows(sql, *values)[0][0])


def page_of(
    triples: TripleDatabase, pattern: TriplePattern, start: Cursor, size: int
) -> tuple[list[list[str]], Cursor | None]:
    """Up to `size` triples, and where the next page starts if there is one."""
    condition, values = _condition(triples, pattern)
    source, keys = "triples", ["p", "s"] if pattern.object else ["s", "p"]
    if pattern.predicate and not (pattern.subject or pattern.object):
        source = "subjects_by_predicate CROSS JOIN triples USING (s, p)"
    # SQLite seeks in an index only by the columns that the pattern leaves open.
    is_open = {"s": not pattern.subject, "p": not pattern.predicate}
    keys = [key for key in keys if is_open[key]]
    if keys:
        condition += f" AND ({', '.join(keys)}) >= ({', '.join('?' * len(keys))})"
    bounds = [start.subject if key == "s" else start.predicate for key in keys]
    order = ", ".join([*keys, "o"])
    rows = triples.rows(
        f"SELECT s, p, (SELECT term FROM subjects WHERE id = s), o FROM {source} "
        f"WHERE {condition} ORDER BY {order} LIMIT ? OFFSET ?",
        *(*values, *bounds, size + 1, start.skip),
    )
    found = [[subject, triples.predicates[p], object_] for _, p, subject, object_ in rows[:size]]
    if len(rows) <= size:
        return found, None
    group = rows[-1][:2]
    skip = sum(row[:2] == group for row in rows[:size]) + (start.skip if group == start[:2] else 0)
    return found, Cursor(group[0], group[1], skip)


def _condition(triples: TripleDatabase, pattern: TriplePattern) -> tuple[str, list[str]]:
    object_ = pattern.object and _as_stored(triples, pattern.object)
    tests = {
        f"s = {SUBJECT_ID}": pattern.subject,
        f"p = {PREDICATE_ID}": pattern.predicate,
        # With a known subject, + stops SQLite from using the object index, which may match
        # millions.
        "+o = ?" if pattern.subject and not pattern.predicate else "o = ?": object_,
    }
    given = {test: term for test, term in tests.items() if term}
    return " AND ".join(given) or "true", list(given.values())


def _as_stored(triples: TripleDatabase, term: str) -> str:
    """Restore the case of a language tag that a client lowered: `"a"@en-gb` gives `"a"@en-GB`."""
    if not (term[0] == '"' and "-" in (literal := parse_literal(term)).language):
        return term
    start = spell_literal(literal.text, literal.language.partition("-")[0].lower())
    sql = "SELECT o FROM triples WHERE o > ? AND o < ? AND lower(o) = lower(?) LIMIT 1"
    return next((row[0] for row in triples.rows(sql, f"{start}-", f"{start}.", term)), term)
