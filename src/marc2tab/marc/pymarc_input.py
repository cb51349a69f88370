"""The pymarc records that a program gives, as batches like those of a file.

So they get the same checks, repairs and digests, and can be cached and sent to other processes.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import pymarc
from pymarc.exceptions import FatalReaderError

from marc2tab.errors import InputError
from marc2tab.marc import iso2709, limits
from marc2tab.marc.batch import Batch
from marc2tab.marc.formats import ISO_2709, JSON
from marc2tab.marc.record import Problem

_NAME = "pymarc records"


@dataclass(frozen=True)
class RecordStream:
    records: Iterable[object]
    reader: object = None
    """Where they come from. A MARCReader keeps the bytes of the record that it read last."""

    def batches(self, size: int) -> Iterator[Batch]:
        batch, weight, number = Batch(_NAME, 1), 0, 0
        for number, record in enumerate(self.records, 1):
            format, raw = self._packed(record, number)
            if format != batch.format or len(batch.records) >= size or weight >= limits.BATCH_BYTES:
                if batch.records:
                    yield batch
                batch, weight = Batch(_NAME, number, format=format), 0
            batch.records.append(raw)
            batch.positions.append(-1)
            weight += len(raw)
        if isinstance(getattr(self.reader, "current_exception", None), FatalReaderError):
            message = (
                f"pymarc's reader gave up at record {number}, so records may be missing. "
                "Give marc2tab the file's name instead."
            )
            batch.problems.append(Problem("cut-off file", "", "", message))
        yield batch

    def _packed(self, record: object, number: int) -> tuple[str, bytes]:
        if record is None or _is_plain_reader(self.reader):
            chunk = getattr(self.reader, "current_chunk", None)
            return ISO_2709, chunk if isinstance(chunk, bytes) else b""
        if not isinstance(record, pymarc.Record):
            raise InputError(
                f"Item {number} of the input is of type {type(record).__name__}. "
                "Give either paths or pymarc records."
            )
        # The record's own as_marc() changes its leader, and as_json() loses local control fields.
        fields = [{str(field.tag): _content(field)} for field in record.fields]
        try:
            return JSON, json.dumps(
                {"leader": str(record.leader), "fields": fields}, default=_text
            ).encode()
        except _UndecodedError:
            tags, contents = [str(one.tag) for one in record.fields], map(_bytes, record.fields)
            return ISO_2709, iso2709.write(str(record.leader), tags, list(contents))


def _is_plain_reader(reader: Any) -> bool:
    """Whether to read the reader's bytes, as pymarc silently loses damaged MARC-8 characters."""
    is_unchanged = type(reader) is pymarc.MARCReader
    return is_unchanged and not reader.force_utf8 and reader.file_encoding == "iso8859-1"


class _UndecodedError(Exception):
    """The record has bytes for text, as `to_unicode=False` leaves them."""


def _text(value: object) -> str:
    if isinstance(value, bytes):
        raise _UndecodedError
    return str(value)


def _content(field: pymarc.Field) -> Any:
    if field.control_field or (field.data and not field.subfields):
        return field.data
    subfields = [{str(code): value} for code, value in field.subfields]
    return {"ind1": field.indicator1, "ind2": field.indicator2, "subfields": subfields}


def _bytes(field: pymarc.Field) -> bytes:
    parts: list[object] = [field.data]
    if field.subfields:
        parts = [field.indicator1, field.indicator2]
        parts += (part for subfield in field.subfields for part in ("\x1f", *subfield))
    return b"".join(
        part if isinstance(part, bytes) else str(part or "").encode(errors="replace")
        for part in parts
    )
