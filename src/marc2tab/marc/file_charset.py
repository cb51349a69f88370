"""Telling a file's encoding from the evidence of its records together."""

import pickle
import re
import tempfile
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from marc2tab.marc import charsets, limits, marc8
from marc2tab.marc.batch import Batch
from marc2tab.marc.charsets import ISO_5426, REMEDY, Charset
from marc2tab.marc.draft import shown
from marc2tab.marc.formats import ISO_2709
from marc2tab.marc.plausibility import MARC8, UNKNOWN, UTF8, WINDOWS_1252, oddness, weigh
from marc2tab.marc.record import Problem
from marc2tab.textfiles import is_mostly_utf8

_ENOUGH_VOTES = 1_000
_ENOUGH_UTF8 = 20_000
_SAMPLE_BYTES = 20_000
_FEWEST_UNKNOWN_BYTES = 3
_CODE_PAGES = (
    "cp1250 cp1251 cp1253 cp1254 cp1255 cp1256 cp1257 cp874 cp850 cp866 koi8_r iso8859_2 "
    "iso8859_5 mac_roman gb18030 big5 cp932 euc_jp cp949"
)


def with_charset(batches: Iterator[Batch], named: Charset) -> Iterator[Batch]:
    """The batches of one file, each with the file's encoding."""
    if named.is_named:
        return (replace(batch, charset=named) for batch in batches)
    return _reporting_guess(_with_verdict(batches))


def _with_verdict(batches: Iterator[Batch]) -> Iterator[Batch]:
    """From the first record that is not UTF-8, batches wait on disk until the encoding is clear."""
    poll, held = _Poll(), 0
    with tempfile.SpooledTemporaryFile(16 * limits.MEGABYTE) as spool:
        for batch in batches:
            poll.add(batch)
            if not poll.is_open:
                yield batch
                continue
            pickle.dump(batch, spool)
            held += 1
            if poll.has_enough:
                break
        charset = poll.verdict()
        spool.seek(0)
        for batch in chain((pickle.load(spool) for _ in range(held)), batches):
            yield replace(batch, charset=charset)


class _Poll:
    """Each record votes for an encoding. The result does not depend on the batch size."""

    def __init__(self) -> None:
        self.is_open = self.has_enough = False
        self._votes: Counter[str] = Counter()
        self._earlier_utf8 = self._unknown_bytes = 0
        self._sample = b""

    def add(self, batch: Batch) -> None:
        for raw in batch.records:
            if self.has_enough or raw.isascii() or batch.encoding != "utf-8":
                continue
            if not charsets.is_utf8(raw):
                self.is_open = True
                fields = (
                    raw.split(b"\x1e") if batch.format == ISO_2709 else charsets.text_pieces(raw)
                )
                self._votes[self._vote(raw, charsets.not_utf8(fields))] += 1
            elif self.is_open:
                self._votes[UTF8] += 1
            else:
                self._earlier_utf8 += 1
                continue
            decided = self._votes.total() - self._votes[""] - self._votes[UTF8]
            self.has_enough = decided >= _ENOUGH_VOTES or self._votes[UTF8] >= _ENOUGH_UTF8

    def _vote(self, raw: bytes, data: bytes) -> str:
        if marc8.ESCAPE.search(data):
            return MARC8
        if is_mostly_utf8(raw):
            return UTF8
        evidence = weigh(data)
        if evidence.vote == UNKNOWN:
            self._unknown_bytes += evidence.size
        if len(self._sample) < _SAMPLE_BYTES:
            self._sample += re.sub(rb"(?:^|[ \x1e])..\x1f.|\x1f.", b" ", data[:_SAMPLE_BYTES])
        return evidence.vote

    def verdict(self) -> Charset:
        votes = self._votes
        rivals = (votes[MARC8], votes[WINDOWS_1252] / 2, votes[UTF8] + self._earlier_utf8)
        if votes[UNKNOWN] > max(rivals) and self._unknown_bytes >= _FEWEST_UNKNOWN_BYTES:
            return Charset(UNKNOWN, suggestion=_suggestion(self._sample))
        if votes[MARC8] == votes[WINDOWS_1252]:
            return Charset()
        return Charset(MARC8 if votes[MARC8] > votes[WINDOWS_1252] else WINDOWS_1252)


def _suggestion(sample: bytes) -> str:
    """Likely encodings, each with some words, since only a reader can tell which is right."""
    from charset_normalizer import from_bytes

    names = [match.encoding for match in from_bytes(sample, cp_isolation=_CODE_PAGES.split())]
    if 10 * oddness(charsets.decode_as(sample, ISO_5426)) < weigh(sample).size:
        names = [ISO_5426]
    readings = []
    for name in names[:3]:
        words = unicodedata.normalize("NFC", charsets.decode_as(sample, name)).split()
        example = " ".join([word for word in words if not word.isascii()][:4])[:40]
        readings.append(f'as {name.lower().replace(" ", "-")} "{shown(example)}"')
    return f" The file reads {'; '.join(readings)}." if readings else ""


def _reporting_guess(batches: Iterator[Batch]) -> Iterator[Batch]:
    """A text file gets one problem for all its records. In ISO 2709 each leader is at fault."""
    for batch in batches:
        problem = _first_guess(batch) if batch.format != ISO_2709 else None
        yield replace(batch, problems=[problem, *batch.problems]) if problem else batch
        if problem:
            yield from batches


def _first_guess(batch: Batch) -> Problem | None:
    for raw, line in zip(batch.records, batch.positions, strict=True):
        if batch.encoding == "utf-8" and not charsets.is_utf8(raw):
            _, found = charsets.decode_text(raw, batch.charset)
            if found in (MARC8, WINDOWS_1252):
                message = (
                    f"The record at line {line} is not in UTF-8. It and any others like it were "
                    f"read as {found}. If letters are wrong, {REMEDY}."
                )
                return Problem("encoding guessed", "", "", message)
    return None
