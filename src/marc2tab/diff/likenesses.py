"""The ways in which a removed triple may resemble an added one, in the order they are tried.

They are SQL over the tables that `patterns` makes.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from marc2tab.diff.changes import BOTH, NEW
from marc2tab.tables.database import Connection

# An IRI's name is the last number in its path, or else the last step: 0317-8471 or "title".
# Its form is the IRI with … for the name: <https://example.org/serial/…#Title>.
MACROS = r"""
CREATE MACRO path_of(iri) AS string_split(replace(iri, '>', ''), '#')[1];
CREATE MACRO fragment_of(iri) AS regexp_extract(iri, '#[^>]*');
CREATE MACRO name_in(path) AS coalesce(
    list_filter(string_split(path, '/'), lambda step: regexp_matches(step, '^[0-9]{3}'))[-1],
    regexp_extract(rtrim(path, '/'), '[^/:=]*$'));
CREATE MACRO variable_end(fragment) AS regexp_extract(fragment, '-.+');
CREATE MACRO with_gap(path, name, tail) AS path[:-1 - length(name || tail)] || '…' || tail;
CREATE MACRO form_of(path, name, fragment, other_fragment) AS
    with_gap(path, name, split_part(path, name, -1)) || CASE
        WHEN fragment = other_fragment THEN ''
        WHEN variable_end(fragment) = variable_end(other_fragment)
            THEN regexp_replace(fragment, '-.+', '-…')
        ELSE fragment END || '>';
CREATE MACRO suffix_of(term) AS CASE WHEN is_iri(term) THEN '<' ELSE split_part(term, '"', -1) END;
CREATE MACRO text_of(term) AS term[2:-2 - length(suffix_of(term)) + is_iri(term)::INTEGER];
"""


@dataclass(frozen=True)
class Likeness:
    """Triples with the same key are paired. `property`, `was` and `now` are SQL over a and b."""

    kind: str
    key: str = ""
    property: str = "NULL"
    was: str = "NULL"
    now: str = "NULL"
    among: str = "true"
    """Which triples can be so alike. The fewer, the quicker."""
    widened: Callable[[Connection, str], str] = lambda _, rows: rows
    """Adds to a query for those triples the columns that the key needs."""

    def wording(self) -> str:
        return f"'{self.kind}', {self.property}, {self.was}, {self.now}"


def _with_names(database: Connection, rows: str) -> str:
    """The rows with the hashes of an IRI's name and fragment: `s_name`, `s_fragment` and so on."""
    iris = {
        "s": f"""SELECT term FROM subject SEMI JOIN ({rows}) USING (s)
            WHERE is_iri(term) AND NOT (side = {NEW} AND {_KEPT_SUBJECT})""",
        "o": f"""SELECT o AS term FROM change SEMI JOIN (
                SELECT min(id) AS id FROM ({rows}) WHERE NOT (has_blank OR has_literal) GROUP BY o
            ) ON change.rowid = id""",
    }
    for column, terms in iris.items():
        database.execute(f"""
            CREATE TABLE IF NOT EXISTS named_{column} AS
            SELECT hash(term) AS {column}, hash(name_in(path_of(term))) AS {column}_name,
                hash(string_split(term, '#')[2]) AS {column}_fragment
            FROM ({terms})
        """)
    return f"FROM ({rows}) LEFT JOIN named_s USING (s) LEFT JOIN named_o USING (o)"


def _with_text(_: Connection, rows: str) -> str:
    """The rows with `o_text`: the object without its language, datatype or brackets."""
    return f"""SELECT *, text_of(text) AS o_text
        FROM ({rows}) JOIN (SELECT rowid AS id, o AS text FROM change) USING (id)"""


_KEPT_SUBJECT = "s IN (FROM kept_subject)"
_KEPT_PROPERTY = f"p IN (SELECT p FROM property WHERE sides = {BOTH})"
_POINTS_TO_OTHER_SIDE = f"hash({BOTH} - side, o) IN (SELECT hash(side, s) FROM subject)"
_BOTH_KEPT = f"{_KEPT_PROPERTY} AND {_KEPT_SUBJECT} AND NOT has_blank"
_SAME_NAMES = Likeness(
    "iri",
    "coalesce(s_name, s), p, coalesce(o_name, o)",
    was="if(a.s = b.s, a.o, a.s)",
    now="if(a.s = b.s, b.o, b.s)",
    among=_KEPT_PROPERTY,
    widened=_with_names,
)
LIKENESSES = (
    Likeness("property", "s, o", was="a.p", now="b.p", among=_KEPT_SUBJECT),
    Likeness("class", "s", was="a.o", now="b.o", among=f"is_type AND {_KEPT_SUBJECT}"),
    Likeness(
        "direction",
        "least(s, o), p, greatest(s, o)",
        "a.p",
        among=f"{_KEPT_PROPERTY} AND NOT has_literal AND {_POINTS_TO_OTHER_SIDE}",
    ),
    Likeness("datatype", "s, p, o_text", "a.p", "a.o", "b.o", _BOTH_KEPT, _with_text),
    # An IRI is paired with one that has its fragment, if there is any.
    replace(_SAME_NAMES, key=f"{_SAME_NAMES.key}, s_fragment, o_fragment"),
    _SAME_NAMES,
    Likeness("value", "s, p", "a.p", among=_BOTH_KEPT),
)
REMOVED = Likeness("removed", property="a.p", was="if(a.is_type, a.o, NULL)")
ADDED = Likeness("added", property="b.p", now="if(b.is_type, b.o, NULL)")
