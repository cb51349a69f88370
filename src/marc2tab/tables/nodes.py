"""Names for rows and fields that last as long as the record's id and the field's content do."""

from collections.abc import Iterable, Iterator
from hashlib import sha256

from marc2tab.tables.batches import RowBatch
from marc2tab.tables.field_arrays import Content, Fields, indicators_of
from marc2tab.tables.vectors import Found, Texts, texts

_NODE_DIGITS = 20
_FIELD_ID_DIGITS = 10


def nodes(table: str, batch: RowBatch) -> Texts:
    """The `node` column. A row from a linked 880 gets the node of the regular field's row."""
    is_part = batch.is_880 or batch.groups is not None
    fields = batch.regular_fields() if is_part else batch.fields
    places, values = batch.places if batch.code else batch.groups, batch.values
    if batch.code and batch.is_880 and batch:
        places, values = Found.of(_regular_subfields(batch, fields))
    parts: list[Iterable[str] | None] = [
        [table] * len(batch),
        batch.index.identities[batch.records],
        fields.each(_spelled) if batch.tag else None,
        None if places is None else map(str, places.tolist()),
        values,
    ]
    return _digests([part for part in parts if part is not None], _NODE_DIGITS)


def field_ids(batch: RowBatch) -> Texts:
    parts = [batch.index.identities[batch.records], batch.regular_fields().each(_spelled)]
    return _digests(parts, _FIELD_ID_DIGITS)


def _digests(parts: Iterable[Iterable[str]], digits: int) -> Texts:
    seeds = map("\x1d".join, zip(*parts, strict=True))
    return texts([sha256(seed.encode()).hexdigest()[:digits] for seed in seeds])


def _spelled(field: Content) -> str:
    subfields = [code + text for code, text in field.subfields]
    return "\x1f".join([field.tag, indicators_of(field), field.data or "", *subfields])


def _regular_subfields(batch: RowBatch, regulars: Fields) -> Iterator[tuple[int, str]]:
    """The second $a of an 880 stands for the second $a of the regular field, if it has one."""
    whole = {(r, one.position): one for r, one in batch.index.links.stand_ins[batch.tag]}
    places, values = batch.subfield_positions - 1, () if batch.values is None else batch.values
    rows = zip(batch.fields, regulars, places.tolist(), values, strict=True)
    for (record, own), (_, regular), place, value in rows:
        above = whole[record, own.position].subfields[:place]
        alike = [
            (at, text) for at, (code, text) in enumerate(regular.subfields) if code == batch.code
        ]
        yield next(iter(alike[sum(code == batch.code for code, _ in above) :]), (place, value))
