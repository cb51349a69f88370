"""Cutting files into batches of records, without parsing them."""

import codecs
import re
from collections.abc import Callable, Iterator

from marc2tab.errors import InputError
from marc2tab.marc import formats, iso2709, limits, oai
from marc2tab.marc.archives import InputStream
from marc2tab.marc.batch import Batch
from marc2tab.marc.charsets import Charset, named_charset
from marc2tab.marc.draft import shown
from marc2tab.marc.file_charset import with_charset
from marc2tab.marc.formats import ISO_2709, MARCXML, TEXT_FORMATS
from marc2tab.marc.inputs import Inputs, sources
from marc2tab.marc.plausibility import UTF8, WINDOWS_1252
from marc2tab.marc.pymarc_input import RecordStream
from marc2tab.marc.record import OaiHeader, Problem
from marc2tab.textfiles import decode_narrow, wide_encoding

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']""")


def read_batches(
    inputs: Inputs, size: int, progress: Callable[[int], None] | None = None, encoding: str = ""
) -> Iterator[Batch]:
    """The records of all inputs, at most `size` at a time and never of two files together.

    `progress` is told of each further number of bytes read from disk. `encoding` is that of
    records which are not in UTF-8; without it, each file's own records tell.
    """
    named = named_charset(encoding)
    if isinstance(inputs, RecordStream):
        yield from with_charset(inputs.batches(size), named)
        return
    for source in sources(inputs, progress):
        framer = _Framer(source)
        yield from with_charset(framer.batches(size), _charset(framer.head, named))


def _charset(head: bytes, named: Charset) -> Charset:
    """The XML declaration's encoding, unless it is UTF-8 or Latin-1, which often are untrue."""
    declaration = _DECLARATION.match(head)
    try:
        declared = named_charset(declaration[1].decode() if declaration else "")
    except InputError:
        return named
    is_habit = declared.name in ("", UTF8) or (declared.name == WINDOWS_1252 and named.is_named)
    return named if is_habit else declared


class _Framer:
    def __init__(self, source: InputStream) -> None:
        self.source = source
        self.wide = wide_encoding(source.head)
        self.chunks = self._chunks()
        self.head = next(self.chunks)
        self.format = formats.recognise(self.head) or ""
        self.check_end = (
            TEXT_FORMATS[self.format].check_end if self.format in TEXT_FORMATS else None
        )
        self.encoding = self.wide or "utf-8"
        self.line_end = b"\r" if b"\r" in self.head and b"\n" not in self.head else b"\n"
        self.position = 0 if self.format == ISO_2709 else 1
        self.problems: list[Problem] = []
        self.noted: set[str] = set()

    def batches(self, size: int) -> Iterator[Batch]:
        if not self.format:
            yield self._refuse(formats.looks_like(self.head))
            return
        batch, weight = self._batch(1), 0
        for raw, position, header in self._records():
            if len(batch.records) >= size or weight >= limits.BATCH_BYTES:
                yield batch
                batch, weight = self._batch(batch.first_number + len(batch.records)), 0
            if header:
                batch.headers[len(batch.records)] = header
            batch.records.append(raw)
            batch.positions.append(position)
            weight += len(raw)
        if batch.first_number == 1 and not batch.records and not oai.is_list(self.head):
            self._note("no records", "", "The file holds no records.")
        batch.problems = self.problems
        yield batch

    def _batch(self, first_number: int) -> Batch:
        return Batch(self.source.name, first_number, format=self.format, encoding=self.encoding)

    def _refuse(self, reason: str) -> Batch:
        if self.source.is_named:
            raise InputError(f"{self.source.name} is not a file of MARC records: {reason}.")
        problem = Problem("not a MARC file", "", "", f"The file was passed over: {reason}.")
        return Batch(self.source.name, 1, problems=[problem])

    def _records(self) -> Iterator[tuple[bytes, int, OaiHeader | None]]:
        split = iso2709.split if self.format == ISO_2709 else TEXT_FORMATS[self.format].split
        buffer, final = self.head, False
        while True:
            done = 0
            for start, end in split(buffer, final):
                if start > done:
                    self._pass_gap(buffer[done:start])
                raw = buffer[start:end]
                self._check_size(raw)
                header = oai.header(buffer[done:start], raw) if self.format == MARCXML else None
                yield self._as_in_file(raw), self.position, header
                self._advance(raw)
                done = end
            buffer = buffer[done:]
            if final:
                self._finish(buffer)
                return
            self._check_size(buffer)
            chunk = next(self.chunks, None)
            buffer, final = buffer + (chunk or b""), chunk is None

    def _chunks(self) -> Iterator[bytes]:
        """The file's bytes, or their UTF-8 if it is in UTF-16 or UTF-32."""
        chunk = self.source.head
        decoder = codecs.getincrementaldecoder(self.wide)("replace") if self.wide else None
        while True:
            yield decoder.decode(chunk, not chunk).encode() if decoder else chunk
            if not chunk:
                return
            chunk = self.source.read()

    def _as_in_file(self, raw: bytes) -> bytes:
        is_wide = self.wide and self.format != ISO_2709
        return raw.decode(errors="replace").encode(self.encoding) if is_wide else raw

    def _pass_gap(self, gap: bytes) -> None:
        if self.format == ISO_2709:
            message = (
                f"Line ends or padding between records, first at {self._place()}, were skipped."
            )
            self._note("padding between records", gap[:20].decode("latin-1"), message)
        elif not self.check_end and gap.strip(b"\xef\xbb\xbf \t\r\n\x00\x1a"):
            message = f"Text that belongs to no record, first at {self._place()}, was skipped."
            self._note("text outside records", decode_narrow(gap)[0].strip(), message)
        self._advance(gap)

    def _finish(self, tail: bytes) -> None:
        if tail.strip():
            self._pass_gap(tail)
        if self.source.is_cut_off():
            message = "The file ends too early, so records may be missing. Get a new copy."
            self._note("cut-off file", "", message)
        if self.check_end and (fault := self.check_end(self.head, tail)):
            self._note(fault[0], "", fault[1])

    def _advance(self, data: bytes) -> None:
        self.position += len(data) if self.format == ISO_2709 else data.count(self.line_end)

    def _place(self) -> str:
        return f"{'byte' if self.format == ISO_2709 else 'line'} {self.position}"

    def _check_size(self, data: bytes) -> None:
        if len(data) > limits.RECORD_BYTES:
            raise InputError(
                f"{self.source.name}: no record ends within {limits.RECORD_BYTES:,} bytes of "
                f"{self._place()}, which is the limit for one record."
            )

    def _note(self, kind: str, value: str, message: str) -> None:
        if kind not in self.noted:
            self.noted.add(kind)
            self.problems.append(Problem(kind, "", shown(value), message))
