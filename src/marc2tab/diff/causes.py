"""The edited tables, code lists and prefixes that lie behind a rule's changed triples."""

from collections.abc import Iterator
from pathlib import Path

from marc2tab.diff.sides import Side, Version
from marc2tab.mapping.rules import Rule
from marc2tab.mistakes import read_text
from marc2tab.project.profiles import tables_of
from marc2tab.tables.model import CodeTable, Table, with_all_they_read


def edited_files(rule: Rule, own: Side, other: Side) -> list[str]:
    """The edited files that a rule reads, as ["codes/kinds.csv"]. Empty if a side is a graph."""
    if not (isinstance(own, Version) and isinstance(other, Version)):
        return []
    theirs = tables_of(other.profiles)
    paths = [*_edited(with_all_they_read(rule.source.tables), theirs), *_prefixes(rule, own, other)]
    return sorted({path.relative_to(own.folder).as_posix() for path in paths})


def _edited(tables: list[Table], others: list[Table]) -> Iterator[Path]:
    other_tables = {table.name: table for table in others}
    other_codes = {codes.name: codes for table in others for codes in table.code_lists}
    for table in tables:
        other = other_tables.get(table.name)
        if other and other.fingerprint == table.fingerprint:
            continue
        for codes in table.code_lists:
            if other_codes.get(codes.name, codes).fingerprint != codes.fingerprint:
                yield codes.location.path
        # A table's fingerprint also changes with all that it reads, so its files are compared.
        if other and not isinstance(table, CodeTable):
            theirs = set(map(read_text, other.files))
            own = table.files - {codes.location.path for codes in table.code_lists}
            yield from (path for path in own if read_text(path) not in theirs)


def _prefixes(rule: Rule, own: Version, other: Version) -> Iterator[Path]:
    ours, theirs = (side.prefixes for side in (own, other))
    terms = (rule.subject, rule.predicate, rule.object, rule.object.datatype)
    used = {term.written.partition(":")[0] for term in terms if term and term.kind == "iri"}
    if any(theirs.get(name, ours[name]) != ours[name] for name in used & ours.keys()):
        yield own.folder / "prefixes.yml"
