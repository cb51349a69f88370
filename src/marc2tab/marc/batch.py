"""Unparsed records, in batches that can be parsed in any process."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import BinaryIO

from marc2tab.marc import iso2709, marcedit
from marc2tab.marc.assembly import Assembled, assemble
from marc2tab.marc.charsets import Charset, decode_text
from marc2tab.marc.draft import DamageError, Draft, shown
from marc2tab.marc.formats import ISO_2709, MARCEDIT, TEXT_FORMATS
from marc2tab.marc.plausibility import UNKNOWN
from marc2tab.marc.record import DAMAGED, OaiHeader, Problem, Record
from marc2tab.marc.text import clean_text

_SERIAL_LEADER = "00000cas a2200000 i 4500"
_RECORDS_AT_ONCE = 100


@dataclass(slots=True)
class Batch:
    file: str
    first_number: int
    """The number of the first record in its file, counted from 1."""
    records: list[bytes] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """About the file rather than one record."""
    format: str = ISO_2709
    encoding: str = "utf-8"
    """UTF-16 or UTF-32 in a text file that has it. For other encodings see `charset`."""
    positions: list[int] = field(default_factory=list)
    """Where each record starts: a byte offset in ISO 2709, otherwise a line. -1 if in no file."""
    charset: Charset = field(default_factory=Charset)
    headers: dict[int, OaiHeader] = field(default_factory=dict)
    """By the index of the record that each came with."""

    def digest(self) -> str:
        """A hash of all that `parse` depends on, which leaves out the file's name."""
        lengths = [len(record) for record in self.records]
        about = (self.format, self.encoding, self.charset, self.positions, self.headers, lengths)
        content = sha256(repr(about).encode())
        for record in self.records:
            content.update(record)
        return content.hexdigest()[:32]

    def only(self, indexes: Iterable[int]) -> "Batch":
        """The records at these indexes, counted from 0, without the file's problems."""
        chosen = list(indexes)
        return replace(
            self,
            first_number=self.first_number + (chosen[0] if chosen else 0),
            records=[self.records[index] for index in chosen],
            positions=[self.positions[index] for index in chosen],
            headers={
                new: self.headers[old] for new, old in enumerate(chosen) if old in self.headers
            },
            problems=[],
        )


def parse(batch: Batch, tags: frozenset[str] | None = None) -> Iterator[Record]:
    """One record for each in the batch, holding the fields with these tags or else all.

    With `tags`, records share the fields that they have in common, so none may be changed.
    """
    return iter(_with_fields(list(_assembled(batch)), tags, batch.format))


def _with_fields(
    assembled: list[Assembled], tags: frozenset[str] | None, format: str
) -> list[Record]:
    # Imported here, like the others below, so that commands which read no records need no NumPy.
    from marc2tab.marc.pymarc_fields import add_fields

    add_fields(assembled, tags, is_iso_2709=format == ISO_2709)
    return [one.record for one in assembled]


def _assembled(batch: Batch) -> Iterator[Assembled]:
    for start in range(0, len(batch.records), _RECORDS_AT_ONCE):
        drafts = _drafts(batch, batch.records[start : start + _RECORDS_AT_ONCE])
        doubtful = iter(_doubtful([one for one in drafts if isinstance(one, Draft)]))
        for index, draft in enumerate(drafts, start):
            try:
                if isinstance(draft, DamageError):
                    raise draft
                assembled = assemble(draft, next(doubtful))
            except DamageError as damage:
                assembled = Assembled(_damaged_in(batch, index, damage))
            assembled.record.header = batch.headers.get(index, assembled.record.header)
            yield assembled


def _drafts(batch: Batch, records: list[bytes]) -> list[Draft | DamageError]:
    from marc2tab.marc.directories import tags_if_regular

    tags = tags_if_regular(records) if batch.format == ISO_2709 else [None] * len(records)
    return [_draft(batch, *one) for one in zip(records, tags, strict=True)]


def _doubtful(drafts: list[Draft]) -> list[list[int]]:
    from marc2tab.marc.screening import doubtful_fields

    return doubtful_fields(drafts)


def _draft(batch: Batch, raw: bytes, tags: list[str] | None) -> Draft | DamageError:
    try:
        if batch.format == ISO_2709:
            return iso2709.read(raw, batch.charset, tags)
        text, found = _decoded(batch, raw)
        draft = TEXT_FORMATS[batch.format].read(text)
        if found == UNKNOWN:
            draft.note_unknown_encoding(batch.charset.suggestion)
    except DamageError as damage:
        return damage
    return draft


def _decoded(batch: Batch, raw: bytes) -> tuple[str, str]:
    if batch.encoding == "utf-8":
        return decode_text(raw, batch.charset)
    return raw.decode(batch.encoding, "replace"), batch.encoding


def _damaged_in(batch: Batch, index: int, damage: DamageError) -> Record:
    raw, position = batch.records[index], batch.positions[index]
    if batch.format == ISO_2709:
        return _damaged(raw, iso2709.control_number(raw), "byte", position, damage)
    control_number = TEXT_FORMATS[batch.format].control_number(_decoded(batch, raw)[0])
    return _damaged(raw, control_number, "line", position, damage)


def parse_marcedit(text: str) -> list[Record]:
    """Pasted MarcEdit lines. They need no 001, and without a leader they are a printed serial."""
    data = text.encode(errors="replace")
    assembled = []
    for start, end in marcedit.split_pasted(data):
        lines = data[start:end].decode()
        try:
            draft = marcedit.read(lines)
            draft.leader = draft.leader or _SERIAL_LEADER
            assembled.append(assemble(draft, _doubtful([draft])[0]))
        except DamageError as damage:
            line = len(data[:start].splitlines()) + 1
            record = _damaged(data[start:end], marcedit.control_number(lines), "line", line, damage)
            assembled.append(Assembled(record))
    records = _with_fields(assembled, None, MARCEDIT)
    for record in records:
        record.problems = [problem for problem in record.problems if problem.kind != "no 001"]
    return records


def write_rejects(rejects: Iterable[Batch], stream: BinaryIO) -> None:
    """Write the records byte for byte, each of a text format ending its line."""
    for batch in rejects:
        line_ends = tuple(end.encode(batch.encoding) for end in "\n\r")
        for record in batch.records:
            stream.write(record)
            if batch.format != ISO_2709 and not record.endswith(line_ends):
                stream.write(line_ends[0])


def _damaged(
    raw: bytes, control_number: str, unit: str, position: int, damage: DamageError
) -> Record:
    place = f" at {unit} {position}" if position >= 0 else ""
    message = f"The record{place} cannot be read: {damage.cause}."
    return Record(
        id=shown(clean_text(control_number)),
        digest=sha256(raw).hexdigest()[:32],
        problems=[Problem(damage.kind, "", "", message)],
        passed_over=DAMAGED,
    )
