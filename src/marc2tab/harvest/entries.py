"""A harvested record as the local copy holds it, and the files that hold such entries."""

import gzip
import re
import zlib
from collections.abc import Iterable, Iterator
from html import escape, unescape
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from marc2tab.errors import InputError
from marc2tab.harvest.responses import Item
from marc2tab.marc import Batch, parse
from marc2tab.marc.formats import MARCXML, TEXT_FORMATS

_HEAD = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n'
    b'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>\n'
)
_TAIL = b"</ListRecords></OAI-PMH>\n"
_ENTRY_START = re.compile(rb"<record><header[^>]*><identifier>([^<]*)")
_RECORD_END = re.compile(rb"</(?:[\w.-]+:)?record\s*>")
_DELETION_MARK = re.compile(
    rb"""(?xs) <(?:[\w.-]+:)?leader>[^<]{5}d
    | tag=.DEL. (?:(?!datafield>).)*? code=.a.\s*> \s*Y\s* <
    | tag=.999. (?= (?:(?!datafield>).)*? code=.i. )
        (?:(?!datafield>).)*? code=.t.\s*> \s*1\s* <"""
)


def entry_of(item: Item) -> bytes:
    """The item as an OAI-PMH <record>, which starts a line and ends one."""
    identifier, datestamp = (
        escape(text).replace("\n", "&#10;") for text in (item.identifier, item.datestamp)
    )
    header = '<header status="deleted">' if item.is_deleted else "<header>"
    header += f"<identifier>{identifier}</identifier><datestamp>{datestamp}</datestamp></header>"
    return b"<record>%s%s</record>\n" % (header.encode(), b"" if item.is_deleted else item.metadata)


def is_marked_deleted(item: Item) -> bool:
    """Whether the first record has leader/05 d, Alma's DEL $a Y or FOLIO's 999 $t 1."""
    return bool(_DELETION_MARK.search(_RECORD_END.split(item.metadata, 1)[0]))


def why_unreadable(item: Item) -> str:
    """A reason such as "empty record", or "" if the item's first MARC record can be read.

    Some servers send holdings records after it.
    """
    entry, reason = entry_of(item), "no MARCXML"
    for start, end in islice(TEXT_FORMATS[MARCXML].split(entry, True), 1):
        (record,) = parse(Batch("", 1, [entry[start:end]], format=MARCXML, positions=[1]))
        if record.fields:
            return ""
        reason = record.problems[0].kind if record.problems else reason
    return f"{reason}; the server says: {item.about[:200]}" if item.about else reason


def read_entries(path: Path) -> Iterator[tuple[str, bytes]]:
    """The identifier and bytes of each entry. A missing file has none."""
    identifier: str | None = None
    lines: list[bytes] = []
    if not path.exists():
        return
    try:
        with gzip.open(path) as file:
            for line in file:
                if (start := _ENTRY_START.match(line)) or line == _TAIL:
                    if identifier is not None:
                        yield identifier, b"".join(lines)
                    identifier, lines = unescape(start[1].decode()) if start else None, []
                lines.append(line)
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise InputError(f"{path} is damaged. Delete it and harvest again.") from None


def write_entries(entries: Iterable[bytes], stream: BinaryIO) -> None:
    with gzip.GzipFile("", "wb", compresslevel=3, fileobj=stream, mtime=0) as file:
        file.write(_HEAD)
        file.writelines(entries)
        file.write(_TAIL)
