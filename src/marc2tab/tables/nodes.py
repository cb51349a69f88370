"""Names for rows and fields that last as long as the record's id and the field's content do."""

from collections.abc import Iterator, Sequence
from hashlib import sha256

from marc2tab.marc.record import Field
from marc2tab.tables.batches import RowBatch

_NODE_DIGITS = 20
_FIELD_ID_DIGITS = 10


def nodes(table: str, batch: RowBatch) -> list[str]:
    """The `node` column. A row from a linked 880 gets the node of the regular field's row."""
    fields = batch.regular_fields() if batch.is_880 or batch.groups else batch.fields
    places, values = batch.places, batch.values
    if not batch.code:
        places = batch.groups
    elif batch.is_880 and values:
        places, values = map(list, zip(*_regular_subfields(batch, fields, values), strict=True))
    identities = [batch.index.identities[record] for record in batch.records]
    parts = [[table] * len(batch), identities, _contents(fields), list(map(str, places)), values]
    seeds = map("\x1d".join, zip(*filter(None, parts), strict=True))
    return [sha256(seed.encode()).hexdigest()[:_NODE_DIGITS] for seed in seeds]


def field_ids(batch: RowBatch) -> list[str]:
    rows = zip(batch.records, _contents(batch.regular_fields()), strict=True)
    seeds = (f"{batch.index.identities[record]}\x1d{content}" for record, content in rows)
    return [sha256(seed.encode()).hexdigest()[:_FIELD_ID_DIGITS] for seed in seeds]


def _contents(fields: Sequence[Field]) -> list[str]:
    """Rows of the same field follow one another, and share the work."""
    contents, last, content = [], None, ""
    for field in fields:
        if field is not last:
            last, content = field, _content(field)
        contents.append(content)
    return contents


def _content(field: Field) -> str:
    subfields = [code + text for code, text in field.subfields]
    return "\x1f".join([field.tag, field.indicators, field.data, *subfields])


def _regular_subfields(
    batch: RowBatch, regulars: Sequence[Field], values: Sequence[str]
) -> Iterator[tuple[int, str]]:
    """The second $a of an 880 stands for the second $a of the regular field, if it has one."""
    whole = {(r, one.position): one for r, one in batch.index.links.stand_ins[batch.tag]}
    rows = zip(batch.records, batch.fields, regulars, batch.places, values, strict=True)
    for record, own, regular, place, value in rows:
        above = whole[record, own.position].subfields[:place]
        alike = [
            (at, text) for at, (code, text) in enumerate(regular.subfields) if code == batch.code
        ]
        yield next(iter(alike[sum(code == batch.code for code, _ in above) :]), (place, value))
