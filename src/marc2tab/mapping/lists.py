"""Turns rows into the links of ordered lists (rdf:List), for ordinary rules to read."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

import pyarrow as pa

from marc2tab.digests import digest
from marc2tab.mapping.compiler import LINK_COLUMNS, ListMembers
from marc2tab.mapping.engine import make_triples
from marc2tab.mapping.prepared_rows import ROW_NUMBER, RowPreparer
from marc2tab.mapping.rules import JOINED

_Found = tuple[tuple[object, ...], tuple[int, ...], str, int, int]
"""A member's list, its place there, its triple, its row and its variant."""


def linked_rows(rows: pa.Table, members: ListMembers) -> pa.Table:
    """A row for each member of each list, with the `LINK_COLUMNS`. `rows` are whole records.

    An rdf:List node is named by its place and by a digest of the whole list. So equal lists of one
    subject become one, and different lists share no node.
    """
    numbers, links = [], []
    for _, group in groupby(sorted(_found(rows, members)), itemgetter(0)):
        # Rows that differ only in columns that the list does not read give one member.
        found = [next(same) for _, same in groupby(group, itemgetter(1, 2))]
        name = digest([triple for _, _, triple, _, _ in found])
        for place, (*_, number, variant) in enumerate(found, 1):
            following = f"{name} {place + 1}" if place < len(found) else None
            numbers.append(number)
            links.append((f"{name} {place}", following, str(place), str(variant)))
    linked = rows.take(pa.array(numbers, pa.int64()))
    for index, column in enumerate(LINK_COLUMNS):
        linked = linked.append_column(column, pa.array([one[index] for one in links], pa.string()))
    return linked


def _found(rows: pa.Table, members: ListMembers) -> Iterator[_Found]:
    """Find the members by making the triples that the rule would make without `rdf:List`."""

    def numbers(name: str) -> list[int]:
        cells = rows[name].to_pylist() if name in rows.schema.names else [None] * len(rows)
        return [cell or 0 for cell in cells]

    records, fields, subfields = map(numbers, ("record", "position", "subfield_position"))
    if members.are_joined:
        owners = list(zip(records, fields, subfields, strict=True))
        fields, subfields = numbers(JOINED + "position"), numbers(JOINED + "subfield_position")
    else:
        owners = [(r, f if s else 0, 0) for r, f, s in zip(records, fields, subfields, strict=True)]
    preparer = RowPreparer(rows.append_column(ROW_NUMBER, pa.array(range(len(rows)), pa.int64())))
    for variant, (member, rule) in enumerate(members.variants):
        if len(filled := preparer.of(rule).filled(rule)):
            triples = make_triples(rule, filled).to_pylist()
            for row, triple in zip(filled[ROW_NUMBER].to_pylist(), triples, strict=True):
                owner = (*owners[row], *triple.split(" ", 2)[:2])
                yield owner, (fields[row], subfields[row], member), triple, row, variant
