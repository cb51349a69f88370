"""The envelope of OAI-PMH: the header that names and dates each record."""

import re
from html import unescape

from marc2tab.marc.record import OaiHeader

_PREFIX = rb"(?:[\w.-]++:)?"
NO_MATCH = re.compile(rb"<" + _PREFIX + rb"""error\s[^<>]*["']noRecordsMatch["']""")
"""A server's way of saying that nothing has changed."""
_LIST = re.compile(rb"<" + _PREFIX + rb"ListRecords[\s/>]")
_HEADER = re.compile(
    rb"<" + _PREFIX + rb"header[\s>](.{0,20000}?)</" + _PREFIX + rb"header\s*>", re.DOTALL
)
_RECORD_WITH_HEADER = re.compile(rb"<[^<>]*+>\s*+(?:<!--[^>]*+>\s*+)*(?=<" + _PREFIX + b"header)")
_VALUES = [
    re.compile(rb"<" + _PREFIX + name + rb"(?:\s[^<>]*)?>\s*(?:<!\[CDATA\[)?([^<]*?)(?:\]\]>)?\s*<")
    for name in (b"identifier", b"datestamp")
]


def is_list(head: bytes) -> bool:
    """Whether a file is a page of a harvest, which may well hold no records."""
    return bool(_LIST.search(head) or NO_MATCH.search(head))


def header(before: bytes, record: bytes) -> OaiHeader | None:
    """The header that a deleted record starts with, or else the last in the text before it."""
    if start := _RECORD_WITH_HEADER.match(record):
        found = _HEADER.findall(record, start.end())[:1]
    else:
        found = _HEADER.findall(before[-100_000:])[-1:]
    if not found:
        return None
    matches = (pattern.search(found[0]) for pattern in _VALUES)
    return OaiHeader(*(unescape(m[1].decode(errors="replace")) if m else "" for m in matches))
