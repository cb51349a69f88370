"""The formats that can be read, and how to tell them from their first bytes."""

import re
from collections.abc import Callable
from typing import NamedTuple

from marc2tab.marc import aleph, iso2709, marcedit, marcjson, marcxml
from marc2tab.marc.draft import Draft, Spans, shown
from marc2tab.textfiles import decode_narrow

ISO_2709 = "ISO 2709"
MARCXML, JSON, MARCEDIT, ALEPH = "MARCXML", "MARC-in-JSON", "MarcEdit", "Aleph sequential"


class TextFormat(NamedTuple):
    split: Callable[[bytes, bool], Spans]
    read: Callable[[str], Draft]
    control_number: Callable[[str], str]
    """Finds the 001 of a record that is too damaged to read."""
    check_end: Callable[[bytes, bytes], tuple[str, str] | None] | None = None
    """For a format that wraps its records: given the file's start and what follows its last
    record, the kind and message of any fault."""


TEXT_FORMATS = {
    MARCXML: TextFormat(marcxml.split, marcxml.read, marcxml.control_number, marcxml.check_end),
    JSON: TextFormat(marcjson.split, marcjson.read, marcjson.control_number, marcjson.check_end),
    MARCEDIT: TextFormat(marcedit.split, marcedit.read, marcedit.control_number),
    ALEPH: TextFormat(aleph.split, aleph.read, aleph.control_number),
}

_SIGNATURES = {
    rb"%PDF": "a PDF document",
    rb"PK\x03\x04": "a spreadsheet, an office document or a zip file with nothing to read",
    rb"PK\x05\x06": "an empty zip file",
    rb"\xd0\xcf\x11\xe0": "an Excel or Word file",
    rb"\{\\rtf": "a Rich Text document; save it as plain text",
    rb"\x89PNG|\xff\xd8\xff|GIF8": "an image",
    rb"7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd": "a 7z, RAR or Zstandard archive; unpack it first",
    rb"PAR1|SQLite format": "a database or Parquet file",
    rb"\d{5}.M2\.0": "MAB2, which is not MARC 21",
}
_ALMA_JSON = rb'(?s)[\[{].*"(?:anies|mms_id)"'
_TEXT_SIGNATURES = {
    rb"(?i:<!doctype html|<html)": "a web page",
    rb"version https://git-lfs": "a Git LFS pointer; fetch the file with git lfs pull",
    rb"@prefix|PREFIX |(?:<\w+:[^>\s]*>|_:\w+) <": "RDF",
    _ALMA_JSON: "an answer of Alma's API in JSON; ask for it with "
    "format=xml, or take the records out with: jq -r '.. | .anies? // empty | .[]'",
    rb"(?s)<.*(?:turbomarc|<r>\s*<l>)": "turbomarc; convert it with: "
    "yaz-marcdump -i turbomarc -o marcxml",
    rb"(?s)<.*<(?:\w+:)?oai_marc[\s>]": "oai_marc, as Aleph's X-Server sends it; convert it with "
    "the Library of Congress's stylesheet OAIMARC2MARC21slim.xsl",
    rb"\d{5}[a-z]{2}.{17}\s+\d{3} ": "YAZ's line format; convert it with: "
    "yaz-marcdump -i line -o marcxml",
    rb"[\[{]": "JSON that is not MARC-in-JSON",
    rb"(?:LDR|LEADER|000|\d{5}[a-z]{2}).*\s+001": "a display of MARC; export the records instead",
    rb"[^\r\n,;\t\x00]*([,;\t]).*[\r\n]+.*\1": "a table (CSV)",
}
_XML_WRAPPERS = {"OAI-PMH", "searchRetrieveResponse"}


def recognise(head: bytes) -> str | None:
    """The format of a file that starts with these bytes, if it is MARC."""
    if _signature(head, _SIGNATURES):
        return None
    start = head.lstrip(b"\xef\xbb\xbf \t\r\n\x00")
    if iso2709.RECORD_START.match(start):
        return ISO_2709
    if start.startswith(b"<") and _is_marcxml(start):
        return MARCXML
    if start.startswith((b"[", b"{")) and _is_marc_json(start):
        return JSON
    if b"\x1e" in head and iso2709.RECORD_START.search(head):
        return ISO_2709
    if _has_lines(start, aleph.FIELD_LINE):
        return ALEPH
    if _has_lines(start, marcedit.FIELD_LINE):
        return MARCEDIT
    return _recognise_damaged(start)


def _recognise_damaged(start: bytes) -> str | None:
    if re.match(rb"[^\x1e]{23,25}(?:\w{3}\d{9})+\x1e", start):
        return ISO_2709
    if re.match(_ALMA_JSON, start[:2000]):
        return None
    first_lines = b"\n".join(start[:20_000].splitlines()[:5])
    if re.search(rb"<\?xml|<(?:\w+:)?(?:collection|record)", first_lines) and _is_marcxml(start):
        return MARCXML
    if marcjson.RECORD_START.search(first_lines) and _is_marc_json(start):
        return JSON
    return None


def _has_lines(start: bytes, line: re.Pattern[bytes]) -> bool:
    """Whether most of the text is such lines, unlike a manual that quotes a few."""
    sample = start[:20_000]
    lines = sum(1 for text in sample.splitlines() if text.strip() and not text.startswith(b"#"))
    return line.match(start) is not None or 2 * len(line.findall(sample)) > lines > 0


def _is_marcxml(start: bytes) -> bool:
    root = marcxml.root_name(start)
    if root.lower() in ("html", "stylesheet", "schema"):
        return False
    is_empty_collection = root == "collection" and len(re.findall(rb"<\w", start[:5000])) == 1
    return root in _XML_WRAPPERS or is_empty_collection or bool(marcxml.MARC_ELEMENT.search(start))


def _is_marc_json(start: bytes) -> bool:
    if re.fullmatch(rb"\[\s*\]\s*", start):
        return True
    has_field = re.search(rb'\{\s*"\d{3}"\s*:', start)
    return bool(has_field and marcjson.RECORD_START.search(start))


def looks_like(head: bytes) -> str:
    """Why a file is not taken for MARC."""
    start = head.lstrip(b"\xef\xbb\xbf \t\r\n")[:20_000]
    if not start:
        return "it is empty"
    if kind := _signature(head, _SIGNATURES) or _signature(start, _TEXT_SIGNATURES):
        return f"it looks like {kind}"
    if start.startswith(b"<") and (root := marcxml.root_name(start)):
        return f"it is XML that starts with <{shown(root)}> and holds no MARCXML"
    if b"\x00" in start:
        return "it is binary data of an unknown kind"
    return f'it starts with "{shown(decode_narrow(start.splitlines()[0][:60])[0])}"'


def _signature(data: bytes, signatures: dict[bytes, str]) -> str | None:
    return next((kind for mark, kind in signatures.items() if re.match(mark, data[:2000])), None)
