"""Records as their file has them, in lots that can be parsed in any process."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import BinaryIO

from marc2tab.marc import iso2709, marcedit
from marc2tab.marc.assembly import assemble
from marc2tab.marc.draft import DamageError, shown
from marc2tab.marc.formats import ISO_2709, TEXT_FORMATS
from marc2tab.marc.record import Problem, Record
from marc2tab.marc.text import clean_text
from marc2tab.textfiles import decode_narrow

DAMAGED = "damaged"
_SERIAL_LEADER = "00000cas a2200000 i 4500"


@dataclass(slots=True)
class Batch:
    file: str
    first_number: int
    """The number of the first record in its file, counted from 1."""
    records: list[bytes] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    """About the file rather than one record."""
    format: str = ISO_2709
    encoding: str = "utf-8"
    """Of a text format, as the file declares it."""
    positions: list[int] = field(default_factory=list)
    """Where each record starts: a byte offset in ISO 2709, otherwise a line."""

    def digest(self) -> str:
        """A hash of all that `parse` depends on, which leaves out the file's name."""
        lengths = [len(record) for record in self.records]
        content = sha256(repr((self.format, self.encoding, self.positions, lengths)).encode())
        for record in self.records:
            content.update(record)
        return content.hexdigest()[:32]

    def only(self, indexes: Iterable[int]) -> "Batch":
        """The records at these indexes, counted from 0, without the file's notices."""
        chosen = list(indexes)
        return replace(
            self,
            first_number=self.first_number + (chosen[0] if chosen else 0),
            records=[self.records[index] for index in chosen],
            positions=[self.positions[index] for index in chosen],
            notices=[],
        )


def parse(batch: Batch, tags: frozenset[str] | None = None) -> Iterator[Record]:
    """One record for each in the batch, holding the fields with these tags or else all."""
    for raw, position in zip(batch.records, batch.positions, strict=True):
        if batch.format == ISO_2709:
            try:
                yield assemble(iso2709.read(raw), tags)
            except DamageError as damage:
                yield _damaged(raw, iso2709.control_number(raw), f"byte {position}", damage)
        else:
            reader, text = TEXT_FORMATS[batch.format], _decode(raw, batch.encoding)
            try:
                yield assemble(reader.read(text), tags)
            except DamageError as damage:
                yield _damaged(raw, reader.control_number(text), f"line {position}", damage)


def parse_marcedit(text: str) -> list[Record]:
    """Pasted MarcEdit lines. They need no 001, and without a leader they are a printed serial."""
    data = text.encode(errors="replace")
    records = []
    for start, end in marcedit.split_pasted(data):
        lines = data[start:end].decode()
        try:
            draft = marcedit.read(lines)
            draft.leader = draft.leader or _SERIAL_LEADER
            record = assemble(draft, None)
        except DamageError as damage:
            place = f"line {len(data[:start].splitlines()) + 1}"
            record = _damaged(data[start:end], marcedit.control_number(lines), place, damage)
        record.notices = [notice for notice in record.notices if notice.kind != "no 001"]
        records.append(record)
    return records


def write_rejects(rejects: Iterable[Batch], stream: BinaryIO) -> None:
    """Write the records byte for byte, each of a text format ending its line."""
    for batch in rejects:
        line_ends = tuple(end.encode(batch.encoding) for end in "\n\r")
        for record in batch.records:
            stream.write(record)
            if batch.format != ISO_2709 and not record.endswith(line_ends):
                stream.write(line_ends[0])


def _decode(raw: bytes, encoding: str) -> str:
    if encoding.startswith(("utf-16", "utf-32")):
        return raw.decode(encoding, "replace")
    if encoding in ("utf-8", "cp1252"):
        return decode_narrow(raw)[0]
    try:
        # Editors save as UTF-8 and leave the old declaration standing.
        return raw.decode("utf-8" if not raw.isascii() else encoding)
    except UnicodeDecodeError:
        return raw.decode(encoding, "replace")


def _damaged(raw: bytes, control_number: str, place: str, damage: DamageError) -> Record:
    message = f"The record at {place} cannot be read: {damage.cause}."
    return Record(
        leader=" " * 24,
        id=shown(clean_text(control_number)),
        digest=sha256(raw).hexdigest()[:32],
        notices=[Problem(damage.kind, "", "", message)],
        passed_over=DAMAGED,
    )
